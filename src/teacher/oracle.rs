//! What stands between a learner and its teacher: counting, remembering and deducing.

use serde::Serialize;

use super::memory::{Fact, Memory, Recall, Time};
use super::{Answer, Interruption, Promises, Reason, Teacher};
use crate::automaton::{Automaton, Distances};
use crate::limit::{self, Limit};
use crate::word::{self, Symbol, Word};

/// The cost of a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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
    fn time(self) -> Time {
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

/// A refuted hypothesis that is right on every word before its counterexample.
#[derive(Debug)]
struct Horizon {
    hypothesis: Automaton,
    /// The length of each state's shortest way to acceptance.
    distances: Vec<u64>,
    counterexample: Word,
}

impl Horizon {
    /// Whether a balanced word is in the language.
    fn is_member(&self, word: &[Symbol]) -> Option<bool> {
        is_before(word, &self.counterexample).then(|| self.hypothesis.accepts(word))
    }

    /// Whether the word is surely a prefix of a member.
    fn is_live(&self, word: &[Symbol]) -> bool {
        let room = self.counterexample.len().saturating_sub(word.len()) as u64;
        let end = (room > 0).then(|| self.hypothesis.run(0, word)).flatten();
        end.is_some_and(|state| self.distances[state as usize] < room)
    }
}

fn is_before(word: &[Symbol], other: &[Symbol]) -> bool {
    (word.len(), word) < (other.len(), other)
}

/// All that the teacher has said, in a form that can answer again.
#[derive(Debug)]
pub struct Knowledge {
    promises: Promises,
    deduce: bool,
    memory: Memory,
    /// The furthest horizon. Earlier ones matter only for explaining, so their automata go.
    horizon: Option<Horizon>,
    /// When each horizon came, the number of its hypothesis, and its counterexample.
    horizons: Vec<(Time, u32, Word)>,
}

impl Knowledge {
    /// What the teacher guaranteed.
    pub fn promises(&self) -> Promises {
        self.promises
    }

    /// The answer for a word that was never asked, if the replies so far settle it.
    fn deduction(&self, word: &[Symbol], recall: Recall) -> Option<Answer> {
        if !self.deduce {
            return None;
        }
        let is_open = word::depth(word) > 0;
        let is_member = match &self.horizon {
            _ if is_open => Some(false),
            Some(horizon) => horizon.is_member(word),
            None => None,
        };
        let is_live =
            || recall.is_extended || self.horizon.as_ref().is_some_and(|h| h.is_live(word));
        match is_member {
            Some(true) => Some(Answer::Member),
            Some(false) if !self.promises.prefixes => Some(Answer::Outside),
            _ if self.promises.prefixes && recall.dead_prefix.is_some() => Some(Answer::Outside),
            Some(false) if is_live() => Some(Answer::Prefix),
            _ => None,
        }
    }

    /// Why a word could be deduced by the time that the run had cost `counts`.
    pub fn reason(&self, word: &[Symbol], counts: Counts) -> Option<Reason> {
        let recall = self.memory.recall(word, counts.time());
        let is_open = word::depth(word) > 0;
        if recall.fact.is_some_and(|fact| fact.is_counterexample) {
            return Some(Reason::Counterexample);
        }
        match recall.dead_prefix {
            _ if is_open && !self.promises.prefixes => return Some(Reason::OpenBinders),
            Some(length) if self.promises.prefixes => {
                return Some(Reason::DeadPrefix(word[..length].to_vec()));
            }
            _ if is_open && recall.is_extended => {
                let (extension, answer) = self.memory.extension(word, recall)?;
                return Some(Reason::LiveExtension(extension, answer));
            }
            _ => {}
        }
        let mut horizons = self.horizons.iter();
        let (_, number, counterexample) = horizons.rfind(|(time, ..)| *time <= counts.time())?;
        Some(Reason::BeforeCounterexample(
            *number,
            counterexample.clone(),
        ))
    }
}

/// A teacher as a learner uses it: never asked twice, and never what is known already.
pub struct Oracle<'a> {
    teacher: &'a mut dyn Teacher,
    knowledge: Knowledge,
    /// Off where the learner itself never repeats a word and nothing is deduced.
    remembers: bool,
    /// How many symbols the word in hand shares with the last one that reached the teacher.
    shared: usize,
    symbols_read: u64,
    /// The cost so far.
    pub counts: Counts,
}

impl<'a> Oracle<'a> {
    /// `repeats` says whether the learner may look up a word more than once.
    pub fn new(teacher: &'a mut dyn Teacher, deduce: bool, repeats: bool) -> Self {
        Self {
            knowledge: Knowledge {
                promises: teacher.promises(),
                deduce,
                memory: Memory::new(),
                horizon: None,
                horizons: Vec::new(),
            },
            teacher,
            remembers: deduce || repeats,
            shared: 0,
            symbols_read: 0,
            counts: Counts::default(),
        }
    }

    /// Ends the dialogue.
    pub fn into_knowledge(self) -> Knowledge {
        self.knowledge
    }

    /// Notes that the next word looked up keeps only this many symbols of the last.
    pub fn keep(&mut self, symbols: usize) {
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
            Answer::Prefix if !self.knowledge.promises.prefixes => Answer::Outside,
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
        let recall = self.knowledge.memory.recall(word, self.counts.time());
        self.symbols_read += 2 * word.len() as u64;
        if self.symbols_read > limit::SYMBOLS {
            return Err(Limit::Symbols);
        }
        Ok(match recall.fact {
            Some(fact) if fact.is_counterexample => Some((fact.answer, Source::Deduced)),
            Some(fact) => Some((fact.answer, Source::Repeated)),
            None => (self.knowledge.deduction(word, recall)).map(|a| (a, Source::Deduced)),
        })
    }

    /// Whether the teacher's counterexamples are known to show up any dead end that is not one.
    pub fn can_presume(&self) -> bool {
        let Promises { prefixes, shortest } = self.knowledge.promises;
        self.knowledge.deduce && prefixes && shortest
    }

    /// Whether a balanced word is surely outside the language, though `P` or `0` may be unknown.
    pub fn rules_out(&self, word: &[Symbol]) -> bool {
        let horizon = self.knowledge.horizon.as_ref();
        horizon.is_some_and(|horizon| horizon.is_member(word) == Some(false))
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
        let Promises { prefixes, shortest } = self.knowledge.promises;
        let is_member = !hypothesis.accepts(word);
        if (is_member || !prefixes) && self.known(word)?.is_none() {
            self.remember(
                word,
                if is_member {
                    Answer::Member
                } else {
                    Answer::Outside
                },
                true,
            )?;
        }
        let furthest = self.knowledge.horizon.as_ref();
        if shortest && furthest.is_none_or(|horizon| is_before(&horizon.counterexample, word)) {
            self.knowledge.horizon = Some(Horizon {
                hypothesis: hypothesis.clone(),
                distances: Distances::to_acceptance(hypothesis, |_, _| Some(1)).costs,
                counterexample: word.clone(),
            });
            let entry = (self.counts.time(), self.counts.equivalence, word.clone());
            self.knowledge.horizons.push(entry);
        }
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
            word,
            Fact {
                answer,
                is_counterexample,
                time,
            },
        )
    }
}
