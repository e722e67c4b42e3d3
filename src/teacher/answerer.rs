//! Who answers membership queries.

use std::borrow::Cow;

use super::{Answer, Interruption};
use crate::limit::Limit;
use crate::word::{Depth, Kind, Output, Outputs, Symbol, Word};

/// The half of a teacher that answers for words: a known automaton, a program or a person.
pub trait Answerer {
    /// What is to be learned.
    fn kind(&self) -> Kind {
        Kind::Acceptor
    }

    /// The bound that the learner starts with. Only an acceptor's grows.
    fn depth(&self) -> Depth {
        0
    }

    /// Whether it answers `P` wherever that holds.
    fn gives_prefixes(&self) -> bool {
        false
    }

    /// Tells an acceptor's answer for a legal word, or a machine's outputs on it from a reset, as
    /// [`Automaton::outputs`](crate::Automaton::outputs) lists them. The first `shared` symbols
    /// are those of the last word asked.
    fn ask(
        &mut self,
        word: &[Symbol],
        shared: usize,
        heard: &mut Transcript,
    ) -> Result<(), Interruption>;

    /// Whether it has [`step`](Self::step).
    fn can_step(&self) -> bool {
        false
    }

    /// Tells a machine's output for one more symbol after the last word asked.
    fn step(&mut self, _: Symbol, _: &mut Transcript) -> Result<(), Interruption> {
        Err(Interruption::Failed)
    }

    /// Says that the next word must reach the system, even if the answerer remembers its answer.
    fn doubt(&mut self) {}

    /// How many words it is worth telling it of at once.
    fn batch(&self) -> usize {
        1
    }

    /// A hint that these words are likely to be asked next, in this order.
    fn prefetch(&mut self, _: &[Word]) {}
}

/// What an answerer says in reply to one query.
#[derive(Debug, Default)]
pub struct Transcript {
    /// The texts of all the outputs of the run so far.
    pub(crate) texts: Outputs,
    pub(crate) outputs: Vec<Output>,
}

impl Transcript {
    /// Notes an acceptor's answer.
    pub fn answer(&mut self, answer: Answer) {
        self.outputs.push(answer.into());
    }

    /// Notes a machine's next output.
    pub fn output(&mut self, text: &str) -> Result<(), Limit> {
        self.outputs.push(self.texts.intern(text)?);
        Ok(())
    }
}

/// A system under learning: it can be reset, and replies to each input with an output.
///
/// It must be deterministic. It is a Mealy machine unless it has an initial output.
pub trait System {
    /// Goes back to the initial state.
    fn reset(&mut self) -> Result<(), Interruption>;

    /// Reads a symbol, which is legal after those since the reset.
    fn step(&mut self, symbol: Symbol) -> Result<Cow<'_, str>, Interruption>;

    /// A Moore machine's output before any input.
    fn initial_output(&self) -> Option<Cow<'_, str>> {
        None
    }

    /// The most binders that may be open at once. By default none.
    fn depth(&self) -> Depth {
        0
    }
}

/// Answers by stepping a system.
pub struct Stepped<'a>(pub &'a mut dyn System);

impl Answerer for Stepped<'_> {
    fn kind(&self) -> Kind {
        match self.0.initial_output() {
            Some(_) => Kind::Moore,
            None => Kind::Mealy,
        }
    }

    fn depth(&self) -> Depth {
        self.0.depth()
    }

    fn ask(
        &mut self,
        word: &[Symbol],
        _: usize,
        heard: &mut Transcript,
    ) -> Result<(), Interruption> {
        self.0.reset()?;
        if let Some(output) = self.0.initial_output() {
            heard.output(&output)?;
        }
        word.iter().try_for_each(|&symbol| self.step(symbol, heard))
    }

    fn can_step(&self) -> bool {
        true
    }

    fn step(&mut self, symbol: Symbol, heard: &mut Transcript) -> Result<(), Interruption> {
        Ok(heard.output(&self.0.step(symbol)?)?)
    }
}
