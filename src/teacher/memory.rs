//! The teacher's answers in a prefix tree, and what follows from them.

use super::Answer;
use crate::limit::{self, Limit};
use crate::word::{Symbol, Word};

/// How many replies the teacher had given. It lets a past step be explained by its own past.
pub type Time = u32;

const NEVER: Time = Time::MAX;

/// The earlier reply that settles a word without a query.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// This prefix of the word is `0`.
    DeadPrefix(Word),
    /// The word has open binders, and this extension of it has this answer, `1` or `P`.
    LiveExtension(Word, Answer),
    /// The word was a counterexample.
    Counterexample,
    /// The word has open binders, and the teacher gives no `P`.
    OpenBinders,
    /// The hypothesis of this number is right on all words before this, its first counterexample.
    BeforeCounterexample(u32, Word),
}

/// The words with answers, sharing their prefixes.
#[derive(Debug)]
pub(super) struct Memory {
    nodes: Vec<Node>,
}

/// Links are indices, and 0, the root, stands for none.
#[derive(Clone, Copy, Debug)]
struct Node {
    symbol: Symbol,
    child: u32,
    sibling: u32,
    /// When it became known that a proper extension is `1` or `P`.
    extended: Time,
    /// When `answer` was given, in 29 bits; then whether as a counterexample, and the answer.
    fact: u32,
}

/// An answer that the teacher gave.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fact {
    pub answer: Answer,
    pub is_counterexample: bool,
    pub time: Time,
}

/// What the tree holds about one word.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Recall {
    /// The word's own answer.
    pub fact: Option<Fact>,
    /// The length of its shortest proper prefix that is `0`.
    pub dead_prefix: Option<usize>,
    /// Whether a proper extension is `1` or `P`.
    pub is_extended: bool,
    /// How many of its symbols were read.
    pub read: usize,
    node: usize,
}

impl Node {
    fn new(symbol: Symbol, sibling: u32) -> Self {
        Self {
            symbol,
            child: 0,
            sibling,
            extended: NEVER,
            fact: NEVER,
        }
    }

    fn fact(&self, now: Time) -> Option<Fact> {
        let answer = *Answer::ALL.get(self.fact as usize & 3)?;
        let (time, is_counterexample) = (self.fact >> 3, self.fact & 4 != 0);
        (time <= now).then_some(Fact {
            answer,
            is_counterexample,
            time,
        })
    }
}

impl Memory {
    pub fn new() -> Self {
        Self {
            nodes: vec![Node::new(Symbol::Open, 0)],
        }
    }

    fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        let first = self.nodes[node].child as usize;
        std::iter::successors(Some(first), |&child| {
            Some(self.nodes[child].sibling as usize)
        })
        .take_while(|&child| child != 0)
    }

    fn child(&self, node: usize, symbol: Symbol) -> Option<usize> {
        self.children(node)
            .find(|&child| self.nodes[child].symbol == symbol)
    }

    /// What was known of a word at the time `now`.
    pub fn recall(&self, word: &[Symbol], now: Time) -> Recall {
        let mut recall = Recall::default();
        for &symbol in word {
            let fact = self.nodes[recall.node].fact(now);
            if recall.dead_prefix.is_none() && fact.is_some_and(|f| f.answer == Answer::Outside) {
                recall.dead_prefix = Some(recall.read);
            }
            let Some(child) = self.child(recall.node, symbol) else {
                return recall;
            };
            recall.node = child;
            recall.read += 1;
        }
        recall.fact = self.nodes[recall.node].fact(now);
        recall.is_extended = self.nodes[recall.node].extended <= now;
        recall
    }

    /// The earliest known `1` or `P` beyond a word whose [`Recall::is_extended`] holds.
    pub fn extension(&self, word: &[Symbol], recall: Recall) -> Option<(Word, Answer)> {
        let (mut word, mut node) = (word.to_vec(), recall.node);
        let time = self.nodes[node].extended;
        loop {
            let own = |node: usize| self.nodes[node].fact(time).filter(|fact| fact.time == time);
            let leads_on =
                |&child: &usize| self.nodes[child].extended == time || own(child).is_some();
            node = self.children(node).find(leads_on)?;
            word.push(self.nodes[node].symbol);
            if let Some(fact) = own(node) {
                return Some((word, fact.answer));
            }
        }
    }

    /// Notes the answer of a word that has none.
    pub fn insert(&mut self, word: &[Symbol], fact: Fact) -> Result<(), Limit> {
        let mut node = 0;
        for &symbol in word {
            if fact.answer != Answer::Outside {
                self.nodes[node].extended = self.nodes[node].extended.min(fact.time);
            }
            node = match self.child(node, symbol) {
                Some(child) => child,
                None if self.nodes.len() >= limit::MEMORY => return Err(Limit::Memory),
                None => {
                    self.nodes.push(Node::new(symbol, self.nodes[node].child));
                    self.nodes[node].child = self.nodes.len() as u32 - 1;
                    self.nodes.len() - 1
                }
            };
        }
        self.nodes[node].fact =
            fact.time << 3 | u32::from(fact.is_counterexample) << 2 | fact.answer as u32;
        Ok(())
    }
}
