//! Where Graphviz puts the parts of a picture: in points, from the top left corner.

use serde::{Deserialize, Serialize};

/// The positions of a graph's nodes, edges and clusters.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Layout {
    /// The width of the whole.
    #[serde(default)]
    pub width: f64,
    /// The height of the whole.
    #[serde(default)]
    pub height: f64,
    /// The nodes.
    pub nodes: Vec<Bounds>,
    /// The edges.
    pub edges: Vec<Curve>,
    /// The clusters.
    pub clusters: Vec<Bounds>,
}

/// The place of a node or a cluster.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Bounds {
    /// Its name in the DOT text.
    pub name: String,
    /// Its centre, from the left.
    pub x: f64,
    /// Its centre, from the top.
    pub y: f64,
    /// Its width.
    pub width: f64,
    /// Its height.
    pub height: f64,
}

/// The course of an edge.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Curve {
    /// The name of its tail.
    pub from: String,
    /// The name of its head.
    pub to: String,
    /// The start, then three points for each cubic Bézier piece.
    pub points: Vec<(f64, f64)>,
    /// The tip of its arrowhead, whose base is the last point.
    #[serde(default)]
    pub tip: Option<(f64, f64)>,
    /// The centre of its label.
    #[serde(default)]
    pub label: Option<(f64, f64)>,
}

impl Layout {
    pub(super) fn node(&self, name: &str) -> Option<&Bounds> {
        self.nodes.iter().find(|node| node.name == name)
    }

    pub(super) fn edge(&self, from: &str, to: &str) -> Option<&Curve> {
        self.edges
            .iter()
            .find(|edge| edge.from == from && edge.to == to)
    }
}
