//! The best plan on a sample, and an upper bound on the true saving of any plan.
//!
//! The dual bounds what any plan saves *on the sample*. The best plan of all is fixed, though unknown, so the
//! sample underrates it by more than z of its standard errors only with the stated risk. Its variance is unknown
//! too, and may be far larger than that of our plan if it relies on rare large cascades. So each node is credited
//! with its own variance v before the budget is spent, using z√(Σv) ≤ zΣv/2t + zt/2, which holds for every t > 0.

use super::sample::Sample;
use crate::engine::certify::{Moments, student_quantile};
use crate::engine::cover::{Dual, Selection, Slot, knapsack_bound};
use crate::engine::question::{Control, Phase};
use crate::graph::Node;

/// Nodes are shortlisted well below the price, so that few join late when the sample grows.
const SHORTLIST_MARGIN: f64 = 0.7;

const MOST_SWAP_PASSES: usize = 4;
const MOST_POOLING: f64 = 3.0;

/// Two factors of the forecast, fitted on real graphs. A poor forecast costs time, but never validity.
const FLATTERY: f64 = 2.2;
const COVARIATION: f64 = 1.5;

pub struct Solution {
    pub plan: Vec<Node>,
    slots: Vec<Slot>,
    /// What the plan saves on the sample, summed over the worlds.
    value: f64,
    dual: Dual,
    /// The variance of each shortlisted node's load.
    variances: Vec<f64>,
    /// No node off the shortlist offers more per cost than this, its standard errors included.
    best_left_out: f64,
    overlooked: f64,
    risk: f64,
}

impl Solution {
    /// Widens the shortlist until no node off it could be of use, and returns the greedy plan's share that rests
    /// on overlaps which were not tracked.
    pub fn settle_shortlist(sample: &mut Sample, control: &Control, risk: f64) -> Shortlisted {
        let optimism = student_quantile(sample.blocks.max(12) as f64, risk);
        let mut price = sample.price_without_overlap();
        loop {
            let best_left_out = sample.shortlist_from(price * SHORTLIST_MARGIN, optimism);
            let cover = sample.cover();
            let greedy = Selection::greedy(&cover);
            if best_left_out <= greedy.price() || best_left_out == 0.0 || control.is_canceled() {
                let untracked: f64 = greedy.chosen().iter().map(|&slot| sample.untracked(slot)).sum();
                return Shortlisted {
                    best_left_out,
                    untracked_share: untracked / greedy.value().max(f64::MIN_POSITIVE),
                };
            }
            price = greedy.price();
        }
    }

    /// Greedy, then swaps if the bound leaves more than `tolerance` of room.
    pub fn find(sample: &Sample, shortlisted: &Shortlisted, control: &Control, risk: f64, tolerance: f64) -> Self {
        control.report(Phase::Choosing, 0, 1);
        let cover = sample.cover();
        let mut selection = Selection::greedy(&cover);
        let dual = Dual::descend(&selection, tolerance, || control.should_stop());
        for _ in 0..MOST_SWAP_PASSES {
            if dual.bound <= selection.value() * (1.0 + tolerance) || !selection.swap_pass(|| control.should_stop()) {
                break;
            }
        }
        let slots = selection.ranked();
        let plan = slots.iter().map(|&slot| sample.shortlist()[slot as usize]).collect();
        let carried = |(&node, &load): (&Node, &f64)| {
            sample.variance(node) * (load / sample.single(node).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0)
        };
        let variances = sample.shortlist().iter().zip(&dual.loads).map(carried).collect();
        Self {
            plan,
            slots,
            value: selection.value(),
            dual,
            variances,
            best_left_out: shortlisted.best_left_out,
            overlooked: sample.overlooked(risk),
            risk,
        }
    }

    /// The ratio that could be certified if there were no sampling error.
    pub fn ratio_on_sample(&self) -> f64 {
        (self.value / self.dual.bound).min(1.0)
    }

    /// The share of its saving on the sample that the plan owes to luck.
    pub fn flattery(&self, sample: &Sample) -> f64 {
        1.0 - self.forecast(sample).mean * sample.worlds() / self.value.max(f64::MIN_POSITIVE)
    }

    /// What scoring the plan on fresh worlds can be expected to show, judged from the sample alone.
    ///
    /// The plan was chosen for its luck as well as its merit. Where savings have a long tail, that flatters each seed
    /// in proportion to its variance over its saving. This decides only when to score, and never enters a bound.
    pub fn forecast(&self, sample: &Sample) -> Moments {
        let flattery =
            |&slot: &Slot| self.variances[slot as usize] / self.dual.loads[slot as usize].max(f64::MIN_POSITIVE);
        let mean = (self.value - FLATTERY * self.slots.iter().map(flattery).sum::<f64>()).max(self.value / 2.0)
            / sample.worlds();
        Moments::supposed(
            mean,
            COVARIATION * self.variance_of_seeds() / sample.worlds().powi(2),
            sample.blocks,
            sample.is_certain(),
        )
    }

    /// A bound on the saving of the best plan. `saved` is our plan's saving on other worlds; whatever of its
    /// uncertainty the seeds' own variances do not explain is assumed for every plan.
    pub fn upper_bound(&self, sample: &Sample, saved: &Moments) -> f64 {
        let (variances, of_seeds) = (&self.variances, self.variance_of_seeds());
        // A sum of several seeds' variances is better known than one is (Satterthwaite), though they are not independent.
        let squares: f64 = self.slots.iter().map(|&slot| variances[slot as usize].powi(2)).sum();
        let pooling = (of_seeds * of_seeds / squares.max(f64::MIN_POSITIVE)).clamp(1.0, MOST_POOLING);
        let quantile = student_quantile((sample.blocks - 1) as f64 * pooling, self.risk);
        let margin = saved.rescaled(sample.blocks).interval(self.risk).high - saved.mean;
        let common = ((margin * sample.worlds() / quantile).powi(2) - of_seeds).max(0.0);

        let costs = sample.costs();
        let bound_at = |scale: f64| {
            let credited = |(load, variance): (&f64, &f64)| load + quantile * variance / (2.0 * scale);
            // Nodes off the shortlist could take the place of any that offer less than they do.
            let beyond_left_out = |(load, cost): (f64, &f64)| (load - self.best_left_out * cost).max(0.0);
            let loads: Vec<f64> =
                self.dual.loads.iter().zip(variances).map(credited).zip(&costs).map(beyond_left_out).collect();
            let bought = knapsack_bound(&loads, &costs, sample.budget()) + self.best_left_out * sample.budget();
            self.dual.conceded + bought + quantile * (common / scale + scale) / 2.0
        };
        let mut scale = (of_seeds + common).sqrt().max(self.value * 1e-12);
        let mut best = bound_at(scale);
        loop {
            scale *= 1.5;
            match bound_at(scale) {
                bound if bound < best => best = bound,
                _ => return (best + self.overlooked) / sample.worlds(),
            }
        }
    }
    fn variance_of_seeds(&self) -> f64 {
        self.slots.iter().map(|&slot| self.variances[slot as usize]).sum()
    }
}

pub struct Shortlisted {
    best_left_out: f64,
    pub untracked_share: f64,
}
