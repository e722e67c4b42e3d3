//! The refuter that runs tests.

use std::collections::VecDeque;

use serde::Serialize;

use super::known::Findings;
use super::model::Model;
use super::shorten::shorten;
use super::suite::Suite;
use super::walk::Walks;
use super::{Assurance, Test, TestMethod, Tests};
use crate::automaton::Automaton;
use crate::limit;
use crate::teacher::random::Random;
use crate::teacher::{Cache, Counts, Interruption, Refuter};
use crate::word::{self, Output, Word};

/// A round has this many random words, and so many more for each transition of its hypothesis.
/// A machine's words are long, and it gets half as many.
const RANDOM_WORDS: (usize, usize) = (1_000, 10);
/// The most words spent on looking for the member that a `P` has promised.
const LEAD_WORDS: usize = 2_000;

/// The tests of one hypothesis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TestRound {
    /// The hypothesis's number, from 1.
    pub hypothesis: u32,
    /// The tests tried, the failing one included.
    pub tried: u32,
    /// The words that had to be run for them, and for shortening.
    pub run: u32,
    /// What came of them.
    pub verdict: Result<Assurance, Failure>,
}

/// The test that refuted a hypothesis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    /// The test, before it was shortened.
    pub test: Test,
    /// Where it came from.
    pub origin: Origin,
}

/// Where a test comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    /// The word was asked or tested before.
    Earlier,
    /// The W or Wp suite.
    Suite,
    /// A random walk.
    Random,
    /// It goes on from a word that got `P`, although the hypothesis is dead after it.
    Lead,
}

/// Why a hypothesis could not be tested.
pub enum Objection {
    /// Its suite has this many tests, which is past the limit.
    TooLarge(u64),
    /// The system promised `P`, and yet gave `0` for the first symbols of a word that is not `0`.
    BrokenPromise {
        /// The word.
        word: Word,
        /// How many symbols.
        dead: usize,
    },
}

/// Tests each hypothesis until a test fails. It sees the system only through the cache.
pub struct Tester<'a> {
    plan: Tests,
    shortens: bool,
    /// Seeds each round, so that looking ahead in one cannot change the next.
    seeds: Random,
    progress: &'a mut dyn FnMut(Counts),
    /// The rounds that were finished.
    pub rounds: Vec<TestRound>,
    /// Why it ended the run, if it did.
    pub objection: Option<Objection>,
}

impl<'a> Tester<'a> {
    /// `shortens` is for a learner whose queries grow with the length of a counterexample.
    pub fn new(plan: Tests, shortens: bool, progress: &'a mut dyn FnMut(Counts)) -> Self {
        Self {
            plan,
            shortens,
            seeds: Random::new(plan.seed),
            progress,
            rounds: Vec::new(),
            objection: None,
        }
    }
}

impl Refuter for Tester<'_> {
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        cache: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption> {
        let before = cache.counts.tests;
        let prefixes = cache.knowledge().promises().prefixes;
        let model = Model::new(hypothesis, self.plan.depth, prefixes)?;
        let mut trial = Trial {
            hypothesis,
            model: &model,
            cache,
            progress: self.progress,
            tried: 0,
        };
        let random = Random::new(self.seeds.below(1 << 31) as u32);
        let mut verdict = match trial.all(self.plan, random) {
            Ok(assurance) => Ok(assurance),
            Err(End::Failed(failure)) => Err(failure),
            Err(End::Interrupted(interruption)) => return Err(interruption),
            Err(End::Objected(objection)) => {
                self.objection = Some(objection);
                return Err(Interruption::Failed);
            }
        };
        let tried = trial.tried;
        let counterexample = match &mut verdict {
            Ok(assurance) => {
                assurance.run = cache.counts.tests - before;
                None
            }
            Err(Failure { test, origin }) => {
                let length = cache.test(hypothesis, &test.word)?;
                let word = test.word[..length.unwrap_or(test.word.len())].to_vec();
                let is_long = matches!(origin, Origin::Random | Origin::Earlier);
                Some(match self.shortens && is_long {
                    true => shorten(word, hypothesis, &model, cache)?,
                    false => word,
                })
            }
        };
        self.rounds.push(TestRound {
            hypothesis: cache.counts.equivalence,
            tried,
            run: cache.counts.tests - before,
            verdict,
        });
        Ok(counterexample)
    }

    fn runs_tests(&self) -> bool {
        true
    }
}

/// One hypothesis under test.
struct Trial<'a, 'c> {
    hypothesis: &'a Automaton,
    model: &'a Model,
    cache: &'a mut Cache<'c>,
    progress: &'a mut dyn FnMut(Counts),
    tried: u32,
}

/// Why a trial goes no further.
enum End {
    Failed(Failure),
    Objected(Objection),
    Interrupted(Interruption),
}

impl<E: Into<Interruption>> From<E> for End {
    fn from(error: E) -> Self {
        Self::Interrupted(error.into())
    }
}

