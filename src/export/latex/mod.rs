//! Tables, pictures and whole runs in LaTeX that pdfLaTeX compiles with its standard packages.

mod handout;
mod slides;
mod table;
mod text;
mod tikz;

pub use handout::{Handout, Part};
pub use slides::{SLIDE_ROWS, beamer};
pub use table::table_latex;
pub use tikz::{automaton_tikz, forest_tikz};

/// Puts the definition that some LaTeX needs, if any, in front of it.
fn self_contained(latex: String) -> String {
    if latex.contains(r"\nlchar") {
        format!("{}{latex}", text::FOREIGN_CHARACTERS)
    } else {
        latex
    }
}
