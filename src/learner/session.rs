//! What every learner works with: its words, its teacher, and the step it is in.

use super::spelling::Spelling;
use super::{Event, Observer, Refutation, Row, Rows, Step, Structure, Suffix, Suffixes, Workings};
use crate::automaton::Automaton;
use crate::teacher::{Answer, Counts, Interruption, Oracle, Source};
use crate::word::Alphabet;

/// How many queries pass between two reports of progress.
const PROGRESS: u32 = 4096;

/// A run in progress.
pub struct Session<'a> {
    /// S and its extensions.
    pub rows: Rows,
    /// The other words that the learner holds.
    pub suffixes: Suffixes,
    /// The step in progress.
    pub step: Step,
    oracle: Oracle<'a>,
    /// Absent only while it is being called.
    observer: Option<&'a mut dyn Observer>,
    spelling: Spelling,
    /// The word that the teacher left unanswered.
    asking: Option<(Row, Suffix)>,
}

impl<'a> Session<'a> {
    /// Starts with the row ε and the bound 0.
    pub fn new(alphabet: &Alphabet, oracle: Oracle<'a>, observer: &'a mut dyn Observer) -> Self {
        Self {
            rows: Rows::new(alphabet.signature(0)),
            suffixes: Suffixes::new(),
            step: 0,
            oracle,
            observer: Some(observer),
            spelling: Spelling::new(),
            asking: None,
        }
    }

    /// The cost so far.
    pub fn counts(&self) -> Counts {
        self.oracle.counts
    }

    /// Ends the present step.
    pub fn report(&mut self, event: Event) {
        if let Some(observer) = self.observer.take() {
            observer.step(event, self);
            observer.progress(self.counts());
            self.observer = Some(observer);
        }
        self.step += 1;
    }

    /// The answer for the legal word row·suffix.
    pub fn answer(&mut self, row: Row, suffix: Suffix) -> Result<(Answer, Source), Interruption> {
        self.spell(row, suffix);
        let reply = self.oracle.answer(self.spelling.word());
        let (answer, source) = reply.inspect_err(|_| self.asking = Some((row, suffix)))?;
        if let Some(observer) = &mut self.observer {
            observer.lookup(row, suffix, answer, source);
            if source == Source::Asked && self.oracle.counts.membership.is_multiple_of(PROGRESS) {
                observer.progress(self.oracle.counts);
            }
        }
        Ok((answer, source))
    }

    /// Whether the balanced word row·suffix is in the language. That is often known where its
    /// full answer is not.
    pub fn is_member(&mut self, row: Row, suffix: Suffix) -> Result<bool, Interruption> {
        self.spell(row, suffix);
        Ok(!self.oracle.rules_out(self.spelling.word())
            && self.answer(row, suffix)?.0 == Answer::Member)
    }

    /// Whether a row's own answer needs no query.
    pub fn is_settled(&mut self, row: Row) -> Result<bool, Interruption> {
        self.spell(row, Suffix::EMPTY);
        Ok(self.oracle.known(self.spelling.word())?.is_some())
    }

    /// Submits a hypothesis: one step for the question, and one for the reply.
    pub fn conjecture(
        &mut self,
        hypothesis: &Automaton,
    ) -> Result<Option<Refutation>, Interruption> {
        self.oracle.counts.equivalence += 1;
        if let Some(observer) = &mut self.observer {
            observer.hypothesis(hypothesis);
        }
        self.report(Event::Conjecture);
        let refutation = self
            .oracle
            .counterexample(hypothesis)?
            .map(|word| Refutation {
                word: self.suffixes.add(&word),
                member: !hypothesis.accepts(&word),
            });
        self.report(refutation.map_or(Event::Accepted, Event::Counterexample));
        Ok(refutation)
    }

    /// Ends the run.
    pub fn finish(self, structure: Structure) -> Workings {
        Workings {
            structure,
            asking: self.asking,
            rows: self.rows,
            suffixes: self.suffixes,
            counts: self.oracle.counts,
            knowledge: self.oracle.into_knowledge(),
        }
    }

    #[inline(always)]
    fn spell(&mut self, row: Row, suffix: Suffix) {
        let kept = self.spelling.write(&self.rows, row, &self.suffixes[suffix]);
        self.oracle.keep(kept);
    }
}
