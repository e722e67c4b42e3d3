//! Rivest and Schapire's learner: one suffix of a counterexample becomes a column.

use super::pseudocode::{self as code, CodeLine, Theory};
use super::refine::{self, Refiner, Sorter};
use super::{
    Context, Descriptor, Event, Refutation, StepKind, Structure, StructureKind, Table, search,
};
use crate::automaton::State;
use crate::teacher::Interruption;

/// Rivest–Schapire, for menus and traces.
pub const DESCRIPTOR: Descriptor = Descriptor {
    name: "rivest-schapire",
    title: "Rivest–Schapire",
    credit: "Rivest and Schapire",
    about: "one suffix, found by binary search, becomes a column",
    structure: StructureKind::Table,
    ready: "The table is closed",
    pseudocode,
    repeats: true,
    learn: |context| {
        let mut table = Table::new();
        (
            refine::learn(context, &mut RivestSchapire(&mut table)),
            Structure::Table(table),
        )
    },
};

fn pseudocode(theory: Theory) -> Vec<CodeLine> {
    const ADD: CodeLine = (
        3,
        "add v to E; fill and close the table",
        &[StepKind::AddColumn],
    );
    let (sort, refine) = (
        [code::UNCLOSED, code::CLOSE],
        [code::WHILE_WRONG, code::SEARCH, ADD],
    );
    code::refining(theory, code::start_table(theory), &sort, &refine)
}

/// The rows of S stay pairwise different, and E need not be suffix-closed.
struct RivestSchapire<'a>(&'a mut Table);

impl Refiner for RivestSchapire<'_> {
    fn sorter(&mut self) -> &mut dyn Sorter {
        self.0
    }

    fn refine(
        &mut self,
        context: &mut Context,
        refutation: Refutation,
        path: &[State],
    ) -> Result<(), Interruption> {
        let suffix = search::breakpoint(context, self.0, refutation, path)?.suffix;
        self.0.add_column(context, suffix, None)?;
        self.0.settle(context, Event::AddColumn(suffix))
    }
}
