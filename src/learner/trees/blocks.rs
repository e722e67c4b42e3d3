//! Replacing temporary discriminators by final ones.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::{Forest, Node, NodeKind};
use crate::automaton::State;
use crate::learner::refine::Sorter;
use crate::learner::{Context, Event, Refutation, Rows, Step, Suffix};
use crate::teacher::Interruption;
use crate::word::{Kind, Output, Symbol};

/// A discriminator α·v for a block, with each leaf's answer for it. Those cost no query: they
/// are the answers of the leaves' successors for v.
struct Splitter {
    block: Node,
    symbol: Symbol,
    suffix: Suffix,
    answers: FxHashMap<Node, Output>,
}

impl Forest {
    fn temporary_suffix(&self, node: Node) -> Option<Suffix> {
        match self.kind(node) {
            NodeKind::Inner {
                suffix,
                temporary: true,
            } => Some(suffix),
            _ => None,
        }
    }

    /// Lists a node as a block if it is temporary and its parent is not.
    pub(super) fn note_block(&mut self, node: Node) {
        let (parent, _) = self.nodes[node.index()].parent;
        if self.temporary_suffix(node).is_some() && self.temporary_suffix(parent).is_none() {
            self.blocks.push(node);
        }
    }

    pub(super) fn states_in(&self, block: Node) -> Vec<(Node, State)> {
        let leaf = |node| match self.kind(node) {
            NodeKind::Leaf(state) => Some((node, state)),
            _ => None,
        };
        self.subtree(block).into_iter().filter_map(leaf).collect()
    }

    /// Replaces the roots of blocks for as long as a final discriminator can be derived.
    pub(in crate::learner) fn finalise(
        &mut self,
        context: &mut Context,
    ) -> Result<(), Interruption> {
        loop {
            self.sift_step(context, Vec::new())?;
            while self.sift_step(context, self.doubtful(&context.rows))? {}
            let splitters = self
                .blocks
                .iter()
                .flat_map(|&block| self.splitters(&context.rows, block));
            let Some(splitter) = splitters.min_by_key(|s| context.suffixes[s.suffix].len()) else {
                return Ok(());
            };
            let old = self
                .temporary_suffix(splitter.block)
                .unwrap_or(Suffix::EMPTY);
            let suffix = context.suffixes.prepend(splitter.symbol, splitter.suffix);
            let root = self.add(
                NodeKind::Inner {
                    suffix,
                    temporary: false,
                },
                context.step,
            );
            self.blocks.retain(|&block| block != splitter.block);
            self.replace(context, splitter.block, root);
            let mut answers: Vec<Output> = splitter.answers.values().copied().collect();
            answers.sort_unstable();
            answers.dedup();
            for answer in answers {
                let belongs = |leaf: Node| splitter.answers[&leaf] == answer;
                if let Some(part) = self.extract(splitter.block, belongs, context.step) {
                    self.attach((root, answer), part, context.step);
                    self.note_block(part);
                }
            }
            context.report(Event::Finalise(root, old));
        }
    }

    /// For each symbol, the first final discriminator that separates the block's successors.
    /// In a Mealy machine the symbol's own outputs come before any.
    fn splitters(&self, rows: &Rows, block: Node) -> Vec<Splitter> {
        let leaves = self.states_in(block);
        let splitter = |symbol: Symbol| {
            let successor = |state| rows.child(rows.access(state), symbol);
            if rows.kind() == Kind::Mealy {
                let output = |&(leaf, state)| Some((leaf, self.output(rows, successor(state)?)));
                let outputs: Vec<_> = leaves.iter().map(output).collect::<Option<_>>()?;
                if outputs.iter().any(|(_, output)| *output != outputs[0].1) {
                    let (suffix, answers) = (Suffix::EMPTY, outputs.into_iter().collect());
                    return Some(Splitter {
                        block,
                        symbol,
                        suffix,
                        answers,
                    });
                }
            }
            let place = |&(_, state): &(Node, State)| Some(self.places[successor(state)?.index()]);
            let places: Vec<Node> = leaves.iter().map(place).collect::<Option<_>>()?;
            let (fork, answers) = self.fork(&places)?;
            let NodeKind::Inner {
                suffix,
                temporary: false,
            } = self.kind(fork)
            else {
                return None;
            };
            let answers = leaves.iter().map(|leaf| leaf.0).zip(answers).collect();
            Some(Splitter {
                block,
                symbol,
                suffix,
                answers,
            })
        };
        rows.signature().symbols().filter_map(splitter).collect()
    }

