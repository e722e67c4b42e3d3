//! The discrimination trees, one per depth, and the transitions that are sifted through them.
//!
//! The root of a tree tests ε, which gives a state its own output. A Mealy machine's states have
//! none, so its tree starts as one leaf, and each transition's output is asked for apart.

mod blocks;
mod children;
mod presume;
mod sorter;

use std::collections::VecDeque;

use self::children::Children;
use super::draft::Draft;
use super::search::Breakpoint;
use super::{Context, Event, Node, Row, Step, Suffix};
use crate::automaton::State;
use crate::limit::Limit;
use crate::teacher::Interruption;
use crate::word::{Depth, Kind, Output};

/// The label of the edge from a top to its root.
const ROOT: Output = Output::MEMBER;

/// What a node is. That never changes; only the edges do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeKind {
    /// The place above the tree of a depth. Its only child is under [`ROOT`].
    Top,
    /// A test: the answer for word·suffix chooses the child.
    Inner {
        /// The discriminator.
        suffix: Suffix,
        /// Whether it waits to be replaced.
        temporary: bool,
    },
    /// A state.
    Leaf(State),
}

#[derive(Debug)]
struct NodeData {
    kind: NodeKind,
    born: Step,
    parent: (Node, Output),
    children: Children,
    /// The transitions that have come this far. Some may have moved on, as `places` tells.
    arrivals: Vec<Row>,
}

/// Trees that can be replayed.
#[derive(Debug)]
pub struct Forest {
    nodes: Vec<NodeData>,
    /// Each edge ever made: when, from which node, under which answer, to which node.
    edges: Vec<(Step, Node, Output, Node)>,
    /// Each state's leaf.
    leaves: Vec<Node>,
    /// The output of each access word or, in a Mealy machine, of each row that has been sifted.
    outputs: Vec<Output>,
    /// The node that each row has reached.
    places: Vec<Node>,
    /// The rows that may be able to go further.
    pending: VecDeque<Row>,
    /// The roots of the blocks of temporary discriminators.
    blocks: Vec<Node>,
    /// Whether a transition may be taken for dead without asking.
    presumes: bool,
    /// The last hypothesis. Every row that has no leaf is among those that it knows to be touched.
    draft: Draft,
}

impl Forest {
    /// Trees without nodes.
    pub fn new(presumes: bool) -> Self {
        let mut forest = Self {
            nodes: Vec::new(),
            edges: Vec::new(),
            leaves: Vec::new(),
            outputs: Vec::new(),
            places: Vec::new(),
            pending: VecDeque::new(),
            blocks: Vec::new(),
            presumes,
            draft: Draft::default(),
        };
        for _ in 0..=crate::limit::BINDERS {
            forest.add(NodeKind::Top, Step(0));
        }
        forest
    }

    /// The place above the tree of a depth.
    pub fn top(depth: Depth) -> Node {
        Node(depth.into())
    }

    /// What a node is.
    pub fn kind(&self, node: Node) -> NodeKind {
        self.nodes[node.index()].kind
    }

    /// The step in which a node came.
    pub fn born(&self, node: Node) -> Step {
        self.nodes[node.index()].born
    }

    /// Each node's children, by answer, as they were after a step.
    pub fn children_at(&self, step: Step) -> Vec<Children> {
        let mut children = vec![Children::default(); self.nodes.len()];
        for &(_, parent, answer, child) in self.edges.iter().take_while(|edge| edge.0 <= step) {
            children[parent.index()].set(answer, child);
        }
        children
    }

    /// The number of nodes in the trees as they stand.
    pub fn size(&self) -> usize {
        let tops = (0..=crate::limit::BINDERS).map(Self::top);
        tops.map(|top| self.subtree(top).len() - 1).sum()
    }

    /// A node and all below it, parents first.
    fn subtree(&self, root: Node) -> Vec<Node> {
        let mut nodes = vec![root];
        let mut next = 0;
        while let Some(&node) = nodes.get(next) {
            nodes.extend(
                self.nodes[node.index()]
                    .children
                    .iter()
                    .map(|(_, child)| child),
            );
            next += 1;
        }
        nodes
    }

    /// The edges from a node up to its top: each parent, with the answer that leads down from it.
    fn ancestors(&self, node: Node) -> impl Iterator<Item = (Node, Output)> {
        let up = |node: Node| {
            (self.kind(node) != NodeKind::Top).then(|| self.nodes[node.index()].parent)
        };
        std::iter::successors(up(node), move |&(parent, _)| up(parent))
    }

    fn add(&mut self, kind: NodeKind, born: Step) -> Node {
        let (parent, children) = ((Self::top(0), ROOT), Children::default());
        self.nodes.push(NodeData {
            kind,
            born,
            parent,
            children,
            arrivals: Vec::new(),
        });
        Node::at(self.nodes.len() - 1)
    }

    fn attach(&mut self, (parent, answer): (Node, Output), child: Node, step: Step) {
        self.nodes[parent.index()].children.set(answer, child);
        self.nodes[child.index()].parent = (parent, answer);
        self.edges.push((step, parent, answer, child));
    }

    /// Puts `new` in the place of the subtree `old`, whose transitions must be sifted again.
    fn replace(&mut self, context: &mut Context, old: Node, new: Node) {
        for node in self.subtree(old) {
            for row in std::mem::take(&mut self.nodes[node.index()].arrivals) {
                if self.places[row.index()] == node && context.rows.since(row).is_none() {
                    self.places[row.index()] = new;
                    self.nodes[new.index()].arrivals.push(row);
                    self.pending.push_back(row);
                    self.moved(context, row);
                }
            }
        }
        self.attach(self.nodes[old.index()].parent, new, context.step);
    }

