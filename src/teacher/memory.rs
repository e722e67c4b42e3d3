//! The teacher's answers in a prefix tree.

use super::Answer;
use crate::limit::{self, Limit};
use crate::word::{Symbol, Word};

/// How many replies the teacher had given. It lets a past step be explained by its own past.
pub type Time = u32;

const NEVER: Time = Time::MAX;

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
    node: usize,
}

/// The way of the word last looked up. The next word mostly begins alike, and resumes from it.
#[derive(Debug)]
pub(super) struct Trail {
    /// The nodes of its prefixes from ε on, for as long as the tree has them.
    nodes: Vec<u32>,
    dead_prefix: Option<usize>,
    /// The steps taken so far, for all words.
    pub steps: u64,
}

impl Trail {
    pub fn new() -> Self {
        Self {
            nodes: vec![0],
            dead_prefix: None,
            steps: 0,
        }
    }

    /// Notes that the next word keeps only this many symbols of the last.
    #[inline(always)]
    pub fn keep(&mut self, symbols: usize) {
        self.nodes.truncate(symbols + 1);
        self.dead_prefix = self.dead_prefix.filter(|&length| length < symbols);
    }

    /// The length of the longest prefix on the trail, and its node.
    fn end(&self) -> (usize, usize) {
        let length = self.nodes.len() - 1;
        (length, self.nodes[length] as usize)
    }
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

    /// What was known of a word at the time `now`. The trail must be that of one of its prefixes.
    pub fn recall(&self, trail: &mut Trail, word: &[Symbol], now: Time) -> Recall {
        loop {
            let (length, node) = trail.end();
            let fact = self.nodes[node].fact(now);
            let Some(&symbol) = word.get(length) else {
                return Recall {
                    fact,
                    dead_prefix: trail.dead_prefix,
                    is_extended: self.nodes[node].extended <= now,
                    node,
                };
            };
            if fact.is_some_and(|fact| fact.answer == Answer::Outside) {
                trail.dead_prefix.get_or_insert(length);
            }
            let Some(child) = self.child(node, symbol) else {
                return Recall {
                    dead_prefix: trail.dead_prefix,
                    ..Recall::default()
                };
            };
            trail.nodes.push(child as u32);
            trail.steps += 1;
        }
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

    /// Notes the answer of a word that has just been recalled along this trail, and has none.
    pub fn insert(&mut self, trail: &mut Trail, word: &[Symbol], fact: Fact) -> Result<(), Limit> {
        let (length, mut node) = trail.end();
        if self.nodes.len() + (word.len() - length) > limit::MEMORY {
            return Err(Limit::Memory);
        }
        for &symbol in &word[length..] {
            let child = self.nodes.len();
            self.nodes.push(Node::new(symbol, self.nodes[node].child));
            self.nodes[node].child = child as u32;
            trail.nodes.push(child as u32);
            node = child;
        }
        if fact.answer != Answer::Outside {
            // The prefixes of a node that has been extended have been extended too.
            for &prefix in trail.nodes[..word.len()].iter().rev() {
                let extended = &mut self.nodes[prefix as usize].extended;
                if *extended != NEVER {
                    break;
                }
                *extended = fact.time;
            }
        }
        self.nodes[node].fact =
            fact.time << 3 | u32::from(fact.is_counterexample) << 2 | fact.answer as u32;
        Ok(())
    }
}
