//! Graphviz's language. The page lays out the very text that it exports.

use std::fmt::Write;

use super::label::{LabelLine, visible};
use super::{Drawing, EdgeView, StateView};
use crate::syntax::{self, TokenKind};
use crate::trace::{ForestView, Piece, Role, Text};
use crate::word::{Legend, ShortForm};

/// A state's fill by depth. Deeper ones repeat the last.
const TINTS: [&str; 4] = ["#ffffff", "#e6eefa", "#cfdef5", "#b7cdef"];
const ACCENT: &str = "#1f56b3";
const FAINT: &str = "#8a8f98";

/// Text for a quoted label, in which Graphviz would read `\` and `&` as the start of an escape.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
        .replace(char::is_control, " ")
}

fn label(edge: &EdgeView) -> String {
    let lines: Vec<_> = edge
        .lines
        .iter()
        .map(|line| escape(&line.to_string()))
        .collect();
    lines.join("\\n")
}

/// The short forms, as comments.
fn comments(legend: &Legend) -> String {
    let forms = legend.inputs.iter().chain(&legend.outputs);
    let line = |form: &ShortForm| format!("  // {}: {}\n", form.short, escape(&form.full));
    forms.map(line).collect()
}

fn node(prefix: char, state: &StateView) -> String {
    let shape = if state.accepting {
        "doublecircle"
    } else {
        "circle"
    };
    let tint = TINTS[usize::from(state.depth).min(TINTS.len() - 1)];
    let style = if state.dead {
        "filled,dashed"
    } else {
        "filled"
    };
    let depth = if state.depth > 0 {
        format!("\\n‖{}‖", state.depth)
    } else {
        String::new()
    };
    let name = format!("{prefix}{}", state.id);
    if let Some(output) = &state.output {
        let output = escape(visible(output));
        return format!(
            "{name} [label=\"{name}\\n{output}\", shape=box, style=\"rounded,{style}\", fillcolor=\"{tint}\", fontsize=16, fixedsize=false];"
        );
    }
    format!(
        "{name} [label=\"{name}{depth}\", shape={shape}, style=\"{style}\", fillcolor=\"{tint}\"];"
    )
}

/// The gap between ranks, in tenths of an inch. Graphviz leaves no room for the width of a loop's
/// label, so the gap makes up for what sticks out past the state, at about a tenth per character.
fn rank_gap(edges: &[EdgeView]) -> usize {
    let loops = edges.iter().filter(|edge| edge.from == edge.to);
    let lines = loops.flat_map(|edge| &edge.lines);
    let width = |line: &LabelLine| {
        let texts = line
            .symbols
            .iter()
            .map(|token| &token.text)
            .chain(&line.output);
        texts.map(|text| text.chars().count() + 1).sum()
    };
    let widest: usize = lines.map(width).max().unwrap_or(0);
    widest.saturating_sub(5).clamp(3, 30)
}

/// An automaton, left to right. Its nodes are `start` and the states' names.
pub fn automaton(drawing: &Drawing) -> String {
    let Drawing {
        prefix,
        states,
        edges,
        ..
    } = drawing;
    let gap = rank_gap(edges);
    let mut dot = format!(
        "digraph automaton {{\n  rankdir=LR;\n  nodesep=0.16;\n  ranksep={}.{};\n  \
         node [fontsize=11, width=0.5, fixedsize=shape];\n  edge [fontsize=16, arrowsize=0.7];\n",
        gap / 10,
        gap % 10,
    );
    if states.first().is_some_and(|state| state.id == 0) {
        let _ = writeln!(
            dot,
            "  start [shape=point, style=invis, width=0.01];\n  start -> {prefix}0;"
        );
    }
    for state in states {
        let (node, depth) = (node(*prefix, state), state.depth);
        let _ = if drawing.boxes {
            writeln!(
                dot,
                "  subgraph cluster_{depth} {{ color=\"{FAINT}\"; style=rounded; label=\"depth {depth}\"; labeljust=l; fontsize=11; {node} }}"
            )
        } else {
            writeln!(dot, "  {node}")
        };
    }
    for edge in edges {
        let is_binder = matches!(edge.symbols[0].kind, TokenKind::Open | TokenKind::Close);
        let accent = if is_binder {
            format!(", color=\"{ACCENT}\", fontcolor=\"{ACCENT}\", penwidth=1.6")
        } else {
            String::new()
        };
        // Only ⟪ decides the order of the boxes, so that they run from left to right by depth.
        let is_free = drawing.boxes && edge.symbols[0].kind == TokenKind::Close;
        let free = if is_free { ", constraint=false" } else { "" };
        let (from, to, label) = (edge.from, edge.to, label(edge));
        let _ = writeln!(
            dot,
            "  {prefix}{from} -> {prefix}{to} [label=\"{label}\"{accent}{free}];"
        );
    }
    dot + &comments(&drawing.legend) + "}\n"
}

