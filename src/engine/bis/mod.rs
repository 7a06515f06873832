//! Bidirectional influence sampling with both directions in one world, and a certificate.
//!
//! Each *look* grows the sample of rescue sets, covers it, bounds the best plan from above, and scores the plan on
//! worlds that no look has used. It stops when the lower bound on the plan's saving over the upper bound on the
//! best saving reaches the target. Look i may err with probability (1 − confidence) / (i + 1)(i + 2) on each of
//! its two bounds, and those risks add up to 1 − confidence over any number of looks.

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
const FEWEST_BLOCKS: usize = 8;
const MOST_BLOCKS: usize = 1 << 16;

/// Where blocks are cheap, the first look draws up to [`MOST_FIRST_BLOCKS`] for this much work, a few
/// milliseconds' worth. Nothing in a small sample can reveal a cascade that is too rare to be in it.
const LEAST_WORK: u64 = 6_000_000;
const MOST_FIRST_BLOCKS: usize = 1024;

/// At the default target, sampling ends after this much work, some seconds' worth. Higher targets get more.
const MOST_WORK: f64 = 4e9;

/// The sample is drawn again when more than this share of the plan's saving has unknown overlaps.
const MOST_UNTRACKED: f64 = 0.02;

/// Scoring a block costs a fraction of sampling one, so the lower bound gets more of them.
const SCORING_BLOCKS_PER_BLOCK: usize = 2;

#[derive(Clone, Copy, Debug)]
pub struct Target {
    /// The share of the best possible saving to certify.
    pub ratio: f64,
    pub confidence: f64,
}

pub fn bis(
    scenario: &Scenario,
    allowance: &Allowance,
    target: Target,
    control: &Control,
) -> Result<Recommendation, Canceled> {
    let risk_of = |look: usize| (1.0 - target.confidence) / ((look + 1) * (look + 2)) as f64;
    let room = (1.0 - target.ratio).max(0.005);
    let mut sample = Sample::new(scenario, allowance);
    let mut scorer = Scorer::new(scenario).with_gains();

    sample.grow(control, PILOT_BLOCKS)?;
    control.alone(|| Solution::settle_shortlist(&mut sample, control, risk_of(1)))?;
    let affordable = (LEAST_WORK * PILOT_BLOCKS as u64 / sample.work.max(1)) as usize;
    let mut blocks =
        affordable.clamp(FEWEST_BLOCKS, if scenario.graph.is_certain() { FEWEST_BLOCKS } else { MOST_FIRST_BLOCKS });
    sample.restart();

    let (mut look, mut scored_blocks, mut best) = (1, 0, None::<Recommendation>);
    loop {
        let (risk, sampling) = (risk_of(look), control.with_share_of_time(0.5));
        sample.grow(&sampling, blocks)?;
        let is_late = sample.blocks < blocks && !sample.is_full;
        let shortlisted = control.alone(|| Solution::settle_shortlist(&mut sample, control, risk))?;
        if shortlisted.untracked_share > MOST_UNTRACKED && !sampling.is_out_of_time() {
            sample.restart();
            continue;
        }
        let solving = control.with_share_of_time(0.5);
        let solution = control.alone(|| Solution::find(&sample, &shortlisted, &solving, risk, room / 20.0))?;

        let fresh = scored_blocks..scored_blocks + sample.blocks.max(FEWEST_BLOCKS) * SCORING_BLOCKS_PER_BLOCK;
        scored_blocks = fresh.end;
        let scores = scorer.score(control, &[&solution.plan], &Runs::blocks(fresh))?;
        if solution.plan.is_empty() {
            let exact = Guarantee { ratio: 1.0, upper_bound: 0.0, confidence: target.confidence };
            let guarantee = is_surely_hopeless(scenario, allowance).then_some(exact);
            let stop = if guarantee.is_some() { Stop::TargetReached } else { Stop::NoFurtherProgress };
            return Ok(Recommendation { plan: Vec::new(), scores, guarantee, stop });
        }
        let saved = scores.saved_moments(0);
        let upper_bound = control.alone(|| solution.upper_bound(&sample, &saved))?.max(saved.mean);
        let ratio = (saved.interval(risk).low / upper_bound * (1.0 + 1e-9)).clamp(0.0, 1.0);
        if std::env::var_os("TRACE").is_some() {
            eprintln!(
                "look {look} blocks {} work {} list {} on_sample {:.4} mean {:.2} low {:.2} upper {upper_bound:.2} ratio {ratio:.4}",
                sample.blocks,
                sample.work,
                sample.shortlist().len(),
                solution.ratio_on_sample(),
                saved.mean,
                saved.interval(risk).low
            );
        }

        // More worlds shrink only the loss to sampling error, not the gap that the sample itself shows.
        let loss = 1.0 - ratio / solution.ratio_on_sample();
        let needed = 1.0 - target.ratio / solution.ratio_on_sample();
        let wanted = if needed < room / 4.0 { room * 0.7 } else { needed };
        let is_spent = blocks >= MOST_BLOCKS || sample.work as f64 > MOST_WORK * (0.05 / room).powi(2);
        let stop = match () {
            () if ratio >= target.ratio => Some(Stop::TargetReached),
            () if sample.is_full => Some(Stop::MemoryLimit),
            () if is_late || control.is_out_of_time() => Some(Stop::TimeLimit),
            () if loss <= wanted || is_spent => Some(Stop::NoFurtherProgress),
            () => None,
        };
        let guarantee = Some(Guarantee { ratio, upper_bound, confidence: target.confidence });
        // A look that the clock cut short can certify less than the one before it.
        let earlier = best.take().filter(|earlier| {
            stop == Some(Stop::TimeLimit) && earlier.guarantee.is_some_and(|earlier| earlier.ratio > ratio)
        });
        let found = earlier.unwrap_or(Recommendation { plan: solution.plan, scores, guarantee, stop: Stop::Completed });
        if let Some(stop) = stop {
            return Ok(Recommendation { stop, ..found });
        }
        best = Some(found);
        let growth = ((loss / wanted).powi(2) * 1.1).clamp(1.5, 8.0);
        blocks = (((blocks as f64 * growth) as usize).next_multiple_of(2)).min(MOST_BLOCKS);
        look += 1;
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
