//! One block of 64 worlds.

use super::coins::{Coins, Worlds};
use crate::engine::cover::Sets;
use crate::engine::question::{Control, Scenario, Stream, WORLDS_PER_BLOCK};
use crate::graph::{Chance, Node};

/// Live arcs are gathered in batches of about this many, which stay in the first-level cache.
pub const BATCH: usize = 1024;

/// A node's arcs are fetched this many nodes before their turn.
pub const LOOKAHEAD: usize = 6;

/// One block's sets may take this part of a job's memory for samples, or this many bytes if that is more.
const SETS_PARTS: usize = 4;
const SETS_BYTES_ANYWAY: usize = 4 << 20;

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
        let coins = Coins::new(scenario.key(stream, index as u64), control.simd);
        // By the clock, an arc that would take longer than the deadline allows is as good as dead.
        let coins = scenario.clock.as_ref().map_or(coins, |clock| coins.weakened(clock.fresh().chance(Chance::ALWAYS)));
        Self { scenario, control, coins, worlds: Worlds::MAX }
    }

    /// Only the first so many of its worlds.
    pub fn first(&self, worlds: usize) -> Self {
        Self { worlds: Worlds::MAX >> (WORLDS_PER_BLOCK - worlds), ..*self }
    }

    /// The same worlds, with only the arcs that the correction can cross.
    pub fn for_correction(&self) -> Self {
        Self { coins: self.coins.weakened(self.scenario.strength()), ..*self }
    }

    /// Room for its shared sets, which in a giant cascade would take gigabytes. An overlap that is left out can only
    /// overstate what a plan covers, so the upper bound stays valid.
    pub fn sets(&self) -> Sets {
        Sets::within((self.control.memory / SETS_PARTS).max(SETS_BYTES_ANYWAY))
    }

    /// A node's value, added up over some worlds.
    #[inline]
    pub fn value(&self, node: Node, worlds: Worlds) -> f64 {
        self.scenario.values.of(node) * f64::from(worlds.count_ones())
    }
}
