//! Automaton files: DOT, JFLAP and the product's own JSON.
//!
//! Each reader makes a [`Diagram`], which is checked and turned into an automaton in one place.

mod build;
mod check;
mod diagram;
mod dot;
mod encoding;
mod error;
mod jflap;
mod json;
#[cfg(test)]
mod tests;

pub use build::Compiled;
pub use diagram::{Diagram, Input};
pub use dot::{escape as dot_escape, is_plain_output, spell_letter};
pub use encoding::{EncodingError, decode};
pub use error::Error;

pub use crate::limit::FILE_BYTES;

use crate::limit::Limit;
use crate::syntax::{self, Expr, Note, Options, Span};
use error::Cause;

const FENCE: &str = "```";

/// A format of automaton files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileFormat {
    /// Graphviz's language.
    Dot,
    /// JFLAP's XML.
    Jflap,
    /// What `--format json` writes.
    Json,
}

/// What a file holds, and any doubts about the reading.
#[derive(Clone, Debug)]
pub struct File {
    /// The automaton or the expression.
    pub content: Content,
    /// Readings that may not be what was meant.
    pub notes: Vec<Note>,
}

/// What a file can hold.
#[derive(Clone, Debug)]
pub enum Content {
    /// States and arrows.
    Diagram(Diagram),
    /// A regular expression, as JFLAP saves one.
    Expression(Expr),
}

impl FileFormat {
    /// Its usual name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dot => "DOT",
            Self::Jflap => "JFLAP",
            Self::Json => "JSON",
        }
    }

    /// The format that a text starts like. Whatever reads as an expression is one: `<structure>`
    /// is a binder.
    pub fn of(text: &str) -> Option<Self> {
        let start = &text[start_of(text)..];
        let format = if jflap::is_xml(start) {
            Self::Jflap
        } else if json::is_json(start) {
            Self::Json
        } else if dot::is_dot(start) {
            Self::Dot
        } else {
            return None;
        };
        let is_expression = |words| syntax::parse(text, Options { words }).is_ok();
        (!is_expression(false) && !is_expression(true)).then_some(format)
    }

    /// Reads a file of this format. It takes time in step with the text, and builds no automaton.
    pub fn read(self, text: &str, options: Options) -> Result<File, Error> {
        let read = || {
            if text.len() > FILE_BYTES {
                return Err(Limit::File.into());
            }
            let text = text.trim_end().strip_suffix(FENCE).unwrap_or(text);
            let mut file = match self {
                Self::Dot => dot::read(text),
                Self::Jflap => jflap::read(text, options),
                Self::Json => json::read(text),
            }?;
            if let Content::Diagram(diagram) = &mut file.content {
                file.notes.extend(diagram.check()?);
            }
            Ok(file)
        };
        read().map_err(|error: Error| error.in_text(text))
    }
}

/// Where a file starts, after white space, byte-order marks, comment lines, and the fence of a
/// block that was copied from Markdown.
fn start_of(text: &str) -> usize {
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches(|ch: char| ch.is_whitespace() || ch == '\u{FEFF}');
        if !rest.starts_with(FENCE) && !rest.starts_with("//") {
            return text.len() - rest.len();
        }
        rest = rest.trim_start_matches(|ch| ch != '\n' && ch != '\r');
    }
}

/// The place of the character at a byte, or of the text's end.
fn character_at(text: &str, byte: usize) -> Span {
    let start = (0..=byte.min(text.len())).rfind(|&at| text.is_char_boundary(at));
    let start = start.unwrap_or(0);
    let end = start + text[start..].chars().next().map_or(0, char::len_utf8);
    Span { start, end }
}

fn note(message: impl Into<String>, span: Span) -> Note {
    Note {
        message: message.into(),
        span,
        mend: None,
    }
}

/// As much of a file's own words as a message can quote.
fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

impl From<Limit> for Error {
    fn from(limit: Limit) -> Self {
        Cause::Limit(limit).nowhere()
    }
}
