//! The layout of an observation tree: left to right, one row per leaf, with each label on a level
//! stretch of its own edge. Graphviz would put the labels of a wide fan between its edges.

use super::layout::{Bounds, Curve, Layout};
use super::svg::graph::{answer_label, extent, node_label};
use crate::trace::ForestView;

const NODE_HEIGHT: f64 = 24.0;
/// The width and height of a node without text.
const DOT: f64 = 7.0;
/// The room in which an edge bends to its row, and that on both sides of a label together.
const BEND: f64 = 16.0;
const PADDING: f64 = 14.0;
/// The height of a row whose edges have a label above, and of one that has an output or a count of
/// hidden nodes below too.
const ROWS: [f64; 2] = [34.0, 46.0];
/// How far a label of one line stands above its edge.
const RISE: f64 = 10.0;

impl Layout {
    /// The layout of an observation tree, whose nodes must be listed depth first. Discrimination
    /// trees have none of their own.
    pub fn tidy(tree: &ForestView) -> Option<Self> {
        let nodes = tree.is_observed().then_some(&tree.nodes)?;
        let labels: Vec<_> = nodes.iter().map(answer_label).collect();
        let has_counts = nodes.iter().any(|node| node.hidden > 0);
        let row = ROWS[usize::from(has_counts || labels.iter().any(|lines| lines.len() > 1))];
        let parents = || {
            (nodes.iter().enumerate()).filter_map(|(id, node)| Some((id, node.parent? as usize)))
        };

        // Siblings start side by side, after the widest of their labels.
        let mut reach = vec![0.0f64; nodes.len()];
        for (id, parent) in parents() {
            reach[parent] = reach[parent].max(extent(&labels[id]).0 + PADDING);
        }
        let (mut bounds, mut leaves) = (Vec::<Bounds>::new(), 0.0);
        for (id, node) in nodes.iter().enumerate() {
            let (width, height) = match extent(&node_label(node)).0 {
                0.0 => (DOT, DOT),
                text => ((text + PADDING).max(NODE_HEIGHT), NODE_HEIGHT),
            };
            let left = node.parent.map_or(0.0, |parent| {
                let above = &bounds[parent as usize];
                above.x + above.width / 2.0 + BEND + reach[parent as usize]
            });
            bounds.push(Bounds {
                name: format!("n{id}"),
                x: left + width / 2.0,
                y: (leaves + 0.5) * row,
                width,
                height,
            });
            leaves += f64::from(reach[id] == 0.0);
        }

        // A parent stands midway between its first and its last child.
        let mut last = vec![None; nodes.len()];
        for (id, parent) in parents().rev() {
            let y = bounds[id].y;
            bounds[parent].y = y.midpoint(*last[parent].get_or_insert(y));
        }
        let edge = |(id, parent): (usize, usize)| {
            let (from, to) = (&bounds[parent], &bounds[id]);
            let (start, end) = (from.x + from.width / 2.0, to.x - to.width / 2.0);
            let (turn, level) = (start + BEND / 2.0, start + BEND);
            let bend = [
                (start, from.y),
                (turn, from.y),
                (start, to.y),
                (level, to.y),
            ];
            let rise = if labels[id].len() > 1 { 0.0 } else { RISE };
            Curve {
                from: from.name.clone(),
                to: to.name.clone(),
                points: [&bend[..], &[(level, to.y), (level, to.y), (end, to.y)]].concat(),
                tip: None,
                label: Some((level.midpoint(end), to.y - rise)),
            }
        };
        Some(Self {
            width: (bounds.iter().map(|node| node.x + node.width / 2.0)).fold(0.0, f64::max),
            height: leaves * row,
            edges: parents().map(edge).collect(),
            nodes: bounds,
            clusters: Vec::new(),
        })
    }
}
