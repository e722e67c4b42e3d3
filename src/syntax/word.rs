//! Typed words, and typed lists of letters.

use super::error::{Error, Kind};
use super::lex::{Lexeme, Lexemes, Unit, is_number, lex, spelling};
use super::print::is_compact;
use super::scope::{Meaning, Piece, Scope, constant};
use super::{Note, Options, Span, is_quote, mend, notes};
use crate::limit::{self, Limit};
use crate::word::{Alphabet, Depth, Symbol};

/// A word as it was typed. It need not be legal, nor over Σ.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TypedWord {
    /// Its symbols, in order.
    pub symbols: Vec<TypedSymbol>,
    /// Readings that may not be what was meant.
    pub notes: Vec<Note>,
}

/// One symbol of a [`TypedWord`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypedSymbol {
    /// The symbol, or `None` for a letter outside Σ.
    pub symbol: Option<Symbol>,
    /// The letter, or the name as typed: a nameless binder has its level. A `>` has none.
    pub spelling: String,
    /// Where it was typed.
    pub span: Span,
}

/// Reads a word, which may leave binders open: `ab<n. n n`. It may have exact counts, as long
/// words do on screen: `(ab){40}`.
///
/// A stray `>` or number is no error: it makes a word that [`nesting`](crate::word::nesting)
/// finds illegal.
pub fn parse_word(text: &str, alphabet: &Alphabet, options: Options) -> Result<TypedWord, Error> {
    let lexemes = literal(text, alphabet).map_or_else(|| lex(text), Ok);
    let read = lexemes.and_then(|lexemes| {
        let symbols = symbols(text, &lexemes, alphabet, options.words)?;
        let notes = notes::on_word(text, &lexemes, &symbols, alphabet, options);
        Ok(TypedWord { symbols, notes })
    });
    read.map_err(|error| mend::in_word(error, text, options))
}

/// Each character as a letter, if all are in Σ and one is a sign, as in `3.14` or `(a)`. No word is
/// printed so: there a sign that is a letter has quotes.
fn literal(text: &str, alphabet: &Alphabet) -> Option<Lexemes> {
    let is_sign = |ch: char| !ch.is_alphanumeric() && !ch.is_whitespace();
    let is_syntax = |ch: char| is_quote(ch) || (ch == '<' && alphabet.has_names);
    let is_fit = text.len() <= limit::CHARACTERS && is_compact(alphabet);
    if !is_fit || !text.contains(is_sign) || text.contains(is_syntax) {
        return None;
    }
    let characters = text.char_indices().filter(|(_, ch)| !ch.is_whitespace());
    let letter = |(start, ch): (usize, char)| {
        let end = start + ch.len_utf8();
        alphabet.symbol(&text[start..end])?;
        Some((Lexeme::Quoted(ch.into()), Span { start, end }))
    };
    characters.map(letter).collect()
}

fn symbols(
    text: &str,
    lexemes: &[(Lexeme, Span)],
    alphabet: &Alphabet,
    words: bool,
) -> Result<Vec<TypedSymbol>, Error> {
    let (mut rest, mut scope, mut symbols) = (lexemes, Scope::default(), Vec::new());
    // Where each open parenthesis began, and where the part began that a count would repeat.
    let (mut groups, mut part, mut room) = (Vec::new(), None, limit::CHARACTERS);
    let operator = |span: Span| Kind::OperatorInWord(span.of(text).into()).at(span);
    while let Some((&(ref lexeme, span), after)) = rest.split_first() {
        rest = after;
        let last = part.replace(symbols.len());
        let (symbol, spelling, span) = match lexeme {
            Lexeme::Run(run) => {
                for piece in pieces(run, &scope, alphabet, words)? {
                    part = Some(symbols.len());
                    symbols.extend(symbol(piece, alphabet)?);
                }
                continue;
            }
            Lexeme::Quoted(letter) => (alphabet.symbol(letter), letter.clone(), span),
            Lexeme::Sign('<') => {
                let (name, head) = scope.open(span, &mut rest)?;
                (Some(Symbol::Open), name, head)
            }
            Lexeme::Sign('>') => {
                scope.close();
                (Some(Symbol::Close), String::new(), span)
            }
            Lexeme::Sign('(') => {
                groups.push((symbols.len(), span));
                part = None;
                continue;
            }
            Lexeme::Sign(')') => {
                part = Some(groups.pop().ok_or_else(|| operator(span))?.0);
                continue;
            }
            &Lexeme::Repeat { min, max } if max == Some(min) => {
                let start = last.ok_or_else(|| operator(span))?;
                repeat(&mut symbols, start, min as usize, &mut room)
                    .map_err(|kind| kind.at(span))?;
                part = None;
                continue;
            }
            Lexeme::Sign('ε' | '.' | '·') => continue,
            _ => return Err(operator(span)),
        };
        symbols.push(TypedSymbol {
            symbol,
            spelling,
            span,
        });
    }
    groups
        .pop()
        .map_or(Ok(symbols), |(_, span)| Err(operator(span)))
}

