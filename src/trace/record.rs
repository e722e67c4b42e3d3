//! The observer that keeps what the table or the trees do not: events, queries and hypotheses.

use crate::automaton::{Automaton, State};
use crate::learner::{Event, Learner, Observer, Row, Session, Step, Suffix};
use crate::teacher::{Answer, Counts, Source};
use crate::word::{Depth, Signature, Symbol};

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
        answer: Answer,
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
    changes: Vec<(State, Symbol, State)>,
    /// A state keeps its number, depth and acceptance, so the latest hypothesis has them all.
    latest: Option<Automaton>,
}

impl Recording {
    pub fn hypothesis(&self, number: u32) -> Option<Automaton> {
        let conjecture = self.conjectures.get(number.checked_sub(1)? as usize)?;
        let latest = self.latest.as_ref()?;
        let mut hypothesis = Automaton::new(conjecture.signature);
        for state in 0..conjecture.states {
            hypothesis
                .add_state(latest.depth(state), latest.says(state))
                .ok()?;
        }
        for &(from, symbol, to) in &self.changes[..conjecture.changes] {
            hypothesis.connect(from, symbol, to);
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
            lists_deductions: learner.has_trees(),
            progress,
        }
    }

    pub(super) fn finish(self) -> Recording {
        self.recording
    }
}

impl Observer for Recorder<'_> {
    fn lookup(&mut self, row: Row, suffix: Suffix, answer: Answer, source: Source) {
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
            step: recording.steps.len() as Step,
            states: hypothesis.states().end,
            signature: hypothesis.signature(),
            changes: recording.changes.len(),
        });
        recording.dialogue.push(Query::Equivalence);
        recording.latest = Some(hypothesis.clone());
    }

    fn step(&mut self, event: Event, session: &Session<'_>) {
        self.recording.steps.push(Record {
            event,
            counts: session.counts(),
            bound: session.rows.signature().bound,
            states: session.rows.states().end,
            exchanges: self.recording.dialogue.len() as u32,
        });
    }

    fn progress(&mut self, counts: Counts) {
        (self.progress)(counts);
    }
}
