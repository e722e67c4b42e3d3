//! `learn` and `equiv` for a program: its flags, and what becomes of Ctrl-C and of its faults.

use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueEnum};
use nlstar::internal::{Answerer, Problem, Progress, Run, Settings, audit, for_system};
use nlstar::{Alphabet, Kind};

use super::failure::{Failure, say};

/// More copies than this would be a slip of the finger.
const MOST_JOBS: i64 = 256;

#[derive(Args)]
#[command(next_help_heading = "A program in place of EXPR (learn and equiv)")]
pub struct ProgramOptions {
    /// A command that reads a line per word and prints 1 or 0
    #[arg(long, global = true, value_name = "COMMAND", group = "command")]
    program: Option<String>,
    /// A command that is run once per word, gets it as input, and exits with 0 or 1
    #[arg(long, global = true, value_name = "COMMAND", group = "command")]
    each: Option<String>,
    /// What --program is [default: acceptor]
    #[arg(long, global = true, value_enum)]
    kind: Option<ProgramKind>,
    /// --program also answers P, wherever that holds
    #[arg(long, global = true, conflicts_with = "no_prefix")]
    prefixes: bool,
    /// How long to wait for an answer [default: 10]
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Run tests on so many copies side by side [default: 1]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MOST_JOBS))]
    jobs: Option<u16>,
    /// Append each answer to this file, and reuse those that it has
    #[arg(long, global = true, value_name = "FILE")]
    log: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum ProgramKind {
    /// It answers whole words
    Acceptor,
    /// It answers the line `reset` with any line, and each line with a symbol with its output
    Mealy,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    let duration =
        seconds.map(|seconds| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX));
    (duration.filter(|duration| !duration.is_zero()))
        .ok_or("it must be a positive number of seconds")
}

fn usage<T>(message: impl Into<String>) -> Result<T, Failure> {
    Err(Failure::Usage(message.into()))
}

impl ProgramOptions {
    /// Whether a program is named. Without one, its other flags are refused.
    pub fn is_given(&self) -> Result<bool, Failure> {
        let flags = [
            ("--kind", self.kind.is_some()),
            ("--prefixes", self.prefixes),
            ("--timeout", self.timeout.is_some()),
            ("--jobs", self.jobs.is_some()),
            ("--log", self.log.is_some()),
        ];
        let is_given = self.program.is_some() || self.each.is_some();
        match flags.iter().find(|(_, is_set)| *is_set && !is_given) {
            Some((flag, _)) => usage(format!("{flag} needs --program or --each.")),
            None => Ok(is_given),
        }
    }

    /// Learns the program, to the end or up to Ctrl-C.
    pub fn learn(&self, settings: Settings) -> Result<Run, Failure> {
        let settings = Settings {
            prefix: self.prefixes,
            ..settings
        };
        let (alphabet, depth) = (settings.system_alphabet()?, settings.depth.unwrap_or(0));
        let is_mealy = self.kind == Some(ProgramKind::Mealy);
        self.with(&alphabet, is_mealy, depth, |system, progress| {
            super::learn::refuse_unused(Run::of_system(settings, &alphabet, system, progress)?)
        })
    }

    /// Compares the program with the settings' target, whose kind, letters and depth it gets.
    pub fn equiv(
        &self,
        settings: &Settings,
        out: &mut impl Write,
        status: &mut u8,
    ) -> Result<(), Failure> {
        let policy = settings.known()?;
        let (kind, bound) = (policy.automaton.kind(), policy.automaton.bound());
        let is_mealy = kind == Kind::Mealy;
        if kind == Kind::Moore
            || self
                .kind
                .is_some_and(|kind| (kind == ProgramKind::Mealy) != is_mealy)
        {
            return usage(format!(
                "The program and the policy must both be acceptors or both be Mealy machines, and the policy's kind is {}.",
                kind.name()
            ));
        }
        let depth = settings.depth.unwrap_or(bound);
        if depth < bound {
            return usage(format!(
                "The policy nests {bound} binders, so --depth must be at least {bound}."
            ));
        }
        let alphabet = for_system(policy.alphabet.clone(), depth)?;
        let audit = self.with(&alphabet, is_mealy, depth, |system, progress| {
            audit(&policy, settings, system, progress)
        })?;
        let audit = audit.ok_or(Failure::Interrupted("the comparison was finished"))?;
        say(&audit.sentence);
        if let Some(word) = audit.word {
            *status = 1;
            writeln!(out, "{word}")?;
        }
        Ok(())
    }

    /// Runs some work on the program, which is gone again when this returns.
    #[cfg(unix)]
    fn with<T>(
        &self,
        alphabet: &Alphabet,
        is_mealy: bool,
        depth: u8,
        work: impl FnOnce(&mut dyn Answerer, Progress) -> Result<T, Problem>,
    ) -> Result<T, Failure> {
        use super::program::{Launch, Program, Way};

        let way = match (&self.each, is_mealy, self.prefixes) {
            (Some(_), false, false) => Way::Each,
            (None, false, _) => Way::Acceptor,
            (None, true, false) => Way::Mealy,
            (Some(_), ..) => {
                return usage(
                    "An exit status is only 0 or 1, so a Mealy machine and --prefixes need --program.",
                );
            }
            (None, ..) => {
                return usage("A Mealy machine has no answer P, so it takes no --prefixes.");
            }
        };
        if let Some(ambiguity) = way.ambiguity(alphabet, depth) {
            return usage(ambiguity);
        }
        let command = self.program.as_ref().or(self.each.as_ref());
        let launch = Launch::new(command.map_or("", String::as_str), self.timeout)
            .map_err(Failure::Usage)?;
        let jobs = self.jobs.map_or(1, usize::from);
        let mut program = Program::new(launch, way, self.prefixes, alphabet.clone(), depth, jobs);
        if let Some(path) = &self.log {
            let refusal = |error| Failure::Usage(format!("The log {} {error}.", path.display()));
            program.keep_log(path).map_err(refusal)?;
        }
        let result = super::learn::watched(|progress| work(&mut program, progress));
        if let Some(fault) = &program.fault {
            return Err(Failure::Program(fault.to_string()));
        }
        if let Some(suspicion) = program.suspicion() {
            say(&format!("note: {suspicion}"));
        }
        Ok(result?)
    }

    #[cfg(not(unix))]
    fn with<T>(
        &self,
        _: &Alphabet,
        _: bool,
        _: u8,
        _: impl FnOnce(&mut dyn Answerer, Progress) -> Result<T, Problem>,
    ) -> Result<T, Failure> {
        usage(
            "--program and --each need a Unix system, for its process groups. On Windows, use WSL.",
        )
    }
}
