//! Automata, tables and runs in other programs' formats.

pub mod dot;
mod drawing;

pub use drawing::{Drawing, EdgeView, StateView, Style, Subject, TransitionRow};
