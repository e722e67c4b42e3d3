//! Readings that are allowed, but may not be what was meant.

mod letters;
mod signs;
mod words;

use std::collections::{BTreeMap, BTreeSet};

pub use self::letters::LIKE_EPSILON;
use super::lex::Lexeme;
use super::parse::is_valid;
use super::print::quote;
use super::scope::{Meaning, Piece};
use super::{Mend, Options, Span, TypedSymbol};
use crate::word::Alphabet;

/// How much of a run is enough to tell whether it looks like a word.
const LONGEST_WORD: usize = 40;

/// A remark on a text that was read without error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    /// How the text was read, and what to write if something else was meant.
    pub message: String,
    /// The characters that the note is about.
    pub span: Span,
    /// A change that settles the matter.
    pub mend: Option<Mend>,
}

/// What the parser saw that a note may be about.
#[derive(Default)]
pub(super) struct Sightings {
    pub binders: BTreeSet<String>,
    /// The symbols of each run, in order. A definition's are here once, however often it is used.
    runs: BTreeMap<Span, Vec<Piece>>,
    /// The symbols that were bound at one use of a definition and free at another.
    mixed: BTreeSet<Span>,
    /// A note on the choice of the target.
    pub target: Option<Note>,
}

/// Notes on a word that was read without error.
pub(super) fn on_word(
    text: &str,
    lexemes: &[(Lexeme, Span)],
    symbols: &[TypedSymbol],
    alphabet: &Alphabet,
    options: Options,
) -> Vec<Note> {
    let typed = Typed::new(text, lexemes, options);
    let notes = [
        typed.doubled_brackets(),
        typed.foreign_epsilon(symbols),
        typed.dotless_binder(symbols),
        typed.decimal_point(alphabet),
        typed.space(alphabet),
    ];
    notes.into_iter().flatten().collect()
}

/// A text with its lexemes.
#[derive(Clone, Copy)]
struct Typed<'a> {
    text: &'a str,
    lexemes: &'a [(Lexeme, Span)],
    options: Options,
}

impl<'a> Typed<'a> {
    fn new(text: &'a str, lexemes: &'a [(Lexeme, Span)], options: Options) -> Self {
        Self {
            text,
            lexemes,
            options,
        }
    }

    /// A note about the first of some places, whose mend changes them all.
    fn note(self, message: String, label: &str, edits: Vec<(Span, String)>) -> Option<Note> {
        Some(Note {
            message,
            span: edits.first()?.0,
            mend: Some(Mend::new(label, self.text, edits, self.options)),
        })
    }
}

impl Sightings {
    pub fn add_run(&mut self, run: Vec<Piece>) {
        let known = self
            .runs
            .entry(joined(&run).1)
            .or_insert_with(|| run.clone());
        for (known, piece) in known.iter_mut().zip(run) {
            let is_free = |piece: &Piece| piece.meaning == Meaning::Free;
            if known.span == piece.span && is_free(known) != is_free(&piece) {
                self.mixed.insert(piece.span);
                known.meaning = Meaning::Free;
            }
        }
    }

    /// At most one note of each kind: mending one brings up the next. `letters` is Σ.
    pub fn notes(
        &self,
        text: &str,
        lexemes: &[(Lexeme, Span)],
        letters: &[String],
        options: Options,
    ) -> Vec<Note> {
        let typed = Typed::new(text, lexemes, options);
        let free: Vec<&Piece> = self.runs.values().flat_map(|run| free(run)).collect();
        let mut habits = typed.lookalikes(&free, letters);
        habits.extend(typed.set_as_count(letters));
        habits.extend(typed.doubled_brackets());
        habits.extend(typed.programmers_plus());
        habits.extend(typed.backslash());
        habits.extend(typed.run_on_exponent());
        // A habit whose mend makes nonsense of the text was not what its writer had.
        habits.retain(|note| (note.mend.as_ref()).is_none_or(|mend| is_valid(&mend.text, options)));
        // In `0U1` or `aUb`, the habit is the better guess.
        let is_explained = |word: &Note| {
            let span = word.span.start..word.span.end;
            habits.iter().any(|habit| span.contains(&habit.span.start))
        };
        let word = self.word_note(text).filter(|word| !is_explained(word));
        let others = [word, self.scope_note(typed), self.target.clone()];
        habits
            .into_iter()
            .chain(others.into_iter().flatten())
            .collect()
    }

