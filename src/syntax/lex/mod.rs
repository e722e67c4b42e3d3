//! Characters to lexemes. All the spellings of one thing become one lexeme.

mod letter;
mod repeat;

use super::Span;
use super::error::{Error, Kind};
use super::latex::{self, Command};
use super::unicode::{self, Glyph};
use crate::limit::{self, Limit};

/// One letter or digit with its subscript, which is always spelled `l_in`; or a lone `_`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unit {
    pub text: String,
    pub span: Span,
}

/// The text of neighbouring units.
pub fn spelling(units: &[Unit]) -> String {
    units.iter().map(|unit| unit.text.as_str()).collect()
}

/// The place of one or more neighbouring units.
pub fn extent(units: &[Unit]) -> Span {
    units[0].span.to(units[units.len() - 1].span)
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lexeme {
    /// Units with nothing between them. Scope and words mode decide where its symbols end.
    Run(Vec<Unit>),
    Quoted(String),
    Repeat {
        min: u32,
        max: Option<u32>,
    },
    /// An operator, bracket or constant in its plainest spelling, or any other character.
    Sign(char),
}

pub type Lexemes = Vec<(Lexeme, Span)>;

pub fn lex(text: &str) -> Result<Lexemes, Error> {
    if let Some((start, _)) = text.char_indices().nth(limit::CHARACTERS) {
        return Err(Kind::Limit(Limit::Characters).at(Span {
            start,
            end: text.len(),
        }));
    }
    let glyphs = unicode::glyphs(text);
    let mut lexer = Lexer {
        text,
        rest: without_delimiters(&glyphs),
        end: 0,
        faces: Vec::new(),
    };
    let mut lexemes = Lexemes::new();
    let mut joined = false;
    while let Some(first) = lexer.bump() {
        let mut lexeme = lexer.lexeme(first)?;
        let (span, is_run) = (lexer.since(first), matches!(lexeme, Some(Lexeme::Run(_))));
        if let Some(Lexeme::Run(unit)) = &mut lexeme {
            unit[0].span = span;
        }
        match (lexeme, lexemes.last_mut()) {
            (Some(Lexeme::Run(unit)), Some((Lexeme::Run(run), whole))) if joined => {
                run.extend(unit);
                whole.end = span.end;
            }
            (lexeme, _) => lexemes.extend(lexeme.map(|lexeme| (lexeme, span))),
        }
        joined = is_run;
    }
    match lexer.faces.into_iter().flatten().next() {
        Some(span) => Err(Kind::Unclosed {
            closer: '}',
            before: lexer.end,
        }
        .at(span)),
        None => Ok(lexemes),
    }
}

/// Drops `$…$`, `$$…$$`, `\(…\)` or `\[…\]` from around the whole text.
fn without_delimiters(glyphs: &[Glyph]) -> &[Glyph] {
    let visible = |glyph: &Glyph| !glyph.base.is_whitespace();
    let start = glyphs.iter().position(visible).unwrap_or(0);
    let end = glyphs.iter().rposition(visible).map_or(0, |last| last + 1);
    let glyphs = &glyphs[start..end];
    let spells = |part: &[Glyph], text: &str| part.iter().map(|g| g.base).eq(text.chars());
    for (open, close) in [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")] {
        let (start, end) = (open.len(), glyphs.len().saturating_sub(close.len()));
        if start <= end && spells(&glyphs[..start], open) && spells(&glyphs[end..], close) {
            return &glyphs[start..end];
        }
    }
    glyphs
}

fn plainest(sign: char) -> char {
    match sign {
        '∪' | '∣' => '|',
        '∩' => '&',
        '¬' | '∼' | '˜' => '~',
        '⋅' | '∙' | '•' => '·',
        '∗' | '⋆' | '★' => '*',
        '⌀' => '∅',
        '⟨' | '\u{3008}' | '‹' | '⟪' | '《' | '«' | '≪' => '<',
        '⟩' | '\u{3009}' | '›' | '⟫' | '》' | '»' | '≫' => '>',
        '−' | '–' => '-',
        other => other,
    }
}

struct Lexer<'a> {
    text: &'a str,
    rest: &'a [Glyph],
    /// Where the last glyph taken ends.
    end: usize,
    /// One entry per open brace: the place of its typeface command, if it has one.
    faces: Vec<Option<Span>>,
}

