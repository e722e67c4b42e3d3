//! Deterministic nominal automata: from expressions and back, minimised, combined and searched.

mod compile;
mod difference;
mod explore;
mod expression;
mod machine;
mod minimise;
mod nfa;
mod product;
mod search;
mod ways;

pub use compile::compile;
pub use difference::first_difference;
pub use expression::read_back;
pub use machine::{Automaton, State};
pub use product::{Extent, product};
pub use search::{Distances, UNREACHABLE};

#[cfg(test)]
mod tests;
