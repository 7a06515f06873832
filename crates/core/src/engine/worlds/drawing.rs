//! What a sampler is asked for, and what it returns for one block.
//!
//! Most members of most sets are nodes that no good plan would hold. So every member's saving is counted, but a
//! set is stored only as the two or more shortlisted nodes that share it, which is all that overlap depends on.

use super::block::Block;
use super::importance::Scoring;
use super::node_set::NodeSet;
use super::played::Played;
use crate::engine::cover::{Sets, Slot};
use crate::graph::Node;

/// Which sets to draw where the rumour can go round a plan. An even contest has only its RR sets.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum SetKind {
    /// No plan saves more than it meets of these. The paths avoid the incumbent wherever they can.
    #[default]
    Paths,
    /// These tell what adding a node to the incumbent, or taking one out, would change: exactly for a
    /// suspension, and roughly for a weak correction.
    Dominators,
    /// No sets, but only what the incumbent saves in the same worlds.
    None,
}

/// The plan that sets are drawn round.
#[derive(Default)]
pub struct Incumbent {
    pub kind: SetKind,
    pub plan: Vec<Node>,
    /// For each node, what it costs a path to pass it. Empty in the default, where every path is free.
    penalties: Vec<u8>,
}

/// The penalty of a node of the plan. Those of a path's other nodes together count for less.
pub const PLAN_PENALTY: u8 = 16;

/// The cost of a path that passes one more node. It counts the plan's nodes in its high bits, and the other penalties
/// in its low ones.
#[inline]
pub fn add_penalty(cost: u8, penalty: u8) -> u8 {
    const RIVAL_PENALTIES: u8 = PLAN_PENALTY - 1;
    // A path that one suspension cuts shows how much that one is needed. Beyond two, no count is of use.
    let most = 2 * PLAN_PENALTY;
    match penalty {
        PLAN_PENALTY => (cost + penalty).min(most),
        _ => (cost & !RIVAL_PENALTIES | ((cost & RIVAL_PENALTIES) + penalty).min(RIVAL_PENALTIES)).min(most),
    }
}

impl Incumbent {
    /// `rivals` are other nodes that paths had better avoid, each with a small penalty.
    pub fn new(kind: SetKind, node_count: usize, plan: &[Node], rivals: &[(Node, u8)]) -> Self {
        let mut penalties = vec![0; node_count];
        rivals.iter().for_each(|&(node, penalty)| penalties[node as usize] = penalty.min(PLAN_PENALTY - 1));
        plan.iter().for_each(|&node| penalties[node as usize] = PLAN_PENALTY);
        Self { kind, plan: plan.to_vec(), penalties }
    }

    #[inline]
    pub fn penalty(&self, node: Node) -> u8 {
        self.penalties.get(node as usize).copied().unwrap_or(0)
    }
}

#[derive(Clone, Copy)]
pub struct SamplingParameters<'a> {
    pub incumbent: &'a Incumbent,
    /// For each node, 1 + its place on the shortlist, or 0.
    pub slots: &'a [u32],
    /// The only nodes that may be chosen, if the request lists them.
    pub candidates: Option<&'a [Node]>,
    /// The nodes whose absence from the sample would matter.
    pub notable: &'a NodeSet,
    /// The cascades of a block of worlds may have about this many nodes and arcs together.
    pub block_size: usize,
    /// A plan to score on the same importance samples.
    pub scoring: Option<&'a Scoring<'a>>,
}

/// What one block adds to the sample. Amounts are sums over its worlds.
#[derive(Default)]
pub struct Drawn {
    /// Fewer than a whole block's, or none, if it was cut short.
    pub worlds: f64,
    /// How many of those were played. In a giant cascade some stand for others.
    pub played: usize,
    /// No importance sample that was drawn could count for more.
    pub heaviest: f64,
    /// The weight of each node's sets.
    pub singles: Vec<(Node, f64)>,
    pub shared: Sets,
    /// What the incumbent saves.
    pub saved: f64,
    pub scored: Option<Played>,
    /// Those of the notable nodes that had their effect.
    pub notable: Vec<Node>,
    pub work: u64,
}

/// Takes the sets of one block.
pub struct Collector<'a> {
    pub singles: &'a mut Singles,
    pub shared: Sets,
    pub slots: &'a [u32],
    listed: Vec<Slot>,
}

impl<'a> Collector<'a> {
    pub fn new(block: &Block, singles: &'a mut Singles, slots: &'a [u32]) -> Self {
        Self { singles, shared: block.sets(), slots, listed: Vec::new() }
    }

    #[inline(always)]
    pub fn add(&mut self, members: impl Iterator<Item = Node>, weight: f64) {
        self.listed.clear();
        for node in members {
            self.singles.credit(node, weight);
            self.listed.extend(self.slots[node as usize].checked_sub(1));
        }
        if self.listed.len() > 1 {
            self.shared.add(&self.listed, weight);
        }
    }

    /// The sets and their work, which leaves the rest for the sampler to fill in.
    pub fn finish(self, block: &Block) -> Drawn {
        Drawn { singles: self.singles.take(), shared: self.shared, work: block.work(), ..Drawn::default() }
    }
}

/// Adds up the weight of each node's sets.
pub struct Singles {
    weights: Vec<f64>,
    credited: Vec<Node>,
}

impl Singles {
    pub fn new(node_count: usize) -> Self {
        Self { weights: vec![0.0; node_count], credited: Vec::new() }
    }

    /// `weight` must be above 0.
    #[inline(always)]
    pub fn credit(&mut self, node: Node, weight: f64) {
        let sum = &mut self.weights[node as usize];
        if *sum == 0.0 {
            self.credited.push(node);
        }
        *sum += weight;
    }

    /// Credits each node with its share of `weight`, without a branch.
    #[inline(always)]
    pub fn credit_all(&mut self, shares: &[(Node, f32)], weight: f64) {
        let mut count = self.credited.len();
        self.credited.resize(count + shares.len(), 0);
        for &(node, share) in shares {
            let sum = &mut self.weights[node as usize];
            self.credited[count] = node;
            count += usize::from(*sum == 0.0);
            *sum += weight * f64::from(share);
        }
        self.credited.truncate(count);
    }

    pub fn take(&mut self) -> Vec<(Node, f64)> {
        self.credited.drain(..).map(|node| (node, std::mem::take(&mut self.weights[node as usize]))).collect()
    }
}
