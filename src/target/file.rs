//! A file's text, and what was read from it.

use std::fmt;

use serde::Serialize;

use crate::import::{self, Compiled, Content, EncodingError, FileFormat};
use crate::limit;
use crate::problem::Problem;

/// The text of a file, however an editor saved it. `name` is what an error calls the file.
pub fn decode_file(bytes: &[u8], name: &str) -> Result<String, Problem> {
    import::decode(bytes).map_err(|error| match error {
        EncodingError::Limit(limit) => limit.into(),
        EncodingError::Unknown(cause) => Problem::new(format!(
            "The encoding of {name} cannot be told: {cause}. Save it as UTF-8."
        )),
    })
}

/// What a file held, and what it took to make that a target.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FileReading {
    /// `DOT`, `JFLAP` or `JSON`.
    pub format: String,
    /// Such as `an acceptor with 4 states and 2 letters`.
    pub content: String,
    /// Such as `determinised to 7 states`. Empty until the automaton is built.
    pub work: String,
}

impl FileReading {
    pub(super) fn new(format: FileFormat, content: &Content) -> Self {
        let content = match content {
            Content::Expression(_) => "an expression".into(),
            Content::Diagram(diagram) => {
                let (kind, states) = (diagram.kind(), counted(diagram.size(), "state"));
                let letter = if kind.is_machine() { "input" } else { "letter" };
                let letters = counted(diagram.letters().count(), letter);
                format!("{} with {states} and {letters}", kind.noun())
            }
        };
        Self {
            format: format.name().into(),
            content,
            work: String::new(),
        }
    }

    pub(super) fn compiled(self, compiled: &Compiled) -> Self {
        let states = counted(compiled.automaton.states().len(), "state");
        let work = match (compiled.determinised, compiled.minimised) {
            (true, true) => format!("determinised and minimised to {states}"),
            (true, false) => format!("determinised to {states}"),
            (false, true) => format!("minimised to {states}"),
            (false, false) if compiled.completed => format!("completed to {states}"),
            (false, false) => "already minimal".into(),
        };
        Self { work, ..self }
    }
}

impl fmt::Display for FileReading {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let comma = if self.work.is_empty() { "" } else { ", " };
        write!(
            out,
            "{} in {}{comma}{}",
            self.content, self.format, self.work
        )
    }
}

fn counted(number: usize, noun: &str) -> String {
    let digits = limit::grouped(number as u32);
    format!("{digits} {noun}{}", if number == 1 { "" } else { "s" })
}
