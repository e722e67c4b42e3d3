//! Deterministic nominal automata: from expressions and back, minimised, combined and searched.

mod builder;
mod compile;
mod components;
mod difference;
mod explore;
mod expression;
mod machine;
mod minimise;
mod nfa;
mod outputs;
mod product;
mod search;
mod ways;

pub use builder::{BuildError, Builder, Built};
pub use compile::compile;
pub use difference::first_difference;
pub use expression::read_back;
pub use machine::{Automaton, State};
pub use nfa::{Budget, Nfa};
pub use product::{Extent, differences, product};
pub use search::{Distances, UNREACHABLE};
pub use ways::Ways;

#[cfg(test)]
mod tests;
