//! The letters Σ, and the symbols Aₙ that a bound adds to them.

use std::sync::Arc;

use super::{Depth, Legend, Symbol};
use crate::limit::{self, Limit};

/// The finite alphabet Σ: distinct letters in code point order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    letters: Vec<String>,
    /// Whether names occur beside these letters. A digit must then be printed in quotes.
    pub(crate) has_names: bool,
    /// The short forms in which a machine's long inputs and outputs are shown.
    pub(crate) legend: Arc<Legend>,
}

impl Alphabet {
    /// Sorts the letters and drops repeats.
    pub fn new<L: Into<String>>(letters: impl IntoIterator<Item = L>) -> Result<Self, Limit> {
        let mut letters: Vec<String> = letters.into_iter().map(Into::into).collect();
        letters.sort_unstable();
        letters.dedup();
        if letters.len() > limit::LETTERS {
            return Err(Limit::Letters);
        }
        Ok(Self {
            letters,
            has_names: false,
            legend: Arc::default(),
        })
    }

    /// The letters. [`Symbol::Letter`] is an index into them.
    pub fn letters(&self) -> &[String] {
        &self.letters
    }

    /// The symbol of a letter, if it is in Σ.
    pub fn symbol(&self, letter: &str) -> Option<Symbol> {
        let letter = self.legend.full_input(letter).unwrap_or(letter);
        let index = self.letters.binary_search_by(|l| l.as_str().cmp(letter));
        index.ok().map(|index| Symbol::Letter(index as u16))
    }

    /// Aₙ for these letters and the bound n.
    pub(crate) fn signature(&self, bound: Depth) -> Signature {
        Signature {
            letters: self.letters.len() as u16,
            bound,
        }
    }
}

/// Aₙ: the brackets, the letters and the names up to a bound n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signature {
    /// The size of Σ.
    pub letters: u16,
    /// n, the most binders that may be open at once.
    pub bound: Depth,
}

impl Signature {
    /// The number of slots that a dense table needs per state.
    pub fn width(self) -> usize {
        2 + usize::from(self.letters) + usize::from(self.bound)
    }

    /// A symbol's place in symbol order. It does not depend on the bound.
    pub fn slot(self, symbol: Symbol) -> usize {
        match symbol {
            Symbol::Open => 0,
            Symbol::Close => 1,
            Symbol::Letter(index) => 2 + usize::from(index),
            Symbol::Name(level) => 1 + usize::from(self.letters) + usize::from(level),
        }
    }

    /// Whether `symbol` may follow a legal word of this depth.
    pub fn allows(self, depth: Depth, symbol: Symbol) -> bool {
        match symbol {
            Symbol::Open => depth < self.bound,
            Symbol::Close => depth > 0,
            Symbol::Letter(index) => index < self.letters,
            Symbol::Name(level) => (1..=depth).contains(&level),
        }
    }

    /// The symbol of a slot.
    pub fn symbol(self, slot: usize) -> Symbol {
        match slot {
            0 => Symbol::Open,
            1 => Symbol::Close,
            _ if slot - 2 < usize::from(self.letters) => Symbol::Letter(slot as u16 - 2),
            _ => Symbol::Name((slot - 1 - usize::from(self.letters)) as Depth),
        }
    }

    /// Every symbol, in symbol order.
    pub fn symbols(self) -> Symbols {
        Symbols {
            signature: self,
            slot: 0,
            end: self.width(),
            skips_close: false,
        }
    }

    /// The symbols that may follow a legal word of this depth, in symbol order.
    pub fn legal(self, depth: Depth) -> Symbols {
        self.legal_above(0, depth)
    }

    /// The same where the outermost `floor` binders cannot be closed.
    pub fn legal_above(self, floor: Depth, depth: Depth) -> Symbols {
        Symbols {
            signature: self,
            slot: usize::from(depth >= self.bound),
            end: 2 + usize::from(self.letters) + usize::from(depth.min(self.bound)),
            skips_close: depth <= floor,
        }
    }
}

/// Some symbols of a signature, in symbol order.
#[derive(Clone, Debug)]
pub struct Symbols {
    signature: Signature,
    slot: usize,
    end: usize,
    skips_close: bool,
}

impl Iterator for Symbols {
    type Item = Symbol;

    fn next(&mut self) -> Option<Symbol> {
        let slot = self.slot + usize::from(self.slot == 1 && self.skips_close);
        if slot >= self.end {
            return None;
        }
        self.slot = slot + 1;
        Some(self.signature.symbol(slot))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_legal_symbols_are_those_allowed_in_symbol_order() {
        for (letters, bound) in (0..4).flat_map(|letters| (0..4).map(move |n| (letters, n))) {
            let signature = Signature { letters, bound };
            assert!(signature.symbols().is_sorted());
            for (floor, depth) in (0..=bound).flat_map(|depth| (0..=depth).map(move |f| (f, depth)))
            {
                let allowed = signature.symbols().filter(|&symbol| {
                    signature.allows(depth, symbol) && symbol.after(depth) >= floor
                });
                assert!(signature.legal_above(floor, depth).eq(allowed));
            }
        }
    }
}
