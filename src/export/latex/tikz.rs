//! Automata and discrimination trees in TikZ, placed as Graphviz placed them.

use super::self_contained;
use super::text::{answer_or_box, label_line, math, output, prose, state};
use crate::automaton::State;
use crate::export::layout::Curve;
use crate::export::{Drawing, Layout};
use crate::syntax::TokenKind;
use crate::trace::{ForestView, NodeView, ObservedNode, Role, Text};
use crate::word::{Depth, Legend};

/// Layouts are made for 16 pt type, and documents have 10 or 11 pt.
const UNITS: &str = "x=0.75pt, y=-0.75pt";
/// TeX cannot place anything further than 16,383 pt from the origin.
const REACH: f64 = 16_000.0;

pub fn is_in_reach(layout: &Layout) -> bool {
    (layout.nodes.iter()).all(|node| node.x.abs().max(node.y.abs()) < REACH)
}

/// The automaton as a `tikzpicture` for the `automata` library.
pub fn automaton_tikz(drawing: &Drawing, layout: &Layout) -> String {
    let needs = "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n";
    needs.to_owned() + &self_contained(automaton(drawing, &[], layout) + &caption(&drawing.legend))
}

/// The trees as a `tikzpicture`.
pub fn forest_tikz(trees: &ForestView, layout: &Layout) -> String {
    "% Needs \\usepackage{tikz}.\n".to_owned()
        + &self_contained(forest(trees, layout, false) + &caption(&trees.legend))
}

/// The short forms, as a paragraph after the picture.
fn caption(legend: &Legend) -> String {
    match legend.is_empty() {
        true => String::new(),
        false => format!(
            "\n{{\\footnotesize {}\\par}}\n",
            prose(&Text::legend(legend), false)
        ),
    }
}

/// `marked` is the arrows that the step is about, by their ends.
pub fn automaton(drawing: &Drawing, marked: &[(State, State)], layout: &Layout) -> String {
    let name = |id| format!("{}{id}", drawing.prefix);
    let mut tikz = format!(
        r"\begin{{tikzpicture}}[{UNITS}, >=stealth, semithick, initial text=,
    every state/.style={{inner sep=0pt}},
    dead/.style={{densely dashed, draw=gray, text=gray}},
    open/.style={{very thick, draw=blue!60!black}},
    close/.style={{open, densely dashed}},
    taken/.style={{very thick, draw=red!70!black}},
    depth/.style={{circle, draw, thin, fill=white, inner sep=1pt, font=\tiny}}]
"
    );
    tikz += &boxes(layout);
    for view in &drawing.states {
        let name = name(view.id);
        let Some(node) = layout.node(&name) else {
            continue;
        };
        let flags = [
            (view.id == 0, ", initial"),
            (view.accepting, ", accepting"),
            (view.dead, ", dead"),
            (
                view.output.is_some(),
                ", rectangle, rounded corners, align=center, inner sep=3pt",
            ),
        ];
        let flags: String = flags
            .iter()
            .filter(|flag| flag.0)
            .map(|flag| flag.1)
            .collect();
        let said = (view.output.as_deref()).map(|text| format!(r" \\ {}", output(text)));
        tikz += &format!(
            "  \\node[state{flags}, minimum size={}pt{}] ({name}) at {} {{{}}};\n",
            whole(node.height * 0.75),
            tint(view.depth),
            point((node.x, node.y)),
            match drawing.is_stand_in(view) {
                true => "?".into(),
                false => state(drawing.prefix, view.id) + &said.unwrap_or_default(),
            },
        );
        if view.depth > 0 {
            tikz += &format!(
                "  \\node[depth] at ({name}.south east) {{{}}};\n",
                view.depth
            );
        }
        if view.frontier {
            tikz += &format!("  \\node[right] at ({name}.north east) {{\\dots}};\n");
        }
    }
    for edge in &drawing.edges {
        let Some(curve) = layout.edge(&name(edge.from), &name(edge.to)) else {
            continue;
        };
        let binder = match edge.symbols[0].kind {
            TokenKind::Open => ", open",
            TokenKind::Close => ", close",
            _ => "",
        };
        let taken = if marked.contains(&(edge.from, edge.to)) {
            ", taken"
        } else {
            ""
        };
        let lines: Vec<_> = edge.lines.iter().map(label_line).collect();
        tikz += &arrow(
            curve,
            &format!("->{binder}{taken}"),
            &lines.join("\\\\\n    "),
        );
    }
    tikz + "\\end{tikzpicture}\n"
}

