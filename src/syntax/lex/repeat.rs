//! Exponents and counts.

use super::{Dialect, Lexeme, Lexer, is_number, plainest};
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

    /// What follows a `{`, or LaTeX's `\{`: counts, or else a set or a group.
    pub(super) fn brace(&mut self, is_escaped: bool) -> Result<Lexeme, Kind> {
        let next = self.rest.iter().find(|glyph| !glyph.base.is_whitespace());
        let next = next.map_or(' ', |glyph| glyph.base);
        let may_be_set = self.dialect > Dialect::Word && next != ',';
        if (next.is_ascii_digit() || next == ',') && !(may_be_set && self.is_operand_due()) {
            let start = (self.rest, self.end);
            let inside = self
                .rest
                .iter()
                .take_while(|glyph| !matches!(glyph.base, '{' | '}'));
            let is_list = inside.filter(|glyph| glyph.base == ',').nth(1).is_some();
            match self.counts() {
                Err(_) if may_be_set && (is_escaped || is_list) => (self.rest, self.end) = start,
                counts => return counts,
            }
        }
        self.faces.push(None);
        Ok(Lexeme::Sign('{'))
    }

    fn is_operand_due(&self) -> bool {
        (self.last_sign).is_some_and(|sign| "+|&.·~({<,=;\n".contains(sign))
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
            (1, Some(0)) => Err(Kind::BinarySet),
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