impl Trial<'_, '_> {
    /// Tries what is free, then what finds faults soonest, and then what gives the guarantee.
    fn all(&mut self, plan: Tests, random: Random) -> Result<Assurance, End> {
        let (model, automaton) = (self.model, &self.model.automaton);
        if let Some(word) = self.findings()?.refutation {
            self.one(model.cut(word, 0), Origin::Earlier)?;
        }
        let suite = Suite {
            model,
            extra_states: plan.extra_states,
            is_partial: plan.method != TestMethod::W,
        };
        // A test shows an acceptor's last answer only, so a short word is worth as much as a long
        // one, and makes a better counterexample. A machine answers all along a long walk.
        let is_machine = automaton.kind().is_machine();
        let early = match plan.method {
            TestMethod::Mixed if !is_machine => 2,
            _ => 0,
        };
        let start = self.tried;
        self.each(suite.tests(0..early), Origin::Suite, 0)?;
        let early_tests = self.tried - start;

        let transitions = automaton.states().flat_map(|q| automaton.transitions(q));
        let walks = match plan.method.is_seeded() {
            true => {
                (RANDOM_WORDS.0 + RANDOM_WORDS.1 * transitions.count())
                    / if is_machine { 2 } else { 1 }
            }
            false => 0,
        };
        self.each(Walks::new(model, random).take(walks), Origin::Random, 0)?;

        let size = plan.method.suite().map(|_| suite.size());
        if let Some(size) = size {
            if size > limit::TESTS.into() {
                return Err(End::Objected(Objection::TooLarge(size)));
            }
            self.each(
                suite.tests(early..),
                Origin::Suite,
                size as u32 - early_tests,
            )?;
        }
        if self.cache.knowledge().promises().prefixes {
            self.follow_lead()?;
        }
        Ok(Assurance {
            method: plan.method,
            depth: automaton.bound(),
            guaranteed_states: size.map(|_| automaton.states().end + u32::from(plan.extra_states)),
            suite: size.unwrap_or(0) as u32,
            random: walks as u32,
            run: 0,
        })
    }

    fn findings(&self) -> Result<Findings, End> {
        match Findings::new(self.cache.knowledge(), self.hypothesis) {
            Findings {
                revived: Some((word, dead)),
                ..
            } => Err(End::Objected(Objection::BrokenPromise { word, dead })),
            findings => Ok(findings),
        }
    }

    /// Tries tests in order, of which `planned` are announced. An answerer with several copies is
    /// told of them a batch ahead; they are still tried and counted one by one, so that nothing
    /// depends on the copies.
    fn each(
        &mut self,
        mut tests: impl Iterator<Item = Test>,
        origin: Origin,
        mut planned: u32,
    ) -> Result<(), End> {
        let (copies, mut batch) = (self.cache.batch(), VecDeque::new());
        // What is run ahead of a failing test is wasted, so batches start small.
        for turns in (0..).map(|round: u32| 1 << round.min(6)) {
            let mut fresh = Vec::new();
            for test in tests.by_ref().take(copies * turns) {
                if copies > 1
                    && !self.is_settled(&test.word, origin)
                    && self.cache.peek(&test.word)?.is_none()
                {
                    fresh.push(test.word.clone());
                }
                batch.push_back(test);
            }
            if batch.is_empty() {
                break;
            }
            self.cache.prefetch(&fresh);
            for test in batch.drain(..) {
                (self.progress)(Counts {
                    planned,
                    ..self.cache.counts
                });
                planned = planned.saturating_sub(1);
                self.one(test, origin)?;
            }
        }
        Ok(())
    }

    fn one(&mut self, test: Test, origin: Origin) -> Result<(), End> {
        self.tried += 1;
        if self.is_settled(&test.word, origin)
            || self.cache.test(self.hypothesis, &test.word)?.is_none()
        {
            return Ok(());
        }
        Err(End::Failed(Failure { test, origin }))
    }

    /// Whether the hypothesis rejects a word that a `0` for one of its prefixes rules out.
    /// Random words are run all the same, to find out a system that does not keep that promise.
    fn is_settled(&self, word: &Word, origin: Origin) -> bool {
        let knowledge = self.cache.knowledge();
        origin == Origin::Suite
            && knowledge.promises().prefixes
            && knowledge.is_dead(knowledge.recall(word))
            && !self.hypothesis.accepts(word)
    }

    /// A `P` where the hypothesis is dead promises a counterexample, and more of them show the way.
    /// The search may still fail: the member may be far off, or nest deeper than tests do.
    fn follow_lead(&mut self) -> Result<(), End> {
        let signature = self.model.automaton.signature();
        let mut leads = VecDeque::from_iter(self.findings()?.lead);
        let end = self.tried as usize + LEAD_WORDS;
        while let Some(lead) = leads.pop_front().filter(|_| (self.tried as usize) < end) {
            for symbol in signature.legal(word::depth(&lead)) {
                let word = [&lead[..], &[symbol]].concat();
                self.one(self.model.cut(word.clone(), 0), Origin::Lead)?;
                if self.cache.peek(&word)? == Some(Output::PREFIX) {
                    leads.push_back(word);
                }
            }
        }
        Ok(())
    }
}
