//! Whether a sample is large enough to be worth scoring, and by how much to grow it if not.
//!
//! A round that fails wastes its scoring and uses up some of the confidence, so a round waits until it is likely to
//! succeed. All of this is forecast: a poor one costs time, but never enters a bound.

use super::estimate::Moments;
use super::findings::Findings;
use crate::engine::question::Target;

/// The limits on the size of a sample. Fewer block totals say too little about their own variance.
pub const FEWEST_BLOCKS: usize = 4;
pub const MOST_BLOCKS: usize = 1 << 16;

/// The share of the room below the target that the optimism bias may take. Its true shortfall is a little less.
pub const MOST_OPTIMISM_BIAS: f64 = 0.16;

/// Scoring a block costs from half as much as sampling one to as much, and needs no solving afterwards. So the lower
/// bound may get this many times as many blocks.
const SCORING_BLOCKS_PER_BLOCK: usize = 3;

/// A target is pursued only if the sample's own gap leaves this share of the room for sampling error.
const LEAST_ROOM_LEFT: f64 = 0.25;

/// Where that gap takes half of the room, the last point of the ratio costs many times all the rest, and changes no
/// plan. It is pursued only up to this much work at the default target, a few seconds' worth. Beyond that, sampling
/// error may take the first of these shares of the room, and a round is not repeated for the second.
const WORK_FOR_LAST_POINT: f64 = 1.5e9;
const ERROR_WHEN_COSTLY: f64 = 0.35;
const PASSABLE_WHEN_COSTLY: f64 = 0.5;

/// Where the target is out of reach, sampling goes on until its error takes no more than this share of the room.
const ERROR_WHEN_OUT_OF_REACH: f64 = 0.7;

/// Or this share of the gap, if that is more: a loose bound is not worth knowing precisely.
const ERROR_PER_GAP: f64 = 0.5;

/// Importance samples are held to this share of either, which is about what the fewest blocks of whole worlds leave.
const ERROR_BY_IMPORTANCE: f64 = 0.5;

/// A second round is at least twice the first.
const ROUNDS_WITH_A_SECOND: f64 = 3.0;

/// A forecast from a small sample is rough, so the sample grows by at most this factor before the next.
const MOST_GROWTH: f64 = 4.0;

pub struct SizeForecast {
    /// The ratio to work towards.
    pub goal: f64,
    /// A round that certifies this much is the last.
    pub passable: f64,
    /// The most blocks to score on.
    pub most_fresh: usize,
    blocks: usize,
    on_sample: f64,
    /// Above 1, the optimism bias is too large. The target alone would accept one that is a few percent short.
    optimism_bias: f64,
    forecast: Moments,
    likely_bound: f64,
    risk: f64,
}

impl SizeForecast {
    pub fn new(findings: &Findings, target: Target) -> Self {
        let on_sample = findings.ratio_on_sample();
        let optimism_bias = findings.optimism_bias();
        let forecast = findings.forecast(optimism_bias);
        let most_fresh = findings.blocks.max(FEWEST_BLOCKS) * SCORING_BLOCKS_PER_BLOCK;
        // More worlds shrink only the loss to sampling error, not the gap that the sample itself shows. Where that
        // gap puts the target out of reach, it is enough to make the loss small.
        let is_reachable = 1.0 - target.ratio / on_sample >= target.room() * LEAST_ROOM_LEFT;

        let small_loss = f64::max(ERROR_WHEN_OUT_OF_REACH * target.room(), ERROR_PER_GAP * (1.0 - on_sample).min(0.5));
        let small_loss = small_loss * if findings.importance_overlap.is_some() { ERROR_BY_IMPORTANCE } else { 1.0 };
        let with_loss = |loss: f64| target.ratio.min(on_sample * (1.0 - loss));
        let mut it = Self {
            goal: if is_reachable { target.ratio } else { with_loss(small_loss) },
            passable: if is_reachable { target.ratio } else { with_loss(2.0 * small_loss) },
            most_fresh,
            blocks: findings.blocks,
            on_sample,
            optimism_bias: optimism_bias / (MOST_OPTIMISM_BIAS * target.room()),
            forecast,
            likely_bound: findings.upper_bound(&forecast.replayed(most_fresh)),
            risk: findings.risk,
        };
        let work_of_round = findings.work * (1 + SCORING_BLOCKS_PER_BLOCK) as f64;
        let is_costly = |growth: f64| is_reachable && work_of_round * growth > target.scaled(WORK_FOR_LAST_POINT);
        let growth = it.likely_growth();
        if is_costly(growth) {
            it.goal = with_loss(ERROR_WHEN_COSTLY * target.room());
        }
        if is_costly(growth * ROUNDS_WITH_A_SECOND) {
            it.passable = with_loss(PASSABLE_WHEN_COSTLY * target.room());
        }
        it
    }

    pub fn is_promising(&self) -> bool {
        let falls_short = self.likely_ratio(self.most_fresh) < self.goal || self.optimism_bias > 1.0;
        !falls_short
    }

    /// The ratio that scoring on so many fresh blocks would probably certify.
    pub fn likely_ratio(&self, fresh: usize) -> f64 {
        self.forecast.replayed(fresh).interval(self.risk).low / self.likely_bound
    }

    /// Fewer blocks to score on than the most, where there is room to spare.
    pub fn ample_fresh(&self, fewest: usize) -> usize {
        // A margin guards against a failed round, and is needless where less than the goal will do.
        let margin = if self.passable < self.goal { 0.0 } else { (self.on_sample - self.goal) / 4.0 };
        let most = self.most_fresh;
        let safe_ratio = self.goal + margin;
        let is_ample = |&fresh: &usize| fresh >= fewest && self.likely_ratio(fresh) >= safe_ratio;
        [most / 6, most / 3, most / 2, most * 2 / 3].into_iter().find(is_ample).unwrap_or(most)
    }

    /// The size of sample that should lift `ratio` to the goal, and at least `least` times the present one.
    pub fn grown(&self, ratio: f64, least: f64) -> usize {
        let growth = self.growth_from(ratio).clamp(least, MOST_GROWTH);
        ((self.blocks as f64 * growth) as usize).next_multiple_of(2).min(MOST_BLOCKS)
    }

    /// How many times as large the sample will probably be in the end.
    pub fn likely_growth(&self) -> f64 {
        self.growth_from(self.likely_ratio(self.most_fresh)).max(1.0)
    }

    fn growth_from(&self, ratio: f64) -> f64 {
        ((self.on_sample - ratio) / (self.on_sample - self.goal)).powi(2).max(self.optimism_bias)
    }
}
