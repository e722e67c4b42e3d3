//! State elimination, always of the state whose removal adds the least text
//! (the weight of Delgado and Morais).

use std::collections::{BTreeMap, BTreeSet};

use super::TooLarge;
use super::layer::{Graph, Routes};
use super::simplify::{concat, star, union};
use super::term::{Shape, Term};
use crate::automaton::State;
use crate::limit;

/// Simplification can shrink a label, so it may pass the limits on input for a while.
const SIZE: usize = 2 * limit::CHARACTERS;
const HEIGHT: usize = 3 * limit::BRACKETS;
/// The budget of one elimination, in steps that each take about as long as copying a pointer.
const WORK: usize = 120_000_000;
const WORK_PER_EDGE: usize = 400;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Node {
    Entry(State),
    Inner(State),
    Exit(State),
}

#[derive(Default)]
struct Edges {
    incoming: BTreeMap<Node, Term>,
    outgoing: BTreeMap<Node, Term>,
    /// The total size of the labels in `incoming` and in `outgoing`.
    sizes: [u64; 2],
    cycle: Option<Term>,
}

impl Edges {
    /// How much longer the labels get in all when this state goes.
    fn weight(&self) -> u64 {
        let (ins, outs) = (self.incoming.len() as u64, self.outgoing.len() as u64);
        let cycle = self.cycle.as_ref().map_or(0, Term::size) as u64;
        let copies = |count: u64| count.saturating_sub(1);
        self.sizes[0] * copies(outs) + self.sizes[1] * copies(ins) + cycle * copies(ins * outs)
    }
}

#[derive(Default)]
struct Network {
    nodes: BTreeMap<Node, Edges>,
    work: usize,
}

pub fn eliminate(graph: Graph) -> Result<Routes, TooLarge> {
    let mut network = Network::default();
    for (entry, state) in graph.starts {
        network.add(Node::Entry(entry), Term::epsilon(), Node::Inner(state))?;
    }
    for (state, exit) in graph.ends {
        network.add(Node::Inner(state), Term::epsilon(), Node::Exit(exit))?;
    }
    for ((from, to), labels) in graph.edges {
        let (symbols, binders): (Vec<_>, Vec<_>) = labels
            .into_iter()
            .partition(|label| matches!(label.shape(), Shape::Symbol(_)));
        let symbols = (!symbols.is_empty()).then(|| Term::choice(symbols));
        for label in symbols.into_iter().chain(binders) {
            network.add(Node::Inner(from), label, Node::Inner(to))?;
        }
    }
    network.remove_inner_nodes()?;
    let mut routes = Routes::new();
    for (from, edges) in network.nodes {
        for (to, label) in edges.outgoing {
            if let (Node::Entry(entry), Node::Exit(exit)) = (from, to) {
                routes.insert((entry, exit), label);
            }
        }
    }
    Ok(routes)
}

impl Network {
    fn remove_inner_nodes(&mut self) -> Result<(), TooLarge> {
        // A node is queued again whenever its weight changes, and its stale entries are skipped.
        let mut queue = BTreeSet::new();
        let mut changed: Vec<Node> = self.nodes.keys().copied().collect();
        loop {
            let inner = changed
                .drain(..)
                .filter(|node| matches!(node, Node::Inner(_)));
            queue.extend(inner.map(|node| (self.nodes[&node].weight(), node)));
            let Some((weight, node)) = queue.pop_first() else {
                return Ok(());
            };
            if self
                .nodes
                .get(&node)
                .is_some_and(|edges| edges.weight() == weight)
            {
                changed = self.remove(node)?;
            }
        }
    }

    /// Replaces each path through a node by an edge. Returns the node's neighbours.
    fn remove(&mut self, node: Node) -> Result<Vec<Node>, TooLarge> {
        let Edges {
            incoming,
            outgoing,
            cycle,
            ..
        } = self.nodes.remove(&node).unwrap_or_default();
        let cycle = cycle.as_ref().map_or_else(Term::epsilon, star);
        for (&to, label) in &outgoing {
            let edges = self.edges(to);
            edges.incoming.remove(&node);
            edges.sizes[0] -= label.size() as u64;
        }
        for (&from, before) in &incoming {
            let edges = self.edges(from);
            edges.outgoing.remove(&node);
            edges.sizes[1] -= before.size() as u64;
            let before = concat(before, &cycle);
            for (&to, after) in &outgoing {
                self.work += WORK_PER_EDGE + 40 * after.factors().len();
                self.add(from, concat(&before, after), to)?;
            }
        }
        Ok(incoming.into_keys().chain(outgoing.into_keys()).collect())
    }

    fn edges(&mut self, node: Node) -> &mut Edges {
        self.nodes.entry(node).or_default()
    }

    /// Adds an edge, uniting its label with that of any edge already there.
    fn add(&mut self, from: Node, label: Term, to: Node) -> Result<(), TooLarge> {
        let edges = self.edges(from);
        let old = if from == to {
            edges.cycle.take()
        } else {
            edges.outgoing.remove(&to)
        };
        let old_size = old.as_ref().map_or(0, Term::size) as u64;
        self.work += label.factors().len();
        let label = match old {
            Some(old) => {
                self.work += 4 * old.alternatives().len() * label.alternatives().len()
                    + 20 * (old.size() + label.size());
                union(&old, &label)
            }
            None => label,
        };
        if label.size() > SIZE || label.height() > HEIGHT || self.work > WORK {
            return Err(TooLarge);
        }
        if from == to {
            self.edges(from).cycle = Some(label);
            return Ok(());
        }
        let resized = |total: u64| total - old_size + label.size() as u64;
        let source = self.edges(from);
        source.sizes[1] = resized(source.sizes[1]);
        source.outgoing.insert(to, label.clone());
        let target = self.edges(to);
        target.sizes[0] = resized(target.sizes[0]);
        target.incoming.insert(from, label);
        Ok(())
    }
}
