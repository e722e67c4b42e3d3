//! All that the rest of the product knows of a learner. Each learner's file has one descriptor.

use serde::Serialize;

use super::pseudocode::{CodeLine, Theory};
use super::{Context, Forest, ObservationTree, Table};
use crate::automaton::Automaton;
use crate::teacher::Interruption;

/// A learner: how it is named and explained, and how it is run.
pub struct Descriptor {
    /// Its name on the command line and in links.
    pub name: &'static str,
    /// Its name in a menu.
    pub title: &'static str,
    /// Whose it is.
    pub credit: &'static str,
    /// A line on what it does with a counterexample, to follow the credit.
    pub about: &'static str,
    /// What it keeps.
    pub structure: StructureKind,
    /// What holds when it conjectures, as the start of a sentence.
    pub ready: &'static str,
    /// Its pseudo-code. Each kind of step that it takes lights one line.
    pub pseudocode: fn(Theory) -> Vec<CodeLine>,
    /// Whether it may look up a word twice, so that the cache has to remember answers.
    pub(super) repeats: bool,
    /// Learns to the end, or to an interruption.
    pub(super) learn: fn(&mut Context) -> Ending,
}

/// The accepted hypothesis, and the structure, which survives an interruption.
pub(super) type Ending = (Result<Automaton, Interruption>, Structure);

/// What a learner sorts its words with.
#[derive(Debug)]
pub enum Structure {
    /// An observation table.
    Table(Table),
    /// One discrimination tree per depth.
    Forest(Forest),
    /// An observation tree.
    ObservationTree(ObservationTree),
}

/// The tag of a learner's structure. A front end chooses its view by this.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum StructureKind {
    /// An observation table.
    Table,
    /// One discrimination tree per depth.
    Forest,
    /// An observation tree.
    ObservationTree,
}
