//! Scoring on traces. They say little about any one node, so a few whole worlds follow for that.

use std::ops::{ControlFlow, Range};

use super::runs::Runs;
use super::scorer::Scorer;
use super::scores::Scores;
use crate::engine::question::{Canceled, Control, Phase, Scenario, Scratch, Stream, Sweep};
use crate::engine::worlds::{Block, Chains, TracePlayer};
use crate::graph::Node;

/// Each node's exposure is counted on as many wide blocks as this many arcs allow, within these limits.
const EXPOSURE_ARCS: usize = 1_000_000;
const FEWEST_EXPOSURE_BLOCKS: usize = 2;
const MOST_EXPOSURE_BLOCKS: usize = 64;

/// Scores a plan, with its gains but no exposure. When time runs out, it returns the scores of the traces so far.
pub fn score_traces(
    (scenario, chains): (&Scenario, &Chains),
    control: &Control,
    plan: &[Node],
    blocks: Range<usize>,
) -> Result<Scores, Canceled> {
    let mut scores = Scores::of(&[plan]);
    control.sweep(
        Sweep { phase: Some(Phase::Scoring), items: blocks, at_least: 4 },
        &Scratch::new(|| TracePlayer::new(scenario, chains, plan)),
        |player, index| {
            control.kernel.counting_bits(
                #[inline(always)]
                || player.play(&Block::new(scenario, control, Stream::Scoring, index)),
            )
        },
        |played| {
            scores.add(played);
            ControlFlow::Continue(())
        },
    )?;
    scores.average();
    scores.unit = chains.total;
    Ok(scores)
}

/// The [`Scores::exposure`] that traces leave out, for a rumour that could try so many `arcs`.
pub fn exposure(
    scenario: &Scenario,
    control: &Control,
    plan: &[Node],
    arcs: usize,
) -> Result<Vec<(Node, [f64; 2])>, Canceled> {
    let blocks = (EXPOSURE_ARCS / arcs).clamp(FEWEST_EXPOSURE_BLOCKS, MOST_EXPOSURE_BLOCKS).next_multiple_of(2);
    let quiet = Control { on_progress: &|_| {}, ..*control };
    Ok(Scorer::new(scenario).score(&quiet, &[plan], &Runs::wide_blocks(blocks))?.exposure)
}
