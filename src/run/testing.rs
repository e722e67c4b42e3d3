//! Runs whose equivalence queries are tests.

use std::cell::RefCell;

use super::learn::Parts;
use super::{Progress, Settings};
use crate::learner::StructureKind;
use crate::limit::{self, grouped};
use crate::problem::Problem;
use crate::syntax::word_ascii;
use crate::teacher::{Answerer, Objection, TestRound, Tester, Tests};
use crate::word::{Alphabet, Depth};

/// Lets `learn` run with tests for its refuter, and adds what came of each round of them.
/// The answerer comes with the depth to test to, should the settings name none.
pub(super) fn with_tests<T>(
    alphabet: &Alphabet,
    settings: &Settings,
    (answerer, depth): (&mut dyn Answerer, Depth),
    progress: Progress,
    learn: impl FnOnce(Parts, Progress) -> Result<T, Problem>,
) -> Result<(T, Vec<TestRound>), Problem> {
    let plan = Tests::default()
        .method(settings.tests.unwrap_or_default())
        .extra_states(settings.extra_states())
        .depth(settings.depth.unwrap_or(depth))
        .seed(settings.seed);
    if plan.depth > limit::BINDERS {
        return Err(limit::Limit::Binders.into());
    }
    let progress = RefCell::new(progress);
    let report = |counts| progress.borrow_mut()(counts);
    let mut own = report;
    // A table pays for each symbol of a counterexample. The trees search it for the one that matters.
    let shortens = settings.learner.descriptor().structure == StructureKind::Table;
    let mut tester = Tester::new(plan, shortens, &mut own);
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
