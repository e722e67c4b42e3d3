//! Which rows are alike (≐), kept up as the table grows, with the history of each class.
//!
//! The classes are the leaves of a decision tree per depth, whose inner nodes test a column. A
//! row goes down its tree and is compared with one row, so nothing is ever sorted or rebuilt.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Column;
use crate::automaton::State;
use crate::learner::{Row, Rows, Step};

type ClassId = u32;

/// A child in the decision tree.
#[derive(Clone, Copy, Debug, Default)]
enum Branch {
    #[default]
    Empty,
    Class(ClassId),
    /// A column, and the first of four consecutive branches, one per value of an acceptor's
    /// cell. The other values have theirs in [`Classes::outputs`].
    Test(u32, u32),
}

#[derive(Clone, Copy, Debug)]
struct Class {
    /// A row that stays in the class when it splits: the first row of S, once there is one.
    witness: Row,
    state: Option<State>,
    /// The branch at or above which its rows were last sorted.
    branch: u32,
    /// The class that it split from, and when.
    origin: Option<(ClassId, Step)>,
}

#[derive(Debug)]
pub(super) struct Classes {
    /// The roots by depth come first.
    branches: Vec<Branch>,
    /// The branch for a machine's output, by its test's first branch and the cell's value.
    outputs: FxHashMap<(u32, u16), usize>,
    classes: Vec<Class>,
    /// Each row's class, and the step in which it first had one.
    members: Vec<(ClassId, Step)>,
    /// How many rows of S have been given a state.
    entered: usize,
}

impl Default for Classes {
    fn default() -> Self {
        Self {
            branches: vec![Branch::Empty; usize::from(crate::limit::BINDERS) + 1],
            outputs: FxHashMap::default(),
            classes: Vec::new(),
            members: Vec::new(),
            entered: 0,
        }
    }
}

impl Classes {
    pub fn state(&self, row: Row) -> Option<State> {
        self.classes[self.members.get(row.index())?.0 as usize].state
    }

    pub fn are_alike(&self, left: Row, right: Row) -> bool {
        self.members[left.index()].0 == self.members[right.index()].0
    }

    /// Whether the row is known to be alike to no row of S.
    pub fn is_stateless(&self, row: Row) -> bool {
        row.index() < self.members.len() && self.state(row).is_none()
    }

    /// The state that the row's class of that time has by now.
    pub fn state_at(&self, row: Row, step: Step) -> Option<State> {
        let &(id, _) = self
            .members
            .get(row.index())
            .filter(|(_, since)| *since <= step)?;
        let mut class = self.classes[id as usize];
        while let Some((parent, _)) = class.origin.filter(|&(_, split)| split > step) {
            class = self.classes[parent as usize];
        }
        class.state
    }

    /// Gives the class of a row of S a state, if the row has a class and that has no state.
    pub fn enter(&mut self, rows: &mut Rows, row: Row, step: Step) {
        if self.is_stateless(row) {
            let class = &mut self.classes[self.members[row.index()].0 as usize];
            class.state = Some(rows.add_state(row, step));
            class.witness = row;
        }
    }

    /// Splits the classes by columns that are new or have changed.
    pub fn refine(
        &mut self,
        columns: &[Column],
        rows: &mut Rows,
        changed: Range<usize>,
        step: Step,
    ) {
        let starts: Vec<u32> = self.classes.iter().map(|class| class.branch).collect();
        // S goes first, so that each new class has its first row of S as its witness.
        let mut order: Vec<Row> = rows.upper(0).collect();
        order.extend(rows.all().filter(|&row| rows.since(row).is_none()));
        for row in order {
            if let Some(&(old, _)) = self.members.get(row.index()) {
                let start = starts[old as usize] as usize;
                self.members[row.index()].0 =
                    self.sort(columns, row, start, changed.clone(), Some((old, step)));
            }
        }
        self.entered = 0;
    }

    /// Sorts the rows that have no class yet, and gives each class with a row of S its state.
    pub fn admit(&mut self, columns: &[Column], rows: &mut Rows, step: Step) {
        for row in rows.starting_at(self.members.len()) {
            let class = self.sort(columns, row, rows.depth(row).into(), 0..columns.len(), None);
            self.members.push((class, step));
        }
        while let Some(row) = { rows.upper(self.entered).next() } {
            self.enter(rows, row, step);
            self.entered += 1;
        }
    }

    /// The class of a row, from a branch whose rows agree with it outside the columns `open`.
    fn sort(
        &mut self,
        columns: &[Column],
        row: Row,
        mut branch: usize,
        open: Range<usize>,
        origin: Option<(ClassId, Step)>,
    ) -> ClassId {
        let value = |row: Row, column: usize| columns[column].cells[row.index()].value();
        loop {
            match self.branches[branch] {
                Branch::Test(column, first) => {
                    branch = self.branch(first, value(row, column as usize))
                }
                Branch::Class(id) => {
                    let witness = self.classes[id as usize].witness;
                    let Some(column) = open.clone().find(|&c| value(row, c) != value(witness, c))
                    else {
                        return id;
                    };
                    let first = self.branches.len();
                    self.branches.extend([Branch::Empty; 4]);
                    self.branches[branch] = Branch::Test(column as u32, first as u32);
                    let below = self.branch(first as u32, value(witness, column));
                    self.settle(id, below);
                }
                Branch::Empty => {
                    let id = self.classes.len() as ClassId;
                    self.classes.push(Class {
                        witness: row,
                        state: None,
                        branch: 0,
                        origin,
                    });
                    self.settle(id, branch);
                    return id;
                }
            }
        }
    }

    /// The branch that a test has for a value.
    fn branch(&mut self, first: u32, value: u16) -> usize {
        if value < 4 {
            return first as usize + usize::from(value);
        }
        *self.outputs.entry((first, value)).or_insert_with(|| {
            self.branches.push(Branch::Empty);
            self.branches.len() - 1
        })
    }

    fn settle(&mut self, class: ClassId, branch: usize) {
        self.branches[branch] = Branch::Class(class);
        self.classes[class as usize].branch = branch as u32;
    }
}
