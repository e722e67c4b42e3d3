//! An end for a run that would have none, as on a language that is not regular.

use super::{Cache, Interruption, Refuter};
use crate::automaton::Automaton;
use crate::word::Word;

/// Leaves the hypotheses to another refuter, and stops the run at the one of some number.
pub struct Until<'a> {
    /// That number. Without one, this is just `next`.
    pub last: Option<u32>,
    pub next: &'a mut dyn Refuter,
}

impl Refuter for Until<'_> {
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        cache: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption> {
        match self.last {
            Some(last) if cache.counts.equivalence >= last => Err(Interruption::Stopped),
            _ => self.next.refute(hypothesis, cache),
        }
    }

    fn runs_tests(&self) -> bool {
        self.next.runs_tests()
    }
}
