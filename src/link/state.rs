//! What a link holds beside the settings of its run.

use serde::{Deserialize, Serialize};

use crate::export::Style;
use crate::lab::{Measure, Sort};
use crate::run::{Run, Settings, Showing, Shown};

/// The state of the page, as a link holds it. Each field's doc starts with its key.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
    /// `dead=0`: leave them out. With neither, they are drawn in a run without binders.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub trim: bool,
    /// `loops=1` or `loops=0`: whether to draw the arrows from a machine's states to themselves.
    /// Without it they are drawn where there is room, and so are its sinks without `dead`.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub loops: Option<bool>,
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

impl Link {
    /// What it shows of each step of its run.
    pub fn showing(&self, run: &Run) -> Showing {
        let shows = |panel| [Panels::Both, panel].contains(&self.panels);
        Showing {
            structure: shows(Panels::Table),
            automaton: shows(Panels::Automaton),
            show: self.show,
            style: Style {
                dead: self.dead || !(self.trim || run.trace().has_binders()),
                sinks: (self.dead || self.trim).then_some(self.dead),
                loops: self.loops,
                boxes: self.boxes,
                focus: self.focus.or(Some(0)),
                ..Style::default()
            },
        }
    }
}

/// The step of a link that asks for the end of the run.
pub const LAST_STEP: u32 = u32::MAX;

/// What could be read of a link.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct OpenedLink {
    /// The state, with defaults for whatever was missing or damaged.
    pub link: Link,
    /// A sentence for each part that could not be read.
    pub warnings: Vec<String>,
}

/// A screen of the site.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
