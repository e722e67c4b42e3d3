//! The one place where a learner is started and given its teacher.

use std::sync::Arc;

use super::Settings;
use crate::automaton::Automaton;
use crate::learner::{Event, Observer, Session, Structure, Workings};
use crate::problem::Problem;
use crate::target::Known;
use crate::teacher::{Counts, ExactTeacher, Interruption, Teacher};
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

fn start(
    alphabet: &Alphabet,
    settings: &Settings,
    teacher: &mut dyn Teacher,
    observer: &mut dyn Observer,
) -> (Result<Automaton, Interruption>, Workings) {
    (settings.learner).run(alphabet, teacher, settings.deduce, observer)
}

/// Learns and keeps the steps, up to the end or until the teacher stops to think.
pub(crate) fn record(
    alphabet: &Alphabet,
    settings: &Settings,
    teacher: &mut dyn Teacher,
    progress: Progress,
) -> Result<Trace, Problem> {
    let mut recorder = Recorder::new(settings.learner, progress);
    match start(alphabet, settings, teacher, &mut recorder) {
        (Ok(_) | Err(Interruption::Stopped), workings) => Ok(Trace::new(
            alphabet.clone(),
            settings.learner,
            workings,
            recorder,
        )),
        (Err(interruption), _) => Err(interruption.into()),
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
        let mut teacher = teacher(target, settings);
        Self::taught(&target.alphabet, settings, &mut teacher, progress)
    }

    pub(crate) fn taught(
        alphabet: &Alphabet,
        settings: &Settings,
        teacher: &mut dyn Teacher,
        progress: Progress,
    ) -> Result<Self, Problem> {
        let mut tally = Tally {
            counterexamples: Vec::new(),
            curve: Vec::new(),
            progress,
        };
        let (result, workings) = start(alphabet, settings, teacher, &mut tally);
        Ok(Self {
            automaton: result?.into(),
            counterexamples: tally.counterexamples,
            counts: workings.counts,
            size: match &workings.structure {
                Structure::Table(table) => workings.rows.all().len() * table.width() as usize,
                Structure::Forest(forest) => forest.size(),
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
    fn step(&mut self, event: Event, session: &Session<'_>) {
        let point = (session.counts().membership, session.rows.states().end);
        if event == Event::Accepted || self.curve.last().is_none_or(|last| last.1 < point.1) {
            self.curve.push(point);
        }
        if let Event::Counterexample(refutation) = event {
            (self.counterexamples).push(session.suffixes[refutation.word].to_vec());
        }
    }

    fn progress(&mut self, counts: Counts) {
        (self.progress)(counts);
    }
}
