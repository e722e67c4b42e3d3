//! What of a run goes into each export. The formats themselves are in `crate::export`.

mod file;
mod handout;
mod report;
mod snapshot;

pub use self::file::{shown_dot, shown_jflap};
pub use self::handout::handout;
pub use self::report::{TableFormat, outcome_report, run_report, table_text};
pub use self::snapshot::{Showing, slides, snapshot};
