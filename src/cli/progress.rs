//! One line on a terminal that says how long work is going.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use nlstar::Counts;
use nlstar::internal::grouped;

use super::failure::say;
use super::text;

/// A suite is announced if it has so many tests, or may take so long.
const LARGE_SUITE: u32 = 100_000;
const LONG_SUITE: Duration = Duration::from_secs(60);
/// Quick work shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);
const PERIOD: Duration = Duration::from_millis(100);

/// The line is wiped when this is dropped.
pub struct Progress {
    /// When the line is next due; never, if standard error is not a terminal.
    due: Option<Instant>,
    width: usize,
    started: Instant,
    /// The tests that were planned at the last report.
    planned: u32,
}

impl Progress {
    pub fn start() -> Self {
        let due = io::stderr()
            .is_terminal()
            .then(|| Instant::now() + PATIENCE);
        Self {
            due,
            width: 0,
            started: Instant::now(),
            planned: 0,
        }
    }

    /// Shows the cost of a run, and announces a long suite before it starts, also off a terminal.
    pub fn report(&mut self, counts: Counts) {
        if counts.planned > std::mem::replace(&mut self.planned, counts.planned) {
            let pace = self.started.elapsed() / (counts.membership + counts.tests).max(1);
            let time = pace * counts.planned;
            if counts.planned >= LARGE_SUITE || time >= LONG_SUITE {
                self.wipe();
                say(&format!(
                    "note: The suite for hypothesis {} has {} tests to go, or up to {} at the pace so far. Fewer --extra-states make it smaller.",
                    counts.equivalence,
                    grouped(counts.planned),
                    roughly(time)
                ));
            }
        }
        self.show(|| match counts.planned {
            0 => format!("Queries: {}", text::queries(counts)),
            planned => format!("Queries: {}; {planned} to go", text::queries(counts)),
        });
    }

    pub fn show(&mut self, line: impl FnOnce() -> String) {
        if self.due.is_some_and(|due| Instant::now() >= due) {
            let line = line() + " (Ctrl-C stops)";
            self.width = self.width.max(line.len());
            write!(io::stderr(), "\r{line:0$}", self.width).ok();
            self.due = Some(Instant::now() + PERIOD);
        }
    }

    fn wipe(&mut self) {
        if self.width > 0 {
            write!(io::stderr(), "\r{}\r", " ".repeat(self.width)).ok();
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.wipe();
    }
}

fn roughly(time: Duration) -> String {
    match time.as_secs() + 1 {
        seconds @ ..120 => format!("{seconds} s"),
        seconds @ ..7_200 => format!("{} minutes", seconds / 60),
        seconds => format!("{} hours", seconds / 3_600),
    }
}
