//! Random tests: from a random state, a random middle, and a suffix for the state where it ends.
//!
//! That is the random Wp-method (Smetsers, Moerman, Janssen and Verwer), with two changes. A machine
//! answers all along a word, so its test has many such legs for one reset. And a walk is slow to
//! take a step that it cannot take back, such as closing a connection or entering a dead state.

use std::cell::OnceCell;

use super::Test;
use super::model::Model;
use crate::automaton::{State, Ways};
use crate::teacher::random::Random;
use crate::word::{self, Symbol, Word};

/// The most legs of a machine's test. The first test of a round has one, the next two, and so on.
const LEGS: usize = 30;
/// The mean length of the middle of a leg.
const MIDDLE: usize = 4;
/// A machine's walk stays in a component for about so many steps per state of it.
const STAY: usize = 3;
/// The next leg starts at one of the so many nearest states of the component.
const NEARBY: usize = 100;

/// An endless supply of random tests for a model.
pub struct Walks<'a> {
    model: &'a Model,
    random: Random,
    /// The states that a walk likes to stay among have the same region: a strongly connected
    /// component of a machine, or all the live states of an acceptor.
    regions: Vec<u32>,
    /// For each state, the shortest words to the states near it in its region.
    nearby: Vec<OnceCell<Vec<Word>>>,
    made: usize,
}

impl<'a> Walks<'a> {
    pub fn new(model: &'a Model, random: Random) -> Self {
        let automaton = &model.automaton;
        Self {
            model,
            random,
            regions: match automaton.kind().is_machine() {
                true => automaton.components(),
                false => automaton.live().into_iter().map(u32::from).collect(),
            },
            nearby: vec![OnceCell::new(); automaton.states().len()],
            made: 0,
        }
    }

    /// A middle of 2, 4, 8 or 16 symbols on average, which strays about every other time.
    fn for_acceptor(&mut self, word: &mut Word, state: State) -> usize {
        let mean = 2 << self.random.below(4);
        let state = self.wander(word, state, mean, |_, _| 2 * mean);
        let end = word.len();
        word.extend(self.suffix(state));
        word.extend(vec![Symbol::Close; word::depth(word).into()]);
        end
    }

    /// Legs, until they are out or the walk is in a sink. Gives the end of the last middle.
    fn for_machine(&mut self, word: &mut Word, mut state: State) -> Option<usize> {
        let automaton = &self.model.automaton;
        let is_sink = |state| automaton.transitions(state).all(|(_, to)| to == state);
        let mut legs = self.made.min(LEGS);
        loop {
            state = self.wander(word, state, MIDDLE, |walks, q| STAY * walks.nearby(q).len());
            let (end, suffix) = (word.len(), self.suffix(state));
            let after = automaton.run(state, suffix)?;
            legs -= 1;
            if legs == 0
                || self.stays(state, after)
                || self.random.below(self.nearby(state).len()) == 0
            {
                word.extend(suffix);
                state = after;
            }
            if legs == 0 || is_sink(state) {
                return Some(end);
            }
            let index = self.random.below(self.nearby(state).len());
            let transfer = &self.nearby(state)[index];
            word.extend(transfer);
            state = automaton.run(state, transfer)?;
        }
    }

    /// Extends a word by `mean` random symbols on average, and by at least one. Only one step in
    /// `patience` may leave the region.
    fn wander(
        &mut self,
        word: &mut Word,
        mut state: State,
        mean: usize,
        patience: impl Fn(&Self, State) -> usize,
    ) -> State {
        loop {
            let mut steps = Vec::from_iter(self.model.automaton.transitions(state));
            let may_leave = self.random.below(patience(self, state)) == 0;
            let stays = |&(_, to): &(Symbol, State)| self.stays(state, to);
            if !may_leave && steps.iter().any(stays) {
                steps.retain(stays);
            }
            if let Some(&(symbol, to)) = self.random.pick(&steps) {
                word.push(symbol);
                state = to;
            }
            if self.random.below(mean) == 0 {
                return state;
            }
        }
    }

    /// One of the suffixes that tell a state from the others.
    fn suffix(&mut self, state: State) -> &'a [Symbol] {
        let suffixes = self.model.identifier(state);
        self.random.pick(&suffixes).map_or(&[], |&suffix| suffix)
    }

    fn stays(&self, from: State, to: State) -> bool {
        self.regions[from as usize] == self.regions[to as usize]
    }

    fn nearby(&self, from: State) -> &[Word] {
        self.nearby[from as usize].get_or_init(|| {
            let (mut ways, mut seen, mut words) = (Ways::new(from), vec![from], Vec::new());
            while let Some(state) = ways.place(words.len()) {
                for (symbol, to) in self.model.automaton.transitions(state) {
                    if seen.len() < NEARBY && self.stays(from, to) && !seen.contains(&to) {
                        seen.push(to);
                        ways.extend(words.len(), symbol, to);
                    }
                }
                words.push(ways.word(words.len()));
            }
            words
        })
    }
}

impl Iterator for Walks<'_> {
    type Item = Test;

    fn next(&mut self) -> Option<Test> {
        let automaton = &self.model.automaton;
        self.made += 1;
        let state = self.random.below(automaton.states().len()) as State;
        let mut word = self.model.access(state);
        let access = word.len();
        let end = match automaton.kind().is_machine() {
            true => self.for_machine(&mut word, state)?,
            false => self.for_acceptor(&mut word, state),
        };
        Some(Test {
            word,
            access,
            middle: end - access,
        })
    }
}
