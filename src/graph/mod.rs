//! The social graph: who can influence whom, and how likely that is.

mod adjacency;
mod builder;
mod chance;
mod interner;
mod labels;
mod node;
mod probability;
mod ranking;
mod refusal;
mod scramble;

use std::sync::OnceLock;

pub use adjacency::Adjacency;
pub use builder::{Direction, GraphBuilder, Row};
pub use chance::Chance;
pub use interner::Interner;
pub use labels::Labels;
pub use node::Node;
pub use probability::Probability;
pub use ranking::top;
pub use refusal::{BuildError, GraphLimits};
pub use scramble::scramble;

/// An immutable directed graph with a probability on each arc. It takes 16 bytes an arc.
///
/// Invariants: there are no self-loops and no repeated arcs, each neighbour list is in ascending order, and
/// `incoming` is the transpose of `outgoing`.
#[derive(Debug)]
pub struct Graph {
    labels: Labels,
    outgoing: Adjacency,
    incoming: Adjacency,
    is_certain: bool,
    loudest: Vec<Node>,
    fingerprints: OnceLock<Vec<u64>>,
}

impl Graph {
    /// Joins labels and arcs, which must have the same number of nodes.
    pub fn new(labels: Labels, outgoing: Adjacency) -> Self {
        assert_eq!(labels.len(), outgoing.node_count());
        let is_certain = outgoing.values().iter().all(|&chance| chance == Chance::NEVER || chance == Chance::ALWAYS);
        Self {
            labels,
            loudest: loudest(&outgoing),
            incoming: outgoing.transposed(),
            outgoing,
            is_certain,
            fingerprints: OnceLock::new(),
        }
    }

    pub fn node_count(&self) -> usize {
        self.labels.len()
    }

    pub fn arc_count(&self) -> usize {
        self.outgoing.neighbours().len()
    }

    pub fn nodes(&self) -> std::ops::Range<Node> {
        0..self.node_count() as Node
    }

    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// For each node, those that it can influence.
    pub fn outgoing(&self) -> &Adjacency {
        &self.outgoing
    }

    /// For each node, those that can influence it.
    pub fn incoming(&self) -> &Adjacency {
        &self.incoming
    }

    /// Whether every probability is 0 or 1, so that there is only one possible world.
    pub fn is_certain(&self) -> bool {
        self.is_certain
    }

    /// Up to a thousand nodes that each pass a rumour to the most others on average, and to at least two.
    pub fn loudest(&self) -> &[Node] {
        &self.loudest
    }

    /// A stable hash of each node's label.
    pub fn fingerprints(&self) -> &[u64] {
        self.fingerprints.get_or_init(|| self.nodes().map(|node| self.labels.fingerprint(node)).collect())
    }

    /// The memory that the arcs and labels take.
    pub fn bytes(&self) -> usize {
        self.labels.bytes() + self.outgoing.bytes() + self.incoming.bytes()
    }
}

fn loudest(outgoing: &Adjacency) -> Vec<Node> {
    let reach = |node| outgoing.of(node).1.iter().map(|chance| chance.probability()).sum::<f64>();
    let reaches = (0..outgoing.node_count() as Node).map(|node| (node, reach(node)));
    top(reaches.filter(|&(_, reach)| reach >= 2.0), 1000)
}
