//! Layouts from the `dot` program, for exports made outside a browser.

use std::io::{self, Write};
use std::process::{Command, Stdio};

use serde_json::Value;

use super::layout::{Bounds, Curve, Layout};

const POINTS_PER_INCH: f64 = 72.0;

impl Layout {
    /// Lays out a DOT graph, without its clusters, by running Graphviz's `dot`.
    pub fn from_dot(graph: &str) -> io::Result<Self> {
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
        Ok(read(&serde_json::from_slice(&output.stdout)?))
    }
}

fn read(graph: &Value) -> Layout {
    let all = |key: &str| graph[key].as_array().into_iter().flatten();
    let name = |index: &Value| {
        Some(
            graph["objects"][index.as_u64()? as usize]["name"]
                .as_str()?
                .to_owned(),
        )
    };
    let points = |inches: &Value| Some(inches.as_str()?.parse::<f64>().ok()? * POINTS_PER_INCH);
    let node = |node: &Value| {
        let (x, y) = point(node["pos"].as_str()?)?;
        let (width, height) = (points(&node["width"])?, points(&node["height"])?);
        Some(Bounds {
            name: node["name"].as_str()?.into(),
            x,
            y,
            width,
            height,
        })
    };
    let edge = |edge: &Value| {
        Some(Curve {
            from: name(&edge["tail"])?,
            to: name(&edge["head"])?,
            points: edge["pos"].as_str()?.split(' ').filter_map(point).collect(),
            label: edge["lp"].as_str().and_then(point),
        })
    };
    Layout {
        nodes: all("objects").filter_map(node).collect(),
        edges: all("edges").filter_map(edge).collect(),
        clusters: Vec::new(),
    }
}

/// Reads `x,y`, whose y grows upwards. The tip of an arrow, `e,x,y`, is not a point of its curve.
fn point(text: &str) -> Option<(f64, f64)> {
    let (x, y) = text.split_once(',')?;
    Some((x.parse().ok()?, -y.parse::<f64>().ok()?))
}
