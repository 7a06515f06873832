//! Means and confidence intervals from independent blocks of worlds.
//!
//! The interval is Student's, widened in two ways that matter when large cascades are rare. Skew lengthens the
//! side that the long tail is on, by the first Cornish–Fisher term, and never shortens the other. And a sample that
//! shows no variation still allows for an event that it missed, of the size of the mean or of one node.

use statrs::distribution::{ContinuousCDF, StudentsT};

/// The chance of missing on one side of a 95% interval.
pub const USUAL_RISK: f64 = 0.025;

/// An expectation, with the confidence interval that its sampling error leaves.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Estimate {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl Estimate {
    /// For a quantity that cannot be negative, and of which the sample may have `overlooked` some.
    pub fn of_amount(self, overlooked: f64) -> Self {
        Self { mean: self.mean.max(0.0), low: self.low.max(0.0), high: self.high.max(0.0) + overlooked }
    }

    /// For a quantity that can lie no further from 0 than `most`.
    pub fn within(self, most: f64) -> Self {
        Self { low: self.low.max(self.mean.min(-most)), high: self.high.min(self.mean.max(most)), ..self }
    }
}

/// A quantity's moments over some blocks.
#[derive(Clone, Copy, Debug)]
pub struct Moments {
    pub mean: f64,
    blocks: f64,
    /// The degrees of freedom with which the variance is known.
    freedom: f64,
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
            blocks: f64::max(count, 1.0),
            freedom: count - 1.0,
            // One block shows no variance, and so vouches for no more than one world does.
            worlds: if count > 1.0 { worlds } else { 1.0 },
            variance: squares * count / f64::max(count - 1.0, 1.0),
            lean: if squares > 0.0 { cubes / squares } else { 0.0 },
            unseen: if unit > 0.0 { mean.abs().max(unit) } else { 0.0 },
        }
    }

    /// The moments of some full blocks that have not been played.
    pub fn supposed(mean: f64, variance: f64, blocks: usize, worlds: f64, is_certain: bool) -> Self {
        let blocks = blocks as f64;
        Self {
            mean,
            blocks,
            freedom: blocks - 1.0,
            worlds,
            variance,
            lean: 0.0,
            unseen: if is_certain { 0.0 } else { mean },
        }
    }

    /// The same moments, as though they came from playing another number of blocks.
    pub fn replayed(self, blocks: usize) -> Self {
        Self { freedom: blocks as f64 - 1.0, ..self.rescaled(blocks) }
    }

    /// What these moments say about the mean of another number of blocks.
    pub fn rescaled(self, blocks: usize) -> Self {
        let growth = blocks as f64 / self.blocks;
        let variance = self.variance / growth;
        let lean = self.lean / growth;
        Self { blocks: blocks as f64, worlds: self.worlds * growth, variance, lean, ..self }
    }

    /// The interval that misses on each side with probability `risk`.
    pub fn interval(&self, risk: f64) -> Estimate {
        let quantile = student_quantile(self.freedom, risk);
        let unseen = self.unseen * surprise(risk) / self.worlds;
        let spread = (quantile * quantile * self.variance + unseen * unseen).sqrt();
        let skew = self.lean * (2.0 * quantile * quantile + 1.0) / 6.0;
        Estimate { mean: self.mean, low: self.mean - spread + skew.min(0.0), high: self.mean + spread + skew.max(0.0) }
    }
}

/// Totals are summed in different orders, so two that are equal can differ by a rounding error. That is left out.
pub fn difference(total: f64, other: f64) -> f64 {
    if (total - other).abs() < 1e-13 * total.abs() { 0.0 } else { total - other }
}

/// The number of standard errors that a mean falls short by with probability `risk`.
///
/// With about one degree of freedom and a tiny risk, statrs finds it only roughly. It is then in the millions, so the
/// interval says nothing anyway.
pub fn student_quantile(freedom: f64, risk: f64) -> f64 {
    // Past a thousand blocks the quantile hardly falls, and the search for it only gets slower.
    let freedom = freedom.clamp(1.0, 1000.0);
    rounded_up(StudentsT::new(0.0, 1.0, freedom).expect("the degrees of freedom are positive").inverse_cdf(1.0 - risk))
}

/// An event that is expected this many times is missed altogether with probability `risk`.
pub fn surprise(risk: f64) -> f64 {
    rounded_up(-risk.ln())
}

/// Maths libraries differ in their last bits, and results must not.
fn rounded_up(value: f64) -> f64 {
    (value * 1024.0).ceil() / 1024.0
}
