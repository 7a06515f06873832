//! What happens within one block of 64 worlds: the rumour's spread, a plan's effect, and the rescue sets.
//!
//! Every search here carries a set of worlds along with each node, so one pass over a node's arcs serves all the
//! worlds that reach it in the same step. Per-node arrays are cleared through lists of what was touched, so a
//! block costs what its cascades cost, whatever the size of the graph.

mod correction;
mod rescue;
mod rumour;
mod senders;
mod suspension;
#[cfg(test)]
mod tests;
mod timeline;
mod wave;

pub use correction::Correction;
pub use rescue::RescueSearch;
pub use rumour::Rumour;
pub use suspension::Suspension;
pub use timeline::Arrival;

use super::coins::{Coins, Worlds};
use super::control::Control;
use super::scenario::{Scenario, Stream};
use crate::graph::Node;

/// Live arcs are gathered in batches of about this many, which stay in the first-level cache.
const BATCH: usize = 1024;

/// A node's arcs are fetched this many nodes before their turn.
pub const LOOKAHEAD: usize = 6;

/// One block of a scenario.
#[derive(Clone, Copy)]
pub struct Block<'a> {
    pub scenario: &'a Scenario<'a>,
    pub control: &'a Control<'a>,
    pub coins: Coins,
    /// The worlds in use.
    pub worlds: Worlds,
}

impl<'a> Block<'a> {
    pub fn new(scenario: &'a Scenario<'a>, control: &'a Control<'a>, stream: Stream, index: usize) -> Self {
        let coins = Coins::new(scenario.key(stream, index as u64), control.kernel);
        Self { scenario, control, coins, worlds: Worlds::MAX }
    }

    /// A node's value, added up over some worlds.
    #[inline]
    pub fn value(&self, node: Node, worlds: Worlds) -> f64 {
        self.scenario.values.of(node) * f64::from(worlds.count_ones())
    }
}

/// The positions of the set bits, such as the numbers of the worlds in a set.
pub fn each_bit(mut worlds: Worlds) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let world = (worlds != 0).then(|| worlds.trailing_zeros() as usize)?;
        worlds &= worlds - 1;
        Some(world)
    })
}
