//! A hypothesis made ready for testing: a word that reaches each state, and words that tell the
//! states apart.

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Test;
use crate::automaton::{Automaton, State, Ways};
use crate::limit::Limit;
use crate::word::{Depth, Output, Symbol, Word};

/// The minimal automaton that behaves as a hypothesis does on every word that tests may try.
pub struct Model {
    pub automaton: Automaton,
    /// The last transition of each state's access word, which is the first word that reaches it.
    parents: Vec<Option<(State, Symbol)>>,
    /// By depth. A word shows its depth, so only states of one depth need telling apart.
    layers: Vec<Layer>,
    identifiers: Vec<OnceCell<Vec<usize>>>,
}

/// The states of one depth, and their characterising set W.
#[derive(Default)]
struct Layer {
    states: Vec<State>,
    suffixes: Vec<Word>,
    /// For each suffix, a number per state that is the same for states that reply alike.
    replies: Vec<Vec<u32>>,
    /// Whether every state is tested with the first suffix, ε.
    asks_empty: bool,
}

impl Model {
    /// `prefixes` says that an acceptor's answer tells something even where binders are open.
    pub fn new(hypothesis: &Automaton, depth: Depth, prefixes: bool) -> Result<Self, Limit> {
        let automaton = hypothesis.minimal_within(depth)?;
        let mut parents = vec![None; automaton.states().len()];
        let mut layers = Vec::new();
        layers.resize_with(usize::from(automaton.bound()) + 1, Layer::default);
        for from in automaton.states() {
            layers[usize::from(automaton.depth(from))].states.push(from);
            for (symbol, to) in automaton.transitions(from).filter(|&(_, to)| to > from) {
                parents[to as usize].get_or_insert((from, symbol));
            }
        }
        for (depth, layer) in layers.iter_mut().enumerate() {
            // A machine shows its outputs on the way to the end of any other suffix.
            layer.asks_empty = match automaton.kind().is_machine() {
                true => layer.states.len() == 1,
                false => depth == 0 || prefixes,
            };
            layer.characterise(&automaton);
        }
        Ok(Self {
            identifiers: vec![OnceCell::new(); parents.len()],
            automaton,
            parents,
            layers,
        })
    }

    /// The first word that reaches a state.
    pub fn access(&self, state: State) -> Word {
        let parent = |state: State| self.parents[state as usize];
        let way = std::iter::successors(parent(state), |&(from, _)| parent(from));
        let mut word: Word = way.map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }

    /// The transitions that do not just lead from one access word to the next.
    pub fn exits(&self, from: State) -> impl Iterator<Item = (Symbol, State)> {
        (self.automaton.transitions(from))
            .filter(move |&(symbol, to)| self.parents[to as usize] != Some((from, symbol)))
    }

    /// A word as a test: its longest access word, a middle, and a suffix of this length.
    pub fn cut(&self, word: Word, suffix: usize) -> Test {
        let end = word.len() - suffix;
        let path = self.automaton.path(&word[..end]);
        let is_access = |&i: &usize| self.parents[path[i + 1] as usize] == Some((path[i], word[i]));
        let access = (0..path.len() - 1).take_while(is_access).count();
        Test {
            word,
            access,
            middle: end - access,
        }
    }

    /// W: suffixes that tell apart any two states of this state's depth.
    pub fn suffixes(&self, state: State) -> Vec<&Word> {
        self.layer(state).suffixes.iter().collect()
    }

    /// A few of those that tell this state from every other.
    pub fn identifier(&self, state: State) -> Vec<&Word> {
        let layer = self.layer(state);
        let chosen = self.identifiers[state as usize].get_or_init(|| layer.identify(state));
        chosen.iter().map(|&index| &layer.suffixes[index]).collect()
    }

    fn layer(&self, state: State) -> &Layer {
        &self.layers[usize::from(self.automaton.depth(state))]
    }
}

impl Layer {
    /// Adds a shortest suffix for two states that still look alike, until no two do.
    fn characterise(&mut self, automaton: &Automaton) {
        let mut classes = vec![0; self.states.len()];
        let mut next = self.asks_empty.then(Word::new);
        while let Some(suffix) = next.take().or_else(|| {
            let mut first = FxHashMap::default();
            let mut states = self.states.iter().zip(&classes);
            let (one, other) = states.find_map(|(&q, class)| Some((first.insert(class, q)?, q)))?;
            separate(automaton, one, other)
        }) {
            let replies = numbered(self.states.iter().map(|&q| reply(automaton, q, &suffix)));
            classes = numbered(classes.iter().zip(&replies));
            self.suffixes.push(suffix);
            self.replies.push(replies);
        }
    }

    /// Takes the suffix that leaves the fewest rivals, until none is left.
    fn identify(&self, state: State) -> Vec<usize> {
        let own = self.states.partition_point(|&q| q < state);
        let is_alike =
            |suffix: usize, q: usize| self.replies[suffix][q] == self.replies[suffix][own];
        let mut rivals: Vec<usize> = (0..self.states.len()).filter(|&q| q != own).collect();
        let mut chosen = Vec::new();
        let mut next = self.asks_empty.then_some(0);
        while let Some(suffix) = next.take().or_else(|| {
            let left = |&suffix: &usize| rivals.iter().filter(|&&q| is_alike(suffix, q)).count();
            let best = (0..self.suffixes.len()).min_by_key(left);
            best.filter(|_| !rivals.is_empty())
        }) {
            rivals.retain(|&q| is_alike(suffix, q));
            chosen.push(suffix);
        }
        chosen
    }
}

/// Gives equal items equal numbers.
fn numbered<T: Eq + std::hash::Hash>(items: impl Iterator<Item = T>) -> Vec<u32> {
    let mut numbers = FxHashMap::default();
    let number = |item| {
        let next = numbers.len() as u32;
        *numbers.entry(item).or_insert(next)
    };
    items.map(number).collect()
}

/// What a test sees of a suffix: each of a machine's outputs, but only an acceptor's last.
fn reply(automaton: &Automaton, mut state: State, suffix: &[Symbol]) -> Vec<Output> {
    let mut outputs = vec![automaton.says(state)];
    for &symbol in suffix {
        if let Some((to, output)) = automaton.step(state, symbol) {
            if !automaton.kind().is_machine() {
                outputs.clear();
            }
            outputs.push(output);
            state = to;
        }
    }
    outputs
}

/// The first word on which two states of one depth differ.
fn separate(automaton: &Automaton, one: State, other: State) -> Option<Word> {
    if automaton.says(one) != automaton.says(other) {
        return Some(Word::new());
    }
    let mut seen = FxHashSet::default();
    let mut ways = Ways::new((one, other));
    let mut next = 0;
    while let Some((left, right)) = ways.place(next) {
        for (symbol, _) in automaton.transitions(left) {
            let (left, right) = (
                automaton.step(left, symbol)?,
                automaton.step(right, symbol)?,
            );
            if left.1 != right.1 {
                return Some([ways.word(next), vec![symbol]].concat());
            }
            if left.0 != right.0 && seen.insert((left.0, right.0)) {
                ways.extend(next, symbol, (left.0, right.0));
            }
        }
        next += 1;
    }
    None
}
