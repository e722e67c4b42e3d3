//! The first columns of a Mealy machine's table.

use crate::word::{Signature, Symbol};

/// The symbols that a Mealy machine's table starts with as its columns.
pub fn inputs(signature: Signature) -> impl Iterator<Item = Symbol> {
    signature.symbols().skip(unused_brackets(signature))
}

/// The index of one of those columns.
pub fn input_column(signature: Signature, symbol: Symbol) -> u32 {
    (signature.slot(symbol) - unused_brackets(signature)) as u32
}

fn unused_brackets(signature: Signature) -> usize {
    if signature.bound == 0 { 2 } else { 0 }
}
