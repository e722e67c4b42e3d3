//! Learning automata over languages with name binders, after Xiao and Tuosto, *On Learning Nominal
//! Automata with Binders* (ICE 2019).
//!
//! A [`Learner`] finds the minimal [`Automaton`] of a language by asking a [`Teacher`]. A
//! [`Language`] gives the exact teacher of a nominal regular expression; a closure is enough to
//! learn a system of your own, by [`Learner::learn_acceptor`] or [`Learner::learn_mealy`].
//!
//! ```
//! use nlstar::{Language, Learner};
//!
//! let language = Language::parse("ab<n. n*>")?;
//! let learned = Learner::Nlstar.learn(language.alphabet(), &mut language.teacher())?;
//!
//! assert_eq!(learned.automaton.states().len(), 7);
//! assert_eq!((learned.counts.membership, learned.counts.equivalence), (49, 2));
//! assert_eq!(nlstar::expression(&learned.automaton, language.alphabet())?, "a b <1. 1*>");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod api;
mod automaton;
mod black_box;
mod classroom;
mod export;
mod gallery;
mod import;
mod lab;
mod learner;
mod limit;
mod link;
mod problem;
mod run;
mod syntax;
mod target;
mod teacher;
#[cfg(test)]
mod testing;
mod trace;
#[cfg(feature = "wasm")]
mod wasm;
mod word;

pub use api::{Difference, Error, Language, expression, spell};
pub use automaton::{Automaton, BuildError, Builder, Built, State};
pub use learner::{Learned, Learner};
pub use limit::Limit;
pub use teacher::{
    Answer, Assurance, Counts, ExactTeacher, Interruption, Promises, Strategy, System, Teacher,
    TestMethod, Tests,
};
pub use word::{Alphabet, Kind, Symbol, Word};

/// What this package's own command line, tests and fuzzers use. It is no part of the API, and may
/// change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::export::{
        Content, EdgeView, Graph, Layout, Snapshot, Style, Subject, TransitionRow, automaton_tikz,
        beamer, csv_line, dot, forest_tikz, step_svg,
    };
    pub use crate::export::{JflapError, diagram_dot, dot_file, jflap};
    pub use crate::import::{Content as FileContent, FILE_BYTES, FileFormat};
    pub use crate::limit::grouped;
    pub use crate::syntax::{
        Options, Token, canonical, parse, parse_letters, parse_word, plain, word_ascii, word_tokens,
    };
    pub use crate::teacher::{Answerer, Transcript};
    pub use crate::trace::{Trace, Window};
    pub use crate::word::nesting;
    pub use crate::{classroom::*, gallery::*, lab::*, link::*, problem::*, run::*, target::*};
}
