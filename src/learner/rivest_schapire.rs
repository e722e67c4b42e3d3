//! Rivest and Schapire's learner: one suffix of a counterexample becomes a column.

use super::refine::{Refiner, Sorter};
use super::{Event, Refutation, Session, Table, search};
use crate::automaton::State;
use crate::teacher::Interruption;

/// The rows of S stay pairwise different, and E need not be suffix-closed.
pub struct RivestSchapire<'a>(pub &'a mut Table);

impl Refiner for RivestSchapire<'_> {
    fn sorter(&mut self) -> &mut dyn Sorter {
        self.0
    }

    fn refine(
        &mut self,
        session: &mut Session,
        refutation: Refutation,
        path: &[State],
    ) -> Result<(), Interruption> {
        let suffix = search::breakpoint(session, refutation, path)?.suffix;
        self.0.add_column(session, suffix, None)?;
        self.0.settle(session, Event::AddColumn(suffix))
    }
}
