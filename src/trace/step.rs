//! One step as a whole: its kind, its counts, and the counterexample that it works on.

use super::{Path, ProbeView, Round, SearchView, StepView, Trace, abridge};
use crate::learner::{Event, Probe, Refutation, Search, Step};
use crate::syntax::{self, Token, TokenKind};
use crate::teacher::Counts;
use crate::word::{Alphabet, Output, Symbol, Word};

/// One token per symbol of a word.
pub(super) fn symbol_tokens(word: &[Symbol], alphabet: &Alphabet) -> Vec<Token> {
    let mut tokens = syntax::word_tokens(word, alphabet);
    tokens.retain(|token| !matches!(token.kind, TokenKind::Space | TokenKind::Constant));
    tokens
}

impl Trace {
    /// A step, without the contents of its table or trees.
    pub fn step(&self, index: u32) -> StepView {
        let index = self.clamp(index);
        let record = self.record(index);
        StepView {
            index: index.0,
            kind: record.event.into(),
            sentence: self.with_tests(index, self.sentence(index)),
            why: self.why_tests(index).unwrap_or_else(|| self.why(index)),
            working: self.is_working(index),
            lines: self.lines(record.event),
            counts: record.counts,
            bound: record.bound,
            states: record.states,
            hypotheses: record.counts.equivalence,
            exchanges: record.exchanges,
            table: self.table_shape(index),
            counterexample: (self.counterexample_path(index)).or_else(|| self.missed_path(index)),
            test: self.failed_test(index),
            search: self.search(index),
        }
    }

    /// The cost of the whole run.
    pub fn counts(&self) -> Counts {
        self.observations.counts
    }

    /// The hypotheses, in order.
    pub fn rounds(&self) -> Vec<Round> {
        let rounds = self.recording.conjectures.iter().map(|conjecture| Round {
            step: conjecture.step.0,
            states: conjecture.states,
            accepted: match self
                .recording
                .steps
                .get(conjecture.step.index() + 1)
                .map(|r| r.event)
            {
                Some(Event::Accepted) => Some(true),
                Some(Event::Counterexample(_)) => Some(false),
                _ => None,
            },
        });
        rounds.collect()
    }

    /// The teacher's counterexamples, in order.
    pub fn counterexamples(&self) -> Vec<Word> {
        let numbers = 1..=self.recording.conjectures.len() as u32;
        let refutations = numbers.filter_map(|number| self.refutation(number));
        refutations
            .map(|refutation| self.symbols(refutation.word).to_vec())
            .collect()
    }

    /// The counterexample to the hypothesis of this number.
    pub(super) fn refutation(&self, number: u32) -> Option<Refutation> {
        let conjecture = self
            .recording
            .conjectures
            .get(number.checked_sub(1)? as usize)?;
        match self.recording.steps.get(conjecture.step.index() + 1)?.event {
            Event::Counterexample(refutation) => Some(refutation),
            _ => None,
        }
    }

    fn counterexample_path(&self, step: Step) -> Option<Path> {
        let record = self.record(step);
        let (Event::Counterexample(_)
        | Event::AddPrefixes(_)
        | Event::AddSuffixes(_)
        | Event::Observe(_)
        | Event::Deepen) = record.event
        else {
            return None;
        };
        let word = self.symbols(self.refutation(record.counts.equivalence)?.word);
        let hypothesis = self.hypothesis(record.counts.equivalence)?;
        Some(Path {
            replies: self.heard(word).into_iter().map(String::from).collect(),
            ..Path::new(
                &hypothesis,
                word,
                symbol_tokens(word, &self.alphabet),
                &self.alphabet,
            )
        })
    }

    fn search(&self, step: Step) -> Option<SearchView> {
        let (Event::Probe(search, _) | Event::Breakpoint(search, ..)) = self.record(step).event
        else {
            return None;
        };
        let Search {
            refutation: Refutation { word, output },
            end,
            low,
            high,
        } = search;
        let symbols = self.symbols(word);
        let is_probe = matches!(self.record(step).event, Event::Probe(..));
        let earlier = self.recording.steps[..step.index() + usize::from(is_probe)]
            .iter()
            .rev();
        let mut probes: Vec<Probe> = earlier
            .map_while(|record| match record.event {
                Event::Probe(_, probe) => Some(probe),
                _ => None,
            })
            .collect();
        probes.push(end);
        probes.push(Probe {
            position: 0,
            state: 0,
            output,
        });
        let view = |&probe: &Probe| ProbeView {
            position: probe.position,
            state: probe.state,
            word: abridge(syntax::word_tokens(
                &self.probed_word(search, probe),
                &self.alphabet,
            )),
            member: probe.output == Output::MEMBER,
            output: self.spelled(probe.output),
        };
        Some(SearchView {
            symbols: symbol_tokens(symbols, &self.alphabet),
            probes: probes.iter().rev().map(view).collect(),
            low,
            high,
        })
    }

    pub(super) fn probed_word(&self, search: Search, probe: Probe) -> Word {
        let rest = &self.symbols(search.refutation.word)[probe.position as usize..];
        [&self.rows().word(self.rows().access(probe.state)), rest].concat()
    }
}
