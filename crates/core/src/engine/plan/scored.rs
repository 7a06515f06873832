//! Scores a round's plan on blocks that did not choose it, and puts its two bounds together.
//!
//! The upper bound is about no plan in particular, so it may rest on the scoring blocks too. Where sampling error is
//! what keeps a plan from its target, importance samples are therefore *joint*: each block scores the plan and adds its
//! sets to the sample. That narrows both bounds at once, and most of their noise cancels in the ratio.

use std::ops::Range;

use super::sample::Sample;
use super::solution::Solution;
use crate::engine::certify::{Moments, SizeForecast};
use crate::engine::question::{Canceled, Control, Guarantee, StopReason, Target};
use crate::engine::score::{Recommendation, Scores};
use crate::engine::worlds::{LivePaths, Scoring};
use crate::graph::Node;

/// The first joint blocks show the plan's true variance, which says how many more are needed: at most so many times as
/// many.
const MOST_JOINT_GROWTH: usize = 6;

/// Under a time limit, the rest is left for solving the larger sample.
const TIME_FOR_JOINT_BLOCKS: f64 = 0.7;

/// A plan with both of its bounds.
pub struct Scored {
    plan: Vec<Node>,
    scores: Scores,
    /// The chance that the lower bound fails.
    risk: f64,
    upper_bound: f64,
}

/// How to score a plan on joint blocks.
pub struct Joint<'a> {
    pub live_paths: &'a LivePaths,
    pub size_forecast: &'a SizeForecast,
    pub fewest_blocks: usize,
    pub target: Target,
}

impl Scored {
    /// On blocks of their own, which leaves the sample as it is.
    pub fn apart(
        sample: &mut Sample,
        solution: Solution,
        blocks: Range<usize>,
        control: &Control,
    ) -> Result<Self, Canceled> {
        let scores = sample.score(control, &solution.plan, blocks)?;
        let upper_bound = solution.findings.upper_bound(&scores.saved_moments(0));
        Ok(Self { plan: solution.plan, scores, risk: solution.findings.risk, upper_bound })
    }

    pub fn jointly(sample: &mut Sample, solution: Solution, joint: Joint, control: &Control) -> Result<Self, Canceled> {
        let Solution { plan, findings } = solution;
        let Joint { live_paths, size_forecast, fewest_blocks, target } = joint;
        let risk = findings.risk;
        let scoring = &Scoring::new(sample.scenario, live_paths, &plan);
        let mut scores = Scores::with_gains(&plan);
        let drawing = &control.with_share_of_time(TIME_FOR_JOINT_BLOCKS);
        let first = (size_forecast.likely_joint / 2).max(fewest_blocks).next_multiple_of(2);
        sample.grow_and_score(drawing, findings.blocks + first, scoring, &mut scores)?;
        let all = size_forecast.joint_blocks(&scores.saved_moments(0)).min(MOST_JOINT_GROWTH * first);
        if !sample.is_full {
            sample.grow_and_score(drawing, findings.blocks + all, scoring, &mut scores)?;
        }
        scores.average(sample.scenario);

        let blocks = sample.blocks;
        let larger = Solution::on(sample, blocks, risk, target, control)?.findings;
        // A limit may have cut the sample short while it was drawn again.
        let findings = if larger.blocks < findings.blocks { findings } else { larger };
        let upper_bound = findings.upper_bound(&scores.saved_moments(0));
        Ok(Self { plan, scores, risk, upper_bound })
    }

    /// Takes the upper bound of a later round, if that is lower.
    pub fn tighten(&mut self, solution: &Solution) {
        self.upper_bound = self.upper_bound.min(solution.findings.upper_bound(&self.saved()));
    }

    pub fn ratio(&self) -> f64 {
        // The factor forgives rounding, where the plan is exactly the best.
        (self.saved().interval(self.risk).low / self.reported_bound() * (1.0 + 1e-9)).clamp(0.0, 1.0)
    }

    pub fn certified(self, target: Target, stop: StopReason) -> Recommendation {
        let guarantee =
            Guarantee { ratio: self.ratio(), upper_bound: self.reported_bound(), confidence: target.confidence };
        Recommendation { plan: self.plan, scores: self.scores, guarantee: Some(guarantee), stop }
    }

    fn saved(&self) -> Moments {
        self.scores.saved_moments(0)
    }

    fn reported_bound(&self) -> f64 {
        self.upper_bound.max(self.saved().mean)
    }
}
