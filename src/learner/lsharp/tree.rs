//! The observation tree: every answer, by its word. Two nodes are apart if one suffix, their
//! witness, gets different answers after them.

use std::cell::Cell;

use crate::automaton::State;
use crate::learner::{Node, Row, Rows, Step};
use crate::limit::{self, Limit};
use crate::word::{Kind, Output, Symbol, Word};

/// The root is nobody's child or sibling, so as a link it stands for none.
const ROOT: Node = Node(0);

/// The step of an answer that has not come.
const NEVER: Step = Step(u32::MAX);

/// A step by which every answer so far has come.
pub(super) const NOW: Step = Step(u32::MAX - 1);

/// A tree of words that can be replayed. An acceptor answers only for whole words, so a node on
/// the way to another may have no answer. A Mealy machine's output stands at the end of its edge.
#[derive(Debug)]
pub struct ObservationTree {
    kind: Kind,
    nodes: Vec<NodeData>,
    /// The node of each row. The rows of S are the basis, and the others the frontier.
    rows: Vec<Node>,
    /// The edges followed so far.
    work: Cell<u64>,
}

#[derive(Clone, Copy, Debug)]
struct NodeData {
    parent: Node,
    symbol: Symbol,
    /// The first child, whose siblings follow in symbol order.
    child: Node,
    sibling: Node,
    output: Output,
    born: Step,
    answered: Step,
    /// The last step that brought an answer here or below.
    changed: Step,
}

impl ObservationTree {
    /// The root alone.
    pub(super) fn new(kind: Kind) -> Self {
        let mut tree = Self {
            kind,
            nodes: Vec::new(),
            rows: vec![ROOT],
            work: Cell::new(0),
        };
        tree.push(ROOT, Symbol::Open, ROOT, Step(0));
        tree
    }

    /// The number of nodes.
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    /// The number of nodes after a step.
    pub fn size_at(&self, step: Step) -> usize {
        self.nodes.partition_point(|node| node.born <= step)
    }

    /// The node of a row.
    pub fn node(&self, row: Row) -> Node {
        self.rows[row.index()]
    }

    /// The step in which a node came.
    pub fn born(&self, node: Node) -> Step {
        self.nodes[node.index()].born
    }

    /// A node's answer, if it had one after a step.
    pub fn output(&self, node: Node, step: Step) -> Option<Output> {
        let data = &self.nodes[node.index()];
        (data.answered <= step).then_some(data.output)
    }

    /// What a right hypothesis says of a node that has its answer.
    pub(super) fn verdict(&self, node: Node) -> Output {
        self.nodes[node.index()].output.without_prefix()
    }

    /// The node above, and the symbol on the edge from it.
    pub fn parent(&self, node: Node) -> Option<(Node, Symbol)> {
        let data = &self.nodes[node.index()];
        (node != ROOT).then_some((data.parent, data.symbol))
    }

    /// A node, and those above it.
    pub fn ancestors(&self, node: Node) -> impl Iterator<Item = Node> {
        std::iter::successors(Some(node), |&node| Some(self.parent(node)?.0))
    }

    /// The node whose output a hypothesis gives when it takes a row's transition to a state.
    pub(super) fn source(&self, rows: &Rows, row: Row, state: State) -> Node {
        match self.kind {
            Kind::Mealy => self.node(row),
            Kind::Acceptor | Kind::Moore => self.node(rows.access(state)),
        }
    }

    /// A node's children by the end of the run, in symbol order.
    pub fn children(&self, node: Node) -> impl Iterator<Item = (Symbol, Node)> {
        let mut next = self.nodes[node.index()].child;
        std::iter::from_fn(move || {
            let child = Some(next).filter(|&child| child != ROOT)?;
            self.work.set(self.work.get() + 1);
            next = self.nodes[child.index()].sibling;
            Some((self.nodes[child.index()].symbol, child))
        })
    }

    /// The node that a symbol leads to.
    pub fn child(&self, node: Node, symbol: Symbol) -> Option<Node> {
        let (found, child) = self.children(node).find(|&(own, _)| own >= symbol)?;
        (found == symbol).then_some(child)
    }

    /// The node that a suffix leads to.
    pub fn follow(&self, node: Node, suffix: &[Symbol]) -> Option<Node> {
        (suffix.iter()).try_fold(node, |node, &symbol| self.child(node, symbol))
    }

