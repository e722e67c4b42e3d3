//! Maler and Pnueli's learner: every suffix of a counterexample becomes a column.

use super::pseudocode::{self as code, CodeLine, Theory};
use super::refine::{self, Refiner, Sorter};
use super::{Context, Descriptor, Event, Refutation, StepKind, Structure, StructureKind, Table};
use crate::automaton::State;
use crate::teacher::Interruption;

/// Columns, for menus and traces.
pub const DESCRIPTOR: Descriptor = Descriptor {
    name: "columns",
    title: "Columns",
    credit: "Maler and Pnueli",
    about: "all its suffixes become columns",
    structure: StructureKind::Table,
    ready: "The table is closed",
    pseudocode,
    // While E is suffix-closed, the table finds each repeated word in a neighbouring cell.
    repeats: false,
    learn: |context| {
        let mut table = Table::new();
        (
            refine::learn(context, &mut Columns(&mut table)),
            Structure::Table(table),
        )
    },
};

fn pseudocode(theory: Theory) -> Vec<CodeLine> {
    const ADD: CodeLine = (
        3,
        "add every suffix of c to E; fill and close the table",
        &[StepKind::AddSuffixes],
    );
    let (sort, refine) = ([code::UNCLOSED, code::CLOSE], [code::WHILE_WRONG, ADD]);
    code::refining(theory, code::start_table(theory), &sort, &refine)
}

/// The rows of S stay pairwise different, so the table is always consistent.
struct Columns<'a>(&'a mut Table);

impl Refiner for Columns<'_> {
    fn sorter(&mut self) -> &mut dyn Sorter {
        self.0
    }

    fn refine(
        &mut self,
        context: &mut Context,
        refutation: Refutation,
        _: &[State],
    ) -> Result<(), Interruption> {
        let table = &mut *self.0;
        let width = table.width();
        let (mut column, rest) =
            table.first_column(&context.rows, &context.suffixes[refutation.word]);
        for index in (0..rest).rev() {
            let symbol = context.suffixes[refutation.word][index];
            if table.head(symbol, column).is_none() {
                let suffix = context.suffixes.skip(refutation.word, index);
                table.add_column(context, suffix, Some((symbol, column)))?;
            }
            column = table.head(symbol, column).unwrap_or(column);
        }
        table.settle(context, Event::AddSuffixes(table.width() - width))
    }
}
