//! Means and confidence intervals from independent blocks of worlds.
//!
//! The interval is Student's, widened in two ways that matter when large cascades are rare. Skew lengthens the
//! side that the long tail is on, by the first Cornish–Fisher term, and never shortens the other. And a sample that
//! shows no variation still allows for an event that it missed, of the size of the mean or of one node.

use statrs::distribution::{ContinuousCDF, StudentsT};

/// The chance of missing on one side of a 95% interval.
pub const USUAL_RISK: f64 = 0.025;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Estimate {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl Estimate {
    pub fn within(self, least: f64, most: f64) -> Self {
        let clamp = |value: f64| value.min(most).max(least);
        Self { mean: clamp(self.mean), low: clamp(self.low), high: clamp(self.high) }
    }
}

/// A quantity's moments over some blocks.
#[derive(Clone, Copy, Debug)]
pub struct Moments {
    pub mean: f64,
    blocks: f64,
    worlds: f64,
    /// Of the mean.
    variance: f64,
    /// The mean's third central moment over its variance.
    lean: f64,
    /// The size of an event to allow for although it was not seen.
    unseen: f64,
}

impl Moments {
    /// Takes each block's number of worlds and its total. `unit` is a typical node's value, or 0 if the graph has
    /// only one possible world.
    pub fn of(blocks: impl Iterator<Item = (f64, f64)> + Clone, unit: f64) -> Self {
        let (count, worlds, total) = blocks
            .clone()
            .fold((0.0, 0.0, 0.0), |sums, (worlds, total)| (sums.0 + 1.0, sums.1 + worlds, sums.2 + total));
        let mean = total / f64::max(worlds, 1.0);
        let (squares, cubes) = blocks
            .map(|(size, total)| (total - mean * size) / worlds)
            .fold((0.0, 0.0), |(squares, cubes), error| (squares + error * error, cubes + error * error * error));
        Self {
            mean,
            blocks: count,
            worlds,
            variance: squares * count / f64::max(count - 1.0, 1.0),
            lean: if squares > 0.0 { cubes / squares } else { 0.0 },
            unseen: if unit > 0.0 { mean.abs().max(unit) } else { 0.0 },
        }
    }

    /// What the moments would be with another number of blocks.
    pub fn rescaled(self, blocks: usize) -> Self {
        let growth = blocks as f64 / self.blocks;
        let (variance, lean) = (self.variance / growth, self.lean / growth);
        Self { blocks: blocks as f64, worlds: self.worlds * growth, variance, lean, ..self }
    }

    /// The interval that misses on each side with probability `risk`.
    pub fn interval(&self, risk: f64) -> Estimate {
        let quantile = student_quantile(self.blocks as usize, risk);
        let unseen = self.unseen * rounded_up(-risk.ln()) / self.worlds;
        let spread = (quantile * quantile * self.variance + unseen * unseen).sqrt();
        let skew = self.lean * (2.0 * quantile * quantile + 1.0) / 6.0;
        Estimate { mean: self.mean, low: self.mean - spread + skew.min(0.0), high: self.mean + spread + skew.max(0.0) }
    }
}

/// The number of standard errors that a mean of `blocks` falls short by with probability `risk`.
pub fn student_quantile(blocks: usize, risk: f64) -> f64 {
    // Past a thousand blocks the quantile hardly falls, and the search for it only gets slower.
    let freedom = (blocks as f64 - 1.0).clamp(1.0, 1000.0);
    rounded_up(StudentsT::new(0.0, 1.0, freedom).expect("the degrees of freedom are positive").inverse_cdf(1.0 - risk))
}

/// Maths libraries differ in their last bits, and results must not.
fn rounded_up(value: f64) -> f64 {
    (value * 1024.0).ceil() / 1024.0
}
