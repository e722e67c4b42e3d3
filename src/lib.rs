//! Learning automata over languages with name binders.

pub mod automaton;
pub mod export;
pub mod learner;
pub mod limit;
pub mod playground;
pub mod syntax;
pub mod teacher;
#[cfg(test)]
mod testing;
pub mod trace;
#[cfg(target_arch = "wasm32")]
mod wasm;
pub mod word;

pub use automaton::{Automaton, State};
pub use learner::{Learned, Learner};
pub use limit::Limit;
pub use playground::{Difference, Error, Language, expression, spell};
pub use teacher::{Answer, Counts, ExactTeacher, Interruption, Promises, Strategy, Teacher};
pub use word::{Alphabet, Symbol, Word};
