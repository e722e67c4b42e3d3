//! Letters with subscripts, and letters in quotes.

use super::{Lexeme, Lexer, Unit};
use crate::syntax::error::Kind;
use crate::syntax::latex::{self, Command};
use crate::syntax::{Span, unicode};

impl Lexer<'_> {
    /// A run of one unit, whose place `lex` fills in.
    pub(super) fn unit(&mut self, base: &str) -> Result<Lexeme, Kind> {
        let text = match self.subscript()? {
            Some(subscript) => format!("{base}_{subscript}"),
            None => base.into(),
        };
        Ok(Lexeme::Run(vec![Unit {
            text,
            span: Span::default(),
        }]))
    }

    fn subscript(&mut self) -> Result<Option<String>, Kind> {
        let lowered = self.take_while(|ch| unicode::subscript(ch).is_some());
        if !lowered.is_empty() {
            return Ok(Some(
                lowered.chars().filter_map(unicode::subscript).collect(),
            ));
        }
        let next = match self.rest {
            [bar, next, ..]
                if bar.base == '_' && (next.base == '{' || unicode::is_letter(next.base)) =>
            {
                next
            }
            _ => return Ok(None),
        };
        self.bump();
        if next.base.is_ascii_digit() {
            return Ok(Some(self.take_while(|ch| ch.is_ascii_digit())));
        }
        self.bump();
        if next.base != '{' {
            return Ok(Some(next.text.clone()));
        }
        self.take_while(char::is_whitespace);
        let faced = self.eat('\\');
        if faced && !(latex::command(&self.command_name()) == Some(Command::Face) && self.eat('{'))
        {
            return Err(Kind::Subscript);
        }
        let inner = self.take_while(unicode::is_letter);
        let closed = self.eat('}') && (!faced || self.eat('}'));
        (closed && !inner.is_empty())
            .then_some(Some(inner))
            .ok_or(Kind::Subscript)
    }

    pub(super) fn quoted(&mut self, closer: char) -> Result<Lexeme, Kind> {
        let start = self.end;
        self.take_while(|ch| {
            ch != closer && !ch.is_control() && !matches!(ch, '\u{2028}' | '\u{2029}')
        });
        let end = match self.rest.first() {
            Some(glyph) if glyph.base == closer => glyph.span.start,
            _ => return Err(Kind::UnclosedQuote(closer)),
        };
        self.bump();
        let letter = unicode::quoted_letter(&self.text[start..end]);
        if letter.is_empty() {
            Err(Kind::EmptyQuote)
        } else {
            Ok(Lexeme::Quoted(letter))
        }
    }
}
