//! How good a plan is asked to be, and what an algorithm can say of the one that it found.

use crate::graph::Node;

/// The guarantee at which the search may stop.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    /// The share of the best possible saving to certify.
    pub ratio: f64,
    pub confidence: f64,
}

impl Target {
    /// The chance that one bound of a round may fail. Half of 1 − confidence goes to each bound. The first round,
    /// which usually succeeds, may spend 70% of that, and round i a share 0.3 / i(i − 1), which adds up over all i.
    pub fn risk_of(self, round: usize) -> f64 {
        (1.0 - self.confidence) / 2.0 * if round == 1 { 0.7 } else { 0.3 / (round * (round - 1)) as f64 }
    }

    /// How far the ratio may fall below 1. Sampling error never vanishes, so some room is always left.
    pub fn room(self) -> f64 {
        (1.0 - self.ratio).max(0.005)
    }

    /// The work that this target merits, if the default one merits so much.
    pub fn scaled(self, work: f64) -> f64 {
        const USUAL_ROOM: f64 = 0.05;
        work * (USUAL_ROOM / self.room()).powi(2)
    }
}

/// Why an algorithm stopped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StopReason {
    TargetReached,
    NoFurtherProgress,
    TimeLimit,
    MemoryLimit,
    /// The budget would have bought a better plan, of too many nodes.
    SizeLimit,
    Completed,
}

/// With probability `confidence`, no plan saves more than `upper_bound`, and ours saves `ratio` of that or more.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Guarantee {
    pub ratio: f64,
    pub upper_bound: f64,
    pub confidence: f64,
}

/// A plan that has not been scored.
pub struct Choice {
    pub plan: Vec<Node>,
    pub stop: StopReason,
}

impl Choice {
    /// A plan from an algorithm that either ran to its end or was cut short by the clock.
    pub fn new(plan: Vec<Node>, is_complete: bool) -> Self {
        Self { plan, stop: if is_complete { StopReason::Completed } else { StopReason::TimeLimit } }
    }
}
