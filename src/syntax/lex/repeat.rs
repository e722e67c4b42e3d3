//! Exponents and counts.

use super::{Lexeme, Lexer, is_number, plainest};
use crate::limit::{self, Limit};
use crate::syntax::error::Kind;
use crate::syntax::latex::{self, Command};
use crate::syntax::unicode;

impl Lexer<'_> {
    /// `⁺` or `³`.
    pub(super) fn raised(&mut self, first: char) -> Result<Lexeme, Kind> {
        if first == '⁺' {
            return Ok(Lexeme::Repeat { min: 1, max: None });
        }
        let rest = self.take_while(|ch| ch != '⁺' && unicode::superscript(ch).is_some());
        let digits: String = [first]
            .into_iter()
            .chain(rest.chars())
            .filter_map(unicode::superscript)
            .collect();
        exactly(&digits)
    }

    /// What follows a `^`.
    pub(super) fn exponent(&mut self) -> Result<Lexeme, Kind> {
        let braced = self.eat('{');
        self.take_while(char::is_whitespace);
        if self.peek().is_some_and(|ch| ch.is_ascii_digit()) {
            return if braced {
                self.counts()
            } else {
                exactly(&self.digits())
            };
        }
        let mut sign = self.bump().map(|glyph| glyph.base);
        if sign == Some('\\')
            && let Some(Command::Character(ch)) = latex::command(&self.command_name())
        {
            sign = Some(ch);
        }
        let (min, max) = match sign.map(plainest) {
            Some('*') => (0, None),
            Some('+') => (1, None),
            Some('?') => (0, Some(1)),
            _ => return Err(Kind::Exponent),
        };
        (!braced || self.eat('}'))
            .then_some(Lexeme::Repeat { min, max })
            .ok_or(Kind::Exponent)
    }

    /// What follows a `{`: the empty set, counts, or else a group as in LaTeX.
    pub(super) fn brace(&mut self) -> Result<Lexeme, Kind> {
        let next = self.rest.iter().find(|glyph| !glyph.base.is_whitespace());
        if next.is_some_and(|glyph| glyph.base.is_ascii_digit() || glyph.base == ',') {
            return self.counts();
        }
        self.faces.push(None);
        Ok(Lexeme::Sign('{'))
    }

    fn digits(&mut self) -> String {
        self.take_while(char::is_whitespace);
        self.take_while(|ch| ch.is_ascii_digit())
    }

    fn counts(&mut self) -> Result<Lexeme, Kind> {
        let min = count(&self.digits())?;
        let max = if self.eat(',') {
            count(&self.digits())?
        } else {
            min
        };
        if !self.eat('}') || min.or(max).is_none() {
            return Err(Kind::Count);
        }
        match (min.unwrap_or(0), max) {
            (min, Some(max)) if min > max => Err(Kind::BackwardCount { min, max }),
            (min, max) => Ok(Lexeme::Repeat { min, max }),
        }
    }
}

fn count(digits: &str) -> Result<Option<u32>, Kind> {
    match digits.parse() {
        Ok(count) if count <= limit::REPETITION => Ok(Some(count)),
        _ if !is_number(digits) => Ok(None),
        _ => Err(Kind::Limit(Limit::Repetition)),
    }
}

fn exactly(digits: &str) -> Result<Lexeme, Kind> {
    let min = count(digits)?.ok_or(Kind::Exponent)?;
    Ok(Lexeme::Repeat {
        min,
        max: Some(min),
    })
}
