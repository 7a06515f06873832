//! Deals a number of worlds out over blocks.

use std::ops::Range;

use crate::engine::question::{Control, Phase, Scenario, Stream, Sweep, WORLDS_PER_BLOCK};
use crate::engine::worlds::Width;

/// With fewer blocks than this an interval rests on too few totals, so short runs use only a part of each.
const FEWEST_BLOCKS: usize = 32;

/// A part of a wide block costs nearly as much as the whole, and about as much as this many narrow blocks.
const WIDE_COST: f64 = 1.5;

/// So many are scored even when the time is up, since an interval needs some totals.
const BLOCKS_ANYWAY: usize = 4;

/// About a second's work, and a twenty-fifth of that for each second that is left.
const BLOCK_WORK_ANYWAY: u64 = 50_000_000;
const BLOCK_WORK_PER_SECOND: u64 = 2_000_000;
const HURRIED_WORLDS: usize = 8;

/// Which worlds to score on.
pub struct Runs {
    pub(super) stream: Stream,
    pub(super) width: Width,
    pub blocks: Range<usize>,
    worlds: usize,
}

impl Runs {
    pub fn exactly(worlds: usize) -> Self {
        Self::dealt(worlds, Width::Narrow)
    }

    /// As many worlds, on wide blocks if the scenario allows them and they are faster.
    pub fn fastest(worlds: usize, scenario: &Scenario) -> Self {
        let fills_them = worlds as f64 > WIDE_COST * (FEWEST_BLOCKS * WORLDS_PER_BLOCK) as f64;
        Self::dealt(worlds, if fills_them { Width::widest(scenario) } else { Width::Narrow })
    }

    /// The worlds of so many narrow blocks. Few are not dealt out, which would make them cost as much as many.
    pub(super) fn in_whole_blocks(blocks: usize, scenario: &Scenario) -> Self {
        if blocks < FEWEST_BLOCKS {
            Self::blocks(0..blocks)
        } else {
            Self::fastest(blocks * WORLDS_PER_BLOCK, scenario)
        }
    }

    pub fn blocks(blocks: Range<usize>) -> Self {
        Self::whole(blocks, Width::Narrow)
    }

    pub(super) fn whole(blocks: Range<usize>, width: Width) -> Self {
        Self { stream: Stream::Scoring, width, worlds: blocks.len() * width as usize, blocks }
    }

    pub(super) fn sweep(&self) -> Sweep {
        let phase = if matches!(self.stream, Stream::Scoring) { Phase::Scoring } else { Phase::Sampling };
        Sweep { phase: Some(phase), items: self.blocks.clone(), at_least: BLOCKS_ANYWAY }
    }

    /// Some blocks are scored whatever the time, and one of a giant cascade takes many seconds. So where drawing a
    /// block took too much `work` for the time that is left, only a few worlds of each are played.
    pub fn in_time(&self, work: u64, control: &Control) -> Self {
        let affordable = control.whole_seconds_left().saturating_mul(BLOCK_WORK_PER_SECOND).max(BLOCK_WORK_ANYWAY);
        let mut worlds = self.worlds;
        if work > affordable {
            control.note_hurry();
            worlds = self.blocks.len() * HURRIED_WORLDS;
        }
        Self { blocks: self.blocks.clone(), worlds, ..*self }
    }

    /// As many worlds, but those that plans are chosen on.
    pub fn for_choosing(self) -> Self {
        Self { stream: Stream::Choosing, ..self }
    }

    /// The worlds are dealt out over the blocks as evenly as possible.
    pub fn worlds_in(&self, block: usize) -> usize {
        let count = self.blocks.len();
        self.worlds / count + usize::from(block - self.blocks.start < self.worlds % count)
    }

    fn dealt(worlds: usize, width: Width) -> Self {
        let blocks = 0..worlds.div_ceil(width as usize).max(worlds.min(FEWEST_BLOCKS));
        Self { stream: Stream::Scoring, width, blocks, worlds }
    }
}
