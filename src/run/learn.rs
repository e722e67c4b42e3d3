//! The one place where a learner is started and given its teacher.

use std::sync::Arc;

use super::testing::with_tests;
use super::{GivenWords, Settings, UnusedWord};
use crate::automaton::Automaton;
use crate::learner::{Context, Event, Observations, Observer, Structure};
use crate::problem::Problem;
use crate::syntax::word_ascii;
use crate::target::Known;
use crate::teacher::{
    Answerer, Conflict, Counts, ExactTeacher, Given, Interruption, Refuter, Simulator, TestRound,
};
use crate::trace::{Recorder, Trace};
use crate::word::{Alphabet, Word};

/// Hears the cost of a run while it is going on.
pub type Progress<'a> = &'a mut dyn FnMut(Counts);

/// The teacher of a known target that the settings ask for.
pub(crate) fn teacher<'a>(target: &'a Known, settings: &Settings) -> ExactTeacher<'a> {
    ExactTeacher::new(&target.automaton)
        .prefix_answers(settings.prefix)
        .strategy(settings.counterexamples)
        .slack(settings.slack)
        .seed(settings.seed)
}

/// Who answers, and who refutes.
pub(crate) type Parts<'a> = (&'a mut dyn Answerer, &'a mut dyn Refuter);

/// Lets `learn` run with a known target's teacher, who is exact or only tests. If so, this adds what
/// came of each round of tests.
pub(super) fn with_teacher<T>(
    target: &Known,
    settings: &Settings,
    progress: Progress,
    learn: impl FnOnce(Parts, Progress) -> Result<T, Problem>,
) -> Result<(T, Option<Vec<TestRound>>), Problem> {
    if settings.tests.is_none() {
        return Ok((learn(teacher(target, settings).parts(), progress)?, None));
    }
    let mut simulator = Simulator::new(&target.automaton).prefix_answers(settings.prefix);
    let depth = target.automaton.bound();
    let (result, rounds) = with_tests(
        &target.alphabet,
        settings,
        (&mut simulator, depth),
        progress,
        learn,
    )?;
    Ok((result, Some(rounds)))
}

/// Gives the learner's result, what it has seen, and any given word that was of no use.
fn start(
    alphabet: &Alphabet,
    settings: &Settings,
    (answerer, refuter): Parts,
    observer: &mut dyn Observer,
) -> (
    Result<Automaton, Interruption>,
    Observations,
    Option<UnusedWord>,
) {
    let given = GivenWords::new(settings, alphabet, answerer.kind());
    let words = given.words();
    let mut refuter = Given::new(&words, refuter);
    let (result, observations) =
        (settings.learner).start(alphabet, answerer, &mut refuter, settings.deduce, observer);
    let unused = refuter
        .fault()
        .map(|(index, fault)| given.unused(index, fault));
    (result, observations, unused)
}

/// Learns and keeps the steps, up to the end or until the teacher has no reply.
pub(crate) fn record(
    alphabet: &Alphabet,
    settings: &Settings,
    teacher: Parts,
    progress: Progress,
) -> Result<(Trace, Option<UnusedWord>), Problem> {
    let mut recorder = Recorder::new(settings.learner, progress);
    match start(alphabet, settings, teacher, &mut recorder) {
        (Ok(_) | Err(Interruption::Stopped), observations, unused) => {
            let trace = Trace::new(alphabet.clone(), settings.learner, observations, recorder);
            Ok((trace, unused))
        }
        (Err(interruption), observations, _) => Err(explain(interruption, &observations, alphabet)),
    }
}

/// Why a run ended early, with the word if one got two answers.
fn explain(
    interruption: Interruption,
    observations: &Observations,
    alphabet: &Alphabet,
) -> Problem {
    match observations.knowledge.conflict() {
        None => interruption.into(),
        Some(Conflict {
            word,
            first,
            second,
        }) => Problem::failure(format!(
            "The system is not deterministic: for “{}” it answered {first:?} and later {second:?}.",
            word_ascii(word, alphabet)
        )),
    }
}

/// The result of a run whose steps were not kept.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// The accepted hypothesis.
    pub automaton: Arc<Automaton>,
    /// The teacher's counterexamples, in order.
    pub counterexamples: Vec<Word>,
    /// The cost.
    pub counts: Counts,
    /// Cells of the final table, or nodes of the final trees.
    pub size: usize,
    /// The membership queries spent and the states found, each time that there were more.
    pub curve: Vec<(u32, u32)>,
}

impl Outcome {
    /// Learns a known target without keeping the steps.
    pub fn new(target: &Known, settings: &Settings, progress: Progress) -> Result<Self, Problem> {
        let learn = |teacher: Parts, progress: Progress| {
            Self::taught(&target.alphabet, settings, teacher, progress)
        };
        Ok(with_teacher(target, settings, progress, learn)?.0)
    }

    pub(crate) fn taught(
        alphabet: &Alphabet,
        settings: &Settings,
        teacher: Parts,
        progress: Progress,
    ) -> Result<Self, Problem> {
        let mut tally = Tally {
            counterexamples: Vec::new(),
            curve: Vec::new(),
            progress,
        };
        let (result, observations, unused) = start(alphabet, settings, teacher, &mut tally);
        if let Some(word) = unused {
            return Err(word.problem);
        }
        Ok(Self {
            automaton: result
                .map_err(|end| explain(end, &observations, alphabet))?
                .into(),
            counterexamples: tally.counterexamples,
            counts: observations.counts,
            size: match &observations.structure {
                Structure::Table(table) => observations.rows.count() * table.width() as usize,
                Structure::Forest(forest) => forest.size(),
                Structure::ObservationTree(tree) => tree.size(),
            },
            curve: tally.curve,
        })
    }
}

/// Keeps the little of a run that an [`Outcome`] tells.
struct Tally<'a> {
    counterexamples: Vec<Word>,
    curve: Vec<(u32, u32)>,
    progress: Progress<'a>,
}

impl Observer for Tally<'_> {
    fn step(&mut self, event: Event, context: &Context<'_>) {
        let point = (context.counts().membership, context.rows.states().end);
        if event == Event::Accepted || self.curve.last().is_none_or(|last| last.1 < point.1) {
            self.curve.push(point);
        }
        if let Event::Counterexample(refutation) = event {
            (self.counterexamples).push(context.suffixes[refutation.word].to_vec());
        }
    }

    fn progress(&mut self, counts: Counts) {
        (self.progress)(counts);
    }
}
