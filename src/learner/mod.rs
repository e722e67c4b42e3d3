//! The learners. Each knows only Σ and a [`Teacher`], and finds the depth from counterexamples.

mod columns;
mod event;
mod nlstar;
mod refine;
mod rivest_schapire;
mod rows;
mod search;
mod session;
mod spelling;
mod suffixes;
mod table;
mod tree;
mod trees;
mod ttt;

use serde::{Deserialize, Serialize};

pub use event::{Event, Inconsistency, Observer, Probe, Refutation, Search};
pub use rows::{Row, Rows, Step};
pub use session::Session;
pub use suffixes::{Suffix, Suffixes};
pub use table::Table;
pub use trees::{Forest, Node, Shape};

use crate::automaton::Automaton;
use crate::teacher::{Counts, Interruption, Knowledge, Oracle, Teacher};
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
}

/// The end of a successful run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Learned {
    /// The hypothesis that the teacher accepted. It is minimal.
    pub automaton: Automaton,
    /// What it cost.
    pub counts: Counts,
}

/// What a learner sorts its words with.
#[derive(Debug)]
pub enum Structure {
    /// An observation table.
    Table(Table),
    /// One discrimination tree per depth.
    Forest(Forest),
}

/// All that a run built. It only grew, so each step of the run can be read from it.
#[derive(Debug)]
pub struct Workings {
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
    ];

    /// Its name on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Nlstar => "nlstar",
            Self::Columns => "columns",
            Self::RivestSchapire => "rivest-schapire",
            Self::Tree => "tree",
            Self::Ttt => "ttt",
        }
    }

    /// Whether it keeps discrimination trees in place of a table.
    pub(crate) fn has_trees(self) -> bool {
        matches!(self, Self::Tree | Self::Ttt)
    }

    /// Learns the teacher's language over these letters, asking for every answer that it needs.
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
        let (result, workings) = self.run(alphabet, teacher, deduce, &mut ());
        Ok(Learned {
            automaton: result?,
            counts: workings.counts,
        })
    }

    /// Learns under an observer's eyes. The workings survive an interruption.
    pub(crate) fn run(
        self,
        alphabet: &Alphabet,
        teacher: &mut dyn Teacher,
        deduce: bool,
        observer: &mut dyn Observer,
    ) -> (Result<Automaton, Interruption>, Workings) {
        // While E is suffix-closed, the table finds each repeated word in a neighbouring cell.
        let repeats = !matches!(self, Self::Nlstar | Self::Columns);
        let oracle = Oracle::new(teacher, deduce, repeats);
        let presumes = self == Self::Ttt && oracle.can_presume();
        let mut session = Session::new(alphabet, oracle, observer);
        let (mut table, mut forest) = (Table::new(), Forest::new(presumes));
        let result = match self {
            Self::Nlstar => nlstar::learn(&mut session, &mut table),
            Self::Columns => refine::learn(&mut session, &mut columns::Columns(&mut table)),
            Self::RivestSchapire => refine::learn(
                &mut session,
                &mut rivest_schapire::RivestSchapire(&mut table),
            ),
            Self::Tree => refine::learn(&mut session, &mut tree::Tree(&mut forest)),
            Self::Ttt => refine::learn(&mut session, &mut ttt::Ttt(&mut forest)),
        };
        if result == Err(Interruption::Stopped) {
            session.report(Event::Waiting);
        }
        let structure = if self.has_trees() {
            Structure::Forest(forest)
        } else {
            Structure::Table(table)
        };
        (result, session.finish(structure))
    }
}

#[cfg(test)]
mod tests;
