//! A run as JSON, and a step's table as text.

use std::rc::Rc;

use serde::Deserialize;

use super::{Belief, Outcome, Problem, Reading, Run, Settings, Shown, Target};
use crate::automaton::Automaton;
use crate::export::json::{Machine, RunOptions};
use crate::export::{self, Report};
use crate::syntax;
use crate::teacher::Counts;
use crate::trace::Window;
use crate::word::{Alphabet, Word};

/// The most cells of a table that is exported whole.
const TABLE_CELLS: u64 = 2_000_000;

/// The ways to write a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum TableFormat {
    /// A `tabular`.
    Latex,
    /// A table with pipes.
    Markdown,
    /// Comma-separated values.
    Csv,
}

impl Target {
    /// The language as an expression read back from its minimal automaton.
    pub fn expression(&self) -> Result<String, Problem> {
        Ok(Belief::new(&self.automaton, &self.alphabet)?.canonical)
    }

    /// What learning this target came to, ready to be written as JSON.
    pub fn report(&self, settings: &Settings, outcome: Outcome) -> Report<'_> {
        let Outcome {
            automaton,
            counterexamples,
            counts,
        } = outcome;
        report(
            settings,
            &self.reading,
            &self.alphabet,
            automaton.into(),
            &counterexamples,
            counts,
        )
    }
}

fn report<'a>(
    settings: &Settings,
    reading: &'a Reading,
    alphabet: &'a Alphabet,
    automaton: Rc<Automaton>,
    counterexamples: &[Word],
    queries: Counts,
) -> Report<'a> {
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
        canonical: &reading.canonical,
        letters: alphabet.letters(),
        depth: automaton.bound(),
        options: RunOptions {
            learner,
            counterexamples: strategy,
            slack,
            seed,
            prefix,
            deduce,
        },
        automaton: Machine(automaton, alphabet),
        counterexamples: counterexamples
            .iter()
            .map(|word| syntax::word_ascii(word, alphabet))
            .collect(),
        queries,
        trace: None,
    }
}

impl Run {
    /// The last hypothesis and its cost, ready to be written as JSON, and with `steps` each step.
    pub fn report(&self, steps: bool) -> Result<Report<'_>, Problem> {
        let trace = &self.trace;
        let last = self.automaton(Shown::Hypothesis(trace.rounds().len().max(1) as u32))?;
        Ok(Report {
            trace: steps.then(|| {
                (0..trace.steps())
                    .map(|step| trace.step(step).into())
                    .collect()
            }),
            ..report(
                &self.settings,
                &self.reading,
                trace.alphabet(),
                last,
                &trace.counterexamples(),
                trace.counts(),
            )
        })
    }

    /// The whole table of a step.
    pub fn table_text(&self, step: u32, format: TableFormat) -> Result<String, Problem> {
        let shape = self.trace.step(step).table;
        let shape = shape.ok_or_else(|| Problem::new("This learner keeps trees, not a table."))?;
        if u64::from(shape.rows) * u64::from(shape.columns) > TABLE_CELLS {
            return Err(Problem::refusal(
                "the table passes the limit of 2 million cells for an export",
            ));
        }
        let table = self.trace.table(step, Window::ALL, None);
        Ok(match format {
            TableFormat::Latex => export::table_latex(&table),
            TableFormat::Markdown => export::table_markdown(&table),
            TableFormat::Csv => export::table_csv(&table),
        })
    }
}
