//! An equivalence query that was answered by tests: how many ran, and which one failed.

use serde::Serialize;

use super::{Path, Piece, Text, Trace, abridge, text};
use crate::automaton::State;
use crate::learner::{Event, Step};
use crate::syntax::{self, Token};
use crate::teacher::{Assurance, Failure, Origin, TestRound};
use crate::word::Symbol;

/// The test that failed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TestView {
    /// Where it came from.
    pub origin: Origin,
    /// The tests of this hypothesis up to and with this one.
    pub tried: u32,
    /// The words that had to be run for them. Earlier answers settled the rest.
    pub run: u32,
    /// Its access word, its middle and its suffix.
    pub parts: [TestPart; 3],
}

/// A part of a test.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TestPart {
    /// Its symbols.
    pub word: Vec<Token>,
    /// The hypothesis's state after it, unless the word has left the hypothesis's bound.
    pub state: Option<State>,
}

impl Trace {
    /// Whether tests stand in for equivalence queries.
    pub fn is_tested(&self) -> bool {
        self.tests.is_some()
    }

    /// The tests that this step reports.
    fn test_round(&self, step: Step) -> Option<&TestRound> {
        let record = self.record(step);
        let is_verdict = matches!(record.event, Event::Counterexample(_) | Event::Accepted);
        let mut rounds = self.tests.as_ref().filter(|_| is_verdict)?.iter();
        rounds.find(|round| round.hypothesis == record.counts.equivalence)
    }

    pub(super) fn failed_test(&self, step: Step) -> Option<TestView> {
        let round = self.test_round(step)?;
        let Failure { test, origin } = round.verdict.as_ref().err()?;
        let (hypothesis, mut end) = (self.hypothesis(round.hypothesis)?, 0);
        let part = |word: &[Symbol]| {
            end += word.len();
            TestPart {
                word: abridge(syntax::suffix_tokens(word, &self.alphabet)),
                state: hypothesis.run(0, &test.word[..end]),
            }
        };
        Some(TestView {
            origin: *origin,
            tried: round.tried,
            run: round.run,
            parts: test.parts().map(part),
        })
    }

    /// The word that the tests missed, on its way through the hypothesis that passed them.
    pub(super) fn missed_path(&self, step: Step) -> Option<Path> {
        let round = self
            .test_round(step)
            .filter(|round| round.verdict.is_ok())?;
        let (word, hypothesis) = (self.missed.as_ref()?, self.hypothesis(round.hypothesis)?);
        let symbols = super::step::symbol_tokens(word, &self.alphabet);
        Some(Path::new(&hypothesis, word, symbols, &self.alphabet))
    }

    /// A step's sentence, with what the tests have to do with it.
    pub(super) fn with_tests(&self, step: Step, sentence: Text) -> Text {
        let Some(round) = self.test_round(step) else {
            return sentence;
        };
        match &round.verdict {
            Ok(assurance) => self.passed(step, assurance),
            Err(failure) => text!("{} {}", self.failed(round, failure), sentence),
        }
    }

    fn failed(&self, round: &TestRound, Failure { test, origin }: &Failure) -> Text {
        let [access, middle, suffix] = test.parts().map(|part| self.suffix_text(part));
        let number = Text::from(&*crate::limit::grouped(round.tried));
        let start = match origin {
            Origin::Earlier => "No new test is needed: a word that was run before fails".into(),
            Origin::Lead => text!("Test {} fails, where the answer P led the way", number),
            Origin::Suite | Origin::Random => text!(
                "Test {} fails: access word {}, middle {}, suffix {}",
                number,
                access,
                middle,
                suffix
            ),
        };
        let used = self.refutation(round.hypothesis);
        match used.is_some_and(|used| self.symbols(used.word) != test.word) {
            true => text!("{}; a shorter word does too.", start),
            false => text!("{}.", start),
        }
    }

    fn passed(&self, step: Step, assurance: &Assurance) -> Text {
        let hypothesis = Piece::Hypothesis(self.record(step).counts.equivalence);
        let passed = text!(
            "{} passed the tests: {}. {}",
            hypothesis,
            &*assurance.tried(),
            &*assurance.guarantee()
        );
        match &self.missed {
            None => passed,
            Some(word) => text!(
                "{} But it is wrong: the tests missed {}.",
                passed,
                Text::word(word, &self.alphabet)
            ),
        }
    }
}
