//! The teacher's side of the dialogue, and the learner's memory of it.
//!
//! A teacher has two halves. An [`Answerer`] answers membership queries, a [`Refuter`] judges
//! hypotheses, and any two can be put together. All words reach the answerer through one [`Cache`].

mod answerer;
mod cache;
mod counts;
mod exact;
mod function;
mod given;
mod knowledge;
mod memory;
mod part;
mod random;
mod refuter;
mod simulator;
mod strategy;
mod testing;
mod until;

pub use answerer::{Answerer, Stepped, System, Transcript};
pub use cache::Cache;
pub use counts::{Counts, Source};
pub use exact::{DEFAULT_SLACK, ExactTeacher};
pub use function::{StepFunction, WordFunction};
pub use given::{Given, GivenFault};
pub use knowledge::{Conflict, Knowledge, Reason};
pub use part::Part;
pub use random::Random;
pub use refuter::Refuter;
pub use simulator::Simulator;
pub use strategy::Strategy;
pub use testing::*;
pub use until::Until;

use crate::automaton::Automaton;
use crate::limit::Limit;
use crate::word::{Output, Symbol, Word};

/// The reply to a membership query.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Answer {
    /// `1`: the word is in the language.
    Member,
    /// `P`: it is not, but it is a prefix of a word that is.
    Prefix,
    /// `0`: neither; or, from a teacher that gives no `P`, just that it is not in the language.
    Outside,
}

impl Answer {
    pub(crate) const ALL: [Self; 3] = [Self::Member, Self::Prefix, Self::Outside];

    /// The answer that an output stands for, unless it is a machine's.
    pub(crate) fn of(output: Output) -> Option<Self> {
        Self::ALL.get(usize::from(output.number())).copied()
    }
}

impl From<bool> for Answer {
    fn from(is_member: bool) -> Self {
        if is_member {
            Self::Member
        } else {
            Self::Outside
        }
    }
}

impl From<Answer> for Output {
    fn from(answer: Answer) -> Self {
        match answer {
            Answer::Member => Self::MEMBER,
            Answer::Prefix => Self::PREFIX,
            Answer::Outside => Self::OUTSIDE,
        }
    }
}

/// What a teacher guarantees beyond right answers. Deduction relies on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Promises {
    /// It answers `P` wherever that holds, so that `0` rules out every extension.
    pub prefixes: bool,
    /// Each counterexample is the first there is: shortest, then first in symbol order.
    pub shortest: bool,
}

/// Why a run ended before the teacher accepted a hypothesis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Interruption {
    /// The run grew too large.
    #[error(transparent)]
    Limit(#[from] Limit),
    /// The teacher chose not to answer, for a reason of its own.
    #[error("the teacher stopped the run")]
    Stopped,
    /// No language fits the teacher's replies.
    #[error("the teacher's replies contradict each other")]
    Contradiction,
    /// The system under learning could not answer. Whoever runs it knows why.
    #[error("the system under learning failed")]
    Failed,
    /// The system under learning is not deterministic.
    #[error("the system gave two different answers for one word")]
    TwoAnswers,
}

/// All that a learner knows of the language, beside its letters.
///
/// ```
/// use nlstar::{Alphabet, Answer, Automaton, Interruption, Learner, Symbol, Teacher, Word};
///
/// /// Knows the words over one letter whose length is a multiple of 3.
/// struct Thirds;
///
/// impl Teacher for Thirds {
///     fn membership(&mut self, word: &[Symbol]) -> Result<Answer, Interruption> {
///         Ok(if word.len() % 3 == 0 { Answer::Member } else { Answer::Outside })
///     }
///
///     fn equivalence(&mut self, hypothesis: &Automaton) -> Result<Option<Word>, Interruption> {
///         let mut tests = (0..20).map(|length| vec![Symbol::Letter(0); length]);
///         Ok(tests.find(|word| hypothesis.accepts(word) != (word.len() % 3 == 0)))
///     }
/// }
///
/// let learned = Learner::Ttt.learn(&Alphabet::new(["a"])?, &mut Thirds)?;
/// assert_eq!(learned.automaton.states().len(), 3);
/// # Ok::<(), Interruption>(())
/// ```
pub trait Teacher {
    /// Answers for a legal word, which may leave binders open. No word is asked twice.
    fn membership(&mut self, word: &[Symbol]) -> Result<Answer, Interruption>;

    /// Accepts a hypothesis with `None`, or gives a balanced word on which it is wrong.
    fn equivalence(&mut self, hypothesis: &Automaton) -> Result<Option<Word>, Interruption>;

    /// What this teacher guarantees. By default nothing, and its `P` counts as `0`.
    fn promises(&self) -> Promises {
        Promises::default()
    }

    /// [`membership`](Self::membership) for a word whose first `shared` symbols are those of the
    /// last word asked. A teacher that can resume from there saves most of its work.
    fn membership_after(&mut self, shared: usize, word: &[Symbol]) -> Result<Answer, Interruption> {
        let _ = shared;
        self.membership(word)
    }

    /// A teacher of a Moore or Mealy machine gives the system that answers in place of
    /// [`membership`](Self::membership). Its counterexamples may leave binders open.
    fn system(&mut self) -> Option<&mut dyn System> {
        None
    }
}

#[cfg(test)]
mod tests;
