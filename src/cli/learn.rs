//! `nlstar learn`. A run keeps its steps only for the formats that print them.

use std::io::{self, Write};

use nlstar::Counts;
use nlstar::internal::{Outcome, Problem, Run, Settings, Subject, outcome_report, run_report};
use serde::Serialize;

use super::arguments::{LearnFormat, LearnOutput};
use super::export::{automaton_file, handout_latex};
use super::failure::{Failure, INTERRUPTED, say};
use super::progress::Progress;
use super::text::{self, Learned};

pub fn learn(
    settings: Settings,
    output: &LearnOutput,
    out: &mut impl Write,
    status: &mut u8,
) -> Result<(), Failure> {
    let &LearnOutput {
        format,
        trace,
        worksheet,
    } = output;
    output.check()?;
    let traced = || refuse_unused(watched(|progress| Run::new(settings.clone(), progress))?);
    if settings.tests.is_some() {
        return tested(&traced()?, output, out, status);
    }
    match format {
        LearnFormat::Latex => {
            return Ok(out.write_all(handout_latex(&traced()?, worksheet)?.as_bytes())?);
        }
        LearnFormat::Json if trace => return json(&run_report(&traced()?, true)?, out),
        LearnFormat::Text if trace => text::steps(traced()?.trace(), out)?,
        _ => {}
    }
    let target = settings.source().build()?;
    let outcome = watched(|progress| Outcome::new(&target, &settings, progress))?;
    let learned = Learned {
        reading: &target.reading,
        alphabet: &target.alphabet,
        automaton: &outcome.automaton,
        counterexamples: &outcome.counterexamples,
        counts: outcome.counts,
        verdict: None,
    };
    match format {
        LearnFormat::Json => json(&outcome_report(&target, &settings, outcome), out),
        _ => plain(&learned, format, out),
    }
}

/// A given word that was of no use is an error here.
pub fn refuse_unused(mut run: Run) -> Result<Run, Problem> {
    run.unused.take().map_or(Ok(run), |word| Err(word.problem))
}

/// Prints a run with tests, which is also one that Ctrl-C may have cut short.
pub fn tested(
    run: &Run,
    output: &LearnOutput,
    out: &mut impl Write,
    status: &mut u8,
) -> Result<(), Failure> {
    let trace = run.trace();
    let automaton = (trace.result()).ok_or(Failure::Interrupted("the first hypothesis"))?;
    if trace.assurance().is_none() {
        *status = INTERRUPTED;
        say("note: Interrupted. The result is only the best hypothesis so far.");
    }
    match output.format {
        LearnFormat::Latex => {
            return Ok(out.write_all(handout_latex(run, output.worksheet)?.as_bytes())?);
        }
        LearnFormat::Json => return json(&run_report(run, output.trace)?, out),
        LearnFormat::Text if output.trace => text::steps(trace, out)?,
        _ => {}
    }
    let learned = Learned {
        reading: run.reading(),
        alphabet: trace.alphabet(),
        automaton: &automaton,
        counterexamples: &trace.counterexamples(),
        counts: trace.counts(),
        verdict: trace.test_summary(),
    };
    plain(&learned, output.format, out)
}

/// The formats that show the result alone.
fn plain(learned: &Learned, format: LearnFormat, out: &mut impl Write) -> Result<(), Failure> {
    let (automaton, alphabet) = (learned.automaton, learned.alphabet);
    if format == LearnFormat::Text {
        let rows = Subject::new(automaton, alphabet, 'q').transition_rows(0, u32::MAX);
        return Ok(text::outcome(learned, &rows, out)?);
    }
    let is_dot = format == LearnFormat::Dot;
    out.write_all(automaton_file(automaton, alphabet, is_dot)?.as_bytes())?;
    match &learned.verdict {
        Some(verdict) if is_dot => writeln!(out, "// {}", text::one_line(verdict))?,
        // XML allows no two hyphens in a comment.
        Some(verdict) => writeln!(
            out,
            "<!-- {} -->",
            text::one_line(verdict).replace('-', "‐")
        )?,
        None => {}
    }
    Ok(())
}

pub fn watched<T>(
    work: impl FnOnce(&mut dyn FnMut(Counts)) -> Result<T, Problem>,
) -> Result<T, Problem> {
    let mut progress = Progress::start();
    work(&mut |counts| progress.report(counts))
}

pub fn json(value: &impl Serialize, out: &mut impl Write) -> Result<(), Failure> {
    serde_json::to_writer(&mut *out, value).map_err(io::Error::from)?;
    Ok(writeln!(out)?)
}
