//! One cell of the table, in two bytes.

use crate::teacher::Source;
use crate::word::Output;

/// The bits that hold the value. The source is above them.
const VALUE_BITS: u16 = 14;

/// An output and its source; or nothing, where the word is illegal or has not been asked yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(u16);

impl Cell {
    pub(super) const EMPTY: Self = Self(0);

    pub(super) fn new(output: Output, source: Source) -> Self {
        Self((output.number() + 1) | (source as u16) << VALUE_BITS)
    }

    /// The answer or the last output, if there is one.
    pub fn output(self) -> Option<Output> {
        self.value().checked_sub(1).map(Output::numbered)
    }

    /// Where that came from.
    pub fn source(self) -> Source {
        [Source::Asked, Source::Repeated, Source::Deduced][usize::from(self.0 >> VALUE_BITS)]
    }

    /// What rows are compared by. For an acceptor it is below 4.
    pub(super) fn value(self) -> u16 {
        self.0 & ((1 << VALUE_BITS) - 1)
    }
}
