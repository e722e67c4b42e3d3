//! Characters to lexemes. All the spellings of one thing become one lexeme.

mod letter;
mod repeat;
mod statement;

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
    /// A programmer's regular expression: the place between its slashes, and its flags.
    Pattern(Span, String),
    /// An operator, bracket or constant in its plainest spelling, or any other character. A line
    /// break is one only in a list of statements.
    Sign(char),
}

pub type Lexemes = Vec<(Lexeme, Span)>;

/// What is being read. Each has all that those before it have.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Dialect {
    Word,
    /// With comments, sets and slashes.
    Expression,
    /// With `=` and line breaks.
    Statements,
}

/// The lexemes of a word, or of a list of letters.
pub fn lex(text: &str) -> Result<Lexemes, Error> {
    lex_as(text, Dialect::Word)
}

/// The lexemes of an expression. A text with `=` outside quotes is a list of statements.
pub fn lex_expression(text: &str) -> Result<Lexemes, Error> {
    match lex_as(text, Dialect::Statements) {
        Ok(lexemes) if has_sign(&lexemes, '=') => Ok(lexemes),
        Ok(lexemes) if !has_sign(&lexemes, '\n') => Ok(lexemes),
        Ok(_) => lex_as(text, Dialect::Expression),
        Err(error) => lex_as(text, Dialect::Expression).map_err(|_| error),
    }
}

pub fn has_sign(lexemes: &[(Lexeme, Span)], sign: char) -> bool {
    (lexemes.iter()).any(|(lexeme, _)| *lexeme == Lexeme::Sign(sign))
}

fn lex_as(text: &str, dialect: Dialect) -> Result<Lexemes, Error> {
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
        dialect,
        last_sign: Some(';'),
    };
    let mut lexemes = Lexemes::new();
    let mut joined = false;
    while let Some(first) = lexer.bump() {
        let mut lexeme = lexer.lexeme(first)?;
        let (span, is_run) = (lexer.since(first), matches!(lexeme, Some(Lexeme::Run(_))));
        if let Some(Lexeme::Run(unit)) = &mut lexeme {
            unit[0].span = span;
        }
        match lexeme {
            Some(Lexeme::Sign(sign)) => lexer.last_sign = Some(sign),
            Some(_) => lexer.last_sign = None,
            None => {}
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

fn is_line_break(ch: char) -> bool {
    matches!(ch, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn plainest(sign: char) -> char {
    match sign {
        '∪' | '∣' | '∨' | '⋃' => '|',
        '∩' | '∧' | '⋂' => '&',
        '¬' | '∼' | '˜' => '~',
        '⋅' | '∙' | '•' | '∘' | '◦' => '·',
        '≜' | '≔' | '≝' => '=',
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
    dialect: Dialect,
    /// The last lexeme, if it is a sign. A text starts as if after a `;`.
    last_sign: Option<char>,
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
            '#' if self.starts_comment(first) => Ok(self.comment()),
            _ => self.character(first.base, &first.text),
        };
        read.map_err(|kind| kind.at(self.since(first)))
    }

    fn character(&mut self, base: char, text: &str) -> Result<Option<Lexeme>, Kind> {
        Ok(Some(match plainest(base) {
            ch if is_line_break(ch) && self.dialect == Dialect::Statements => Lexeme::Sign('\n'),
            ':' | '&' if self.eat_equals() => Lexeme::Sign('='),
            '/' if self.starts_statement() => self.pattern()?,
            '∑' => self.unit("Σ")?,
            ch if unicode::pictured(ch).is_some() => {
                Lexeme::Quoted(unicode::pictured(ch).into_iter().collect())
            }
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
            '{' => self.brace(false)?,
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
            Command::Character('{') => return self.brace(true).map(Some),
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
