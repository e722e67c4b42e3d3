//! Building an automaton breadth first from any description of its states.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::{Automaton, State};
use crate::limit::Limit;
use crate::word::{Depth, Signature, Symbol, Symbols};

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
    pub fn new(signature: Signature, floor: Depth, key: K, accepting: bool) -> Result<Self, Limit> {
        let mut automaton = Automaton::new(signature);
        automaton.add_state(floor, accepting)?;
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

    /// Adds a transition to the state of `key`. Only states at the floor can accept.
    pub fn connect(
        &mut self,
        from: State,
        symbol: Symbol,
        key: K,
        accepting: bool,
    ) -> Result<State, Limit> {
        let to = match self.numbers.get(&key) {
            Some(&known) => known,
            None => {
                let depth = symbol.after(self.automaton.depth(from));
                let accepting = accepting && depth == self.floor;
                let state = self.automaton.add_state(depth, accepting)?;
                self.keys.push(key.clone());
                self.numbers.insert(key, state);
                state
            }
        };
        self.automaton.connect(from, symbol, to);
        Ok(to)
    }
}
