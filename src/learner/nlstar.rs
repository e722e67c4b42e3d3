//! nL*, the learner of the paper's figure.

use super::pseudocode::{self as code, CodeLine, Theory};
use super::{Context, Descriptor, Event, StepKind, Structure, StructureKind, Table};
use crate::automaton::Automaton;
use crate::teacher::Interruption;

/// nL*, for menus and traces.
pub const DESCRIPTOR: Descriptor = Descriptor {
    name: "nlstar",
    title: "nL*",
    credit: "Xiao and Tuosto, after Angluin",
    about: "a counterexample's prefixes become rows",
    structure: StructureKind::Table,
    ready: "The table is closed and consistent",
    pseudocode,
    // While E is suffix-closed, the table finds each repeated word in a neighbouring cell.
    repeats: false,
    learn: |context| {
        let mut table = Table::new();
        (learn(context, &mut table), Structure::Table(table))
    },
};

fn pseudocode(theory: Theory) -> Vec<CodeLine> {
    let absorb = if theory.deepens() {
        "raise the bound to its nesting; add its prefixes to S; fill the table"
    } else {
        "add its prefixes to S; fill the table"
    };
    vec![
        code::start_table(theory),
        code::REPEAT,
        (1, "while the table is not closed or not consistent", &[]),
        (
            2,
            "if some row s·α is alike to no row of S",
            &[StepKind::NotClosed],
        ),
        (3, "move s·α into S; fill the table", &[StepKind::Promote]),
        (
            2,
            "if s ≐ t in S, but s·α and t·α differ in column e",
            &[StepKind::NotConsistent],
        ),
        (3, "add α·e to E; fill the table", &[StepKind::AddColumn]),
        code::CONJECTURE,
        code::REFUTED,
        (2, absorb, &[StepKind::AddPrefixes]),
        code::UNTIL,
    ]
}

/// Learns with an observation table, adding the prefixes of each counterexample to S.
fn learn(context: &mut Context, table: &mut Table) -> Result<Automaton, Interruption> {
    table.start(context)?;
    table.complete(context, Event::Start)?;
    loop {
        loop {
            let was_closed = !table.close_once(context)?;
            if let Some(defect) = table.inconsistency(&context.rows) {
                context.report(Event::NotConsistent(defect));
                let column = table.prepend(context, defect.symbol, defect.column)?;
                table.complete(context, Event::AddColumn(column))?;
            } else if was_closed {
                break;
            }
        }
        let hypothesis = table.hypothesis(context)?;
        let Some(counterexample) = context.conjecture(&hypothesis)? else {
            return Ok(hypothesis);
        };
        let added = table.add_prefixes(context, counterexample.word)?;
        table.complete(context, Event::AddPrefixes(added))?;

        // A counterexample that the teacher's own answer denies would come back for ever.
        let row = context.rows.find(&context.suffixes[counterexample.word]);
        if row.map(|row| table.output(&context.rows, row)) != Some(counterexample.output) {
            return Err(Interruption::Contradiction);
        }
    }
}
