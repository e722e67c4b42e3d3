//! Choosing the witness that tells most about which of some nodes another one is like.

use std::ops::Range;

use super::tree::{NOW, ObservationTree};
use crate::learner::Node;
use crate::word::{Output, Symbol, Word};

/// Once a witness is found, the search for a better one ends at so many nodes.
const PATIENCE: usize = 4096;

/// The nodes that one suffix leads to from some of the first ones.
struct Fork {
    /// The group that it continues, and by which symbol.
    from: usize,
    symbol: Symbol,
    /// How many of the first nodes its answer is expected to rule out.
    gain: f32,
    /// The same, with the best way on from each answer.
    score: f32,
}

/// Some nodes that have answered alike so far.
struct Group {
    nodes: Range<usize>,
    /// The fork that it comes out of, and its share of that.
    fork: usize,
    share: f32,
    /// The best way on.
    best: Option<usize>,
}

/// A suffix, not ε, after which two of these nodes have different answers, if there is one.
///
/// It is the one that rules out most of them, on average. If the run can go on from there, what
/// the best continuations rule out counts too: the suffix then starts an adaptive distinguishing
/// sequence.
pub(super) fn splitter(tree: &ObservationTree, nodes: &[Node], adaptive: bool) -> Option<Word> {
    let mut members = nodes.to_vec();
    let mut forks: Vec<Fork> = Vec::new();
    let mut groups = vec![Group {
        nodes: 0..nodes.len(),
        fork: 0,
        share: 0.0,
        best: None,
    }];
    let mut edges: Vec<(Symbol, Option<Output>, Node)> = Vec::new();
    let (mut next, mut is_found) = (0, false);
    while next < groups.len() && !(is_found && members.len() > PATIENCE + nodes.len()) {
        edges.clear();
        for &node in &members[groups[next].nodes.clone()] {
            let edge = |(symbol, child)| (symbol, tree.output(child, NOW), child);
            edges.extend(tree.children(node).map(edge));
        }
        edges.sort_unstable();
        for edges in edges.chunk_by(|a, b| a.0 == b.0).filter(|e| e.len() > 1) {
            let answered = &edges[edges.partition_point(|edge| edge.1.is_none())..];
            let all = answered.len() as f32;
            let parts = || answered.chunk_by(|a, b| a.1 == b.1);
            let gain = parts().map(|part| part.len() as f32 * (all - part.len() as f32) / all);
            let gain: f32 = gain.sum();
            is_found |= gain > 0.0;
            let mut add = |part: &[(Symbol, Option<Output>, Node)]| {
                groups.push(Group {
                    nodes: members.len()..members.len() + part.len(),
                    fork: forks.len(),
                    share: part.len() as f32 / edges.len() as f32,
                    best: None,
                });
                members.extend(part.iter().map(|edge| edge.2));
            };
            if adaptive {
                parts().filter(|part| part.len() > 1).for_each(add);
            } else {
                add(edges);
            }
            forks.push(Fork {
                from: next,
                symbol: edges[0].0,
                gain,
                score: gain,
            });
        }
        next += 1;
    }

    // Forks and groups both come after those that they continue, so scores flow back in one pass.
    let mut open = groups.len();
    for index in (0..forks.len()).rev() {
        while open > 1 && groups[open - 1].fork == index {
            open -= 1;
            let onward = groups[open].best.map_or(0.0, |best| forks[best].score);
            let fork = &mut forks[index];
            fork.score = match adaptive {
                true => fork.score + groups[open].share * onward,
                false => fork.score.max(onward),
            };
        }
        let Fork { from, score, .. } = forks[index];
        if score > 0.0
            && groups[from]
                .best
                .is_none_or(|best| forks[best].score <= score)
        {
            groups[from].best = Some(index);
        }
    }

    let (mut word, mut group) = (Word::new(), 0);
    loop {
        let index = groups[group].best?;
        let fork = &forks[index];
        word.push(fork.symbol);
        if fork.gain > 0.0 && (adaptive || fork.gain == fork.score) {
            return Some(word);
        }
        group = 1 + groups[1..].partition_point(|group| group.fork < index);
    }
}
