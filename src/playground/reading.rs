//! From what was typed to an expression and its alphabet, or to a problem that names the cause.

use serde::Serialize;

use super::Settings;
use crate::limit::Limit;
use crate::syntax::{self, Expr, Options, Span, Token};
use crate::word::{Alphabet, Depth, Symbol};

/// Why something could not be done.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[error("{}", .remark.message)]
pub struct Problem {
    /// Whether a limit was passed; otherwise the input is at fault.
    pub limit: bool,
    /// The cause, its place and its mend.
    pub remark: Box<Remark>,
}

/// An error or a note about something typed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Remark {
    /// A sentence or two.
    pub message: String,
    /// The characters meant, if any.
    pub place: Option<Place>,
    /// A mend for one click.
    pub mend: Option<Mend>,
}

/// Some characters of an input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Place {
    /// The input.
    pub field: Field,
    /// Its text before the characters meant. Text, unlike an offset, needs no unit.
    pub before: String,
    /// The characters meant; empty for something missing.
    pub marked: String,
    /// Its text after them.
    pub after: String,
}

/// The things that people type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Field {
    /// The target expression.
    Expression,
    /// The extra letters.
    Alphabet,
    /// A word.
    Word,
    /// An expression to compare with the target.
    Versus,
}

/// A replacement for the input that a [`Remark`] is about.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Mend {
    /// The button's text.
    pub label: String,
    /// The whole new input.
    pub text: String,
    /// The new setting of words mode.
    pub words: bool,
}

/// How an expression was understood.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Reading {
    /// The canonical form, for the "reads as" line. Empty when a person teaches without one.
    pub tokens: Vec<Token>,
    /// The canonical form in ASCII.
    pub canonical: String,
    /// Σ, one token per letter.
    pub letters: Vec<Token>,
    /// θ, the nesting as written. The language's depth may be less.
    pub theta: Depth,
    /// Readings that may surprise.
    pub notes: Vec<Remark>,
}

impl Problem {
    /// A fault of the input that has no particular place.
    pub(super) fn new(message: impl Into<String>) -> Self {
        let remark = Remark {
            message: message.into(),
            place: None,
            mend: None,
        };
        Self {
            limit: false,
            remark: Box::new(remark),
        }
    }

    /// A refusal of work that is too large.
    pub(super) fn refusal(cause: impl ToString) -> Self {
        Self {
            limit: true,
            ..Self::new(format!("Too large: {}.", cause.to_string()))
        }
    }

    pub(super) fn syntax(error: &syntax::Error, field: Field, text: &str) -> Self {
        let remark = Remark::new(error.to_string(), field, text, error.span(), error.mend());
        Self {
            limit: error.is_limit(),
            remark: Box::new(remark),
        }
    }
}

impl From<Limit> for Problem {
    fn from(limit: Limit) -> Self {
        Self::refusal(limit)
    }
}

impl Remark {
    fn new(
        message: String,
        field: Field,
        text: &str,
        span: Span,
        mend: Option<syntax::Mend>,
    ) -> Self {
        let part = |part: Option<&str>| part.unwrap_or_default().to_owned();
        Self {
            message,
            place: Some(Place {
                field,
                before: part(text.get(..span.start)),
                marked: part(text.get(span.start..span.end)),
                after: part(text.get(span.end..)),
            }),
            mend: mend.map(|syntax::Mend { label, text, words }| Mend { label, text, words }),
        }
    }
}

/// A parsed expression with the notes on it.
pub(super) struct Typed {
    pub expr: Expr,
    pub notes: Vec<Remark>,
}

impl Typed {
    pub fn read(text: &str, field: Field, settings: &Settings) -> Result<Self, Problem> {
        let parsed = syntax::parse(text, settings.syntax())
            .map_err(|error| Problem::syntax(&error, field, text))?;
        let remark = |n: syntax::Note| Remark::new(n.message, field, text, n.span, n.mend);
        Ok(Self {
            expr: parsed.expr,
            notes: parsed.notes.into_iter().map(remark).collect(),
        })
    }

    pub fn reading(&self, alphabet: &Alphabet) -> Reading {
        Reading {
            tokens: syntax::expr_tokens(&self.expr),
            canonical: syntax::canonical(&self.expr),
            theta: self.expr.theta(),
            notes: self.notes.clone(),
            ..Reading::of_letters(alphabet)
        }
    }
}

impl Reading {
    pub(super) fn of_letters(alphabet: &Alphabet) -> Self {
        let letters = (0..alphabet.letters().len() as u16).map(Symbol::Letter);
        Self {
            tokens: Vec::new(),
            canonical: String::new(),
            letters: (letters.flat_map(|letter| syntax::suffix_tokens(&[letter], alphabet)))
                .collect(),
            theta: 0,
            notes: Vec::new(),
        }
    }
}

impl Settings {
    pub(super) fn syntax(&self) -> Options {
        Options { words: self.words }
    }

    /// Σ: the letters of the expressions, and those that the user added.
    pub(super) fn letters(&self, expressions: &[&Typed]) -> Result<Alphabet, Problem> {
        let added = syntax::parse_letters(&self.alphabet)
            .map_err(|error| Problem::syntax(&error, Field::Alphabet, &self.alphabet))?;
        let written = expressions.iter().flat_map(|typed| typed.expr.letters());
        let mut alphabet = Alphabet::new(written.chain(added.iter().map(String::as_str)))?;
        // Without an expression, a person may bring in names at any time.
        alphabet.has_names =
            expressions.is_empty() || expressions.iter().any(|typed| typed.expr.theta() > 0);
        Ok(alphabet)
    }

    /// The target as parsed, which only a teaching person may do without, and Σ.
    pub(super) fn parse(&self) -> Result<(Option<Typed>, Alphabet), Problem> {
        if self.mode == super::Mode::Teacher && self.expression.trim().is_empty() {
            return Ok((None, self.letters(&[])?));
        }
        let typed = Typed::read(&self.expression, Field::Expression, self)?;
        let alphabet = self.letters(&[&typed])?;
        Ok((Some(typed), alphabet))
    }

    /// Parses the expression and builds nothing, so it is quick enough for every keystroke.
    /// Of a hidden target it tells only the letters.
    pub fn read(&self) -> Result<Reading, Problem> {
        let (typed, alphabet) = self.parse()?;
        let typed = typed.filter(|_| self.mode != super::Mode::Learner);
        Ok(typed.map_or_else(|| Reading::of_letters(&alphabet), |t| t.reading(&alphabet)))
    }
}
