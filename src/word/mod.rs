//! Symbols, words, alphabets, depth and legality.

mod alphabet;
mod symbol;

pub use alphabet::{Alphabet, Signature, Symbols};
pub use symbol::{Demand, Depth, Symbol, Word, depth, nesting};
