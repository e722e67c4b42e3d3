//! From settings to a run, and what can be asked of a run.

mod attempt;
mod audit;
mod choices;
mod export;
mod given;
pub(crate) mod learn;
mod settings;
mod testing;
#[cfg(test)]
mod tests;
mod tile;
mod view;
mod working;

use std::sync::Arc;

pub use self::attempt::{Attempt, Frame, Register, try_word, try_word_on};
pub use self::audit::{Audit, audit};
pub use self::choices::{Choice, Choices, choices};
pub use self::export::*;
pub(crate) use self::given::{GivenWords, spell_given};
pub use self::given::{UnusedWord, give};
use self::learn::Parts;
pub use self::learn::{Outcome, Progress};
pub use self::settings::{Mode, Settings};
pub use self::tile::Tile;
pub use self::view::{Picture, Shown, Summary, TargetShape, TreePicture};
pub use self::working::working_picture;
use crate::automaton::{Automaton, State};
use crate::export::{Layout, Style, Subject, TransitionRow, dot};
use crate::learner::{Learner, StructureKind};
use crate::problem::Problem;
use crate::syntax::Token;
use crate::target::{ReadBack, Reading, Samples, Target};
use crate::teacher::{Answerer, Until};
use crate::trace::{TableView, Trace, Window, abridge};
use crate::word::{Alphabet, Kind};

/// The most nodes of the discrimination trees that are drawn whole.
const READABLE_NODES: usize = 80;
/// The same of an observation tree, which has a row for each leaf, and a taller one for a Mealy machine.
const READABLE_OBSERVATIONS: usize = 26;
const READABLE_REPLIES: usize = 18;

/// Each step before a person takes over becomes a move in their link.
const PLAYABLE_STEPS: u32 = 200;

/// A run with its steps. Looking at it never changes it.
#[derive(Debug)]
pub struct Run {
    pub(crate) settings: Settings,
    pub(crate) target: Target,
    pub(crate) reading: Reading,
    pub(crate) trace: Trace,
    /// The given word at which the run stops, or that is left over.
    pub unused: Option<UnusedWord>,
}

impl Run {
    /// Runs to the end with nobody taking a side, whatever the settings' mode.
    pub fn new(settings: Settings, progress: Progress) -> Result<Self, Problem> {
        let target = settings.known()?;
        let record = |teacher: Parts, progress: Progress| {
            learn::record(&target.alphabet, &settings, teacher, progress)
        };
        let ((mut trace, unused), rounds) =
            learn::with_teacher(&target, &settings, progress, record)?;
        if let Some(rounds) = rounds {
            trace.add_tests(rounds, Some(&target.automaton));
        }
        Ok(Self {
            unused,
            ..Self::recorded(settings, Target::Known(target), trace)
        })
    }

    /// Learns a system that can only be run. If it stops answering, the run ends there.
    pub fn of_system(
        settings: Settings,
        alphabet: &Alphabet,
        system: &mut dyn Answerer,
        progress: Progress,
    ) -> Result<Self, Problem> {
        let record = |(answerer, next): Parts, progress: Progress| {
            let mut refuter = Until {
                last: settings.until,
                next,
            };
            learn::record(alphabet, &settings, (answerer, &mut refuter), progress)
        };
        let ((mut trace, unused), rounds) =
            testing::with_tests(alphabet, &settings, (system, 0), progress, record)?;
        trace.add_tests(rounds, None);
        Ok(Self {
            unused,
            ..Self::recorded(settings, Target::Unknown(alphabet.clone()), trace)
        })
    }

    pub(crate) fn recorded(settings: Settings, target: Target, mut trace: Trace) -> Self {
        if !settings.full_names {
            trace.shorten(match &target {
                Target::Known(known) | Target::Hidden(known) => Some(&known.automaton),
                Target::Unknown(_) => None,
            });
        }
        Self {
            settings,
            reading: target.reading(),
            target,
            trace,
            unused: None,
        }
    }

    /// What the run is a function of.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// How its source was understood. It has only the letters while the target is hidden.
    pub fn reading(&self) -> &Reading {
        &self.reading
    }

    /// Its steps.
    pub fn trace(&self) -> &Trace {
        &self.trace
    }

