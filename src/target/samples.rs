//! The first words of a language and of its complement.

use serde::Serialize;

use crate::automaton::Automaton;
use crate::limit::{self, Limit};
use crate::syntax::{self, Token};
use crate::trace::abridge;
use crate::word::{Alphabet, Symbol};

/// How many words are offered on each side of a language.
const SAMPLES: usize = 6;

/// A word to show and to try.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Sample {
    /// For display.
    pub tokens: Vec<Token>,
    /// For typing back in.
    pub typed: String,
}

/// The first words of a language and of its complement.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Samples {
    /// Accepted words.
    pub inside: Vec<Sample>,
    /// Rejected balanced words.
    pub outside: Vec<Sample>,
}

impl Sample {
    pub(crate) fn new(word: &[Symbol], alphabet: &Alphabet) -> Self {
        Self {
            tokens: abridge(syntax::word_tokens(word, alphabet)),
            typed: syntax::word_ascii(word, alphabet),
        }
    }
}

impl Samples {
    /// The first few words that an acceptor accepts and rejects. A machine has neither.
    pub fn new(automaton: &Automaton, alphabet: &Alphabet) -> Result<Self, Limit> {
        if automaton.kind().is_machine() {
            return Ok(Self::default());
        }
        let first = |automaton: &Automaton| -> Vec<Sample> {
            let words = automaton.first_words(0, SAMPLES);
            words
                .iter()
                .map(|word| Sample::new(word, alphabet))
                .collect()
        };
        let mut outside = first(&automaton.complement(automaton.bound())?);
        if outside.is_empty() && alphabet.has_names && automaton.bound() < limit::BINDERS {
            outside = first(&automaton.complement(automaton.bound() + 1)?);
        }
        Ok(Self {
            inside: first(automaton),
            outside,
        })
    }
}
