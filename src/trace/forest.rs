//! The discrimination trees as they were at a step.

use super::{ForestView, NodeView, Trace};
use crate::automaton::Automaton;
use crate::learner::{Event, Forest, Node, NodeKind, Step, Structure};
use crate::syntax;
use crate::word::{Depth, Output};

/// How many levels above the subject of a step are shown when the trees are too large to draw.
const CONTEXT: usize = 3;

/// A node with its place in the trees of one step. The parent is an index among the places.
#[derive(Clone, Copy)]
struct PlacedNode {
    node: Node,
    depth: Depth,
    edge: Option<(usize, Output)>,
}

impl Trace {
    pub(super) fn trees(&self) -> Option<&Forest> {
        match &self.observations.structure {
            Structure::Forest(forest) => Some(forest),
            _ => None,
        }
    }

    /// The trees at a step; empty for a learner with a table. Past `most` nodes, only their tops
    /// and the subject of the step are shown. Each leaf tells where it leads in `shown`.
    pub fn forest(&self, step: u32, most: usize, shown: Option<&Automaton>) -> ForestView {
        let step = self.clamp(step);
        if let Some(tree) = self.observation_tree() {
            return self.observed(tree, step, most, shown);
        }
        let Some(forest) = self.trees() else {
            return ForestView::default();
        };
        let places = places(forest, step, self.record(step).bound);
        let is_witness = |node: Node| match (self.record(step).event, forest.kind(node)) {
            (Event::Split(subject, ..) | Event::Finalise(subject, _), _) => node == subject,
            (
                Event::Breakpoint(_, _, state)
                | Event::Probe(_, crate::learner::Probe { state, .. }),
                kind,
            ) => kind == NodeKind::Leaf(state),
            _ => false,
        };
        let subject = (places.iter().position(|place| is_witness(place.node))).or_else(|| {
            places
                .iter()
                .position(|place| forest.born(place.node) == step)
        });
        let visible = choose(&places, subject, most);

        let mut hidden = vec![0; places.len()];
        for (index, place) in places.iter().enumerate().rev() {
            if let Some((parent, _)) = place.edge.filter(|_| !visible[index]) {
                hidden[parent] += hidden[index] + 1;
            }
        }
        let mut ids = vec![None; places.len()];
        let mut nodes = Vec::new();
        for (index, place) in places
            .iter()
            .enumerate()
            .filter(|(index, _)| visible[*index])
        {
            let (label, state, word) = match forest.kind(place.node) {
                NodeKind::Inner { suffix, .. } => (
                    syntax::suffix_tokens(self.symbols(suffix), &self.alphabet),
                    None,
                    None,
                ),
                NodeKind::Leaf(state) => {
                    let word = self.rows().word(self.rows().access(state));
                    (
                        syntax::word_tokens(&word, &self.alphabet),
                        Some(state),
                        Some(word),
                    )
                }
                NodeKind::Top => continue,
            };
            ids[index] = Some(nodes.len() as u32);
            let edge = place
                .edge
                .and_then(|(parent, answer)| Some((ids[parent]?, answer)));
            nodes.push(NodeView {
                id: nodes.len() as u32,
                parent: edge.map(|(parent, _)| parent),
                answer: edge.map(|(_, answer)| answer.into()),
                output: edge.and_then(|(_, answer)| self.spelled(answer)),
                depth: place.depth,
                label,
                state,
                reaches: word.and_then(|word| shown?.run(0, &word)),
                temporary: matches!(
                    forest.kind(place.node),
                    NodeKind::Inner {
                        temporary: true,
                        ..
                    }
                ),
                fresh: forest.born(place.node) == step,
                witness: is_witness(place.node),
                hidden: hidden[index],
                observed: None,
            });
        }
        ForestView {
            omitted: (places.len() - nodes.len()) as u32,
            nodes,
            legend: self.alphabet.legend.clone(),
        }
    }
}

/// The nodes of a step, breadth first across all its trees.
fn places(forest: &Forest, step: Step, bound: Depth) -> Vec<PlacedNode> {
    let children = forest.children_at(step);
    let root = |depth: Depth| {
        Some(PlacedNode {
            node: children[Forest::top(depth).index()].iter().next()?.1,
            depth,
            edge: None,
        })
    };
    let mut places: Vec<PlacedNode> = (0..=bound).filter_map(root).collect();
    let mut next = 0;
    while let Some(&PlacedNode { node, depth, .. }) = places.get(next) {
        for (answer, child) in children[node.index()].iter() {
            places.push(PlacedNode {
                node: child,
                depth,
                edge: Some((next, answer)),
            });
        }
        next += 1;
    }
    places
}

/// All places if they are few enough; else the first few, and those around the subject.
fn choose(places: &[PlacedNode], subject: Option<usize>, most: usize) -> Vec<bool> {
    let first = if places.len() <= most { most } else { most / 4 };
    let mut visible: Vec<bool> = (0..places.len()).map(|index| index < first).collect();
    let parent = |&index: &usize| places[index].edge.map(|(parent, _)| parent);
    let Some(top) = std::iter::successors(subject, parent)
        .take(CONTEXT + 1)
        .last()
    else {
        return visible;
    };
    let mut near = vec![top];
    for index in top..places.len() {
        if near.len() < most / 2 && parent(&index).is_some_and(|parent| near.contains(&parent)) {
            near.push(index);
        }
    }
    near.into_iter().for_each(|index| visible[index] = true);
    visible
}
