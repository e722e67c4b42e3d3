//! From the text that a person gives to Σ and an automaton.

use super::{Known, Reading};
use crate::automaton::compile;
use crate::problem::{Field, Problem, Remark};
use crate::syntax::{self, Expr, Options};
use crate::word::Alphabet;

/// Where a target comes from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Source<'a> {
    /// An expression, as typed.
    pub text: &'a str,
    /// Letters to add to Σ, as typed.
    pub letters: &'a str,
    /// Whether each run of letters is one symbol.
    pub words: bool,
}

impl Source<'_> {
    /// Parses the text and builds nothing, so it is quick enough for every keystroke.
    pub fn read(self) -> Result<Reading, Problem> {
        let parsed = self.parse(Field::Expression)?;
        Ok(parsed.reading(&self.alphabet(&[&parsed])?))
    }

    /// Builds the minimal automaton.
    pub fn build(self) -> Result<Known, Problem> {
        let parsed = self.parse(Field::Expression)?;
        parsed.build(self.alphabet(&[&parsed])?)
    }

    /// `field` is the input that errors and notes point into.
    pub(super) fn parse(self, field: Field) -> Result<Parsed, Problem> {
        let Self { text, words, .. } = self;
        let parsed = syntax::parse(text, Options { words })
            .map_err(|error| Problem::syntax(&error, field, text))?;
        let remark = |n: syntax::Note| Remark::new(n.message, field, text, n.span, n.mend);
        Ok(Parsed {
            expr: parsed.expr,
            notes: parsed.notes.into_iter().map(remark).collect(),
        })
    }

    /// Σ: the letters of the texts, and those that the user added.
    pub(super) fn alphabet(self, texts: &[&Parsed]) -> Result<Alphabet, Problem> {
        let added = syntax::parse_letters(self.letters)
            .map_err(|error| Problem::syntax(&error, Field::Alphabet, self.letters))?;
        let written = texts.iter().flat_map(|parsed| parsed.expr.letters());
        let mut alphabet = Alphabet::new(written.chain(added.iter().map(String::as_str)))?;
        // Without an expression, a person may bring in names at any time.
        alphabet.has_names = texts.is_empty() || texts.iter().any(|parsed| parsed.expr.theta() > 0);
        Ok(alphabet)
    }
}

/// A source's text, parsed, with the notes on it.
pub(super) struct Parsed {
    expr: Expr,
    notes: Vec<Remark>,
}

impl Parsed {
    fn reading(&self, alphabet: &Alphabet) -> Reading {
        Reading {
            tokens: syntax::expr_tokens(&self.expr),
            canonical: syntax::canonical(&self.expr),
            theta: self.expr.theta(),
            notes: self.notes.clone(),
            ..Reading::of_letters(alphabet)
        }
    }

    /// The alphabet must hold the text's own letters.
    pub fn build(&self, alphabet: Alphabet) -> Result<Known, Problem> {
        Ok(Known {
            reading: self.reading(&alphabet),
            automaton: compile(&self.expr, &alphabet)?.into(),
            alphabet,
        })
    }
}
