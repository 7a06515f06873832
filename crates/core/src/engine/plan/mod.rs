//! The one loop for every action: sample, cover, bound, score, stop.
//!
//! It is bidirectional influence sampling with both directions in one world, and a certificate. Each *round* grows
//! the sample of sets, covers it, bounds the best plan from above, and scores the plan on worlds that no round has
//! used. It stops when the lower bound on the plan's saving over the upper bound on the best saving reaches the
//! target. The sets and the savings come from `worlds`, so nothing here knows how the rumour moves.

mod best_source;
mod local_search;
mod pilot;
mod prices;
mod refine;
mod sample;
mod scored;
mod search;
mod smallest;
mod solution;
mod source_cut;
#[cfg(test)]
mod tests;

pub use best_source::best_source;
pub use smallest::{Smallest, smallest};

use std::cell::OnceCell;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::engine::certify::{MOST_BLOCKS, SizeForecast};
use crate::engine::question::{Allowance, Canceled, Control, Guarantee, Scenario, StopReason, Target};
use crate::engine::score::{Recommendation, Scorer, exposure_runs};
use pilot::{Pilot, Pilots};
use sample::Sample;
use scored::{Joint, Scored};
use solution::Solution;

/// A lower bound from fewer block totals than this would be too wide to use.
const FEWEST_SCORED: usize = 6;
const FEWEST_JOINT: usize = 10;

/// If no node saves anything in this many blocks, the plan is empty.
const BLOCKS_TO_GIVE_UP: usize = 64;

/// At the default target, sampling ends after this much work, some seconds' worth. Higher targets get more.
const MOST_WORK: f64 = 4e9;

const GROWTH_WHEN_EMPTY: usize = 4;

/// Under a time limit, finding out how to sample may take this share of it.
const TIME_FOR_PILOTS: f64 = 0.4;

pub fn bis(
    scenario: &Scenario,
    allowance: &Allowance,
    target: Target,
    control: &Control,
) -> Result<Recommendation, Canceled> {
    let unlimited = within_budget(scenario, allowance, target, control)?;
    let Some(Guarantee { upper_bound, .. }) =
        unlimited.guarantee.filter(|_| unlimited.plan.len() > allowance.most_nodes)
    else {
        return Ok(unlimited);
    };
    // Higher prices rule out some plans that are allowed, so only the first bound holds for all of those.
    let mut found = within_budget(scenario, &allowance.priced_to_size(), target, control)?;
    let upper_bound = upper_bound.max(found.scores.saved(0).mean);
    let ratio = found.guarantee.map_or(0.0, |own| (own.ratio * own.upper_bound / upper_bound).min(1.0));
    found.guarantee = Some(Guarantee { ratio, upper_bound, confidence: target.confidence });
    if ratio < target.ratio && !matches!(found.stop, StopReason::TimeLimit | StopReason::MemoryLimit) {
        found.stop = StopReason::SizeLimit;
    }
    Ok(found)
}

/// The plan may have any number of nodes.
fn within_budget(
    scenario: &Scenario,
    allowance: &Allowance,
    target: Target,
    control: &Control,
) -> Result<Recommendation, Canceled> {
    let was_hurried = AtomicBool::new(false);
    let control = &Control { was_hurried: Some(&was_hurried), ..*control };
    let live_paths = OnceCell::new();
    let mut pilots = Pilots::new(scenario, allowance, target, &live_paths);
    let mut pilot = pilots.first(&control.with_share_of_time(TIME_FOR_PILOTS))?;
    let mut found = run_rounds(&mut pilots, &mut pilot, control)?;
    if let Some(runs) = pilot.sample.live_paths.map(|live_paths| exposure_runs(scenario, live_paths)) {
        drop(pilot);
        drop(live_paths);
        let quiet = Control { on_progress: &|_| {}, ..*control };
        found.scores.complete_with(Scorer::new(scenario).with_ranges().expose(&quiet, &found.plan, &runs)?);
    }
    // Each step has only a share of the time. One that was cut short looks to the next like a dead end.
    let is_hopeless = found.plan.is_empty() && found.stop == StopReason::TargetReached;
    if was_hurried.load(Relaxed) && !is_hopeless {
        found.stop = StopReason::TimeLimit;
    }
    Ok(found)
}

