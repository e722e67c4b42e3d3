//! What the answers so far say of a hypothesis, before any test is run.

use crate::automaton::{Automaton, Ways};
use crate::teacher::Knowledge;
use crate::word::{Output, Word};

/// The shortest words of three sorts, among all that have been run.
#[derive(Default)]
pub struct Findings {
    /// One on which the hypothesis is wrong.
    pub refutation: Option<Word>,
    /// One that got `P`, although the hypothesis is dead after it.
    pub lead: Option<Word>,
    /// One that got `1` or `P` although a prefix of this length got `0`, against the promise.
    pub revived: Option<(Word, usize)>,
}

impl Findings {
    /// Goes through the cache breadth first, beside the hypothesis.
    pub fn new(knowledge: &Knowledge, hypothesis: &Automaton) -> Self {
        let (memory, live) = (&knowledge.memory, hypothesis.live());
        let is_machine = hypothesis.kind().is_machine();
        let mut findings = Self::default();
        // A word's node, and its state and last output unless it nests past the bound.
        let mut ways = Ways::new((0, Some((0, hypothesis.says(0)))));
        let mut next = 0;
        while let Some((node, step)) = ways.place(next) {
            let expected = step.map_or(Output::OUTSIDE, |(_, output)| output);
            let known = memory.output(node);
            if known.is_some_and(|known| known.without_prefix() != expected) {
                findings.refutation = Some(ways.word(next));
                break;
            }
            if !is_machine && knowledge.promises().prefixes {
                let is_live = step.is_some_and(|(state, _)| live[state as usize]);
                if known == Some(Output::PREFIX) && !is_live && findings.lead.is_none() {
                    findings.lead = Some(ways.word(next));
                }
                if known == Some(Output::OUTSIDE) && findings.revived.is_none() {
                    let dead = || ways.word(next);
                    findings.revived = (memory.live_beyond(node))
                        .map(|rest| ([dead(), rest].concat(), dead().len()));
                }
            }
            for (symbol, child) in memory.branches(node) {
                let onward = step.and_then(|(state, _)| hypothesis.step(state, symbol));
                ways.extend(next, symbol, (child, onward));
            }
            next += 1;
        }
        findings
    }
}
