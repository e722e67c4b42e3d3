//! An equivalence query that was answered by tests: how many ran, and which one failed.

use std::sync::Arc;

use serde::Serialize;

use super::{Path, Piece, Text, Trace, abridge, text};
use crate::automaton::{Automaton, State, first_difference};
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
    /// Takes in the rounds of tests, and looks for what they missed of a known target.
    pub(crate) fn add_tests(&mut self, rounds: Vec<TestRound>, target: Option<&Automaton>) {
        self.tests = Some(rounds);
        if let (Some(_), Some(target), Some(result)) = (self.assurance(), target, self.result()) {
            self.missed = first_difference(target, &result);
        }
    }

    /// The last hypothesis. One that passed tests is minimised: a `P` for a member that nests
    /// deeper than they do may have left it with states that no test tells apart.
    pub fn result(&self) -> Option<Arc<Automaton>> {
        let last = self.hypothesis(self.counts().equivalence)?;
        let minimal = self.assurance().and_then(|_| last.minimise().ok());
        let smaller = minimal.filter(|minimal| minimal.states().len() < last.states().len());
        Some(smaller.map_or(last, Arc::new))
    }

    /// What the tests guarantee, if the last hypothesis passed some.
    pub fn assurance(&self) -> Option<Assurance> {
        self.tests.as_ref()?.last()?.verdict.as_ref().ok().copied()
    }

    /// The first word on which that hypothesis is known to be wrong, as it is typed.
    pub(crate) fn missed(&self) -> Option<String> {
        Some(syntax::word_ascii(self.missed.as_ref()?, &self.alphabet))
    }

    /// What the tests say of the last hypothesis, in a run that has tests.
    pub fn test_summary(&self) -> Option<String> {
        let passed = |assurance: Assurance| assurance.summary(self.has_binders());
        self.is_tested().then(|| match (self.assurance(), self.missed()) {
            (Some(assurance), None) => passed(assurance),
            (Some(assurance), Some(word)) => format!("{} But it is wrong: the tests missed {word}.", passed(assurance)),
            (None, _) => "Interrupted: this is the best hypothesis so far, and it has not passed the tests.".into(),
        })
    }

    /// Whether tests stand in for equivalence queries.
    pub fn is_tested(&self) -> bool {
        self.tests.is_some()
    }

    /// Whether the teacher answers `P`. A function shows that only when it runs.
    pub fn has_prefixes(&self) -> bool {
        self.observations.knowledge.promises().prefixes
    }

    /// Why a hypothesis passes or fails its tests.
    pub(super) fn why_tests(&self, step: Step) -> Option<Text> {
        let reason = match &self.test_round(step)?.verdict {
            Err(_) => {
                "Tests compare the system with the hypothesis word by word. The access word leads to a state, the middle looks for a wrong arrow or a hidden state near it, and the suffix checks where the system has got to."
            }
            Ok(Assurance {
                guaranteed_states: None,
                ..
            }) => {
                "Random words find the faults that many words have. One that only a particular long word shows is as hard to hit as a lock’s code."
            }
            Ok(_) => {
                "With at most K extra states, a fault shows within K + 1 symbols of some access word, and the suite tries all those middles. A system with more states can hide a fault deeper, and no finite suite rules that out."
            }
        };
        Some(reason.into())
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
            "{} passed the tests: {}, {} of them new. {}",
            hypothesis,
            &*assurance.tried(),
            &*crate::limit::grouped(assurance.run),
            &*assurance.guarantee(self.has_binders())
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
