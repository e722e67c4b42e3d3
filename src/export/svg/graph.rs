//! Automata and trees in SVG, in the places that a layout gives them.

use super::text::{LEADING, Line, level_colour};
use super::{ACCENT, Block, FRESH, INK, RULE, SOFT, WITNESS, WRONG};
use crate::automaton::State;
use crate::export::label::LabelLine;
use crate::export::layout::{Bounds, Curve};
use crate::export::{Drawing, EdgeView, Layout, StateView};
use crate::syntax::TokenKind;
use crate::trace::{Entry, ForestView, NodeView, Role};

type Point = (f64, f64);

/// The size of type for which layouts leave room.
pub const SIZE: f64 = 16.0;
/// How far an arrowhead reaches past the end of its curve.
pub const HEAD: f64 = 8.0;

/// The lines of an arrow's label.
pub fn edge_label(edge: &EdgeView) -> Vec<Line> {
    let line = |line: &LabelLine| match &line.output {
        Some(output) => Line::listed(&line.symbols)
            .then(Line::plain(" / "))
            .then(Line::entry(Entry::Output, Some(output))),
        None => {
            Line::listed(&line.symbols).then(Line::plain(if line.continued { "," } else { "" }))
        }
    };
    edge.lines.iter().map(line).collect()
}

/// The lines in a state of a Moore machine, which is a box. Other states are circles.
pub fn box_label(prefix: char, view: &StateView) -> Option<[Line; 2]> {
    let output = Line::entry(Entry::Output, Some(view.output.as_deref()?));
    Some([Line::indexed(prefix, view.id), output])
}

/// The lines in a node of a tree.
pub fn node_label(node: &NodeView) -> Vec<Line> {
    if let Some(observed) = &node.observed {
        return vec![Line::of(&observed.caption)];
    }
    let more = Line::plain(if node.hidden > 0 { " …" } else { "" });
    let state = node.state.map(|state| Line::indexed('q', state));
    state
        .into_iter()
        .chain([Line::math(&node.label).then(more)])
        .collect()
}

/// The label of the edge from a node's parent.
pub fn answer_label(node: &NodeView) -> Vec<Line> {
    if let Some(observed) = &node.observed {
        return observed.edge.iter().map(Line::of).collect();
    }
    Vec::from_iter(
        node.answer
            .map(|answer| Line::entry(answer, node.output.as_deref())),
    )
}

/// The width and the height of a label.
pub fn extent(lines: &[Line]) -> Point {
    let widths = lines.iter().map(|line| line.width(SIZE));
    let width = widths.fold(0.0, f64::max);
    (width, lines.len() as f64 * SIZE * LEADING)
}

/// Markup in a layout's coordinates, and the corners of all that it covers.
#[derive(Default)]
struct Canvas {
    markup: String,
    corners: Option<(Point, Point)>,
}

impl Canvas {
    fn cover(&mut self, (x, y): Point, (width, height): Point) {
        let (low, high) = self.corners.get_or_insert(((x, y), (x, y)));
        *low = (low.0.min(x - width / 2.0), low.1.min(y - height / 2.0));
        *high = (high.0.max(x + width / 2.0), high.1.max(y + height / 2.0));
    }

    fn label(&mut self, (x, y): Point, lines: &[Line]) {
        self.cover((x, y), extent(lines));
        for (place, line) in lines.iter().enumerate() {
            let offset = place as f64 - (lines.len() - 1) as f64 / 2.0;
            self.markup += &line.centred((x, y + offset * SIZE * LEADING), SIZE);
        }
    }

    fn rectangle(&mut self, bounds: &Bounds, looks: &str) {
        let Bounds { width, height, .. } = *bounds;
        self.cover((bounds.x, bounds.y), (width + 2.0, height + 2.0));
        let (x, y) = (bounds.x - width / 2.0, bounds.y - height / 2.0);
        self.markup += &format!(
            "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" {looks}/>\n"
        );
    }

    fn circle(&mut self, (x, y): Point, radius: f64, looks: &str) {
        self.cover((x, y), (2.0 * radius + 2.0, 2.0 * radius + 2.0));
        self.markup +=
            &format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" {looks}/>\n");
    }

    fn curve(&mut self, curve: &Curve, looks: &str, label: &[Line]) {
        let mut path = String::new();
        for (place, &(x, y)) in curve.points.iter().enumerate() {
            self.cover((x, y), (4.0, 4.0));
            path += &format!("{}{x:.1},{y:.1}", ["M", "C", " "][place.min(2)]);
        }
        self.markup += &format!("<path d=\"{path}\" fill=\"none\" {looks}/>\n");
        if let Some(place) = curve.label {
            self.label(place, label);
        }
    }

    /// An arrowhead that goes on in the direction in which the curve ends.
    fn head(&mut self, curve: &Curve, colour: &str) {
        let mut backwards = curve.points.iter().rev();
        let Some(&(x, y)) = backwards.next() else {
            return;
        };
        let from = backwards.find(|&&point| point != (x, y));
        let angle = from.map_or(0.0, |from| (y - from.1).atan2(x - from.0).to_degrees());
        self.markup += &format!(
            "<path d=\"M{HEAD} 0L-1 3.3L0.5 0L-1 -3.3Z\" fill=\"{colour}\" \
             transform=\"translate({x:.1} {y:.1}) rotate({angle:.0})\"/>\n"
        );
    }

    fn finish(self) -> Block {
        let (low, high) = self.corners.unwrap_or_default();
        let drawn = Block {
            width: high.0,
            height: high.1,
            markup: self.markup,
        };
        let mut block = Block::default();
        block.add((-low.0, -low.1), drawn);
        block
    }
}