    /// The symbols from a node down to one below it.
    pub fn between(&self, top: Node, mut node: Node) -> Word {
        let mut word = Word::new();
        while let Some((parent, symbol)) = self.parent(node).filter(|_| node != top) {
            word.push(symbol);
            node = parent;
        }
        word.reverse();
        word
    }

    /// A shortest witness, after a step, that two nodes of one depth are apart.
    pub fn witness(&self, one: Node, other: Node, step: Step) -> Option<Word> {
        let end = self.difference((one, other), Step(0), step, &mut Vec::new())?;
        Some(self.between(one, end))
    }

    /// The end of such a witness below the first node. If the two were not apart before the step
    /// `since`, only what has changed is compared. `pairs` is room to work in.
    pub(super) fn difference(
        &self,
        start: (Node, Node),
        since: Step,
        step: Step,
        pairs: &mut Vec<(Node, Node)>,
    ) -> Option<Node> {
        let differ = |(one, other)| {
            let outputs = self.output(one, step).zip(self.output(other, step));
            outputs.is_some_and(|(one, other)| one != other)
        };
        let is_old = |node: Node| self.nodes[node.index()].changed < since;
        if is_old(start.0) && is_old(start.1) {
            return None;
        }
        if self.kind != Kind::Mealy && differ(start) {
            return Some(start.0);
        }
        pairs.clear();
        pairs.push(start);
        let mut next = 0;
        while let Some(&(one, other)) = pairs.get(next) {
            next += 1;
            let mut pair = (
                self.nodes[one.index()].child,
                self.nodes[other.index()].child,
            );
            while pair.0 != ROOT && pair.1 != ROOT {
                let (one, other) = (&self.nodes[pair.0.index()], &self.nodes[pair.1.index()]);
                self.work.set(self.work.get() + 1);
                if one.symbol == other.symbol {
                    if differ(pair) {
                        return Some(pair.0);
                    }
                    if one.changed >= since || other.changed >= since {
                        pairs.push(pair);
                    }
                    pair = (one.sibling, other.sibling);
                } else if one.symbol < other.symbol {
                    pair.0 = one.sibling;
                } else {
                    pair.1 = other.sibling;
                }
            }
        }
        None
    }

    /// Gives each new row its node.
    pub(super) fn admit(&mut self, rows: &Rows, step: Step) {
        for (parent, symbol) in rows
            .starting_at(self.rows.len())
            .filter_map(|row| rows.parent(row))
        {
            let node = self.grow(self.node(parent), symbol, step);
            self.rows.push(node);
        }
    }

    /// Notes the answers for the prefixes of a word, from ε on. Returns the word's node.
    pub(super) fn insert(
        &mut self,
        word: &[Symbol],
        outputs: impl Iterator<Item = Option<Output>>,
        step: Step,
    ) -> Node {
        let mut node = ROOT;
        for (length, output) in outputs.enumerate() {
            if let Some(&symbol) = word[..length].last() {
                node = self.grow(node, symbol, step);
            }
            let data = &mut self.nodes[node.index()];
            data.changed = step;
            if let Some(output) = output.filter(|_| data.answered == NEVER) {
                (data.output, data.answered) = (output, step);
            }
        }
        node
    }

    /// Refuses a tree that has grown too large, or has taken too long to read.
    pub(super) fn check_limits(&self) -> Result<(), Limit> {
        if self.size() > limit::NODES {
            Err(Limit::Nodes)
        } else if self.work.get() > limit::EDGES {
            Err(Limit::Edges)
        } else {
            Ok(())
        }
    }

    /// A node's child, which is made if it is missing.
    fn grow(&mut self, parent: Node, symbol: Symbol, step: Step) -> Node {
        let (mut before, mut after) = (None, ROOT);
        for (own, child) in self.children(parent) {
            if own == symbol {
                return child;
            } else if own > symbol {
                after = child;
                break;
            }
            before = Some(child);
        }
        let node = self.push(parent, symbol, after, step);
        match before {
            Some(before) => self.nodes[before.index()].sibling = node,
            None => self.nodes[parent.index()].child = node,
        }
        node
    }

    fn push(&mut self, parent: Node, symbol: Symbol, sibling: Node, born: Step) -> Node {
        self.nodes.push(NodeData {
            parent,
            symbol,
            child: ROOT,
            sibling,
            output: Output::EMPTY,
            born,
            answered: NEVER,
            changed: born,
        });
        Node::at(self.nodes.len() - 1)
    }
}
