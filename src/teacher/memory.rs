//! The teacher's answers in a prefix tree.

use crate::automaton::State;
use crate::limit::{self, Limit};
use crate::word::{Output, Symbol, Word};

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
    /// Its last symbol, packed so that a node takes 20 bytes.
    symbol: u16,
    output: Output,
    child: u32,
    sibling: u32,
    /// When it became known that a proper extension is `1` or `P`.
    extended: Time,
    /// Twice the time at which `output` was given, plus 1 if that was as a counterexample.
    given: u32,
}

/// The packed form of the first letter. The brackets and the names come before it.
const LETTERS: u16 = 2 + 256;

fn pack(symbol: Symbol) -> u16 {
    match symbol {
        Symbol::Open => 0,
        Symbol::Close => 1,
        Symbol::Name(level) => 2 + u16::from(level),
        Symbol::Letter(index) => LETTERS.saturating_add(index),
    }
}

fn unpack(packed: u16) -> Symbol {
    match packed {
        0 => Symbol::Open,
        1 => Symbol::Close,
        2..LETTERS => Symbol::Name((packed - 2) as u8),
        LETTERS.. => Symbol::Letter(packed - LETTERS),
    }
}

/// An answer that the teacher gave.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fact {
    pub output: Output,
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
    /// The states of its prefixes in the hypothesis that deduction trusts, as far as they were read.
    pub states: Vec<State>,
    /// The steps taken so far, for all words.
    pub steps: u64,
}

impl Trail {
    pub fn new() -> Self {
        Self {
            nodes: vec![0],
            states: vec![0],
            dead_prefix: None,
            steps: 0,
        }
    }

    /// Notes that the next word keeps only this many symbols of the last.
    pub fn keep(&mut self, symbols: usize) {
        self.nodes.truncate(symbols + 1);
        self.states.truncate(symbols + 1);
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
            symbol: pack(symbol),
            output: Output::EMPTY,
            child: 0,
            sibling,
            extended: NEVER,
            given: NEVER,
        }
    }

    fn fact(&self, now: Time) -> Option<Fact> {
        let time = self.given >> 1;
        (self.given != NEVER && time <= now).then_some(Fact {
            output: self.output,
            is_counterexample: self.given & 1 != 0,
            time,
        })
    }

    fn note(&mut self, fact: Fact) {
        self.output = fact.output;
        self.given = fact.time << 1 | u32::from(fact.is_counterexample);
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
        let symbol = pack(symbol);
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
            if fact.is_some_and(|fact| fact.output == Output::OUTSIDE) {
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
    pub fn extension(&self, word: &[Symbol], recall: Recall) -> Option<(Word, Output)> {
        let (mut word, mut node) = (word.to_vec(), recall.node);
        let time = self.nodes[node].extended;
        loop {
            let own = |node: usize| self.nodes[node].fact(time).filter(|fact| fact.time == time);
            let leads_on =
                |&child: &usize| self.nodes[child].extended == time || own(child).is_some();
            node = self.children(node).find(leads_on)?;
            word.push(unpack(self.nodes[node].symbol));
            if let Some(fact) = own(node) {
                return Some((word, fact.output));
            }
        }
    }

    /// A node's answer or output. The node of ε is 0.
    pub fn output(&self, node: usize) -> Option<Output> {
        Some(self.nodes[node].fact(NEVER)?.output)
    }

    /// The symbols that lead on from a node, and their nodes.
    pub fn branches(&self, node: usize) -> impl Iterator<Item = (Symbol, usize)> {
        (self.children(node)).map(|child| (unpack(self.nodes[child].symbol), child))
    }

    /// The symbols from a node to a `1` or `P` beyond it, if there is one.
    pub fn live_beyond(&self, node: usize) -> Option<Word> {
        let recall = Recall {
            node,
            ..Recall::default()
        };
        (self.nodes[node].extended != NEVER).then(|| Some(self.extension(&[], recall)?.0))?
    }

    /// The known outputs of a word's prefixes, from ε on, as far as they go.
    pub fn prefix_outputs(&self, word: &[Symbol]) -> impl Iterator<Item = Output> {
        let onward = word.iter().scan(0, |node, &symbol| {
            *node = self.child(*node, symbol)?;
            Some(*node)
        });
        let nodes = std::iter::once(0).chain(onward);
        nodes.map_while(|node| Some(self.nodes[node].fact(NEVER)?.output))
    }

    /// Notes an acceptor's answer for a word that has just been recalled along this trail.
    pub fn insert(&mut self, trail: &mut Trail, word: &[Symbol], fact: Fact) -> Result<(), Limit> {
        self.grow(trail, word)?;
        if fact.output != Output::OUTSIDE {
            // The prefixes of a node that has been extended have been extended too.
            for &prefix in trail.nodes[..word.len()].iter().rev() {
                let extended = &mut self.nodes[prefix as usize].extended;
                if *extended != NEVER {
                    break;
                }
                *extended = fact.time;
            }
        }
        self.nodes[trail.end().1].note(fact);
        Ok(())
    }

    /// Notes a machine's outputs for the prefixes of such a word, from ε on. If one of them had
    /// another output, this stops there, and returns its length and that output.
    pub fn insert_run(
        &mut self,
        trail: &mut Trail,
        word: &[Symbol],
        outputs: &[Output],
        time: Time,
    ) -> Result<Option<(usize, Output)>, Limit> {
        self.grow(trail, word)?;
        for (length, (&node, &output)) in trail.nodes.iter().zip(outputs).enumerate() {
            let node = &mut self.nodes[node as usize];
            match node.fact(NEVER) {
                Some(known) if known.output != output => return Ok(Some((length, known.output))),
                Some(_) => {}
                None => node.note(Fact {
                    output,
                    is_counterexample: false,
                    time,
                }),
            }
        }
        Ok(None)
    }

    /// Adds the nodes that a word lacks, and takes the trail to its end.
    fn grow(&mut self, trail: &mut Trail, word: &[Symbol]) -> Result<(), Limit> {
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
        Ok(())
    }
}
