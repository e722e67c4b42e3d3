//! The witnesses of pairs of states, for an answerer that takes only whole words.

use rustc_hash::FxHashMap;

use super::tree::{NOW, ObservationTree};
use crate::automaton::State;
use crate::learner::{Context, Suffix};
use crate::word::Word;

/// The witnesses that have been asked with. Many nodes are asked with the same one.
#[derive(Default)]
pub(super) struct Witnesses {
    /// Each one with its number.
    stored: FxHashMap<Word, (Suffix, usize)>,
    by_states: FxHashMap<(State, State), (Suffix, usize)>,
}

impl Witnesses {
    /// A shortest witness of the first two of some states, or ε for fewer.
    pub fn of(
        &mut self,
        context: &mut Context,
        tree: &ObservationTree,
        states: &[State],
    ) -> (Suffix, usize) {
        let &[one, other, ..] = states else {
            return (Suffix::EMPTY, 0);
        };
        *self.by_states.entry((one, other)).or_insert_with(|| {
            let node = |state| tree.node(context.rows.access(state));
            let witness = tree.witness(node(one), node(other), NOW);
            let number = self.stored.len() + 1;
            let entry = self.stored.entry(witness.unwrap_or_default());
            *entry.or_insert_with_key(|witness| (context.suffixes.add(witness), number))
        })
    }
}
