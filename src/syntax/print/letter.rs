//! When a letter needs quotes, and which.

use crate::syntax::lex::{Lexeme, Unit, is_number, lex, spelling};
use crate::syntax::scope::constant;
use crate::syntax::unicode;

/// The quotes that a letter may stand between, the plainest first.
pub const QUOTES: [(char, char); 5] =
    [('\'', '\''), ('"', '"'), ('“', '”'), ('‘', '’'), ('„', '“')];

/// The letter in the first kind of quotes that it does not contain: there are no escapes.
pub fn quote(letter: &str) -> String {
    // The lexer takes a full-width quote for a plain one.
    let holds = |close: char| {
        letter
            .chars()
            .any(|ch| ch == close || ch as u32 == close as u32 + 0xFEE0)
    };
    let (open, close) = QUOTES
        .into_iter()
        .find(|pair| !holds(pair.1))
        .unwrap_or(QUOTES[0]);
    format!("{open}{letter}{close}")
}

/// The units of a letter written as `typed` without quotes, if that is one run and spells it.
pub fn units(letter: &str, typed: &str) -> Option<Vec<Unit>> {
    match lex(typed).ok()?.pop()?.0 {
        Lexeme::Run(run) if spelling(&run) == letter && constant(letter).is_none() => Some(run),
        _ => None,
    }
}

/// A letter as it is typed in either mode. Among names, a digit needs quotes.
pub fn typed(letter: &str, among_names: bool) -> String {
    if let [byte] = letter.as_bytes()
        && byte.is_ascii_alphabetic()
    {
        return letter.into();
    }
    if let Some(picture) = unicode::picture(letter) {
        return picture.into();
    }
    let bare = match letter.split_once('_') {
        Some((base, subscript)) if subscript.chars().count() > 1 => {
            format!("{base}_{{{subscript}}}")
        }
        _ => letter.into(),
    };
    let is_unit =
        units(letter, &bare).is_some_and(|run| run.len() == 1) && !letter.starts_with('_');
    if is_unit && !(among_names && is_number(letter)) {
        bare
    } else {
        quote(letter)
    }
}
