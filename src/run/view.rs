//! What a run tells its front ends.

use serde::{Deserialize, Serialize};

use super::UnusedWord;
use crate::export::{Drawing, Layout};
use crate::learner::StructureKind;
use crate::target::Sample;
use crate::teacher::Counts;
use crate::trace::{ForestView, Line, Round};
use crate::word::{Depth, Kind, Legend};

/// One of a run's automata.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Shown {
    /// The minimal automaton of the expression.
    Target,
    /// A hypothesis, by its number from 1.
    Hypothesis(u32),
}

impl Shown {
    /// The letter in the names of its states.
    pub(super) fn prefix(self) -> char {
        match self {
            Self::Target => 't',
            Self::Hypothesis(_) => 'q',
        }
    }
}

/// What holds for a run as a whole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Summary {
    /// The number of steps.
    pub steps: u32,
    /// The hypotheses.
    pub rounds: Vec<Round>,
    /// What is learned.
    pub kind: Kind,
    /// The short forms in which a machine's long inputs and outputs are shown.
    pub legend: Legend,
    /// A machine's inputs, each as a word. An acceptor has none.
    pub inputs: Vec<Sample>,
    /// The outputs that a machine has given, as they are shown, in order of code points.
    pub outputs: Vec<String>,
    /// What the learner keeps.
    pub structure: StructureKind,
    /// Whether that is `forest`.
    pub trees: bool,
    /// Whether the target has binders; for one that is not shown, whether the table has.
    pub binders: bool,
    /// The learner's pseudo-code.
    pub pseudocode: Vec<Line>,
    /// The cost of the whole run.
    pub counts: Counts,
    /// From how many of its first steps a person could go on as the learner.
    pub playable: u32,
    /// The given word at which the run stops, or that is left over.
    pub unused: Option<UnusedWord>,
    /// Whether the teacher answers `P`.
    pub prefixes: bool,
    /// Whether tests stand in for equivalence queries.
    pub tested: bool,
    /// The target's size, unless it is unknown or hidden.
    pub target: Option<TargetShape>,
}

/// The size of a minimal automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TargetShape {
    /// Its states, dead ones included.
    pub states: u32,
    /// The depth of its language.
    pub depth: Depth,
}

/// An automaton ready for layout.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Picture {
    /// Its states and arrows.
    pub view: Drawing,
    /// The same for Graphviz.
    pub dot: String,
}

/// Discrimination trees ready for layout.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TreePicture {
    /// Their nodes.
    pub view: ForestView,
    /// The places of an observation tree's nodes, which need no Graphviz.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layout: Option<Layout>,
    /// The same for Graphviz.
    pub dot: String,
}
