//! Runs the chosen algorithm, and scores its plan on worlds that did not choose it.

use super::baselines::{degree, forward, greedy, pcmcc, reverse, ssr_pea};
use super::bis::{Target, bis};
use super::bis_paper::{SampleCounts, bis_paper};
use super::control::{Canceled, Control};
use super::scenario::{Allowance, Scenario};
use super::score::{Runs, Scorer, Scores};
use super::suspend::suspend;
use crate::graph::Node;

/// The worlds on which a plan that comes without a certificate is scored.
const SCORING_RUNS: usize = 4096;

#[derive(Clone, Copy, Debug)]
pub enum Algorithm {
    Bis(Target),
    /// The only one for a scenario whose action is to suspend.
    Suspend,
    BisPaper(SampleCounts),
    Degree,
    Forward,
    Reverse,
    Greedy,
    SsrPea,
    Pcmcc,
}

/// Why an algorithm stopped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stop {
    TargetReached,
    NoFurtherProgress,
    TimeLimit,
    MemoryLimit,
    Completed,
}

/// With probability `confidence`, no plan saves more than `upper_bound`, and ours saves `ratio` of that or more.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Guarantee {
    pub ratio: f64,
    pub upper_bound: f64,
    pub confidence: f64,
}

/// A plan that has not been scored.
pub struct Choice {
    pub plan: Vec<Node>,
    pub stop: Stop,
}

impl Choice {
    /// A plan from an algorithm that either ran to its end or was cut short by the clock.
    pub fn new(plan: Vec<Node>, is_complete: bool) -> Self {
        Self { plan, stop: if is_complete { Stop::Completed } else { Stop::TimeLimit } }
    }
}

pub struct Recommendation {
    pub plan: Vec<Node>,
    pub scores: Scores,
    pub guarantee: Option<Guarantee>,
    pub stop: Stop,
}

pub fn recommend(
    scenario: &Scenario,
    allowance: &Allowance,
    algorithm: Algorithm,
    control: &Control,
) -> Result<Recommendation, Canceled> {
    if let Algorithm::Bis(target) = algorithm {
        return bis(scenario, allowance, target, control);
    }
    let Choice { plan, stop } = choose(scenario, allowance, algorithm, &control.with_share_of_time(0.9))?;
    let scores = Scorer::new(scenario).with_gains().score(control, &[&plan], &Runs::exactly(SCORING_RUNS))?;
    let stop = if stop == Stop::Completed && scores.worlds() < SCORING_RUNS as u64 { Stop::TimeLimit } else { stop };
    Ok(Recommendation { plan, scores, guarantee: None, stop })
}

/// The plan alone, with only such scoring as the algorithm needs in order to stop.
pub fn choose(
    scenario: &Scenario,
    allowance: &Allowance,
    algorithm: Algorithm,
    control: &Control,
) -> Result<Choice, Canceled> {
    match algorithm {
        Algorithm::Suspend => suspend(scenario, allowance, control),
        Algorithm::Bis(target) => {
            bis(scenario, allowance, target, control).map(|found| Choice { plan: found.plan, stop: found.stop })
        }
        Algorithm::BisPaper(counts) => bis_paper(scenario, allowance, counts, control),
        Algorithm::Degree => degree(scenario, allowance, control),
        Algorithm::Forward => forward(scenario, allowance, control),
        Algorithm::Reverse => reverse(scenario, allowance, control),
        Algorithm::Greedy => greedy(scenario, allowance, control),
        Algorithm::SsrPea => ssr_pea(scenario, allowance, control),
        Algorithm::Pcmcc => pcmcc(scenario, allowance, control),
    }
}
