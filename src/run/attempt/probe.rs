//! Trying a word on a system that can only be run.

use super::{Attempt, Run, Shown, replies, try_word};
use crate::problem::Problem;
use crate::target::{parse_word, symbols};
use crate::teacher::{Answer, Answerer, Transcript};
use crate::trace::{Entry, Piece, Text, text};
use crate::word::{self, Output, Symbol};

/// As [`try_word`], but the answer is the system's own, which may show a hypothesis to be wrong
/// although it passed its tests.
pub fn try_word_on(
    run: &Run,
    text: &str,
    shown: Shown,
    system: &mut dyn Answerer,
) -> Result<Attempt, Problem> {
    let (mut attempt, alphabet) = (try_word(run, text, shown)?, run.trace.alphabet());
    let word = symbols(&parse_word(text, alphabet, run.settings.words)?, alphabet);
    let is_foreign = |&symbol: &Symbol| alphabet.text(symbol).is_empty();
    let depth = run.settings.depth.unwrap_or(0);
    match word::nesting(&word) {
        Some(nesting) if nesting > depth => {
            attempt.entry = Entry::Pending;
            attempt.reason = text!(
                "It was not run: it nests deeper than the depth of {} that is set.",
                depth
            );
            return Ok(attempt);
        }
        Some(_) if !word.iter().any(is_foreign) => {}
        _ => return Ok(attempt),
    }
    let mut heard = Transcript::default();
    system.ask(&word, 0, &mut heard)?;
    if let Some(answer) = heard.outputs.first().copied().and_then(Answer::of) {
        attempt.entry = answer.into();
        attempt.reason = text!("The function says that {}.", answer.meaning(false));
    } else if let (Shown::Hypothesis(number), false) = (shown, word.is_empty()) {
        let outputs = [Output::EMPTY].into_iter().chain(heard.outputs);
        let replies: Vec<_> = outputs
            .map(|output| alphabet.legend.output(heard.texts.text(output)))
            .collect();
        attempt.reason = text!("The function replies {}.", Text::outputs(&replies[1..]));
        attempt.path.replies = replies.into_iter().map(String::from).collect();
        attempt.verdict = replies::verdict(Piece::Hypothesis(number).into(), &attempt.path, false);
    }
    Ok(attempt)
}
