//! A run as JSON, and a step's table as text.

use serde::Deserialize;

use crate::export::json::{Machine, RunOptions, Testing};
use crate::export::{self, Report};
use crate::problem::Problem;
use crate::run::{Outcome, Run, Settings};
use crate::syntax;
use crate::target::{Known, Reading};
use crate::teacher::Counts;
use crate::word::Word;

/// The most cells of a table that is exported whole.
const TABLE_CELLS: u64 = 2_000_000;

/// The ways to write a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum TableFormat {
    /// A `tabular`.
    Latex,
    /// A table with pipes.
    Markdown,
    /// Comma-separated values.
    Csv,
}

/// What learning a target came to, ready to be written as JSON.
pub fn outcome_report<'a>(target: &'a Known, settings: &Settings, outcome: Outcome) -> Report<'a> {
    let machine = Machine(outcome.automaton, &target.alphabet);
    report(
        settings,
        &target.reading,
        machine,
        &outcome.counterexamples,
        outcome.counts,
    )
}

fn report<'a>(
    settings: &Settings,
    reading: &'a Reading,
    machine: Machine<'a>,
    counterexamples: &[Word],
    queries: Counts,
) -> Report<'a> {
    let alphabet = machine.1;
    let &Settings {
        learner,
        counterexamples: strategy,
        slack,
        seed,
        prefix,
        deduce,
        ..
    } = settings;
    Report {
        version: 1,
        kind: machine.0.kind(),
        canonical: &reading.canonical,
        letters: alphabet.letters(),
        depth: machine.0.bound(),
        options: RunOptions {
            learner,
            counterexamples: strategy,
            given: settings.given.clone(),
            slack,
            seed,
            prefix,
            deduce,
        },
        automaton: machine,
        counterexamples: counterexamples
            .iter()
            .map(|word| syntax::word_ascii(word, alphabet))
            .collect(),
        queries,
        testing: None,
        trace: None,
        legend: None,
    }
}

/// The last hypothesis and its cost, ready to be written as JSON, and with `steps` each step.
pub fn run_report(run: &Run, steps: bool) -> Result<Report<'_>, Problem> {
    let trace = &run.trace;
    let last = (trace.result()).ok_or_else(|| Problem::new("This run has no hypothesis H1."))?;
    Ok(Report {
        testing: trace.test_summary().map(|summary| Testing {
            passed: trace.assurance().is_some(),
            summary,
            assurance: trace.assurance(),
            missed: trace.missed(),
        }),
        trace: steps.then(|| {
            (0..trace.steps())
                .map(|step| trace.step(step).into())
                .collect()
        }),
        legend: Some(&*trace.alphabet().legend).filter(|legend| steps && !legend.is_empty()),
        ..report(
            &run.settings,
            &run.reading,
            Machine(last, trace.alphabet()),
            &trace.counterexamples(),
            trace.counts(),
        )
    })
}

/// The whole table of a step, with every name in full.
pub fn table_text(run: &Run, step: u32, format: TableFormat) -> Result<String, Problem> {
    let shape = run.trace.step(step).table;
    let shape = shape.ok_or_else(|| Problem::new("This learner keeps trees, not a table."))?;
    if u64::from(shape.rows) * u64::from(shape.columns) > TABLE_CELLS {
        return Err(Problem::refusal(
            "the table passes the limit of 2 million cells for an export",
        ));
    }
    let table = run.trace.table_in_full(step);
    Ok(match format {
        TableFormat::Latex => export::table_latex(&table),
        TableFormat::Markdown => export::table_markdown(&table),
        TableFormat::Csv => export::table_csv(&table),
    })
}
