//! What a player returns for one block, and what it counts over all of them.

use super::outcomes::Outcomes;
use crate::graph::Node;

/// How much a player must find out. It may find out more.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    /// Only the tally.
    Exposure,
    Totals,
    /// The totals, and each pick's share of the first plan's saving.
    Gains,
}

/// Sums over a block's worlds.
#[derive(Default)]
pub struct Played {
    /// Fewer than were asked for, or none, if the block was cut short.
    pub worlds: f64,
    pub unchecked: f64,
    /// For each plan. It is summed node by node: as a difference of totals, a large value would drown the small ones.
    pub saved: Vec<f64>,
    pub gains: Vec<f64>,
    /// The value that turns negative in each step or period, without and with the first plan.
    pub periods: Vec<[f64; 2]>,
    /// By the clock: what the first plan would save if it took effect now, and after a further wait.
    pub retimed: [f64; 2],
    /// The value of the nodes without a name that turn negative, if no tally tells it.
    pub nameless: [f64; 2],
    /// No importance sample that was drawn could count for more.
    pub heaviest: f64,
    /// Of no worlds, unless the block [keeps them](super::Block::keeps_outcomes).
    pub outcomes: Outcomes,
}

/// In how many worlds each node turned negative, without and with the first plan.
pub struct Tally {
    pub counts: Vec<[u32; 2]>,
    counted: Vec<Node>,
}

impl Tally {
    pub fn new(node_count: usize) -> Self {
        Self { counts: vec![[0; 2]; node_count], counted: Vec::new() }
    }

    #[inline]
    pub fn add(&mut self, node: Node, [unchecked, remaining]: [u32; 2]) {
        let counts = &mut self.counts[node as usize];
        if counts[0] == 0 {
            self.counted.push(node);
        }
        *counts = [counts[0] + unchecked, counts[1] + remaining];
    }

    pub fn drain(&mut self) -> impl Iterator<Item = (Node, [u32; 2])> {
        self.counted.drain(..).map(|node| (node, std::mem::take(&mut self.counts[node as usize])))
    }
}
