//! `nlstar compare`.

use std::io::Write;

use nlstar::internal::{Known, LabRow, Problem, Settings, Spread, lab_csv, lab_plan};
use serde_json::{Value, json};

use super::arguments::{CompareFormat, RunOptions};
use super::failure::{Failure, say};
use super::progress::Progress;
use super::{learn, text};

/// A run that passes a limit is left out, and the others are printed before that is reported.
pub fn compare(
    settings: &Settings,
    options: &RunOptions,
    format: CompareFormat,
    out: &mut impl Write,
) -> Result<(), Failure> {
    if !options.given.is_empty() {
        let message =
            "Given counterexamples fit one learner's hypotheses, so only learn takes --given.";
        return Err(Failure::Usage(message.into()));
    }
    if settings.tests.is_some() {
        let message = "This command compares teachers who know the answer. For the cost of tests, use learn --tests, or the page's lab.";
        return Err(Failure::Usage(message.into()));
    }
    let target = settings.source().build()?;
    let mut plan = lab_plan(settings);
    plan.retain(|run| options.allow(run));
    let (mut rows, mut refused) = (Vec::new(), Vec::new());
    let mut progress = Progress::start();
    for (index, run) in plan.iter().enumerate() {
        let line = |counts| {
            format!(
                "Run {} of {}: {}",
                index + 1,
                plan.len(),
                text::queries(counts)
            )
        };
        match LabRow::measure(&target, run, &mut |counts| progress.show(|| line(counts))) {
            Ok(row) => rows.push(row),
            Err(problem) => refused.push((run, problem)),
        }
    }
    drop(progress);
    match format {
        CompareFormat::Text => table(&target, &rows, out)?,
        CompareFormat::Csv => out.write_all(lab_csv(&rows).as_bytes())?,
        CompareFormat::Json => {
            let rows: Vec<Value> = rows.iter().map(record).collect();
            learn::json(
                &json!({ "version": 1, "canonical": target.reading.canonical, "rows": rows }),
                out,
            )?;
        }
    }
    out.flush()?;
    report(refused)
}

fn report(refused: Vec<(&Settings, Problem)>) -> Result<(), Failure> {
    for (run, _) in &refused {
        let [learner, strategy, prefix] = names(run);
        say(&format!(
            "note: Left out: {learner}, {strategy}, P {prefix}."
        ));
    }
    refused
        .into_iter()
        .next()
        .map_or(Ok(()), |(_, problem)| Err(problem.into()))
}

fn names(run: &Settings) -> [&'static str; 3] {
    [
        run.learner.name(),
        run.counterexamples.name(),
        if run.prefix { "on" } else { "off" },
    ]
}

fn table(target: &Known, rows: &[LabRow], out: &mut impl Write) -> std::io::Result<()> {
    writeln!(
        out,
        "{} has {} states.\n",
        Some(&*target.reading.canonical)
            .filter(|text| !text.is_empty())
            .unwrap_or("The minimal automaton"),
        target.automaton.states().len()
    )?;
    let heading = [
        "Learner",
        "Counterexamples",
        "P",
        "Membership",
        "Symbols",
        "Equivalence",
        "Size",
    ];
    let spread = |Spread { median, min, max }| match min == max {
        true => median.to_string(),
        false => format!("{median} ({min}-{max})"),
    };
    let line = |row: &LabRow| {
        let measures = [row.membership, row.symbols, row.equivalence, row.size].map(spread);
        names(&row.settings)
            .map(String::from)
            .into_iter()
            .chain(measures)
            .collect()
    };
    let mut lines: Vec<Vec<String>> = [heading.map(String::from).to_vec()]
        .into_iter()
        .chain(rows.iter().map(line))
        .collect();
    if target.automaton.kind().is_machine() {
        lines.iter_mut().for_each(|fields| drop(fields.remove(2)));
    }
    text::columns(&lines, out)?;
    writeln!(
        out,
        "\nSize is the table's cells or the trees' nodes. Over several seeds: median (range)."
    )
}

/// The fields of the CSV, and the learning curve.
fn record(row: &LabRow) -> Value {
    let run = &row.settings;
    json!({
        "learner": run.learner,
        "counterexamples": run.counterexamples,
        "prefix": run.prefix,
        "deduce": run.deduce,
        "runs": row.runs,
        "states": row.states,
        "bound": row.bound,
        "membership": row.membership,
        "symbols": row.symbols,
        "equivalence": row.equivalence,
        "size": row.size,
        "curve": row.curve,
    })
}
