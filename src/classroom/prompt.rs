//! What the page and the rules say to each other.

use serde::{Deserialize, Serialize};

use crate::learner::Row;
use crate::run::{Picture, Settings};
use crate::syntax::Token;
use crate::trace::{Entry, Text};

/// What a person does. Rows are given by `RowView::id`, columns by their index.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Move {
    /// As teacher: answers the query.
    Answer(Entry),
    /// As teacher: refutes the hypothesis with a typed word.
    Counterexample(String),
    /// As teacher: accepts the hypothesis.
    Accept,
    /// As teacher: gives the word of a clashing claim, by its `id`, another answer.
    Change(u32, Entry),
    /// As teacher: takes back a clashing claim, by its `id`.
    Withdraw(u32),
    /// As learner: asks for one cell, by row and column.
    Ask(Row, u32),
    /// As learner: asks for every empty cell.
    Fill,
    /// As learner: says whether the table is closed.
    Closed(bool),
    /// As learner: says whether the table is consistent.
    Consistent(bool),
    /// As learner: moves a row into S.
    Promote(Row),
    /// As learner: adds the column α·e.
    Column {
        /// A row of S.
        first: Row,
        /// A row of S that is alike to it.
        second: Row,
        /// α, by its place among the prompt's symbols.
        symbol: u32,
        /// e, in which the two rows' extensions by α differ.
        column: u32,
    },
    /// As learner: sets out to build the table's hypothesis by hand.
    Build,
    /// As learner: answers a question about that hypothesis with some of the prompt's options.
    Pick(Vec<u32>),
    /// As learner: submits the table's hypothesis.
    Conjecture,
    /// As learner: adds the counterexample's prefixes to S.
    Absorb,
    /// As learner, or as a teacher with an expression at a verdict: asks for the next stage of help.
    Hint,
    /// As learner: guesses the expression outright.
    Guess(String),
}

/// The rules' reply to a move.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Ruling {
    /// The new value of `Settings::moves`.
    Allowed(Vec<String>),
    /// The move is not made.
    Refused(Mistake),
}

/// Why a move is wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Mistake {
    /// The reason.
    pub reason: Text,
    /// The rows that it speaks of.
    pub rows: Vec<Row>,
}

/// Where a person stands after their moves.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Standing {
    /// What they have to do.
    pub prompt: Prompt,
    /// What the step's own sentence does not tell, or else empty: the reply to a judgement or a
    /// guess, or why the learner has more to ask.
    pub feedback: Text,
    /// The help that they have asked for at this point.
    pub hint: Option<Hint>,
    /// All the hints that they have taken.
    pub hints: u32,
    /// Their guesses at the expression, which count as equivalence queries but make no step.
    pub guesses: u32,
    /// How many of the settings' moves could be replayed. Undo keeps one fewer.
    pub moves: usize,
    /// Why a move of the link could not be replayed. It and the later ones are left out.
    pub damage: Option<Mistake>,
}

/// What a person has to do.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase", tag = "kind")]
pub enum Prompt {
    /// Answer for a word.
    Query {
        /// The word.
        word: Vec<Token>,
    },
    /// Accept or refute a hypothesis.
    Verdict {
        /// Its number.
        hypothesis: u32,
    },
    /// Change or withdraw one of two claims.
    Clash {
        /// Why they cannot both hold.
        sentence: Text,
        /// The earlier and the later.
        claims: Vec<ClaimView>,
    },
    /// Ask for the empty cells.
    Fill {
        /// How many there are.
        pending: u32,
    },
    /// Judge the table, and mend it or conjecture.
    Judge {
        /// What the person has rightly said of closedness.
        closed: Option<bool>,
        /// What the person has rightly said of consistency.
        consistent: Option<bool>,
        /// The symbols that a column may start with.
        symbols: Vec<Token>,
    },
    /// Make the next choice towards the table's hypothesis.
    Build {
        /// What is to be chosen.
        question: Text,
        /// The possible answers; none once the hypothesis is whole.
        options: Vec<Text>,
        /// Whether any number of them may hold, and not exactly one.
        several: bool,
        /// The choices made: first the states, then the start, the accepting states and each arrow.
        made: u32,
        /// The choices still to make.
        left: u32,
        /// What stands so far, once there are states. Its `dot` has every arrow, for the layout.
        picture: Option<Picture>,
    },
    /// Take in a counterexample.
    Absorb {
        /// The word.
        word: Vec<Token>,
    },
    /// Nothing: the language is learned.
    Done {
        /// How it went.
        sentence: Text,
        /// The target, if there is an expression.
        expression: Vec<Token>,
        /// The person's cost first, then that of the built-in learner or strategies.
        scores: Vec<Score>,
        /// Why the person's cost is higher than the built-in learner's, or else empty.
        remark: Text,
        /// The run to watch afterwards: a teaching person's own, or the built-in learner's.
        watch: Option<Box<Settings>>,
    },
}

/// Something that a teaching person has said.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ClaimView {
    /// Its number, for `Move::Change` and `Move::Withdraw`.
    pub id: u32,
    /// The claim in words.
    pub text: Text,
    /// The other answers that its word could be given; none for a counterexample or an acceptance,
    /// which can only be withdrawn.
    pub alternatives: Vec<Entry>,
}

/// Help with the next move.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Hint {
    /// 1: what to check; 2: where; 3: the move.
    pub stage: u8,
    /// The help.
    pub text: Text,
    /// The rows that it speaks of.
    pub rows: Vec<Row>,
    /// The move, at the last stage.
    pub solution: Option<Move>,
}

/// What somebody needed to finish.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Score {
    /// Who.
    pub name: &'static str,
    /// Membership queries.
    pub membership: u32,
    /// Equivalence queries, guesses included.
    pub equivalence: u32,
}

impl Score {
    pub(super) fn new(name: &'static str, counts: crate::teacher::Counts) -> Self {
        Self {
            name,
            membership: counts.membership,
            equivalence: counts.equivalence,
        }
    }
}
