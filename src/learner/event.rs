//! What a learner tells whoever watches it.

use super::{Context, Node, Row, Suffix};
use crate::automaton::{Automaton, State};
use crate::teacher::{Counts, Source};
use crate::word::{Output, Symbol};

/// What happened in a step. It is reported when the step's queries have been asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The first table or tree stands.
    Start,
    /// This row is alike to no row of S.
    NotClosed(Row),
    /// This row moved into S.
    Promote(Row),
    /// Two alike rows of S differ after a symbol.
    NotConsistent(Inconsistency),
    /// The column of this suffix was added.
    AddColumn(Suffix),
    /// A hypothesis was submitted.
    Conjecture,
    /// The teacher refuted it.
    Counterexample(Refutation),
    /// So many prefixes of the counterexample joined S.
    AddPrefixes(u32),
    /// So many suffixes of the counterexample joined E.
    AddSuffixes(u32),
    /// The bound grew.
    Deepen,
    /// The teacher's counterexample still is one.
    Reuse(Refutation),
    /// A tree holds an answer that the transitions contradict.
    Mismatch(Refutation),
    /// The binary search tried a position.
    Probe(Search, Probe),
    /// The binary search ended: the transition of this row should not lead to this state.
    Breakpoint(Search, Row, State),
    /// The leaf of the first state became this node, above it and the second.
    Split(Node, State, State),
    /// So many transitions moved down the trees.
    Sift(u32),
    /// This node, whose discriminator is final, replaced a temporary one.
    Finalise(Node, Suffix),
    /// So many transitions were taken for dead without asking.
    Presume(u32),
    /// This frontier node was asked about for the first time, with this suffix.
    Extend(Row, Suffix),
    /// This frontier node was asked about with a suffix that parts its candidates.
    Separate(Row, Suffix),
    /// This candidate of this frontier node was run on an ending that the node has.
    Compare(Row, State, Suffix),
    /// This frontier node is apart from the whole basis.
    Isolated(Row),
    /// The counterexample joined the observation tree.
    Observe(Refutation),
    /// The observation tree refutes the transitions, which give this output.
    Conflict(Refutation, Output),
    /// A person asked for cells: one, by row and column, or all.
    Fill(Option<(Row, u32)>),
    /// The step cannot go on until a person answers.
    Waiting,
    /// The teacher accepted.
    Accepted,
}

/// Two alike rows of S, and the column in which their extensions by a symbol differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Inconsistency {
    /// The row that came into S first.
    pub first: Row,
    /// The other.
    pub second: Row,
    /// α.
    pub symbol: Symbol,
    /// The index of e.
    pub column: u32,
}

/// A balanced word on which an acceptor is wrong, or a word on which a machine's last output is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refutation {
    /// The word.
    pub word: Suffix,
    /// What a right hypothesis says of it: `1`, `0`, or its last output.
    pub output: Output,
}

/// The state of a binary search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Search {
    /// The word searched.
    pub refutation: Refutation,
    /// The position at which the search starts from the right, and what the hypothesis says.
    pub end: Probe,
    /// The last position known to answer as the word does.
    pub low: u32,
    /// The first position after that known to answer otherwise.
    pub high: u32,
}

/// One query of a binary search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Probe {
    /// How many symbols were swapped for an access word.
    pub position: u32,
    /// The state of that access word.
    pub state: State,
    /// What a right hypothesis says of the result.
    pub output: Output,
}

/// Watches a run. `()` watches nothing and costs nothing.
pub trait Observer {
    /// A word, row·suffix, got its answer.
    fn lookup(&mut self, _: Row, _: Suffix, _: Output, _: Source) {}

    /// A row has moved in the trees: to the leaf of this state, or else to an inner node.
    fn moved(&mut self, _: Row, _: Option<State>) {}

    /// A hypothesis is about to be submitted.
    fn hypothesis(&mut self, _: &Automaton) {}

    /// A step ended.
    fn step(&mut self, _: Event, _: &Context<'_>) {}

    /// The run is still going. This comes every few thousand queries and after every step.
    fn progress(&mut self, _: Counts) {}
}

impl Observer for () {}
