//! The observer that keeps what the table or the trees do not: events, queries and hypotheses.

use crate::automaton::{Automaton, State};
use crate::learner::{Context, Event, Learner, Observer, Row, Step, StructureKind, Suffix};
use crate::teacher::{Counts, Source};
use crate::word::{Depth, Output, Signature, Symbol};

/// Deductions cost a run nothing, so no limit bounds them; the dialogue lists only the first.
const LISTED_DEDUCTIONS: usize = 1_000_000;

/// A step, and the totals at its end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Record {
    pub event: Event,
    pub counts: Counts,
    pub bound: Depth,
    pub states: u32,
    pub exchanges: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Query {
    Membership {
        row: Row,
        suffix: Suffix,
        answer: Output,
        deduced: bool,
    },
    Equivalence,
}

/// A hypothesis, as the transitions that changed since the one before.
#[derive(Clone, Copy, Debug)]
pub(super) struct Conjecture {
    pub step: Step,
    pub states: u32,
    signature: Signature,
    changes: usize,
}

#[derive(Debug, Default)]
pub(super) struct Recording {
    pub steps: Vec<Record>,
    pub dialogue: Vec<Query>,
    pub conjectures: Vec<Conjecture>,
    /// Each move of a row in the trees, with the state that it then led to.
    pub moves: Vec<(Step, Row, Option<State>)>,
    changes: Vec<(State, Symbol, State)>,
    /// A state keeps its number, depth and outputs, so the latest hypothesis has them all.
    pub latest: Option<Automaton>,
}

impl Recording {
    pub fn hypothesis(&self, number: u32) -> Option<Automaton> {
        let conjecture = self.conjectures.get(number.checked_sub(1)? as usize)?;
        let latest = self.latest.as_ref()?;
        let mut hypothesis =
            Automaton::machine(latest.kind(), conjecture.signature, latest.texts().clone());
        for state in 0..conjecture.states {
            hypothesis
                .add_state(latest.depth(state), latest.says(state))
                .ok()?;
        }
        for &(from, symbol, to) in &self.changes[..conjecture.changes] {
            hypothesis.connect(from, symbol, to);
            hypothesis.label(from, symbol, latest.step(from, symbol)?.1);
        }
        Some(hypothesis)
    }
}

/// Watches a run for a [`Trace`](super::Trace).
pub struct Recorder<'a> {
    recording: Recording,
    lists_deductions: bool,
    progress: &'a mut dyn FnMut(Counts),
}

impl<'a> Recorder<'a> {
    /// A recorder for a run of this learner, which passes progress on.
    pub fn new(learner: Learner, progress: &'a mut dyn FnMut(Counts)) -> Self {
        Self {
            recording: Recording::default(),
            // A table shows its deductions in its cells.
            lists_deductions: learner.descriptor().structure != StructureKind::Table,
            progress,
        }
    }

    pub(super) fn finish(self) -> Recording {
        self.recording
    }
}

impl Observer for Recorder<'_> {
    fn lookup(&mut self, row: Row, suffix: Suffix, answer: Output, source: Source) {
        let dialogue = &mut self.recording.dialogue;
        let deduced = source == Source::Deduced;
        if source == Source::Asked
            || (deduced && self.lists_deductions && dialogue.len() < LISTED_DEDUCTIONS)
        {
            dialogue.push(Query::Membership {
                row,
                suffix,
                answer,
                deduced,
            });
        }
    }

    fn moved(&mut self, row: Row, target: Option<State>) {
        let step = Step::at(self.recording.steps.len());
        self.recording.moves.push((step, row, target));
    }

    fn hypothesis(&mut self, hypothesis: &Automaton) {
        let recording = &mut self.recording;
        for from in hypothesis.states() {
            let before = recording
                .latest
                .as_ref()
                .filter(|latest| latest.states().contains(&from));
            for (symbol, to) in hypothesis.transitions(from) {
                if before.and_then(|latest| latest.next(from, symbol)) != Some(to) {
                    recording.changes.push((from, symbol, to));
                }
            }
        }
        recording.conjectures.push(Conjecture {
            step: Step::at(recording.steps.len()),
            states: hypothesis.states().end,
            signature: hypothesis.signature(),
            changes: recording.changes.len(),
        });
        recording.dialogue.push(Query::Equivalence);
        recording.latest = Some(hypothesis.clone());
    }

    fn step(&mut self, event: Event, context: &Context<'_>) {
        self.recording.steps.push(Record {
            event,
            counts: context.counts(),
            bound: context.rows.signature().bound,
            states: context.rows.states().end,
            exchanges: self.recording.dialogue.len() as u32,
        });
    }

    fn progress(&mut self, counts: Counts) {
        (self.progress)(counts);
    }
}
