//! A library user's [`Teacher`], as an answerer and a refuter.

use std::cell::RefCell;

use super::{Answerer, Cache, Interruption, Refuter, Stepped, Teacher, Transcript};
use crate::automaton::Automaton;
use crate::word::{Depth, Kind, Symbol, Word};

/// Either half of a teacher. Two of them share it, and a learner calls only one at a time.
pub struct Part<'a, 'b>(pub &'a RefCell<&'b mut dyn Teacher>);

impl Part<'_, '_> {
    /// Asks the teacher's system, if it has one.
    fn with_system<T>(&self, ask: impl FnOnce(Stepped<'_>) -> T) -> Option<T> {
        self.0.borrow_mut().system().map(Stepped).map(ask)
    }
}

impl Answerer for Part<'_, '_> {
    fn kind(&self) -> Kind {
        self.with_system(|system| system.kind()).unwrap_or_default()
    }

    fn depth(&self) -> Depth {
        self.with_system(|system| system.depth()).unwrap_or(0)
    }

    fn gives_prefixes(&self) -> bool {
        self.0.borrow().promises().prefixes
    }

    fn ask(
        &mut self,
        word: &[Symbol],
        shared: usize,
        heard: &mut Transcript,
    ) -> Result<(), Interruption> {
        let mut teacher = self.0.borrow_mut();
        if let Some(system) = teacher.system() {
            return Stepped(system).ask(word, shared, heard);
        }
        heard.answer(teacher.membership_after(shared, word)?);
        Ok(())
    }

    fn can_step(&self) -> bool {
        self.kind().is_machine()
    }

    fn step(&mut self, symbol: Symbol, heard: &mut Transcript) -> Result<(), Interruption> {
        let stepped = self.with_system(|mut system| system.step(symbol, heard));
        stepped.unwrap_or(Err(Interruption::Failed))
    }
}

impl Refuter for Part<'_, '_> {
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        _: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption> {
        self.0.borrow_mut().equivalence(hypothesis)
    }

    fn gives_shortest(&self) -> bool {
        self.0.borrow().promises().shortest
    }
}
