//! Counterexamples that someone chose beforehand.

use super::{Cache, Interruption, Refuter};
use crate::automaton::Automaton;
use crate::word::{Symbol, Word};

/// Why a given word was not used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GivenFault {
    /// It is not balanced or, for a machine, not legal. The run stops.
    Illegal,
    /// Its hypothesis is wrong, but not on this word. The run stops.
    NotRefuting,
    /// Its hypothesis is right, and is accepted.
    LeftOver,
}

/// Gives some words in order, and then leaves the hypotheses to another refuter.
pub struct Given<'a> {
    words: &'a [Word],
    next: &'a mut dyn Refuter,
    used: usize,
    fault: Option<GivenFault>,
}

impl<'a> Given<'a> {
    /// With no words, this is just `next`.
    pub fn new(words: &'a [Word], next: &'a mut dyn Refuter) -> Self {
        Self {
            words,
            next,
            used: 0,
            fault: None,
        }
    }

    /// The index of the word that could not be used, and why.
    pub fn fault(&self) -> Option<(usize, GivenFault)> {
        Some((self.used, self.fault?))
    }
}

impl Refuter for Given<'_> {
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        cache: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption> {
        let Some(word) = self.words.get(self.used) else {
            return self.next.refute(hypothesis, cache);
        };
        let fault = if !hypothesis.can_be_refuted_by(word) {
            GivenFault::Illegal
        } else if self.is_wrong_on(hypothesis, word, cache)? {
            self.used += 1;
            return Ok(Some(word.clone()));
        } else if self.next.refute(hypothesis, cache)?.is_some() {
            GivenFault::NotRefuting
        } else {
            self.fault = Some(GivenFault::LeftOver);
            return Ok(None);
        };
        self.fault = Some(fault);
        Err(Interruption::Stopped)
    }

    fn is_wrong_on(
        &mut self,
        hypothesis: &Automaton,
        word: &[Symbol],
        cache: &mut Cache<'_>,
    ) -> Result<bool, Interruption> {
        self.next.is_wrong_on(hypothesis, word, cache)
    }

    fn gives_shortest(&self) -> bool {
        self.words.is_empty() && self.next.gives_shortest()
    }

    fn runs_tests(&self) -> bool {
        self.next.runs_tests()
    }
}
