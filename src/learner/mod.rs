//! The learners. Each knows only Σ and its teacher, and learns every kind of automaton: it compares
//! outputs, whatever they stand for. An acceptor's depth is found from counterexamples.

mod columns;
mod context;
mod descriptor;
mod draft;
mod event;
mod index;
mod lsharp;
mod nlstar;
mod pseudocode;
mod refine;
mod rivest_schapire;
mod rows;
mod search;
mod spelling;
mod step_kind;
mod suffixes;
mod table;
mod tree;
mod trees;
mod ttt;

use std::cell::RefCell;

use serde::{Deserialize, Serialize};

pub use context::Context;
pub use descriptor::{Descriptor, Structure, StructureKind};
pub use event::{Event, Inconsistency, Observer, Probe, Refutation, Search};
pub use index::{Node, Row, Step};
pub use lsharp::ObservationTree;
pub use pseudocode::{CodeLine, Theory};
pub use rows::Rows;
pub use step_kind::StepKind;
pub use suffixes::{Suffix, Suffixes};
pub use table::Table;
pub use trees::{Forest, NodeKind};

use crate::automaton::Automaton;
use crate::teacher::{
    Answerer, Assurance, Cache, Counts, Interruption, Knowledge, Part, Refuter, Teacher,
};
use crate::word::Alphabet;

/// A learning algorithm. They differ in what they do with a counterexample.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Learner {
    /// nL* (Xiao and Tuosto): adds all its prefixes to S.
    #[default]
    Nlstar,
    /// Adds all its suffixes to E (Maler and Pnueli).
    Columns,
    /// Adds one suffix, found by binary search (Rivest and Schapire).
    RivestSchapire,
    /// Splits one leaf of a discrimination tree (Kearns and Vazirani).
    Tree,
    /// Splits a leaf, then shortens the discriminators (Isberner, Howar and Steffen).
    Ttt,
    /// L#: tells nodes apart in one tree of all answers (Vaandrager, Garhewal, Rot and Wißmann).
    Lsharp,
}

/// The end of a successful run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Learned {
    /// The hypothesis that the teacher accepted. It is minimal.
    pub automaton: Automaton,
    /// What it cost.
    pub counts: Counts,
    /// What that acceptance is worth, where tests stood in for a teacher who knows.
    pub assurance: Option<Assurance>,
}

/// All that a learner has observed, as it has sorted it. It only grew, so each step of the run can be read from it.
#[derive(Debug)]
pub struct Observations {
    /// The table or the trees.
    pub structure: Structure,
    /// The words of S and their extensions.
    pub rows: Rows,
    /// The columns, discriminators and counterexamples.
    pub suffixes: Suffixes,
    /// The teacher's replies.
    pub knowledge: Knowledge,
    /// The word, row·suffix, that the teacher left unanswered.
    pub asking: Option<(Row, Suffix)>,
    /// The cost so far.
    pub counts: Counts,
}

impl Learner {
    /// Every learner, the default first.
    pub const ALL: &[Self] = &[
        Self::Nlstar,
        Self::Columns,
        Self::RivestSchapire,
        Self::Tree,
        Self::Ttt,
        Self::Lsharp,
    ];

    /// Its name on the command line and in links.
    pub fn name(self) -> &'static str {
        self.descriptor().name
    }

    /// How it is named and explained.
    pub(crate) fn descriptor(self) -> &'static Descriptor {
        match self {
            Self::Nlstar => &nlstar::DESCRIPTOR,
            Self::Columns => &columns::DESCRIPTOR,
            Self::RivestSchapire => &rivest_schapire::DESCRIPTOR,
            Self::Tree => &tree::DESCRIPTOR,
            Self::Ttt => &ttt::DESCRIPTOR,
            Self::Lsharp => &lsharp::DESCRIPTOR,
        }
    }

    /// Learns the teacher's language or machine over these letters, asking for every answer that it needs.
    pub fn learn(
        self,
        alphabet: &Alphabet,
        teacher: &mut dyn Teacher,
    ) -> Result<Learned, Interruption> {
        self.unwatched(alphabet, teacher, false)
    }

    /// As [`learn`](Self::learn), but asks nothing that earlier replies settle.
    pub fn learn_deducing(
        self,
        alphabet: &Alphabet,
        teacher: &mut dyn Teacher,
    ) -> Result<Learned, Interruption> {
        self.unwatched(alphabet, teacher, true)
    }

    fn unwatched(
        self,
        alphabet: &Alphabet,
        teacher: &mut dyn Teacher,
        deduce: bool,
    ) -> Result<Learned, Interruption> {
        let (result, observations) = self.run(alphabet, teacher, deduce, &mut ());
        Ok(Learned {
            automaton: result?,
            counts: observations.counts,
            assurance: None,
        })
    }

    /// [`start`](Self::start), with one teacher for both halves.
    pub(crate) fn run(
        self,
        alphabet: &Alphabet,
        teacher: &mut dyn Teacher,
        deduce: bool,
        observer: &mut dyn Observer,
    ) -> (Result<Automaton, Interruption>, Observations) {
        let teacher = RefCell::new(teacher);
        self.start(
            alphabet,
            &mut Part(&teacher),
            &mut Part(&teacher),
            deduce,
            observer,
        )
    }

    /// Learns while an observer watches. The observations survive an interruption.
    pub(crate) fn start(
        self,
        alphabet: &Alphabet,
        answerer: &mut dyn Answerer,
        refuter: &mut dyn Refuter,
        deduce: bool,
        observer: &mut dyn Observer,
    ) -> (Result<Automaton, Interruption>, Observations) {
        let descriptor = self.descriptor();
        let cache = Cache::new(answerer, refuter, deduce, descriptor.repeats);
        let mut context = Context::new(alphabet, cache, refuter, observer);
        let (result, structure) = (descriptor.learn)(&mut context);
        if result == Err(Interruption::Stopped) {
            context.report(Event::Waiting);
        }
        (result, context.finish(structure))
    }
}

#[cfg(test)]
mod tests;
