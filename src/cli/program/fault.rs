//! What a program did wrong, told with the word, the answers and the end of its error output.

use std::fmt::{self, Display};
use std::io;
use std::process::ExitStatus;
use std::time::Duration;

/// The characters of an answer that a message quotes.
const QUOTED: usize = 200;
/// The lines of error output that it ends with.
const ERROR_LINES: usize = 10;

/// Each message continues “The program …”.
#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error("could not be started ({0})")]
    Unstarted(io::Error),
    #[error("ended ({0}) before it answered")]
    Ended(ExitStatus),
    #[error("ended with neither 0 nor 1 ({0})")]
    Status(ExitStatus),
    #[error("has not ended within the time-out of {} s. It must end once its input has; --timeout allows more time", .0.as_secs_f64())]
    Unended(Duration),
    /// With the start of a line, if it printed one.
    #[error("{}", silence(*.0, .1))]
    Silent(Duration, String),
    #[error("gave no answer to the line reset within the time-out of {} s. It must answer that with a line too, and flush its output; --timeout allows more time", .0.as_secs_f64())]
    SilentAtReset(Duration),
    #[error("printed more than the limit of 65,536 bytes without ending the line")]
    Endless,
    #[error("answered with bytes that are not UTF-8: {}", quoted(.0))]
    NotText(String),
    #[error("answered one line with several: {}", quoted(.0))]
    SeveralLines(String),
    #[error("answered {}, which is none of 1, 0, true, false, yes and no", quoted(.0))]
    Nonsense(String),
    #[error("answered P, which needs --prefixes")]
    Unpromised,
    #[error(
        "gave one word two answers, {} and now {}. It must be deterministic, and forget all at a reset",
        quoted(.earlier),
        quoted(.now)
    )]
    TwoAnswers { earlier: String, now: String },
    #[error("could not be reached ({0})")]
    System(#[from] io::Error),
    #[error("answered, but its log could not be written ({0})")]
    Unlogged(io::Error),
    #[error("was stopped by Ctrl-C")]
    Interrupted,
}

fn silence(timeout: Duration, printed: &str) -> String {
    let printed = match printed {
        "" => String::new(),
        _ => format!(", only {} without a line end", quoted(printed)),
    };
    format!(
        "gave no answer within the time-out of {} s{printed}. It must flush its output after each line; --timeout allows more time",
        timeout.as_secs_f64()
    )
}

/// Control characters are escaped, since they would move the terminal's cursor.
fn quoted(text: &str) -> String {
    let start: String = text.chars().take(QUOTED).collect();
    let rest = if start.len() < text.len() { "…" } else { "" };
    format!("{start:?}{rest}")
}

/// A cause, and what led to it.
#[derive(Debug)]
pub struct Fault {
    pub command: String,
    pub cause: Cause,
    /// The word in hand, as it was sent.
    pub word: String,
    /// A machine's outputs on that word so far.
    pub answers: Vec<String>,
    pub errors: String,
}

impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "The program {} {}.", quoted(&self.command), self.cause)?;
        if let Cause::Unstarted(_) = self.cause {
            return Ok(());
        }
        match self.word.as_str() {
            "" => write!(f, "\n  The word:     ε, the empty one")?,
            word => write!(f, "\n  The word:     {word:?}")?,
        }
        if !self.answers.is_empty() {
            let answers: Vec<_> = self.answers.iter().map(|answer| quoted(answer)).collect();
            write!(f, "\n  Its answers:  {}", answers.join(", "))?;
        }
        write!(f, "{}", last_errors(&self.errors))
    }
}

/// The end of an error output, as further lines of a message.
pub fn last_errors(errors: &str) -> String {
    let lines: Vec<_> = errors.trim_end().lines().collect();
    let last = lines[lines.len().saturating_sub(ERROR_LINES)..].iter();
    let last = last.map(|line| format!("\n    {}", line.replace(char::is_control, " ")));
    let heading = (!lines.is_empty()).then(|| "\n  The end of its error output:".into());
    heading.into_iter().chain(last).collect()
}
