//! What a front end is told about a step. Steps, rows and columns count from 0.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Entry, Text, text};
use crate::automaton::State;
use crate::learner::{Row, StepKind};
use crate::syntax::Token;
use crate::teacher::Counts;
use crate::word::{Depth, Legend};

/// One step of a run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StepView {
    /// Its place in the run.
    pub index: u32,
    /// What happens in it.
    pub kind: StepKind,
    /// What happens, in words.
    pub sentence: Text,
    /// Why it happens; empty where the sentence says all.
    pub why: Text,
    /// Whether it is about the working hypothesis, and not about the latest conjecture.
    pub working: bool,
    /// The lines of the pseudo-code to light.
    pub lines: Vec<u8>,
    /// The queries asked up to and in this step.
    pub counts: Counts,
    /// The bound n.
    pub bound: Depth,
    /// The states told apart so far.
    pub states: u32,
    /// The hypotheses made so far.
    pub hypotheses: u32,
    /// The length of the dialogue so far.
    pub exchanges: u32,
    /// The table's size, for learners that keep one.
    pub table: Option<TableShape>,
    /// The counterexample in hand, traced through the latest hypothesis.
    // Left alone, tsify takes any `Path` for the standard library's.
    #[cfg_attr(feature = "wasm", tsify(type = "Path | undefined"))]
    pub counterexample: Option<Path>,
    /// The test that failed, in the step that reports it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub test: Option<super::TestView>,
    /// The binary search over a counterexample, while there is one.
    pub search: Option<SearchView>,
}

/// The size of the table at a step.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TableShape {
    /// The rows of S, which come first.
    pub upper: u32,
    /// All rows.
    pub rows: u32,
    /// All columns.
    pub columns: u32,
    /// The symbols of the longest row that the table has by the end of the run.
    pub longest: u32,
    /// The row that the step is about, to scroll to.
    pub row: Option<u32>,
    /// The places of all rows that the sentence points at, to keep in view.
    pub witnesses: Vec<u32>,
    /// The column that the step is about.
    pub column: Option<u32>,
}

/// A rectangle of the table. It is cut to fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Window {
    /// The first row.
    pub row: u32,
    /// How many rows.
    pub rows: u32,
    /// The first column.
    pub column: u32,
    /// How many columns.
    pub columns: u32,
}

impl Window {
    /// The whole table.
    pub const ALL: Self = Self {
        row: 0,
        rows: u32::MAX,
        column: 0,
        columns: u32::MAX,
    };
}

/// A window of the table at a step.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TableView {
    /// The columns in the window.
    pub columns: Vec<ColumnView>,
    /// The rows in the window.
    pub rows: Vec<RowView>,
    /// Whether the run has binders, so that a row's depth is worth showing.
    pub binders: bool,
}

/// A column of the table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ColumnView {
    /// Its place, which never changes.
    pub index: u32,
    /// Its suffix.
    pub label: Vec<Token>,
    /// Whether it came in this step.
    pub fresh: bool,
    /// Whether the sentence points at it.
    pub witness: bool,
}

/// A row of the table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RowView {
    /// A number that the row keeps through the run.
    pub id: Row,
    /// Its place at this step.
    pub index: u32,
    /// Its word.
    pub label: Vec<Token>,
    /// ‖word‖.
    pub depth: Depth,
    /// Whether it is in S.
    pub upper: bool,
    /// The badge that alike rows share; none if no row of S is alike. A state keeps its number.
    pub state: Option<State>,
    /// Where the word leads in the automaton on screen, for pointing.
    pub reaches: Option<State>,
    /// Where it is before its last symbol. The row gives the arrow from there to `reaches`.
    pub leaves: Option<State>,
    /// Whether it came, or moved into S, in this step.
    pub fresh: bool,
    /// Whether the sentence points at it.
    pub witness: bool,
    /// Whether the sentence points at it only as the extension of another such row.
    pub extension: bool,
    /// Its cells in the window.
    pub cells: Vec<CellView>,
}

/// A cell of the table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CellView {
    /// What it holds.
    pub entry: Entry,
    /// A machine's last output on row·column.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
    /// Whether it was filled in this step.
    pub fresh: bool,
    /// Whether the sentence points at it.
    pub witness: bool,
    /// Whether earlier answers settled it without a query.
    pub deduced: bool,
}

impl CellView {
    /// What it holds, as plain text.
    pub fn text(&self) -> String {
        (self.output.clone()).unwrap_or_else(|| self.entry.to_string())
    }
}

/// The discrimination trees at a step, one per depth; or the observation tree.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ForestView {
    /// The nodes, each parent before its children.
    pub nodes: Vec<NodeView>,
    /// How many nodes are left out, because the trees are too large to draw.
    pub omitted: u32,
    /// The short forms in its labels.
    #[serde(skip)]
    pub legend: Arc<Legend>,
}