/// With `blank`, the answers on the edges are left to be filled in.
pub fn forest(trees: &ForestView, layout: &Layout, blank: bool) -> String {
    let own = Layout::tidy(trees);
    let layout = own.as_ref().unwrap_or(layout);
    let mut tikz = format!(
        "\\begin{{tikzpicture}}[{UNITS}, semithick]\n{}",
        boxes(layout)
    );
    for view in &trees.nodes {
        let name = format!("n{}", view.id);
        let Some(node) = layout.node(&name) else {
            continue;
        };
        if let Some(observed) = &view.observed {
            tikz += &observed_node(view, observed, layout, blank);
            continue;
        }
        let word = math(&view.label) + if view.hidden > 0 { r"\dots" } else { "" };
        let (style, label) = match view.state {
            Some(id) => (
                format!("align=center{}", tint(view.depth)),
                format!(r"{} \\ {word}", state('q', id)),
            ),
            None => (
                format!(
                    "rounded corners=6pt{}",
                    if view.temporary { ", dashed" } else { "" }
                ),
                word,
            ),
        };
        let place = point((node.x, node.y));
        tikz += &format!(
            "  \\node[draw, minimum size=16pt, {style}] ({name}) at {place} {{{label}}};\n"
        );
        if let Some(curve) = view
            .parent
            .and_then(|parent| layout.edge(&format!("n{parent}"), &name))
        {
            let answer = view
                .answer
                .map(|answer| answer_or_box(answer, view.output.as_deref(), blank));
            tikz += &arrow(curve, "-", &answer.unwrap_or_default());
        }
    }
    tikz + "\\end{tikzpicture}\n"
}

/// A node of an observation tree, with the edge to it.
fn observed_node(view: &NodeView, observed: &ObservedNode, layout: &Layout, blank: bool) -> String {
    let name = format!("n{}", view.id);
    let place = layout
        .node(&name)
        .map_or((0.0, 0.0), |node| (node.x, node.y));
    let style = match observed.role {
        Role::Basis => "very thick, minimum size=15pt",
        Role::Frontier => "densely dashed, rounded corners=5pt, minimum size=15pt",
        Role::Other if observed.caption.0.is_empty() => "circle, fill, inner sep=1.2pt",
        Role::Other => "thin, rounded corners=5pt",
    };
    let more = if view.hidden > 0 {
        r", label={[inner sep=1pt]below:{\dots}}"
    } else {
        ""
    };
    let mut tikz = format!(
        "  \\node[draw, inner sep=2.5pt, {style}{more}] ({name}) at {} {{{}}};\n",
        point(place),
        prose(&observed.caption, blank)
    );
    let above = view.parent.map(|parent| format!("n{parent}"));
    if let Some(curve) = above.and_then(|above| layout.edge(&above, &name)) {
        let style = if observed.marked {
            "line width=2pt, draw=orange!80!black"
        } else {
            "-"
        };
        let lines: Vec<_> = observed
            .edge
            .iter()
            .map(|line| prose(line, blank))
            .collect();
        tikz += &arrow(curve, style, &lines.join(r" \\ "));
    }
    tikz
}

fn tint(depth: Depth) -> String {
    let colours = ["teal", "blue", "violet"];
    if depth == 0 {
        String::new()
    } else {
        format!(", fill={}!10", colours[usize::from(depth) % colours.len()])
    }
}

fn boxes(layout: &Layout) -> String {
    let mut tikz = String::new();
    for cluster in &layout.clusters {
        let Some(Ok(depth)) = cluster
            .name
            .strip_prefix("cluster_")
            .map(str::parse::<Depth>)
        else {
            continue;
        };
        let corner = |side: f64| {
            point((
                cluster.x + side * cluster.width / 2.0,
                cluster.y + side * cluster.height / 2.0,
            ))
        };
        tikz += &format!(
            "  \\draw[gray, thin, rounded corners] {} node[below right, font=\\scriptsize] {{depth {depth}}} rectangle {};\n",
            corner(-1.0),
            corner(1.0),
        );
    }
    tikz
}

/// The curve starts and ends at its nodes by name, so that it follows one that is moved.
fn arrow(curve: &Curve, style: &str, label: &str) -> String {
    let mut tikz = format!("  \\draw[{style}] ({})", curve.from);
    let pieces = curve.points.get(1..).unwrap_or_default().chunks_exact(3);
    let count = pieces.len();
    for (index, piece) in pieces.enumerate() {
        let end = if index + 1 == count {
            format!("({})", curve.to)
        } else {
            point(piece[2])
        };
        tikz += &format!(
            " .. controls {} and {} .. {end}",
            point(piece[0]),
            point(piece[1])
        );
    }
    tikz += ";\n";
    if let Some(place) = curve.label {
        tikz += &format!("  \\node[align=center] at {} {{{label}}};\n", point(place));
    }
    tikz
}

/// Whole points are fine enough, and keep the formatting of floats out of the WebAssembly.
fn whole(points: f64) -> i32 {
    points.round() as i32
}

fn point((x, y): (f64, f64)) -> String {
    format!("({},{})", whole(x), whole(y))
}
