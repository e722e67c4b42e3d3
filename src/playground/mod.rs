//! What both front ends call: settings, links, a run, the lab and the exercises.

mod attempt;
mod catalogue;
mod classroom;
mod export;
mod handout;
mod lab;
mod language;
mod link;
mod reading;
mod registers;
mod run;
mod samples;
mod settings;
mod target;
mod tile;
mod versus;

pub use attempt::Attempt;
pub use catalogue::{Choice, Choices, Example, choices, examples};
pub use classroom::*;
pub use export::TableFormat;
pub use lab::{LabColumn, LabRow, Measure, Sort, Spread, lab_csv, lab_plan};
pub use language::{Difference, Error, Language, expression, spell};
pub use link::*;
pub use reading::{Field, Mend, Place, Problem, Reading, Remark};
pub use registers::{Frame, Register};
pub use run::{Belief, Picture, Run, Shown, Summary, TargetShape, TreePicture};
pub use samples::{Sample, Samples};
pub use settings::{Mode, Settings};
pub use target::{Outcome, Target};
pub use tile::Tile;
pub use versus::{Comparison, Relation, versus};

#[cfg(test)]
mod tests;
