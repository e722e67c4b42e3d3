//! An automaton of a run as a file.

use crate::export::{self, Layout, Style};
use crate::problem::Problem;
use crate::run::{Run, Shown};

/// The whole automaton in DOT. An acceptor is drawn in this style.
pub fn shown_dot(run: &Run, shown: Shown, style: &Style) -> Result<String, Problem> {
    let (automaton, alphabet) = (run.automaton(shown)?, run.trace.alphabet());
    Ok(export::dot_file(
        &automaton,
        alphabet,
        shown.prefix(),
        style,
    )?)
}

/// The whole automaton for JFLAP, given the layout of its drawing.
pub fn shown_jflap(run: &Run, shown: Shown, layout: &Layout) -> Result<String, Problem> {
    let (automaton, alphabet) = (run.automaton(shown)?, run.trace.alphabet());
    export::jflap(&automaton, alphabet, shown.prefix(), layout)
        .map_err(|error| Problem::new(error.to_string()))
}
