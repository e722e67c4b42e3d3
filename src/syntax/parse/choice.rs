//! A choice of symbols: `[abc]` and `[a-e]`.

use super::{Parser, flattened};
use crate::syntax::error::{Error, Kind};
use crate::syntax::lex::Lexeme;
use crate::syntax::scope::{Meaning, Piece};
use crate::syntax::{Expr, Span, unicode};

/// The most letters that all the ranges of an expression may stand for.
const RANGE_LETTERS: usize = 200_000;

enum Item {
    Symbol(Piece),
    Dash(Span),
}

impl Parser<'_> {
    /// Reads up to the `]` that matches the `[` at `opener`.
    pub(super) fn choice(&mut self, opener: Span) -> Result<Expr, Error> {
        let items = self.items(opener)?;
        let (mut rest, mut symbols) = (&items[..], Vec::new());
        loop {
            rest = match rest {
                [] => return Ok(flattened(Expr::Union, symbols)),
                [
                    Item::Symbol(first),
                    Item::Dash(_),
                    Item::Symbol(last),
                    rest @ ..,
                ] => {
                    symbols.extend(self.range(first, last)?);
                    rest
                }
                [Item::Symbol(piece), rest @ ..] => {
                    symbols.push(self.symbol(piece)?);
                    self.sightings.add_run(vec![piece.clone()]);
                    rest
                }
                [Item::Dash(span), ..] => return Err(Kind::Range.at(*span)),
            };
        }
    }

    pub(super) fn count_range(&mut self, letters: usize, span: Span) -> Result<(), Error> {
        self.range_letters += letters;
        if self.range_letters > RANGE_LETTERS {
            return Err(Kind::Ranges.at(span));
        }
        Ok(())
    }

    fn items(&mut self, opener: Span) -> Result<Vec<Item>, Error> {
        let mut items = Vec::new();
        while let Some(&(ref lexeme, span)) = self.bump() {
            let symbol = |meaning, text: &str| {
                Item::Symbol(Piece {
                    meaning,
                    text: text.into(),
                    span,
                })
            };
            match lexeme {
                Lexeme::Run(run) => items.extend(
                    self.scope
                        .pieces(run, self.words)
                        .into_iter()
                        .map(Item::Symbol),
                ),
                Lexeme::Quoted(letter) => items.push(symbol(Meaning::Quoted, letter)),
                Lexeme::Sign('ε') => items.push(symbol(Meaning::Epsilon, "ε")),
                Lexeme::Sign('-') => items.push(Item::Dash(span)),
                Lexeme::Sign(',') => {}
                Lexeme::Sign(']') if items.is_empty() => {
                    return Err(Kind::Choice.at(opener.to(span)));
                }
                Lexeme::Sign(']') => return Ok(items),
                _ => return Err(Kind::Choice.at(span)),
            }
        }
        Err(Kind::Unclosed {
            closer: ']',
            before: self.end,
        }
        .at(opener))
    }

    /// The letters and digits from one end to the other, each as if it were typed.
    fn range(&mut self, first: &Piece, last: &Piece) -> Result<Vec<Expr>, Error> {
        let span = first.span.to(last.span);
        let end = |piece: &Piece| piece.text.parse().ok().filter(|&ch| unicode::is_letter(ch));
        let (from, to): (char, char) = end(first).zip(end(last)).ok_or(Kind::Range.at(span))?;
        if from > to {
            return Err(Kind::BackwardRange { from, to }.at(span));
        }
        self.count_range(to as usize - from as usize + 1, span)?;
        let is_quoted = first.meaning == Meaning::Quoted || last.meaning == Meaning::Quoted;
        let symbol = |ch: char| {
            let piece = self
                .scope
                .piece(unicode::quoted_letter(&String::from(ch)), span);
            // `[α-ω]` is the Greek alphabet, with its ε and λ.
            if is_quoted || matches!(piece.meaning, Meaning::Epsilon | Meaning::Empty) {
                return Ok(Expr::Letter(piece.text));
            }
            let stray = |_| {
                Kind::UnboundInRange {
                    digit: ch,
                    from,
                    to,
                }
                .at(span)
            };
            self.symbol(&piece).map_err(stray)
        };
        let symbols = (from..=to).filter(|&ch| unicode::is_letter(ch)).map(symbol);
        symbols.collect()
    }
}
