//! Moves as links hold them. This format is permanent.
//!
//! A code is a name and its fields, joined by `_`. A field is numbers joined by `-`. A word is the
//! places of its symbols in symbol order (`⟪` 0, `⟫` 1, then the letters, then the names), and a
//! text is its code points. Rows go by their words, so no code depends on how a table is stored.

use crate::limit;
use crate::teacher::Answer;
use crate::word::{Alphabet, Symbol, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Played {
    /// An answer for a word. It replaces any earlier one.
    Answer(Word, Answer),
    /// A counterexample, and whether it is in the language.
    Counterexample(Word, bool),
    Accept,
    /// Takes back the move at this place.
    Withdraw(u32),
    Ask(Word, u32),
    Fill,
    Closed(bool),
    Consistent(bool),
    Promote(Word),
    /// Two rows, α, and the index of e.
    Column(Word, Word, Symbol, u32),
    Build,
    /// Options of a question about the hypothesis: states, or rows by their places in S.
    Pick(Vec<u32>),
    Conjecture,
    Absorb,
    Hint,
    Guess(String),
}

const ANSWERS: [&str; 3] = ["1", "P", "0"];

impl Played {
    pub fn code(&self, alphabet: &Alphabet) -> String {
        let signature = alphabet.signature(limit::BINDERS);
        let slots = |word: &[Symbol]| {
            word.iter()
                .map(|&symbol| signature.slot(symbol) as u32)
                .collect()
        };
        let (name, fields): (&str, Vec<Vec<u32>>) = match self {
            Self::Answer(word, answer) => (ANSWERS[*answer as usize], vec![slots(word)]),
            Self::Counterexample(word, member) => {
                (if *member { "in" } else { "out" }, vec![slots(word)])
            }
            Self::Accept => ("accept", vec![]),
            Self::Withdraw(place) => ("withdraw", vec![vec![*place]]),
            Self::Ask(row, column) => ("ask", vec![slots(row), vec![*column]]),
            Self::Fill => ("fill", vec![]),
            Self::Closed(holds) => (if *holds { "closed" } else { "unclosed" }, vec![]),
            Self::Consistent(holds) => (if *holds { "consistent" } else { "inconsistent" }, vec![]),
            Self::Promote(row) => ("row", vec![slots(row)]),
            Self::Column(first, second, symbol, column) => (
                "column",
                vec![
                    slots(first),
                    slots(second),
                    slots(&[*symbol]),
                    vec![*column],
                ],
            ),
            Self::Build => ("build", vec![]),
            Self::Pick(picks) => ("pick", vec![picks.clone()]),
            Self::Conjecture => ("conjecture", vec![]),
            Self::Absorb => ("absorb", vec![]),
            Self::Hint => ("hint", vec![]),
            Self::Guess(text) => ("guess", vec![text.chars().map(u32::from).collect()]),
        };
        let mut code = String::from(name);
        for field in fields {
            // A link that ended in `_` would lose it to Markdown.
            let numbers: Vec<String> = field.iter().map(u32::to_string).collect();
            code += &format!(
                "_{}",
                if field.is_empty() {
                    "e".into()
                } else {
                    numbers.join("-")
                }
            );
        }
        code
    }

    pub fn read(code: &str, alphabet: &Alphabet) -> Option<Self> {
        let mut parts = code.split('_');
        let name = parts.next()?;
        let numbers = |field: &str| match field {
            "e" => Some(Vec::new()),
            _ => field.split('-').map(|number| number.parse().ok()).collect(),
        };
        let fields: Vec<Vec<u32>> = parts.map(numbers).collect::<Option<_>>()?;
        let signature = alphabet.signature(limit::BINDERS);
        let word = |slots: &[u32]| {
            slots
                .iter()
                .map(|&slot| signature.symbols().nth(slot as usize))
                .collect::<Option<Word>>()
        };
        Some(
            match (
                name,
                &fields.iter().map(Vec::as_slice).collect::<Vec<_>>()[..],
            ) {
                ("in" | "out", [slots]) => Self::Counterexample(word(slots)?, name == "in"),
                ("accept", []) => Self::Accept,
                ("withdraw", [[place]]) => Self::Withdraw(*place),
                ("ask", [row, [column]]) => Self::Ask(word(row)?, *column),
                ("fill", []) => Self::Fill,
                ("closed" | "unclosed", []) => Self::Closed(name == "closed"),
                ("consistent" | "inconsistent", []) => Self::Consistent(name == "consistent"),
                ("row", [row]) => Self::Promote(word(row)?),
                ("column", [first, second, symbol @ [_], [column]]) => {
                    Self::Column(word(first)?, word(second)?, word(symbol)?[0], *column)
                }
                ("build", []) => Self::Build,
                ("pick", [picks]) => Self::Pick(picks.to_vec()),
                ("conjecture", []) => Self::Conjecture,
                ("absorb", []) => Self::Absorb,
                ("hint", []) => Self::Hint,
                ("guess", [text]) => Self::Guess(
                    text.iter()
                        .map(|&c| char::from_u32(c))
                        .collect::<Option<_>>()?,
                ),
                (_, [slots]) => Self::Answer(
                    word(slots)?,
                    Answer::ALL[ANSWERS.iter().position(|&a| a == name)?],
                ),
                _ => return None,
            },
        )
    }
}

pub(super) const UNREADABLE: &str = "A move in this link cannot be read.";
