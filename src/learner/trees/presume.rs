//! Presuming that a transition is dead, in place of asking.
//!
//! In a protocol most transitions are dead, and each costs a query to show so. An exact teacher's
//! counterexample finds a live one for free, so TTT with deduction leaves a transition at the root
//! of its tree, and conjectures that it leads to the dead state. A presumption is no answer: it is
//! never stored, never separates states, and gives way as soon as a word runs through it.

use super::{Forest, Node, NodeKind};
use crate::automaton::State;
use crate::learner::{Context, Row, Rows, Suffix};
use crate::teacher::Interruption;
use crate::word::Output;

impl Forest {
    /// The dead state below this node, if it is a root that has one.
    fn dead_state(&self, node: Node) -> Option<State> {
        let NodeKind::Inner {
            suffix: Suffix::EMPTY,
            ..
        } = self.kind(node)
        else {
            return None;
        };
        match self.kind(self.nodes[node.index()].children.get(Output::OUTSIDE)?) {
            NodeKind::Leaf(state) => Some(state),
            _ => None,
        }
    }

    /// The state that a row waiting at a root is presumed to lead to.
    pub(super) fn presumed_state(&self, row: Row) -> Option<State> {
        self.dead_state(self.places[row.index()])
    }

    /// Whether a row at this node may wait there, because going on would cost a query.
    pub(super) fn may_wait(
        &self,
        context: &mut Context,
        row: Row,
        node: Node,
    ) -> Result<bool, Interruption> {
        Ok(self.presumes && self.dead_state(node).is_some() && !context.is_settled(row)?)
    }

    /// The rows that wait at a root.
    pub(super) fn presumed(&self) -> Vec<Row> {
        let mut rows = self.draft.touched();
        rows.retain(|&row| self.presumes && self.presumed_state(row).is_some());
        rows
    }

    /// Whether one more counterexample may come that finds no state. Within that allowance, a run
    /// that ends with s states still has at most s − 1 counterexamples.
    pub(super) fn can_afford_to_presume(context: &Context) -> bool {
        context.counts().equivalence + 2 <= context.rows.states().end
    }

    /// The presumptions that stand in the way of finalising a block: those on a symbol after which
    /// another state of the block is known to be live.
    pub(super) fn doubtful(&self, rows: &Rows) -> Vec<Row> {
        let mut doubtful = Vec::new();
        for &block in self.blocks.iter().filter(|_| self.presumes) {
            let states = self.states_in(block);
            for symbol in rows.signature().symbols() {
                let successors = states
                    .iter()
                    .filter_map(|&(_, state)| rows.child(rows.access(state), symbol));
                let (waiting, sifted): (Vec<Row>, Vec<Row>) =
                    successors.partition(|&row| self.presumed_state(row).is_some());
                let is_live = |&row: &Row| {
                    let (parent, answer) = self.nodes[self.places[row.index()].index()].parent;
                    answer != Output::OUTSIDE || self.dead_state(parent).is_none()
                };
                if sifted.iter().any(is_live) {
                    doubtful.extend(waiting);
                }
            }
        }
        doubtful
    }
}
