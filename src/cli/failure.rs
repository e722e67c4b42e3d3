//! Errors and notes on standard error, with a caret under the characters meant.

use std::io::{self, Write};

use nlstar::internal::{Place, Problem, Remark};
use unicode_width::UnicodeWidthStr;

/// The characters shown on each side of a place, and of the place itself.
const CONTEXT: usize = 32;

/// The exit status after Ctrl-C, as shells report it.
pub const INTERRUPTED: u8 = 130;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{0}")]
    Usage(String),
    #[error(transparent)]
    Problem(#[from] Problem),
    #[error("{0}")]
    Program(String),
    #[error("Interrupted before {0}.")]
    Interrupted(&'static str),
    #[error("Cannot write the output: {0}.")]
    Output(#[from] io::Error),
}

impl Failure {
    /// Says what went wrong, and returns the exit status.
    pub fn report(&self) -> u8 {
        match self {
            Self::Problem(problem) => remark("error", &problem.remark),
            _ => say(&format!("error: {self}")),
        }
        match self {
            Self::Problem(Problem { limit: true, .. }) => 3,
            Self::Problem(Problem { failure: true, .. }) | Self::Program(_) => 4,
            Self::Interrupted(_) => INTERRUPTED,
            _ => 2,
        }
    }
}

/// Unlike `eprintln!`, this does not panic when standard error is closed.
pub fn say(message: &str) {
    writeln!(io::stderr(), "{message}").ok();
}

pub fn remark(level: &str, remark: &Remark) {
    let message = remark.message.replace("turn on words mode", "pass --words");
    say(&format!("{level}: {}", visible(message.chars())));
    if let Some(picture) = remark.place.as_ref().and_then(caret) {
        say(&picture);
    }
}

/// The line of a place, and a line of carets under it.
fn caret(
    Place {
        before,
        marked,
        after,
        ..
    }: &Place,
) -> Option<String> {
    let whole = [before.as_str(), marked, after].concat();
    if whole.trim().is_empty() {
        return None;
    }
    let number = match whole.contains('\n') {
        true => format!("line {}: ", 1 + before.matches('\n').count()),
        false => String::new(),
    };
    let line_start = before.rsplit('\n').next().unwrap_or_default();
    let before = number
        + &shortened(line_start.chars().rev())
            .chars()
            .rev()
            .collect::<String>();
    let line_end = |text: &str| shortened(text.chars().take_while(|ch| !matches!(ch, '\r' | '\n')));
    let is_whole = !marked.contains('\n') && marked.chars().count() <= CONTEXT;
    let (marked, after) = (
        line_end(marked),
        line_end(if is_whole { after } else { "" }),
    );
    let (indent, carets) = (
        " ".repeat(before.width()),
        "^".repeat(marked.width().max(1)),
    );
    Some(format!("  {before}{marked}{after}\n  {indent}{carets}"))
}

fn shortened(mut text: impl Iterator<Item = char>) -> String {
    visible(text.by_ref().take(CONTEXT)) + text.next().map_or("", |_| "…")
}

/// Control characters would move the terminal's cursor.
fn visible(text: impl Iterator<Item = char>) -> String {
    text.map(|ch| if ch.is_control() { ' ' } else { ch })
        .collect()
}
