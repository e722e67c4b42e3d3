//! Deterministic nominal automata.

mod machine;

pub use machine::{Automaton, State};
