//! All that the teacher has said, and what follows from it.

use super::memory::{Memory, Recall, Time, Trail};
use super::{Answer, Counts, Promises};
use crate::automaton::{Automaton, Distances};
use crate::word::{self, Symbol, Word};

/// The earlier reply that settles a word without a query.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// This prefix of the word is `0`.
    DeadPrefix(Word),
    /// The word has open binders, and this extension of it has this answer, `1` or `P`.
    LiveExtension(Word, Answer),
    /// The word was a counterexample.
    Counterexample,
    /// The word has open binders, and the teacher gives no `P`.
    OpenBinders,
    /// The hypothesis of this number is right on all words before this, its first counterexample.
    BeforeCounterexample(u32, Word),
}

/// A refuted hypothesis that is right on every word before its counterexample.
#[derive(Debug)]
struct Horizon {
    hypothesis: Automaton,
    /// The length of each state's shortest way to acceptance.
    distances: Vec<u64>,
    counterexample: Word,
}

impl Horizon {
    /// Whether a balanced word is in the language.
    fn is_member(&self, word: &[Symbol]) -> Option<bool> {
        is_before(word, &self.counterexample).then(|| self.hypothesis.accepts(word))
    }

    /// Whether the word is surely a prefix of a member.
    fn is_live(&self, word: &[Symbol]) -> bool {
        let room = self.counterexample.len().saturating_sub(word.len()) as u64;
        let end = (room > 0).then(|| self.hypothesis.run(0, word)).flatten();
        end.is_some_and(|state| self.distances[state as usize] < room)
    }
}

fn is_before(word: &[Symbol], other: &[Symbol]) -> bool {
    (word.len(), word) < (other.len(), other)
}

/// All that the teacher has said, in a form that can answer again.
#[derive(Debug)]
pub struct Knowledge {
    promises: Promises,
    pub(super) deduce: bool,
    pub(super) memory: Memory,
    /// The furthest horizon. Earlier ones matter only for explaining, so their automata go.
    horizon: Option<Horizon>,
    /// When each horizon came, the number of its hypothesis, and its counterexample.
    horizons: Vec<(Time, u32, Word)>,
}

impl Knowledge {
    pub(super) fn new(promises: Promises, deduce: bool) -> Self {
        Self {
            promises,
            deduce,
            memory: Memory::new(),
            horizon: None,
            horizons: Vec::new(),
        }
    }

    /// What the teacher guaranteed.
    pub fn promises(&self) -> Promises {
        self.promises
    }

    /// Takes in a hypothesis and its counterexample, by when the run had cost `counts`.
    pub(super) fn refuted(&mut self, hypothesis: &Automaton, word: &Word, counts: Counts) {
        let is_further = |horizon: &Horizon| is_before(&horizon.counterexample, word);
        if self.promises.shortest && self.horizon.as_ref().is_none_or(is_further) {
            self.horizon = Some(Horizon {
                hypothesis: hypothesis.clone(),
                distances: Distances::to_acceptance(hypothesis, |_, _| Some(1)).costs,
                counterexample: word.clone(),
            });
            self.horizons
                .push((counts.time(), counts.equivalence, word.clone()));
        }
    }

    /// Whether a balanced word is surely outside the language, though `P` or `0` may be unknown.
    pub(super) fn rules_out(&self, word: &[Symbol]) -> bool {
        let horizon = self.horizon.as_ref();
        horizon.is_some_and(|horizon| horizon.is_member(word) == Some(false))
    }

    /// Whether a word extends one that no member begins with.
    pub(super) fn is_dead(&self, recall: Recall) -> bool {
        self.promises.prefixes && recall.dead_prefix.is_some()
    }

    /// The answer for a word that was never asked and is not dead, if the replies so far settle it.
    pub(super) fn deduction(&self, word: &[Symbol], recall: Recall) -> Option<Answer> {
        let is_open = word::depth(word) > 0;
        let is_member = match &self.horizon {
            _ if is_open => Some(false),
            Some(horizon) => horizon.is_member(word),
            None => None,
        };
        let is_live =
            || recall.is_extended || self.horizon.as_ref().is_some_and(|h| h.is_live(word));
        match is_member {
            Some(true) => Some(Answer::Member),
            Some(false) if !self.promises.prefixes => Some(Answer::Outside),
            Some(false) if is_live() => Some(Answer::Prefix),
            _ => None,
        }
    }

    /// Why a word could be deduced by the time that the run had cost `counts`.
    pub fn reason(&self, word: &[Symbol], counts: Counts) -> Option<Reason> {
        let recall = self.memory.recall(&mut Trail::new(), word, counts.time());
        let is_open = word::depth(word) > 0;
        if recall.fact.is_some_and(|fact| fact.is_counterexample) {
            return Some(Reason::Counterexample);
        }
        match recall.dead_prefix {
            _ if is_open && !self.promises.prefixes => return Some(Reason::OpenBinders),
            Some(length) if self.promises.prefixes => {
                return Some(Reason::DeadPrefix(word[..length].to_vec()));
            }
            _ if is_open && recall.is_extended => {
                let (extension, answer) = self.memory.extension(word, recall)?;
                return Some(Reason::LiveExtension(extension, answer));
            }
            _ => {}
        }
        let mut horizons = self.horizons.iter();
        let (_, number, counterexample) = horizons.rfind(|(time, ..)| *time <= counts.time())?;
        Some(Reason::BeforeCounterexample(
            *number,
            counterexample.clone(),
        ))
    }
}
