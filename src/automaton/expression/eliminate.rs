//! State elimination, always of the state whose removal adds the least text.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::TooLarge;
use super::simplify::{concat, star, union};
use super::term::Term;
use crate::automaton::State;
use crate::limit;

/// Simplification can shrink a label, so it may pass the limits on input for a while.
const SIZE: usize = 2 * limit::CHARACTERS;
const HEIGHT: usize = 3 * limit::BRACKETS;
/// The budget of one elimination, in steps that each take about as long as copying a pointer.
const WORK: usize = 120_000_000;
const WORK_PER_EDGE: usize = 400;

/// A classical automaton with many entries and exits.
#[derive(Default)]
pub struct Graph {
    /// An entry, and a state in which it may start.
    pub starts: Vec<[State; 2]>,
    pub edges: Vec<(State, Term, State)>,
    /// An exit, and a state from which it is taken.
    pub ends: Vec<[State; 2]>,
}

/// All the words that lead from an entry to an exit. There is at least one.
pub struct Route {
    pub entry: State,
    pub exit: State,
    pub words: Term,
}

/// A state, an entry or an exit. The last two are told from states by one high bit each.
type Node = u32;
const ENTRY: Node = 1 << 30;
const EXIT: Node = 1 << 31;

/// The edges into a node, or out of it, apart from a loop.
#[derive(Default)]
struct Side {
    /// The nodes at their other ends, and some that have since been removed.
    ends: Vec<Node>,
    count: u64,
    /// The total size of their labels.
    size: u64,
}

const IN: usize = 0;
const OUT: usize = 1;

#[derive(Default)]
struct Network {
    nodes: FxHashMap<Node, [Side; 2]>,
    labels: FxHashMap<[Node; 2], Term>,
    work: usize,
}

/// The routes from each of the entries in turn.
pub fn eliminate(graph: Graph, entries: &[State]) -> Result<Vec<Route>, TooLarge> {
    let starts = graph
        .starts
        .iter()
        .map(|&[entry, state]| (ENTRY | entry, Term::epsilon(), state));
    let ends = graph
        .ends
        .iter()
        .map(|&[exit, state]| (state, Term::epsilon(), EXIT | exit));
    let (mut network, mut nodes) = (Network::default(), Vec::new());
    for (from, label, to) in starts.chain(ends).chain(graph.edges) {
        network.add(from, label, to)?;
        nodes.extend([from, to]);
    }
    network.remove_states(nodes)?;
    let mut routes = Vec::new();
    for &entry in entries {
        for (exit, words) in network.detach(ENTRY | entry, OUT) {
            routes.push(Route {
                entry,
                exit: exit & !EXIT,
                words,
            });
        }
    }
    Ok(routes)
}

impl Network {
    /// How much longer the labels get in all when a state goes (the weight of Delgado and Morais).
    fn weight(&self, state: Node) -> Option<u64> {
        let [ins, outs] = self.nodes.get(&state).filter(|_| state < ENTRY)?;
        let cycle = self.labels.get(&[state, state]).map_or(0, Term::size) as u64;
        let copies = |count: u64| count.saturating_sub(1);
        Some(
            ins.size * copies(outs.count)
                + outs.size * copies(ins.count)
                + cycle * copies(ins.count * outs.count),
        )
    }

    fn remove_states(&mut self, mut changed: Vec<Node>) -> Result<(), TooLarge> {
        // A state is queued again whenever its weight changes, and its stale entries are skipped.
        let mut queue = BinaryHeap::new();
        loop {
            for node in changed.drain(..) {
                queue.extend(self.weight(node).map(|weight| Reverse((weight, node))));
            }
            let Some(Reverse((weight, state))) = queue.pop() else {
                return Ok(());
            };
            if self.weight(state) == Some(weight) {
                changed = self.remove(state)?;
            }
        }
    }

    /// Replaces each path through a state by an edge. Returns the state's neighbours.
    fn remove(&mut self, state: Node) -> Result<Vec<Node>, TooLarge> {
        let (incoming, outgoing) = (self.detach(state, IN), self.detach(state, OUT));
        let cycle = self
            .labels
            .remove(&[state, state])
            .as_ref()
            .map_or_else(Term::epsilon, star);
        self.nodes.remove(&state);
        for (from, before) in &incoming {
            let before = concat(before, &cycle);
            for (to, after) in &outgoing {
                self.work += WORK_PER_EDGE + 40 * after.factors().len();
                self.add(*from, concat(&before, after), *to)?;
            }
        }
        Ok(incoming
            .iter()
            .chain(&outgoing)
            .map(|edge| edge.0)
            .collect())
    }

    fn side(&mut self, node: Node, side: usize) -> &mut Side {
        &mut self.nodes.entry(node).or_default()[side]
    }

    /// Takes away the edges on one side of a node, and returns their other ends and labels.
    fn detach(&mut self, node: Node, side: usize) -> Vec<(Node, Term)> {
        let ends = std::mem::take(self.side(node, side)).ends;
        let take = |end| {
            let label = self
                .labels
                .remove(&if side == IN { [end, node] } else { [node, end] })?;
            let other = self.side(end, 1 - side);
            other.count -= 1;
            other.size -= label.size() as u64;
            Some((end, label))
        };
        ends.into_iter().filter_map(take).collect()
    }

    /// Adds an edge, uniting its label with that of any edge already there.
    fn add(&mut self, from: Node, mut label: Term, to: Node) -> Result<(), TooLarge> {
        self.work += label.factors().len();
        let old = self.labels.remove(&[from, to]);
        if let Some(old) = &old {
            self.work += 4 * old.alternatives().len() * label.alternatives().len()
                + 20 * (old.size() + label.size());
            label = union(old, &label);
        }
        if label.size() > SIZE || label.height() > HEIGHT || self.work > WORK {
            return Err(TooLarge);
        }
        for (node, side, end) in [(from, OUT, to), (to, IN, from)]
            .into_iter()
            .filter(|_| from != to)
        {
            let side = self.side(node, side);
            side.size += label.size() as u64;
            match &old {
                Some(old) => side.size -= old.size() as u64,
                None => {
                    side.ends.push(end);
                    side.count += 1;
                }
            }
        }
        self.labels.insert([from, to], label);
        Ok(())
    }
}
