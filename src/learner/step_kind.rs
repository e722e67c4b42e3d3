//! The kinds of step: events without their particulars.

use serde::Serialize;

use super::Event;

/// The kinds of step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum StepKind {
    /// The first table or tree.
    Start,
    /// A row is alike to no row of S.
    NotClosed,
    /// That row moves into S.
    Promote,
    /// Two alike rows of S differ after a symbol.
    NotConsistent,
    /// A column is added.
    AddColumn,
    /// The learner submits a hypothesis.
    Conjecture,
    /// The teacher refutes it.
    Counterexample,
    /// The counterexample's prefixes join S.
    AddPrefixes,
    /// The counterexample's suffixes join E.
    AddSuffixes,
    /// The bound n grows.
    Deepen,
    /// A word whose answer is known refutes the next hypothesis too.
    Reuse,
    /// One probe of the binary search.
    Probe,
    /// The binary search ends on a wrong transition.
    Breakpoint,
    /// A leaf of a tree is split.
    Split,
    /// Transitions are sifted through the trees.
    Sift,
    /// A short, final discriminator replaces a temporary one.
    Finalise,
    /// Transitions are taken for dead without asking.
    Presume,
    /// A frontier node is asked about for the first time.
    Extend,
    /// A frontier node is asked about with a witness that parts its candidates.
    Separate,
    /// A candidate is run on an ending that several frontier nodes have.
    Compare,
    /// A frontier node is apart from the whole basis.
    Isolated,
    /// The counterexample joins the observation tree.
    Observe,
    /// The observation tree refutes the hypothesis before the teacher is asked.
    Conflict,
    /// A person asks for cells.
    Fill,
    /// The learner waits for a person's answer.
    Waiting,
    /// The teacher accepts.
    Accepted,
}

impl From<Event> for StepKind {
    fn from(event: Event) -> Self {
        match event {
            Event::Start => Self::Start,
            Event::NotClosed(_) => Self::NotClosed,
            Event::Promote(_) => Self::Promote,
            Event::NotConsistent(_) => Self::NotConsistent,
            Event::AddColumn(_) => Self::AddColumn,
            Event::Conjecture => Self::Conjecture,
            Event::Counterexample(_) => Self::Counterexample,
            Event::AddPrefixes(_) => Self::AddPrefixes,
            Event::AddSuffixes(_) => Self::AddSuffixes,
            Event::Deepen => Self::Deepen,
            Event::Reuse(_) | Event::Mismatch(_) => Self::Reuse,
            Event::Probe(..) => Self::Probe,
            Event::Breakpoint(..) => Self::Breakpoint,
            Event::Split(..) => Self::Split,
            Event::Sift(_) => Self::Sift,
            Event::Finalise(..) => Self::Finalise,
            Event::Presume(_) => Self::Presume,
            Event::Extend(..) => Self::Extend,
            Event::Separate(..) => Self::Separate,
            Event::Compare(..) => Self::Compare,
            Event::Isolated(_) => Self::Isolated,
            Event::Observe(_) => Self::Observe,
            Event::Conflict(..) => Self::Conflict,
            Event::Fill(_) => Self::Fill,
            Event::Waiting => Self::Waiting,
            Event::Accepted => Self::Accepted,
        }
    }
}
