//! Everything that decides a run, and everything that a link adds to it.

use serde::{Deserialize, Serialize};

use super::{Measure, Sort};
use crate::learner::Learner;
use crate::teacher::{DEFAULT_SLACK, Strategy};

/// What a run is a pure function of. Each field's doc starts with its link key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Settings {
    /// `e`: the target, as typed. It may be empty when a person is the teacher.
    pub expression: String,
    /// `alphabet`: letters to add to Σ, as typed.
    pub alphabet: String,
    /// `words=1`: each run of letters is one symbol.
    pub words: bool,
    /// `learner`
    pub learner: Learner,
    /// `counterexamples`
    pub counterexamples: Strategy,
    /// `slack`: how far past the shortest length some strategies may go.
    pub slack: u32,
    /// `seed`: for the `random` strategy.
    pub seed: u32,
    /// `prefix=0` turns the answer `P` off.
    pub prefix: bool,
    /// `deduce`: off by default, but on by default when a person is the teacher.
    pub deduce: bool,
    /// `mode`
    pub mode: Mode,
    /// `auto=1`: the expression answers a teaching person's membership queries.
    pub auto: bool,
    /// `moves`: a person's moves, joined by dots. Each is a code of letters, digits, `-` and `_`.
    pub moves: Vec<String>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            expression: String::new(),
            alphabet: String::new(),
            words: false,
            learner: Learner::default(),
            counterexamples: Strategy::default(),
            slack: DEFAULT_SLACK,
            seed: 0,
            prefix: true,
            deduce: false,
            mode: Mode::Watch,
            auto: false,
            moves: Vec::new(),
        }
    }
}

/// The side that a person takes in the dialogue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Mode {
    /// Neither.
    #[default]
    Watch,
    /// The person answers the learner.
    Teacher,
    /// The person makes the moves of nL*. Links then conceal the expression, under the key `x`.
    Learner,
}

/// The state of the page, as a link holds it. Each field's doc starts with its key.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Link {
    /// The run.
    pub settings: Settings,
    /// `step`, from 0. `step=last` is [`LAST_STEP`].
    pub step: u32,
    /// `view`
    pub view: View,
    /// `tab`
    pub tab: Tab,
    /// `show=target` or `show=h2`; without it, the latest hypothesis of the step.
    pub show: Option<Shown>,
    /// `focus`: the state whose neighbourhood is drawn when the automaton is large.
    pub focus: Option<u32>,
    /// `dead=1`: draw the dead states.
    pub dead: bool,
    /// `boxes=1`: draw a box around each depth.
    pub boxes: bool,
    /// `word`: the word being tried, as typed.
    pub word: String,
    /// `versus`: the expression being compared, as typed.
    pub versus: String,
    /// `lesson`: the exercise of the course.
    pub lesson: String,
    /// `measure`: what the lab's charts count.
    pub measure: Measure,
    /// `sort=symbols`, or `sort=-symbols` for the greatest first: the order of the lab's table.
    pub sort: Sort,
    /// `embed=1`: the compact view.
    pub embed: bool,
    /// `panels`
    pub panels: Panels,
    /// `theme`
    pub theme: Theme,
    /// `autoplay=1`
    pub autoplay: bool,
    /// `locked=1`: the expression cannot be edited.
    pub locked: bool,
}

/// The step of a link that asks for the end of the run.
pub const LAST_STEP: u32 = u32::MAX;

/// What could be read of a link.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct OpenedLink {
    /// The state, with defaults for whatever was missing or damaged.
    pub link: Link,
    /// A sentence for each part that could not be read.
    pub warnings: Vec<String>,
}

/// One of a run's automata.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Shown {
    /// The minimal automaton of the expression.
    Target,
    /// A hypothesis, by its number from 1.
    Hypothesis(u32),
}

/// A screen of the site.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum View {
    /// One run, step by step.
    #[default]
    Run,
    /// Learners and strategies side by side.
    Lab,
    /// The list of exercises.
    Course,
}

/// The panel under the automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Tab {
    /// The pseudo-code.
    #[default]
    Algorithm,
    /// The queries and their answers.
    Dialogue,
    /// Try a word.
    Word,
    /// Compare with another expression.
    Versus,
}

/// The panels of the compact view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Panels {
    /// The table and the automaton.
    #[default]
    Both,
    /// The table, or the trees, alone.
    Table,
    /// The automaton alone.
    Automaton,
}

/// The colours of the page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    /// As the reader's system prefers.
    #[default]
    Auto,
    /// Dark on light.
    Light,
    /// Light on dark.
    Dark,
}
