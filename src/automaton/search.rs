//! Searches in one automaton: live states, distances, and its first words.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::machine::NONE;
use super::ways::Ways;
use super::{Automaton, State};
use crate::word::{Symbol, Word};

/// The cost from a state that has no path to a goal.
pub const UNREACHABLE: u64 = u64::MAX;

/// An automaton's transitions, by target.
pub(super) struct Incoming {
    starts: Vec<u32>,
    edges: Vec<(Symbol, State)>,
}

impl Incoming {
    pub fn of(automaton: &Automaton) -> Self {
        let mut starts = vec![0; automaton.states().len() + 1];
        for state in automaton.states() {
            for &to in automaton.targets(state).iter().filter(|&&to| to != NONE) {
                starts[to as usize] += 1;
            }
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut edges = vec![(Symbol::Open, 0); total as usize];
        for from in automaton.states() {
            for (symbol, to) in automaton.transitions(from) {
                starts[to as usize] -= 1;
                edges[starts[to as usize] as usize] = (symbol, from);
            }
        }
        Self { starts, edges }
    }

    pub fn to(&self, state: State) -> &[(Symbol, State)] {
        let (start, end) = (self.starts[state as usize], self.starts[state as usize + 1]);
        &self.edges[start as usize..end as usize]
    }
}

/// The least cost from each state to a goal, where each transition has a positive price.
pub struct Distances<'a, P> {
    automaton: &'a Automaton,
    price: P,
    /// By state.
    pub costs: Vec<u64>,
}

impl<'a, P: Fn(Symbol, State) -> Option<u64>> Distances<'a, P> {
    /// Dijkstra's search backwards from the goals, each of which starts with a cost of its own.
    /// `price` takes a transition's symbol and target, and forbids it by `None`.
    pub fn to(automaton: &'a Automaton, goal: impl Fn(State) -> Option<u64>, price: P) -> Self {
        let incoming = Incoming::of(automaton);
        let mut costs = vec![UNREACHABLE; automaton.states().len()];
        let goals = automaton
            .states()
            .filter_map(|q| Some(Reverse((goal(q)?, q))));
        let mut queue: BinaryHeap<_> = goals.collect();
        while let Some(Reverse((cost, state))) = queue.pop() {
            if costs[state as usize] != UNREACHABLE {
                continue;
            }
            costs[state as usize] = cost;
            for &(symbol, source) in incoming.to(state) {
                if costs[source as usize] == UNREACHABLE
                    && let Some(price) = price(symbol, state)
                {
                    queue.push(Reverse((cost + price, source)));
                }
            }
        }
        Self {
            automaton,
            price,
            costs,
        }
    }

    /// The same, with the accepting states as goals.
    pub fn to_acceptance(automaton: &'a Automaton, price: P) -> Self {
        Self::to(automaton, |q| automaton.is_accepting(q).then_some(0), price)
    }

    /// The first cheapest word from a state to a goal, and that goal.
    pub fn follow(&self, mut state: State) -> Option<(Word, State)> {
        if self.costs[state as usize] == UNREACHABLE {
            return None;
        }
        let mut word = Word::new();
        let is_cheapest = |from: State, (symbol, to): (Symbol, State)| {
            let cost =
                (self.price)(symbol, to).and_then(|p| self.costs[to as usize].checked_add(p));
            cost == Some(self.costs[from as usize])
        };
        let transitions = |state| self.automaton.transitions(state);
        while let Some((symbol, to)) = transitions(state).find(|&edge| is_cheapest(state, edge)) {
            word.push(symbol);
            state = to;
        }
        Some((word, state))
    }
}

impl Automaton {
    /// For each state, whether an accepting state can be reached from it.
    pub(crate) fn live(&self) -> Vec<bool> {
        self.reaching(|state| self.is_accepting(state))
    }

    /// For each state, whether a goal can be reached from it.
    pub(super) fn reaching(&self, is_goal: impl Fn(State) -> bool) -> Vec<bool> {
        let incoming = Incoming::of(self);
        let mut reaches: Vec<bool> = self.states().map(is_goal).collect();
        let mut pending: Vec<State> = self.states().filter(|&q| reaches[q as usize]).collect();
        while let Some(state) = pending.pop() {
            for &(_, source) in incoming.to(state) {
                if !std::mem::replace(&mut reaches[source as usize], true) {
                    pending.push(source);
                }
            }
        }
        reaches
    }

    /// The length of each state's shortest way to acceptance, or `u32::MAX`.
    pub(crate) fn lengths_to_acceptance(&self) -> Vec<u32> {
        let incoming = Incoming::of(self);
        let start = |state| {
            if self.is_accepting(state) {
                0
            } else {
                u32::MAX
            }
        };
        let mut lengths: Vec<u32> = self.states().map(start).collect();
        let mut queue: Vec<State> = self.states().filter(|&q| self.is_accepting(q)).collect();
        let mut next = 0;
        while let Some(&state) = queue.get(next) {
            for &(_, source) in incoming.to(state) {
                if lengths[source as usize] == u32::MAX {
                    lengths[source as usize] = lengths[state as usize] + 1;
                    queue.push(source);
                }
            }
            next += 1;
        }
        lengths
    }

    /// The first `count` words accepted from a state: shortest first, then in symbol order.
    pub(crate) fn first_words(&self, from: State, count: usize) -> Vec<Word> {
        // Each of those words enters a state by one of the first `count` ways into it.
        let mut visits = vec![0; self.states().len()];
        visits[from as usize] = 1;
        let mut ways = Ways::new(from);
        let mut words = Vec::new();
        let mut next = 0;
        while words.len() < count
            && let Some(state) = ways.place(next)
        {
            if self.is_accepting(state) {
                words.push(ways.word(next));
            }
            for (symbol, to) in self.transitions(state) {
                if visits[to as usize] < count {
                    visits[to as usize] += 1;
                    ways.extend(next, symbol, to);
                }
            }
            next += 1;
        }
        words
    }

    /// The first word of the language, unless it is empty.
    pub(crate) fn first_word(&self) -> Option<Word> {
        self.first_words(0, 1).pop()
    }
}
