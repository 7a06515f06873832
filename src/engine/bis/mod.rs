//! Bidirectional influence sampling with both directions in one world, and a certificate.
//!
//! Each *look* grows the sample of rescue sets, covers it, bounds the best plan from above, and scores the plan on
//! worlds that no look has used. It stops when the lower bound on the plan's saving over the upper bound on the
//! best saving reaches the target. Half of 1 − confidence goes to each bound. The first look, which usually
//! succeeds, may spend 70% of that, and look i a share 0.3 / i(i − 1), which adds up over any number of looks.

mod sample;
mod sampler;
mod solution;
#[cfg(test)]
mod tests;

use super::control::{Canceled, Control};

use super::recommendation::{Guarantee, Recommendation, Stop};
use super::scenario::{Allowance, Scenario};
use super::score::{Runs, Scorer};
use sample::Sample;
use solution::Solution;

/// The first blocks only find out which nodes are worth tracking and what a block costs.
const PILOT_BLOCKS: usize = 2;
const FEWEST_BLOCKS: usize = 4;
const MOST_BLOCKS: usize = 1 << 16;

/// Where blocks are cheap, the first look draws up to [`MOST_FIRST_BLOCKS`] for this much work, a few
/// milliseconds' worth. Nothing in a small sample can reveal a cascade that is too rare to be in it.
const LEAST_WORK: u64 = 6_000_000;
const MOST_FIRST_BLOCKS: usize = 1024;

/// At the default target, sampling ends after this much work, some seconds' worth. Higher targets get more.
const MOST_WORK: f64 = 4e9;

/// The sample is drawn again when more than this share of the plan's saving has unknown overlaps.
const MOST_UNTRACKED: f64 = 0.02;

/// The share of the room below the target that a plan may owe to luck. Its true shortfall is about half of that.
const MOST_LUCK: f64 = 0.16;

/// Scoring a block costs a fraction of sampling one, so the lower bound may get this many times as many.
const SCORING_BLOCKS_PER_BLOCK: usize = 3;

#[derive(Clone, Copy, Debug)]
pub struct Target {
    /// The share of the best possible saving to certify.
    pub ratio: f64,
    pub confidence: f64,
}

impl Target {
    fn risk_of(self, look: usize) -> f64 {
        (1.0 - self.confidence) / 2.0 * if look == 1 { 0.7 } else { 0.3 / (look * (look - 1)) as f64 }
    }

    /// How far the ratio may fall below 1. Sampling error never vanishes, so some room is always left.
    fn room(self) -> f64 {
        (1.0 - self.ratio).max(0.005)
    }

    /// The ratio to work towards. More worlds shrink only the loss to sampling error, not the gap that the sample
    /// itself shows. Where that gap puts the target out of reach, it is enough to make the loss small.
    fn within_reach(self, ratio_on_sample: f64) -> f64 {
        let is_reachable = 1.0 - self.ratio / ratio_on_sample >= self.room() / 4.0;
        if is_reachable { self.ratio } else { ratio_on_sample * (1.0 - 0.7 * self.room()) }
    }
}

