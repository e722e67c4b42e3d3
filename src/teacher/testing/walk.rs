//! Random tests: from a random state, a random middle, and a suffix for the state where it ends.
//!
//! That is the random Wp-method (Smetsers, Moerman, Janssen and Verwer), with three changes. A walk
//! is slow to take a step that it cannot take back, such as closing a connection. A machine answers
//! all along a word, so its test has many such legs for one reset. And half of an acceptor's tests
//! are near misses, since a word with two slips is nearly always rejected.

use std::cell::OnceCell;

use super::Test;
use super::model::Model;
use crate::automaton::{State, Ways};
use crate::teacher::random::Random;
use crate::word::{self, Symbol, Word};

/// The most legs of a machine's test. The first test of a round has one, the next two, and so on
/// up to two per state.
const LEGS: usize = 30;
/// The same after one test per transition. By then the hypothesis is likely to pass, and long tests
/// would cost far more symbols than its complete suite.
const LATE_LEGS: usize = 3;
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
    /// For each state of an acceptor, the first word that it accepts.
    endings: Vec<OnceCell<Option<Word>>>,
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
            endings: vec![OnceCell::new(); automaton.states().len()],
            made: 0,
        }
    }

    /// A near miss, or a middle of 2, 4, 8 or 16 symbols on average that may stray, and a suffix.
    /// Gives the end of the middle.
    fn for_acceptor(&mut self, word: &mut Word, state: State) -> usize {
        if self.made.is_multiple_of(2)
            && let Some(end) = self.near_miss(word, state)
        {
            return end;
        }
        let mean = 2 << self.random.below(4);
        let state = self.wander(word, state, mean, |_, _| 2 * mean);
        let end = word.len();
        word.extend(self.suffix(state));
        word.extend(vec![Symbol::Close; word::depth(word).into()]);
        end
    }

    /// A random member with one letter or name after the access word put in, left out or replaced.
    /// Gives the end of that slip, unless the state is dead.
    fn near_miss(&mut self, word: &mut Word, state: State) -> Option<usize> {
        let (automaton, access) = (&self.model.automaton, word.len());
        self.ending(state)?;
        let mean = 2 << self.random.below(4);
        let state = self.wander(word, state, mean, |_, _| u32::MAX as usize);
        let Some(ending) = self.ending(state) else {
            word.truncate(access);
            return None;
        };
        word.extend(ending);
        let is_plain = |symbol: &Symbol| !matches!(symbol, Symbol::Open | Symbol::Close);
        let place = access + self.random.below(word.len() - access + 1);
        let legal = automaton.signature().legal(word::depth(&word[..place]));
        let slip = self
            .random
            .pick(&Vec::from_iter(legal.filter(is_plain)))
            .copied();
        let (removed, added) = match (word.get(place).is_some_and(is_plain), self.random.below(4)) {
            (true, 0) => (1, None),
            (true, 1 | 2) => (1, slip),
            _ => (0, slip),
        };
        word.splice(place..place + removed, added);
        Some(place + usize::from(added.is_some()))
    }

    fn ending(&self, state: State) -> Option<&Word> {
        let first = || self.model.automaton.first_words(state, 1).pop();
        self.endings[state as usize].get_or_init(first).as_ref()
    }

    /// Legs, until they are out or the walk is in a sink. Gives the end of the last middle.
    fn for_machine(&mut self, word: &mut Word, mut state: State) -> Option<usize> {
        let automaton = &self.model.automaton;
        let is_sink = |state| automaton.transitions(state).all(|(_, to)| to == state);
        let (states, symbols) = (
            automaton.states().len(),
            automaton.signature().legal(0).count(),
        );
        let mut legs = match self.made <= states * symbols {
            true => self.made.min(LEGS).min(2 * states),
            false => LATE_LEGS,
        };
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
