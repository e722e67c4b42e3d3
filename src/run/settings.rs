//! Everything that decides a run.

use serde::{Deserialize, Serialize};

use crate::learner::Learner;
use crate::problem::Problem;
use crate::target::{Known, Reading, Source, Target};
use crate::teacher::{DEFAULT_EXTRA_STATES, DEFAULT_SLACK, Strategy, TestMethod};
use crate::word::{Alphabet, Depth, Kind};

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
    /// `tests`: tests stand in for equivalence queries. A system that can only be run always has some.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tests: Option<TestMethod>,
    /// `extra`: K, the extra states that a complete suite allows for. By default 2.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub extra: Option<u8>,
    /// `depth`: the most binders that a test opens at once. By default a known target's depth, or 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub depth: Option<Depth>,
    /// `js`: the target as a JavaScript function, in place of `e`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub js: Option<String>,
    /// `kind=mealy`: that function is a Mealy machine.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<Kind>,
    /// `until`: the run of that function stops at the hypothesis of this number.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub until: Option<u32>,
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
            tests: None,
            extra: None,
            depth: None,
            js: None,
            kind: None,
            until: None,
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

    /// K.
    pub fn extra_states(&self) -> u8 {
        self.extra.unwrap_or(DEFAULT_EXTRA_STATES)
    }

    /// Whether the target is a JavaScript function. A person who takes a side has an expression.
    pub fn is_script(&self) -> bool {
        self.js.is_some() && self.mode == Mode::Watch
    }

    /// The target, for work that needs its automaton.
    pub fn known(&self) -> Result<Known, Problem> {
        self.known_source()?.build()
    }

    /// The source of that target.
    pub fn known_source(&self) -> Result<Source<'_>, Problem> {
        if self.is_script() {
            return Err(Problem::new(
                "This needs an expression or a file, and the target is a JavaScript function. On the page, Export saves the learned automaton as a file.",
            ));
        }
        Ok(self.source())
    }

    /// Σ for a system that can only be run.
    pub fn system_alphabet(&self) -> Result<Alphabet, Problem> {
        self.source().system_alphabet(self.depth.unwrap_or(0))
    }

    /// The target at the start of the run.
    pub fn target(&self) -> Result<Target, Problem> {
        match self.mode {
            _ if self.is_script() => self.system_alphabet().map(Target::Unknown),
            _ if self.is_in_mind() => Target::unknown(self.source()),
            Mode::Learner => self.source().build().map(Target::Hidden),
            Mode::Watch | Mode::Teacher => self.source().build().map(Target::Known),
        }
    }

    /// The reading of that target, without building it.
    pub fn read(&self) -> Result<Reading, Problem> {
        match self.mode {
            _ if self.is_in_mind() || self.is_script() => Ok(self.target()?.reading()),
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
