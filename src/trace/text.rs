//! Sentences with words, states and answers in them.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::abridge;
use crate::automaton::State;
use crate::syntax::{self, Token};
use crate::teacher::Answer;
use crate::word::{Alphabet, Symbol};

/// Prose in pieces that the page and LaTeX can each typeset.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Text(pub Vec<Piece>);

/// A part of a [`Text`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Piece {
    /// The product's own words. They never hold a user's text.
    Plain(String),
    /// A word or an expression.
    Math(Vec<Token>),
    /// The state q with this number.
    State(State),
    /// The hypothesis H with this number.
    Hypothesis(u32),
    /// What a cell holds.
    Entry(Entry),
    /// An output of a machine.
    Output(String),
}

/// What a cell holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Entry {
    /// The word is in the language.
    #[serde(rename = "1")]
    Member,
    /// The word is a proper prefix of a member.
    #[serde(rename = "P")]
    Prefix,
    /// The word is neither.
    #[serde(rename = "0")]
    Outside,
    /// The word is illegal.
    #[serde(rename = "⊥")]
    Illegal,
    /// The word has not been asked yet.
    #[serde(rename = "?")]
    Pending,
    /// A machine's output. Its text stands beside this.
    #[serde(rename = "output")]
    Output,
}

impl From<Answer> for Entry {
    fn from(answer: Answer) -> Self {
        match answer {
            Answer::Member => Self::Member,
            Answer::Prefix => Self::Prefix,
            Answer::Outside => Self::Outside,
        }
    }
}

impl Entry {
    /// The teacher's answer, if this is `1`, `P` or `0`.
    pub fn answer(self) -> Option<Answer> {
        Answer::ALL
            .into_iter()
            .find(|&answer| Self::from(answer) == self)
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Member => "1",
            Self::Prefix => "P",
            Self::Outside => "0",
            Self::Illegal => "⊥",
            Self::Pending => "?",
            Self::Output => "output",
        })
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| match piece {
            Piece::Plain(text) => f.write_str(text),
            Piece::Math(tokens) => f.write_str(&syntax::plain(tokens)),
            Piece::State(state) => write!(f, "q{state}"),
            Piece::Hypothesis(number) => write!(f, "H{number}"),
            Piece::Entry(entry) => entry.fmt(f),
            Piece::Output(text) => write!(f, "“{text}”"),
        })
    }
}

impl Text {
    /// Puts the parts in place of each `{}` of the template. The `text!` macro calls this.
    pub(crate) fn fill(template: &str, parts: &mut [Text]) -> Self {
        let mut parts = parts.iter_mut();
        let mut text = Self::default();
        for prose in template.split("{}") {
            text.append(prose.into());
            text.append(parts.next().map(std::mem::take).unwrap_or_default());
        }
        text
    }

    pub(crate) fn append(&mut self, more: Text) {
        for piece in more.0 {
            match (self.0.last_mut(), piece) {
                (Some(Piece::Plain(last)), Piece::Plain(next)) => last.push_str(&next),
                (_, Piece::Plain(next)) if next.is_empty() => {}
                (_, piece) => self.0.push(piece),
            }
        }
    }

    /// A word that starts at depth 0.
    pub(crate) fn word(word: &[Symbol], alphabet: &Alphabet) -> Self {
        abridge(syntax::word_tokens(word, alphabet)).into()
    }

    /// `a`, `a and b`, `a, b and c`.
    pub(crate) fn list(items: Vec<Text>) -> Self {
        let (mut text, count) = (Self::default(), items.len());
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                text.append(if index + 1 == count { " and " } else { ", " }.into());
            }
            text.append(item);
        }
        text
    }

    pub(crate) fn membership_queries(count: u32) -> Self {
        Self::count(count, "membership query", "membership queries")
    }

    pub(crate) fn equivalence_queries(count: u32) -> Self {
        Self::count(count, "equivalence query", "equivalence queries")
    }

    /// `1 state`, `4,100 states`.
    pub(crate) fn count(count: u32, one: &str, many: &str) -> Self {
        let digits = crate::limit::grouped(count);
        Piece::Plain(format!("{digits} {}", if count == 1 { one } else { many })).into()
    }
}

impl From<Piece> for Text {
    fn from(piece: Piece) -> Self {
        Self(vec![piece])
    }
}

impl From<&str> for Text {
    fn from(prose: &str) -> Self {
        Piece::Plain(prose.to_owned()).into()
    }
}

impl From<u32> for Text {
    fn from(number: u32) -> Self {
        Piece::Plain(number.to_string()).into()
    }
}

impl From<u8> for Text {
    fn from(number: u8) -> Self {
        u32::from(number).into()
    }
}

impl From<Vec<Token>> for Text {
    fn from(tokens: Vec<Token>) -> Self {
        Piece::Math(tokens).into()
    }
}

impl From<Entry> for Text {
    fn from(entry: Entry) -> Self {
        Piece::Entry(entry).into()
    }
}

impl From<Answer> for Text {
    fn from(answer: Answer) -> Self {
        Entry::from(answer).into()
    }
}

/// Builds a [`Text`] as `format!` builds a string.
macro_rules! text {
    ($template:expr $(, $part:expr)* $(,)?) => {
        $crate::trace::Text::fill($template, &mut [$($crate::trace::Text::from($part)),*])
    };
}
pub(crate) use text;
