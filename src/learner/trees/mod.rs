//! The discrimination trees, one per depth, and the transitions that are sifted through them.

mod blocks;
mod presume;

use std::collections::VecDeque;

use super::refine::{Sorter, walk};
use super::search::Breakpoint;
use super::{Event, Row, Session, Step, Suffix};
use crate::automaton::{Automaton, State};
use crate::limit::Limit;
use crate::teacher::{Answer, Interruption};

/// A node of a tree, by order of arrival.
pub type Node = u32;

/// What a node is. That never changes; only the edges do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// The place above the tree of a depth. Its only child is under [`Answer::Member`].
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
struct Entry {
    shape: Shape,
    born: Step,
    parent: (Node, Answer),
    children: [Option<Node>; 3],
    /// The transitions that have come this far. Some may have moved on, as `places` tells.
    arrivals: Vec<Row>,
}

/// Trees that can be replayed. Node d is the top of the tree of depth d.
#[derive(Debug)]
pub struct Forest {
    nodes: Vec<Entry>,
    /// Each edge ever made: when, from which node, under which answer, to which node.
    edges: Vec<(Step, Node, Answer, Node)>,
    /// Each state's leaf, and whether it accepts.
    leaves: Vec<(Node, bool)>,
    /// The node that each row has reached.
    places: Vec<Node>,
    /// The rows that may be able to go further.
    pending: VecDeque<Row>,
    /// The roots of the blocks of temporary discriminators.
    blocks: Vec<Node>,
    /// Whether a transition may be taken for dead without asking.
    presumes: bool,
}

impl Forest {
    /// Trees without nodes.
    pub fn new(presumes: bool) -> Self {
        let mut forest = Self {
            nodes: Vec::new(),
            edges: Vec::new(),
            leaves: Vec::new(),
            places: Vec::new(),
            pending: VecDeque::new(),
            blocks: Vec::new(),
            presumes,
        };
        for _ in 0..=crate::limit::BINDERS {
            forest.add(Shape::Top, 0);
        }
        forest
    }

    /// What a node is.
    pub fn shape(&self, node: Node) -> Shape {
        self.nodes[node as usize].shape
    }

    /// The step in which a node came.
    pub fn born(&self, node: Node) -> Step {
        self.nodes[node as usize].born
    }

    /// Each node's children, by answer, as they were after a step.
    pub fn children_at(&self, step: Step) -> Vec<[Option<Node>; 3]> {
        let mut children = vec![[None; 3]; self.nodes.len()];
        for &(_, parent, answer, child) in self.edges.iter().take_while(|edge| edge.0 <= step) {
            children[parent as usize][answer as usize] = Some(child);
        }
        children
    }

    /// The number of nodes in the trees as they stand.
    pub fn size(&self) -> usize {
        let tops = 0..=Node::from(crate::limit::BINDERS);
        tops.map(|top| self.subtree(top).len() - 1).sum()
    }

    /// A node and all below it, parents first.
    fn subtree(&self, root: Node) -> Vec<Node> {
        let mut nodes = vec![root];
        let mut next = 0;
        while let Some(&node) = nodes.get(next) {
            nodes.extend(self.nodes[node as usize].children.iter().flatten());
            next += 1;
        }
        nodes
    }

    /// The edges from a node up to its top: each parent, with the answer that leads down from it.
    fn ancestors(&self, node: Node) -> impl Iterator<Item = (Node, Answer)> {
        let up =
            |node: Node| (self.shape(node) != Shape::Top).then(|| self.nodes[node as usize].parent);
        std::iter::successors(up(node), move |&(parent, _)| up(parent))
    }

    fn add(&mut self, shape: Shape, born: Step) -> Node {
        let (parent, children) = ((0, Answer::Member), [None; 3]);
        self.nodes.push(Entry {
            shape,
            born,
            parent,
            children,
            arrivals: Vec::new(),
        });
        self.nodes.len() as Node - 1
    }

    fn attach(&mut self, (parent, answer): (Node, Answer), child: Node, step: Step) {
        self.nodes[parent as usize].children[answer as usize] = Some(child);
        self.nodes[child as usize].parent = (parent, answer);
        self.edges.push((step, parent, answer, child));
    }

    /// Puts `new` in the place of the subtree `old`, whose transitions must be sifted again.
    fn replace(&mut self, session: &Session, old: Node, new: Node) {
        for node in self.subtree(old) {
            for row in std::mem::take(&mut self.nodes[node as usize].arrivals) {
                if self.places[row as usize] == node && session.rows.since(row).is_none() {
                    self.places[row as usize] = new;
                    self.nodes[new as usize].arrivals.push(row);
                    self.pending.push_back(row);
                }
            }
        }
        self.attach(self.nodes[old as usize].parent, new, session.step);
    }

    /// Makes a row a state, with a leaf at this place.
    fn add_leaf(
        &mut self,
        session: &mut Session,
        row: Row,
        place: (Node, Answer),
    ) -> Result<Node, Limit> {
        session.rows.promote(row, session.step)?;
        let leaf = self.add(
            Shape::Leaf(session.rows.add_state(row, session.step)),
            session.step,
        );
        self.attach(place, leaf, session.step);
        self.places[row as usize] = leaf;
        // Each tree's root tests ε, so the edge below it tells whether the state accepts.
        let tests = self
            .ancestors(leaf)
            .take_while(|&(node, _)| self.shape(node) != Shape::Top);
        let accepts = tests
            .last()
            .is_some_and(|(_, answer)| answer == Answer::Member);
        self.leaves.push((leaf, accepts));
        self.admit(session);
        Ok(leaf)
    }

