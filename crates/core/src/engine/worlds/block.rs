//! One block of 64 worlds or of some thousand importance samples, and the work that it has taken.

use std::cell::Cell;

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

/// A fraction of a millisecond.
const WORK_BETWEEN_CHECKS: u64 = 100_000;

/// A block may do this much even when the time is up, so that a small question always gets a whole answer.
const WORK_ANYWAY: u64 = 3_000_000;

/// An interval needs several blocks, so one begins no further world once it has used this share of the time left.
const SHARE_OF_TIME: f64 = 0.25;

pub struct Block<'a> {
    pub scenario: &'a Scenario<'a>,
    pub control: &'a Control<'a>,
    pub coins: Coins,
    /// The worlds in use.
    pub worlds: Worlds,
    /// Random bits that owe nothing to the coins.
    pub subsampling_key: u64,
    /// Whether a player also tells what each of its worlds came to.
    pub keeps_outcomes: bool,
    own_time: Control<'a>,
    work: Cell<u64>,
    next_check: Cell<u64>,
}

/// The job was canceled, or its time ran out, in the middle of a block.
#[derive(Debug)]
pub struct Interrupted;

impl<'a> Block<'a> {
    pub fn new(scenario: &'a Scenario<'a>, control: &'a Control<'a>, stream: Stream, index: usize) -> Self {
        let coins = Coins::new(scenario.key(stream, index as u64), control.simd);
        Self {
            scenario,
            control,
            // By the clock, an arc that would take longer than the deadline allows is as good as dead.
            coins: coins.weakened(scenario.fresh_chance(Chance::ALWAYS)),
            worlds: Worlds::MAX,
            subsampling_key: scenario.key(Stream::Subsampling, index as u64),
            keeps_outcomes: false,
            own_time: control.with_share_of_time(SHARE_OF_TIME),
            work: Cell::new(0),
            next_check: Cell::new(WORK_BETWEEN_CHECKS),
        }
    }

    /// Only the first so many of its worlds.
    pub fn first(self, worlds: usize) -> Self {
        Self { worlds: Worlds::MAX >> (WORLDS_PER_BLOCK - worlds), ..self }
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

    /// Counts some [work](super::work). Every loop over a cascade calls this, so it is where a job hands its core to
    /// another, and where it stops.
    #[inline]
    pub fn spend(&self, work: u64) -> Result<(), Interrupted> {
        self.work.set(self.work.get() + work);
        if self.work.get() < self.next_check.get() { Ok(()) } else { self.check() }
    }

    pub fn work(&self) -> u64 {
        self.work.get()
    }

    pub fn has_time_for_another_world(&self) -> bool {
        self.work() <= WORK_ANYWAY || !self.own_time.is_out_of_time()
    }

    #[cold]
    fn check(&self) -> Result<(), Interrupted> {
        self.control.share_core();
        if self.control.is_canceled() || self.work() > WORK_ANYWAY && self.control.is_out_of_time() {
            return Err(Interrupted);
        }
        self.next_check.set(self.work() + WORK_BETWEEN_CHECKS);
        Ok(())
    }
}
