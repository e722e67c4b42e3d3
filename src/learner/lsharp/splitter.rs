//! Adaptive distinguishing sequences, as far as the tree has them.

use std::ops::Range;

use super::tree::{NOW, ObservationTree};
use crate::learner::Node;
use crate::word::{Output, Symbol, Word};

/// Once a witness is found, the search for a better one ends at so many nodes.
const PATIENCE: usize = 2048;

/// Some nodes that have answered alike so far.
struct Group {
    /// Their place in the list of all groups' nodes.
    nodes: Range<usize>,
    /// The fork that it comes out of, and its share of that.
    fork: usize,
    share: f32,
    /// The best way on.
    best: Option<usize>,
}

/// A group's nodes after one more symbol, whose outputs cut them into new groups.
struct Fork {
    from: usize,
    symbol: Symbol,
    /// Whether there are several outputs.
    splits: bool,
    /// How many nodes it rules out on average, with the best way on from each output.
    score: f32,
}

/// A suffix after which two of these nodes have different outputs, if there is one.
///
/// It starts the adaptive sequence that rules out most of them, on average, and ends where that
/// sequence first branches.
pub(super) fn splitter(tree: &ObservationTree, nodes: &[Node]) -> Option<Word> {
    let (mut groups, mut forks) = explore(tree, nodes);
    // Forks and groups both come after those that they continue, so scores flow back in one pass.
    let mut open = groups.len();
    for index in (0..forks.len()).rev() {
        while open > 1 && groups[open - 1].fork == index {
            open -= 1;
            let onward = groups[open].best.map_or(0.0, |best| forks[best].score);
            forks[index].score += groups[open].share * onward;
        }
        let Fork { from, score, .. } = forks[index];
        if score > 0.0 && (groups[from].best).is_none_or(|best| forks[best].score <= score) {
            groups[from].best = Some(index);
        }
    }

    let (mut word, mut group) = (Word::new(), 0);
    loop {
        let index = groups[group].best?;
        word.push(forks[index].symbol);
        if forks[index].splits {
            return Some(word);
        }
        group = 1 + groups[1..].partition_point(|group| group.fork < index);
    }
}

/// The suffixes that two or more of the nodes have, breadth first.
fn explore(tree: &ObservationTree, nodes: &[Node]) -> (Vec<Group>, Vec<Fork>) {
    let (mut members, mut forks) = (nodes.to_vec(), Vec::new());
    let mut groups = vec![Group {
        nodes: 0..nodes.len(),
        fork: 0,
        share: 1.0,
        best: None,
    }];
    let mut edges: Vec<(Symbol, Output, Node)> = Vec::new();
    let (mut next, mut is_found) = (0, false);
    while next < groups.len() && !(is_found && members.len() > PATIENCE + nodes.len()) {
        edges.clear();
        for &node in &members[groups[next].nodes.clone()] {
            let edge = |(symbol, child)| Some((symbol, tree.output(child, NOW)?, child));
            edges.extend(tree.children(node).filter_map(edge));
        }
        edges.sort_unstable_by_key(|edge| (edge.0, edge.1));
        for edges in edges.chunk_by(|a, b| a.0 == b.0).filter(|e| e.len() > 1) {
            let mut score = 0.0;
            for part in edges.chunk_by(|a, b| a.1 == b.1) {
                let share = part.len() as f32 / edges.len() as f32;
                score += share * (edges.len() - part.len()) as f32;
                if part.len() > 1 {
                    groups.push(Group {
                        nodes: members.len()..members.len() + part.len(),
                        fork: forks.len(),
                        share,
                        best: None,
                    });
                    members.extend(part.iter().map(|edge| edge.2));
                }
            }
            is_found |= score > 0.0;
            forks.push(Fork {
                from: next,
                symbol: edges[0].0,
                splits: score > 0.0,
                score,
            });
        }
        next += 1;
    }
    (groups, forks)
}
