//! How words are written for a program, and how its answers are read.

use std::collections::BTreeSet;

use nlstar::{Alphabet, Answer, Symbol};
use serde::{Deserialize, Serialize};

use super::fault::Cause;

/// The line that starts each word of a Mealy machine.
pub const RESET: &str = "reset";

/// The ways to talk to a program. A log names its way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Way {
    /// A line per word, and a line per answer.
    Acceptor,
    /// A line per symbol, and a line per output.
    Mealy,
    /// A process per word, and its exit status.
    Each,
}

impl Way {
    /// The lines that ask about a word, after a machine's reset.
    pub fn lines(self, word: &[Symbol], alphabet: &Alphabet) -> Vec<String> {
        let symbols: Vec<_> = word.iter().map(|symbol| alphabet.text(*symbol)).collect();
        match self {
            Self::Acceptor => vec![symbols.join(" ")],
            Self::Each => vec![symbols.concat()],
            Self::Mealy => symbols.into_iter().map(String::from).collect(),
        }
    }

    /// Why two words would look alike to the program, if any would.
    pub fn ambiguity(self, alphabet: &Alphabet, depth: u8) -> Option<String> {
        let letters = alphabet.letters();
        let breaks = |ch: char| match self {
            Self::Acceptor => ch.is_whitespace(),
            Self::Mealy | Self::Each => matches!(ch, '\n' | '\r'),
        };
        if let Some(letter) = letters.iter().find(|l| l.is_empty() || l.contains(breaks)) {
            return Some(format!(
                "The letter {letter:?} would not reach the program as one symbol."
            ));
        }
        if self == Self::Mealy && alphabet.symbol(RESET).is_some() {
            return Some(
                "The letter “reset” would be taken for a reset. Give it another name.".into(),
            );
        }
        let binders = Alphabet::binder_texts(depth).map(String::from);
        let symbols = letters.iter().cloned().chain(binders).collect();
        let clash = (self == Self::Each).then(|| two_readings(&symbols))??;
        Some(format!(
            "The alphabet is ambiguous: --each writes letters side by side, and {clash:?} can be read in two ways. --program puts spaces between them."
        ))
    }
}

/// A text that two different sequences of symbols spell (Sardinas and Patterson's test).
fn two_readings(symbols: &BTreeSet<String>) -> Option<String> {
    // The longer of two readings that start differently, and the end of it that the other lacks.
    let mut pending = Vec::new();
    for long in symbols {
        let starts = long
            .char_indices()
            .filter(|&(end, _)| symbols.contains(&long[..end]));
        pending.extend(starts.map(|(end, _)| (long.clone(), &long[end..])));
    }
    let mut seen = BTreeSet::new();
    while let Some((whole, rest)) = pending.pop() {
        if symbols.contains(rest) {
            return Some(whole);
        }
        if seen.insert(rest) {
            for symbol in symbols {
                pending.extend(rest.strip_prefix(symbol).map(|rest| (whole.clone(), rest)));
                pending.extend(
                    symbol
                        .strip_prefix(rest)
                        .map(|rest| (whole.clone() + rest, rest)),
                );
            }
        }
    }
    None
}

/// Reads an acceptor's answer, in any case and with any space around it.
pub fn answer(line: &str, prefixes: bool) -> Result<Answer, Cause> {
    match line.trim().to_ascii_lowercase().as_str() {
        "1" | "true" | "yes" => Ok(Answer::Member),
        "0" | "false" | "no" => Ok(Answer::Outside),
        "p" if prefixes => Ok(Answer::Prefix),
        "p" => Err(Cause::Unpromised),
        _ => Err(Cause::Nonsense(line.into())),
    }
}

/// An answer as a log has it.
pub fn spelling(answer: Answer) -> &'static str {
    match answer {
        Answer::Member => "1",
        Answer::Prefix => "P",
        Answer::Outside => "0",
    }
}
