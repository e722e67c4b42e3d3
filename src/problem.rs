//! Errors and notes for a person: the cause, the characters meant, and a mend.

use serde::Serialize;

use crate::import;
use crate::limit::Limit;
use crate::syntax::{self, Span};
use crate::teacher::Interruption;

/// Why something could not be done.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[error("{}", .remark.message)]
pub struct Problem {
    /// Whether a limit was passed; otherwise the input is at fault.
    pub limit: bool,
    /// Whether the system under learning is at fault.
    #[serde(skip)]
    pub failure: bool,
    /// The cause, its place and its mend.
    pub remark: Box<Remark>,
}

/// An error or a note about something typed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
    /// A target in JavaScript.
    Js,
}

/// A replacement for the input that a [`Remark`] is about.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Mend {
    /// The button's text.
    pub label: String,
    /// The whole new input.
    pub text: String,
    /// The new setting of words mode.
    pub words: bool,
}

impl Problem {
    /// A fault of the input that has no particular place.
    pub(crate) fn new(message: impl Into<String>) -> Self {
        let remark = Remark {
            message: message.into(),
            place: None,
            mend: None,
        };
        Self {
            limit: false,
            failure: false,
            remark: Box::new(remark),
        }
    }

    /// A fault of the system under learning.
    pub(crate) fn failure(message: String) -> Self {
        Self {
            failure: true,
            ..Self::new(message)
        }
    }

    /// A refusal of work that is too large.
    pub(crate) fn refusal(cause: impl ToString) -> Self {
        Self {
            limit: true,
            ..Self::new(format!("Too large: {}.", cause.to_string()))
        }
    }

    pub(crate) fn file(error: &import::Error, field: Field, text: &str) -> Self {
        let mut problem = Self::from(error.clone());
        if let Some(span) = error.span() {
            *problem.remark = Remark::new(error.to_string(), field, text, span, None);
        }
        problem
    }

    pub(crate) fn syntax(error: &syntax::Error, field: Field, text: &str) -> Self {
        let remark = Remark::new(error.to_string(), field, text, error.span(), error.mend());
        Self {
            limit: error.is_limit(),
            failure: false,
            remark: Box::new(remark),
        }
    }
}

impl From<import::Error> for Problem {
    fn from(error: import::Error) -> Self {
        Self {
            limit: error.is_limit(),
            ..Self::new(error.to_string())
        }
    }
}

impl From<Limit> for Problem {
    fn from(limit: Limit) -> Self {
        Self::refusal(limit)
    }
}

impl From<Interruption> for Problem {
    fn from(interruption: Interruption) -> Self {
        match interruption {
            Interruption::Limit(limit) => limit.into(),
            other => Self::failure(format!("The run ended early: {other}.")),
        }
    }
}

impl Remark {
    /// A note without characters of its own is about the whole text.
    pub(crate) fn note(note: syntax::Note, field: Field, text: &str) -> Self {
        let mut remark = Self::new(note.message, field, text, note.span, note.mend);
        remark.place.take_if(|place| place.marked.is_empty());
        remark
    }

    pub(crate) fn new(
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
