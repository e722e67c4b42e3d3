//! A run with its steps, as the page looks at it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::classroom::{self, Side};
use super::{Mode, Problem, Reading, Settings, Target};
use crate::automaton::{Automaton, State, read_back};
use crate::export::{Drawing, Style, Subject, TransitionRow, dot};
use crate::syntax::{self, Token};
use crate::teacher::Counts;
use crate::trace::{ForestView, Line, Recorder, Round, TableView, Trace, Window, abridge};
use crate::word::{Alphabet, Depth};

/// The most nodes of the discrimination trees that are drawn whole.
const READABLE_NODES: usize = 80;

/// A run. Looking at it never changes it.
#[derive(Debug)]
pub struct Run {
    pub(super) settings: Settings,
    pub(super) reading: Reading,
    /// Absent where a person teaches without an expression, or has still to find it.
    pub(super) target: Option<Rc<Automaton>>,
    pub(super) trace: Trace,
    /// Present where a person takes a side.
    pub(super) side: Option<Side>,
}

/// One of a run's automata.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Shown {
    /// The minimal automaton of the expression.
    Target,
    /// A hypothesis, by its number from 1.
    Hypothesis(u32),
}

/// What holds for a run as a whole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Summary {
    /// The number of steps.
    pub steps: u32,
    /// The hypotheses.
    pub rounds: Vec<Round>,
    /// Whether the learner keeps trees in place of a table.
    pub trees: bool,
    /// The learner's pseudo-code.
    pub pseudocode: Vec<Line>,
    /// The cost of the whole run.
    pub counts: Counts,
    /// The target's size, unless it is unknown or hidden.
    pub target: Option<TargetShape>,
}

/// The size of a minimal automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TargetShape {
    /// Its states, dead ones included.
    pub states: u32,
    /// The depth of its language.
    pub depth: Depth,
}

/// An automaton ready for layout.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Picture {
    /// Its states and arrows.
    pub view: Drawing,
    /// The same for Graphviz.
    pub dot: String,
}

/// Discrimination trees ready for layout.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TreePicture {
    /// Their nodes.
    pub view: ForestView,
    /// The same for Graphviz.
    pub dot: String,
}

/// An expression read back from an automaton.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Belief {
    /// For display.
    pub tokens: Vec<Token>,
    /// For typing back in.
    pub canonical: String,
}

impl Run {
    /// Runs to the end, or until a person has to move.
    pub fn new(settings: Settings, progress: &mut dyn FnMut(Counts)) -> Result<Self, Problem> {
        match settings.mode {
            Mode::Watch => Self::watched(settings, progress),
            Mode::Teacher => classroom::replay_teacher(settings, progress),
            Mode::Learner => classroom::replay_learner(settings, progress),
        }
    }

    /// Runs to the end, whatever the mode.
    pub(crate) fn watched(
        settings: Settings,
        progress: &mut dyn FnMut(Counts),
    ) -> Result<Self, Problem> {
        let target = Target::new(&settings)?;
        let learner = settings.learner;
        let mut recorder = Recorder::new(learner, progress);
        let (result, workings) = learner.run(
            &target.alphabet,
            &mut target.teacher(&settings),
            settings.deduce,
            &mut recorder,
        );
        result?;
        Ok(Self {
            trace: Trace::new(target.alphabet, learner, workings, recorder),
            target: Some(target.automaton.into()),
            reading: target.reading,
            side: None,
            settings,
        })
    }

    /// What the run is a function of.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// How its expression was understood. It has only the letters while the target is hidden.
    pub fn reading(&self) -> &Reading {
        &self.reading
    }

    /// Its steps.
    pub fn trace(&self) -> &Trace {
        &self.trace
    }

    /// What holds for the run as a whole.
    pub fn summary(&self) -> Summary {
        let shape = |target: &Rc<Automaton>| TargetShape {
            states: target.states().end,
            depth: target.bound(),
        };
        Summary {
            steps: self.trace.steps(),
            rounds: self.trace.rounds(),
            trees: self.trace.learner().has_trees(),
            pseudocode: self.trace.pseudocode(),
            counts: self.trace.counts(),
            target: self.target.as_ref().map(shape),
        }
    }

    /// The target or a hypothesis.
    pub fn automaton(&self, shown: Shown) -> Result<Rc<Automaton>, Problem> {
        match shown {
            Shown::Target => {
                (self.target.clone()).ok_or_else(|| Problem::new("The target is not known here."))
            }
            Shown::Hypothesis(number) => (self.trace.hypothesis(number))
                .ok_or_else(|| Problem::new(format!("This run has no hypothesis H{number}."))),
        }
    }

    /// A window of the table, with very long words abridged.
    pub fn table(&self, step: u32, window: Window, shown: Option<Shown>) -> TableView {
        let automaton = shown.and_then(|shown| self.automaton(shown).ok());
        let mut table = self.trace.table(step, window, automaton.as_deref());
        // A badge below S would tell a person who plays the learner whether the table is closed.
        if self.settings.mode == Mode::Learner && self.target.is_none() {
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

    /// The place of the first row that leads to a state.
    pub fn locate(&self, step: u32, shown: Shown, state: State) -> Option<u32> {
        self.trace
            .locate(step, &*self.automaton(shown).ok()?, state)
    }

    /// The discrimination trees, or as much of them as can be read.
    pub fn forest(&self, step: u32, shown: Option<Shown>) -> TreePicture {
        let automaton = shown.and_then(|shown| self.automaton(shown).ok());
        let mut view = self
            .trace
            .forest(step, READABLE_NODES, automaton.as_deref());
        view.nodes
            .iter_mut()
            .for_each(|node| shorten(&mut node.label));
        TreePicture {
            dot: dot::forest(&view),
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
    pub fn expression(&self, shown: Shown) -> Result<Belief, Problem> {
        Belief::new(&*self.automaton(shown)?, self.trace.alphabet())
    }
}

impl Belief {
    pub(super) fn new(automaton: &Automaton, alphabet: &Alphabet) -> Result<Self, Problem> {
        let expr = read_back(automaton, alphabet).map_err(Problem::refusal)?;
        Ok(Self {
            tokens: syntax::expr_tokens(&expr),
            canonical: syntax::canonical(&expr),
        })
    }
}

fn shorten(label: &mut Vec<Token>) {
    *label = abridge(std::mem::take(label));
}

impl Shown {
    /// The letter in the names of its states.
    fn prefix(self) -> char {
        match self {
            Self::Target => 't',
            Self::Hypothesis(_) => 'q',
        }
    }
}
