//! The words that a learner holds beside its rows.

use crate::word::Symbol;

/// A column, a discriminator or a counterexample, by its number in [`Suffixes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Suffix(u32);

impl Suffix {
    /// ε.
    pub const EMPTY: Self = Self(0);
}

/// Words that share their symbols with their own suffixes.
#[derive(Debug)]
pub struct Suffixes {
    symbols: Vec<Symbol>,
    ranges: Vec<(usize, usize)>,
}

impl Suffixes {
    /// ε alone.
    pub(super) fn new() -> Self {
        Self {
            symbols: Vec::new(),
            ranges: vec![(0, 0)],
        }
    }

    /// Stores a word.
    pub fn add(&mut self, word: &[Symbol]) -> Suffix {
        self.symbols.extend(word);
        self.range(self.symbols.len() - word.len(), self.symbols.len())
    }

    /// A stored word with a symbol in front.
    pub fn prepend(&mut self, symbol: Symbol, suffix: Suffix) -> Suffix {
        self.add(&[&[symbol], &self[suffix]].concat())
    }

    /// A stored word without its first symbols.
    pub fn skip(&mut self, suffix: Suffix, symbols: usize) -> Suffix {
        let (start, end) = self.ranges[suffix.0 as usize];
        self.range(start + symbols, end)
    }

    fn range(&mut self, start: usize, end: usize) -> Suffix {
        self.ranges.push((start, end));
        Suffix(self.ranges.len() as u32 - 1)
    }
}

impl std::ops::Index<Suffix> for Suffixes {
    type Output = [Symbol];

    fn index(&self, suffix: Suffix) -> &[Symbol] {
        let (start, end) = self.ranges[suffix.0 as usize];
        &self.symbols[start..end]
    }
}
