//! The live states of one depth, as a classical automaton with many entries and exits.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::TooLarge;
use super::eliminate::eliminate;
use super::term::Term;
use crate::automaton::State;

/// For an entry and an exit, the words that lead from one to the other, if there are any.
pub type Routes = BTreeMap<(State, State), Term>;

/// The most transitions that turning a layer round may follow.
const REVERSAL_STEPS: usize = 4_000_000;

#[derive(Default)]
pub struct Layer {
    /// The distinct labels: symbols, and binders that stand for the layer below.
    labels: Vec<Term>,
    indices: FxHashMap<Term, usize>,
    /// For each state, the label and the source of each transition into it.
    incoming: BTreeMap<State, Vec<(usize, State)>>,
    pub entries: BTreeSet<State>,
    /// For each exit, the states from which it is taken.
    pub exits: BTreeMap<State, Vec<State>>,
}

/// A layer with its states numbered in any way.
#[derive(Default)]
pub struct Graph {
    /// An entry, and a state in which it may start.
    pub starts: Vec<(State, State)>,
    /// The labels that lead from one state to another.
    pub edges: BTreeMap<(State, State), Vec<Term>>,
    /// A state, and an exit that can be taken from it.
    pub ends: Vec<(State, State)>,
}

impl Layer {
    pub fn connect(&mut self, from: State, label: Term, to: State) {
        let index = *self.indices.entry(label.clone()).or_insert_with(|| {
            self.labels.push(label);
            self.labels.len() - 1
        });
        self.incoming.entry(to).or_default().push((index, from));
    }

    /// The shorter of the routes found reading forwards and reading backwards.
    pub fn routes(&self) -> Result<Routes, TooLarge> {
        let graphs = [Some(self.forwards()), self.backwards()];
        let found = graphs
            .into_iter()
            .flatten()
            .filter_map(|graph| eliminate(graph).ok());
        found
            .min_by_key(|routes| routes.values().map(Term::size).sum::<usize>())
            .ok_or(TooLarge)
    }

    fn forwards(&self) -> Graph {
        let mut graph = Graph::default();
        graph
            .starts
            .extend(self.entries.iter().map(|&entry| (entry, entry)));
        for (&to, incoming) in &self.incoming {
            for &(label, from) in incoming {
                graph
                    .edges
                    .entry((from, to))
                    .or_default()
                    .push(self.labels[label].clone());
            }
        }
        for (&exit, states) in &self.exits {
            graph.ends.extend(states.iter().map(|&state| (state, exit)));
        }
        graph
    }

    /// The subset construction, run from the exits. A language such as `(a+b)* a (a+b){9}` needs
    /// exponentially fewer states this way. Gives up once it has clearly more than the layer.
    fn backwards(&self) -> Option<Graph> {
        let mut graph = Graph::default();
        let mut numbers: BTreeMap<Vec<State>, State> = BTreeMap::new();
        let mut number = |mut set: Vec<State>, sets: &mut Vec<Vec<State>>| {
            set.sort_unstable();
            set.dedup();
            *numbers.entry(set.clone()).or_insert_with(|| {
                sets.push(set);
                sets.len() as State - 1
            })
        };
        let mut sets = Vec::new();
        for (&exit, states) in &self.exits {
            graph.ends.push((number(states.clone(), &mut sets), exit));
        }
        let (mut to, mut steps) = (0, 0);
        while let Some(set) = sets.get(to as usize) {
            let mut sources: BTreeMap<usize, Vec<State>> = BTreeMap::new();
            for &state in set {
                graph
                    .starts
                    .extend(self.entries.contains(&state).then_some((state, to)));
                for &(label, from) in self.incoming.get(&state).into_iter().flatten() {
                    sources.entry(label).or_default().push(from);
                    steps += 1;
                }
            }
            for (label, set) in sources {
                let from = number(set, &mut sets);
                graph
                    .edges
                    .entry((from, to))
                    .or_default()
                    .push(self.labels[label].clone());
            }
            if steps > REVERSAL_STEPS || sets.len() > 2 * self.incoming.len() + 8 {
                return None;
            }
            to += 1;
        }
        Some(graph)
    }
}
