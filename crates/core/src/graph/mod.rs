//! The social graph: who can influence whom, and how likely that is.

mod adjacency;
mod builder;
mod calibration;
mod ceiling;
mod chance;
mod interner;
mod labels;
mod learnt;
mod node;
mod probability;
mod ranking;
mod refusal;
mod scramble;
mod shape;
mod vicinity;

use std::sync::OnceLock;

pub use adjacency::Adjacency;
pub use builder::{Direction, GraphBuilder, Row};
pub use calibration::{Calibration, Calibrations, Linear, Regressions};
pub use ceiling::Ceiling;
pub use chance::Chance;
pub use interner::Interner;
pub use labels::Labels;
pub use learnt::{AccountRates, Fit, Learnt, LogNormal, Prior, Role};
pub use node::Node;
pub use probability::Probability;
pub(crate) use ranking::first_by;
pub use ranking::{best_first, top};
pub use refusal::{BuildError, GraphLimits};
pub use scramble::{scramble, uniform};
pub use vicinity::Surroundings;

/// An immutable directed graph with a probability on each arc. It takes 16 bytes an arc.
///
/// Invariants: there are no self-loops and no repeated arcs, each neighbour list is in ascending order, and
/// `incoming` is the transpose of `outgoing`. Any nodes beyond the labels are *nameless*: they stand for accounts that
/// are counted, but can be neither listed nor chosen. No stored graph has those.
#[derive(Debug)]
pub struct Graph {
    labels: Labels,
    outgoing: Adjacency,
    incoming: Adjacency,
    is_certain: bool,
    loudest: Vec<Node>,
    fingerprints: OnceLock<Vec<u64>>,
    ceilings: OnceLock<Vec<Ceiling>>,
    seems_reversed: OnceLock<bool>,
    learnt: Option<Learnt>,
    /// Empty unless something was learnt.
    lineages: Vec<f32>,
}

impl Graph {
    /// From rows of a sender, a receiver, and the probability that the sender passes a rumour on to it.
    /// Self-loops are dropped, and a repeated arc is a further chance.
    ///
    /// ```
    /// use counterseed_core::{BuildError, Graph};
    ///
    /// assert_eq!(Graph::from_arcs([("a", "b", 0.5), ("b", "c", 0.1)])?.node_count(), 3);
    /// let refusal = Graph::from_arcs([("a", "b", 0.5), ("b", "c", 7.0)]).unwrap_err();
    /// assert_eq!(refusal, BuildError::NotAProbability { place: 2, weight: 7.0 });
    /// # Ok::<(), BuildError>(())
    /// ```
    pub fn from_arcs<'a>(arcs: impl IntoIterator<Item = (&'a str, &'a str, f64)>) -> Result<Self, BuildError> {
        let mut builder = GraphBuilder::new(GraphLimits::LARGEST);
        for ((sender, receiver, probability), place) in arcs.into_iter().zip(1..) {
            let source = builder.names.node(sender)?;
            let target = builder.names.node(receiver)?;
            builder.add(Row { source, target, weight: Some(probability), is_mutual: false, place })?;
        }
        Ok(builder.finish(Some(Direction::Forward), Some(Probability::Column))?.graph)
    }

    pub fn new(labels: Labels, outgoing: Adjacency) -> Self {
        let incoming = outgoing.transposed();
        Self::of_both(labels, outgoing, incoming)
    }

    fn of_both(labels: Labels, outgoing: Adjacency, incoming: Adjacency) -> Self {
        assert!(labels.len() <= outgoing.node_count());
        let is_certain = outgoing.values().iter().all(|&chance| chance == Chance::NEVER || chance == Chance::ALWAYS);
        Self {
            labels,
            loudest: loudest(&outgoing),
            incoming,
            outgoing,
            is_certain,
            fingerprints: OnceLock::new(),
            ceilings: OnceLock::new(),
            seems_reversed: OnceLock::new(),
            learnt: None,
            lineages: Vec::new(),
        }
    }

    pub fn with_learnt(self, learnt: Learnt) -> Self {
        assert_eq!(learnt.rates_by_account.len(), self.node_count());
        Self { lineages: vicinity::lineages(&self.outgoing, &learnt), learnt: Some(learnt), ..self }
    }

    /// A copy with every chance [scaled](Chance::scaled), and with nothing learnt.
    pub fn scaled(&self, scale: f64) -> Self {
        // Most graphs have few different chances, and scaling one takes a logarithm.
        let mut recent = [(Chance::NEVER, Chance::NEVER); 4096];
        let mut scaled = |_, _, chance: Chance| {
            let known = &mut recent[scramble(chance.units().into()) as usize % 4096];
            if known.0 != chance {
                *known = (chance, chance.scaled(scale));
            }
            known.1
        };
        let outgoing = self.outgoing.clone().map(&mut scaled);
        Self::of_both(self.labels.clone(), outgoing, self.incoming.clone().map(&mut scaled))
    }

    pub fn learnt(&self) -> Option<&Learnt> {
        self.learnt.as_ref()
    }

    pub fn node_count(&self) -> usize {
        self.outgoing.node_count()
    }

    pub fn is_named(&self, node: Node) -> bool {
        (node as usize) < self.labels.len()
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

    /// Whether its shape is that of "u follows v" rather than of "u influences v".
    pub fn seems_reversed(&self) -> bool {
        *self.seems_reversed.get_or_init(|| shape::seems_reversed(&self.outgoing, &self.incoming))
    }

    /// A stable hash of each node's label.
    pub fn fingerprints(&self) -> &[u64] {
        let fingerprint = |node| if self.is_named(node) { self.labels.fingerprint(node) } else { node.into() };
        self.fingerprints.get_or_init(|| self.nodes().map(fingerprint).collect())
    }

    /// The ceiling of the arcs into each node.
    pub fn ceilings(&self) -> &[Ceiling] {
        self.ceilings.get_or_init(|| ceiling::ceilings(&self.incoming))
    }

    /// The memory that the arcs, labels and account rates take.
    pub fn bytes(&self) -> usize {
        let rates_by_account = self.learnt().map_or(0, |learnt| size_of_val(&learnt.rates_by_account[..]));
        self.labels.bytes()
            + self.outgoing.bytes()
            + self.incoming.bytes()
            + rates_by_account
            + size_of_val(&self.lineages[..])
    }
}

fn loudest(outgoing: &Adjacency) -> Vec<Node> {
    let reach = |node| outgoing.of(node).1.iter().map(|chance| chance.probability()).sum::<f64>();
    let reaches = (0..outgoing.node_count() as Node).map(|node| (node, reach(node)));
    top(reaches.filter(|&(_, reach)| reach >= 2.0), 1000)
}