fn stroke(colour: &str, width: f64, is_dashed: bool) -> String {
    let dashes = if is_dashed {
        " stroke-dasharray=\"4 2.5\""
    } else {
        ""
    };
    format!("stroke=\"{colour}\" stroke-width=\"{width}\"{dashes}")
}

/// `marked` is the arrows that the step is about, by their ends.
pub(super) fn automaton(drawing: &Drawing, marked: &[(State, State)], layout: &Layout) -> Block {
    let name = |id| format!("{}{id}", drawing.prefix);
    let mut canvas = Canvas::default();
    for cluster in &layout.clusters {
        canvas.rectangle(
            cluster,
            &format!("rx=\"8\" fill=\"none\" stroke=\"{RULE}\""),
        );
        let corner = (
            cluster.x - cluster.width / 2.0,
            cluster.y - cluster.height / 2.0,
        );
        let caption = Line::plain(&cluster.name.replace("cluster_", "depth "));
        canvas.markup += &caption.starting((corner.0 + 7.0, corner.1 + 10.0), 11.0);
    }
    for edge in &drawing.edges {
        let Some(curve) = layout.edge(&name(edge.from), &name(edge.to)) else {
            continue;
        };
        let kind = edge.symbols[0].kind;
        let (colour, width) = match kind {
            _ if marked.contains(&(edge.from, edge.to)) => (WRONG, 2.3),
            TokenKind::Open | TokenKind::Close => (ACCENT, 1.7),
            _ => (SOFT, 1.1),
        };
        let looks = stroke(colour, width, kind == TokenKind::Close);
        canvas.curve(curve, &looks, &edge_label(edge));
        canvas.head(curve, colour);
    }
    // The arrow into the initial state comes from a node that is no state.
    let is_state = |node: &str| drawing.states.iter().any(|view| name(view.id) == node);
    for curve in layout.edges.iter().filter(|curve| !is_state(&curve.from)) {
        canvas.curve(curve, &stroke(SOFT, 1.1, false), &[]);
        canvas.head(curve, SOFT);
    }
    for view in &drawing.states {
        if let Some(bounds) = layout.node(&name(view.id)) {
            state(&mut canvas, view, drawing, bounds);
        }
    }
    canvas.finish()
}

fn state(canvas: &mut Canvas, view: &StateView, drawing: &Drawing, bounds: &Bounds) {
    let (centre, radius) = ((bounds.x, bounds.y), bounds.height / 2.0);
    let is_stand_in = drawing.is_stand_in(view);
    let is_faint = view.dead || is_stand_in;
    let outline = stroke(if is_faint { SOFT } else { INK }, 1.1, is_faint);
    let level = level_colour(view.depth);
    let tint = if view.depth > 0 { 0.12 } else { 0.0 };
    let looks = format!("fill=\"{level}\" fill-opacity=\"{tint}\" {outline}");
    if is_stand_in {
        canvas.circle(centre, radius, &looks);
        canvas.label(centre, &[Line::plain("?")]);
    } else if let Some(lines) = box_label(drawing.prefix, view) {
        canvas.rectangle(bounds, &format!("rx=\"8\" {looks}"));
        canvas.label(centre, &lines);
    } else {
        canvas.circle(centre, radius, &looks);
        let name = Line::indexed(drawing.prefix, view.id);
        let fitting = (1.9 * radius / name.width(1.0)).floor();
        canvas.markup += &name.centred((centre.0, centre.1 - 1.5), SIZE.min(fitting));
    }
    if view.accepting {
        canvas.circle(centre, radius - 3.0, &format!("fill=\"none\" {outline}"));
    }
    if view.frontier {
        let corner = (centre.0 + bounds.width / 2.0 + 4.0, centre.1 - radius);
        canvas.label(corner, &[Line::plain("…")]);
    }
    if view.depth > 0 {
        let below = (centre.0, centre.1 + radius);
        canvas.circle(below, 5.5, &format!("fill=\"{level}\""));
        let depth = Line::plain(&view.depth.to_string()).centred(below, 9.0);
        canvas.markup += &format!("<g fill=\"#fff\" font-weight=\"bold\">{depth}</g>\n");
    }
}

pub(super) fn forest(trees: &ForestView, layout: &Layout) -> Block {
    let own = Layout::tidy(trees);
    let layout = own.as_ref().unwrap_or(layout);
    let name = |id| format!("n{id}");
    let mut canvas = Canvas::default();
    for view in &trees.nodes {
        let above = view
            .parent
            .and_then(|parent| layout.edge(&name(parent), &name(view.id)));
        let role = view.observed.as_ref().map(|observed| observed.role);
        if let Some(curve) = above {
            let is_marked = view.observed.as_ref().is_some_and(|own| own.marked);
            let (colour, width) = if is_marked { (WRONG, 2.6) } else { (SOFT, 1.1) };
            canvas.curve(curve, &stroke(colour, width, false), &answer_label(view));
        }
        let Some(bounds) = layout.node(&name(view.id)) else {
            continue;
        };
        let fill = match view {
            NodeView { witness: true, .. } => WITNESS,
            NodeView { fresh: true, .. } => FRESH,
            _ => "#fff",
        };
        let corners = if view.state.is_some() { 0 } else { 10 };
        let width = if role == Some(Role::Basis) { 2.2 } else { 1.1 };
        let outline = stroke(INK, width, view.temporary || role == Some(Role::Frontier));
        canvas.rectangle(
            bounds,
            &format!("rx=\"{corners}\" fill=\"{fill}\" {outline}"),
        );
        canvas.label((bounds.x, bounds.y), &node_label(view));
    }
    canvas.finish()
}
