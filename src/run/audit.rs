//! Comparing a system that can only be run with a policy or a model.

use super::learn::{self, Parts};
use super::testing::with_tests;
use super::{Progress, Settings};
use crate::automaton::{Automaton, first_difference};
use crate::problem::Problem;
use crate::syntax::word_ascii;
use crate::target::Known;
use crate::teacher::{Answerer, Cache, Interruption, Refuter, Transcript};
use crate::word::Word;

/// How a system lies to a policy.
pub struct Audit {
    /// A word on which they differ, as it is typed. It is a shortest one if the tests missed nothing.
    pub word: Option<String>,
    /// What each says on it; or what the tests guarantee.
    pub sentence: String,
}

/// Learns the system, which is over the policy's letters and of its kind, and compares the result
/// with the policy. `None` if the system was stopped first.
pub fn audit(
    policy: &Known,
    settings: &Settings,
    system: &mut dyn Answerer,
    progress: Progress,
) -> Result<Option<Audit>, Problem> {
    let (alphabet, policy) = (&policy.alphabet, &*policy.automaton);
    let guided = |(answerer, next): Parts, progress: Progress| {
        learn::record(
            alphabet,
            settings,
            (answerer, &mut Guided { policy, next }),
            progress,
        )
    };
    let ((mut trace, unused), rounds) = with_tests(
        alphabet,
        settings,
        (system, policy.bound()),
        progress,
        guided,
    )?;
    if let Some(word) = unused {
        return Err(word.problem);
    }
    trace.add_tests(rounds, None);
    let Some((assurance, learned)) = trace.assurance().zip(trace.result()) else {
        return Ok(None);
    };
    let Some(word) = first_difference(policy, &learned) else {
        let sentence = format!(
            "No test tells the program from the policy: what was learned of it is the policy. {assurance}"
        );
        return Ok(Some(Audit {
            word: None,
            sentence,
        }));
    };
    // An answerer that remembers fails here if the system has changed its mind.
    system.doubt();
    match system.ask(&word, 0, &mut Transcript::default()) {
        Err(Interruption::Stopped) => return Ok(None),
        result => result?,
    }
    let typed = word_ascii(&word, alphabet);
    let difference = match (learned.outputs(&word).pop(), policy.outputs(&word).pop()) {
        (Some(own), Some(due)) => {
            format!("On {typed} the program's last output is {own:?}, and the model's is {due:?}")
        }
        _ if learned.accepts(&word) => {
            format!("The program accepts {typed}, which the policy does not")
        }
        _ => format!("The program rejects {typed}, which the policy accepts"),
    };
    Ok(Some(Audit {
        sentence: format!("{difference}. The word was run once more to be sure."),
        word: Some(typed),
    }))
}

/// Tries first the word on which a hypothesis leaves the policy. Either it refutes the hypothesis,
/// or it is a true difference, so no word is ever blamed on the system without being run.
struct Guided<'a> {
    policy: &'a Automaton,
    next: &'a mut dyn Refuter,
}

impl Refuter for Guided<'_> {
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        cache: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption> {
        if let Some(word) = first_difference(self.policy, hypothesis)
            && let Some(length) = cache.test(hypothesis, &word)?
        {
            return Ok(Some(word[..length].to_vec()));
        }
        self.next.refute(hypothesis, cache)
    }

    fn runs_tests(&self) -> bool {
        true
    }
}
