//! Scoring on importance samples. They say little about any one node, so a few whole worlds follow for that.

use super::runs::Runs;
use super::scores::Scores;
use crate::engine::question::{Canceled, Control, Scenario, Scratch, WORLDS_PER_BLOCK};
use crate::engine::worlds::{Block, ImportanceSampler, LivePaths, Scoring, Width};
use crate::graph::Node;

/// Each node's exposure is counted on as many blocks as this many arcs allow, within the limits below.
const EXPOSURE_ARCS: usize = 1_000_000;

/// By the clock worlds are played one at a time, and may also reach only so many nodes together.
const EXPOSURE_NODES: f64 = 400_000.0;

const MOST_EXPOSURE_BLOCKS: usize = 64;
const FEWEST_EXPOSURE_BLOCKS: usize = 2;

/// Scores a plan on the blocks of `runs`, with its gains but no exposure. When time runs out, it returns the scores of
/// the importance samples so far.
pub fn score_by_importance(
    scenario: &Scenario,
    live_paths: &LivePaths,
    control: &Control,
    plan: &[Node],
    runs: &Runs,
) -> Result<Scores, Canceled> {
    let mut scores = Scores::with_gains(plan);
    let scoring = Scoring::new(scenario, live_paths, plan);
    control.sweep(
        runs.sweep(),
        &Scratch::new(|| ImportanceSampler::new(scenario, live_paths)),
        |sampler, index| {
            control.simd.run(
                #[inline(always)]
                || sampler.score(&Block::new(scenario, control, runs.stream, index), &scoring),
            )
        },
        |played| scores.add(played),
    )?;
    scores.average(scenario);
    Ok(scores)
}

/// The worlds for the [`Scores::exposure`] that importance samples leave out.
pub fn exposure_runs(scenario: &Scenario, live_paths: &LivePaths) -> Runs {
    let mut blocks = EXPOSURE_ARCS / live_paths.arcs();
    if let Some(nodes) = live_paths.usual_reach.filter(|_| scenario.clock.is_some()) {
        blocks = blocks.min((EXPOSURE_NODES / nodes) as usize / WORLDS_PER_BLOCK);
    }
    let blocks = blocks.clamp(FEWEST_EXPOSURE_BLOCKS, MOST_EXPOSURE_BLOCKS).next_multiple_of(2);
    Runs::whole(0..blocks, Width::widest(scenario))
}
