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

/// Where the target is out of reach, sampling goes on until its error takes no more than this share of the room.
const ERROR_WHEN_OUT_OF_REACH: f64 = 0.7;

/// Or this share of the gap, if that is more: a loose bound is not worth knowing precisely.
const ERROR_PER_GAP: f64 = 0.5;

/// Importance samples are held to this share of either, which is about what the fewest blocks of whole worlds leave.
const ERROR_BY_IMPORTANCE: f64 = 0.5;

/// A plan that is scored on joint blocks is chosen on at least one in so many of all blocks.
const BLOCKS_PER_CHOOSING_BLOCK: f64 = 3.0;

/// Joint blocks leave this share of the room below the goal for bad luck.
const JOINT_MARGIN: f64 = 0.15;

/// A joint block costs about this many times one that only scores, with the solving that follows.
const JOINT_COST: f64 = 2.5;

/// A round that scores spends some of the risk, so the next must be well ahead of it.
const LEAST_GROWTH_UNSCORED: f64 = 1.25;
const LEAST_GROWTH_SCORED: f64 = 2.0;

/// A forecast from a small sample is rough, so the sample grows by at most this factor before the next.
const MOST_GROWTH: f64 = 4.0;

pub struct SizeForecast {
    /// The ratio to work towards.
    pub goal: f64,
    /// A round that certifies this much is the last.
    pub passable: f64,
    /// The most blocks to score on.
    pub most_fresh: usize,
    /// The number of joint blocks that would probably reach the goal, or 0 if there can be none.
    pub likely_joint: usize,
    blocks: usize,
    on_sample: f64,
    /// Above 1, the optimism bias is too large. The target alone would accept one that is a few percent short.
    optimism_bias: f64,
    /// The share by which the sample overrates its plan.
    overrating: f64,
    /// How much wider the upper bound is than our plan's variance explains, as a share of it.
    margin_for_rivals: f64,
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
        let goal_with = |loss: f64| if is_reachable { target.ratio } else { on_sample * (1.0 - loss) };
        let likely_bound = findings.upper_bound(&forecast.replayed(most_fresh));
        let bound_on_sample = findings.share_saved * findings.covered / on_sample / findings.worlds;
        let own_margin = forecast.interval(findings.risk).high / forecast.mean;
        let it = Self {
            margin_for_rivals: (likely_bound / bound_on_sample - own_margin).max(0.0),
            goal: goal_with(small_loss),
            passable: goal_with(2.0 * small_loss),
            most_fresh,
            likely_joint: 0,
            overrating: optimism_bias,
            blocks: findings.blocks,
            on_sample,
            optimism_bias: optimism_bias / (MOST_OPTIMISM_BIAS * target.room()),
            forecast,
            likely_bound,
            risk: findings.risk,
        };
        // Where the bound is loose, solving takes longer than drawing.
        let can_be_joint = findings.importance_overlap.is_some() && is_reachable;
        Self { likely_joint: if can_be_joint { it.joint_blocks(&forecast) } else { 0 }, ..it }
    }

    pub fn is_promising(&self) -> bool {
        let falls_short = match self.likely_joint {
            0 => self.likely_ratio(self.most_fresh) < self.goal || self.optimism_bias > 1.0,
            _ => self.likely_growth() > LEAST_GROWTH_UNSCORED || self.optimism_bias > 1.0,
        };
        !falls_short
    }

    /// Whether joint blocks promise less work than so many that only score.
    pub fn is_worth_joint(&self, fresh: usize) -> bool {
        self.likely_joint > 0
            && (self.likely_ratio(fresh) < self.goal
                || fresh > self.blocks && JOINT_COST * (self.likely_joint as f64) < fresh as f64)
    }

    /// How many joint blocks would reach the goal, for a plan that varies as much as these moments do.
    pub fn joint_blocks(&self, saved: &Moments) -> usize {
        let ceiling = self.on_sample * (1.0 - self.overrating.min((self.on_sample - self.goal) / 2.0));
        let safe_ratio = self.goal + JOINT_MARGIN * (ceiling - self.goal);
        let ratio = |joint: usize| {
            let all = self.blocks + joint;
            let [own, on_all] = [joint, all].map(|blocks| saved.replayed(blocks).interval(self.risk));
            let of_rivals = self.margin_for_rivals * (self.blocks as f64 / all as f64).sqrt();
            ceiling * own.low / (on_all.high + of_rivals * saved.mean)
        };
        let mut sizes =
            std::iter::successors(Some(FEWEST_BLOCKS), |joint| Some((joint + joint / 8 + 1).next_multiple_of(2)));
        sizes.find(|&joint| joint >= MOST_BLOCKS || ratio(joint) >= safe_ratio).unwrap_or(MOST_BLOCKS)
    }

    /// The ratio that scoring on so many fresh blocks would probably certify.
    fn likely_ratio(&self, fresh: usize) -> f64 {
        self.forecast.replayed(fresh).interval(self.risk).low / self.likely_bound
    }

    /// Fewer blocks to score on than the most, where there is room to spare.
    pub fn ample_fresh(&self, fewest: usize) -> usize {
        let most = self.most_fresh;
        let is_ample = |&fresh: &usize| fresh >= fewest && self.likely_ratio(fresh) >= self.safe_ratio();
        [most / 6, most / 3, most / 2, most * 2 / 3].into_iter().find(is_ample).unwrap_or(most)
    }

    /// The next size of a sample that is not promising.
    pub fn grown_unscored(&self) -> usize {
        self.grown(self.likely_growth().max(LEAST_GROWTH_UNSCORED))
    }

    /// The size of sample that should lift a round's `ratio` to the goal.
    pub fn grown_after(&self, ratio: f64) -> usize {
        self.grown(self.growth_from(ratio).max(LEAST_GROWTH_SCORED))
    }

    /// How many times as large the sample that a plan is chosen on will probably be in the end.
    pub fn likely_growth(&self) -> f64 {
        let growth = match self.likely_joint {
            0 => self.growth_from(self.likely_ratio(self.most_fresh)),
            joint => (self.blocks + joint) as f64 / (BLOCKS_PER_CHOOSING_BLOCK * self.blocks as f64),
        };
        growth.max(self.optimism_bias).max(1.0)
    }

    /// A margin guards against a failed round, and is needless where less than the goal will do.
    fn safe_ratio(&self) -> f64 {
        self.goal + if self.passable < self.goal { 0.0 } else { (self.on_sample - self.goal) / 4.0 }
    }

    fn grown(&self, growth: f64) -> usize {
        ((self.blocks as f64 * growth.min(MOST_GROWTH)) as usize)
            .max(self.blocks + 1)
            .next_multiple_of(2)
            .min(MOST_BLOCKS)
    }

    fn growth_from(&self, ratio: f64) -> f64 {
        ((self.on_sample - ratio) / (self.on_sample - self.goal)).powi(2).max(self.optimism_bias)
    }
}
