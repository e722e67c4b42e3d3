//! The candidates of each frontier node: the states of the basis that it is not apart from.

use super::tree::{NOW, ObservationTree};
use crate::automaton::State;
use crate::learner::{Context, Node, Row, Rows, Step};
use crate::word::{Kind, Output};

/// Candidates are brought up to date only when their node is looked at.
#[derive(Default)]
pub(super) struct Frontier {
    /// By row, as far as rows have been looked at. A row of the basis has its own state.
    rows: Vec<Candidates>,
    /// Where the round of the rows has got to.
    cursor: usize,
    pairs: Vec<(Node, Node)>,
}

#[derive(Default)]
struct Candidates {
    states: Vec<State>,
    /// When they were last up to date, and the size of the basis then.
    checked: Step,
    basis: State,
}

impl Frontier {
    /// A row's candidates when it was last looked at.
    pub fn candidates(&self, row: Row) -> &[State] {
        &self.rows[row.index()].states
    }

    /// The state of a row that has exactly one candidate.
    pub fn state(&self, row: Row) -> State {
        self.candidates(row)[0]
    }

    /// Notes that a row has joined the basis.
    pub fn promote(&mut self, row: Row, state: State) {
        self.rows
            .resize_with(self.rows.len().max(1), Candidates::default);
        self.rows[row.index()].states = vec![state];
    }

    /// Makes a row the next of the round.
    pub fn turn_to(&mut self, row: Row) {
        self.cursor = row.index();
    }

    /// A frontier node that has no answer, or not exactly one candidate: the newest that has been
    /// looked at, else one that has not, else the next in a round of all the others.
    pub fn unidentified(&mut self, context: &Context, tree: &ObservationTree) -> Option<Row> {
        let count = context.rows.count();
        let mut fresh = self.rows.len().saturating_sub(1)..count;
        if let Some(index) = fresh.find(|&index| !self.identify(context, tree, Row::at(index))) {
            return Some(Row::at(index));
        }
        let mut round = (self.cursor..count).chain(0..self.cursor);
        self.cursor = round.find(|&index| !self.identify(context, tree, Row::at(index)))?;
        Some(Row::at(self.cursor))
    }

    /// Updates a row's candidates. Returns whether they settle its state.
    fn identify(&mut self, context: &Context, tree: &ObservationTree, row: Row) -> bool {
        let rows = &context.rows;
        if row.index() == self.rows.len() {
            self.rows.push(Candidates::default());
        }
        if rows.since(row).is_some() {
            return true;
        }
        let (node, own) = (tree.node(row), &mut self.rows[row.index()]);
        let mut is_candidate = |state, since| {
            let pair = (node, tree.node(rows.access(state)));
            tree.difference(pair, since, NOW, &mut self.pairs).is_none()
        };
        own.states.retain(|&state| is_candidate(state, own.checked));
        own.states
            .extend((own.basis..rows.states().end).filter(|&state| {
                rows.depth(rows.access(state)) == rows.depth(row) && is_candidate(state, Step(0))
            }));
        (own.checked, own.basis) = (context.step, rows.states().end);
        if own.states.len() != 1 {
            return false;
        }
        own.states.shrink_to_fit();
        tree.output(node, NOW).is_some()
    }

    /// A node whose answer the hypothesis gets wrong, as near as any to the frontier. Every
    /// frontier node must be identified.
    pub fn conflict(&self, rows: &Rows, tree: &ObservationTree) -> Option<Node> {
        let verdict = |node| tree.output(node, NOW).map(Output::without_prefix);
        let frontier = rows.all().filter(|&row| rows.since(row).is_none());
        let mut queue: Vec<_> = (frontier.map(|row| (tree.node(row), self.state(row)))).collect();
        let mut next = 0;
        while let Some(&(node, state)) = queue.get(next) {
            next += 1;
            for (symbol, child) in tree.children(node) {
                let row = rows.child(rows.access(state), symbol)?;
                let source = match rows.kind() {
                    Kind::Mealy => row,
                    _ => rows.access(self.state(row)),
                };
                if verdict(child).is_some_and(|own| Some(own) != verdict(tree.node(source))) {
                    return Some(child);
                }
                queue.push((child, self.state(row)));
            }
        }
        None
    }
}
