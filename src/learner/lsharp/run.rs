//! One run of a machine from a frontier node, each input of which is chosen from the outputs so far.
//!
//! It starts as an adaptive distinguishing sequence of the node's candidates. A run costs one query
//! however long it is, so it then gets a short tail. That follows the candidate that is left, which
//! can show at once that the node is a new state. Where the tree ends it goes on at random, which
//! gives later runs more to compare with.

use super::splitter::splitter;
use super::tree::{NOW, ObservationTree};
use crate::learner::{Node, Row, Rows};
use crate::teacher::Random;
use crate::word::{Depth, Kind, Output, Signature, Symbol, Word};

/// A tail has as many symbols as there are inputs, up to this.
const LONGEST_TAIL: usize = 16;

/// The most nodes that are looked at to choose a tail.
const PATIENCE: usize = 4096;

/// An output that differs from the one before it is worth so many that do not.
const CHANGE: u32 = 20;

pub(super) struct AdaptiveRun<'a> {
    tree: &'a ObservationTree,
    random: &'a mut Random,
    signature: Signature,
    depth: Depth,
    /// The candidates move down in step with the run, and drop out where they answer otherwise.
    nodes: Vec<Node>,
    /// Whether the next output says anything of the node's state. A Mealy machine's first does not.
    compares: bool,
    /// The symbols that are planned.
    plan: std::vec::IntoIter<Symbol>,
    /// How many symbols the tail has left, once it has begun.
    tail: Option<usize>,
}

impl<'a> AdaptiveRun<'a> {
    pub fn new(
        tree: &'a ObservationTree,
        random: &'a mut Random,
        (rows, row): (&Rows, Row),
        candidates: Vec<Node>,
    ) -> Self {
        Self {
            tree,
            random,
            signature: rows.signature(),
            depth: rows.depth(row),
            nodes: candidates,
            compares: rows.kind() != Kind::Mealy,
            plan: Word::new().into_iter(),
            tail: None,
        }
    }

    /// The symbol to go on with after this output.
    pub fn next(&mut self, output: Output) -> Option<Symbol> {
        let tree = self.tree;
        if std::mem::replace(&mut self.compares, true) {
            (self.nodes).retain(|&node| tree.output(node, NOW) == Some(output));
        }
        if self.tail.is_none() && (self.plan.len() == 0 || self.nodes.len() < 2) {
            let witness = splitter(tree, &self.nodes);
            self.plan = witness.unwrap_or_else(|| self.begin_tail()).into_iter();
        }
        if let Some(left) = &mut self.tail {
            *left = left.checked_sub(1)?;
        }
        let planned = self.plan.next().filter(|_| !self.nodes.is_empty());
        let symbol = planned.or_else(|| self.any_symbol())?;
        let onward = self
            .nodes
            .iter()
            .filter_map(|&node| tree.child(node, symbol));
        (self.nodes, self.depth) = (onward.collect(), symbol.after(self.depth));
        Some(symbol)
    }

    fn any_symbol(&mut self) -> Option<Symbol> {
        let mut legal = self.signature.legal(self.depth);
        let count = Some(legal.clone().count()).filter(|&count| count > 0)?;
        legal.nth(self.random.below(count))
    }

    /// The way down from the first candidate on which the output changes most often.
    fn begin_tail(&mut self) -> Word {
        let tree = self.tree;
        let length = (self.signature.legal(self.depth).count()).min(LONGEST_TAIL);
        self.tail = Some(length);
        let Some(&top) = self.nodes.first() else {
            return Word::new();
        };
        let (mut pending, mut best) = (vec![(top, length, 0)], (0, top));
        for _ in 0..PATIENCE {
            let Some((node, left, score)) = pending.pop() else {
                break;
            };
            if score >= best.0 {
                best = (score, node);
            }
            let before = tree.output(node, NOW).filter(|_| node != top);
            for (_, child) in tree.children(node).filter(|_| left > 0) {
                let output = tree.output(child, NOW);
                let worth = if output == before { 1 } else { CHANGE };
                pending.extend(output.map(|_| (child, left - 1, score + worth)));
            }
        }
        tree.between(top, best.1)
    }
}
