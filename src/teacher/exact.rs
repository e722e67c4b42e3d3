//! The teacher that knows the target's automaton.

use super::random::Random;
use super::{
    Answer, Answerer, Cache, Interruption, Promises, Refuter, Simulator, Strategy, System, Teacher,
};
use crate::automaton::{Automaton, differences, first_difference};
use crate::limit::Limit;
use crate::word::{Symbol, Word};

/// How far past the shortest length a counterexample may go, unless told otherwise.
pub const DEFAULT_SLACK: u32 = 10;

/// Refutes by a strategy, knowing the target.
#[derive(Clone, Debug)]
struct Chooser<'a> {
    target: &'a Automaton,
    strategy: Strategy,
    slack: u32,
    random: Random,
    /// Whether it tells the learner when its counterexamples are shortest.
    is_candid: bool,
}

impl<'a> Chooser<'a> {
    fn new(target: &'a Automaton) -> Self {
        Self {
            target,
            strategy: Strategy::default(),
            slack: DEFAULT_SLACK,
            random: Random::new(0),
            is_candid: true,
        }
    }

    fn choose(&mut self, hypothesis: &Automaton) -> Result<Option<Word>, Limit> {
        if self.strategy == Strategy::Shortest {
            return Ok(first_difference(self.target, hypothesis));
        }
        let differences = differences(self.target, hypothesis)?;
        (self.strategy).choose(&differences, self.slack, &mut self.random)
    }
}

impl Refuter for Chooser<'_> {
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        _: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption> {
        Ok(self.choose(hypothesis)?)
    }

    fn is_wrong_on(
        &mut self,
        hypothesis: &Automaton,
        word: &[Symbol],
        _: &mut Cache<'_>,
    ) -> Result<bool, Interruption> {
        Ok(hypothesis.accepts(word) != self.target.accepts(word)
            || hypothesis.outputs(word) != self.target.outputs(word))
    }

    fn gives_shortest(&self) -> bool {
        self.is_candid && self.strategy == Strategy::Shortest
    }
}

/// A teacher whose every reply is exact.
///
/// It answers `P` and gives shortest counterexamples, unless told otherwise.
///
/// ```
/// use nlstar::{Language, Learner, Strategy};
///
/// let language = Language::parse("ab<n. n*>")?;
/// let mut teacher = language.teacher().strategy(Strategy::Longest).prefix_answers(false);
/// let learned = Learner::Ttt.learn_deducing(language.alphabet(), &mut teacher)?;
/// assert_eq!(learned.automaton.states().len(), 7);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ExactTeacher<'a> {
    simulator: Simulator<'a>,
    chooser: Chooser<'a>,
}

impl<'a> ExactTeacher<'a> {
    /// A teacher of this acceptor's language, or of this machine's outputs.
    pub fn new(target: &'a Automaton) -> Self {
        Self {
            simulator: Simulator::new(target),
            chooser: Chooser::new(target),
        }
    }

    /// Turns the answer `P` on or off.
    pub fn prefix_answers(mut self, prefixes: bool) -> Self {
        self.simulator = self.simulator.prefix_answers(prefixes);
        self
    }

    /// Sets how counterexamples are chosen.
    pub fn strategy(mut self, strategy: Strategy) -> Self {
        self.chooser.strategy = strategy;
        self
    }

    /// Sets how far past the shortest length `Longest`, `MostNames` and `Random` may go.
    pub fn slack(mut self, slack: u32) -> Self {
        self.chooser.slack = slack;
        self
    }

    /// Keeps from the learner that its counterexamples are shortest.
    pub(crate) fn without_promise(mut self) -> Self {
        self.chooser.is_candid = false;
        self
    }

    /// Seeds [`Strategy::Random`]. A seed gives the same run on every platform.
    pub fn seed(mut self, seed: u32) -> Self {
        self.chooser.random = Random::new(seed);
        self
    }

    /// Who answers, and who refutes.
    pub(crate) fn parts(&mut self) -> (&mut dyn Answerer, &mut dyn Refuter) {
        (&mut self.simulator, &mut self.chooser)
    }
}

impl Teacher for ExactTeacher<'_> {
    fn membership(&mut self, word: &[Symbol]) -> Result<Answer, Interruption> {
        self.membership_after(0, word)
    }

    fn membership_after(&mut self, shared: usize, word: &[Symbol]) -> Result<Answer, Interruption> {
        Ok(self.simulator.answer(word, shared)?)
    }

    fn equivalence(&mut self, hypothesis: &Automaton) -> Result<Option<Word>, Interruption> {
        Ok(self.chooser.choose(hypothesis)?)
    }

    fn promises(&self) -> Promises {
        Promises {
            prefixes: self.simulator.gives_prefixes(),
            shortest: self.chooser.gives_shortest(),
        }
    }

    fn system(&mut self) -> Option<&mut dyn System> {
        let is_machine = self.simulator.kind().is_machine();
        is_machine.then_some(&mut self.simulator)
    }
}