/// It may replace the `pilot` by one of the other kind.
fn run_rounds<'a>(
    pilots: &mut Pilots<'a>,
    pilot: &mut Pilot<'a>,
    control: &Control,
) -> Result<Recommendation, Canceled> {
    let target = pilots.target;
    let mut blocks = pilot.first_blocks;
    let mut round = 1;
    let mut scored_blocks = 0;
    let mut earlier = None::<Scored>;
    loop {
        let Pilot { sample, refiner, first_blocks, plan: pilots_plan, .. } = pilot;
        let risk = target.risk_of(round);
        let solution = Solution::on(sample, blocks, risk, target, control)?;
        let limit = limit_reached(sample, blocks, target, control);
        if solution.plan.is_empty() && limit == Some(StopReason::TimeLimit) && !pilots_plan.is_empty() {
            // The time ran out before the sample was drawn, so an earlier plan must do.
            if let Some(earlier) = earlier {
                return Ok(earlier.certified(target, StopReason::TimeLimit));
            }
            let scores = sample.score(control, pilots_plan, 0..FEWEST_SCORED)?;
            return Ok(Recommendation {
                plan: pilots_plan.clone(),
                scores,
                guarantee: None,
                stop: StopReason::TimeLimit,
            });
        }
        if solution.plan.is_empty() {
            if limit.is_some() || blocks >= BLOCKS_TO_GIVE_UP || is_surely_hopeless(sample) {
                let scores = sample.score(control, &[], 0..FEWEST_SCORED.max(*first_blocks))?;
                let perfect = Guarantee { ratio: 1.0, upper_bound: 0.0, confidence: target.confidence };
                let guarantee = is_surely_hopeless(sample).then_some(perfect);
                let stop =
                    guarantee.map(|_| StopReason::TargetReached).or(limit).unwrap_or(StopReason::NoFurtherProgress);
                return Ok(Recommendation { plan: Vec::new(), scores, guarantee, stop });
            }
            blocks *= GROWTH_WHEN_EMPTY;
            continue;
        }
        // Once a plan has been scored, too much of the work is done to start again.
        if round == 1
            && limit.is_none()
            && let Some(other) =
                pilots.reconsider(sample, &solution.findings, &control.with_share_of_time(TIME_FOR_PILOTS))?
        {
            blocks = other.first_blocks;
            *pilot = other;
            continue;
        }
        let solution = refiner.refine(sample, solution, limit.is_none(), &control.with_share_of_time(0.6))?;
        let limit = limit.or(control.is_short_of_time().then_some(StopReason::TimeLimit));
        let size_forecast = SizeForecast::new(&solution.findings, target);
        if limit.is_none() && (!size_forecast.is_promising() || blocks < refiner.fewest_blocks) {
            blocks = size_forecast.grown_unscored().max(refiner.fewest_blocks);
            continue;
        }

        // The upper bound is about no plan in particular, so a tighter one may certify the last round's plan unscored.
        earlier.iter_mut().for_each(|earlier| earlier.tighten(&solution));
        if let Some(earlier) = earlier.take_if(|earlier| earlier.ratio() >= target.ratio) {
            return Ok(earlier.certified(target, StopReason::TargetReached));
        }

        // Scoring must be as likely as sampling was to meet a rare cascade, which importance samples always do. A
        // sample that was enlarged for the plan's sake says nothing of how much the bound needs.
        let fewest = match (sample.live_paths, round) {
            (Some(_), 1) => FEWEST_SCORED,
            (None, 1) if refiner.fewest_blocks > 0 => FEWEST_SCORED.max(*first_blocks),
            (None, 2..) => size_forecast.most_fresh,
            _ => FEWEST_SCORED.max(blocks),
        };
        let fresh = size_forecast.ample_fresh(fewest);
        let found = match sample.live_paths.filter(|_| limit.is_none() && size_forecast.is_worth_joint(fresh)) {
            Some(live_paths) => {
                let joint = Joint {
                    live_paths,
                    size_forecast: &size_forecast,
                    fewest_blocks: fewest.max(FEWEST_JOINT),
                    target,
                };
                Scored::jointly(sample, solution, joint, control)?
            }
            None => Scored::apart(sample, solution, scored_blocks..scored_blocks + fresh, control)?,
        };
        let stop = match found.ratio() {
            ratio if ratio >= target.ratio => Some(StopReason::TargetReached),
            ratio if ratio >= size_forecast.passable => Some(StopReason::NoFurtherProgress),
            _ => limit.or_else(|| limit_reached(sample, sample.blocks, target, control)),
        };
        if let Some(stop) = stop {
            // A round that the clock cut short can certify less than the one before it.
            let better = earlier.filter(|earlier| stop == StopReason::TimeLimit && earlier.ratio() > found.ratio());
            return Ok(better.unwrap_or(found).certified(target, stop));
        }
        // Joint blocks have enlarged the sample already.
        blocks = if sample.blocks > blocks { sample.blocks } else { size_forecast.grown_after(found.ratio()) };
        refiner.unsettle();
        round += 1;
        scored_blocks += fresh;
        earlier = Some(found);
    }
}

/// Why the sample may grow no further, if so. It was meant to have `blocks`.
fn limit_reached(sample: &Sample, blocks: usize, target: Target, control: &Control) -> Option<StopReason> {
    if sample.is_full {
        Some(StopReason::MemoryLimit)
    } else if sample.blocks < blocks || control.is_short_of_time() {
        Some(StopReason::TimeLimit)
    } else {
        (blocks >= MOST_BLOCKS || sample.work as f64 > target.scaled(MOST_WORK))
            .then_some(StopReason::NoFurtherProgress)
    }
}

/// Whether an empty sample proves that nothing can be saved, rather than that savings are very rare.
fn is_surely_hopeless(sample: &Sample) -> bool {
    let Sample { scenario, allowance, .. } = *sample;
    let is_silent = |&seed| {
        let mut arcs = scenario.graph.outgoing().arcs_of(seed);
        let is_beyond_help = |target| !scenario.graph.is_named(target) && !scenario.may_choose_sources();
        arcs.all(|(target, chance)| chance.units() == 0 || scenario.is_negative_seed(target) || is_beyond_help(target))
    };
    scenario.is_certain() && sample.blocks > 0
        || scenario.is_too_late()
        || scenario.negative_seeds.iter().all(is_silent)
        || allowance.admitted(scenario).next().is_none()
}
