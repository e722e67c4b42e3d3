//! The tree folded onto the hypothesis: each node with the transition that the hypothesis takes to
//! it. Only what lies below a changed transition, or is new, is folded again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::frontier::Frontier;
use super::tree::{NOW, ObservationTree};
use crate::automaton::State;
use crate::learner::draft::Draft;
use crate::learner::{Node, Row, Rows};

const UNFOLDED: State = State::MAX;

#[derive(Default)]
pub(super) struct Fold {
    /// The hypothesis, which is told of each change.
    pub draft: Draft,
    /// Each row's target, and the nodes that have been folded onto it. Some may have moved on.
    rows: Vec<(State, Vec<Node>)>,
    /// Each node's row, and the state that it leads to.
    nodes: Vec<(Row, State)>,
    /// The nodes on which the hypothesis was wrong when they were last folded.
    conflicts: Vec<Node>,
    /// The nodes to fold again. Parents have smaller numbers, and go first.
    pending: BinaryHeap<Reverse<Node>>,
}

impl Fold {
    /// Notes a node that has got its answer, perhaps long after it came.
    pub fn answered(&mut self, node: Node) {
        if node.index() < self.nodes.len() {
            self.pending.push(Reverse(node));
        }
    }

    /// A node whose answer the hypothesis gets wrong, as near as any to the frontier. Every
    /// frontier node must be identified.
    pub fn conflict(
        &mut self,
        rows: &Rows,
        tree: &ObservationTree,
        frontier: &Frontier,
    ) -> Option<Node> {
        self.rows.resize(rows.count(), (UNFOLDED, Vec::new()));
        for (row, (target, nodes)) in rows.all().zip(&mut self.rows) {
            if std::mem::replace(target, frontier.state(row)) != *target {
                self.draft.touch(row);
                nodes.retain(|node| self.nodes[node.index()].0 == row);
                self.pending.extend(nodes.iter().copied().map(Reverse));
            }
        }
        while let Some(Reverse(node)) = self.pending.pop() {
            if self.fold(rows, tree, node) {
                let children = tree.children(node).map(|(_, child)| child);
                let old = children.filter(|child| child.index() < self.nodes.len());
                self.pending.extend(old.map(Reverse));
            }
        }
        for node in (self.nodes.len()..tree.size()).map(Node::at) {
            self.nodes.push((Row::EMPTY, UNFOLDED));
            self.fold(rows, tree, node);
        }

        let mut conflicts = std::mem::take(&mut self.conflicts);
        conflicts.sort_unstable();
        conflicts.dedup();
        conflicts.retain(|&node| self.is_wrong(rows, tree, node));
        self.conflicts = conflicts;
        let is_beyond = |&node: &Node| tree.node(self.nodes[node.index()].0) != node;
        let distance = |&node: &Node| tree.ancestors(node).take_while(is_beyond).count();
        self.conflicts.iter().copied().min_by_key(distance)
    }

    /// Folds a node whose parent is folded. Returns whether its state has changed.
    fn fold(&mut self, rows: &Rows, tree: &ObservationTree, node: Node) -> bool {
        let row = tree.parent(node).and_then(|(parent, symbol)| {
            rows.child(rows.access(self.nodes[parent.index()].1), symbol)
        });
        let row = row.unwrap_or(Row::EMPTY);
        let (state, nodes) = &mut self.rows[row.index()];
        let new = (row, *state);
        let old = std::mem::replace(&mut self.nodes[node.index()], new);
        if old.0 != row {
            nodes.push(node);
        }
        if self.is_wrong(rows, tree, node) {
            self.conflicts.push(node);
        }
        old.1 != new.1
    }

    fn is_wrong(&self, rows: &Rows, tree: &ObservationTree, node: Node) -> bool {
        let (row, state) = self.nodes[node.index()];
        tree.output(node, NOW).is_some()
            && tree.verdict(node) != tree.verdict(tree.source(rows, row, state))
    }
}
