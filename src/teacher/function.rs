//! Functions as answerers: a closure in Rust or in JavaScript, which sees symbols as text.

use std::borrow::Cow;

use super::{Answer, Answerer, Interruption, System, Transcript};
use crate::word::{Alphabet, Depth, Symbol};

/// A function from a word to its answer.
pub struct WordFunction<'a, F> {
    alphabet: &'a Alphabet,
    function: F,
    prefixes: bool,
}

impl<'a, F: FnMut(&[&str]) -> Result<Answer, Interruption>> WordFunction<'a, F> {
    /// Learns from a function, taking `0` at first to mean only that a word is no member. The
    /// first `P` shows that the function tells prefixes apart, and then learning starts afresh.
    pub fn learn<T>(
        alphabet: &'a Alphabet,
        function: F,
        mut learn: impl FnMut(&mut dyn Answerer) -> T,
    ) -> T {
        let mut answerer = Self {
            alphabet,
            function,
            prefixes: false,
        };
        let result = learn(&mut answerer);
        if answerer.prefixes {
            return learn(&mut answerer);
        }
        result
    }
}

impl<F: FnMut(&[&str]) -> Result<Answer, Interruption>> Answerer for WordFunction<'_, F> {
    fn gives_prefixes(&self) -> bool {
        self.prefixes
    }

    fn ask(
        &mut self,
        word: &[Symbol],
        _: usize,
        heard: &mut Transcript,
    ) -> Result<(), Interruption> {
        let texts: Vec<_> = word
            .iter()
            .map(|&symbol| self.alphabet.text(symbol))
            .collect();
        let answer = (self.function)(&texts)?;
        if answer == Answer::Prefix && !std::mem::replace(&mut self.prefixes, true) {
            return Err(Interruption::Failed);
        }
        heard.answer(answer);
        Ok(())
    }
}

/// A Mealy machine as a function that gives, at each reset, a fresh one from symbols to outputs.
pub struct StepFunction<'a, F, S> {
    alphabet: &'a Alphabet,
    depth: Depth,
    start: F,
    step: Option<S>,
}

impl<'a, F, S> StepFunction<'a, F, S> {
    pub fn new(alphabet: &'a Alphabet, depth: Depth, start: F) -> Self {
        Self {
            alphabet,
            depth,
            start,
            step: None,
        }
    }
}

impl<F, S> System for StepFunction<'_, F, S>
where
    F: FnMut() -> Result<S, Interruption>,
    S: FnMut(&str) -> Result<String, Interruption>,
{
    fn reset(&mut self) -> Result<(), Interruption> {
        // The old system may hold something that the new one needs, such as a port.
        self.step = None;
        self.step = Some((self.start)()?);
        Ok(())
    }

    fn step(&mut self, symbol: Symbol) -> Result<Cow<'_, str>, Interruption> {
        let step = self.step.as_mut().ok_or(Interruption::Failed)?;
        step(self.alphabet.text(symbol)).map(Cow::from)
    }

    fn depth(&self) -> Depth {
        self.depth
    }
}