    /// What holds for the run as a whole.
    pub fn summary(&self) -> Summary {
        let structure = self.trace.learner().descriptor().structure;
        Summary {
            steps: self.trace.steps(),
            rounds: self.trace.rounds(),
            binders: self.trace.has_binders(),
            kind: self.trace.kind(),
            legend: self.trace.legend().clone(),
            outputs: self.trace.outputs(),
            inputs: attempt::inputs(&self.trace),
            structure,
            trees: structure == StructureKind::Forest,
            pseudocode: self.trace.pseudocode(),
            counts: self.trace.counts(),
            unused: self.unused.clone(),
            playable: self.playable_steps(),
            prefixes: self.trace.has_prefixes(),
            tested: self.trace.is_tested(),
            target: self.target.visible().map(|target| TargetShape {
                states: target.automaton.states().end,
                depth: target.automaton.bound(),
            }),
        }
    }

    /// From how many of its first steps a person could go on as the learner.
    pub(crate) fn playable_steps(&self) -> u32 {
        let is_exact = self.target.visible().is_some() && !self.trace.is_tested();
        match is_exact && self.settings.learner == Learner::Nlstar {
            true => self.trace.steps().min(PLAYABLE_STEPS),
            false => 0,
        }
    }

    /// The target or a hypothesis.
    pub fn automaton(&self, shown: Shown) -> Result<Arc<Automaton>, Problem> {
        match shown {
            Shown::Target => (self.target.visible().map(|target| target.automaton.clone()))
                .ok_or_else(|| Problem::new("The target is not known here.")),
            Shown::Hypothesis(number) => (self.trace.hypothesis(number))
                .ok_or_else(|| Problem::new(format!("This run has no hypothesis H{number}."))),
        }
    }

    /// A window of the table, with very long words abridged.
    pub fn table(&self, step: u32, window: Window, shown: Option<Shown>) -> TableView {
        let automaton = shown.and_then(|shown| self.automaton(shown).ok());
        let mut table = self.trace.table(step, window, automaton.as_deref());
        // A badge below S would tell a person who plays the learner whether the table is closed.
        if let Target::Hidden(_) = self.target {
            table
                .rows
                .iter_mut()
                .filter(|row| !row.upper)
                .for_each(|row| row.state = None);
        }
        let rows = table.rows.iter_mut().map(|row| &mut row.label);
        rows.chain(table.columns.iter_mut().map(|column| &mut column.label))
            .for_each(shorten);
        table
    }

    /// The place of the first row that leads to a state, and with `from` gives the arrow from there.
    pub fn locate(
        &self,
        step: u32,
        shown: Shown,
        from: Option<State>,
        state: State,
    ) -> Option<u32> {
        self.trace
            .locate(step, &*self.automaton(shown).ok()?, from, state)
    }

    /// The discrimination trees or the observation tree, or as much of them as can be read.
    pub fn forest(&self, step: u32, shown: Option<Shown>) -> TreePicture {
        let automaton = shown.and_then(|shown| self.automaton(shown).ok());
        let most = match self.trace.learner().descriptor().structure {
            StructureKind::ObservationTree if self.trace.kind() == Kind::Mealy => READABLE_REPLIES,
            StructureKind::ObservationTree => READABLE_OBSERVATIONS,
            _ => READABLE_NODES,
        };
        let mut view = self.trace.forest(step, most, automaton.as_deref());
        view.nodes
            .iter_mut()
            .for_each(|node| shorten(&mut node.label));
        TreePicture {
            dot: dot::forest(&view),
            layout: Layout::tidy(&view),
            view,
        }
    }

    /// An automaton, ready for layout.
    pub fn drawing(&self, shown: Shown, style: &Style) -> Result<Picture, Problem> {
        let automaton = self.automaton(shown)?;
        let view = Subject::new(&automaton, self.trace.alphabet(), shown.prefix()).drawing(style);
        Ok(Picture {
            dot: dot::automaton(&view),
            view,
        })
    }

    /// A window of an automaton's transition table.
    pub fn transitions(
        &self,
        shown: Shown,
        first: State,
        count: u32,
    ) -> Result<Vec<TransitionRow>, Problem> {
        let automaton = self.automaton(shown)?;
        Ok(
            Subject::new(&automaton, self.trace.alphabet(), shown.prefix())
                .transition_rows(first, count),
        )
    }

    /// An automaton's language as an expression.
    pub fn expression(&self, shown: Shown) -> Result<ReadBack, Problem> {
        ReadBack::new(&*self.automaton(shown)?, self.trace.alphabet())
    }

    /// The first few words that an automaton accepts and rejects.
    pub fn samples(&self, shown: Shown) -> Result<Samples, Problem> {
        Ok(Samples::new(
            &*self.automaton(shown)?,
            self.trace.alphabet(),
        )?)
    }
}

fn shorten(label: &mut Vec<Token>) {
    *label = abridge(std::mem::take(label));
}
