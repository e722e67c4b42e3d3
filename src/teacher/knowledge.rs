//! All that the teacher has said, and what follows from it.

use std::cell::OnceCell;

use super::memory::{Memory, Recall, Time, Trail};
use super::{Counts, Promises, Transcript};
use crate::automaton::{Automaton, State};
use crate::word::{self, Kind, Output, Outputs, Symbol, Word};

/// The earlier reply that settles a word without a query.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// This prefix of the word is `0`.
    DeadPrefix(Word),
    /// The word has open binders, and this extension of it has this answer, `1` or `P`.
    LiveExtension(Word, Output),
    /// The word was a counterexample.
    Counterexample,
    /// The word has open binders, and the teacher gives no `P`.
    OpenBinders,
    /// The hypothesis of this number is right on all words before this, its first counterexample.
    BeforeCounterexample(u32, Word),
}

/// Two answers that a system gave for one word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    /// The word.
    pub word: Word,
    /// Its answer, or its last output, the first time.
    pub first: String,
    /// The same, the second time.
    pub second: String,
}

/// A refuted hypothesis that is right on every word before its counterexample.
#[derive(Debug)]
struct Horizon {
    hypothesis: Automaton,
    /// The length of each state's shortest way to acceptance, once that is needed.
    distances: OnceCell<Vec<u32>>,
    counterexample: Word,
}

impl Horizon {
    /// A machine's last output on a word, or whether a balanced word is in the language.
    fn output(&self, trail: &mut Trail, word: &[Symbol]) -> Option<Output> {
        is_before(word, &self.counterexample).then(|| match self.hypothesis.kind() {
            Kind::Acceptor => {
                let end = self.state(trail, word);
                Output::verdict(end.is_some_and(|end| self.hypothesis.is_accepting(end)))
            }
            Kind::Moore | Kind::Mealy => {
                trail.steps += word.len() as u64;
                self.hypothesis.last_output(word)
            }
        })
    }

    /// Whether the word is surely a prefix of a member.
    fn is_live(&self, trail: &mut Trail, word: &[Symbol]) -> bool {
        let room = self.counterexample.len().saturating_sub(word.len()) as u32;
        let distances = || (self.distances).get_or_init(|| self.hypothesis.lengths_to_acceptance());
        let end = (room > 0).then(|| self.state(trail, word)).flatten();
        end.is_some_and(|state| distances()[state as usize] < room)
    }

    /// Where a word leads, unless it is illegal or has entered a state that rejects everything.
    /// It is read from where it leaves the last word.
    fn state(&self, trail: &mut Trail, word: &[Symbol]) -> Option<State> {
        let hypothesis = &self.hypothesis;
        let mut state = *trail.states.last()?;
        for &symbol in &word[trail.states.len() - 1..] {
            let next = hypothesis.next(state, symbol)?;
            let stays = || hypothesis.transitions(state).all(|(_, to)| to == state);
            if next == state && !hypothesis.is_accepting(state) && stays() {
                return None;
            }
            state = next;
            trail.states.push(state);
            trail.steps += 1;
        }
        Some(state)
    }
}

fn is_before(word: &[Symbol], other: &[Symbol]) -> bool {
    (word.len(), word) < (other.len(), other)
}

/// All that the teacher has said, in a form that can answer again.
#[derive(Debug)]
pub struct Knowledge {
    kind: Kind,
    promises: Promises,
    /// The latest reply, with the texts of all outputs.
    pub(super) heard: Transcript,
    pub(super) conflict: Option<Conflict>,
    pub(super) deduce: bool,
    pub(super) memory: Memory,
    /// The furthest horizon. Earlier ones matter only for explaining, so their automata go.
    horizon: Option<Horizon>,
    /// When each horizon came, the number of its hypothesis, and its counterexample.
    horizons: Vec<(Time, u32, Word)>,
}

impl Knowledge {
    pub(super) fn new(kind: Kind, promises: Promises, deduce: bool) -> Self {
        Self {
            kind,
            promises,
            heard: Transcript::default(),
            conflict: None,
            deduce,
            memory: Memory::new(),
            horizon: None,
            horizons: Vec::new(),
        }
    }

