//! The model and the algorithms. Nothing here knows HTTP, async, JSON, SQL or files.

mod certify;
mod cover;
mod explain;
#[cfg(test)]
pub(crate) mod oracle;
mod paper;
mod plan;
mod question;
mod score;
mod sources;
#[cfg(test)]
mod tests;
mod worlds;

pub use certify::Estimate;
pub use explain::{Explained, MOST_PICKS_TRIED, Pick, explain};
pub use paper::{Accuracy, SampleCounts, needed_samples};
pub use plan::{Smallest, best_source, smallest};
pub use question::{
    Action, Allowance, Arrays, Canceled, Choice, Clock, Control, Cores, Growth, Guarantee, HopTime, NO_DEADLINE,
    PerNode, Phase, Priority, Progress, SamplerKind, Scenario, Scratch, Simd, StopReason, Target, TieBreak, WAIT,
    WORLDS_PER_BLOCK, period_ends,
};
pub use score::{
    Likely, LikelyEffect, Recommendation, Runs, Scorer, Scores, WorldCost, checkpoints, worlds_for_ranges,
};
pub use sources::{Centrality, most_central};

use paper::{bis_paper, degree, forward, greedy, pcmcc, reverse, ssr_pea};
use plan::bis;

/// The worlds on which a plan that comes without a certificate is scored.
const SCORING_RUNS: usize = 4096;

/// How to choose a plan. All but the first are there for comparison, and plan only corrections in steps.
#[derive(Clone, Copy, Debug)]
pub enum Algorithm {
    /// Bidirectional influence sampling without its bias, and with a guarantee.
    Bis(Target),
    /// The same as the paper prints it.
    BisPaper(SampleCounts),
    Degree,
    Forward,
    Reverse,
    Greedy,
    SsrPea,
    Pcmcc,
}

impl Default for Algorithm {
    /// With 95% confidence, at least 95% of the best possible saving.
    fn default() -> Self {
        Self::Bis(Target { ratio: 0.95, confidence: 0.95 })
    }
}

/// Chooses a plan for the `scenario` among those that the `allowance` admits, and scores it on fresh worlds.
///
/// It blocks until it is done. Inside [`Control::in_turn`], all of its work takes turns with that of others.
pub fn recommend(
    scenario: &Scenario,
    allowance: &Allowance,
    algorithm: Algorithm,
    control: &Control,
) -> Result<Recommendation, Canceled> {
    if let Algorithm::Bis(target) = algorithm {
        return bis(scenario, allowance, target, control);
    }
    let Choice { plan, stop } = choose(scenario, allowance, algorithm, &control.with_share_of_time(0.75))?;
    let scores =
        Scorer::new(scenario).with_gains().with_ranges().score(control, &[&plan], &Runs::exactly(SCORING_RUNS))?;
    let stop = if stop == StopReason::Completed && scores.worlds() < SCORING_RUNS as u64 {
        StopReason::TimeLimit
    } else {
        stop
    };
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
