//! The tree of words that a breadth-first search grows.

use crate::word::{Symbol, Word};

/// Words in order of arrival, each with the place that it reaches. The first is ε.
pub struct Ways<P> {
    /// Each word's place, the word that it extends, and its last symbol.
    ways: Vec<(P, u32, Symbol)>,
}

impl<P: Copy> Ways<P> {
    pub fn new(start: P) -> Self {
        Self::with_capacity(start, 1)
    }

    pub fn with_capacity(start: P, words: usize) -> Self {
        let mut ways = Vec::with_capacity(words);
        ways.push((start, 0, Symbol::Open));
        Self { ways }
    }

    pub fn place(&self, way: usize) -> Option<P> {
        Some(self.ways.get(way)?.0)
    }

    pub fn extend(&mut self, way: usize, symbol: Symbol, to: P) {
        self.ways.push((to, way as u32, symbol));
    }

    pub fn word(&self, mut way: usize) -> Word {
        let mut word = Word::new();
        while way > 0 {
            word.push(self.ways[way].2);
            way = self.ways[way].1 as usize;
        }
        word.reverse();
        word
    }
}
