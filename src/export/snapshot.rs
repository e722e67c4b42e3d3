//! One step of a run as it stands still: what a picture or a slide of it shows.

use super::{Drawing, dot};
use crate::automaton::State;
use crate::trace::{ForestView, TableView, Text};

/// A step, with its table or trees and its automaton.
#[derive(Clone, Debug)]
pub struct Snapshot {
    /// What is being learned.
    pub title: Text,
    /// The step's place in the run.
    pub place: Text,
    /// The queries so far.
    pub queries: Text,
    /// What happens in it.
    pub sentence: Text,
    /// The table or the trees, and then the automaton, as far as they are wanted and exist.
    pub exhibits: Vec<Exhibit>,
    /// What the short forms of long names stand for; empty if there are none.
    pub legend: Text,
}

/// A table or a drawing of a [`Snapshot`].
#[derive(Clone, Debug)]
pub struct Exhibit {
    /// Its name.
    pub heading: Text,
    /// What it shows.
    pub content: Content,
    /// What it leaves out; empty if it is whole.
    pub note: Text,
}

/// What an [`Exhibit`] shows.
#[derive(Clone, Debug)]
pub enum Content {
    /// An observation table.
    Table(TableView),
    /// The trees of a learner without a table.
    Trees(ForestView),
    /// An automaton, and the arrows that the step is about, by their ends.
    Automaton(Drawing, Vec<(State, State)>),
}

/// Something that needs a [`Layout`](super::Layout) before it can be drawn.
#[derive(Clone, Copy, Debug)]
pub enum Graph<'a> {
    /// The trees of a step.
    Trees(&'a ForestView),
    /// An automaton.
    Automaton(&'a Drawing),
}

impl Graph<'_> {
    /// The text for Graphviz to lay out.
    pub fn dot(self) -> String {
        match self {
            Self::Trees(trees) => dot::forest(trees),
            Self::Automaton(drawing) => dot::automaton(drawing),
        }
    }
}

impl Snapshot {
    /// Its drawings, in order.
    pub fn graphs(&self) -> impl Iterator<Item = Graph<'_>> {
        (self.exhibits.iter()).filter_map(|exhibit| match &exhibit.content {
            Content::Table(_) => None,
            Content::Trees(trees) => Some(Graph::Trees(trees)),
            Content::Automaton(drawing, _) => Some(Graph::Automaton(drawing)),
        })
    }
}

/// How many rows go into each of the blocks, side by side, into which a table is cut so that none
/// has more than `most`.
pub(super) fn rows_per_block(table: &TableView, most: usize) -> usize {
    let rows = table.rows.len().max(1);
    rows.div_ceil(rows.div_ceil(most))
}
