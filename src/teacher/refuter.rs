//! Who answers equivalence queries.

use super::{Cache, Interruption};
use crate::automaton::Automaton;
use crate::word::{Symbol, Word};

/// The half of a teacher that judges hypotheses: a strategy, given words, tests or a person.
pub trait Refuter {
    /// Accepts a hypothesis with `None`, or gives a word on which it is wrong. For an acceptor
    /// that word is balanced; for a machine it is legal, and any of its outputs may be the wrong one.
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        cache: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption>;

    /// Whether this word would do as a counterexample. One who knows the target needs no test.
    fn is_wrong_on(
        &mut self,
        hypothesis: &Automaton,
        word: &[Symbol],
        cache: &mut Cache<'_>,
    ) -> Result<bool, Interruption> {
        Ok(cache.test(hypothesis, word)?.is_some())
    }

    /// Whether each counterexample is the first there is: shortest, then first in symbol order.
    fn gives_shortest(&self) -> bool {
        false
    }

    /// Whether it asks through the cache, which must then remember every word.
    fn runs_tests(&self) -> bool {
        false
    }
}
