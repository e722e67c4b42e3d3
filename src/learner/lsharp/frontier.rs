//! The candidates of each frontier node: the states of the basis that it is not apart from.

use super::tree::{NOW, ObservationTree};
use crate::automaton::State;
use crate::learner::{Context, Node, Row, Rows, Step};
use crate::word::{Depth, Output, Word};

/// Candidates are brought up to date only when their node is looked at.
#[derive(Default)]
pub(super) struct Frontier {
    /// How many of a node's candidates are looked for.
    wanted: usize,
    /// By row, as far as rows have been looked at. A row of the basis has its own state.
    rows: Vec<Candidates>,
    /// The answers and the node of each state, side by side for speed.
    basis: Vec<(Answers, Node, Depth)>,
    /// Where the round of the rows has got to.
    cursor: usize,
    pairs: Vec<(Node, Node)>,
}

#[derive(Default)]
struct Candidates {
    states: Vec<State>,
    /// When they were last up to date, and how many states had been tried by then.
    checked: Step,
    tried: State,
    answers: Answers,
}

/// A row's own answers for the first 64 witnesses of a run, a bit each. Most nodes are apart by
/// one of those, which is then seen without reading the tree.
#[derive(Clone, Copy, Default)]
struct Answers {
    members: u64,
    others: u64,
}

impl Answers {
    fn differ(self, other: Self) -> bool {
        self.members & other.others | self.others & other.members != 0
    }
}

impl Frontier {
    /// An adaptive run needs all of a node's candidates, and a witness only the first two.
    pub fn new(is_adaptive: bool) -> Self {
        Self {
            wanted: if is_adaptive { usize::MAX } else { 2 },
            ..Self::default()
        }
    }

    /// A row's candidates when it was last looked at.
    pub fn candidates(&self, row: Row) -> &[State] {
        &self.rows[row.index()].states
    }

    /// The state of a row that has exactly one candidate.
    pub fn state(&self, row: Row) -> State {
        self.candidates(row)[0]
    }

    /// Notes that a row has joined the basis, as the newest state.
    pub fn promote(&mut self, rows: &Rows, tree: &ObservationTree, row: Row) {
        (self.rows).resize_with(self.rows.len().max(1), Candidates::default);
        let own = &mut self.rows[row.index()];
        own.states = vec![self.basis.len() as State];
        self.basis
            .push((own.answers, tree.node(row), rows.depth(row)));
        self.cursor = usize::MAX;
    }

    /// Notes a row's answer for the witness of this number.
    pub fn note(&mut self, row: Row, witness: usize, answer: Output) {
        let answers = &mut self.rows[row.index()].answers;
        let bit = 1u64.checked_shl(witness as u32).unwrap_or(0);
        match answer {
            Output::MEMBER => answers.members |= bit,
            _ => answers.others |= bit,
        }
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
        let mut is_candidate = |state: State, since| {
            let (answers, other, depth) = self.basis[state as usize];
            !answers.differ(own.answers)
                && depth == rows.depth(row)
                && (tree.difference((node, other), since, NOW, &mut self.pairs)).is_none()
        };
        own.states.retain(|&state| is_candidate(state, own.checked));
        own.checked = context.step;
        while own.tried < rows.states().end && own.states.len() < self.wanted {
            if is_candidate(own.tried, Step(0)) {
                own.states.push(own.tried);
            }
            own.tried += 1;
        }
        if own.states.len() != 1 {
            return false;
        }
        own.states.shrink_to(2);
        tree.output(node, NOW).is_some()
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
            let end = self.surprise(rows, tree, (node, state))?;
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

    /// The nearest node below one whose output is not what the transitions say from a state.
    /// A transition counts as leading to its first candidate.
    fn surprise(&self, rows: &Rows, tree: &ObservationTree, start: (Node, State)) -> Option<Node> {
        let transition = |state, symbol| {
            let row = rows.child(rows.access(state), symbol)?;
            let target = *self.rows.get(row.index())?.states.first()?;
            Some((target, tree.output(tree.source(rows, row, target), NOW)?))
        };
        let mut queue = vec![start];
        let mut next = 0;
        while let Some(&(node, state)) = queue.get(next) {
            next += 1;
            for (symbol, child) in tree.children(node) {
                if let Some((target, expected)) = transition(state, symbol) {
                    if tree.output(child, NOW) != Some(expected) {
                        return Some(child);
                    }
                    queue.push((child, target));
                }
            }
        }
        None
    }
}
