//! Values and costs.

use crate::graph::Node;

/// A number for each node, most of them the same.
#[derive(Clone, Debug)]
pub struct PerNode {
    default: f64,
    /// Runs up to the last node that differs.
    dense: Vec<f64>,
}

impl PerNode {
    pub fn uniform(default: f64) -> Self {
        Self { default, dense: Vec::new() }
    }

    pub fn new(default: f64, given: &[(Node, f64)]) -> Self {
        let mut dense = vec![default; given.iter().map(|&(node, _)| node as usize + 1).max().unwrap_or(0)];
        given.iter().for_each(|&(node, number)| dense[node as usize] = number);
        Self { default, dense }
    }

    /// Makes the nodes from `first` on, which have no number of their own, worth so many times the default.
    pub fn with_multiples(mut self, first: usize, multiples: &[f64]) -> Self {
        if !multiples.is_empty() {
            self.dense.resize(first, self.default);
            self.dense.extend(multiples.iter().map(|multiple| multiple * self.default));
        }
        self
    }

    pub fn at_least(&self, least: f64) -> Self {
        Self { default: self.default.max(least), dense: self.dense.iter().map(|number| number.max(least)).collect() }
    }

    pub fn usual(&self) -> f64 {
        self.default
    }

    pub fn above_default(&self) -> impl Iterator<Item = Node> {
        (0..).zip(&self.dense).filter(|(_, number)| **number > self.default).map(|(node, _)| node)
    }

    #[inline]
    pub fn of(&self, node: Node) -> f64 {
        self.dense.get(node as usize).copied().unwrap_or(self.default)
    }
}
