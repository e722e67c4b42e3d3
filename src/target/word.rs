//! Words that a person types over a target's alphabet.

use crate::problem::{Field, Problem, Remark};
use crate::syntax::{self, Options, Token, TokenKind, TypedSymbol, TypedWord};
use crate::teacher::{ExactTeacher, Teacher};
use crate::trace::{Entry, Text, text};
use crate::word::{self, Alphabet, Legend, Symbol, Word};

/// Reads a word. `words` is words mode.
pub fn parse_word(text: &str, alphabet: &Alphabet, words: bool) -> Result<TypedWord, Problem> {
    syntax::parse_word(text, alphabet, Options { words })
        .map_err(|error| Problem::syntax(&error, Field::Word, text))
}

/// The notes on a word that was read from `text`.
pub fn word_notes(typed: &TypedWord, text: &str) -> Vec<Remark> {
    let notes = typed.notes.iter().cloned();
    notes
        .map(|note| Remark::note(note, Field::Word, text))
        .collect()
}

/// The symbols of a typed word. A letter outside Σ becomes one that no automaton reads.
pub fn symbols(typed: &TypedWord, alphabet: &Alphabet) -> Word {
    let foreign = Symbol::Letter(alphabet.letters().len() as u16);
    let symbols = typed.symbols.iter();
    symbols
        .map(|typed| typed.symbol.unwrap_or(foreign))
        .collect()
}

/// The same, or why one of them is none.
pub fn known_symbols(typed: &TypedWord) -> Result<Word, Text> {
    let foreign = |symbol: &TypedSymbol| {
        let note = typed.notes.iter().find(|note| note.span == symbol.span);
        let advice = note.map(|note| text!(" {}", &*note.message));
        text!(
            "{}{}",
            foreign_letter(&symbol.spelling),
            advice.unwrap_or_default()
        )
    };
    let symbols = typed.symbols.iter();
    (symbols.map(|typed| typed.symbol.ok_or_else(|| foreign(typed)))).collect()
}

/// The alphabet in which a machine's inputs can be typed by their short forms too.
pub fn with_short_forms(alphabet: &Alphabet) -> Alphabet {
    let mut short = alphabet.clone();
    let inputs = alphabet.letters().iter().map(String::as_str);
    short.legend = Legend::new(inputs.collect(), Vec::new()).into();
    short
}

/// A teacher's answer for any sequence of symbols.
pub fn answer(teacher: &mut ExactTeacher, word: &[Symbol]) -> Entry {
    let answer = word::nesting(word).and_then(|_| teacher.membership(word).ok());
    answer.map_or(Entry::Illegal, Entry::from)
}

/// The sentence on a spelling that stands for no symbol.
pub fn foreign_letter(spelling: &str) -> Text {
    let letter = Token {
        kind: TokenKind::Letter,
        text: spelling.into(),
        level: 0,
    };
    text!(
        "{} is neither a letter of the alphabet nor a name in scope.",
        vec![letter]
    )
}
