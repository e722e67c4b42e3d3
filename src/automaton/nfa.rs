//! Nondeterministic automata, and the subset construction.

use std::rc::Rc;

use super::explore::Explorer;
use super::{Automaton, State};
use crate::limit::{self, Limit};
use crate::word::{Depth, Signature, Symbol};

/// The work left for compiling one expression, in about a word of memory each.
///
/// The limit on states alone would allow 200,000 subsets of 200,000 members.
pub struct Budget(usize);

impl Budget {
    pub fn new() -> Self {
        Self(limit::COMPILING)
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Limit> {
        self.0 = self.0.checked_sub(work).ok_or(Limit::Compiling)?;
        Ok(())
    }
}

/// An automaton with ε-moves from [`Nfa::START`] to [`Nfa::END`].
pub struct Nfa {
    states: Vec<Moves>,
}

#[derive(Default)]
struct Moves {
    silent: Vec<State>,
    reading: Vec<(Symbol, State)>,
}

impl Nfa {
    pub const START: State = 0;
    pub const END: State = 1;

    pub fn new() -> Self {
        Self {
            states: vec![Moves::default(), Moves::default()],
        }
    }

    pub fn add_state(&mut self) -> Result<State, Limit> {
        if self.states.len() >= limit::STATES {
            return Err(Limit::States);
        }
        self.states.push(Moves::default());
        Ok(self.states.len() as State - 1)
    }

    pub fn skip(&mut self, from: State, to: State) {
        self.states[from as usize].silent.push(to);
    }

    pub fn read(&mut self, from: State, symbol: Symbol, to: State) {
        self.states[from as usize].reading.push((symbol, to));
    }

    /// The deterministic automaton of the words read at depth `floor`, or of all others.
    pub fn determinise(
        &self,
        signature: Signature,
        floor: Depth,
        complement: bool,
        budget: &mut Budget,
    ) -> Result<Automaton, Limit> {
        let accepts = |subset: &[State]| subset.binary_search(&Self::END).is_ok() != complement;
        let mut scratch = (vec![false; self.states.len()], Vec::new());
        let start = self.close(&mut vec![Self::START], &mut scratch, budget)?;
        // The depth is in the key because each depth has its own empty subset.
        let mut explorer =
            Explorer::new(signature, floor, (floor, start.clone()), accepts(&start))?;
        let mut successors = vec![Vec::new(); signature.width()];
        while let Some((state, (depth, subset), symbols)) = explorer.pop() {
            for &member in subset.iter() {
                for &(symbol, to) in &self.states[member as usize].reading {
                    successors[signature.slot(symbol)].push(to);
                }
            }
            for symbol in symbols {
                let next = self.close(
                    &mut successors[signature.slot(symbol)],
                    &mut scratch,
                    budget,
                )?;
                let accepting = accepts(&next);
                explorer.connect(state, symbol, (symbol.after(depth), next), accepting)?;
            }
        }
        Ok(explorer.automaton)
    }

    /// The sorted ε-closure of `seeds`, which it empties, less the states that only pass through.
    /// It works in a mark per state and a list, which the caller keeps from call to call.
    fn close(
        &self,
        seeds: &mut Vec<State>,
        (seen, closure): &mut (Vec<bool>, Vec<State>),
        budget: &mut Budget,
    ) -> Result<Rc<[State]>, Limit> {
        closure.clear();
        let mut work = 1;
        while let Some(state) = seeds.pop() {
            work += 1;
            if !std::mem::replace(&mut seen[state as usize], true) {
                closure.push(state);
                for &next in &self.states[state as usize].silent {
                    seeds.push(next);
                }
            }
        }
        budget.spend(work)?;
        closure.retain(|&state| {
            seen[state as usize] = false;
            state == Self::END || !self.states[state as usize].reading.is_empty()
        });
        closure.sort_unstable();
        Ok(closure[..].into())
    }
}
