//! Closedness and consistency of a filled table, without searching again what cannot have changed.

use super::Table;
use crate::learner::{Context, Event, Inconsistency, Row, Rows};
use crate::teacher::Interruption;
use crate::word::Symbol;

impl Table {
    /// The first row that is alike to no row of S.
    pub fn unclosed_row(&mut self, rows: &Rows) -> Option<Row> {
        for upper in rows.upper(self.closed_until) {
            let mut extensions = rows.children(upper).map(|(_, row)| row);
            if let Some(row) = extensions.find(|&row| self.state(row).is_none()) {
                return Some(row);
            }
            self.closed_until += 1;
        }
        None
    }

    /// The first inconsistency: by symbol, then by the later row, then by column.
    pub fn inconsistency(&mut self, rows: &Rows) -> Option<Inconsistency> {
        if self.consistent {
            return None;
        }
        let pair = |second: Row| Some((rows.access(self.state(second)?), second));
        let pairs: Vec<(Row, Row)> = rows
            .upper(0)
            .filter_map(pair)
            .filter(|(t, s)| t != s)
            .collect();
        let found = rows.signature().symbols().find_map(|symbol| {
            (pairs.iter()).find_map(|&(first, second)| self.difference(rows, first, second, symbol))
        });
        self.consistent = found.is_none();
        found
    }

    /// The first column in which the extensions of two rows of S by a symbol differ.
    pub fn difference(
        &self,
        rows: &Rows,
        first: Row,
        second: Row,
        symbol: Symbol,
    ) -> Option<Inconsistency> {
        let (left, right) = (rows.child(first, symbol)?, rows.child(second, symbol)?);
        if self.classes.are_alike(left, right) {
            return None;
        }
        let column = self.separating_column(left, right)?;
        Some(Inconsistency {
            first,
            second,
            symbol,
            column,
        })
    }

    /// The first column in which two rows differ.
    pub fn separating_column(&self, left: Row, right: Row) -> Option<u32> {
        (0..self.width())
            .find(|&column| self.cell(left, column).value() != self.cell(right, column).value())
    }

    /// If the table is not closed, shows that and mends it: two steps.
    pub fn close_once(&mut self, context: &mut Context) -> Result<bool, Interruption> {
        let Some(row) = self.unclosed_row(&context.rows) else {
            return Ok(false);
        };
        context.report(Event::NotClosed(row));
        self.promote(context, row)?;
        self.complete(context, Event::Promote(row))?;
        Ok(true)
    }

    /// Fills the table, and ends the step.
    pub fn complete(&mut self, context: &mut Context, event: Event) -> Result<(), Interruption> {
        self.fill(context)?;
        context.report(event);
        Ok(())
    }
}
