//! The sizes past which work is refused, so that no input can exhaust time or memory.

/// Characters in an expression or a typed word.
pub const CHARACTERS: usize = 20_000;
/// Bytes of a file.
pub const FILE_BYTES: usize = 20_000_000;
/// Arrows that a file stands for, one per letter; and nodes of its XML.
pub const ARROWS: usize = 3_000_000;
/// Different labels in a DOT file.
pub const LABELS: usize = 500_000;
/// Brackets of any kind inside one another.
pub const BRACKETS: usize = 200;
/// The count in `a{n}`.
pub const REPETITION: u32 = 10_000;
/// Binders inside one another.
pub const BINDERS: u8 = 32;
/// Letters in Σ.
pub const LETTERS: usize = 20_000;
/// Distinct outputs of a machine. A cell of a table has 14 bits for one.
pub const OUTPUTS: usize = 16_000;
/// States of any automaton, those built on the way included.
pub const STATES: usize = 200_000;
/// Transitions of an automaton, or entries of a structure that stands in for them.
pub const TRANSITIONS: usize = 30_000_000;
/// Steps of building one expression's automaton, each of which takes about a word of memory.
pub const COMPILING: usize = 60_000_000;
/// Cells of an observation table, and membership queries of a run.
pub const CELLS: usize = 20_000_000;
/// Rows of an observation table, or transitions that a tree learner sifts.
pub const ROWS: usize = 8_000_000;
/// Nodes of an observation tree.
pub const NODES: usize = 4_000_000;
/// Edges of an observation tree that are followed in one run.
pub const EDGES: u64 = 2_000_000_000;
/// Symbols that the teacher, or the learner's memory, reads in one run.
pub const SYMBOLS: u64 = 2_000_000_000;
/// Tests of one complete suite.
pub const TESTS: u32 = 10_000_000;
/// How far past the shortest length a counterexample may be asked to go.
pub const SLACK: u32 = 1_000;
/// Distinct prefixes of the words whose answers a run remembers.
pub const MEMORY: usize = 32_000_000;

/// A number with commas between its thousands, as messages write it.
pub fn grouped(number: impl Into<u64>) -> String {
    let mut digits = number.into().to_string();
    for place in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

/// A limit that some work would have passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Limit {
    /// The text is too long.
    #[error("the text is longer than the limit of 20,000 characters")]
    Characters,
    /// A file is too long.
    #[error("the file is longer than the limit of 20 MB")]
    File,
    /// A file has too many transitions.
    #[error("the file has more than the limit of 3 million arrows or parts")]
    Arrows,
    /// A file has too many different labels.
    #[error("the file has more than the limit of 500,000 different labels")]
    Labels,
    /// Brackets nest too deeply.
    #[error("brackets are nested deeper than the limit of 200")]
    Brackets,
    /// A repetition count is too large.
    #[error("a repetition count is above the limit of 10,000")]
    Repetition,
    /// Binders nest too deeply.
    #[error("binders are nested deeper than the limit of 32")]
    Binders,
    /// The alphabet is too large.
    #[error("the alphabet has more than the limit of 20,000 letters")]
    Letters,
    /// An automaton has too many states.
    #[error("this needs an automaton with more than the limit of 200,000 states")]
    States,
    /// An automaton has too many transitions.
    #[error(
        "this needs an automaton too large to build: its size passes the limit of 30 million transitions"
    )]
    Transitions,
    /// The observation table is too large.
    #[error("the observation table would pass the limit of 20 million cells")]
    Cells,
    /// The learner holds too many words.
    #[error("the learner would pass the limit of 8 million rows")]
    Rows,
    /// The run asks too many queries.
    #[error("the run would pass the limit of 20 million queries")]
    Queries,
    /// The run's queries are too long in total.
    #[error("answering the run's queries would pass the limit of 2 billion symbols read")]
    Symbols,
    /// The slack is too large.
    #[error("the slack is above the limit of 1,000")]
    Slack,
    /// The run's answers take too much memory.
    #[error("the run's remembered queries would pass the limit of 32 million distinct prefixes")]
    Memory,
    /// An expression's automaton takes too much work to build.
    #[error("building this expression's automaton would pass the limit of 60 million steps")]
    Compiling,
    /// A machine has too many different outputs.
    #[error("the machine has more than the limit of 16,000 different outputs")]
    Outputs,
    /// The observation tree is too large.
    #[error("the observation tree would pass the limit of 4 million nodes")]
    Nodes,
    /// Telling the nodes of the observation tree apart takes too much work.
    #[error("comparing the observation tree's nodes would pass the limit of 2 billion steps")]
    Edges,
}
