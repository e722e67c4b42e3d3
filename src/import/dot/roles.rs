//! Which nodes of a graph are states, and which only mark one.

use super::graph::{Direction, Edge, Graph, Shape};

/// An edge that is drawn, the way that it points.
pub struct Link<'g> {
    pub from: usize,
    pub to: usize,
    /// The index of its label, unless that is blank.
    pub label: Option<u32>,
    pub edge: &'g Edge,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    State,
    /// The tail of an arrow to an initial state.
    Start,
    /// The head of an arrow from an accepting state, as some books draw them.
    End,
    /// A caption.
    Unused,
}

/// The edges that are not there only for the layout. `shown` has the text of each value.
pub fn links<'g>(graph: &'g Graph, shown: &[String]) -> Vec<Link<'g>> {
    let is_blank: Vec<bool> = shown.iter().map(|text| text.trim().is_empty()).collect();
    let mut links = Vec::new();
    for edge in &graph.edges {
        let attributes = edge.attributes;
        if attributes.is_invisible() && !graph.nodes[edge.from].name.text.starts_with("__start") {
            continue;
        }
        let mut labels = [attributes.label, attributes.side_label]
            .into_iter()
            .flatten();
        let label = labels.find(|&label| !is_blank[label as usize]);
        let link = |from, to| Link {
            from,
            to,
            label,
            edge,
        };
        let direction = attributes.direction.unwrap_or(Direction::Forward);
        links.extend((direction != Direction::Back).then(|| link(edge.from, edge.to)));
        links.extend((direction != Direction::Forward).then(|| link(edge.to, edge.from)));
    }
    links
}

/// How a node's edges on one side are labelled.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    NoEdges,
    Unlabelled,
    Labelled,
}

pub fn roles(graph: &Graph, links: &[Link], shown: &[String]) -> Vec<Role> {
    let mut sides = vec![(Side::NoEdges, Side::NoEdges); graph.nodes.len()];
    for link in links {
        let side = link.label.map_or(Side::Unlabelled, |_| Side::Labelled);
        sides[link.to].0 = side.max(sides[link.to].0);
        sides[link.from].1 = side.max(sides[link.from].1);
    }
    let is_blank: Vec<bool> = shown.iter().map(|text| text.trim().is_empty()).collect();
    let has_outlines = graph
        .nodes
        .iter()
        .any(|node| node.attributes.outlines() > 0);
    let role = |(index, (incoming, outgoing)): (usize, (Side, Side))| {
        let (name, attributes) = (
            &*graph.nodes[index].name.text,
            graph.nodes[index].attributes,
        );
        let is_plain = attributes.outlines() == 0;
        let is_nameless = name.trim().is_empty();
        let has_no_text = attributes
            .label
            .map_or(is_nameless, |label| is_blank[label as usize]);
        let is_marker = name.starts_with("__start")
            || attributes.is_invisible()
            || attributes.shape == Some(Shape::Point)
            || (is_plain && (has_no_text || is_nameless));
        let says_start = ["start", "init", "initial", ""]
            .iter()
            .any(|word| name.eq_ignore_ascii_case(word));
        let is_caption = is_plain || (says_start && attributes.outlines() < 2);
        match (incoming, outgoing) {
            _ if attributes.root == Some(true) && !is_marker => Role::State,
            (Side::NoEdges, Side::NoEdges) if is_marker || is_plain => Role::Unused,
            (Side::NoEdges, _) if is_marker || (is_plain && says_start && has_outlines) => {
                Role::Start
            }
            (Side::NoEdges, Side::Unlabelled) if is_caption => Role::Start,
            (Side::Unlabelled, Side::NoEdges) if is_marker && attributes.outlines() < 2 => {
                Role::End
            }
            _ => Role::State,
        }
    };
    sides.into_iter().enumerate().map(role).collect()
}
