//! What a run has cost, and where each answer came from.

use serde::Serialize;

use super::memory::Time;

/// The cost of a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Counts {
    /// Distinct words put to the teacher.
    pub membership: u32,
    /// Hypotheses put to the teacher, the last included.
    pub equivalence: u32,
    /// The symbols in those words.
    pub symbols: u64,
    /// Times that deduction answered in the teacher's place.
    pub deduced: u32,
    /// Distinct words run only to test a hypothesis.
    pub tests: u32,
    /// The symbols in them.
    pub test_symbols: u64,
    /// In a report of progress, the tests that the complete suite in hand has yet to try.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "is_zero")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub planned: u32,
}

fn is_zero(count: &u32) -> bool {
    *count == 0
}

impl Counts {
    pub(super) fn time(self) -> Time {
        self.membership + self.equivalence + self.tests
    }
}

/// Where an answer came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// A new query.
    Asked,
    /// An earlier query about the same word or, of a machine, about a longer one.
    Repeated,
    /// Other replies.
    Deduced,
}
