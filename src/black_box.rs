//! The library's way to learn a system that can only be run.

use std::fmt::Display;

use crate::api::Error;
use crate::automaton::Automaton;
use crate::learner::{Learned, Learner};
use crate::problem::Problem;
use crate::run::{Run, Settings};
use crate::target::for_system;
use crate::teacher::{
    Answer, Answerer, Interruption, StepFunction, Stepped, System, Tests, WordFunction,
};
use crate::word::Alphabet;

impl Learner {
    /// Learns the words that a function accepts, by running and testing it.
    ///
    /// It gets legal words, with each symbol as its [text](Alphabet::text), and returns a `bool` or
    /// an [`Answer`]. One that ever answers [`Answer::Prefix`] must do so wherever that holds; the
    /// run starts afresh at the first such answer, and makes use of them from then on.
    ///
    /// ```
    /// use nlstar::{Alphabet, Learner, Tests};
    ///
    /// let alphabet = Alphabet::new(["-", "7"])?;
    /// let is_integer = |word: &[&str]| word.concat().parse::<f64>().is_ok();
    /// let learned = Learner::Ttt.learn_acceptor(&alphabet, Tests::default(), is_integer)?;
    /// assert_eq!(learned.automaton.states().len(), 4);
    /// assert_eq!(learned.assurance.unwrap().guaranteed_states, Some(6));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn learn_acceptor<A: Into<Answer>>(
        self,
        alphabet: &Alphabet,
        tests: Tests,
        mut accepts: impl FnMut(&[&str]) -> A,
    ) -> Result<Learned, Error> {
        let alphabet = &for_system(alphabet.clone(), tests.depth).map_err(Error)?;
        let answer = |word: &[&str]| Ok(accepts(word).into());
        WordFunction::learn(alphabet, answer, |system| {
            self.test(alphabet, tests, system)
        })
        .map_err(Error)
    }

    /// Learns a Mealy machine. At each reset, `start` gives a fresh function from a symbol's
    /// [text](Alphabet::text) to its output.
    ///
    /// ```
    /// use nlstar::{Alphabet, Learner, Tests};
    ///
    /// let alphabet = Alphabet::new(["coin", "push"])?;
    /// let learned = Learner::Ttt.learn_mealy(&alphabet, Tests::default(), || {
    ///     let mut is_paid = false;
    ///     move |input: &str| match (input, std::mem::replace(&mut is_paid, input == "coin")) {
    ///         ("coin", _) => "click",
    ///         (_, true) => "open",
    ///         (_, false) => "locked",
    ///     }
    /// })?;
    /// assert_eq!(learned.automaton.states().len(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn learn_mealy<S: FnMut(&str) -> O, O: Display>(
        self,
        alphabet: &Alphabet,
        tests: Tests,
        mut start: impl FnMut() -> S,
    ) -> Result<Learned, Error> {
        let alphabet = &for_system(alphabet.clone(), tests.depth).map_err(Error)?;
        let start = || {
            let mut step = start();
            Ok(move |symbol: &str| Ok(step(symbol).to_string()))
        };
        self.learn_system(
            alphabet,
            tests,
            &mut StepFunction::new(alphabet, tests.depth, start),
        )
    }

    /// Learns a Mealy or Moore machine that may fail, down to the system's own depth.
    pub fn learn_system(
        self,
        alphabet: &Alphabet,
        tests: Tests,
        system: &mut dyn System,
    ) -> Result<Learned, Error> {
        self.test(alphabet, tests, &mut Stepped(system))
            .map_err(Error)
    }

    fn test(
        self,
        alphabet: &Alphabet,
        tests: Tests,
        system: &mut dyn Answerer,
    ) -> Result<Learned, Problem> {
        let settings = Settings {
            learner: self,
            tests: Some(tests.method),
            extra: Some(tests.extra_states),
            depth: Some(tests.depth),
            seed: tests.seed,
            ..Settings::default()
        };
        let run = Run::of_system(settings, alphabet, system, &mut |_| ())?;
        let trace = run.trace();
        let (automaton, assurance) = trace
            .result()
            .zip(trace.assurance())
            .ok_or(Interruption::Stopped)?;
        Ok(Learned {
            automaton: Automaton::clone(&automaton),
            counts: trace.counts(),
            assurance: Some(assurance),
        })
    }
}
