//! Whether a sample is large enough to be worth scoring, and by how much to grow it if not.
//!
//! Scoring is as costly as sampling, and each failed look uses up some of the confidence. So a look waits until it
//! is likely to succeed. All of this is forecast: a poor one costs time, but never enters a bound.

use super::sample::Sample;
use super::solution::Solution;
use super::{FEWEST_BLOCKS, MOST_BLOCKS};
use crate::engine::certify::Moments;
use crate::engine::question::{Canceled, Control, Target};

/// The share of the room below the target that a plan may owe to luck. Its true shortfall is a little less.
const MOST_LUCK: f64 = 0.16;

/// Scoring a block costs a fraction of sampling one, so the lower bound may get this many times as many.
const SCORING_BLOCKS_PER_BLOCK: usize = 3;

pub struct Outlook {
    /// The ratio to work towards.
    pub goal: f64,
    /// The most blocks to score on.
    pub most_fresh: usize,
    blocks: usize,
    on_sample: f64,
    /// Above 1, the plan owes too much to luck. The target alone would accept one that is a few percent short.
    luck: f64,
    forecast: Moments,
    likely_bound: f64,
    risk: f64,
}

impl Outlook {
    pub fn new(
        solution: &Solution,
        sample: &Sample,
        target: Target,
        risk: f64,
        control: &Control,
    ) -> Result<Self, Canceled> {
        let (on_sample, forecast) = (solution.ratio_on_sample(), solution.forecast(sample));
        let most_fresh = sample.blocks.max(FEWEST_BLOCKS) * SCORING_BLOCKS_PER_BLOCK;
        // More worlds shrink only the loss to sampling error, not the gap that the sample itself shows. Where that
        // gap puts the target out of reach, it is enough to make the loss small.
        let is_reachable = 1.0 - target.ratio / on_sample >= target.room() / 4.0;

        Ok(Self {
            goal: if is_reachable { target.ratio } else { on_sample * (1.0 - 0.7 * target.room()) },
            most_fresh,
            blocks: sample.blocks,
            on_sample,
            luck: solution.flattery(sample) / (MOST_LUCK * target.room()),
            forecast,
            likely_bound: control.alone(|| solution.upper_bound(sample, &forecast.replayed(most_fresh)))?,
            risk,
        })
    }

    pub fn is_promising(&self) -> bool {
        let falls_short = self.likely_ratio(self.most_fresh) < self.goal || self.luck > 1.0;
        !falls_short
    }

    /// The ratio that scoring on so many fresh blocks would probably certify.
    pub fn likely_ratio(&self, fresh: usize) -> f64 {
        self.forecast.replayed(fresh).interval(self.risk).low / self.likely_bound
    }

    /// Fewer blocks to score on than the most, where there is room to spare.
    pub fn ample_fresh(&self, fewest: usize) -> usize {
        let (most, safe_ratio) = (self.most_fresh, self.goal + (self.on_sample - self.goal) / 4.0);
        let is_ample = |&fresh: &usize| fresh >= fewest && self.likely_ratio(fresh) >= safe_ratio;
        [most / 3, most / 2, most * 2 / 3].into_iter().find(is_ample).unwrap_or(most)
    }

    /// The size of sample that should lift `ratio` to the goal, and at least `least` times the present one.
    pub fn grown(&self, ratio: f64, least: f64) -> usize {
        let growth = ((self.on_sample - ratio) / (self.on_sample - self.goal)).powi(2).max(self.luck).clamp(least, 4.0);
        ((self.blocks as f64 * growth) as usize).next_multiple_of(2).min(MOST_BLOCKS)
    }
}
