//! How long a hop takes: a log-normal time, read from a table of quantiles.
//!
//! A hop then costs one interpolation, and no `ln` or `exp` of the platform's, whose last bits differ between
//! processors. The table is made with `libm`, which is plain arithmetic. Its cells are laid out like floating-point
//! numbers, 64 to each halving of a tail, so an old seed's last stragglers are timed as well as the bulk is.

use std::f64::consts::{SQRT_2, TAU};
use std::sync::LazyLock;

const HALVINGS: usize = 40;
const CELL_BITS: u32 = 6;
const BITS_IN_CELL: u32 = f64::MANTISSA_DIGITS - 1 - CELL_BITS;

/// The table ends where this share of hops is faster still, and as many slower.
pub const LEAST_TAIL: f64 = 0.5 / (1u64 << HALVINGS) as f64;

/// So many standard deviations above the median, about one hop in a million is slower still. From there on the table
/// is too coarse to share those out, and [`Overdue`] does.
const OVERDUE_DEVIATIONS: f64 = 4.75;

/// Each tail has a knot at the median and a spare one beyond it.
const KNOTS: usize = (HALVINGS << CELL_BITS) + 2;

/// The standard normal's quantile at each knot of the lower tail, by Newton's method from the knot above it.
static NORMAL: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let mut quantiles = vec![0.0; KNOTS];
    for knot in (0..KNOTS - 2).rev() {
        let tail = f64::from_bits(LEAST_TAIL.to_bits() + ((knot as u64) << BITS_IN_CELL));
        let improved = |z: f64, _| z - (libm::erfc(-z / SQRT_2) / 2.0 - tail) * TAU.sqrt() * libm::exp(z * z / 2.0);
        quantiles[knot] = (0..3).fold(quantiles[knot + 1], improved);
    }
    quantiles
});

#[derive(Clone)]
pub struct HopTime {
    /// The seconds at each knot of the fast tail and of the slow one, both from their far end.
    tails: Box<[[f64; KNOTS]; 2]>,
    median: f64,
    spread: f64,
}

/// The hops that are still under way at an age far out in the slow tail.
///
/// At δ standard deviations beyond that age, the share of them that is left is exp(−hδ − h′δ²/2), where h is the normal
/// distribution's hazard. Unlike the tail itself, that never falls below what a float can hold.
pub struct Overdue {
    age: f64,
    spread: f64,
    deviations: f64,
    hazard: f64,
    hazard_slope: f64,
}

impl HopTime {
    /// `spread` is the standard deviation of the time's natural logarithm.
    pub fn new(median: f64, spread: f64) -> Self {
        let tail = |spread: f64| std::array::from_fn(|knot| median * libm::exp(spread * NORMAL[knot]));
        Self { tails: Box::new([spread, -spread].map(tail)), median, spread }
    }

    pub fn is_overdue(&self, age: f64) -> bool {
        self.deviations(age) > OVERDUE_DEVIATIONS
    }

    pub fn overdue(&self, age: f64) -> Overdue {
        let deviations = self.deviations(age);
        // Laplace's continued fraction, which three terms settle this far out.
        let excess = 1.0 / (deviations + 2.0 / (deviations + 3.0 / deviations));
        let hazard = deviations + excess;
        Overdue { age, spread: self.spread, deviations, hazard, hazard_slope: hazard * excess }
    }

    fn deviations(&self, seconds: f64) -> f64 {
        (libm::log(seconds / self.median) / self.spread).min(f64::MAX.sqrt())
    }

    /// The seconds within which this share of hops arrives.
    #[inline(always)]
    pub fn quantile(&self, share: f64) -> f64 {
        let knots = &self.tails[usize::from(share > 0.5)];
        let tail = share.min(1.0 - share).max(LEAST_TAIL);
        let position = (tail.to_bits() - LEAST_TAIL.to_bits()) as i64;
        let knot = (position >> BITS_IN_CELL) as usize;
        let within = (position & ((1 << BITS_IN_CELL) - 1)) as f64 / (1u64 << BITS_IN_CELL) as f64;
        knots[knot] + (knots[knot + 1] - knots[knot]) * within
    }

    /// The share of hops that arrive within so many seconds. It inverts the table, so that the two always agree.
    pub fn share_within(&self, seconds: f64) -> f64 {
        if self.quantile(1.0) <= seconds {
            return 1.0;
        }
        let mut share = 0.0;
        let mut step = 0.5;
        while step > LEAST_TAIL / 16.0 {
            share += if self.quantile(share + step) <= seconds { step } else { 0.0 };
            step /= 2.0;
        }
        share
    }
}

impl Overdue {
    /// Their share of all hops.
    pub fn share(&self) -> f64 {
        libm::erfc(self.deviations / SQRT_2) / 2.0
    }

    /// The share of them that arrive within so many more seconds.
    pub fn share_within(&self, seconds: f64) -> f64 {
        let beyond = libm::log1p(seconds / self.age) / self.spread;
        -libm::expm1(-beyond * (self.hazard + self.hazard_slope * beyond / 2.0))
    }

    /// The seconds within which this share of them arrives.
    pub fn quantile(&self, share: f64) -> f64 {
        let linear = -libm::log1p(-share) / self.hazard;
        let beyond = 2.0 * linear / (1.0 + (1.0 + 2.0 * self.hazard_slope * linear / self.hazard).sqrt());
        self.age * libm::expm1(self.spread * beyond)
    }
}

#[cfg(test)]
mod tests {
    use statrs::distribution::{ContinuousCDF, LogNormal};

    use super::*;

    #[test]
    fn the_table_is_the_log_normal_far_into_both_tails() {
        for (median, spread) in [(3600.0, 2.5), (0.01, 1e-3), (1e7, 10.0)] {
            let table = HopTime::new(median, spread);
            let exact = LogNormal::new(f64::ln(median), spread).unwrap();
            for z in (-600..=600).map(|hundredths| f64::from(hundredths) / 100.0) {
                let seconds = median * (spread * z).exp();
                let share = table.share_within(seconds);
                let truth = exact.cdf(seconds);
                assert!((share - truth).abs() <= 5e-4 * truth.min(1.0 - truth), "{spread} {z}: {share} {truth}");
            }
        }
    }

    #[test]
    fn the_table_has_the_same_bits_on_every_processor() {
        let table = HopTime::new(3600.0, 2.5);
        let sum = table.tails.as_flattened().iter().fold(0, |sum, knot| crate::graph::scramble(sum ^ knot.to_bits()));
        assert_eq!(sum, 7_595_644_749_908_315_868);
    }
}
