//! The language that the settings describe, and what can be done with it short of a traced run.

use super::reading::Typed;
use super::{Field, Problem, Reading, Settings};
use crate::automaton::{Automaton, compile};
use crate::learner::{Event, Observer, Session};
use crate::syntax::{self, TypedWord};
use crate::teacher::{Counts, ExactTeacher, Interruption, Teacher};
use crate::trace::Entry;
use crate::word::{self, Alphabet, Symbol, Word};

/// An expression with its minimal automaton.
#[derive(Clone, Debug)]
pub struct Target {
    /// How the expression was understood.
    pub reading: Reading,
    /// Σ.
    pub alphabet: Alphabet,
    /// The minimal automaton.
    pub automaton: Automaton,
}

/// The result of a run whose steps were not kept.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// The accepted hypothesis.
    pub automaton: Automaton,
    /// The teacher's counterexamples, in order.
    pub counterexamples: Vec<Word>,
    /// The cost.
    pub counts: Counts,
}

impl From<Interruption> for Problem {
    fn from(interruption: Interruption) -> Self {
        match interruption {
            Interruption::Limit(limit) => limit.into(),
            other => Self::new(format!("The run ended early: {other}.")),
        }
    }
}

impl Target {
    /// Parses and compiles the expression.
    pub fn new(settings: &Settings) -> Result<Self, Problem> {
        let typed = Typed::read(&settings.expression, Field::Expression, settings)?;
        Self::of(&typed, settings.letters(&[&typed])?)
    }

    pub(super) fn of(typed: &Typed, alphabet: Alphabet) -> Result<Self, Problem> {
        Ok(Self {
            reading: typed.reading(&alphabet),
            automaton: compile(&typed.expr, &alphabet)?,
            alphabet,
        })
    }

    /// The teacher that the settings ask for.
    pub(super) fn teacher(&self, settings: &Settings) -> ExactTeacher<'_> {
        ExactTeacher::new(&self.automaton)
            .prefix_answers(settings.prefix)
            .strategy(settings.counterexamples)
            .slack(settings.slack)
            .seed(settings.seed)
    }

    /// Learns the language without keeping the steps.
    pub fn learn(
        &self,
        settings: &Settings,
        progress: &mut dyn FnMut(Counts),
    ) -> Result<Outcome, Problem> {
        let mut notes = Counterexamples {
            words: Vec::new(),
            progress,
        };
        let mut teacher = self.teacher(settings);
        let (result, workings) =
            settings
                .learner
                .run(&self.alphabet, &mut teacher, settings.deduce, &mut notes);
        Ok(Outcome {
            automaton: result?,
            counterexamples: notes.words,
            counts: workings.counts,
        })
    }

    /// The teacher's answer for a typed word, or `⊥` if no bound makes it legal.
    pub fn member(&self, settings: &Settings, text: &str) -> Result<Entry, Problem> {
        let word = symbols(&settings.word(text, &self.alphabet)?, &self.alphabet);
        Ok(entry(&mut self.teacher(settings), &word))
    }
}

impl Settings {
    pub(super) fn word(&self, text: &str, alphabet: &Alphabet) -> Result<TypedWord, Problem> {
        syntax::parse_word(text, alphabet, self.syntax())
            .map_err(|error| Problem::syntax(&error, Field::Word, text))
    }
}

/// The symbols of a typed word. A letter outside Σ becomes one that no automaton reads.
pub(super) fn symbols(typed: &TypedWord, alphabet: &Alphabet) -> Word {
    let foreign = Symbol::Letter(alphabet.letters().len() as u16);
    typed
        .symbols
        .iter()
        .map(|typed| typed.symbol.unwrap_or(foreign))
        .collect()
}

/// A teacher's answer for any sequence of symbols.
pub(super) fn entry(teacher: &mut ExactTeacher, word: &[Symbol]) -> Entry {
    let answer = word::nesting(word).and_then(|_| teacher.membership(word).ok());
    answer.map_or(Entry::Illegal, Entry::from)
}

struct Counterexamples<'a> {
    words: Vec<Word>,
    progress: &'a mut dyn FnMut(Counts),
}

impl Observer for Counterexamples<'_> {
    fn step(&mut self, event: Event, session: &Session<'_>) {
        if let Event::Counterexample(refutation) = event {
            self.words.push(session.suffixes[refutation.word].to_vec());
        }
    }

    fn progress(&mut self, counts: Counts) {
        (self.progress)(counts);
    }
}
