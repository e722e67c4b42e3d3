//! What it means that a hypothesis passed its tests.

use std::fmt::{self, Display};

use serde::Serialize;

use super::TestMethod;
use crate::limit::grouped;
use crate::word::Depth;

/// What the tests of an accepted hypothesis guarantee, and what they only tried. It displays as
/// two sentences that say so.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Assurance {
    /// How the tests were made.
    pub method: TestMethod,
    /// The most binders that a test opened at once. Nothing is known of deeper words.
    pub depth: Depth,
    /// The hypothesis is right on all words within `depth`, unless the system's minimal automaton
    /// for those words has more states than this. Dead states count, one for each depth. Random
    /// words alone guarantee nothing.
    pub guaranteed_states: Option<u32>,
    /// The tests of the complete suite.
    pub suite: u32,
    /// The random words.
    pub random: u32,
    /// The words of either sort that had to be run. Earlier answers settled the others.
    pub run: u32,
}

impl Assurance {
    /// What was tried: `the Wp suite of 96 words and 1,200 random words`.
    pub(crate) fn tried(&self) -> String {
        let suite = (self.method.suite()).map(|name| {
            let words = if self.suite == 1 { "word" } else { "words" };
            format!("the {name} suite of {} {words}", grouped(self.suite))
        });
        let random = (self.random > 0).then(|| format!("{} random words", grouped(self.random)));
        Vec::from_iter(suite.into_iter().chain(random)).join(" and ")
    }

    /// What was tried, and what follows.
    pub(crate) fn summary(&self, has_binders: bool) -> String {
        format!(
            "It passed {}. {}",
            self.tried(),
            self.guarantee(has_binders)
        )
    }

    /// What follows, as a sentence about the hypothesis. It speaks of binders if the tests or the target have some.
    pub(crate) fn guarantee(&self, has_binders: bool) -> String {
        let Some(states) = self.guaranteed_states else {
            return "That is evidence, and no guarantee.".into();
        };
        let states = format!(
            "{} state{}",
            grouped(states),
            if states == 1 { "" } else { "s" }
        );
        match self.depth {
            0 if has_binders => format!(
                "So it is right on words without binders, unless the system needs more than {states} for those."
            ),
            0 => format!("So it is right, unless the system has more than {states}."),
            depth => format!(
                "So it is right up to depth {depth}, unless the system needs more than {states} for that depth."
            ),
        }
    }
}

impl Display for Assurance {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.summary(false))
    }
}
