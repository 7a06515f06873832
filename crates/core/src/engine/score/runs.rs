//! Deals a number of worlds out over blocks.

use std::ops::Range;

use crate::engine::question::{Phase, Scenario, Stream, Sweep, WORLDS_PER_BLOCK};
use crate::engine::worlds::Width;
use crate::graph::Graph;

/// With fewer blocks than this an interval rests on too few totals, so short runs use only a part of each.
const FEWEST_BLOCKS: usize = 32;

/// A part of a wide block costs nearly as much as the whole, and about as much as this many narrow blocks.
const WIDE_COST: f64 = 1.5;

/// So many are begun even when the time is up, since an interval needs some totals.
const BLOCKS_ANYWAY: usize = 4;

/// Keeping a world's outcome can cost half as much again as playing it. So ranges are read from one world in so many,
/// up to this number.
const WORLDS_PER_OUTCOME: usize = 8;
const MOST_FOR_RANGES: usize = 16_384;

/// A small graph gets more: this number over its nodes and arcs, within the bounds below. The share of outcomes below a
/// quantile is then right to about 3 percentage points on a large graph, and to 1 on a small one.
const SIZE_FOR_RANGES: usize = 1 << 22;
const FEWEST_ON_LARGE_GRAPH: usize = 256;
const FEWEST_ON_SMALL_GRAPH: usize = 4096;

/// How many of so many worlds keep their own outcomes.
pub fn worlds_for_ranges(worlds: usize, graph: &Graph) -> usize {
    let size = 1 + graph.node_count() + graph.arc_count();
    let fewest = (SIZE_FOR_RANGES / size).clamp(FEWEST_ON_LARGE_GRAPH, FEWEST_ON_SMALL_GRAPH);
    (worlds / WORLDS_PER_OUTCOME).clamp(fewest, MOST_FOR_RANGES).min(worlds)
}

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
        Self::dealt(worlds, if fills_them { Width::widest(scenario) } else { Width::cheapest(scenario) })
    }

    /// The worlds of so many narrow blocks. Few are not dealt out, which would make them cost as much as many.
    pub(super) fn in_whole_blocks(blocks: usize, scenario: &Scenario) -> Self {
        if blocks < FEWEST_BLOCKS {
            let width = Width::cheapest(scenario);
            Self::whole(0..(blocks * WORLDS_PER_BLOCK / width as usize).max(BLOCKS_ANYWAY), width)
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

    /// The same blocks, with only so many worlds of each.
    pub fn thinned_to(self, worlds: usize) -> Self {
        Self { worlds: self.blocks.len() * worlds.clamp(1, self.width as usize), ..self }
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

    pub(super) fn is_for_ranges(&self, block: usize, graph: &Graph) -> bool {
        let before = (block - self.blocks.start) * self.worlds / self.blocks.len();
        before < worlds_for_ranges(self.worlds, graph)
    }

    fn dealt(worlds: usize, width: Width) -> Self {
        let blocks = 0..worlds.div_ceil(width as usize).max(worlds.min(FEWEST_BLOCKS));
        Self { stream: Stream::Scoring, width, blocks, worlds }
    }
}
