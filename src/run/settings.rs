//! Everything that decides a run.

use serde::{Deserialize, Serialize};

use crate::learner::Learner;
use crate::problem::Problem;
use crate::target::{Reading, Source, Target};
use crate::teacher::{DEFAULT_SLACK, Strategy};

/// What a run is a pure function of. Each field's doc starts with its link key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
    /// `given`: the teacher's first counterexamples, as typed. After them the strategy takes over.
    #[serde(default)]
    pub given: Vec<String>,
    /// `slack`: how far past the shortest length some strategies may go.
    pub slack: u32,
    /// `seed`: for the `random` strategy.
    pub seed: u32,
    /// `prefix=0` turns the answer `P` off.
    pub prefix: bool,
    /// `deduce`: off by default, but on by default when a person is the teacher.
    pub deduce: bool,
    /// `full=1`: show a machine's long inputs and outputs in full, and not by short forms.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub full_names: bool,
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
            given: Vec::new(),
            slack: DEFAULT_SLACK,
            seed: 0,
            prefix: true,
            deduce: false,
            full_names: false,
            mode: Mode::Watch,
            auto: false,
            moves: Vec::new(),
        }
    }
}

impl Settings {
    /// The paper's run on an expression.
    pub fn of(expression: &str) -> Self {
        Self {
            expression: expression.into(),
            ..Self::default()
        }
    }

    /// The run of Angluin's L* on an expression.
    pub fn angluin(expression: &str) -> Self {
        Self {
            prefix: false,
            ..Self::of(expression)
        }
    }

    /// Where the target comes from.
    pub fn source(&self) -> Source<'_> {
        Source {
            text: &self.expression,
            letters: &self.alphabet,
            words: self.words,
        }
    }

    /// The target at the start of the run.
    pub fn target(&self) -> Result<Target, Problem> {
        match self.mode {
            _ if self.is_in_mind() => Target::unknown(self.source()),
            Mode::Learner => self.source().build().map(Target::Hidden),
            Mode::Watch | Mode::Teacher => self.source().build().map(Target::Known),
        }
    }

    /// The reading of that target, without building it.
    pub fn read(&self) -> Result<Reading, Problem> {
        match self.mode {
            _ if self.is_in_mind() => Ok(self.target()?.reading()),
            Mode::Learner => self.source().read().map(Reading::concealed),
            Mode::Watch | Mode::Teacher => self.source().read(),
        }
    }

    /// Whether this is L* as Angluin gives it: only the answers 1 and 0, and no deduction.
    pub fn is_angluin(&self) -> bool {
        self.learner == Learner::Nlstar && !self.prefix && !self.deduce
    }

    /// Whether a person teaches a language that they have not written down.
    fn is_in_mind(&self) -> bool {
        self.mode == Mode::Teacher && self.expression.trim().is_empty()
    }
}

/// The side that a person takes in the dialogue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
