//! A recorded run: the state at any step, and the sentence that explains it.
//!
//! A step is a view of the one table or forest that the run left behind, never a copy.

mod abridge;
mod apartness;
mod dialogue;
mod explain;
mod forest;
mod observed;
mod outputs;
mod pseudocode;
mod record;
mod rules;
mod sentence;
mod step;
mod table;
mod testing;
mod text;
mod view;
mod why;
mod working;

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

pub use abridge::abridge;
pub(crate) use explain::illegality;
pub use record::Recorder;
pub use testing::TestView;
pub(crate) use text::text;
pub use text::{Entry, Piece, Text};
pub use view::*;
pub use working::WorkingHypothesis;

use self::record::{Record, Recording};
use crate::automaton::Automaton;
pub use crate::learner::StepKind;
use crate::learner::{Event, Learner, Observations, Row, Rows, Step, Suffix};
use crate::syntax;
use crate::teacher::TestRound;
use crate::word::{Alphabet, Symbol, Word};

/// A run that can be shown at any step.
#[derive(Debug)]
pub struct Trace {
    alphabet: Alphabet,
    learner: Learner,
    observations: Observations,
    recording: Recording,
    /// The rounds of tests, where those stand in for equivalence queries.
    tests: Option<Vec<TestRound>>,
    /// The first word on which a hypothesis that passed them is known to be wrong.
    missed: Option<Word>,
    longest_row: u32,
    /// The rows of the step last looked at, and its hypothesis, since views come in runs.
    layout: RefCell<Option<(Step, Rc<table::Layout>)>>,
    hypothesis: RefCell<Option<(u32, Arc<Automaton>)>>,
}

impl Trace {
    /// Joins what a recorder saw with what the learner built. There must be at least one step.
    pub fn new(
        mut alphabet: Alphabet,
        learner: Learner,
        observations: Observations,
        recorder: Recorder,
    ) -> Self {
        alphabet.has_names |= observations.rows.signature().bound > 0;
        let lengths = observations
            .rows
            .all()
            .map(|row| observations.rows.length(row));
        Self {
            longest_row: lengths.max().unwrap_or(0) as u32,
            alphabet,
            learner,
            observations,
            recording: recorder.finish(),
            tests: None,
            missed: None,
            layout: RefCell::default(),
            hypothesis: RefCell::default(),
        }
    }

    /// Σ.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Whether the target or the table has binders. Without them nothing speaks of depth or bound.
    pub fn has_binders(&self) -> bool {
        self.alphabet.has_names
    }

    /// The algorithm that ran.
    pub fn learner(&self) -> Learner {
        self.learner
    }

    /// The number of steps. A step past the end stands for the last.
    pub fn steps(&self) -> u32 {
        self.recording.steps.len() as u32
    }

    /// The hypothesis of this number, from 1.
    pub fn hypothesis(&self, number: u32) -> Option<Arc<Automaton>> {
        let mut cached = self.hypothesis.borrow_mut();
        if cached.as_ref().is_none_or(|(known, _)| *known != number) {
            *cached = Some((number, Arc::new(self.recording.hypothesis(number)?)));
        }
        cached.as_ref().map(|(_, hypothesis)| hypothesis.clone())
    }

    fn clamp(&self, step: u32) -> Step {
        Step(step.min(self.steps() - 1))
    }

    /// What happened in a step.
    pub(crate) fn event(&self, step: Step) -> Event {
        self.record(step).event
    }

    fn record(&self, step: Step) -> &Record {
        &self.recording.steps[step.index()]
    }

    pub(crate) fn rows(&self) -> &Rows {
        &self.observations.rows
    }

    fn symbols(&self, suffix: Suffix) -> &[Symbol] {
        &self.observations.suffixes[suffix]
    }

    /// row·suffix.
    fn spell(&self, row: Row, suffix: Suffix) -> Word {
        [&self.rows().word(row), self.symbols(suffix)].concat()
    }

    fn row_text(&self, row: Row) -> Text {
        Text::word(&self.rows().word(row), &self.alphabet)
    }

    fn suffix_text(&self, suffix: &[Symbol]) -> Text {
        abridge(syntax::suffix_tokens(suffix, &self.alphabet)).into()
    }
}

#[cfg(test)]
mod rules_tests;
#[cfg(test)]
mod tests;
