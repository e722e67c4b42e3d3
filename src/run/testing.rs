//! Runs whose equivalence queries are tests.

use std::cell::RefCell;
use std::sync::Arc;

use super::learn::{self, Parts};
use super::{Progress, Run, Settings, Shown};
use crate::automaton::{Automaton, first_difference};
use crate::limit::{self, grouped};
use crate::problem::Problem;
use crate::syntax::word_ascii;
use crate::target::{Known, Target};
use crate::teacher::{
    Answerer, Assurance, Objection, Simulator, TestMethod, TestRound, Tester, Tests,
};
use crate::word::{Alphabet, Depth};

impl Settings {
    /// A combination lock, under tests that are too short to open it.
    pub(crate) fn lock() -> Self {
        Self {
            tests: Some(TestMethod::Wp),
            ..Self::angluin("[1-3]* 23132 [1-3]*")
        }
    }

    /// The tests that these settings ask for, down to a depth unless they name one.
    fn plan(&self, depth: Depth) -> Tests {
        Tests::default()
            .method(self.tests.unwrap_or_default())
            .extra_states(self.extra_states())
            .depth(self.depth.unwrap_or(depth))
            .seed(self.seed)
    }
}

/// Lets `learn` run with tests for its refuter, and adds what came of each round of them.
pub(super) fn with_tests<T>(
    alphabet: &Alphabet,
    settings: &Settings,
    (answerer, depth): (&mut dyn Answerer, Depth),
    progress: Progress,
    learn: impl FnOnce(Parts, Progress) -> Result<T, Problem>,
) -> Result<(T, Vec<TestRound>), Problem> {
    let plan = settings.plan(depth);
    if plan.depth > limit::BINDERS {
        return Err(limit::Limit::Binders.into());
    }
    let progress = RefCell::new(progress);
    let report = |counts| progress.borrow_mut()(counts);
    let mut own = report;
    let mut tester = Tester::new(plan, true, &mut own);
    let result = learn((answerer, &mut tester), &mut { report });
    match tester.objection {
        None => Ok((result?, tester.rounds)),
        Some(Objection::TooLarge(size)) => Err(Problem::refusal(format!(
            "the {} suite for {} extra states has {}{} tests, past the limit of 10 million. Allow fewer extra states, or use random tests",
            plan.method.suite().unwrap_or_default(),
            plan.extra_states,
            if size == u64::MAX { "over " } else { "" },
            grouped(size),
        ))),
        Some(Objection::BrokenPromise { word, dead }) => Err(Problem::failure(format!(
            "The system answered 0 for “{}”, but not for “{}”, which begins with it. One that tells prefixes apart must answer P for every prefix of a member.",
            word_ascii(&word[..dead], alphabet),
            word_ascii(&word, alphabet),
        ))),
    }
}

/// The answerer of a known target under test, and the depth to which it is tested by default.
pub(super) fn simulator<'a>(target: &'a Known, settings: &Settings) -> (Simulator<'a>, Depth) {
    let simulator = Simulator::new(&target.automaton).prefix_answers(settings.prefix);
    (simulator, target.automaton.bound())
}

impl Run {
    /// Learns a system that can only be run. If it stops answering, the run ends there.
    pub fn of_system(
        settings: Settings,
        alphabet: &Alphabet,
        system: &mut dyn Answerer,
        progress: Progress,
    ) -> Result<Self, Problem> {
        Self::tested(
            settings,
            Target::Unknown(alphabet.clone()),
            (system, 0),
            progress,
        )
    }

    /// Learns a known target as if it were such a system.
    pub(super) fn of_tested(
        settings: Settings,
        target: Known,
        progress: Progress,
    ) -> Result<Self, Problem> {
        let (mut simulator, depth) = simulator(&target, &settings);
        let known = Target::Known(target.clone());
        let mut run = Self::tested(settings, known, (&mut simulator, depth), progress)?;
        if run.assurance().is_some() {
            run.trace.missed = first_difference(&target.automaton, &*run.result()?);
        }
        Ok(run)
    }

    fn tested(
        settings: Settings,
        target: Target,
        system: (&mut dyn Answerer, Depth),
        progress: Progress,
    ) -> Result<Self, Problem> {
        let alphabet = target.alphabet();
        let ((mut trace, unused), rounds) = with_tests(
            alphabet,
            &settings,
            system,
            progress,
            |teacher, progress| learn::record(alphabet, &settings, teacher, progress),
        )?;
        trace.tests = Some(rounds);
        Ok(Self {
            unused,
            ..Self::recorded(settings, target, trace)
        })
    }

    /// The last hypothesis. One that passed tests is minimised: a `P` for a member that nests
    /// deeper than they do may have left it with states that no test tells apart.
    pub fn result(&self) -> Result<Arc<Automaton>, Problem> {
        let last = self.automaton(Shown::Hypothesis(self.trace.counts().equivalence.max(1)))?;
        if self.assurance().is_some() {
            let minimal = last.minimise()?;
            if minimal.states().len() < last.states().len() {
                return Ok(minimal.into());
            }
        }
        Ok(last)
    }

    /// What the tests guarantee, if the last hypothesis passed some.
    pub fn assurance(&self) -> Option<Assurance> {
        self.trace
            .tests
            .as_ref()?
            .last()?
            .verdict
            .as_ref()
            .ok()
            .copied()
    }

    /// What the tests say of the last hypothesis, in a run that has tests.
    pub fn verdict(&self) -> Option<String> {
        let missed =
            (self.trace.missed.as_ref()).map(|word| word_ascii(word, self.trace.alphabet()));
        (self.trace.is_tested()).then(|| match (self.assurance(), missed) {
            (Some(assurance), None) => assurance.to_string(),
            (Some(assurance), Some(word)) => {
                format!("{assurance} But it is wrong: the tests missed {word}.")
            }
            (None, _) => {
                "Interrupted: this is the best hypothesis so far, and it has not passed the tests."
                    .into()
            }
        })
    }
}
