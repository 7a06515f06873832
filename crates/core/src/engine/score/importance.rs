//! Scoring on importance samples. They say little about any one node, so a few whole worlds follow for that.

use super::runs::Runs;
use super::scorer::Scorer;
use super::scores::Scores;
use crate::engine::question::{Canceled, Control, Scenario, Scratch};
use crate::engine::worlds::{Block, ImportancePlayer, LivePaths, Width};
use crate::graph::Node;

/// Each node's exposure is counted on as many blocks as this many arcs allow, up to the most.
const EXPOSURE_ARCS: usize = 1_000_000;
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
    let mut scores = Scores::of(&[plan]);
    scores.gains.resize(plan.len(), 0.0);
    control.sweep(
        runs.sweep(),
        &Scratch::new(|| ImportancePlayer::new(scenario, live_paths, plan)),
        |player, index| {
            control.simd.run(
                #[inline(always)]
                || player.play(&Block::new(scenario, control, runs.stream, index)),
            )
        },
        |played| scores.add(played),
    )?;
    scores.average(scenario);
    Ok(scores)
}

/// The [`Scores::exposure`] that importance samples leave out, for a rumour that could try so many `arcs`.
pub fn exposure(
    scenario: &Scenario,
    control: &Control,
    plan: &[Node],
    arcs: usize,
) -> Result<Vec<(Node, [f64; 2])>, Canceled> {
    let width = Width::widest(scenario);
    let blocks = (EXPOSURE_ARCS / arcs).clamp(FEWEST_EXPOSURE_BLOCKS, MOST_EXPOSURE_BLOCKS).next_multiple_of(2);
    let quiet = Control { on_progress: &|_| {}, ..*control };
    Scorer::new(scenario).expose(&quiet, plan, &Runs::whole(0..blocks, width))
}
