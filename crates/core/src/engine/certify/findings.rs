//! From what a sample shows to an upper bound on the true saving of any plan.
//!
//! The dual bounds what any plan saves *on the sample*. The best plan of all is fixed, though unknown, so the
//! sample underrates it by more than z of its standard errors only with the stated risk. Its variance is unknown
//! too, and may be far larger than that of our plan if it relies on rare large cascades. So each node is credited
//! with its own variance v before the budget is spent, using z√(Σv) ≤ zΣv/2t + zt/2, which holds for every t > 0.

use super::estimate::{Moments, student_quantile};
use crate::engine::cover::{Dual, Slot, knapsack_bound};

/// Seeds share their worlds, so their variances together are known no better than those of this many would be.
const MOST_POOLING: f64 = 3.0;

/// Each t that is tried is this much larger than the last. The bound is flat near its least, so a coarse step does.
const SCALE_STEP: f64 = 1.5;

/// Choosing overrates a seed by about this many times its variance over its saving. Fitted on real graphs.
const BIAS_PER_VARIANCE: f64 = 2.2;

/// Rivals that share a cascade are lucky together. Importance samples share none, and overrate this many times as much,
/// times the cube of the plan's overlap: the more its seeds overlap, the more rivals gain nearly as much. Fitted
/// likewise.
const BIAS_BY_IMPORTANCE: f64 = 1.6;

/// A plan's variance is about this many times the sum of its seeds', as they share cascades. Fitted likewise.
const COVARIATION: f64 = 1.5;

/// What a sample shows of our plan and of all others. Amounts are sums over its worlds.
pub struct Findings {
    /// The candidates that cover the most.
    pub picks: Vec<Slot>,
    /// What they cover.
    pub covered: f64,
    /// The share of that which our plan truly saves. It is 1 where the sets are exact.
    pub share_saved: f64,
    pub dual: Dual,
    /// The variance of each candidate's load.
    pub variances: Vec<f64>,
    pub costs: Vec<f64>,
    pub budget: f64,
    /// No node outside the candidates offers more per cost than this, its standard errors included.
    pub best_left_out: f64,
    /// What a plan might save in cascades that no block has shown.
    pub overlooked: f64,
    pub blocks: usize,
    pub worlds: f64,
    /// If the worlds are importance samples: what the picks cover one by one, over what they cover together.
    pub importance_overlap: Option<f64>,
    /// There is only one possible world.
    pub is_certain: bool,
    /// The chance that each bound fails.
    pub risk: f64,
}

impl Findings {
    /// The ratio that could be certified if there were no sampling error.
    pub fn ratio_on_sample(&self) -> f64 {
        (self.share_saved * self.covered / self.bound_with(self.dual.loads.iter().copied())).min(1.0)
    }

    /// The share by which the sample overrates the plan that was chosen on it. A seed is chosen for its luck as well as
    /// its merit, and so is overrated in proportion to its variance over its saving.
    pub fn optimism_bias(&self) -> f64 {
        let seeds = self.picks.iter().map(|&slot| (self.variances[slot as usize], self.dual.loads[slot as usize]));
        (total_optimism_bias(seeds, self.importance_overlap) / self.covered).min(0.5)
    }

    /// What scoring a plan with this much `optimism_bias` on fresh worlds can be expected to show. This decides only
    /// when to score, and never enters a bound.
    pub fn forecast(&self, optimism_bias: f64) -> Moments {
        let scale = self.share_saved / self.worlds;
        let mean = self.covered * (1.0 - optimism_bias) * scale;
        let variance = COVARIATION * self.variance_of_seeds() * scale * scale;
        Moments::supposed(mean, variance, self.blocks, self.worlds, self.is_certain)
    }

    /// A bound on the saving of the best plan. `saved` is our plan's saving on other worlds; whatever of its
    /// uncertainty the seeds' own variances do not explain is assumed for every plan.
    pub fn upper_bound(&self, saved: &Moments) -> f64 {
        let variances = &self.variances;
        let of_seeds = self.variance_of_seeds();
        // A sum of several seeds' variances is better known than one is (Satterthwaite), though they are not
        // independent.
        let squares: f64 = self.picks.iter().map(|&slot| variances[slot as usize].powi(2)).sum();
        let pooling = (of_seeds * of_seeds / squares.max(f64::MIN_POSITIVE)).clamp(1.0, MOST_POOLING);
        let quantile = student_quantile((self.blocks - 1) as f64 * pooling, self.risk);
        let margin = saved.rescaled(self.blocks).interval(self.risk).high - saved.mean;
        let common = ((margin * self.worlds / quantile).powi(2) - of_seeds).max(0.0);

        let bound_at = |scale: f64| {
            let credited = |(load, variance): (&f64, &f64)| load + quantile * variance / (2.0 * scale);
            let loads = self.dual.loads.iter().zip(variances).map(credited);
            self.bound_with(loads) + quantile * (common / scale + scale) / 2.0
        };
        let mut scale = (of_seeds + common).sqrt().max(self.covered * 1e-12);
        let mut best = bound_at(scale);
        loop {
            scale *= SCALE_STEP;
            match bound_at(scale) {
                bound if bound < best => best = bound,
                _ => return (best + self.overlooked) / self.worlds,
            }
        }
    }

    /// The dual bound with these loads. Nodes off the shortlist could take the place of any that offer less.
    fn bound_with(&self, loads: impl Iterator<Item = f64>) -> f64 {
        let beyond_left_out = |(load, cost): (f64, &f64)| (load - self.best_left_out * cost).max(0.0);
        let loads: Vec<f64> = loads.zip(&self.costs).map(beyond_left_out).collect();
        self.dual.conceded + knapsack_bound(&loads, &self.costs, self.budget) + self.best_left_out * self.budget
    }

    fn variance_of_seeds(&self) -> f64 {
        self.picks.iter().map(|&slot| self.variances[slot as usize]).sum()
    }
}

/// How much a sample overrates the seeds that were chosen on it, each given as its variance and its saving.
pub fn total_optimism_bias(seeds: impl Iterator<Item = (f64, f64)>, importance_overlap: Option<f64>) -> f64 {
    let sum: f64 = seeds.map(|(variance, saving)| variance / saving.max(f64::MIN_POSITIVE)).sum();
    BIAS_PER_VARIANCE * sum * importance_overlap.map_or(1.0, |overlap| BIAS_BY_IMPORTANCE * overlap * overlap * overlap)
}