    /// Puts each new row at the root of the tree of its depth.
    fn admit(&mut self, session: &Session) {
        for row in self.places.len() as Row..session.rows.all().end {
            let top = Node::from(session.rows.depth(row));
            let root = self.nodes[top as usize].children[0].unwrap_or_else(|| {
                let root = self.add(
                    Shape::Inner {
                        suffix: Suffix::EMPTY,
                        temporary: false,
                    },
                    session.step,
                );
                self.attach((top, Answer::Member), root, session.step);
                root
            });
            self.places.push(root);
            self.pending.push_back(row);
        }
    }

    /// Moves a row down to a leaf or, unless `hard`, to a block or a presumption. An answer that
    /// has no child yet makes the row a new state. Returns whether the row moved.
    fn sift(&mut self, session: &mut Session, row: Row, hard: bool) -> Result<bool, Interruption> {
        let start = self.places[row as usize];
        let mut node = start;
        while let Shape::Inner { suffix, temporary } = self.shape(node)
            && (hard || !(temporary || self.may_wait(session, row, node)?))
        {
            let (answer, _) = session.answer(row, suffix)?;
            node = match self.nodes[node as usize].children[answer as usize] {
                Some(child) => child,
                None => self.add_leaf(session, row, (node, answer))?,
            };
        }
        self.places[row as usize] = node;
        if node != start {
            self.nodes[node as usize].arrivals.push(row);
        }
        Ok(node != start)
    }

    /// Sifts these rows to their leaves, then every other transition as far as it goes softly.
    /// It is a step if any moves. Returns whether one did.
    pub(super) fn sift_step(
        &mut self,
        session: &mut Session,
        urgent: Vec<Row>,
    ) -> Result<bool, Interruption> {
        let mut moved = 0;
        for row in urgent {
            moved += u32::from(self.sift(session, row, true)?);
        }
        while let Some(row) = self.pending.pop_front() {
            moved += u32::from(self.sift(session, row, false)?);
        }
        if moved > 0 {
            session.report(Event::Sift(moved));
        }
        Ok(moved > 0)
    }

    /// Makes the wrong transition a state, told apart from its old target by the suffix.
    pub(super) fn split(
        &mut self,
        session: &mut Session,
        at: &Breakpoint,
        temporary: bool,
    ) -> Result<(), Interruption> {
        let (old, _) = session.answer(session.rows.access(at.state), at.suffix)?;
        let (new, _) = session.answer(at.row, at.suffix)?;
        if old == new {
            return Err(Interruption::Contradiction);
        }
        let (leaf, _) = self.leaves[at.state as usize];
        let node = self.add(
            Shape::Inner {
                suffix: at.suffix,
                temporary,
            },
            session.step,
        );
        self.replace(session, leaf, node);
        self.attach((node, old), leaf, session.step);
        self.add_leaf(session, at.row, (node, new))?;
        self.note_block(node);
        session.report(Event::Split(node, at.state, session.rows.states().end - 1));
        Ok(())
    }

    fn state(&self, row: Row) -> Option<State> {
        match self.shape(self.places[row as usize]) {
            Shape::Leaf(state) => Some(state),
            _ => None,
        }
    }
}

impl Sorter for Forest {
    fn start(&mut self, session: &mut Session) -> Result<(), Interruption> {
        self.admit(session);
        self.sift(session, 0, true)?;
        session.report(Event::Start);
        self.sift_step(session, Vec::new()).map(drop)
    }

    fn deepened(&mut self, session: &mut Session) -> Result<(), Interruption> {
        self.admit(session);
        session.report(Event::Deepen);
        self.sift_step(session, Vec::new()).map(drop)
    }

    fn path(&mut self, session: &mut Session, word: Suffix) -> Result<Vec<State>, Interruption> {
        let mut moved = 0;
        let path = walk(session, word, |session, row| {
            moved += u32::from(self.sift(session, row, true)?);
            Ok(self.state(row))
        })?;
        if moved > 0 {
            session.report(Event::Sift(moved));
        }
        Ok(path)
    }

    fn accepts(&self, _: &Session, state: State) -> bool {
        self.leaves[state as usize].1
    }

    fn hypothesis(&mut self, session: &mut Session) -> Result<Automaton, Interruption> {
        // Later answers may have settled a presumption.
        self.pending.extend(self.presumed(&session.rows));
        // A hard sift can find states, and those can let a block be finalised.
        loop {
            self.finalise(session)?;
            let may_presume = Self::can_afford_to_presume(session);
            let is_urgent = |&row: &Row| {
                self.state(row).is_none() && !(may_presume && self.presumed_state(row).is_some())
            };
            if !self.sift_step(session, session.rows.all().filter(is_urgent).collect())? {
                break;
            }
        }
        let presumed = self.presumed(&session.rows).len() as u32;
        if presumed > 0 {
            session.report(Event::Presume(presumed));
        }
        let target = |row| self.state(row).or(self.presumed_state(row));
        Ok(session
            .rows
            .hypothesis(|state| self.accepts(session, state), target)?)
    }
}
