//! Answering from a known automaton.

use std::borrow::Cow;

use super::{Answer, Answerer, Interruption, Stepped, System, Transcript};
use crate::automaton::{Automaton, State};
use crate::limit::{self, Limit};
use crate::word::{Depth, Kind, Symbol};

/// Runs words through an automaton of any kind.
#[derive(Clone, Debug)]
pub struct Simulator<'a> {
    target: &'a Automaton,
    live: Vec<bool>,
    prefixes: bool,
    /// The live states that the last word asked of an acceptor went through.
    trail: Vec<State>,
    /// Where a machine has got to since its reset.
    state: State,
    symbols_read: u64,
}

impl<'a> Simulator<'a> {
    /// For an acceptor, it answers `P`.
    pub fn new(target: &'a Automaton) -> Self {
        Self {
            target,
            live: target.live(),
            prefixes: true,
            trail: vec![0],
            state: 0,
            symbols_read: 0,
        }
    }

    /// Turns the answer `P` on or off.
    pub fn prefix_answers(self, prefixes: bool) -> Self {
        Self { prefixes, ..self }
    }

    /// An acceptor's answer for a word whose first `shared` symbols are those of the last.
    pub(super) fn answer(&mut self, word: &[Symbol], shared: usize) -> Result<Answer, Limit> {
        self.trail.truncate(shared.min(word.len()) + 1);
        let resumed = self.trail.len() - 1;
        let mut state = self.trail[resumed];
        for &symbol in &word[resumed..] {
            match self.target.next(state, symbol) {
                Some(next) if self.live[next as usize] => state = next,
                _ => break,
            }
            self.trail.push(state);
        }
        self.symbols_read += (self.trail.len() - resumed) as u64;
        if self.symbols_read > limit::SYMBOLS {
            return Err(Limit::Symbols);
        }
        let is_live = self.trail.len() > word.len() && self.live[state as usize];
        Ok(if is_live && self.target.is_accepting(state) {
            Answer::Member
        } else if is_live && self.prefixes {
            Answer::Prefix
        } else {
            Answer::Outside
        })
    }
}

impl System for Simulator<'_> {
    fn reset(&mut self) -> Result<(), Interruption> {
        self.state = 0;
        Ok(())
    }

    fn step(&mut self, symbol: Symbol) -> Result<Cow<'_, str>, Interruption> {
        let (state, output) = (self.target.step(self.state, symbol)).ok_or(Interruption::Failed)?;
        self.state = state;
        Ok(self.target.texts().text(output).into())
    }

    fn initial_output(&self) -> Option<Cow<'_, str>> {
        self.target.state_output(0).map(Cow::from)
    }

    fn depth(&self) -> Depth {
        self.target.bound()
    }
}

impl Answerer for Simulator<'_> {
    fn kind(&self) -> Kind {
        self.target.kind()
    }

    fn depth(&self) -> Depth {
        if self.can_step() {
            self.target.bound()
        } else {
            0
        }
    }

    fn gives_prefixes(&self) -> bool {
        self.prefixes
    }

    fn ask(
        &mut self,
        word: &[Symbol],
        shared: usize,
        heard: &mut Transcript,
    ) -> Result<(), Interruption> {
        if self.can_step() {
            return Stepped(self).ask(word, shared, heard);
        }
        heard.answer(self.answer(word, shared)?);
        Ok(())
    }

    fn can_step(&self) -> bool {
        self.target.kind().is_machine()
    }

    fn step(&mut self, symbol: Symbol, heard: &mut Transcript) -> Result<(), Interruption> {
        Stepped(self).step(symbol, heard)
    }
}
