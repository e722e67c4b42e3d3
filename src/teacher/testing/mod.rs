//! Equivalence queries as tests, for a system whose automaton nobody has.
//!
//! Links replay these runs, so the order of the tests is part of the link format.

mod assurance;
mod known;
mod model;
mod plan;
mod shorten;
mod suite;
mod tester;
#[cfg(test)]
mod tests;
mod walk;

pub use self::assurance::Assurance;
pub use self::plan::{DEFAULT_EXTRA_STATES, TestMethod, Tests};
pub use self::tester::{Failure, Objection, Origin, TestRound, Tester};
use crate::word::{Symbol, Word};

/// A word to try, in three parts: an access word leads to a state of the hypothesis, a middle
/// goes on from there, and a suffix shows whether the system is where the hypothesis is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Test {
    /// All three.
    pub word: Word,
    /// The length of the access word.
    access: usize,
    /// The length of the middle.
    middle: usize,
}

impl Test {
    /// The access word, the middle and the suffix.
    pub fn parts(&self) -> [&[Symbol]; 3] {
        let (access, rest) = self.word.split_at(self.access);
        let (middle, suffix) = rest.split_at(self.middle);
        [access, middle, suffix]
    }
}
