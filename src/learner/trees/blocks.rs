//! Replacing temporary discriminators by final ones.

use rustc_hash::FxHashMap;

use super::{Forest, Node, Shape};
use crate::automaton::State;
use crate::learner::refine::Sorter;
use crate::learner::{Event, Refutation, Rows, Session, Step, Suffix};
use crate::teacher::{Answer, Interruption};
use crate::word::Symbol;

/// A discriminator α·v for a block, with each leaf's answer for it. Those cost no query: they
/// are the answers of the leaves' successors for v.
struct Splitter {
    block: Node,
    symbol: Symbol,
    suffix: Suffix,
    answers: FxHashMap<Node, Answer>,
}

impl Forest {
    fn temporary_suffix(&self, node: Node) -> Option<Suffix> {
        match self.shape(node) {
            Shape::Inner {
                suffix,
                temporary: true,
            } => Some(suffix),
            _ => None,
        }
    }

    /// Lists a node as a block if it is temporary and its parent is not.
    pub(super) fn note_block(&mut self, node: Node) {
        let (parent, _) = self.nodes[node as usize].parent;
        if self.temporary_suffix(node).is_some() && self.temporary_suffix(parent).is_none() {
            self.blocks.push(node);
        }
    }

    pub(super) fn states_in(&self, block: Node) -> Vec<(Node, State)> {
        let leaf = |node| match self.shape(node) {
            Shape::Leaf(state) => Some((node, state)),
            _ => None,
        };
        self.subtree(block).into_iter().filter_map(leaf).collect()
    }

    /// Replaces the roots of blocks for as long as a final discriminator can be derived.
    pub(in crate::learner) fn finalise(
        &mut self,
        session: &mut Session,
    ) -> Result<(), Interruption> {
        loop {
            self.sift_step(session, Vec::new())?;
            while self.sift_step(session, self.doubtful(&session.rows))? {}
            let splitters = self
                .blocks
                .iter()
                .flat_map(|&block| self.splitters(&session.rows, block));
            let Some(splitter) = splitters.min_by_key(|s| session.suffixes[s.suffix].len()) else {
                return Ok(());
            };
            let old = self
                .temporary_suffix(splitter.block)
                .unwrap_or(Suffix::EMPTY);
            let suffix = session.suffixes.prepend(splitter.symbol, splitter.suffix);
            let root = self.add(
                Shape::Inner {
                    suffix,
                    temporary: false,
                },
                session.step,
            );
            self.blocks.retain(|&block| block != splitter.block);
            self.replace(session, splitter.block, root);
            for answer in Answer::ALL {
                let belongs = |leaf: Node| splitter.answers[&leaf] == answer;
                if let Some(part) = self.extract(splitter.block, belongs, session.step) {
                    self.attach((root, answer), part, session.step);
                    self.note_block(part);
                }
            }
            session.report(Event::Finalise(root, old));
        }
    }

    /// For each symbol, the first final discriminator that separates the block's successors.
    fn splitters(&self, rows: &Rows, block: Node) -> Vec<Splitter> {
        let leaves = self.states_in(block);
        let splitter = |symbol: Symbol| {
            let route = |&(_, state): &(Node, State)| {
                let place = self.places[rows.child(rows.access(state), symbol)? as usize];
                Some(self.ancestors(place).collect::<Vec<_>>())
            };
            let mut routes: Vec<_> = leaves.iter().map(route).collect::<Option<_>>()?;
            loop {
                let edges: Vec<_> = routes.iter_mut().map(Vec::pop).collect::<Option<_>>()?;
                if edges.iter().any(|edge| *edge != edges[0]) {
                    let Shape::Inner {
                        suffix,
                        temporary: false,
                    } = self.shape(edges[0].0)
                    else {
                        return None;
                    };
                    let answers = leaves
                        .iter()
                        .zip(edges)
                        .map(|(leaf, edge)| (leaf.0, edge.1))
                        .collect();
                    return Some(Splitter {
                        block,
                        symbol,
                        suffix,
                        answers,
                    });
                }
            }
        };
        rows.signature().symbols().filter_map(splitter).collect()
    }

    /// A copy of a block with only some of its leaves, less the tests that no longer branch.
    fn extract(&mut self, block: Node, belongs: impl Fn(Node) -> bool, step: Step) -> Option<Node> {
        let mut copies: FxHashMap<Node, Node> = FxHashMap::default();
        for node in self.subtree(block).into_iter().rev() {
            let children = Answer::ALL
                .into_iter()
                .zip(self.nodes[node as usize].children);
            let kept: Vec<_> = children
                .filter_map(|(answer, child)| Some((answer, *copies.get(&child?)?)))
                .collect();
            let copy = match (self.shape(node), &kept[..]) {
                (Shape::Leaf(_), _) if belongs(node) => node,
                (_, []) => continue,
                (_, &[(_, only)]) => only,
                (shape, _) => {
                    let copy = self.add(shape, step);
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
        session: &mut Session,
    ) -> Result<Option<(Refutation, Vec<State>)>, Interruption> {
        let mut facts = Vec::new();
        for (leaf, state) in self.blocks.iter().flat_map(|&block| self.states_in(block)) {
            let tests = self
                .ancestors(leaf)
                .map_while(|(node, answer)| Some((self.temporary_suffix(node)?, answer)));
            facts.extend(tests.map(|(suffix, answer)| (state, suffix, answer == Answer::Member)));
        }
        facts.sort_by_key(|&(_, suffix, _)| session.suffixes[suffix].len());
        for (state, suffix, member) in facts {
            let mut word = session.rows.word(session.rows.access(state));
            word.extend(&session.suffixes[suffix]);
            let refutation = Refutation {
                word: session.suffixes.add(&word),
                member,
            };
            if let Some(path) = self.wrong_path(session, refutation)? {
                return Ok(Some((refutation, path)));
            }
        }
        Ok(None)
    }
}
