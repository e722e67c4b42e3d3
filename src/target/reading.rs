//! How a target was understood, for the person who gave it.

use serde::Serialize;

use super::FileReading;
use crate::automaton::{Automaton, read_back};
use crate::problem::{Problem, Remark};
use crate::syntax::{self, Token};
use crate::word::{Alphabet, Depth, Kind, Symbol};

/// How an expression was understood.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Reading {
    /// The canonical form, for the "reads as" line. Empty when a person teaches without one.
    pub tokens: Vec<Token>,
    /// The canonical form in ASCII.
    pub canonical: String,
    /// Σ, one token per letter.
    pub letters: Vec<Token>,
    /// What is to be learned.
    pub kind: Kind,
    /// θ, the nesting as written. The language's depth may be less.
    pub theta: Depth,
    /// Readings that may surprise.
    pub notes: Vec<Remark>,
    /// What the text held, if it is a file. An automaton has no canonical form.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<FileReading>,
}

impl Reading {
    /// The reading of a target of which only Σ is given.
    pub(super) fn of_letters(alphabet: &Alphabet) -> Self {
        let letters = (0..alphabet.letters().len() as u16).map(Symbol::Letter);
        Self {
            letters: (letters.flat_map(|letter| syntax::suffix_tokens(&[letter], alphabet)))
                .collect(),
            ..Self::default()
        }
    }

    /// The canonical form, or else what the file held.
    pub fn summary(&self) -> String {
        match &self.file {
            Some(file) if self.canonical.is_empty() => file.to_string(),
            _ => self.canonical.clone(),
        }
    }

    /// What is left of this reading while the target is hidden.
    pub(crate) fn concealed(self) -> Self {
        Self {
            letters: self.letters,
            kind: self.kind,
            ..Self::default()
        }
    }
}

/// An expression read back from an automaton.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ReadBack {
    /// For display.
    pub tokens: Vec<Token>,
    /// For typing back in.
    pub canonical: String,
}

impl ReadBack {
    /// The automaton's language as an expression.
    pub fn new(automaton: &Automaton, alphabet: &Alphabet) -> Result<Self, Problem> {
        if automaton.kind().is_machine() {
            return Err(Problem::new(format!(
                "This is {}, which has outputs and no language, so no expression describes it.",
                automaton.kind().noun()
            )));
        }
        let expr = read_back(automaton, alphabet).map_err(Problem::refusal)?;
        Ok(Self {
            tokens: syntax::expr_tokens(&expr),
            canonical: syntax::canonical(&expr),
        })
    }
}
