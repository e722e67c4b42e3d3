//! The complete suites: the W-method (Vasilevskii; Chow) and the Wp-method (Fujiwara and others).
//!
//! A test is an access word, a middle of up to K + 1 legal symbols, and a suffix. A system that
//! passes them all either behaves as the model does, or has more than K states more.

use std::iter::once;

use super::Test;
use super::model::Model;
use crate::automaton::State;
use crate::word::{Symbol, Word};

/// The tests for a model. They are made one at a time, shortest middle first.
#[derive(Clone, Copy)]
pub struct Suite<'a> {
    pub model: &'a Model,
    /// K.
    pub extra_states: u8,
    /// Wp: after the longest middles, which are most, try only the suffixes for the state expected.
    pub is_partial: bool,
}

impl<'a> Suite<'a> {
    /// The tests whose middles have these lengths, as far as the suite has them.
    pub fn tests(self, middles: impl Iterator<Item = usize>) -> impl Iterator<Item = Test> {
        let middles = middles.take_while(move |&middle| middle <= self.longest_middle());
        let states = move |middle| self.model.automaton.states().map(move |q| (q, middle));
        middles.flat_map(states).flat_map(move |(state, middle)| {
            let word = self.model.access(state);
            let access = word.len();
            (self.extend(word, state, middle, true)).flat_map(move |(word, end)| {
                let test = move |suffix: &Word| Test {
                    word: [word.as_slice(), suffix].concat(),
                    access,
                    middle,
                };
                self.suffixes(end, middle).into_iter().map(test)
            })
        })
    }

    /// The number of tests, found without making them. It stops at `u64::MAX`.
    pub fn size(self) -> u64 {
        let automaton = &self.model.automaton;
        // How many words, with a middle of the length in hand, end in each state.
        let mut words = vec![1_u64; automaton.states().len()];
        let mut size = 0_u64;
        for middle in 0..=self.longest_middle() {
            let mut longer = vec![0_u64; words.len()];
            for (state, &count) in automaton.states().zip(&words) {
                let suffixes = self.suffixes(state, middle).len() as u64;
                size = size.saturating_add(count.saturating_mul(suffixes));
                for (_, to) in self.onward(state, middle == 0) {
                    longer[to as usize] = longer[to as usize].saturating_add(count);
                }
            }
            words = longer;
        }
        size
    }

    fn longest_middle(self) -> usize {
        usize::from(self.extra_states) + 1
    }

    fn suffixes(self, state: State, middle: usize) -> Vec<&'a Word> {
        if self.is_partial && middle == self.longest_middle() {
            self.model.identifier(state)
        } else {
            self.model.suffixes(state)
        }
    }

    /// A middle starts by leaving the access words, or its tests would be another state's too.
    fn onward(self, state: State, is_start: bool) -> Vec<(Symbol, State)> {
        if is_start {
            self.model.exits(state).collect()
        } else {
            self.model.automaton.transitions(state).collect()
        }
    }

    /// Each extension of a word by so many legal symbols, with the state that it reaches.
    fn extend(
        self,
        word: Word,
        state: State,
        symbols: usize,
        is_start: bool,
    ) -> Box<dyn Iterator<Item = (Word, State)> + 'a> {
        if symbols == 0 {
            return Box::new(once((word, state)));
        }
        let onward = self.onward(state, is_start).into_iter();
        Box::new(onward.flat_map(move |(symbol, to)| {
            self.extend([&word[..], &[symbol]].concat(), to, symbols - 1, false)
        }))
    }
}
