//! What stands between a learner and whoever answers it: counting, remembering and deducing.

use super::memory::{Fact, Recall, Trail};
use super::{Answerer, Conflict, Counts, Interruption, Knowledge, Promises, Refuter, Source};
use crate::automaton::Automaton;
use crate::limit::{self, Limit};
use crate::word::{Depth, Kind, Output, Symbol, Word};

/// So many symbols are copied in about the time that it takes to read one.
const COPIED_AT_ONCE: u64 = 32;

/// An acceptor that answers at random would be learned for ever, since no word is asked twice. So
/// from this many membership queries on, one in each period is repeated as a test.
const DOUBTFUL_QUERIES: u32 = 2_048;
const RECHECK_PERIOD: u32 = 256;

/// The one way to an answerer: it is never asked twice, and never what is known already.
pub struct Cache<'a> {
    answerer: &'a mut dyn Answerer,
    knowledge: Knowledge,
    /// Off where no word is ever looked up twice, and no answer says anything of another word.
    remembers: bool,
    /// Whether nothing else would notice a word with two answers.
    doubts: bool,
    /// How many symbols the word in hand shares with the last one that reached the answerer.
    shared: usize,
    trail: Trail,
    /// The symbols read apart from the trail.
    symbols_read: u64,
    /// The cost so far.
    pub counts: Counts,
}

impl<'a> Cache<'a> {
    /// `repeats` says whether the learner may look up a word more than once.
    pub fn new(
        answerer: &'a mut dyn Answerer,
        refuter: &dyn Refuter,
        deduce: bool,
        repeats: bool,
    ) -> Self {
        let kind = answerer.kind();
        let promises = Promises {
            prefixes: kind == Kind::Acceptor && answerer.gives_prefixes(),
            shortest: refuter.gives_shortest(),
        };
        Self {
            knowledge: Knowledge::new(kind, promises, deduce),
            answerer,
            remembers: (deduce && promises.prefixes)
                || repeats
                || kind.is_machine()
                || refuter.runs_tests(),
            doubts: kind == Kind::Acceptor && refuter.runs_tests(),
            shared: 0,
            trail: Trail::new(),
            symbols_read: 0,
            counts: Counts::default(),
        }
    }

    /// The bound that the learner starts with.
    pub fn depth(&self) -> Depth {
        self.answerer.depth().min(limit::BINDERS)
    }

    /// Whether [`run_adaptively`](Self::run_adaptively) costs at most one query.
    pub fn can_step(&self) -> bool {
        self.answerer.can_step()
    }

    /// All that has been said.
    pub fn knowledge(&self) -> &Knowledge {
        &self.knowledge
    }

    /// Ends the dialogue.
    pub fn into_knowledge(self) -> Knowledge {
        self.knowledge
    }

    /// Notes that the next word looked up keeps only this many symbols of the last.
    pub fn keep(&mut self, symbols: usize) {
        self.trail.keep(symbols);
        self.shared = self.shared.min(symbols);
    }

    /// The answer or the last output for a legal word, by a membership query if need be.
    pub fn answer(&mut self, word: &[Symbol]) -> Result<(Output, Source), Interruption> {
        if (self.remembers || self.knowledge.deduce)
            && let Some(known) = self.known(word)?
        {
            self.counts.deduced += u32::from(known.1 == Source::Deduced);
            return Ok(known);
        }
        let output = self.run(word, Purpose::Membership)?;
        let asked = self.counts.membership;
        if self.doubts && asked >= DOUBTFUL_QUERIES && asked.is_multiple_of(RECHECK_PERIOD) {
            self.recheck(word)?;
        }
        Ok((output, Source::Asked))
    }

    /// The same, if it needs no query.
    pub fn known(&mut self, word: &[Symbol]) -> Result<Option<(Output, Source)>, Limit> {
        let recall = self.recall(word)?;
        let knowledge = &self.knowledge;
        Ok(match recall.fact {
            Some(fact) if fact.is_counterexample => Some((fact.output, Source::Deduced)),
            Some(fact) => Some((fact.output, Source::Repeated)),
            None if !knowledge.deduce => None,
            None if knowledge.is_dead(recall) => Some((Output::OUTSIDE, Source::Deduced)),
            None => (knowledge.deduction(&mut self.trail, word, recall))
                .map(|output| (output, Source::Deduced)),
        })
    }

    /// Runs a word on a machine, and goes on with each symbol that `next` chooses from the last
    /// output. That is one membership query if any of it is new and the answerer can step; if it
    /// cannot, each new symbol costs one. `word` becomes the whole word. Returns the queries made.
    pub fn run_adaptively(
        &mut self,
        word: &mut Word,
        mut next: impl FnMut(Output) -> Option<Symbol>,
    ) -> Result<u32, Interruption> {
        let before = self.counts.membership;
        self.keep(0);
        loop {
            let mut output = match self.recall(word)?.fact {
                Some(fact) => fact.output,
                None => self.run(word, Purpose::Membership)?,
            };
            if self.counts.membership > before && self.answerer.can_step() {
                while let Some(symbol) = next(output) {
                    word.push(symbol);
                    let heard = &mut self.knowledge.heard;
                    self.answerer.step(symbol, heard)?;
                    self.counts.symbols += 1;
                    output = *heard.outputs.last().ok_or(Interruption::Failed)?;
                }
                self.remember_run(word)?;
                break;
            }
            let Some(symbol) = next(output) else { break };
            word.push(symbol);
        }
        self.keep(0);
        Ok(self.counts.membership - before)
    }

