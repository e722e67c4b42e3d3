//! What an automaton says, as small numbers that stand for texts.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::limit::{self, Limit};

/// Where an automaton has its outputs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// Each state accepts or rejects.
    #[default]
    Acceptor,
    /// Each state has an output.
    Moore,
    /// Each transition has an output.
    Mealy,
}

impl Kind {
    /// Its name on the command line, in links and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Acceptor => "acceptor",
            Self::Moore => "moore",
            Self::Mealy => "mealy",
        }
    }

    /// What a sentence calls one: `an acceptor`, `a Moore machine`.
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Acceptor => "an acceptor",
            Self::Moore => "a Moore machine",
            Self::Mealy => "a Mealy machine",
        }
    }

    /// Whether it is a machine with outputs, and no acceptor.
    pub fn is_machine(self) -> bool {
        self != Self::Acceptor
    }
}

/// An acceptor's answer, or a machine's output by its number in some [`Outputs`].
///
/// Learners only compare these. Numbers from different [`Outputs`] must be compared by text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Output(u16);

impl Output {
    /// `1`.
    pub const MEMBER: Self = Self(0);
    /// `P`.
    pub const PREFIX: Self = Self(1);
    /// `0`.
    pub const OUTSIDE: Self = Self(2);
    /// The empty text: a sink's output, and a Mealy machine's before any input.
    pub const EMPTY: Self = Self(3);

    /// `1` or `0`.
    pub fn verdict(is_member: bool) -> Self {
        if is_member {
            Self::MEMBER
        } else {
            Self::OUTSIDE
        }
    }

    /// What a hypothesis can say of it: `P` counts as `0`.
    pub fn without_prefix(self) -> Self {
        if self == Self::PREFIX {
            Self::OUTSIDE
        } else {
            self
        }
    }

    /// The output with this number.
    pub fn numbered(number: u16) -> Self {
        Self(number)
    }

    /// Its number, which fits in 14 bits.
    pub fn number(self) -> u16 {
        self.0
    }
}

/// The texts of the outputs that have a constant. A machine's own `1` is not the answer `1`.
const CONSTANTS: [&str; 4] = ["1", "P", "0", ""];

/// The distinct outputs of a machine or a run, in order of arrival.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outputs {
    texts: Vec<Arc<str>>,
    numbers: FxHashMap<Arc<str>, Output>,
}

impl Outputs {
    /// The number of a machine's output, which is given one if it is new.
    pub fn intern(&mut self, text: &str) -> Result<Output, Limit> {
        if let Some(known) = self.find(text) {
            return Ok(known);
        }
        if self.texts.len() >= limit::OUTPUTS {
            return Err(Limit::Outputs);
        }
        let (output, text) = (Output(self.end()), Arc::<str>::from(text));
        self.texts.push(text.clone());
        self.numbers.insert(text, output);
        Ok(output)
    }

    /// The number of a machine's output, if it has one.
    pub fn find(&self, text: &str) -> Option<Output> {
        match text {
            "" => Some(Output::EMPTY),
            _ => self.numbers.get(text).copied(),
        }
    }

    /// An output's text.
    pub fn text(&self, output: Output) -> &str {
        match usize::from(output.0).checked_sub(CONSTANTS.len()) {
            Some(index) => &self.texts[index],
            None => CONSTANTS[usize::from(output.0)],
        }
    }

    /// The texts of the outputs, but for the empty one.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().map(|text| &**text)
    }

    /// The number that the next new output will get.
    pub fn end(&self) -> u16 {
        (CONSTANTS.len() + self.texts.len()) as u16
    }
}
