//! Readings that are allowed, but may not be what was meant.

use super::print::quote;
use super::scope::{Meaning, Piece};
use super::{Options, Span};

/// How much of a run is enough to tell whether it looks like a word.
const LONGEST_WORD: usize = 40;

/// A remark on an expression that was read without error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    /// How the text was read, and what to write if something else was meant.
    pub message: String,
    /// The characters that the note is about.
    pub span: Span,
    /// A change that settles the matter.
    pub mend: Option<Mend>,
}

/// A correction that one click can make.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mend {
    /// What the correction does, short enough for a button.
    pub label: String,
    /// The whole text afterwards.
    pub text: String,
    /// Whether words mode is on afterwards.
    pub words: bool,
}

/// What the parser saw that a note may be about.
#[derive(Default)]
pub(super) struct Sightings {
    pub binders: Vec<String>,
    pub runs: Vec<Vec<Piece>>,
}

impl Sightings {
    /// At most one note of each kind: mending one brings up the next.
    pub fn notes(&self, text: &str, options: Options) -> Vec<Note> {
        let notes = [self.word_note(text), self.scope_note(text, options)];
        notes.into_iter().flatten().collect()
    }

    fn word_note(&self, text: &str) -> Option<Note> {
        let run = self.runs.iter().find(|run| is_word(run))?;
        let (word, span) = joined(run);
        let quoted = quote(&word);
        // Words mode would also fuse runs such as `nm` or `a1`, which lean on being split.
        let splits_names = |run: &Vec<Piece>| run.len() > 1 && 2 * free(run).count() <= run.len();
        let mend = if self.runs.iter().any(splits_names) {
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

    fn scope_note(&self, text: &str, Options { words }: Options) -> Option<Note> {
        let mut uses = Vec::new();
        for run in &self.runs {
            let whole = joined(run);
            if free(run).count() == run.len() && self.binders.contains(&whole.0) {
                uses.push(whole);
            } else if !is_word(run) {
                let clashes = free(run).filter(|piece| self.binders.contains(&piece.text));
                uses.extend(clashes.map(|piece| (piece.text.clone(), piece.span)));
            }
        }
        let (name, span) = uses.first()?;
        let quoted = quote(name);
        let places = uses.iter().rev().filter(|(other, _)| other == name);
        let text = places.fold(text.into(), |text: String, (_, place)| {
            place.replaced(&text, &quoted)
        });
        Some(Note {
            message: format!(
                "This {name} is outside the scope of the binder of {name}, so it is free and not the bound name. Move it inside the binder, or write {quoted} if a letter is meant."
            ),
            span: *span,
            mend: Some(Mend {
                label: format!("Write {quoted}"),
                text,
                words,
            }),
        })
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
