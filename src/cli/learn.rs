//! `nlstar learn`. A run keeps its steps only for the formats that print them.

use std::io::{self, Write};

use nlstar::Counts;
use nlstar::internal::{Outcome, Problem, Run, Settings, Subject, outcome_report, run_report};
use serde::Serialize;

use super::arguments::{LearnFormat, LearnOutput};
use super::export::{automaton_file, handout_latex};
use super::failure::Failure;
use super::progress::Progress;
use super::text;

pub fn learn(
    settings: Settings,
    output: &LearnOutput,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let &LearnOutput {
        format,
        trace,
        worksheet,
    } = output;
    if worksheet && format != LearnFormat::Latex {
        return Err(Failure::Usage("--worksheet needs --format latex.".into()));
    }
    let traced = || {
        let mut run = watched(|progress| Run::new(settings.clone(), progress))?;
        run.unused.take().map_or(Ok(run), |word| Err(word.problem))
    };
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
    let subject = || Subject::new(&outcome.automaton, &target.alphabet, 'q');
    match format {
        LearnFormat::Json => json(&outcome_report(&target, &settings, outcome), out)?,
        LearnFormat::Dot | LearnFormat::Jflap => {
            let is_dot = format == LearnFormat::Dot;
            out.write_all(
                automaton_file(&outcome.automaton, &target.alphabet, is_dot)?.as_bytes(),
            )?;
        }
        _ => text::outcome(
            &target,
            &outcome,
            &subject().transition_rows(0, u32::MAX),
            out,
        )?,
    }
    Ok(())
}

pub fn watched<T>(
    work: impl FnOnce(&mut dyn FnMut(Counts)) -> Result<T, Problem>,
) -> Result<T, Problem> {
    let mut progress = Progress::start();
    work(&mut |counts| progress.show(|| format!("Queries: {}", text::queries(counts))))
}

pub fn json(value: &impl Serialize, out: &mut impl Write) -> Result<(), Failure> {
    serde_json::to_writer(&mut *out, value).map_err(io::Error::from)?;
    Ok(writeln!(out)?)
}
