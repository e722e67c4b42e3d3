//! Building an automaton breadth first from any description of its states.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{Automaton, State};
use crate::limit::Limit;
use crate::word::{Depth, Output, Signature, Symbol, Symbols};

/// An automaton under construction, whose states stand for keys.
///
/// States are numbered in order of discovery. Expanding them in that order, symbols in symbol
/// order, gives the one canonical numbering.
pub(super) struct Explorer<K> {
    pub automaton: Automaton,
    /// The depth of the initial state: above 0 for the body of a binder, which cannot close it.
    floor: Depth,
    keys: Vec<K>,
    numbers: FxHashMap<K, State>,
    expanded: usize,
}

impl<K: Clone + Eq + Hash> Explorer<K> {
    /// Starts an acceptor.
    pub fn new(signature: Signature, floor: Depth, key: K, accepting: bool) -> Result<Self, Limit> {
        Self::start(
            Automaton::new(signature),
            floor,
            key,
            Output::verdict(accepting),
        )
    }

    /// Gives an automaton without states its initial one.
    pub fn start(
        mut automaton: Automaton,
        floor: Depth,
        key: K,
        output: Output,
    ) -> Result<Self, Limit> {
        automaton.add_state(floor, output)?;
        Ok(Self {
            automaton,
            floor,
            keys: vec![key.clone()],
            numbers: FxHashMap::from_iter([(key, 0)]),
            expanded: 0,
        })
    }

    /// The next state to expand, its key, and the symbols that need a transition from it.
    pub fn pop(&mut self) -> Option<(State, K, Symbols)> {
        let key = self.keys.get(self.expanded)?.clone();
        let state = self.expanded as State;
        self.expanded += 1;
        let depth = self.automaton.depth(state);
        let symbols = self.automaton.signature().legal_above(self.floor, depth);
        Some((state, key, symbols))
    }

    /// Adds an acceptor's transition to the state of `key`. Only states at the floor can accept.
    pub fn connect(
        &mut self,
        from: State,
        symbol: Symbol,
        key: K,
        accepting: bool,
    ) -> Result<State, Limit> {
        let accepting = accepting && symbol.after(self.automaton.depth(from)) == self.floor;
        self.link(from, symbol, key, Output::verdict(accepting))
    }

    /// Adds a transition to the state of `key`, which gets this output if it is new.
    pub fn link(
        &mut self,
        from: State,
        symbol: Symbol,
        key: K,
        output: Output,
    ) -> Result<State, Limit> {
        let to = match self.numbers.get(&key) {
            Some(&known) => known,
            None => {
                let depth = symbol.after(self.automaton.depth(from));
                let state = self.automaton.add_state(depth, output)?;
                self.keys.push(key.clone());
                self.numbers.insert(key, state);
                state
            }
        };
        self.automaton.connect(from, symbol, to);
        Ok(to)
    }
}
