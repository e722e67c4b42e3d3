//! What every learner works with: its words, its teacher, and the step it is in.

use super::spelling::Spelling;
use super::{
    Event, Observations, Observer, Refutation, Row, Rows, Step, Structure, Suffix, Suffixes,
};
use crate::automaton::{Automaton, State};
use crate::teacher::{Cache, Counts, Interruption, Refuter, Source};
use crate::word::{Alphabet, Output, Outputs, Symbol};

/// How many queries pass between two reports of progress.
const PROGRESS: u32 = 4096;

/// What a learner has at hand while it runs.
pub struct Context<'a> {
    /// S and its extensions.
    pub rows: Rows,
    /// The other words that the learner holds.
    pub suffixes: Suffixes,
    /// The step in progress.
    pub step: Step,
    cache: Cache<'a>,
    refuter: &'a mut dyn Refuter,
    /// Absent only while it is being called.
    observer: Option<&'a mut dyn Observer>,
    spelling: Spelling,
    /// The word that the teacher left unanswered.
    asking: Option<(Row, Suffix)>,
}

impl<'a> Context<'a> {
    /// Starts with the row ε and the bound that the answerer starts with.
    pub fn new(
        alphabet: &Alphabet,
        cache: Cache<'a>,
        refuter: &'a mut dyn Refuter,
        observer: &'a mut dyn Observer,
    ) -> Self {
        Self {
            rows: Rows::new(cache.knowledge().kind(), alphabet.signature(cache.depth())),
            suffixes: Suffixes::new(),
            step: Step(0),
            cache,
            refuter,
            observer: Some(observer),
            spelling: Spelling::new(),
            asking: None,
        }
    }

    /// The cost so far.
    pub fn counts(&self) -> Counts {
        self.cache.counts
    }

    /// The texts of the outputs heard so far.
    pub fn texts(&self) -> &Outputs {
        self.cache.knowledge().texts()
    }

    /// Whether the teacher's counterexamples are known to show up any dead end that is not one.
    pub fn can_presume(&self) -> bool {
        self.cache.can_presume()
    }

    /// Ends the present step.
    pub fn report(&mut self, event: Event) {
        if let Some(observer) = self.observer.take() {
            observer.step(event, self);
            observer.progress(self.counts());
            self.observer = Some(observer);
        }
        self.step = self.step.next();
    }

    /// Tells where a row of the trees now leads, if that is known.
    pub fn report_move(&mut self, row: Row, target: Option<State>) {
        if let Some(observer) = &mut self.observer {
            observer.moved(row, target);
        }
    }

    /// The answer, or the last output, for the legal word row·suffix.
    pub fn answer(&mut self, row: Row, suffix: Suffix) -> Result<(Output, Source), Interruption> {
        self.spell(row, suffix);
        let reply = self.cache.answer(self.spelling.word());
        let (answer, source) = reply.inspect_err(|_| self.asking = Some((row, suffix)))?;
        if let Some(observer) = &mut self.observer {
            observer.lookup(row, suffix, answer, source);
            if source == Source::Asked && self.cache.counts.membership.is_multiple_of(PROGRESS) {
                observer.progress(self.cache.counts);
            }
        }
        Ok((answer, source))
    }

    /// The word last answered.
    pub fn word(&self) -> &[Symbol] {
        self.spelling.word()
    }

    /// Whether a run of the machine can go on after its outputs have been seen.
    pub fn can_step(&self) -> bool {
        self.cache.can_step()
    }

    /// Runs row·suffix on a machine, and then each symbol that `next` chooses from the last output.
    /// Returns all that followed the row. Nothing is deduced: every output on the way is wanted.
    pub fn run(
        &mut self,
        row: Row,
        suffix: Suffix,
        next: impl FnMut(Output) -> Option<Symbol>,
    ) -> Result<Suffix, Interruption> {
        let mut word = [&self.rows.word(row), &self.suffixes[suffix]].concat();
        let queries = self.cache.run_adaptively(&mut word, next);
        let suffix = self.suffixes.add(&word[self.rows.length(row)..]);
        if queries.inspect_err(|_| self.asking = Some((row, suffix)))? > 0 {
            let last = self.outputs(&word).last().unwrap_or(Output::EMPTY);
            if let Some(observer) = &mut self.observer {
                observer.lookup(row, suffix, last, Source::Asked);
            }
        }
        Ok(suffix)
    }

    /// A machine's outputs for the prefixes of a word that has been run, from ε on.
    pub fn outputs(&self, word: &[Symbol]) -> impl Iterator<Item = Output> {
        self.cache.knowledge().prefix_outputs(word)
    }

    /// What a right hypothesis says of row·suffix. For an acceptor that word is balanced, and `0`
    /// stands for `P` too, so it is often known where the full answer is not.
    pub fn verdict(&mut self, row: Row, suffix: Suffix) -> Result<Output, Interruption> {
        self.spell(row, suffix);
        if self.cache.rules_out(self.spelling.word()) {
            return Ok(Output::OUTSIDE);
        }
        Ok(self.answer(row, suffix)?.0.without_prefix())
    }

    /// Whether a row's own answer needs no query.
    pub fn is_settled(&mut self, row: Row) -> Result<bool, Interruption> {
        self.spell(row, Suffix::EMPTY);
        Ok(self.cache.known(self.spelling.word())?.is_some())
    }

    /// Submits a hypothesis: one step for the question, and one for the reply.
    pub fn conjecture(
        &mut self,
        hypothesis: &Automaton,
    ) -> Result<Option<Refutation>, Interruption> {
        self.cache.counts.equivalence += 1;
        if let Some(observer) = &mut self.observer {
            observer.hypothesis(hypothesis);
        }
        self.report(Event::Conjecture);
        let refutation = match self.refuter.refute(hypothesis, &mut self.cache)? {
            Some(word) => Some(self.examine(hypothesis, &word)?),
            None => None,
        };
        self.report(refutation.map_or(Event::Accepted, Event::Counterexample));
        Ok(refutation)
    }

    /// Takes in a counterexample. A machine's is run, and cut after its first wrong output.
    fn examine(
        &mut self,
        hypothesis: &Automaton,
        word: &[Symbol],
    ) -> Result<Refutation, Interruption> {
        if !hypothesis.can_be_refuted_by(word) {
            return Err(Interruption::Contradiction);
        }
        let (length, output) = if hypothesis.kind().is_machine() {
            let whole = self.suffixes.add(word);
            let (last, _) = self.answer(Row::EMPTY, whole)?;
            let mismatch = self.cache.knowledge().mismatch(hypothesis, word, last);
            mismatch.ok_or(Interruption::Contradiction)?
        } else {
            (word.len(), Output::verdict(!hypothesis.accepts(word)))
        };
        self.cache.refuted(hypothesis, &word[..length])?;
        let word = self.suffixes.add(&word[..length]);
        Ok(Refutation { word, output })
    }

    /// Ends the run.
    pub fn finish(self, structure: Structure) -> Observations {
        Observations {
            structure,
            asking: self.asking,
            rows: self.rows,
            suffixes: self.suffixes,
            counts: self.cache.counts,
            knowledge: self.cache.into_knowledge(),
        }
    }

    fn spell(&mut self, row: Row, suffix: Suffix) {
        let kept = self.spelling.write(&self.rows, row, &self.suffixes[suffix]);
        self.cache.keep(kept);
    }
}
