//! Layouts for a machine without Graphviz, by dagre. It ranks and orders nodes much as `dot` does,
//! but it knows neither circles nor curves, so those are added here.

use dagre::graph::{Graph as Dagre, GraphOptions};
use dagre::layout::types::{EdgeLabel, LabelPos, LayoutOptions, NodeLabel, RankDir};

use super::layout::{Bounds, Curve, Layout};
use super::svg::graph::{HEAD, answer_label, box_label, edge_label, extent, node_label};
use super::{Drawing, Graph, StateView};
use crate::trace::ForestView;
use crate::word::Kind;

type Point = (f64, f64);

/// A state's radius, and how far a loop rises above it.
const RADIUS: f64 = 19.0;
const LOOP: f64 = 20.0;
/// A loop, from the top of its state.
const LOOP_CURVE: [Point; 4] = [(-8.0, 1.0), (-17.0, -26.0), (15.0, -27.0), (10.0, -6.0)];
/// The length of the arrow into the initial state.
const START: f64 = 26.0;

impl Layout {
    /// Lays out a graph, without boxes around its depths, with no other program's help.
    pub fn layered(graph: Graph) -> Self {
        match graph {
            Graph::Automaton(drawing) => automaton(drawing),
            Graph::Trees(trees) => Self::tidy(trees).unwrap_or_else(|| forest(trees)),
        }
    }
}

/// A node's name and size, or an edge's ends and the size of its label.
type Node = (String, Point);
type Edge = (String, String, Point);

/// The nodes' places, and for each edge the points that it passes between its ends.
fn arrange(nodes: &[Node], edges: &[Edge], rankdir: RankDir) -> Layout {
    // Dagre turns edges round to break cycles. In a simple graph, one would replace its opposite.
    let mut graph = Dagre::with_options(GraphOptions {
        directed: true,
        multigraph: true,
        compound: true,
    });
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
    let size = |view: &StateView| match box_label(drawing.prefix, view) {
        Some(lines) => padded(extent(&lines)),
        None => (2.0 * RADIUS, 2.0 * RADIUS),
    };
    // A state with a loop takes the room of the loop and its label.
    let room = |view: &StateView| {
        let (name, (width, height)) = (name(view.id), size(view));
        match loops.iter().find(|edge| edge.0 == name) {
            Some((.., label)) => (name, (width.max(label.0), height + 2.0 * (LOOP + label.1))),
            None => (name, (width, height)),
        }
    };
    let nodes: Vec<Node> = drawing.states.iter().map(room).collect();
    let mut layout = arrange(&nodes, &edges, RankDir::LR);
    for (node, view) in layout.nodes.iter_mut().zip(&drawing.states) {
        (node.width, node.height) = size(view);
    }
    for (from, to, (width, _)) in &edges {
        level_under_label(&mut layout, from, to, *width);
    }
    join(&mut layout, |node, next, is_head| {
        let (dx, dy) = (next.0 - node.x, next.1 - node.y);
        let inside = match drawing.kind {
            Kind::Moore => (node.width / dx.abs()).min(node.height / dy.abs()) / 2.0,
            _ => RADIUS / dx.hypot(dy),
        };
        let part = (inside + if is_head { HEAD / dx.hypot(dy) } else { 0.0 }).min(1.0);
        (node.x + dx * part, node.y + dy * part)
    });
    for (name, _, label) in &loops {
        if let Some(&Bounds { x, y, height, .. }) = layout.node(name) {
            let top = y - height / 2.0;
            let points = LOOP_CURVE.map(|(dx, dy)| (x + dx, top + dy));
            let label = (x, top - LOOP - label.1 / 2.0);
            layout
                .edges
                .push(curve(name, name, points.into(), Some(label)));
        }
    }
    if let Some(&Bounds { x, y, width, .. }) = layout.node(&name(0)) {
        let left = x - width / 2.0;
        let line = smooth(&[(left - START, y), (left - HEAD, y)]);
        layout.edges.push(curve("start", &name(0), line, None));
    }
    layout
}

/// Dagre leads an edge past the middle of its label. On a slope, it would cross a long one.
fn level_under_label(layout: &mut Layout, from: &str, to: &str, width: f64) -> Option<()> {
    let half = (width / 2.0 - RADIUS).max(0.0);
    let half = half.copysign(layout.node(to)?.x - layout.node(from)?.x);
    let mut edges = layout.edges.iter_mut();
    let edge = edges.find(|edge| edge.from == from && edge.to == to && half != 0.0)?;
    let (middle, _) = edge.label?;
    let place = (edge.points.iter()).position(|point| (point.0 - middle).abs() < 1.0)?;
    let (x, y) = edge.points[place];
    edge.points
        .splice(place..=place, [(x - half, y), (x + half, y)]);
    Some(())
}

/// The size of a box around a label.
fn padded((width, height): Point) -> Point {
    (width + 18.0, height + 6.0)
}

fn forest(trees: &ForestView) -> Layout {
    let name = |id| format!("n{id}");
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    for view in &trees.nodes {
        nodes.push((name(view.id), padded(extent(&node_label(view)))));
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
