//! The candidates of each frontier node: the states of the basis that it is not apart from.

use super::tree::{NOW, ObservationTree};
use crate::automaton::State;
use crate::learner::{Context, Node, Row, Rows, Step};
use crate::word::{Kind, Output, Word};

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
        self.cursor = usize::MAX;
    }

    /// Makes a row the next of the round.
    pub fn turn_to(&mut self, row: Row) {
        self.cursor = row.index();
    }

    /// A frontier node that has no answer, or not exactly one candidate: the newest that has been
    /// looked at, else one that has not, else the next in a round of all the others. That starts
    /// with the newest, where further states are likeliest, so that one query may part the old
    /// nodes from several new states.
    pub fn unidentified(&mut self, context: &Context, tree: &ObservationTree) -> Option<Row> {
        let count = context.rows.count();
        let mut fresh = self.rows.len().saturating_sub(1)..count;
        if let Some(index) = fresh.find(|&index| !self.identify(context, tree, Row::at(index))) {
            return Some(Row::at(index));
        }
        let turn = self.cursor.saturating_add(1).min(count);
        let mut round = (turn..count).chain(0..turn).rev();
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
        let frontier = rows.all().filter(|&row| rows.since(row).is_none());
        let starts = frontier.map(|row| (tree.node(row), self.state(row)));
        self.surprise(rows, tree, starts.collect())
    }

    /// One of a row's candidates, and an ending that the row has and that state lacks, if the
    /// state is expected to answer it otherwise and another frontier node would gain by that too.
    /// One run of the candidate then does the work of several.
    pub fn shared_ending(
        &mut self,
        context: &Context,
        tree: &ObservationTree,
        row: Row,
    ) -> Option<(State, Word)> {
        let (rows, node) = (&context.rows, tree.node(row));
        // An acceptor's query has one answer, so its frontier nodes have nothing to spare.
        if !rows.kind().is_machine() {
            return None;
        }
        self.candidates(row).to_vec().into_iter().find_map(|state| {
            let end = self.surprise(rows, tree, vec![(node, state)])?;
            let ending = tree.between(node, end);
            let output = |row| tree.output(tree.follow(tree.node(row), &ending)?, NOW);
            let mut others = (0..self.rows.len()).map(Row::at);
            let gains = |other: Row| {
                other != row
                    && output(other) == tree.output(end, NOW)
                    && !self.identify(context, tree, other)
                    && self.candidates(other).contains(&state)
            };
            (output(rows.access(state)).is_none() && others.any(gains)).then_some((state, ending))
        })
    }

    /// The nearest node below these whose answer is not what the transitions say from their states.
    /// A transition counts as leading to its first candidate.
    fn surprise(
        &self,
        rows: &Rows,
        tree: &ObservationTree,
        mut queue: Vec<(Node, State)>,
    ) -> Option<Node> {
        let verdict = |node| tree.output(node, NOW).map(Output::without_prefix);
        let transition = |state, symbol| {
            let row = rows.child(rows.access(state), symbol)?;
            let target = *self.rows.get(row.index())?.states.first()?;
            let source = match rows.kind() {
                Kind::Mealy => row,
                _ => rows.access(target),
            };
            Some((target, verdict(tree.node(source))?))
        };
        let mut next = 0;
        while let Some(&(node, state)) = queue.get(next) {
            next += 1;
            for (symbol, child) in tree.children(node) {
                if let Some((target, expected)) = transition(state, symbol) {
                    if verdict(child).is_some_and(|own| own != expected) {
                        return Some(child);
                    }
                    queue.push((child, target));
                }
            }
        }
        None
    }
}