    /// Makes a row a state, with a leaf at this place.
    fn add_leaf(
        &mut self,
        context: &mut Context,
        row: Row,
        place: (Node, Output),
    ) -> Result<Node, Limit> {
        context.rows.promote(row, context.step)?;
        let leaf = self.add(
            NodeKind::Leaf(context.rows.add_state(row, context.step)),
            context.step,
        );
        self.attach(place, leaf, context.step);
        self.places[row.index()] = leaf;
        self.moved(context, row);
        if context.rows.kind() != Kind::Mealy {
            // The root tests ε, so the edge below it has the state's own output.
            let tests = self
                .ancestors(leaf)
                .take_while(|&(node, _)| self.kind(node) != NodeKind::Top);
            let own = tests.last().map_or(Output::EMPTY, |(_, output)| output);
            self.outputs[row.index()] = own.without_prefix();
        }
        self.leaves.push(leaf);
        self.admit(context);
        Ok(leaf)
    }

    /// Puts each new row at the root of the tree of its depth or, in a Mealy machine, above it.
    fn admit(&mut self, context: &Context) {
        for row in context.rows.starting_at(self.places.len()) {
            let top = Self::top(context.rows.depth(row));
            let place = match self.nodes[top.index()].children.get(ROOT) {
                _ if context.rows.kind() == Kind::Mealy => top,
                Some(root) => root,
                None => {
                    let (suffix, temporary) = (Suffix::EMPTY, false);
                    let root = self.add(NodeKind::Inner { suffix, temporary }, context.step);
                    self.attach((top, ROOT), root, context.step);
                    root
                }
            };
            self.places.push(place);
            self.outputs.push(Output::EMPTY);
            self.draft.touch(row);
            self.pending.push_back(row);
        }
    }

    /// A node's child for a row's answer. If there is none, the row becomes a state there.
    fn descend(
        &mut self,
        context: &mut Context,
        row: Row,
        node: Node,
        answer: Output,
    ) -> Result<Node, Limit> {
        match self.nodes[node.index()].children.get(answer) {
            Some(child) => Ok(child),
            None => self.add_leaf(context, row, (node, answer)),
        }
    }

    /// Moves a row down to a leaf or, unless `hard`, to a block or a presumption. An answer that
    /// has no child yet makes the row a new state. Returns whether the row moved.
    fn sift(&mut self, context: &mut Context, row: Row, hard: bool) -> Result<bool, Interruption> {
        let start = self.places[row.index()];
        let mut node = start;
        let is_at_top = self.kind(start) == NodeKind::Top;
        if is_at_top {
            node = self.descend(context, row, start, ROOT)?;
        }
        while let NodeKind::Inner { suffix, temporary } = self.kind(node)
            && (hard || !(temporary || self.may_wait(context, row, node)?))
        {
            let (answer, _) = context.answer(row, suffix)?;
            node = self.descend(context, row, node, answer)?;
        }
        if is_at_top && context.rows.parent(row).is_some() {
            // This comes last because any query on the way down has told it already.
            self.outputs[row.index()] = context.answer(row, Suffix::EMPTY)?.0;
        }
        self.places[row.index()] = node;
        if node != start {
            self.nodes[node.index()].arrivals.push(row);
            self.moved(context, row);
        }
        Ok(node != start)
    }

    /// Sifts these rows to their leaves, then every other transition as far as it goes softly.
    /// It is a step if any moves. Returns whether one did.
    pub(super) fn sift_step(
        &mut self,
        context: &mut Context,
        urgent: Vec<Row>,
    ) -> Result<bool, Interruption> {
        let mut moved = 0;
        for row in urgent {
            moved += u32::from(self.sift(context, row, true)?);
        }
        while let Some(row) = self.pending.pop_front() {
            moved += u32::from(self.sift(context, row, false)?);
        }
        if moved > 0 {
            context.report(Event::Sift(moved));
        }
        Ok(moved > 0)
    }

    /// Makes the wrong transition a state, told apart from its old target by the suffix.
    pub(super) fn split(
        &mut self,
        context: &mut Context,
        at: &Breakpoint,
        temporary: bool,
    ) -> Result<(), Interruption> {
        let (old, _) = context.answer(context.rows.access(at.state), at.suffix)?;
        let (new, _) = context.answer(at.row, at.suffix)?;
        if old == new {
            return Err(Interruption::Contradiction);
        }
        let leaf = self.leaves[at.state as usize];
        let node = self.add(
            NodeKind::Inner {
                suffix: at.suffix,
                temporary,
            },
            context.step,
        );
        self.replace(context, leaf, node);
        self.attach((node, old), leaf, context.step);
        self.add_leaf(context, at.row, (node, new))?;
        self.note_block(node);
        context.report(Event::Split(node, at.state, context.rows.states().end - 1));
        Ok(())
    }

    fn moved(&mut self, context: &mut Context, row: Row) {
        self.draft.touch(row);
        context.report_move(row, self.state(row));
    }

    fn state(&self, row: Row) -> Option<State> {
        match self.kind(self.places[row.index()]) {
            NodeKind::Leaf(state) => Some(state),
            _ => None,
        }
    }
}
