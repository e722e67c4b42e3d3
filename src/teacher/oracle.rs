//! What stands between a learner and its teacher: counting, remembering and deducing.

use serde::Serialize;

use super::memory::{Fact, Time, Trail};
use super::{Answer, Interruption, Knowledge, Promises, Teacher};
use crate::automaton::Automaton;
use crate::limit::{self, Limit};
use crate::word::{self, Symbol, Word};

/// So many symbols are copied in about the time that it takes to read one.
const COPIED_AT_ONCE: u64 = 32;

/// The cost of a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Counts {
    /// Distinct words put to the teacher.
    pub membership: u32,
    /// Hypotheses put to the teacher, the last included.
    pub equivalence: u32,
    /// The symbols in those words.
    pub symbols: u64,
    /// Times that deduction answered in the teacher's place.
    pub deduced: u32,
}

impl Counts {
    pub(super) fn time(self) -> Time {
        self.membership + self.equivalence
    }
}

/// Where an answer came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// A new query.
    Asked,
    /// An earlier query about the same word.
    Repeated,
    /// Other replies.
    Deduced,
}

/// A teacher as a learner uses it: never asked twice, and never what is known already.
pub struct Oracle<'a> {
    teacher: &'a mut dyn Teacher,
    knowledge: Knowledge,
    /// Off where the learner itself never repeats a word and nothing is deduced.
    remembers: bool,
    /// How many symbols the word in hand shares with the last one that reached the teacher.
    shared: usize,
    trail: Trail,
    /// The symbols read apart from the trail.
    symbols_read: u64,
    /// The cost so far.
    pub counts: Counts,
}

impl<'a> Oracle<'a> {
    /// `repeats` says whether the learner may look up a word more than once.
    pub fn new(teacher: &'a mut dyn Teacher, deduce: bool, repeats: bool) -> Self {
        Self {
            knowledge: Knowledge::new(teacher.promises(), deduce),
            teacher,
            remembers: deduce || repeats,
            shared: 0,
            trail: Trail::new(),
            symbols_read: 0,
            counts: Counts::default(),
        }
    }

    /// Ends the dialogue.
    pub fn into_knowledge(self) -> Knowledge {
        self.knowledge
    }

    /// Notes that the next word looked up keeps only this many symbols of the last.
    #[inline(always)]
    pub fn keep(&mut self, symbols: usize) {
        self.trail.keep(symbols);
        self.shared = self.shared.min(symbols);
    }

    /// The answer for a legal word, by a query if need be.
    pub fn answer(&mut self, word: &[Symbol]) -> Result<(Answer, Source), Interruption> {
        if self.remembers
            && let Some(known) = self.known(word)?
        {
            self.counts.deduced += u32::from(known.1 == Source::Deduced);
            return Ok(known);
        }
        if self.counts.membership as usize >= limit::CELLS {
            return Err(Limit::Queries.into());
        }
        let answer = match self.teacher.membership_after(self.shared, word)? {
            Answer::Prefix if !self.knowledge.promises().prefixes => Answer::Outside,
            answer => answer,
        };
        self.shared = word.len();
        self.counts.membership += 1;
        self.counts.symbols += word.len() as u64;
        if self.remembers {
            self.remember(word, answer, false)?;
        }
        Ok((answer, Source::Asked))
    }

    /// The answer for a legal word, if it needs no query.
    pub fn known(&mut self, word: &[Symbol]) -> Result<Option<(Answer, Source)>, Limit> {
        if self.symbols_read + self.trail.steps > limit::SYMBOLS {
            return Err(Limit::Symbols);
        }
        let knowledge = &self.knowledge;
        let recall = (knowledge.memory).recall(&mut self.trail, word, self.counts.time());
        self.symbols_read += 1 + word.len() as u64 / COPIED_AT_ONCE;
        Ok(match recall.fact {
            Some(fact) if fact.is_counterexample => Some((fact.answer, Source::Deduced)),
            Some(fact) => Some((fact.answer, Source::Repeated)),
            None if !knowledge.deduce => None,
            None if knowledge.is_dead(recall) => Some((Answer::Outside, Source::Deduced)),
            None => {
                self.symbols_read += word.len() as u64;
                (knowledge.deduction(word, recall)).map(|answer| (answer, Source::Deduced))
            }
        })
    }

    /// Whether the teacher's counterexamples are known to show up any dead end that is not one.
    pub fn can_presume(&self) -> bool {
        let Promises { prefixes, shortest } = self.knowledge.promises();
        self.knowledge.deduce && prefixes && shortest
    }

    /// Whether a balanced word is surely outside the language, though `P` or `0` may be unknown.
    pub fn rules_out(&self, word: &[Symbol]) -> bool {
        self.knowledge.rules_out(word)
    }

    /// Asks an equivalence query, which the learner has counted when it announced it.
    pub fn counterexample(&mut self, hypothesis: &Automaton) -> Result<Option<Word>, Interruption> {
        let Some(word) = self.teacher.equivalence(hypothesis)? else {
            return Ok(None);
        };
        let letters = hypothesis.signature().letters;
        let is_foreign = |symbol: &Symbol| matches!(symbol, Symbol::Letter(l) if *l >= letters);
        if word::nesting(&word).is_none() || word::depth(&word) > 0 || word.iter().any(is_foreign) {
            return Err(Interruption::Contradiction);
        }
        if self.knowledge.deduce {
            self.draw_conclusions(hypothesis, &word)?;
        }
        Ok(Some(word))
    }

    fn draw_conclusions(&mut self, hypothesis: &Automaton, word: &Word) -> Result<(), Limit> {
        let answer = match hypothesis.accepts(word) {
            false => Some(Answer::Member),
            true => (!self.knowledge.promises().prefixes).then_some(Answer::Outside),
        };
        if let Some(answer) = answer {
            // The counterexample has nothing to do with the words looked up before and after it.
            self.trail.keep(0);
            if self.known(word)?.is_none() {
                self.remember(word, answer, true)?;
            }
            self.trail.keep(0);
        }
        self.knowledge.refuted(hypothesis, word, self.counts);
        Ok(())
    }

    fn remember(
        &mut self,
        word: &[Symbol],
        answer: Answer,
        is_counterexample: bool,
    ) -> Result<(), Limit> {
        let time = self.counts.time();
        (self.knowledge.memory).insert(
            &mut self.trail,
            word,
            Fact {
                answer,
                is_counterexample,
                time,
            },
        )
    }
}
