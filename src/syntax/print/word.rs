//! Printing words: compact for tables, spaced for the command line.

use super::{ascii, letter, name, space, token};
use crate::syntax::lex::is_number;
use crate::syntax::scope::{Meaning, Scope};
use crate::syntax::{Token, TokenKind};
use crate::word::{Alphabet, Depth, Symbol};

/// A word as in the paper's tables: `ab⟪1.1⟫`, or `ε`.
pub fn word_tokens(word: &[Symbol], alphabet: &Alphabet) -> Vec<Token> {
    compact(word, alphabet, Some(0))
}

/// A column or an edge label. Its starting depth is unknown, so its `⟪` has no number.
pub fn suffix_tokens(suffix: &[Symbol], alphabet: &Alphabet) -> Vec<Token> {
    compact(suffix, alphabet, None)
}

/// A word with ASCII brackets and a space between symbols: `a b <1. >`.
pub fn word_ascii(word: &[Symbol], alphabet: &Alphabet) -> String {
    let tokens = tokens(word, alphabet, Some(0), letter::typed);
    ascii(&spaced(tokens, |_, _| true))
}

/// Whether every letter is one character, so that words need no spaces.
pub fn is_compact(alphabet: &Alphabet) -> bool {
    alphabet
        .letters()
        .iter()
        .all(|letter| letter.chars().nth(1).is_none())
}

fn compact(word: &[Symbol], alphabet: &Alphabet, start: Option<Depth>) -> Vec<Token> {
    let is_compact = is_compact(alphabet);
    let tokens = tokens(word, alphabet, start, |text, among_names| {
        if let Some(short) = alphabet.legend.input(text) {
            return short.into();
        }
        let typed = letter::typed(text, among_names);
        if typed != text && !typed.ends_with('}') && is_unmistakable(text, alphabet) {
            text.into()
        } else {
            typed
        }
    });
    spaced(tokens, |before, rest| {
        use TokenKind::{Letter, Name};
        match (before.kind, rest[0].kind) {
            (Name, Name) => true,
            (Letter | Name, Letter | Name) if !is_compact => true,
            // Side by side, these three would spell the empty word.
            _ => matches!(rest, [p, s, ..] if before.text == "e" && p.text == "p" && s.text == "s"),
        }
    })
}

/// Whether a letter such as `login` can go without quotes in a word, since its characters could
/// not be read one by one as symbols.
fn is_unmistakable(text: &str, alphabet: &Alphabet) -> bool {
    let pieces = letter::units(text, text).map(|run| Scope::default().pieces(&run, false));
    pieces.unwrap_or_default().iter().any(|piece| {
        piece.meaning == Meaning::Free
            && !is_number(&piece.text)
            && alphabet.symbol(&piece.text).is_none()
    })
}

/// One token per symbol, from a starting depth if that is known.
fn tokens(
    word: &[Symbol],
    alphabet: &Alphabet,
    mut depth: Option<Depth>,
    letter: impl Fn(&str, bool) -> String,
) -> Vec<Token> {
    if word.is_empty() {
        return vec![token(TokenKind::Constant, "ε", 0)];
    }
    let among_names = alphabet.has_names
        || word
            .iter()
            .any(|symbol| !matches!(symbol, Symbol::Letter(_)));
    let piece = |symbol: &Symbol| match *symbol {
        Symbol::Open => {
            depth = depth.map(|depth| depth.saturating_add(1));
            let text = depth.map_or("⟪".into(), |level| format!("⟪{level}."));
            token(TokenKind::Open, text, depth.unwrap_or(0))
        }
        Symbol::Close => {
            let level = depth.unwrap_or(0);
            depth = depth.map(|depth| depth.saturating_sub(1));
            token(TokenKind::Close, "⟫", level)
        }
        Symbol::Letter(index) => {
            let text = letter(&alphabet.letters()[usize::from(index)], among_names);
            token(TokenKind::Letter, text, 0)
        }
        Symbol::Name(level) => name(level),
    };
    word.iter().map(piece).collect()
}

/// Puts a space wherever `needed` says so of a token and all those after it.
fn spaced(tokens: Vec<Token>, needed: impl Fn(&Token, &[Token]) -> bool) -> Vec<Token> {
    let gaps: Vec<bool> = (0..tokens.len())
        .map(|at| at > 0 && needed(&tokens[at - 1], &tokens[at..]))
        .collect();
    let pairs = tokens.into_iter().zip(gaps);
    pairs
        .flat_map(|(token, gap)| gap.then(space).into_iter().chain([token]))
        .collect()
}
