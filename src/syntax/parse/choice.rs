//! A choice of symbols: `[abc]` and `[a-e]`.

use super::{Parser, flattened};
use crate::syntax::error::{Error, Kind};
use crate::syntax::lex::Lexeme;
use crate::syntax::scope::{Meaning, Piece};
use crate::syntax::{Expr, Span, unicode};

/// The most letters that all the ranges of an expression may stand for.
const RANGE_LETTERS: usize = 200_000;

impl Parser<'_> {
    /// Reads up to the `]` that matches the `[` at `opener`.
    pub(super) fn choice(&mut self, opener: Span) -> Result<Expr, Error> {
        let mut symbols = Vec::new();
        // The symbol just read, if a range may start from it, and the start of a range under way.
        let (mut last, mut from): (Option<Piece>, Option<Piece>) = (None, None);
        loop {
            let Some((lexeme, span)) = self.bump() else {
                return Err(Kind::Unclosed {
                    closer: ']',
                    before: self.end,
                }
                .at(opener));
            };
            let previous = last.take();
            match lexeme {
                Lexeme::Run(run) => {
                    for piece in self.scope.pieces(run, self.words) {
                        if let Some(from) = from.take() {
                            symbols.pop();
                            symbols.extend(self.range(&from, &piece)?);
                        } else {
                            symbols.push(self.symbol(&piece)?);
                            self.sightings.runs.push(vec![piece.clone()]);
                            last = Some(piece);
                        }
                    }
                }
                _ if from.is_some() => return Err(Kind::Range.at(*span)),
                Lexeme::Sign('-') => from = Some(previous.ok_or(Kind::Range.at(*span))?),
                Lexeme::Quoted(letter) => symbols.push(Expr::Letter(letter.clone())),
                Lexeme::Sign(',') => {}
                Lexeme::Sign('ε') => symbols.push(Expr::Epsilon),
                Lexeme::Sign(']') if symbols.is_empty() => {
                    return Err(Kind::Choice.at(opener.to(*span)));
                }
                Lexeme::Sign(']') => return Ok(flattened(Expr::Union, symbols)),
                _ => return Err(Kind::Choice.at(*span)),
            }
        }
    }

    fn range(&mut self, first: &Piece, last: &Piece) -> Result<Vec<Expr>, Error> {
        let span = first.span.to(last.span);
        let (Ok(from), Ok(to)) = (first.text.parse::<char>(), last.text.parse::<char>()) else {
            return Err(Kind::Range.at(span));
        };
        if from > to {
            return Err(Kind::BackwardRange { from, to }.at(span));
        }
        self.range_letters += to as usize - from as usize + 1;
        if self.range_letters > RANGE_LETTERS {
            return Err(Kind::Ranges.at(span));
        }
        let letters = (from..=to).filter(|&ch| unicode::is_letter(ch));
        let symbols = letters.map(|ch| {
            let piece = self
                .scope
                .piece(unicode::quoted_letter(&String::from(ch)), span);
            match piece.meaning {
                // `[α-ω]` is the Greek alphabet, with its ε and λ.
                Meaning::Epsilon | Meaning::Empty => Ok(Expr::Letter(piece.text)),
                Meaning::Free if self.has_binders && ch.is_ascii_digit() => {
                    Err(Kind::UnboundInRange(ch).at(span))
                }
                _ => self.symbol(&piece),
            }
        });
        let symbols: Vec<Expr> = symbols.collect::<Result<_, _>>()?;
        if symbols.is_empty() {
            Err(Kind::Range.at(span))
        } else {
            Ok(symbols)
        }
    }
}