impl ForestView {
    /// Whether it is an observation tree.
    pub fn is_observed(&self) -> bool {
        self.nodes.iter().any(|node| node.observed.is_some())
    }
}

/// A node of a tree.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NodeView {
    /// Its place in [`ForestView::nodes`].
    pub id: u32,
    /// The node above; none for a root.
    pub parent: Option<u32>,
    /// The answer on the edge from the parent.
    pub answer: Option<Entry>,
    /// The text of that answer, if it is a machine's output.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
    /// The depth whose tree it is in.
    pub depth: Depth,
    /// An inner node's discriminator, or the word of any other node.
    pub label: Vec<Token>,
    /// The state of a leaf, or of a node of the basis.
    pub state: Option<State>,
    /// Where a leaf's access word leads in the automaton on screen, for pointing.
    pub reaches: Option<State>,
    /// Whether the discriminator still waits to be replaced by a final one.
    pub temporary: bool,
    /// Whether it came in this step.
    pub fresh: bool,
    /// Whether the sentence points at it.
    pub witness: bool,
    /// How many nodes are left out below it.
    pub hidden: u32,
    /// What only a node of an observation tree has.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub observed: Option<ObservedNode>,
}

/// A node of an observation tree, and the edge to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ObservedNode {
    /// Its part of the tree.
    pub role: Role,
    /// What is written in it: its state or its candidates, and its answer.
    pub caption: Text,
    /// What is written on the edge: one symbol or several, and below them a Mealy machine's output.
    pub edge: Vec<Text>,
    /// Its candidates and witnesses, in words. Empty beyond the frontier.
    pub about: Text,
    /// A frontier node's candidates.
    pub candidates: Vec<State>,
    /// Whether the edge is on a witness, or on another word that the sentence names.
    pub marked: bool,
    /// Whether the step is about it.
    pub subject: bool,
}

impl ObservedNode {
    /// What is written on the edge, in one line.
    pub fn edge_text(&self) -> Text {
        match &self.edge[..] {
            [input, output] => text!("{} / {}", input.clone(), output.clone()),
            lines => lines.first().cloned().unwrap_or_default(),
        }
    }
}

/// A part of an observation tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// The nodes that are states.
    Basis,
    /// Their other children.
    Frontier,
    /// All that lies beyond.
    Other,
}

/// A word's way through an automaton.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Path {
    /// One token per symbol.
    pub symbols: Vec<Token>,
    /// The initial state, then the state after each symbol, for as long as there is a transition.
    pub states: Vec<State>,
    /// Whether the automaton accepts the word.
    pub accepted: bool,
    /// A machine's output on entering each of those states. A Mealy machine's first is empty.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub outputs: Vec<String>,
    /// The same of the target, where that is known.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub replies: Vec<String>,
}

/// A binary search for the transition at which a hypothesis goes wrong.
///
/// Position i is the cut after i symbols. A probe there swaps the first i symbols for the access
/// word of their state, and asks the teacher about the result.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SearchView {
    /// One token per symbol of the word searched.
    pub symbols: Vec<Token>,
    /// The positions whose answers are known: the two ends, then the probes in order.
    pub probes: Vec<ProbeView>,
    /// The last position known to answer as position 0 does.
    pub low: u32,
    /// The first position after it known to answer otherwise.
    pub high: u32,
}

/// A position of a binary search whose answer is known.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ProbeView {
    /// The position.
    pub position: u32,
    /// The state that the hypothesis is in there.
    pub state: State,
    /// The word with its start swapped for that state's access word.
    pub word: Vec<Token>,
    /// Whether that word is in the language.
    pub member: bool,
    /// A machine's last output on that word.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
}

/// A query and its reply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Exchange {
    /// Its place in the dialogue.
    pub index: u32,
    /// The step in which it was asked.
    pub step: u32,
    /// The word asked about, or "Is H2 right?".
    pub question: Text,
    /// The answer; empty if it comes in a later step.
    pub reply: Text,
    /// Whether it is an equivalence query.
    pub equivalence: bool,
    /// Whether earlier answers settled it, so that it never reached the teacher. Only learners
    /// without a table list these; the reply then gives the reason.
    pub deduced: bool,
}

/// A line of pseudo-code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Line {
    /// Its level of indentation.
    pub indent: u8,
    /// Its text.
    pub text: String,
}

/// A hypothesis's place on the timeline. The teacher replies in the step after.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Round {
    /// The step of the conjecture.
    pub step: u32,
    /// The hypothesis's number of states.
    pub states: u32,
    /// The teacher's verdict; none while a person has still to give it.
    pub accepted: Option<bool>,
}
