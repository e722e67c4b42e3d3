//! Typed words, and typed lists of letters.

use super::error::{Error, Kind};
use super::lex::{Lexeme, Unit, is_number, lex, spelling};
use super::print::is_compact;
use super::scope::{Meaning, Piece, Scope, constant};
use super::{Options, Span};
use crate::word::{Alphabet, Depth, Symbol};

/// A word as it was typed. It need not be legal, nor over Σ.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TypedWord {
    /// Its symbols, in order.
    pub symbols: Vec<TypedSymbol>,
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

/// Reads a word, which may leave binders open: `ab<n. n n`.
///
/// A stray `>` or number is no error: it makes a word that [`nesting`](crate::word::nesting)
/// finds illegal.
pub fn parse_word(text: &str, alphabet: &Alphabet, options: Options) -> Result<TypedWord, Error> {
    let read = symbols(text, alphabet, options.words);
    let symbols = read.map_err(|error| error.with_mend(text, options))?;
    Ok(TypedWord { symbols })
}

fn symbols(text: &str, alphabet: &Alphabet, words: bool) -> Result<Vec<TypedSymbol>, Error> {
    let lexemes = lex(text)?;
    let (mut rest, mut scope, mut symbols) = (&lexemes[..], Scope::default(), Vec::new());
    while let Some((&(ref lexeme, span), after)) = rest.split_first() {
        rest = after;
        let (symbol, spelling, span) = match (lexeme, after) {
            (Lexeme::Run(run), _) => {
                for piece in pieces(run, &scope, alphabet, words)? {
                    symbols.extend(symbol(piece, alphabet)?);
                }
                continue;
            }
            (Lexeme::Quoted(letter), _) => (alphabet.symbol(letter), letter.clone(), span),
            (Lexeme::Sign('<'), _) => {
                let (name, head) = scope.open(span, &mut rest)?;
                (Some(Symbol::Open), name, head)
            }
            (Lexeme::Sign('>'), _) => {
                scope.close();
                (Some(Symbol::Close), String::new(), span)
            }
            (Lexeme::Sign('('), [(Lexeme::Sign(')'), _), after @ ..]) => {
                rest = after;
                continue;
            }
            (Lexeme::Sign('ε' | '.' | '·'), _) => continue,
            _ => return Err(Kind::OperatorInWord(span.of(text).into()).at(span)),
        };
        symbols.push(TypedSymbol {
            symbol,
            spelling,
            span,
        });
    }
    Ok(symbols)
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
        if other.iter().all(is_known) {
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
        Meaning::Empty => return Err(Kind::OperatorInWord(text).at(span)),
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