    /// What was being learned.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The texts of the outputs heard.
    pub fn texts(&self) -> &Outputs {
        &self.heard.texts
    }

    /// The word that got two answers, if that ended the run.
    pub fn conflict(&self) -> Option<&Conflict> {
        self.conflict.as_ref()
    }

    /// A machine's outputs for the prefixes of a word, from ε on, as far as they have been run.
    pub fn prefix_outputs(&self, word: &[Symbol]) -> impl Iterator<Item = Output> {
        self.memory.prefix_outputs(word)
    }

    /// The length of the shortest prefix of a word that a hypothesis is known to get wrong, and
    /// what it should say there. `last` is the answer for the whole word, which may be deduced.
    pub fn mismatch(
        &self,
        hypothesis: &Automaton,
        word: &[Symbol],
        last: Output,
    ) -> Option<(usize, Output)> {
        let heard = self
            .prefix_outputs(word)
            .take_while(|_| self.kind.is_machine());
        let mut pairs = heard.zip(hypothesis.prefix_outputs(word)).enumerate();
        let early =
            pairs.find_map(|(length, (known, own))| (known != own).then_some((length, known)));
        let last = last.without_prefix();
        early.or_else(|| (last != hypothesis.last_output(word)).then_some((word.len(), last)))
    }

    /// What the teacher guaranteed.
    pub fn promises(&self) -> Promises {
        self.promises
    }

    /// Takes in a hypothesis and its counterexample, by when the run had cost `counts`.
    pub(super) fn refuted(&mut self, hypothesis: &Automaton, word: &[Symbol], counts: Counts) {
        let is_further = |horizon: &Horizon| is_before(&horizon.counterexample, word);
        if self.promises.shortest && self.horizon.as_ref().is_none_or(is_further) {
            self.horizon = Some(Horizon {
                hypothesis: hypothesis.clone(),
                distances: OnceCell::new(),
                counterexample: word.to_vec(),
            });
            self.horizons
                .push((counts.time(), counts.equivalence, word.to_vec()));
        }
    }

    /// Whether a balanced word is surely outside the language, though `P` or `0` may be unknown.
    pub(super) fn rules_out(&self, word: &[Symbol]) -> bool {
        let horizon = self
            .horizon
            .as_ref()
            .filter(|_| self.kind == Kind::Acceptor);
        horizon
            .is_some_and(|horizon| horizon.output(&mut Trail::new(), word) == Some(Output::OUTSIDE))
    }

    /// All that is known of any word.
    pub(super) fn recall(&self, word: &[Symbol]) -> Recall {
        self.memory.recall(&mut Trail::new(), word, Time::MAX)
    }

    /// Whether a word extends one that no member begins with.
    pub(super) fn is_dead(&self, recall: Recall) -> bool {
        self.promises.prefixes && recall.dead_prefix.is_some()
    }

    /// The answer for a word that was never asked and is not dead, if the replies so far settle it.
    pub(super) fn deduction(
        &self,
        trail: &mut Trail,
        word: &[Symbol],
        recall: Recall,
    ) -> Option<Output> {
        let verdict = if self.is_open(word) {
            Output::OUTSIDE
        } else {
            self.horizon.as_ref()?.output(trail, word)?
        };
        if verdict != Output::OUTSIDE || !self.promises.prefixes {
            return Some(verdict);
        }
        let is_live = recall.is_extended
            || self
                .horizon
                .as_ref()
                .is_some_and(|h| h.is_live(trail, word));
        is_live.then_some(Output::PREFIX)
    }

    /// Whether a word cannot be in the language because it leaves a binder open.
    fn is_open(&self, word: &[Symbol]) -> bool {
        self.kind == Kind::Acceptor && word::depth(word) > 0
    }

    /// Why a word could be deduced by the time that the run had cost `counts`.
    pub fn reason(&self, word: &[Symbol], counts: Counts) -> Option<Reason> {
        let recall = self.memory.recall(&mut Trail::new(), word, counts.time());
        let is_open = self.is_open(word);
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
