//! The tokens of Graphviz's language.

use crate::import::{Cause, Error, character_at, start_of};
use crate::syntax::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    /// An identifier, a keyword or a number.
    Bare(&'a str),
    /// The text between quotes, with its escapes.
    Quoted(&'a str),
    /// The text between `<` and `>`.
    Html(&'a str),
    /// `->`
    Arrow,
    /// `--`
    Line,
    Sign(char),
    End,
}

impl Token<'_> {
    pub fn is_keyword(self, keyword: &str) -> bool {
        matches!(self, Self::Bare(word) if word.eq_ignore_ascii_case(keyword))
    }
}

pub struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        let at = start_of(text);
        Self { text, at }
    }

    pub fn next(&mut self) -> Result<(Token<'a>, Span), Error> {
        self.skip_comments()?;
        let (start, rest) = (self.at, &self.text[self.at..]);
        let unclosed = |what| Cause::Unclosed(what).at(character_at(self.text, start));
        let (token, length) = match rest.as_bytes() {
            [] => (Token::End, 0),
            [b'-', b'>', ..] => (Token::Arrow, 2),
            [b'-', b'-', ..] => (Token::Line, 2),
            [b'"', ..] => {
                let end = closing_quote(rest).ok_or_else(|| unclosed("quote"))?;
                (Token::Quoted(&rest[1..end]), end + 1)
            }
            [b'<', ..] => {
                let end = closing_angle(rest).ok_or_else(|| unclosed("HTML label"))?;
                (Token::Html(&rest[1..end]), end + 1)
            }
            &[first, ..] => match bare_length(rest) {
                0 => (Token::Sign(first.into()), 1),
                length => (Token::Bare(&rest[..length]), length),
            },
        };
        self.at += length;
        let end = self.at;
        Ok((token, Span { start, end }))
    }

    fn skip_comments(&mut self) -> Result<(), Error> {
        loop {
            let rest = self.text[self.at..].trim_start_matches(is_blank);
            self.at = self.text.len() - rest.len();
            if rest.starts_with("//") || rest.starts_with('#') {
                self.at += rest.find(['\n', '\r']).unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                let unclosed = || Cause::Unclosed("comment").at(character_at(self.text, self.at));
                self.at += comment.find("*/").ok_or_else(unclosed)? + 4;
            } else {
                return Ok(());
            }
        }
    }
}

/// Text copied from a web page or a slide has other spaces than ASCII's.
fn is_blank(ch: char) -> bool {
    ch.is_whitespace() || matches!(ch, '\u{FEFF}' | '\u{200B}')
}

/// Graphviz would cut `5c` in two with a warning. Whoever wrote it meant one word.
fn bare_length(text: &str) -> usize {
    let sign = usize::from(text.starts_with('-'));
    let is_number = text[sign..].starts_with(|ch: char| ch == '.' || ch.is_ascii_digit());
    let is_inside = |ch: char| match ch {
        '.' => is_number,
        _ => ch == '_' || ch.is_ascii_alphanumeric() || !(ch.is_ascii() || is_blank(ch)),
    };
    let start = if is_number { sign } else { 0 };
    text.len() - text[start..].trim_start_matches(is_inside).len()
}

fn closing_quote(text: &str) -> Option<usize> {
    let mut bytes = text.bytes().enumerate().skip(1);
    loop {
        match bytes.next()? {
            (at, b'"') => return Some(at),
            (_, b'\\') => _ = bytes.next(),
            _ => {}
        }
    }
}

fn closing_angle(text: &str) -> Option<usize> {
    let mut open = 0;
    text.bytes().position(|byte| {
        open += i32::from(byte == b'<') - i32::from(byte == b'>');
        open == 0
    })
}
