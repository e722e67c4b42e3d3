//! Random tests: from a random state, a random middle, and a suffix for the state where it ends.
//!
//! That is the random Wp-method (Smetsers, Moerman, Janssen and Verwer), with two changes. A middle
//! mostly keeps out of the hypothesis's sinks, where it would learn little. And since a machine
//! answers all along a word, its test goes on from there to another state, and does the same
//! again: many legs for one reset.

use std::cell::OnceCell;

use super::Test;
use super::model::Model;
use crate::automaton::{State, Ways};
use crate::teacher::random::Random;
use crate::word::{self, Symbol, Word};

/// The most legs of a test. The first test of a round has one, the next two, and so on.
const LEGS: usize = 30;
/// The mean length of a machine's middle.
const MIDDLE: usize = 4;
/// One symbol of a middle in so many may lead into a sink.
const STRAY: usize = 20;
/// The next leg starts at one of the so many nearest states.
const NEARBY: usize = 100;
const CLASS: usize = 0;
const SAFE: usize = 0;
const GLOBAL: usize = 50;
const GROW: usize = 1;

/// An endless supply of random tests for a model.
pub struct Walks<'a> {
    model: &'a Model,
    random: Random,
    is_sink: Vec<bool>,
    /// For each state, the shortest words to the states near it that are no sinks.
    nearby: Vec<OnceCell<Vec<Word>>>,
    made: usize,
}

impl<'a> Walks<'a> {
    pub fn new(model: &'a Model, random: Random) -> Self {
        let automaton = &model.automaton;
        let is_trap = |q| automaton.transitions(q).all(|(_, to)| to == q);
        Self {
            model,
            random,
            is_sink: match automaton.kind().is_machine() {
                true => automaton.states().map(is_trap).collect(),
                false => automaton.live().iter().map(|live| !live).collect(),
            },
            nearby: vec![OnceCell::new(); automaton.states().len()],
            made: 0,
        }
    }

    /// Extends a word at random, by `mean` symbols on average and at least one.
    fn wander(&mut self, word: &mut Word, mut state: State, mean: usize) -> State {
        loop {
            let mut steps = Vec::from_iter(self.model.automaton.transitions(state));
            let is_lively = |&(_, to): &(Symbol, State)| !self.is_sink[to as usize];
            if steps.iter().any(is_lively)
                && self
                    .random
                    .below(STRAY.min(if self.model.automaton.kind().is_machine() {
                        1000
                    } else {
                        2 * mean
                    }))
                    > 0
            {
                steps.retain(is_lively);
            }
            if self.random.below(100) < CLASS {
                let mut targets = Vec::from_iter(steps.iter().map(|step| step.1));
                targets.sort_unstable();
                targets.dedup();
                let target = self.random.pick(&targets).copied();
                steps.retain(|step| Some(step.1) == target);
            }
            let Some(&(symbol, to)) = self.random.pick(&steps) else {
                return state;
            };
            word.push(symbol);
            state = to;
            if self.random.below(mean) == 0 {
                return state;
            }
        }
    }

    /// A suffix that tells a state from some others.
    fn suffix(&mut self, state: State) -> &'a [Symbol] {
        let suffixes = match self.random.below(100) < GLOBAL {
            true => self.model.suffixes(state),
            false => self.model.identifier(state),
        };
        self.random.pick(&suffixes).map_or(&[], |&suffix| suffix)
    }

    /// A shortest word from a state to a random one near it, unless only sinks are left.
    fn transfer(&mut self, from: State) -> Option<&Word> {
        let words = self.nearby[from as usize].get_or_init(|| {
            let (mut ways, mut seen, mut words) = (Ways::new(from), vec![from], Vec::new());
            while let Some(state) = ways
                .place(words.len())
                .filter(|&q| !self.is_sink[q as usize])
            {
                for (symbol, to) in self.model.automaton.transitions(state) {
                    if seen.len() < NEARBY && !self.is_sink[to as usize] && !seen.contains(&to) {
                        seen.push(to);
                        ways.extend(words.len(), symbol, to);
                    }
                }
                words.push(ways.word(words.len()));
            }
            words
        });
        self.random.pick(words)
    }
}

impl Iterator for Walks<'_> {
    type Item = Test;

    fn next(&mut self) -> Option<Test> {
        let automaton = &self.model.automaton;
        let is_machine = automaton.kind().is_machine();
        self.made += 1;
        let (legs, mean) = match is_machine {
            true => ((self.made * GROW).min(LEGS), MIDDLE),
            false => (1, 2 << self.random.below(4)),
        };
        let mut state = self.random.below(automaton.states().len()) as State;
        let mut word = self.model.access(state);
        let (access, mut middle) = (word.len(), 0);
        for leg in 0..legs {
            if leg > 0 {
                let Some(transfer) = self.transfer(state) else {
                    break;
                };
                word.extend(transfer);
                state = automaton.run(state, transfer)?;
            }
            state = self.wander(&mut word, state, mean);
            middle = word.len() - access;
            let suffix = self.suffix(state);
            let end = automaton.run(state, suffix)?;
            if leg + 1 < legs
                && self.is_sink[end as usize]
                && !self.is_sink[state as usize]
                && self.random.below(100) < SAFE
            {
                continue;
            }
            word.extend(suffix);
            state = end;
        }
        if !is_machine {
            word.extend(vec![Symbol::Close; word::depth(&word).into()]);
        }
        Some(Test {
            word,
            access,
            middle,
        })
    }
}
