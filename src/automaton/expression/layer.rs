//! The live states of one depth, as a classical automaton with many entries and exits.
//!
//! Everything here is kept in sorted lists. The order of a hash table would differ between
//! platforms, and tree maps would swell the WebAssembly.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::TooLarge;
use super::eliminate::{Graph, Route, eliminate};
use super::term::{Shape, Term};
use crate::automaton::State;

/// The most transitions that turning a layer round may follow.
const REVERSAL_STEPS: usize = 4_000_000;

#[derive(Default)]
pub struct Layer {
    /// The distinct labels: symbols, and binders that stand for the layer below.
    labels: Vec<Term>,
    indices: FxHashMap<Term, u32>,
    /// Target, label and source.
    transitions: Vec<[u32; 3]>,
    pub entries: Vec<State>,
    /// An exit, and a state from which it is taken.
    pub exits: Vec<[State; 2]>,
}

fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    let mut items = BinaryHeap::from(items).into_sorted_vec();
    items.dedup();
    items
}

/// The items with this key, in a list sorted by it.
pub fn with_key<T>(items: &[T], wanted: u32, key: impl Fn(&T) -> u32) -> &[T] {
    let items = &items[items.partition_point(|item| key(item) < wanted)..];
    &items[..items.partition_point(|item| key(item) == wanted)]
}

/// Each first member of the pairs, with all its second members.
fn grouped(pairs: Vec<[u32; 2]>) -> Vec<(u32, Vec<u32>)> {
    let group = |pairs: &[[u32; 2]]| (pairs[0][0], pairs.iter().map(|pair| pair[1]).collect());
    sorted(pairs)
        .chunk_by(|a, b| a[0] == b[0])
        .map(group)
        .collect()
}

impl Layer {
    pub fn connect(&mut self, from: State, label: Term, to: State) {
        let index = *self.indices.entry(label.clone()).or_insert_with(|| {
            self.labels.push(label);
            self.labels.len() as u32 - 1
        });
        self.transitions.push([to, index, from]);
    }

    /// The shorter of the routes found reading forwards and reading backwards, by entry.
    pub fn routes(mut self) -> Result<Vec<Route>, TooLarge> {
        self.transitions = sorted(self.transitions);
        self.entries = sorted(self.entries);
        let graphs = [Some(self.forwards()), self.backwards()];
        let found = graphs
            .into_iter()
            .flatten()
            .filter_map(|graph| eliminate(graph, &self.entries).ok());
        let size =
            |routes: &Vec<Route>| routes.iter().map(|route| route.words.size()).sum::<usize>();
        found.min_by_key(size).ok_or(TooLarge)
    }

    /// Adds the edges into a state, given as source and label. Parallel symbols share one edge.
    fn add_edges(&self, graph: &mut Graph, incoming: Vec<[u32; 2]>, to: State) {
        for (from, labels) in grouped(incoming) {
            let labels = labels
                .iter()
                .map(|&label| self.labels[label as usize].clone());
            let (symbols, binders): (Vec<_>, Vec<_>) =
                labels.partition(|label| matches!(label.shape(), Shape::Symbol(_)));
            let symbols = (!symbols.is_empty()).then(|| Term::choice(symbols));
            graph.edges.extend(
                symbols
                    .into_iter()
                    .chain(binders)
                    .map(|label| (from, label, to)),
            );
        }
    }

    fn forwards(&self) -> Graph {
        let mut graph = Graph {
            starts: self.entries.iter().map(|&entry| [entry, entry]).collect(),
            edges: Vec::new(),
            ends: self.exits.clone(),
        };
        for incoming in self.transitions.chunk_by(|a, b| a[0] == b[0]) {
            let pairs = incoming.iter().map(|&[_, label, from]| [from, label]);
            self.add_edges(&mut graph, pairs.collect(), incoming[0][0]);
        }
        graph
    }

    /// The subset construction, run from the exits. A language such as `(a+b)* a (a+b){9}` needs
    /// exponentially fewer states this way. Gives up once it has clearly more than the layer.
    fn backwards(&self) -> Option<Graph> {
        let most =
            2 * self.transitions.chunk_by(|a, b| a[0] == b[0]).count() + self.exits.len() + 8;
        let mut numbers: FxHashMap<Vec<State>, State> = FxHashMap::default();
        let mut number = |set: Vec<State>, sets: &mut Vec<Vec<State>>| {
            *numbers.entry(set.clone()).or_insert_with(|| {
                sets.push(set);
                sets.len() as State - 1
            })
        };
        let (mut graph, mut sets) = (Graph::default(), Vec::new());
        for (exit, states) in grouped(self.exits.clone()) {
            graph.ends.push([exit, number(states, &mut sets)]);
        }
        let (mut to, mut steps) = (0, 0);
        while let Some(set) = sets.get(to as usize) {
            let entries = set
                .iter()
                .filter(|state| self.entries.binary_search(state).is_ok());
            graph.starts.extend(entries.map(|&entry| [entry, to]));
            let incoming = set
                .iter()
                .flat_map(|&state| with_key(&self.transitions, state, |t| t[0]));
            let sources: Vec<_> = incoming.map(|&[_, label, from]| [label, from]).collect();
            steps += sources.len();
            let pairs = grouped(sources)
                .into_iter()
                .map(|(label, set)| [number(set, &mut sets), label]);
            self.add_edges(&mut graph, pairs.collect(), to);
            if steps > REVERSAL_STEPS || sets.len() > most {
                return None;
            }
            to += 1;
        }
        Some(graph)
    }
}
