//! The commands.

mod arguments;
mod compare;
mod export;
mod failure;
mod file;
mod learn;
#[cfg(unix)]
mod program;
mod progress;
mod system;
mod text;

use std::io::{self, BufWriter, Write};

use clap::Parser;
use nlstar::internal::{Problem, ReadBack, Reading, Settings, versus};

use self::arguments::{Arguments, Command};
use self::failure::{Failure, remark, say};

const BUFFER: usize = 1 << 16;

/// Runs the command, and returns the exit status.
pub fn main() -> u8 {
    let arguments = Arguments::parse();
    let mut out = BufWriter::with_capacity(BUFFER, io::stdout().lock());
    let mut status = 0;
    match run(&arguments, &mut out, &mut status).and_then(|()| Ok(out.flush()?)) {
        // A reader such as `head` has seen all that it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => status,
        Err(failure) => failure.report(),
        Ok(()) => status,
    }
}

/// `status` is set before anything is written, so that a closed pipe cannot change the verdict.
fn run(arguments: &Arguments, out: &mut impl Write, status: &mut u8) -> Result<(), Failure> {
    let input = &arguments.input;
    let settings = |expression| -> Result<Settings, Failure> {
        let settings = arguments.settings(expression);
        notes(&settings.read()?);
        Ok(settings)
    };
    let program = &arguments.program;
    if program.is_given()? {
        arguments.options.check_for_program()?;
        return match &arguments.command {
            Command::Learn { expr: None, output } if !input.has_file() => {
                output.check()?;
                learn::tested(&program.learn(arguments.settings(String::new()))?, output, out, status)
            }
            Command::Equiv { texts } => {
                let [policy] = input.only(texts)?;
                program.equiv(&settings(policy)?, out, status)
            }
            _ => Err(Failure::Usage(
                "A program takes the place of the expression of learn, or of one of those of equiv.".into(),
            )),
        };
    }
    arguments.options.check()?;
    match &arguments.command {
        Command::Learn { expr, output } => {
            let [expression] = input.only(expr.as_slice())?;
            learn::learn(settings(expression)?, output, out, status)?;
        }
        Command::Member { texts } => {
            let ([expression], words) = input.expressions(texts)?;
            member(&settings(expression)?, &words, out)?;
        }
        Command::Equiv { texts } => {
            if arguments.settings(String::new()).tests.is_some() {
                return Err(Failure::Usage("Two known targets are compared exactly, so equiv takes --tests only with a program.".into()));
            }
            let [first, second] = input.only(texts)?;
            let comparison = versus(settings(first)?.source(), &second)?;
            notes(&comparison.reading);
            say(&comparison.sentence.to_string());
            if let Some(word) = comparison.shortest {
                *status = 1;
                writeln!(out, "{word}")?;
            }
        }
        Command::Compare { expr, format } => {
            let [expression] = input.only(expr.as_slice())?;
            compare::compare(&settings(expression)?, &arguments.options, *format, out)?;
        }
        Command::Export(options) => {
            if arguments.settings(String::new()) != Settings::default() {
                return Err(Failure::Usage("A link holds its own settings, so export takes none. Add keys to it, such as &learner=ttt.".into()));
            }
            if options.link.is_none() != input.has_file() {
                return Err(Failure::Usage(
                    "Give one link, in quotes or with --file PATH.".into(),
                ));
            }
            let [link] = input.only(options.link.as_slice())?;
            export::export(&link, options, out)?;
        }
        Command::Expression { expr } => {
            let [expression] = input.only(expr.as_slice())?;
            let target = settings(expression)?.source().build()?;
            let expression = ReadBack::new(&target.automaton, &target.alphabet)?;
            writeln!(out, "{}", expression.canonical)?;
        }
    }
    Ok(())
}

fn notes(reading: &Reading) {
    reading.notes.iter().for_each(|note| remark("note", note));
}

/// Answers for all the words or for none, so that the lines always match the words.
fn member(settings: &Settings, words: &[String], out: &mut impl Write) -> Result<(), Failure> {
    if words.is_empty() {
        return Err(Failure::Usage(
            "Give at least one word after the expression. The empty word is ε or ''.".into(),
        ));
    }
    let target = settings.source().build()?;
    let line = |word: &String| -> Result<String, Problem> {
        for note in target.word_notes(word, settings.words)? {
            remark("note", &note);
        }
        if !target.automaton.kind().is_machine() {
            return Ok(target
                .member(word, settings.words, settings.prefix)?
                .to_string());
        }
        let outputs = target.outputs(word, settings.words)?.unwrap_or(vec!["⊥"]);
        Ok(Vec::from_iter(outputs.into_iter().map(text::one_line)).join("\t"))
    };
    let answers: Result<Vec<_>, _> = words.iter().map(line).collect();
    Ok(answers?
        .iter()
        .try_for_each(|answer| writeln!(out, "{answer}"))?)
}
