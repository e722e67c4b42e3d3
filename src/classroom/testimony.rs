//! What a teaching person has said so far, and the learner's run on it.

use super::claims::{Claim, Said};
use super::code::Played;
use super::{Mistake, OUT_OF_TURN, Score, next_stage};
use crate::automaton::Automaton;
use crate::limit;
use crate::problem::Problem;
use crate::run::{Outcome, Progress, Settings, learn};
use crate::target::Known;
use crate::teacher::{
    Answer, Answerer, Cache, Counts, Interruption, Refuter, Strategy, Teacher, Transcript,
};
use crate::trace::{Text, Trace, illegality, text};
use crate::word::{self, Alphabet, Symbol, Word};

/// Answers membership queries as a person has, and stops at the first that they have not.
struct Answers<'a> {
    claims: &'a [Claim],
    prefixes: bool,
    unanswered: Option<Word>,
}

impl Answerer for Answers<'_> {
    fn gives_prefixes(&self) -> bool {
        self.prefixes
    }

    fn ask(
        &mut self,
        word: &[Symbol],
        _: usize,
        heard: &mut Transcript,
    ) -> Result<(), Interruption> {
        let said = self.claims.iter().find_map(|claim| match claim.said {
            Said::Answer(answer) if claim.word == word => Some(answer),
            _ => None,
        });
        let Some(answer) = said else {
            self.unanswered = Some(word.to_vec());
            return Err(Interruption::Stopped);
        };
        heard.answer(answer);
        Ok(())
    }
}

/// Refutes hypotheses with a person's counterexamples.
struct Verdicts<'a> {
    claims: &'a [Claim],
    /// Whether to accept the first hypothesis that none of them refutes, or to stop there.
    accepts: bool,
}

impl Refuter for Verdicts<'_> {
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        _: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption> {
        let refutes =
            |claim: &&Claim| claim.said == Said::Counterexample(!hypothesis.accepts(&claim.word));
        match self.claims.iter().find(refutes) {
            Some(claim) => Ok(Some(claim.word.clone())),
            None if self.accepts => Ok(None),
            None => Err(Interruption::Stopped),
        }
    }
}

/// The claims that stand after a person's moves.
pub(super) struct Testimony<'a> {
    pub settings: &'a Settings,
    pub alphabet: &'a Alphabet,
    pub target: Option<&'a Known>,
    pub claims: Vec<Claim>,
    /// The place of a move that accepted a hypothesis, if no claim has changed since.
    pub acceptance: Option<u32>,
    /// The stage of help asked for since the last claim, and all the hints taken.
    pub stage: u8,
    pub hints: u32,
}

impl Testimony<'_> {
    pub fn enter(&mut self, id: u32, played: Played) -> Result<(), Mistake> {
        let (word, said) = match played {
            Played::Answer(word, answer) => (word, Said::Answer(answer)),
            Played::Counterexample(word, member) => (word, Said::Counterexample(member)),
            Played::Accept => {
                self.acceptance = Some(id);
                return Ok(());
            }
            Played::Hint if self.target.is_some() => {
                self.stage = next_stage(self.stage)?;
                self.hints += 1;
                return Ok(());
            }
            Played::Withdraw(id) => {
                self.claims.retain(|claim| claim.id != id);
                self.acceptance = None;
                return Ok(());
            }
            _ => return Err(OUT_OF_TURN.into()),
        };
        self.vet(&word, said)?;
        let is_answer = |said| matches!(said, Said::Answer(_));
        self.claims
            .retain(|claim| !(claim.word == word && is_answer(claim.said) && is_answer(said)));
        self.claims.push(Claim { id, word, said });
        self.stage = 0;
        self.acceptance = None;
        Ok(())
    }

    /// Turns down a claim that no language bears out, or that the expression does not.
    fn vet(&self, word: &[Symbol], said: Said) -> Result<(), Text> {
        let spelled = Text::word(word, self.alphabet);
        if let Some(cause) = illegality(word, limit::BINDERS) {
            return Err(text!("{} is not balanced: {}.", spelled, cause));
        }
        let open = Text::count(word::depth(word).into(), "binder", "binders");
        let truth = self
            .target
            .and_then(|target| learn::teacher(target, self.settings).membership(word).ok());
        Err(match (said, truth) {
            (Said::Counterexample(_), _) if word::depth(word) > 0 => {
                text!(
                    "{} is not balanced: it leaves {} open, and a counterexample closes all of its own.",
                    spelled,
                    open
                )
            }
            (Said::Answer(Answer::Member), _) if word::depth(word) > 0 => {
                text!(
                    "{} cannot be {}: it leaves {} open, and each word of a language closes all of its own.",
                    spelled,
                    Answer::Member,
                    open
                )
            }
            (Said::Answer(Answer::Prefix), _) if !self.settings.prefix => {
                "Prefix answers are off, so answer 1 or 0.".into()
            }
            (Said::Answer(answer), Some(truth)) if answer != truth => {
                text!(
                    "Not {}: by your expression, {} is {}, since {}.",
                    answer,
                    spelled,
                    truth,
                    truth.meaning(self.settings.prefix)
                )
            }
            (Said::Counterexample(member), Some(truth)) if member != (truth == Answer::Member) => {
                let verb = if member { "reject" } else { "accept" };
                text!(
                    "{} is no counterexample: your expression and the hypothesis agree, and both {} it.",
                    spelled,
                    verb
                )
            }
            _ => return Ok(()),
        })
    }

    /// Runs the learner on the first `count` claims. Returns the word that it then asks about.
    pub fn run(
        &self,
        count: usize,
        accepts: bool,
        progress: Progress,
    ) -> Result<(Trace, Option<Word>), Problem> {
        let stand_in = self.target.filter(|_| self.settings.auto);
        let mut stand_in = stand_in.map(|target| learn::teacher(target, self.settings));
        let claims = &self.claims[..count];
        let mut person = Answers {
            claims,
            prefixes: self.settings.prefix,
            unanswered: None,
        };
        let answerer = match &mut stand_in {
            Some(teacher) => teacher.parts().0,
            None => &mut person,
        };
        let teacher: learn::Parts = (answerer, &mut Verdicts { claims, accepts });
        let (trace, _) = learn::record(self.alphabet, self.settings, teacher, progress)?;
        Ok((trace, person.unanswered))
    }

    /// The person's cost, then that of each strategy with the same learner.
    pub fn scores(&self, counts: Counts) -> Vec<Score> {
        let rival = |&strategy: &Strategy| {
            let target = self.target?;
            // The learner may assume no more of a strategy than of a person.
            let teacher = learn::teacher(target, self.settings).strategy(strategy);
            let mut teacher = teacher.without_promise();
            let outcome =
                Outcome::taught(self.alphabet, self.settings, teacher.parts(), &mut |_| {});
            Some(Score::new(strategy.name(), outcome.ok()?.counts))
        };
        std::iter::once(Score::new("you", counts))
            .chain(Strategy::ALL.iter().filter_map(rival))
            .collect()
    }
}
