//! What is learned: from its source to an alphabet and, where it is known, an automaton.

mod file;
mod machines;
mod reading;
mod samples;
mod source;
mod system;
mod versus;
mod word;

use std::sync::Arc;

pub use self::file::{FileReading, decode_file};
pub use self::reading::{ReadBack, Reading};
pub use self::samples::{Sample, Samples};
pub use self::source::Source;
pub use self::system::for_system;
pub(crate) use self::versus::judge_guess;
pub use self::versus::{Comparison, Relation, versus};
pub(crate) use self::word::{
    answer, foreign_letter, known_symbols, parse_word, symbols, with_short_forms, word_notes,
};
use crate::automaton::Automaton;
use crate::problem::{Problem, Remark};
use crate::syntax::Token;
use crate::teacher::ExactTeacher;
use crate::trace::Entry;
use crate::word::Alphabet;

/// What a run learns, by who knows it.
#[derive(Clone, Debug)]
pub enum Target {
    /// The teacher has its automaton, and anyone may look.
    Known(Known),
    /// The teacher has its automaton, and the person who plays the learner must not see it.
    Hidden(Known),
    /// There is no automaton, only someone to ask about words over this alphabet.
    Unknown(Alphabet),
}

impl Target {
    /// A target of which the source gives only the letters.
    pub(crate) fn unknown(source: Source) -> Result<Self, Problem> {
        source.alphabet(&[]).map(Self::Unknown)
    }

    /// Σ.
    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Known(known) | Self::Hidden(known) => &known.alphabet,
            Self::Unknown(alphabet) => alphabet,
        }
    }

    /// The target, if it may be shown.
    pub fn visible(&self) -> Option<&Known> {
        match self {
            Self::Known(known) => Some(known),
            Self::Hidden(_) | Self::Unknown(_) => None,
        }
    }

    /// How the source was understood. It has only the letters unless the target may be shown.
    pub fn reading(&self) -> Reading {
        self.visible().map_or_else(
            || Reading::of_letters(self.alphabet()),
            |known| known.reading.clone(),
        )
    }
}

/// A target with its minimal automaton.
#[derive(Clone, Debug)]
pub struct Known {
    /// How its source was understood.
    pub reading: Reading,
    /// Σ.
    pub alphabet: Alphabet,
    /// The minimal automaton.
    pub automaton: Arc<Automaton>,
}

impl Known {
    /// The expression as given, or one read back from a file's automaton if it is not too large.
    pub fn expression(&self) -> Vec<Token> {
        if !self.reading.tokens.is_empty() {
            return self.reading.tokens.clone();
        }
        ReadBack::new(&self.automaton, &self.alphabet).map_or(Vec::new(), |back| back.tokens)
    }

    /// Readings of a typed word that may surprise.
    pub fn word_notes(&self, text: &str, words: bool) -> Result<Vec<Remark>, Problem> {
        Ok(word_notes(&parse_word(text, &self.alphabet, words)?, text))
    }

    /// The answer for a typed word, or `⊥` if no bound makes it legal.
    pub fn member(&self, text: &str, words: bool, prefixes: bool) -> Result<Entry, Problem> {
        if self.automaton.kind().is_machine() {
            let noun = self.automaton.kind().noun();
            return Err(Problem::new(format!(
                "This is {noun}, which has outputs in place of answers."
            )));
        }
        let word = symbols(&parse_word(text, &self.alphabet, words)?, &self.alphabet);
        let mut teacher = ExactTeacher::new(&self.automaton).prefix_answers(prefixes);
        Ok(answer(&mut teacher, &word))
    }

    /// A machine's outputs on a typed word, or `None` if the word is illegal.
    pub fn outputs(&self, text: &str, words: bool) -> Result<Option<Vec<&str>>, Problem> {
        if !self.automaton.kind().is_machine() {
            return Err(Problem::new(
                "This is an acceptor, which has answers in place of outputs.",
            ));
        }
        let typed = parse_word(text, &with_short_forms(&self.alphabet), words)?;
        let word = known_symbols(&typed).map_err(|cause| Problem::new(cause.to_string()))?;
        Ok((self.automaton.run(0, &word)).map(|_| self.automaton.outputs(&word)))
    }
}
