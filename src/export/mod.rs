//! Automata, tables and runs in other programs' formats.

pub mod dot;
mod drawing;
mod file;
#[cfg(any(feature = "cli", feature = "wasm"))]
pub(crate) mod graphviz;
pub(crate) mod json;
mod label;
mod latex;
#[cfg(feature = "cli")]
mod layered;
mod layout;
mod snapshot;
mod svg;
mod table;
mod tidy;

pub use drawing::{Drawing, StateView, Style, Subject, TransitionRow};
pub use file::{JflapError, diagram_dot, dot_file, jflap};
pub use json::Report;
pub use label::EdgeView;
pub use latex::{Handout, Part, SLIDE_ROWS, automaton_tikz, beamer, forest_tikz, table_latex};
pub use layout::Layout;
pub use snapshot::{Content, Exhibit, Graph, Snapshot};
pub use svg::step_svg;
pub use table::{csv_line, table_csv, table_markdown};