pub fn bis(
    scenario: &Scenario,
    allowance: &Allowance,
    target: Target,
    control: &Control,
) -> Result<Recommendation, Canceled> {
    let (mut sample, mut scorer) = (Sample::new(scenario, allowance), Scorer::new(scenario).with_gains());
    let fewest_blocks = pilot(scenario, &mut sample, target, control)?;
    let (mut blocks, mut look, mut scored_blocks, mut earlier) = (fewest_blocks, 1, 0, None::<Recommendation>);
    loop {
        let risk = target.risk_of(look);
        let solution = solve(&mut sample, blocks, risk, target.room() / 20.0, control)?;
        let limit = match () {
            () if sample.is_full => Some(Stop::MemoryLimit),
            () if sample.blocks < blocks || control.is_out_of_time() => Some(Stop::TimeLimit),
            () if blocks >= MOST_BLOCKS || sample.work as f64 > MOST_WORK * (0.05 / target.room()).powi(2) => {
                Some(Stop::NoFurtherProgress)
            }
            () => None,
        };
        let (on_sample, most_fresh) =
            (solution.ratio_on_sample(), sample.blocks.max(FEWEST_BLOCKS) * SCORING_BLOCKS_PER_BLOCK);
        let goal = target.within_reach(on_sample);
        // The target alone would accept a plan that is a few percent short, so luck must also have little say in it.
        let luck = solution.flattery(&sample) / (MOST_LUCK * target.room());
        let grown = |ratio: f64, least: f64| {
            let growth = ((on_sample - ratio) / (on_sample - goal)).powi(2).max(luck).clamp(least, 4.0);
            ((blocks as f64 * growth) as usize).next_multiple_of(2).min(MOST_BLOCKS)
        };

        // Scoring is as costly as sampling, so it waits until it is likely to succeed, and is cut short only where there is room to spare.
        let forecast = solution.forecast(&sample);
        let likely_bound = control.alone(|| solution.upper_bound(&sample, &forecast.replayed(most_fresh)))?;
        let likely_ratio = |fresh: usize| forecast.replayed(fresh).interval(risk).low / likely_bound;
        if limit.is_none() && (likely_ratio(most_fresh) < goal || luck > 1.0) {
            blocks = grown(likely_ratio(most_fresh), 1.25);
            continue;
        }
        let is_ample = |&fresh: &usize| {
            look == 1 && fresh >= fewest_blocks.max(6) && likely_ratio(fresh) >= goal + (on_sample - goal) / 4.0
        };
        let fresh =
            [most_fresh / 3, most_fresh / 2, most_fresh * 2 / 3].into_iter().find(is_ample).unwrap_or(most_fresh);
        let scores = scorer.score(control, &[&solution.plan], &Runs::blocks(scored_blocks..scored_blocks + fresh))?;
        if solution.plan.is_empty() {
            let guarantee = is_surely_hopeless(scenario, allowance).then_some(Guarantee {
                ratio: 1.0,
                upper_bound: 0.0,
                confidence: target.confidence,
            });
            let stop = if guarantee.is_some() { Stop::TargetReached } else { Stop::NoFurtherProgress };
            return Ok(Recommendation { plan: Vec::new(), scores, guarantee, stop });
        }

        let saved = scores.saved_moments(0);
        let upper_bound = control.alone(|| solution.upper_bound(&sample, &saved))?.max(saved.mean);
        // The factor forgives rounding, where the plan is exactly the best.
        let ratio = (saved.interval(risk).low / upper_bound * (1.0 + 1e-9)).clamp(0.0, 1.0);
        let stop = match () {
            () if ratio >= target.ratio => Some(Stop::TargetReached),
            () if ratio >= goal => Some(Stop::NoFurtherProgress),
            () => limit.or(control.is_out_of_time().then_some(Stop::TimeLimit)),
        };
        let guarantee = Some(Guarantee { ratio, upper_bound, confidence: target.confidence });
        let found = Recommendation { plan: solution.plan, scores, guarantee, stop: stop.unwrap_or(Stop::TimeLimit) };
        match (stop, earlier) {
            // A look that the clock cut short can certify less than the one before it.
            (Some(Stop::TimeLimit), Some(earlier))
                if earlier.guarantee.is_some_and(|earlier| earlier.ratio > ratio) =>
            {
                return Ok(earlier);
            }
            (Some(_), _) => return Ok(found),
            (None, _) => {
                (earlier, blocks, look, scored_blocks) =
                    (Some(found), grown(ratio, 2.0), look + 1, scored_blocks + fresh)
            }
        }
    }
}

/// Starts the shortlist, and returns how many blocks the first sample should have.
fn pilot(scenario: &Scenario, sample: &mut Sample, target: Target, control: &Control) -> Result<usize, Canceled> {
    sample.grow(control, PILOT_BLOCKS)?;
    control.alone(|| Solution::settle_shortlist(sample, control, target.risk_of(1)))?;
    let affordable = (LEAST_WORK * PILOT_BLOCKS as u64 / sample.work.max(1)) as usize;
    sample.restart();
    Ok(if scenario.graph.is_certain() { FEWEST_BLOCKS } else { affordable.clamp(FEWEST_BLOCKS, MOST_FIRST_BLOCKS) })
}

/// Grows the sample and finds its best plan, leaving a share of the time for what follows.
fn solve(
    sample: &mut Sample,
    blocks: usize,
    risk: f64,
    tolerance: f64,
    control: &Control,
) -> Result<Solution, Canceled> {
    let sampling = control.with_share_of_time(0.5);
    loop {
        sample.grow(&sampling, blocks)?;
        let shortlisted = control.alone(|| Solution::settle_shortlist(sample, control, risk))?;
        if shortlisted.untracked_share <= MOST_UNTRACKED || sampling.is_out_of_time() {
            return control
                .alone(|| Solution::find(sample, &shortlisted, &control.with_share_of_time(0.5), risk, tolerance));
        }
        sample.restart();
    }
}

/// Whether an empty sample proves that nothing can be saved, rather than that savings are very rare.
fn is_surely_hopeless(scenario: &Scenario, allowance: &Allowance) -> bool {
    let is_silent = |&seed| {
        let mut arcs = scenario.graph.outgoing().arcs_of(seed);
        arcs.all(|(target, chance)| chance.units() == 0 || scenario.is_negative_seed(target))
    };
    scenario.graph.is_certain()
        || scenario.first_savable_step() > scenario.deadline
        || scenario.negative_seeds.iter().all(is_silent)
        || allowance.admitted(scenario).next().is_none()
}
