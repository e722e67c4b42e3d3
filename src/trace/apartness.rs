//! Candidates and witnesses, read from the observation tree as it was at a step.

use std::cmp::Reverse;

use super::Trace;
use crate::automaton::State;
use crate::learner::{ObservationTree, Row, Step, Structure};
use crate::word::Word;

/// The most states that a sentence or a node lists.
pub(super) const LISTED: usize = 3;

impl Trace {
    pub(super) fn observation_tree(&self) -> Option<&ObservationTree> {
        match &self.observations.structure {
            Structure::ObservationTree(tree) => Some(tree),
            _ => None,
        }
    }

    /// The other states of a row's depth after a step.
    pub(super) fn peers(&self, row: Row, step: Step) -> impl Iterator<Item = State> {
        let rows = self.rows();
        (0..self.record(step).states).filter(move |&state| {
            rows.access(state) != row && rows.depth(rows.access(state)) == rows.depth(row)
        })
    }

    /// Each of those with the witness that parts it from the row, or with none if it is a candidate.
    pub(super) fn partings(
        &self,
        row: Row,
        step: Step,
    ) -> impl Iterator<Item = (State, Option<Word>)> {
        self.peers(row, step).filter_map(move |state| {
            let (tree, own) = (self.observation_tree()?, self.rows().access(state));
            Some((state, tree.witness(tree.node(row), tree.node(own), step)))
        })
    }

    /// The states that a frontier node was not apart from after a step.
    pub(super) fn candidates(&self, row: Row, step: Step) -> Vec<State> {
        let states = self.partings(row, step);
        states
            .filter_map(|(state, witness)| witness.is_none().then_some(state))
            .collect()
    }

    /// The state of a row of the basis, or the only candidate of a frontier node with an answer.
    pub(super) fn identified(&self, row: Row, step: Step) -> Option<State> {
        let (rows, tree) = (self.rows(), self.observation_tree()?);
        if rows.since(row).is_some_and(|since| since <= step) {
            return rows.states().find(|&state| rows.access(state) == row);
        }
        tree.output(tree.node(row), step)
            .filter(|_| rows.born(row) <= step)?;
        let candidates = self.candidates(row, step);
        (candidates.len() == 1).then(|| candidates[0])
    }

    /// The states that a row is apart from, with their witnesses. The longest come first, since
    /// those were the hardest to find.
    pub(super) fn apart(&self, row: Row, step: Step) -> Vec<(State, Word)> {
        let partings = self.partings(row, step);
        let mut apart: Vec<_> = (partings.filter_map(|(state, w)| Some((state, w?)))).collect();
        apart.sort_by_key(|(_, witness)| Reverse(witness.len()));
        apart
    }

    /// The first few of those.
    pub(super) fn hardest_partings(&self, row: Row, step: Step) -> Vec<(State, Word)> {
        self.apart(row, step).into_iter().take(LISTED).collect()
    }

    /// The first few of those that were candidates before this step.
    pub(super) fn ruled_out(&self, row: Row, step: Step) -> Vec<(State, Word)> {
        let before = self.candidates(row, step.previous());
        let apart = self.apart(row, step).into_iter();
        let is_new = |(state, _): &(State, Word)| before.binary_search(state).is_ok();
        apart.filter(is_new).take(LISTED - 1).collect()
    }
}
