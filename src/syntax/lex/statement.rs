//! Comments, the signs of a definition, and patterns between slashes.

use super::{Dialect, Glyph, Lexeme, Lexer, is_line_break};
use crate::syntax::Span;
use crate::syntax::error::Kind;
use crate::syntax::unicode;

impl Lexer<'_> {
    /// Whether this `#` is at the start of the text or after white space.
    pub(super) fn starts_comment(&self, hash: &Glyph) -> bool {
        let mut before = self.text[..hash.span.start].chars();
        let before = before.rfind(|&ch| !unicode::is_invisible(ch));
        self.dialect > Dialect::Word && before.is_none_or(char::is_whitespace)
    }

    pub(super) fn comment(&mut self) -> Option<Lexeme> {
        self.take_while(|ch| !is_line_break(ch));
        None
    }

    /// Takes the rest of `:=`, `::=` or LaTeX's `&=`.
    pub(super) fn eat_equals(&mut self) -> bool {
        let length = match self.rest {
            [equals, ..] if equals.base == '=' => 1,
            [colon, equals, ..] if (colon.base, equals.base) == (':', '=') => 2,
            _ => return false,
        };
        (0..length).all(|_| self.bump().is_some())
    }

    pub(super) fn starts_statement(&self) -> bool {
        let is_first = matches!(self.last_sign, Some(';' | '=' | '\n'));
        self.dialect > Dialect::Word && is_first
    }

    /// What follows the first slash. The last is the one that ends the statement, flags aside.
    pub(super) fn pattern(&mut self) -> Result<Lexeme, Kind> {
        let (start, mut in_class) = (self.end, false);
        while self.peek().is_some_and(|ch| !is_line_break(ch)) {
            let Some(glyph) = self.bump() else { break };
            match glyph.base {
                '\\' => _ = self.bump(),
                '[' | ']' => in_class = glyph.base == '[',
                '/' if !in_class && self.only_flags_follow() => {
                    let end = glyph.span.start;
                    let flags = self.take_while(|ch| ch.is_ascii_lowercase());
                    return Ok(Lexeme::Pattern(Span { start, end }, flags));
                }
                _ => {}
            }
        }
        Err(Kind::UnclosedSlash)
    }

    fn only_flags_follow(&self) -> bool {
        let after = self.rest.iter().map(|glyph| glyph.base);
        let mut after = after.skip_while(char::is_ascii_lowercase).peekable();
        let is_spaced = after.peek().is_some_and(|ch| ch.is_whitespace());
        let next = after.find(|&ch| !ch.is_whitespace() || is_line_break(ch));
        next.is_none_or(|ch| is_line_break(ch) || ch == ';' || (ch == '#' && is_spaced))
    }
}
