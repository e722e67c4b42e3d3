//! Putting a word to one copy of a program, in its way of being asked.

use super::fault::Cause;
use super::log::Log;
use super::process::{Launch, Process};
use super::protocol::{self, RESET, Way};

/// What talking to any of the copies takes.
pub struct Channel {
    pub launch: Launch,
    pub way: Way,
    pub prefixes: bool,
    pub log: Option<Log>,
}

/// The answers to some lines, up to a fault.
pub struct Talk {
    pub answers: Vec<String>,
    /// With the end of the copy's error output.
    pub fault: Option<(Cause, String)>,
}

impl Channel {
    /// Sends lines to a copy, after a reset if they start a machine's word, and logs the answers.
    pub fn talk(&self, copy: &mut Process, lines: &[String], is_start: bool) -> Talk {
        let resets = is_start && self.way == Way::Mealy;
        let mut answers = Vec::with_capacity(lines.len());
        let mut exchange = || {
            if resets {
                copy.exchange(RESET).map_err(|cause| match cause {
                    Cause::Silent(timeout, printed) if printed.is_empty() => {
                        Cause::SilentAtReset(timeout)
                    }
                    other => other,
                })?;
            }
            lines
                .iter()
                .try_for_each(|line| self.ask(copy, line).map(|answer| answers.push(answer)))
        };
        let mut result = exchange();
        if let Some(log) = self.log.as_ref().filter(|_| !answers.is_empty()) {
            let pairs = lines
                .iter()
                .zip(&answers)
                .map(|(line, answer)| (&**line, &**answer));
            if let Err(error) = log.append(resets.then_some((RESET, "")).into_iter().chain(pairs)) {
                answers.pop();
                result = Err(Cause::Unlogged(error));
            }
        }
        let fault = result.err().map(|cause| (cause, copy.errors()));
        if fault.is_some() {
            *copy = Process::new(self.launch.clone());
        }
        Talk { answers, fault }
    }

    fn ask(&self, copy: &mut Process, line: &str) -> Result<String, Cause> {
        match self.way {
            Way::Mealy => copy.exchange(line),
            Way::Acceptor => {
                let answer = protocol::answer(&copy.exchange(line)?, self.prefixes)?;
                Ok(protocol::spelling(answer).into())
            }
            Way::Each => match copy.run(line) {
                Ok(status) if status.success() => Ok("1".into()),
                Ok(status) if status.code() == Some(1) => Ok("0".into()),
                Ok(status) => Err(Cause::Status(status)),
                Err(Cause::Silent(timeout, _)) => Err(Cause::Unended(timeout)),
                Err(other) => Err(other),
            },
        }
    }
}
