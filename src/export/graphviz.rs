//! Reading layouts from Graphviz, which is the `dot` program here and a worker on the page.

use serde::Deserialize;

use super::layout::{Bounds, Curve, Layout};

const POINTS_PER_INCH: f64 = 72.0;

/// The parts of Graphviz's `json0` format that give positions. Its y grows upwards.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct GraphvizJson {
    bb: String,
    objects: Vec<Object>,
    edges: Vec<Edge>,
}

/// A node, which has a `pos`, or a subgraph.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
struct Object {
    name: String,
    bb: String,
    pos: String,
    width: String,
    height: String,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default)]
struct Edge {
    tail: usize,
    head: usize,
    pos: String,
    lp: String,
}

/// Exactly `N` numbers with commas between.
fn numbers<const N: usize>(text: &str) -> Option<[f64; N]> {
    let all: Option<Vec<f64>> = text.split(',').map(|part| part.parse().ok()).collect();
    all?.try_into().ok()
}

impl From<GraphvizJson> for Layout {
    fn from(graph: GraphvizJson) -> Self {
        let [_, _, width, height] = numbers(&graph.bb).unwrap_or_default();
        let point = |text: &str| numbers(text).map(|[x, y]| (x, height - y));
        let node = |node: &Object| {
            let (x, y) = point(&node.pos)?;
            Some(Bounds {
                name: node.name.clone(),
                x,
                y,
                width: node.width.parse::<f64>().ok()? * POINTS_PER_INCH,
                height: node.height.parse::<f64>().ok()? * POINTS_PER_INCH,
            })
        };
        let cluster = |cluster: &Object| {
            let [left, low, right, high] = numbers(&cluster.bb)?;
            cluster.name.starts_with("cluster").then(|| Bounds {
                name: cluster.name.clone(),
                x: (left + right) / 2.0,
                y: height - (low + high) / 2.0,
                width: right - left,
                height: high - low,
            })
        };
        let edge = |edge: &Edge| {
            let parts = edge.pos.split(' ');
            let curve = Curve {
                from: graph.objects.get(edge.tail)?.name.clone(),
                to: graph.objects.get(edge.head)?.name.clone(),
                points: parts.clone().filter_map(point).collect(),
                tip: parts
                    .filter_map(|part| part.strip_prefix("e,"))
                    .find_map(point),
                label: point(&edge.lp),
            };
            (!curve.points.is_empty()).then_some(curve)
        };
        Self {
            width,
            height,
            nodes: graph.objects.iter().filter_map(node).collect(),
            edges: graph.edges.iter().filter_map(edge).collect(),
            clusters: graph.objects.iter().filter_map(cluster).collect(),
        }
    }
}

#[cfg(feature = "cli")]
impl Layout {
    /// Lays out a DOT graph by running Graphviz's `dot`.
    pub fn from_dot(graph: &str) -> std::io::Result<Self> {
        use std::io::{self, Write};
        use std::process::{Command, Stdio};

        let mut command = Command::new("dot");
        command
            .arg("-Tjson0")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut dot = command.spawn()?;
        // dot reads the whole graph before it writes, so the pipes cannot fill up against each other.
        let sent = dot
            .stdin
            .take()
            .map_or(Ok(()), |mut input| input.write_all(graph.as_bytes()));
        let output = dot.wait_with_output()?;
        if !output.status.success() {
            return Err(io::Error::other(
                String::from_utf8_lossy(&output.stderr).trim(),
            ));
        }
        sent?;
        Ok(serde_json::from_slice::<GraphvizJson>(&output.stdout)?.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_are_measured_from_the_top() {
        let json = r#"{"bb": "0,0,200,100",
            "objects": [{"name": "cluster_0", "bb": "10,10,50,70"}, {"name": "rank", "bb": "0,0,1,1"},
                        {"name": "q0", "pos": "30,20", "width": "0.5", "height": "1"}],
            "edges": [{"tail": 2, "head": 2, "pos": "e,1,2 3,4 5,6", "lp": "7,8"}, {"tail": 2, "head": 2}]}"#;
        let layout = Layout::from(serde_json::from_str::<GraphvizJson>(json).unwrap());
        let sides =
            |all: &[Bounds]| Vec::from_iter(all.iter().map(|b| [b.x, b.y, b.width, b.height]));
        assert_eq!((layout.width, layout.height), (200.0, 100.0));
        assert_eq!(sides(&layout.nodes), [[30.0, 80.0, 36.0, 72.0]]);
        assert_eq!(sides(&layout.clusters), [[30.0, 60.0, 40.0, 60.0]]);
        let curve = Curve {
            from: "q0".into(),
            to: "q0".into(),
            points: vec![(3.0, 96.0), (5.0, 94.0)],
            tip: Some((1.0, 98.0)),
            label: Some((7.0, 92.0)),
        };
        assert_eq!(layout.edges, [curve]);
    }
}
