//! From the text that a person gives to Σ and an automaton.

use std::borrow::Cow;

use super::{FileReading, Known, Reading};
use crate::automaton::compile;
use crate::import::{Content, FileFormat};
use crate::problem::{Field, Problem, Remark};
use crate::syntax::{self, Note, Options};
use crate::word::{Alphabet, Depth, Kind};

/// Where a target comes from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Source<'a> {
    /// An expression as typed, or the text of an automaton file.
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
        let alphabet = self.alphabet(&[&parsed])?;
        Ok(parsed.reading(&*parsed.over(&alphabet)?, &alphabet))
    }

    /// Builds the minimal automaton.
    pub fn build(self) -> Result<Known, Problem> {
        let parsed = self.parse(Field::Expression)?;
        parsed.build(self.alphabet(&[&parsed])?)
    }

    /// `field` is the input that errors and notes point into.
    pub(super) fn parse(self, field: Field) -> Result<Parsed, Problem> {
        let Self { text, words, .. } = self;
        let options = Options { words };
        let remarks = |notes: Vec<Note>| {
            notes
                .into_iter()
                .map(|note| Remark::note(note, field, text))
        };
        if let Some(format) = FileFormat::of(text) {
            let file = format.read(text, options);
            let file = file.map_err(|error| Problem::file(&error, field, text))?;
            return Ok(Parsed {
                format: Some(format),
                content: file.content,
                letters: Vec::new(),
                wildcards: None,
                notes: remarks(file.notes).collect(),
            });
        }
        let parsed = syntax::parse(text, options);
        let parsed = parsed.map_err(|error| Problem::syntax(&error, field, text))?;
        Ok(Parsed {
            format: None,
            content: Content::Expression(parsed.expr),
            letters: parsed.letters,
            wildcards: parsed.has_wildcards.then(|| (text.into(), options, field)),
            notes: remarks(parsed.notes).collect(),
        })
    }

    /// Σ: the letters of the texts, and those that the user added.
    pub(super) fn alphabet(self, texts: &[&Parsed]) -> Result<Alphabet, Problem> {
        let added = syntax::parse_letters(self.letters)
            .map_err(|error| Problem::syntax(&error, Field::Alphabet, self.letters))?;
        let written = texts.iter().flat_map(|parsed| parsed.letters());
        let mut alphabet = Alphabet::new(written.chain(added.iter().map(String::as_str)))?;
        alphabet.has_names = texts.iter().any(|parsed| parsed.theta() > 0);
        Ok(alphabet)
    }
}

/// A source's text, parsed, with the notes on it.
pub(super) struct Parsed {
    format: Option<FileFormat>,
    content: Content,
    /// Letters of Σ that the content may lack.
    letters: Vec<String>,
    /// How to read the text again once Σ is known, if it has wildcards.
    wildcards: Option<(String, Options, Field)>,
    notes: Vec<Remark>,
}

impl Parsed {
    pub fn kind(&self) -> Kind {
        match &self.content {
            Content::Diagram(diagram) => diagram.kind(),
            _ => Kind::Acceptor,
        }
    }

    fn letters(&self) -> Vec<&str> {
        let mut letters = match &self.content {
            Content::Expression(expr) => expr.letters(),
            Content::Diagram(diagram) => diagram.letters().collect(),
        };
        letters.extend(self.letters.iter().map(String::as_str));
        letters
    }

    /// The content, with any wildcards ranging over an alphabet.
    fn over(&self, alphabet: &Alphabet) -> Result<Cow<'_, Content>, Problem> {
        let Some((text, options, field)) = &self.wildcards else {
            return Ok(Cow::Borrowed(&self.content));
        };
        syntax::parse_over(text, *options, alphabet.letters())
            .map(|parsed| Cow::Owned(Content::Expression(parsed.expr)))
            .map_err(|error| Problem::syntax(&error, *field, text))
    }

    fn theta(&self) -> Depth {
        match &self.content {
            Content::Expression(expr) => expr.theta(),
            Content::Diagram(diagram) => diagram.bound(),
        }
    }

    fn reading(&self, content: &Content, alphabet: &Alphabet) -> Reading {
        let mut reading = Reading {
            kind: self.kind(),
            theta: self.theta(),
            notes: self.notes.clone(),
            file: (self.format).map(|format| FileReading::new(format, content)),
            ..Reading::of_letters(alphabet)
        };
        if let Content::Expression(expr) = content {
            reading.tokens = syntax::expr_tokens(expr);
            reading.canonical = syntax::canonical(expr);
        }
        reading
    }

    /// For an expression, the alphabet must hold its own letters.
    pub fn build(&self, alphabet: Alphabet) -> Result<Known, Problem> {
        let content = self.over(&alphabet)?;
        let mut reading = self.reading(&content, &alphabet);
        let automaton = match &*content {
            Content::Expression(expr) => compile(expr, &alphabet)?,
            Content::Diagram(diagram) => {
                let compiled = diagram.compile(&alphabet)?;
                reading.file = reading.file.map(|file| file.compiled(&compiled));
                compiled.automaton
            }
        };
        Ok(Known {
            reading,
            automaton: automaton.into(),
            alphabet,
        })
    }
}
