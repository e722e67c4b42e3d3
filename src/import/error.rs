//! Why a file cannot be read, and where.

use std::fmt;

use crate::automaton::BuildError;
use crate::limit::Limit;
use crate::syntax::Span;

/// A file that cannot be read. It displays as the line, the cause and what to do.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct Error {
    cause: Box<Cause>,
    span: Option<Span>,
    line: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cause {
    #[error("This DOT file needs {0} here.")]
    Expected(&'static str),
    #[error("This {0} is never closed.")]
    Unclosed(&'static str),
    #[error("This graph is undirected. An automaton is a digraph, whose edges are written ->.")]
    Undirected,
    #[error("More follows the graph's closing brace. A file holds one automaton.")]
    SecondGraph,
    #[error("The file has no states.")]
    NoStates,
    #[error("This is {0}. Only finite automata and Moore and Mealy machines can be learned.")]
    OtherMachine(&'static str),
    #[error(
        "The label {0} is an expression, and an edge reads only letters. Give each letter an edge of its own, or part letters with commas. {1}"
    )]
    ExpressionOnEdge(String, &'static str),
    #[error(
        "This edge has no output, and the others do. In a Mealy machine every edge reads input / output."
    )]
    EdgeWithoutOutput,
    #[error(
        "The state {0} has no output, and the others do. In a Moore machine every state is labelled name|output."
    )]
    StateWithoutOutput(String),
    #[error("This transition reads nothing. A machine with outputs has no ε-moves.")]
    EpsilonInMachine,
    #[error("{0} is a second initial state. A machine with outputs has one.")]
    SecondInitial(String),
    #[error(
        "No state is initial. In JFLAP, right-click a state and choose Initial; in the file, that is <initial/>."
    )]
    NoInitial,
    #[error("This names the state {0}, which is missing from the file.")]
    MissingState(String),
    #[error("Two states have the id {0}.")]
    SameId(String),
    #[error("This <{0}> has no {1}.")]
    MissingPart(&'static str, &'static str),
    #[error("This is not well-formed XML: {0}.")]
    Xml(String),
    #[error("The file has a DOCTYPE, whose entities are never expanded. Remove it.")]
    Doctype,
    #[error("This XML is not from JFLAP: it starts with <{0}>, where JFLAP has <structure>.")]
    OtherXml(String),
    #[error("This file is in the format of JFLAP 8. Draw or save it in JFLAP 7.")]
    Jflap8,
    #[error("The JFLAP type {0} cannot be read. The types that can are fa, re, mealy and moore.")]
    JflapType(String),
    #[error("This expression cannot be read. {0}")]
    Expression(String),
    #[error("{0}")]
    LargeExpression(String),
    #[error("This is not the JSON that nlstar writes: {0}.")]
    Json(String),
    #[error("This JSON has version {0}, and only version 1 can be read. Use a newer release.")]
    Version(u64),
    #[error("This is no automaton: {0}.")]
    Build(BuildError),
    #[error("Too large: {0}.")]
    Limit(Limit),
}

impl Cause {
    pub(super) fn at(self, span: Span) -> Error {
        Error {
            span: Some(span),
            ..self.nowhere()
        }
    }

    pub(super) fn nowhere(self) -> Error {
        Error {
            cause: Box::new(self),
            span: None,
            line: None,
        }
    }
}

impl From<BuildError> for Error {
    fn from(error: BuildError) -> Self {
        match error {
            BuildError::Limit(limit) => limit.into(),
            other => Cause::Build(other).nowhere(),
        }
    }
}

impl Error {
    /// The offending characters, if the fault has a place.
    pub fn span(&self) -> Option<Span> {
        self.span
    }

    /// Whether the file is past a limit, rather than wrong.
    pub fn is_limit(&self) -> bool {
        matches!(*self.cause, Cause::Limit(_) | Cause::LargeExpression(_))
    }

    /// Counts the lines before the fault, whichever way they end.
    pub(super) fn in_text(mut self, text: &str) -> Self {
        self.line = self.span.map(|span| {
            let before = &text[..span.start];
            1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count()
        });
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.line {
            Some(line) => write!(out, "Line {line}: {}", self.cause),
            None => self.cause.fmt(out),
        }
    }
}
