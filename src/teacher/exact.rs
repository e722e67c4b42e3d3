//! The teacher that knows the target's automaton.

use super::random::Random;
use super::{Answer, Interruption, Promises, Strategy, Teacher};
use crate::automaton::{Automaton, State, differences, first_difference};
use crate::limit::{self, Limit};
use crate::word::{Symbol, Word};

/// How far past the shortest length a counterexample may go, unless told otherwise.
pub const DEFAULT_SLACK: u32 = 10;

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
    target: &'a Automaton,
    live: Vec<bool>,
    prefixes: bool,
    /// Whether it tells the learner when its counterexamples are shortest.
    is_candid: bool,
    strategy: Strategy,
    slack: u32,
    random: Random,
    /// The live states that the last word asked went through.
    trail: Vec<State>,
    symbols_read: u64,
}

impl<'a> ExactTeacher<'a> {
    /// A teacher of this automaton's language.
    pub fn new(target: &'a Automaton) -> Self {
        Self {
            target,
            live: target.live(),
            prefixes: true,
            is_candid: true,
            strategy: Strategy::default(),
            slack: DEFAULT_SLACK,
            random: Random::new(0),
            trail: vec![0],
            symbols_read: 0,
        }
    }

    /// Turns the answer `P` on or off.
    pub fn prefix_answers(self, prefixes: bool) -> Self {
        Self { prefixes, ..self }
    }

    /// Sets how counterexamples are chosen.
    pub fn strategy(self, strategy: Strategy) -> Self {
        Self { strategy, ..self }
    }

    /// Sets how far past the shortest length `Longest`, `MostNames` and `Random` may go.
    pub fn slack(self, slack: u32) -> Self {
        Self { slack, ..self }
    }

    /// Keeps from the learner that its counterexamples are shortest.
    pub(crate) fn without_promise(self) -> Self {
        Self {
            is_candid: false,
            ..self
        }
    }

    /// Seeds [`Strategy::Random`]. A seed gives the same run on every platform.
    pub fn seed(self, seed: u32) -> Self {
        let random = Random::new(seed);
        Self { random, ..self }
    }
}

impl Teacher for ExactTeacher<'_> {
    fn membership(&mut self, word: &[Symbol]) -> Result<Answer, Interruption> {
        self.membership_after(0, word)
    }

    fn membership_after(&mut self, shared: usize, word: &[Symbol]) -> Result<Answer, Interruption> {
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
            return Err(Limit::Symbols.into());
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

    fn equivalence(&mut self, hypothesis: &Automaton) -> Result<Option<Word>, Interruption> {
        if self.strategy == Strategy::Shortest {
            return Ok(first_difference(self.target, hypothesis));
        }
        let differences = differences(self.target, hypothesis)?;
        Ok((self.strategy).choose(&differences, self.slack, &mut self.random)?)
    }

    fn promises(&self) -> Promises {
        Promises {
            prefixes: self.prefixes,
            shortest: self.is_candid && self.strategy == Strategy::Shortest,
        }
    }
}
