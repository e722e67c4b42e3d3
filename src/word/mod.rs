//! Symbols, words, alphabets, outputs, depth and legality.

mod alphabet;
mod legend;
mod output;
mod symbol;
mod text;

pub use alphabet::{Alphabet, Signature, Symbols};
pub use legend::{Legend, ShortForm};
pub use output::{Kind, Output, Outputs};
pub use symbol::{Demand, Depth, Symbol, Word, depth, nesting};
