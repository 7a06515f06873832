//! Draws a block's live paths and grows the reverse search of each.

use super::batch::{Batch, LivePath, ReverseSearches};
use super::grower::Grower;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::coins::Skips;
use crate::engine::worlds::importance::drawer::{Drawer, PATHS_PER_BATCH};
use crate::engine::worlds::importance::live_paths::{LivePaths, MOST_STEPS};

const WORK_PER_LIVE_PATH: u64 = 30;

pub struct Searcher<'a> {
    live_paths: &'a LivePaths,
    drawer: Drawer<LivePath>,
    pub(super) grower: Grower<'a>,
    /// For each number of hops, the batch that has been grown that far. Each is used up before it is refilled.
    batches: Vec<ReverseSearches>,
}

impl<'a> Searcher<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        let batches = (0..=scenario.deadline).map(|_| ReverseSearches::default()).collect();
        Self {
            live_paths,
            drawer: Drawer::default(),
            grower: Grower::new(scenario, &live_paths.reach.exposed),
            batches,
        }
    }

    /// Visits batches of finished reverse searches, with the length of their live paths.
    #[inline(always)]
    pub fn sample(&mut self, block: &Block, visit: impl FnMut(&ReverseSearches, usize)) -> Result<(), Interrupted> {
        self.sample_some(block, self.live_paths.per_block, u64::MAX, visit)
    }

    #[inline(always)]
    pub fn sample_some(
        &mut self,
        block: &Block,
        importance_samples: usize,
        most_work: u64,
        mut visit: impl FnMut(&ReverseSearches, usize),
    ) -> Result<(), Interrupted> {
        let Self { live_paths, drawer, grower, batches } = self;
        let scenario = block.scenario;
        let skips = &mut Skips::new(&block.coins);
        block.spend(WORK_PER_LIVE_PATH * importance_samples as u64)?;
        let extend = |live_path: &mut LivePath, node, steps: usize, _: &mut Skips| {
            live_path[steps - 1] = node;
            1
        };
        for first in (0..importance_samples).step_by(PATHS_PER_BATCH) {
            drawer.start(
                live_paths,
                first..importance_samples.min(first + PATHS_PER_BATCH),
                importance_samples,
                skips,
                |node| [node; MOST_STEPS],
            );
            while let Some((ended, steps)) = drawer.advance(scenario, live_paths, skips, extend) {
                let batch = Batch::new(scenario, ended, steps);
                batches[0].start(scenario, batch, skips);
                let mut depth = Some(0);
                while let Some(hops) = depth.filter(|_| block.work() <= most_work) {
                    depth = match &mut batches[hops..] {
                        [reverse_searches, next, ..]
                            if hops < batch.radius()
                                && reverse_searches.grown_searches < reverse_searches.list.len() =>
                        {
                            block.spend(grower.grow(batch, hops + 1, reverse_searches, next, skips))?;
                            Some(hops + 1)
                        }
                        rest => {
                            if hops == batch.radius() {
                                visit(&rest[0], steps);
                            }
                            hops.checked_sub(1)
                        }
                    };
                }
            }
        }
        Ok(())
    }
}
