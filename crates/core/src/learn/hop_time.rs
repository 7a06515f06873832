//! How long a hop takes, from the hops that a log had the time to record.
//!
//! A share that was out for an hour when the log ended shows only hops of less than an hour. So each hop is judged
//! against the others that could have been seen in its place. Times go into narrow bins, which makes fitting, and every
//! later look at the distribution, cost nothing for each share.

use libm::{exp, log};

use super::history::History;
use super::likelihood::{Constant, likeliest};
use crate::graph::LogNormal;

/// A bin is a single-precision number without its last bits: there are 32 to each doubling.
const DROPPED_BITS: u32 = 18;
const BINS: usize = (f32::INFINITY.to_bits() >> DROPPED_BITS) as usize;

/// Where no hop is shorter than this, a hop of no time is one that the clock was too coarse for. Otherwise it comes
/// from a post that was dated by its first reshare, as many exports do, and says nothing.
const COARSE_SECONDS: f64 = 60.0;

/// A hop time that rests on fewer hops than this is mostly the default.
pub const FEW_HOPS: u64 = 10;

/// Weighted hops, by their length and by the longest that they could have been.
pub struct Hops {
    by_length: Vec<f64>,
    by_limit: Vec<f64>,
    /// By their limit, those that took no time.
    instant: Vec<f64>,
    pub timed: u64,
}

/// A distribution at the middle of each bin.
pub struct Table {
    shares: Vec<f32>,
    densities: Vec<f32>,
}

impl Hops {
    pub fn new() -> Self {
        Self { by_length: vec![0.0; BINS], by_limit: vec![0.0; BINS], instant: vec![0.0; BINS], timed: 0 }
    }

    /// Those from each share's parent to it.
    pub fn of(history: &History) -> Self {
        let mut hops = Self::new();
        for (item, weight) in history.items() {
            for share in &history.shares[item] {
                let Some(parent) = history.parent_of(share) else { continue };
                share.seconds_after(parent).inspect(|&seconds| hops.add(seconds, history.age_of(parent), weight));
            }
        }
        hops
    }

    #[inline]
    pub fn add(&mut self, seconds: f64, limit: f64, weight: f64) {
        if seconds > 0.0 {
            self.by_length[bin(seconds)] += weight;
            self.by_limit[bin(limit)] += weight;
            self.timed += 1;
        } else if seconds == 0.0 {
            self.instant[bin(limit)] += weight;
        }
    }

    /// For each share, the part of its reshares that the history had the time to record. A hop time that is mostly a
    /// guess must not multiply the rates, so then it is all of them.
    pub fn exposures(&self, history: &History, hop_time: LogNormal) -> Vec<f32> {
        let table = Table::new(hop_time);
        let exposure = |share| if self.timed < FEW_HOPS { 1.0 } else { table.share_within(history.age_of(share)) };
        history.shares.iter().map(exposure).collect()
    }

    pub fn fit(&self) -> LogNormal {
        let filled = |bins: &[f64]| -> Vec<(f64, f64)> {
            (0..BINS).filter(|&bin| bins[bin] > 0.0).map(|bin| (middle(bin), bins[bin])).collect()
        };
        let [lengths, limits, instant] = [&self.by_length, &self.by_limit, &self.instant].map(|bins| filled(bins));
        let Some(&(shortest, _)) = lengths.first() else { return LogNormal::USUAL };
        let tick = if instant.is_empty() { 0.0 } else { shortest / 2.0 };
        let is_coarse = shortest >= COARSE_SECONDS;
        let loss = |[median, spread]: [f64; 2]| {
            let hop_time = LogNormal { median, spread };
            let sum = |bins: &[(f64, f64)], of: &dyn Fn(f64) -> f64| -> f64 {
                bins.iter().map(|&(seconds, weight)| weight * of(seconds)).sum()
            };
            let too_fast = hop_time.share_within(tick);
            let safe_log = |share: f64| log(share.max(1e-12));
            let seen = |limit: f64| hop_time.share_within(limit + tick) - if is_coarse { 0.0 } else { too_fast };
            sum(&lengths, &|seconds| hop_time.deviations(seconds).powi(2) / 2.0 + log(spread))
                + sum(&limits, &|limit| safe_log(seen(limit)))
                + if is_coarse { sum(&instant, &|limit| safe_log(seen(limit)) - safe_log(too_fast)) } else { 0.0 }
        };
        let [median, spread] = likeliest(
            [
                Constant { usual: LogNormal::USUAL.median, leeway: 3.0, least: 1e-3, most: 1e9 },
                Constant { usual: LogNormal::USUAL.spread, leeway: 1.0, least: 0.05, most: 10.0 },
            ],
            0.002,
            loss,
        );
        LogNormal { median: rounded(median), spread: rounded(spread) }
    }
}

impl Table {
    pub fn new(hop_time: LogNormal) -> Self {
        let tabled = |of: &dyn Fn(f64) -> f64| (0..BINS).map(|bin| of(middle(bin)) as f32).collect();
        let density = |seconds| exp(-hop_time.deviations(seconds).powi(2) / 2.0) * hop_time.median / seconds;
        Self {
            shares: tabled(&|seconds| hop_time.share_within(seconds)),
            // However unlikely a hop is, it happened, and somebody must get the credit.
            densities: tabled(&|seconds| density(seconds).clamp(1e-20, 1e20)),
        }
    }

    #[inline]
    pub fn share_within(&self, seconds: f64) -> f32 {
        self.shares[bin(seconds)]
    }

    /// In proportion to the density.
    #[inline]
    pub fn likelihood(&self, seconds: f64) -> f32 {
        self.densities[bin(seconds)]
    }
}

#[inline]
fn bin(seconds: f64) -> usize {
    (((seconds as f32).max(f32::MIN_POSITIVE).to_bits() >> DROPPED_BITS) as usize).min(BINS - 1)
}

fn middle(bin: usize) -> f64 {
    f32::from_bits((bin as u32) << DROPPED_BITS | 1 << (DROPPED_BITS - 1)).into()
}

/// To three digits, which is more than any log can tell.
fn rounded(number: f64) -> f64 {
    format!("{number:.2e}").parse().unwrap_or(number)
}
