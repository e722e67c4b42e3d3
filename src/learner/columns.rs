//! Maler and Pnueli's learner: every suffix of a counterexample becomes a column.

use super::refine::{Refiner, Sorter};
use super::{Event, Refutation, Session, Table};
use crate::automaton::State;
use crate::teacher::Interruption;

/// The rows of S stay pairwise different, so the table is always consistent.
pub struct Columns<'a>(pub &'a mut Table);

impl Refiner for Columns<'_> {
    fn sorter(&mut self) -> &mut dyn Sorter {
        self.0
    }

    fn refine(
        &mut self,
        session: &mut Session,
        refutation: Refutation,
        _: &[State],
    ) -> Result<(), Interruption> {
        let table = &mut *self.0;
        let (width, mut column) = (table.width(), 0);
        for index in (0..session.suffixes[refutation.word].len()).rev() {
            let symbol = session.suffixes[refutation.word][index];
            if table.head(symbol, column).is_none() {
                let suffix = session.suffixes.skip(refutation.word, index);
                table.add_column(session, suffix, Some((symbol, column)))?;
            }
            column = table.head(symbol, column).unwrap_or(column);
        }
        table.settle(session, Event::AddSuffixes(table.width() - width))
    }
}