    /// Tries a hypothesis on a word that could refute it, and counts a test if the word has to be
    /// run. Returns the length of the shortest counterexample that the word begins with, as far as
    /// its answer shows.
    pub fn test(
        &mut self,
        hypothesis: &Automaton,
        word: &[Symbol],
    ) -> Result<Option<usize>, Interruption> {
        self.keep(0);
        let output = match self.known(word)? {
            Some((output, _)) => output,
            None => self.run(word, Purpose::Test)?,
        };
        self.keep(0);
        let mismatch = self.knowledge.mismatch(hypothesis, word, output);
        Ok(mismatch.map(|(length, _)| length))
    }

    /// The answer or last output for any legal word, if a test of it would be free.
    pub fn peek(&mut self, word: &[Symbol]) -> Result<Option<Output>, Limit> {
        self.keep(0);
        let known = self.known(word)?;
        self.keep(0);
        Ok(known.map(|(output, _)| output))
    }

    /// Runs a word as a test even if its answer is known, to catch a system that changes its mind.
    fn recheck(&mut self, word: &[Symbol]) -> Result<(), Interruption> {
        self.keep(0);
        let known = self.recall(word)?.fact;
        self.answerer.doubt();
        let output = self.run(word, Purpose::Test)?;
        self.keep(0);
        match known {
            Some(fact) if fact.output != output => Err(self.conflict(word, fact.output, output)),
            _ => Ok(()),
        }
    }

    /// How many words it is worth giving [`prefetch`](Self::prefetch) at once.
    pub fn batch(&self) -> usize {
        self.answerer.batch()
    }

    /// Tells the answerer that these words, whose tests are not free, are likely to come next.
    pub fn prefetch(&mut self, words: &[Word]) {
        self.answerer.prefetch(words);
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

    /// Draws what conclusions deduction can from a counterexample.
    pub fn refuted(&mut self, hypothesis: &Automaton, word: &[Symbol]) -> Result<(), Limit> {
        if !self.knowledge.deduce {
            return Ok(());
        }
        let output = Output::verdict(!hypothesis.accepts(word));
        let is_settled = output == Output::MEMBER || !self.knowledge.promises().prefixes;
        if hypothesis.kind() == Kind::Acceptor && is_settled {
            // The counterexample has nothing to do with the words looked up before and after it.
            self.trail.keep(0);
            if self.known(word)?.is_none() {
                self.remember(word, output, true)?;
            }
        }
        self.trail.keep(0);
        self.knowledge.refuted(hypothesis, word, self.counts);
        Ok(())
    }

    fn recall(&mut self, word: &[Symbol]) -> Result<Recall, Limit> {
        if self.symbols_read + self.trail.steps > limit::SYMBOLS {
            return Err(Limit::Symbols);
        }
        self.symbols_read += 1 + word.len() as u64 / COPIED_AT_ONCE;
        Ok((self.knowledge.memory).recall(&mut self.trail, word, self.counts.time()))
    }

    /// Puts a word to the answerer. If the cache remembers, the word has just been recalled.
    fn run(&mut self, word: &[Symbol], purpose: Purpose) -> Result<Output, Interruption> {
        if (self.counts.membership + self.counts.tests) as usize >= limit::CELLS {
            return Err(Limit::Queries.into());
        }
        let (kind, heard) = (self.knowledge.kind(), &mut self.knowledge.heard);
        heard.outputs.clear();
        if kind == Kind::Mealy {
            heard.outputs.push(Output::EMPTY);
        }
        self.answerer.ask(word, self.shared, heard)?;
        self.shared = word.len();
        match purpose {
            Purpose::Test => {
                self.counts.tests += 1;
                self.counts.test_symbols += word.len() as u64;
            }
            Purpose::Membership => {
                self.counts.membership += 1;
                self.counts.symbols += word.len() as u64;
            }
        }
        if kind.is_machine() {
            return self.remember_run(word);
        }
        let mut output = *heard.outputs.first().ok_or(Interruption::Failed)?;
        if !self.knowledge.promises().prefixes {
            output = output.without_prefix();
        }
        if self.remembers {
            self.remember(word, output, false)?;
        }
        Ok(output)
    }

    fn remember(
        &mut self,
        word: &[Symbol],
        output: Output,
        is_counterexample: bool,
    ) -> Result<(), Limit> {
        let fact = Fact {
            output,
            is_counterexample,
            time: self.counts.time(),
        };
        self.knowledge.memory.insert(&mut self.trail, word, fact)
    }

    /// Notes the outputs just heard on a word, and returns the last.
    fn remember_run(&mut self, word: &[Symbol]) -> Result<Output, Interruption> {
        let Knowledge { heard, memory, .. } = &mut self.knowledge;
        if heard.outputs.len() != word.len() + 1 {
            return Err(Interruption::Failed);
        }
        self.symbols_read += word.len() as u64;
        match memory.insert_run(&mut self.trail, word, &heard.outputs, self.counts.time())? {
            None => Ok(heard.outputs[word.len()]),
            Some((length, first)) => {
                let second = heard.outputs[length];
                Err(self.conflict(&word[..length], first, second))
            }
        }
    }

    fn conflict(&mut self, word: &[Symbol], first: Output, second: Output) -> Interruption {
        let text = |output| self.knowledge.texts().text(output).to_owned();
        self.knowledge.conflict = Some(Conflict {
            word: word.to_vec(),
            first: text(first),
            second: text(second),
        });
        Interruption::TwoAnswers
    }
}

/// Which count a word goes to.
#[derive(Clone, Copy)]
enum Purpose {
    Membership,
    Test,
}
