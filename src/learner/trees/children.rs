//! The edges that leave a node of a tree. A machine's node may have thousands, or two.

use crate::learner::Node;
use crate::word::Output;

/// A node's children, in the order of their outputs.
#[derive(Clone, Debug, Default)]
pub struct Children(Vec<(Output, Node)>);

impl Children {
    /// Each output that has a child, and that child.
    pub fn iter(&self) -> impl Iterator<Item = (Output, Node)> {
        self.0.iter().copied()
    }

    pub(super) fn get(&self, output: Output) -> Option<Node> {
        Some(self.0.iter().find(|child| child.0 == output)?.1)
    }

    pub(super) fn set(&mut self, output: Output, node: Node) {
        match self.0.binary_search_by_key(&output, |child| child.0) {
            Ok(index) => self.0[index].1 = node,
            Err(index) => self.0.insert(index, (output, node)),
        }
    }
}
