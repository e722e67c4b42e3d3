//! Layouts for a machine without Graphviz, by dagre. It ranks and orders nodes much as `dot` does,
//! but it knows neither circles nor curves, so those are added here.

use dagre::graph::Graph as Dagre;
use dagre::layout::types::{EdgeLabel, LabelPos, LayoutOptions, NodeLabel, RankDir};

use super::layout::{Bounds, Curve, Layout};
use super::svg::graph::{HEAD, answer_label, edge_label, extent, node_label};
use super::{Drawing, Graph};
use crate::trace::ForestView;

type Point = (f64, f64);

/// A state's radius, and how far a loop rises above it.
const RADIUS: f64 = 19.0;
const LOOP: f64 = 20.0;
/// The length of the arrow into the initial state.
const START: f64 = 26.0;

impl Layout {
    /// Lays out a graph, without boxes around its depths, with no other program's help.
    pub fn layered(graph: Graph) -> Self {
        match graph {
            Graph::Automaton(drawing) => automaton(drawing),
            Graph::Trees(trees) => forest(trees),
        }
    }
}

/// A node's name and size, or an edge's ends and the size of its label.
type Node = (String, Point);
type Edge = (String, String, Point);

/// The nodes' places, and for each edge the points that it passes between its ends.
fn arrange(nodes: &[Node], edges: &[Edge], rankdir: RankDir) -> Layout {
    let mut graph = Dagre::new();
    for (name, (width, height)) in nodes {
        let mut label = NodeLabel::default();
        (label.width, label.height) = (*width, *height);
        graph.set_node(name.clone(), Some(label));
    }
    for (from, to, (width, height)) in edges {
        let mut label = EdgeLabel::default();
        (label.width, label.height) = (*width, *height);
        (label.labelpos, label.label_offset) = (LabelPos::Left, 2.0);
        graph.set_edge(from.clone(), to.clone(), Some(label), None);
    }
    let options = LayoutOptions {
        rankdir,
        nodesep: 16.0,
        edgesep: 10.0,
        ranksep: if rankdir == RankDir::LR { 44.0 } else { 20.0 },
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));
    let bounds = |(name, (width, height)): &Node| {
        let node = graph.node(name)?;
        Some(Bounds {
            name: name.clone(),
            x: node.x?,
            y: node.y?,
            width: *width,
            height: *height,
        })
    };
    let course = |(from, to, _): &Edge| {
        let edge = graph.edge(from, to, None)?;
        let between = edge.points.get(1..edge.points.len().checked_sub(1)?)?;
        let points = between.iter().map(|point| (point.x, point.y)).collect();
        Some(curve(from, to, points, edge.x.zip(edge.y)))
    };
    Layout {
        nodes: nodes.iter().filter_map(bounds).collect(),
        edges: edges.iter().filter_map(course).collect(),
        ..Layout::default()
    }
}

fn curve(from: &str, to: &str, points: Vec<Point>, label: Option<Point>) -> Curve {
    Curve {
        from: from.into(),
        to: to.into(),
        points,
        tip: None,
        label,
    }
}

fn automaton(drawing: &Drawing) -> Layout {
    let name = |id| format!("{}{id}", drawing.prefix);
    let arrows = drawing.edges.iter();
    let arrows = arrows.map(|edge| (name(edge.from), name(edge.to), extent(&edge_label(edge))));
    let (loops, edges): (Vec<Edge>, Vec<Edge>) = arrows.partition(|edge| edge.0 == edge.1);
    // A state with a loop takes the room of the loop and its label.
    let room = |name: String| match loops.iter().find(|edge| edge.0 == name) {
        Some(&(.., (width, height))) => (
            name,
            (width.max(2.0 * RADIUS), 2.0 * (RADIUS + LOOP + height)),
        ),
        None => (name, (2.0 * RADIUS, 2.0 * RADIUS)),
    };
    let nodes: Vec<Node> = drawing
        .states
        .iter()
        .map(|view| room(name(view.id)))
        .collect();
    let mut layout = arrange(&nodes, &edges, RankDir::LR);
    for node in &mut layout.nodes {
        (node.width, node.height) = (2.0 * RADIUS, 2.0 * RADIUS);
    }
    join(&mut layout, |node, next, is_head| {
        let reach = RADIUS + if is_head { HEAD } else { 0.0 };
        let (dx, dy) = (next.0 - node.x, next.1 - node.y);
        let part = reach / dx.hypot(dy).max(reach);
        (node.x + dx * part, node.y + dy * part)
    });
    for (name, _, (_, height)) in &loops {
        if let Some(&Bounds { x, y, .. }) = layout.node(name) {
            let top = y - RADIUS - LOOP;
            let points = vec![
                (x - 8.0, y - RADIUS + 2.0),
                (x - 17.0, top - 6.0),
                (x + 15.0, top - 7.0),
                (x + 10.0, y - RADIUS - 5.0),
            ];
            layout
                .edges
                .push(curve(name, name, points, Some((x, top - height / 2.0))));
        }
    }
    if let Some(&Bounds { x, y, .. }) = layout.node(&name(0)) {
        let line = smooth(&[(x - RADIUS - START, y), (x - RADIUS - HEAD, y)]);
        layout.edges.push(curve("start", &name(0), line, None));
    }
    layout
}

fn forest(trees: &ForestView) -> Layout {
    let name = |id| format!("n{id}");
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    for view in &trees.nodes {
        let (width, height) = extent(&node_label(view));
        nodes.push((name(view.id), (width + 20.0, height + 6.0)));
        let label = extent(&answer_label(view));
        edges.extend(
            view.parent
                .map(|parent| (name(parent), name(view.id), label)),
        );
    }
    let mut layout = arrange(&nodes, &edges, RankDir::TB);
    join(&mut layout, |node, next, _| {
        let reach = node.width / 4.0;
        let side = (node.height / 2.0).copysign(next.1 - node.y);
        (next.0.clamp(node.x - reach, node.x + reach), node.y + side)
    });
    layout
}

/// Joins each edge to its nodes and bends it. `meet` gives the point at which an edge that heads
/// for some place leaves a node, and is told whether that is the edge's head.
fn join(layout: &mut Layout, meet: impl Fn(&Bounds, Point, bool) -> Point) {
    let mut edges = std::mem::take(&mut layout.edges);
    edges.retain_mut(|edge| {
        let ends = layout.node(&edge.from).zip(layout.node(&edge.to));
        let (Some((from, to)), Some((&first, &last))) =
            (ends, edge.points.first().zip(edge.points.last()))
        else {
            return false;
        };
        let ends = [meet(from, first, false), meet(to, last, true)];
        edge.points = smooth(&[&ends[..1], &edge.points, &ends[1..]].concat());
        true
    });
    layout.edges = edges;
}

/// Bézier pieces through the points, each heading from the point before it to the point after.
fn smooth(points: &[Point]) -> Vec<Point> {
    let at = |place: usize| points[place.min(points.len() - 1)];
    let distance = |a: Point, b: Point| (b.0 - a.0).hypot(b.1 - a.1);
    let handle = |place: usize, length: f64| {
        let (before, here, after) = (at(place.saturating_sub(1)), at(place), at(place + 1));
        let part = length / distance(before, after).max(1.0);
        (
            here.0 + (after.0 - before.0) * part,
            here.1 + (after.1 - before.1) * part,
        )
    };
    let pieces = (1..points.len()).flat_map(|end| {
        let third = distance(at(end - 1), at(end)) / 3.0;
        [handle(end - 1, third), handle(end, -third), at(end)]
    });
    [at(0)].into_iter().chain(pieces).collect()
}