impl<'a> Lexer<'a> {
    fn peek(&self) -> Option<char> {
        self.rest.first().map(|glyph| glyph.base)
    }

    fn bump(&mut self) -> Option<&'a Glyph> {
        let (first, rest) = self.rest.split_first()?;
        (self.rest, self.end) = (rest, first.span.end);
        Some(first)
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let mut taken = String::new();
        while self.peek().is_some_and(&wanted) {
            taken.extend(self.bump().map(|glyph| glyph.text.as_str()));
        }
        taken
    }

    /// Takes `wanted` if nothing but white space comes before it.
    fn eat(&mut self, wanted: char) -> bool {
        let found = self.rest.iter().find(|glyph| !glyph.base.is_whitespace());
        found.is_some_and(|glyph| glyph.base == wanted) && {
            self.take_while(char::is_whitespace);
            self.bump().is_some()
        }
    }

    fn since(&self, first: &Glyph) -> Span {
        Span {
            start: first.span.start,
            end: self.end,
        }
    }

    /// The lexeme that starts with `first`, or `None` for spacing.
    fn lexeme(&mut self, first: &Glyph) -> Result<Option<Lexeme>, Error> {
        let read = match first.base {
            '\\' => self.command(first),
            _ => self.character(first.base, &first.text),
        };
        read.map_err(|kind| kind.at(self.since(first)))
    }

    fn character(&mut self, base: char, text: &str) -> Result<Option<Lexeme>, Kind> {
        Ok(Some(match plainest(base) {
            ch if ch.is_whitespace() => return Ok(None),
            ch if ch.is_control() => return Err(Kind::Control(ch)),
            ch if ch == '_' || unicode::is_letter(ch) => self.unit(text)?,
            ch if unicode::subscript(ch).is_some() => return Err(Kind::Subscript),
            ch if unicode::superscript(ch).is_some() => self.raised(ch)?,
            ch @ ('\'' | '"') => self.quoted(ch)?,
            '‘' | '’' => self.quoted('’')?,
            '“' | '”' => self.quoted('”')?,
            '„' => self.quoted('“')?,
            '*' => Lexeme::Repeat { min: 0, max: None },
            '?' => Lexeme::Repeat {
                min: 0,
                max: Some(1),
            },
            '^' => self.exponent()?,
            '{' => self.brace()?,
            '}' if self.faces.pop().flatten().is_some() => return Ok(None),
            '$' => return Err(Kind::Dollar),
            sign => Lexeme::Sign(sign),
        }))
    }

    fn command_name(&mut self) -> String {
        let name = self.take_while(|ch| ch.is_ascii_alphabetic());
        if name.is_empty() {
            self.bump().map_or(name, |glyph| glyph.text.clone())
        } else {
            name
        }
    }

    fn command(&mut self, backslash: &Glyph) -> Result<Option<Lexeme>, Kind> {
        let name = self.command_name();
        match latex::command(&name).ok_or(Kind::Command(name))? {
            Command::Character('ε' | 'λ') => return Ok(Some(Lexeme::Sign('ε'))),
            Command::Character(ch) => return self.character(ch, &String::from(ch)),
            Command::Length if self.eat('{') => {
                self.take_while(|ch| ch != '}');
                self.bump();
            }
            Command::Face if self.eat('{') => self.faces.push(Some(self.since(backslash))),
            Command::Space | Command::Length | Command::Face => {}
        }
        Ok(None)
    }
}

pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
