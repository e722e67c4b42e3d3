//! What JFLAP's transitions and expressions read.

use std::collections::BTreeMap;

use crate::import::diagram::{Diagram, Input};
use crate::import::{Cause, Error, excerpt, note};
use crate::limit::{self, Limit};
use crate::syntax::{self, Expr, Mend, Note, Options, Span};

/// The readings that get a note, once a file.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Doubt {
    Comma,
    Word,
    Space,
    Range,
}

/// Reads the labels of one file.
pub struct Labels<'a> {
    text: &'a str,
    words: bool,
    /// How many letters the file has declared. A label that is one of them is that letter.
    declared: u32,
    doubts: BTreeMap<Doubt, (String, Span)>,
}

impl<'a> Labels<'a> {
    pub fn new(text: &'a str, options: Options) -> Self {
        Self {
            text,
            words: options.words,
            declared: 0,
            doubts: BTreeMap::new(),
        }
    }

    pub fn declare(&mut self, diagram: &mut Diagram, letter: &str) -> Result<(), Limit> {
        diagram.letter(letter)?;
        self.declared = diagram.letters.iter().len() as u32;
        Ok(())
    }

    /// Adds the arrows of one transition.
    pub fn add(
        &mut self,
        diagram: &mut Diagram,
        (from, to): (u32, u32),
        label: &str,
        output: u32,
        span: Span,
    ) -> Result<(), Error> {
        for choice in self.choices(diagram, label, span)? {
            let mut at = from;
            for (index, &input) in choice.iter().enumerate() {
                let mut next = to;
                if index + 1 < choice.len() {
                    next = diagram.add_state("", span)?;
                    diagram.state(next).implicit = true;
                }
                diagram.add_arrow(at, input, next, output, span)?;
                at = next;
            }
        }
        Ok(())
    }

    /// The sequences that a label lets one choose from.
    fn choices(
        &mut self,
        diagram: &mut Diagram,
        label: &str,
        span: Span,
    ) -> Result<Vec<Vec<Input>>, Error> {
        if let Some(number) = (diagram.letters.find(label)).filter(|&n| n < self.declared) {
            return Ok(vec![vec![Input::Letter(number)]]);
        }
        if !diagram.kind.is_machine() && syntax::is_expression(label) {
            let advice = "Or type the whole expression in place of the file.";
            return Err(Cause::ExpressionOnEdge(excerpt(label), advice).at(span));
        }
        let mut parts = syntax::comma_parts(label);
        if parts.len() > 1 && parts.iter().all(|part| !part.is_empty()) {
            self.doubt(Doubt::Comma, label, span);
        } else {
            parts = vec![label];
        }
        let mut choices = Vec::new();
        for part in parts {
            if choices.len() > limit::ARROWS {
                return Err(Limit::Arrows.into());
            }
            // JFLAP 7 reads `[0-9]` as any one of those characters.
            if let &[b'[', first, b'-', last, b']'] = part.as_bytes()
                && first <= last
            {
                for byte in first..=last {
                    choices.push(vec![diagram.letter(&char::from(byte).to_string())?]);
                }
            } else {
                choices.push(self.sequence(diagram, part, span)?);
            }
        }
        Ok(choices)
    }

    fn sequence(
        &mut self,
        diagram: &mut Diagram,
        part: &str,
        span: Span,
    ) -> Result<Vec<Input>, Limit> {
        if matches!(part.trim(), "λ" | "ε" | "ϵ") || part.is_empty() {
            return Ok(vec![Input::Epsilon]);
        }
        if self.words || diagram.kind.is_machine() {
            let letter = Some(part.trim()).filter(|letter| !letter.is_empty());
            return Ok(vec![diagram.letter(letter.unwrap_or(part))?]);
        }
        if part.len() > limit::CHARACTERS {
            return Err(Limit::Characters);
        }
        if syntax::looks_like_word(part.chars()) {
            self.doubt(Doubt::Word, part, span);
        } else if part.contains(' ') {
            self.doubt(Doubt::Space, part, span);
        } else if matches!(part.as_bytes(), [first, b'-', last] if first < last && first.is_ascii_alphanumeric())
        {
            self.doubt(Doubt::Range, part, span);
        }
        let letters = syntax::characters(part);
        let inputs = letters.iter().map(|letter| diagram.letter(letter));
        inputs
            .chain(letters.is_empty().then_some(Ok(Input::Epsilon)))
            .collect()
    }

    fn doubt(&mut self, doubt: Doubt, label: &str, span: Span) {
        self.doubts
            .entry(doubt)
            .or_insert_with(|| (excerpt(label), span));
    }

    pub fn notes(self) -> Vec<Note> {
        let note = |(doubt, (label, span)): (Doubt, (String, Span))| match doubt {
            Doubt::Comma => note(
                format!(
                    "{label} is read as a choice. JFLAP itself would read the comma as a letter, and needs a transition for each choice."
                ),
                span,
            ),
            Doubt::Word => Note {
                message: format!(
                    "{label} looks like a word, but is read as a sequence of letters, as JFLAP reads it. To make each label one letter, turn on words mode."
                ),
                span,
                mend: Some(Mend {
                    label: "Turn on words mode".into(),
                    text: self.text.into(),
                    words: true,
                }),
            },
            Doubt::Range => note(
                format!(
                    "{label} is read as three letters, as JFLAP reads it. A range is written [{label}]."
                ),
                span,
            ),
            Doubt::Space => note(
                format!(
                    "The space in “{label}” is read as a letter, as JFLAP reads it. For an ε-move, leave the label empty."
                ),
                span,
            ),
        };
        self.doubts.into_iter().map(note).collect()
    }
}

/// JFLAP's expressions have `+`, `*`, parentheses and `!` for ε. All other signs are letters.
pub fn expression(text: &str, options: Options) -> Result<Expr, Cause> {
    let spell = |ch: char| match ch {
        '!' => "()".into(),
        'ø' => "∅".into(),
        '+' | '*' | '(' | ')' | '∅' => ch.into(),
        '_' if options.words => ch.into(),
        // A space keeps `eps` three letters.
        'p' if !options.words => "p ".into(),
        _ if ch.is_whitespace() || ch.is_alphanumeric() => ch.into(),
        _ => syntax::quote(&String::from(ch)),
    };
    let typed: String = text.chars().map(spell).collect();
    match syntax::parse(&typed, options) {
        Ok(parsed) => Ok(parsed.expr),
        Err(error) if error.is_limit() => Err(Cause::LargeExpression(error.to_string())),
        Err(error) => Err(Cause::Expression(error.to_string())),
    }
}
