//! Automata, tables and runs in other programs' formats.

pub mod dot;
mod drawing;
#[cfg(any(feature = "cli", feature = "wasm"))]
pub(crate) mod graphviz;
pub(crate) mod json;
mod latex;
mod layout;
mod table;

pub use drawing::{Drawing, EdgeView, StateView, Style, Subject, TransitionRow};
pub use json::Report;
pub use latex::{Handout, Part, automaton_tikz, forest_tikz, table_latex};
pub use layout::Layout;
pub use table::{csv_line, table_csv, table_markdown};