    /// The lowest node above some nodes of one tree, with the answer under which each of them
    /// lies. There is none if one of them is above all the others.
    fn fork(&self, nodes: &[Node]) -> Option<(Node, Vec<Output>)> {
        // Where the way up from a node meets that of the first: how high, and by which answer.
        let trunk: Vec<(Node, Output)> = self.ancestors(nodes[0]).collect();
        let on_trunk = std::iter::once(nodes[0]).chain(trunk.iter().map(|edge| edge.0));
        let mut meetings: FxHashMap<Node, (usize, Option<Output>)> =
            on_trunk.zip((0..).map(|height| (height, None))).collect();
        let mut way = Vec::new();
        for &start in nodes {
            let (mut node, mut last) = (start, None);
            while !meetings.contains_key(&node) {
                way.push(node);
                let (parent, answer) = self.nodes[node.index()].parent;
                (node, last) = (parent, Some(answer));
            }
            let (height, answer) = meetings[&node];
            meetings.extend(way.drain(..).map(|node| (node, (height, answer.or(last)))));
        }
        let top = nodes.iter().map(|node| meetings[node].0).max()?;
        let (fork, own) = trunk[top.checked_sub(1)?];
        let answer = |node| match meetings[node] {
            (height, answer) if height == top => answer,
            _ => Some(own),
        };
        Some((fork, nodes.iter().map(answer).collect::<Option<_>>()?))
    }

    /// A copy of a block with only some of its leaves, less the tests that no longer branch.
    fn extract(&mut self, block: Node, belongs: impl Fn(Node) -> bool, step: Step) -> Option<Node> {
        let mut copies: FxHashMap<Node, Node> = FxHashMap::default();
        for node in self.subtree(block).into_iter().rev() {
            let children = self.nodes[node.index()].children.iter();
            let kept: Vec<_> = children
                .filter_map(|(answer, child)| Some((answer, *copies.get(&child)?)))
                .collect();
            let copy = match (self.kind(node), &kept[..]) {
                (NodeKind::Leaf(_), _) if belongs(node) => node,
                (_, []) => continue,
                (_, &[(_, only)]) => only,
                (kind, _) => {
                    let copy = self.add(kind, step);
                    kept.iter()
                        .for_each(|&(answer, child)| self.attach((copy, answer), child, step));
                    copy
                }
            };
            copies.insert(node, copy);
        }
        copies.get(&block).copied()
    }

    /// A word, access word · temporary discriminator, that the transitions answer wrongly; and its
    /// path.
    pub(in crate::learner) fn mismatch(
        &mut self,
        context: &mut Context,
    ) -> Result<Option<(Refutation, Vec<State>)>, Interruption> {
        // Short discriminators go first, then the leaves in order, and then the lower tests.
        let nodes: Vec<Node> =
            (self.blocks.iter().flat_map(|&block| self.subtree(block))).collect();
        let ranks: FxHashMap<Node, usize> = nodes.iter().copied().zip(0..).collect();
        let test = |&node: &Node| {
            let suffix = self.temporary_suffix(node)?;
            Some((context.suffixes[suffix].len(), node, suffix))
        };
        let mut tests: Vec<_> = nodes.iter().filter_map(test).collect();
        tests.sort_unstable_by_key(|test| test.0);
        let below = |forest: &Self, &(_, test, suffix): &(usize, Node, Suffix)| {
            let branches = forest.nodes[test.index()].children.iter();
            let leaves = branches.flat_map(|(answer, child)| {
                let leaves = forest.states_in(child).into_iter();
                leaves.map(move |(leaf, state)| (leaf, state, answer.without_prefix()))
            });
            let fact = |(leaf, state, output)| {
                ((ranks[&leaf], Reverse(ranks[&test])), state, suffix, output)
            };
            leaves.map(fact).collect::<Vec<_>>()
        };
        for tests in tests.chunk_by(|one, other| one.0 == other.0) {
            let mut facts: Vec<_> = tests.iter().flat_map(|test| below(self, test)).collect();
            facts.sort_unstable_by_key(|fact| fact.0);
            for (_, state, suffix, output) in facts {
                let mut word = context.rows.word(context.rows.access(state));
                word.extend(&context.suffixes[suffix]);
                let refutation = Refutation {
                    word: context.suffixes.add(&word),
                    output,
                };
                if let Some(path) = self.wrong_path(context, refutation)? {
                    return Ok(Some((refutation, path)));
                }
            }
        }
        Ok(None)
    }
}