/// Makes `copies` of the symbols from `start` on, out of the `room` left for characters.
fn repeat(
    symbols: &mut Vec<TypedSymbol>,
    mut start: usize,
    copies: usize,
    room: &mut usize,
) -> Result<(), Kind> {
    let rise = |typed: &TypedSymbol| match typed.symbol {
        Some(Symbol::Open) => 1,
        Some(Symbol::Close) => -1,
        _ => 0,
    };
    let mut height: i32 = symbols[start..].iter().map(rise).sum();
    // As in an expression, a count after `>` is about the whole binder.
    let is_bracket = start + 1 == symbols.len();
    while is_bracket && height < 0 && start > 0 {
        start -= 1;
        height += rise(&symbols[start]);
    }
    // Otherwise a name would have another level in each copy.
    if height != 0 {
        return Err(Kind::UnevenCount);
    }
    let part = symbols.split_off(start);
    let size: usize = part
        .iter()
        .map(|typed| typed.spelling.chars().count().max(1))
        .sum();
    let left = room.checked_sub(size.saturating_mul(copies.saturating_sub(1)));
    *room = left.ok_or(Kind::Limit(Limit::Characters))?;
    (0..copies).for_each(|_| symbols.extend_from_slice(&part));
    Ok(())
}

/// Cuts a run as the mode says. If that gives letters outside Σ and the other mode gives none, the
/// other mode is right: so a word copied from a table reads the same in both.
fn pieces(
    run: &[Unit],
    scope: &Scope,
    alphabet: &Alphabet,
    words: bool,
) -> Result<Vec<Piece>, Error> {
    let is_known =
        |piece: &Piece| piece.meaning != Meaning::Free || alphabet.symbol(&piece.text).is_some();
    let pieces = scope.pieces(run, words);
    if !pieces.iter().all(is_known) && (!words || is_compact(alphabet)) {
        let other = scope.pieces(run, !words);
        // Where letters are long, a run with no letter in it is one that was mistyped.
        let is_mistyped = !is_compact(alphabet) && !pieces.iter().any(is_known);
        if other.iter().all(is_known) || is_mistyped {
            return Ok(other);
        }
    }
    pieces.iter().try_for_each(|piece| piece.check(words))?;
    Ok(pieces)
}

fn symbol(piece: Piece, alphabet: &Alphabet) -> Result<Option<TypedSymbol>, Error> {
    let Piece {
        meaning,
        text,
        span,
    } = piece;
    let symbol = match meaning {
        Meaning::Name(level) => Some(Symbol::Name(level)),
        Meaning::Quoted => alphabet.symbol(&text),
        Meaning::Epsilon => return Ok(None),
        Meaning::Empty | Meaning::Defined(_) => return Err(Kind::OperatorInWord(text).at(span)),
        Meaning::Free => alphabet
            .symbol(&text)
            .or_else(|| is_number(&text).then(|| Symbol::Name(text.parse().unwrap_or(Depth::MAX)))),
    };
    Ok(Some(TypedSymbol {
        symbol,
        spelling: text,
        span,
    }))
}

/// Reads letters with spaces or commas between them: `c d, login '50%'`.
pub fn parse_letters(text: &str) -> Result<Vec<String>, Error> {
    let letter = |(lexeme, span): (Lexeme, Span)| match lexeme {
        Lexeme::Sign(',') => None,
        Lexeme::Quoted(letter) => Some(Ok(letter)),
        Lexeme::Run(run) if constant(&spelling(&run)).is_none() => Some(Ok(spelling(&run))),
        _ => Some(Err(Kind::NotALetter(span.of(text).into()).at(span))),
    };
    lex(text)?.into_iter().filter_map(letter).collect()
}
