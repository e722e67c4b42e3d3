//! One line on a terminal that says how long work is going.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// Quick work shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);
const PERIOD: Duration = Duration::from_millis(100);

/// The line is wiped when this is dropped.
pub struct Progress {
    /// When the line is next due; never, if standard error is not a terminal.
    due: Option<Instant>,
    width: usize,
}

impl Progress {
    pub fn start() -> Self {
        let due = io::stderr()
            .is_terminal()
            .then(|| Instant::now() + PATIENCE);
        Self { due, width: 0 }
    }

    pub fn show(&mut self, line: impl FnOnce() -> String) {
        if self.due.is_some_and(|due| Instant::now() >= due) {
            let line = line() + " (Ctrl-C stops)";
            self.width = self.width.max(line.len());
            write!(io::stderr(), "\r{line:0$}", self.width).ok();
            self.due = Some(Instant::now() + PERIOD);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.width > 0 {
            write!(io::stderr(), "\r{}\r", " ".repeat(self.width)).ok();
        }
    }
}
