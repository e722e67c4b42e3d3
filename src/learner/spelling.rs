//! The word that is being looked up. The next one mostly begins alike, so only the rest is written.

use super::{Row, Rows};
use crate::word::{Symbol, Word};

/// Its buffers only grow: this runs once per query, and resizing costs more than the writing.
pub(super) struct Spelling {
    symbols: Word,
    length: usize,
    /// The rows of the word's prefixes, up to the end of its own row.
    path: Vec<Row>,
    row_length: usize,
}

impl Spelling {
    /// ε.
    pub fn new() -> Self {
        Self {
            symbols: Word::new(),
            length: 0,
            path: vec![Row::EMPTY],
            row_length: 0,
        }
    }

    pub fn word(&self) -> &[Symbol] {
        &self.symbols[..self.length]
    }

    /// Becomes row·suffix. Returns how many symbols it keeps of the last word's row.
    pub fn write(&mut self, rows: &Rows, mut row: Row, suffix: &[Symbol]) -> usize {
        let mut at = rows.length(row);
        let known = std::mem::replace(&mut self.row_length, at);
        self.length = at + suffix.len();
        if self.symbols.len() < self.length {
            self.symbols.resize(self.length, Symbol::Open);
            self.path.resize(self.length + 1, Row::EMPTY);
        }
        self.symbols[at..self.length].copy_from_slice(suffix);
        while (at > known || self.path[at] != row)
            && let Some((parent, symbol)) = rows.parent(row)
        {
            self.path[at] = row;
            at -= 1;
            self.symbols[at] = symbol;
            row = parent;
        }
        at
    }
}
