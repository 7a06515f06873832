//! Deals a number of worlds out over blocks.

use std::ops::Range;

use crate::engine::question::{Control, Scenario, Stream, WORLDS_PER_BLOCK};
use crate::engine::worlds::{Block, Worlds};

/// With fewer blocks than this an interval rests on too few totals, so short runs use narrower blocks.
const FEWEST_BLOCKS: usize = 32;

/// Which worlds to score on.
pub struct Runs {
    pub(super) stream: Stream,
    pub(super) blocks: Range<usize>,
    worlds: usize,
}

impl Runs {
    pub fn exactly(worlds: usize) -> Self {
        Self {
            stream: Stream::Scoring,
            blocks: 0..worlds.div_ceil(WORLDS_PER_BLOCK).max(worlds.min(FEWEST_BLOCKS)),
            worlds,
        }
    }

    pub fn blocks(blocks: Range<usize>) -> Self {
        Self { stream: Stream::Scoring, worlds: blocks.len() * WORLDS_PER_BLOCK, blocks }
    }

    /// As many worlds, but those that plans are chosen on.
    pub fn for_choosing(self) -> Self {
        Self { stream: Stream::Choosing, ..self }
    }

    pub fn block_count(&self) -> usize {
        self.blocks.len()
    }

    /// The worlds are dealt out over the blocks as evenly as possible.
    pub fn block<'a>(&self, scenario: &'a Scenario<'a>, control: &'a Control<'a>, index: usize) -> Block<'a> {
        let count = self.blocks.len();
        let width = self.worlds / count + usize::from(index - self.blocks.start < self.worlds % count);
        Block { worlds: Worlds::MAX >> (WORLDS_PER_BLOCK - width), ..Block::new(scenario, control, self.stream, index) }
    }
}
