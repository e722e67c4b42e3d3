//! The hypothesis from one conjecture to the next. A counterexample changes few transitions, so
//! only those are written again.

use super::{Context, Row};
use crate::automaton::{Automaton, State};
use crate::limit::Limit;
use crate::word::Output;

/// The last hypothesis, and the rows that may have another target since.
#[derive(Debug, Default)]
pub(super) struct Draft {
    last: Option<Automaton>,
    touched: Vec<Row>,
}

impl Draft {
    /// Notes that a row is new, or may have changed its target.
    pub fn touch(&mut self, row: Row) {
        self.touched.push(row);
    }

    /// Those rows, in order.
    pub fn touched(&self) -> Vec<Row> {
        let mut rows = self.touched.clone();
        rows.sort_unstable();
        rows.dedup();
        rows
    }

    /// As [`Rows::hypothesis`](super::Rows::hypothesis), where each row of S is an access word.
    pub fn hypothesis(
        &mut self,
        context: &Context,
        output: impl Fn(Row) -> Output,
        target: impl Fn(Row) -> Option<State>,
    ) -> Result<Automaton, Limit> {
        let (rows, texts) = (&context.rows, context.texts());
        let is_current = |last: &Automaton| {
            last.signature() == rows.signature() && last.texts().end() == texts.end()
        };
        let touched = std::mem::take(&mut self.touched);
        let Some(last) = self.last.as_mut().filter(|last| is_current(last)) else {
            return Ok((self.last.insert(rows.hypothesis(texts, output, target)?)).clone());
        };
        for state in last.states().end..rows.states().end {
            rows.write_state(last, state, &output)?;
        }
        for row in touched {
            if let Some(from) = rows.parent(row).and_then(|(parent, _)| target(parent)) {
                rows.write_transition(last, from, row, &output, &target);
            }
        }
        Ok(last.clone())
    }
}