/// Discrimination trees, top down. A node's name is `n` and its number.
pub fn forest(forest: &ForestView) -> String {
    if forest.is_observed() {
        return observation_tree(forest);
    }
    let mut dot = String::from(
        "digraph trees {\n  ordering=out;\n  nodesep=0.2;\n  ranksep=0.2;\n  \
         node [fontsize=17, height=0.4, width=0.45, margin=\"0.11,0.03\"];\n  edge [fontsize=14, arrowhead=none];\n",
    );
    for node in &forest.nodes {
        let (id, word) = (node.id, escape(&syntax::plain(&node.label)));
        let _ = match node.state {
            Some(state) => writeln!(dot, "  n{id} [shape=box, label=\"q{state}\\n{word}\"];"),
            None if node.temporary => writeln!(
                dot,
                "  n{id} [shape=box, style=\"rounded,dashed\", label=\"{word}\"];"
            ),
            None => writeln!(dot, "  n{id} [shape=box, style=rounded, label=\"{word}\"];"),
        };
        if let Some((parent, answer)) = node.parent.zip(node.answer) {
            let answer =
                (node.output.as_deref()).map_or(answer.to_string(), |text| escape(visible(text)));
            let _ = writeln!(dot, "  n{parent} -> n{id} [label=\" {answer}\"];");
        }
    }
    dot + &comments(&forest.legend) + "}\n"
}

/// An observation tree, left to right. The basis is bold, and the frontier dashed.
fn observation_tree(tree: &ForestView) -> String {
    let mut dot = String::from(
        "digraph observations {\n  rankdir=LR;\n  ordering=out;\n  nodesep=0.08;\n  ranksep=0.12;\n  \
         node [shape=box, fontsize=15, height=0.3, width=0.3, margin=\"0.08,0.02\"];\n  edge [fontsize=15, arrowhead=none];\n",
    );
    let label = |text: &Text| {
        let piece = |piece: &Piece| match piece {
            Piece::Output(output) => visible(output).into(),
            other => Text::from(other.clone()).to_string(),
        };
        escape(&text.0.iter().map(piece).collect::<String>())
    };
    for node in &tree.nodes {
        let (id, Some(observed)) = (node.id, &node.observed) else {
            continue;
        };
        let looks = match observed.role {
            Role::Basis => "penwidth=2.2",
            Role::Frontier => "style=\"rounded,dashed\"",
            Role::Other if observed.caption.0.is_empty() => "shape=point, width=0.1, height=0.1",
            Role::Other => "style=rounded",
        };
        let _ = writeln!(
            dot,
            "  n{id} [{looks}, label=\"{}\"];",
            label(&observed.caption)
        );
        if let Some(parent) = node.parent {
            let weight = if observed.marked {
                ", penwidth=2.6"
            } else {
                ""
            };
            let _ = writeln!(
                dot,
                "  n{parent} -> n{id} [label=\"{}\"{weight}];",
                label(&observed.edge_text())
            );
        }
    }
    dot + &comments(&tree.legend) + "}\n"
}
