//! Learning automata over languages with name binders.

pub mod automaton;
pub mod limit;
pub mod syntax;
pub mod teacher;
#[cfg(test)]
mod testing;
pub mod word;