    fn word_note(&self, text: &str) -> Option<Note> {
        let run = self.runs.values().find(|run| is_word(run))?;
        let (word, span) = joined(run);
        let quoted = quote(&word);
        // Words mode would also fuse runs such as `nm` or `a1`, which lean on being split.
        let splits_names = |run: &Vec<Piece>| run.len() > 1 && 2 * free(run).count() <= run.len();
        let mend = if self.runs.values().any(splits_names) {
            Mend {
                label: format!("Write {quoted}"),
                text: span.replaced(text, &quoted),
                words: false,
            }
        } else {
            Mend {
                label: "Turn on words mode".into(),
                text: text.into(),
                words: true,
            }
        };
        let message = format!(
            "{word} looks like a word, but is read as {} symbols. To make it one letter, turn on words mode or write {quoted}.",
            run.len()
        );
        Some(Note {
            message,
            span,
            mend: Some(mend),
        })
    }

    fn scope_note(&self, typed: Typed) -> Option<Note> {
        let mut uses = Vec::new();
        for run in self.runs.values() {
            let whole = joined(run);
            if free(run).count() == run.len() && self.binders.contains(&whole.0) {
                uses.push(whole);
            } else if !is_word(run) {
                let clashes = free(run).filter(|piece| self.binders.contains(&piece.text));
                uses.extend(clashes.map(|piece| (piece.text.clone(), piece.span)));
            }
        }
        let (name, _) = uses.first()?;
        let quoted = quote(name);
        let places = uses.iter().filter(|(other, _)| other == name);
        let edits: Vec<_> = places.map(|&(_, place)| (place, quoted.clone())).collect();
        // Quotes in a definition would also free the name where it is bound.
        let can_quote = edits.iter().all(|(place, _)| !self.mixed.contains(place));
        let message = format!(
            "This {name} is outside the scope of the binder of {name}, so it is free and not the bound name. Move it inside the binder, or write {quoted} if a letter is meant."
        );
        let mut note = typed.note(message, &format!("Write {quoted}"), edits)?;
        note.mend.take_if(|_| !can_quote);
        Some(note)
    }
}

fn free(run: &[Piece]) -> impl Iterator<Item = &Piece> {
    run.iter().filter(|piece| piece.meaning == Meaning::Free)
}

fn joined(run: &[Piece]) -> (String, Span) {
    let text = run.iter().map(|piece| piece.text.as_str()).collect();
    (text, run[0].span.to(run[run.len() - 1].span))
}

fn is_word(run: &[Piece]) -> bool {
    looks_like_word(free(run).filter_map(|piece| piece.text.parse().ok()))
}

/// Textbook words repeat a few neighbours in the alphabet (`abba`, `xyz`, `αβγ`). Real words
/// range across it, and in Latin script they have a vowel.
pub fn looks_like_word(characters: impl Iterator<Item = char>) -> bool {
    let letters: Vec<char> = characters
        .filter(|ch: &char| ch.is_alphabetic())
        .map(|ch| ch.to_ascii_lowercase())
        .take(LONGEST_WORD)
        .collect();
    let (Some(&first), Some(&last)) = (letters.iter().min(), letters.iter().max()) else {
        return false;
    };
    let distinct = (0..letters.len())
        .filter(|&at| !letters[..at].contains(&letters[at]))
        .count();
    let scattered = distinct >= 3 && last as usize - first as usize >= distinct.max(5);
    let pronounceable = letters.iter().any(|&ch| "aeiouy".contains(ch)) || !last.is_ascii();
    scattered && pronounceable
}
