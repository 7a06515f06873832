//! Draws a block's chains and grows the ball of each.

use super::balls::{Balls, Chain, Wave};
use super::chains::{Chains, MOST_STEPS};
use super::drawer::{Drawer, WAVE};
use super::grower::Grower;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Skips;

/// The traces of a block share out the chains' mass, so only whole blocks are independent.
pub const TRACES_PER_BLOCK: usize = 8192;

const WORK_PER_CHAIN: u64 = 30;

pub struct Tracer<'a> {
    chains: &'a Chains,
    drawer: Drawer<Chain>,
    pub(super) grower: Grower<'a>,
    /// For each number of hops, the batch that has been grown that far. Each is used up before it is refilled.
    batches: Vec<Balls>,
}

impl<'a> Tracer<'a> {
    pub fn new(scenario: &'a Scenario<'a>, chains: &'a Chains) -> Self {
        let batches = (0..=scenario.deadline).map(|_| Balls::default()).collect();
        Self { chains, drawer: Drawer::default(), grower: Grower::new(scenario, &chains.reach.exposed), batches }
    }

    /// Visits batches of finished balls, with the length of their chains. Returns the work.
    #[inline(always)]
    pub fn trace(&mut self, block: &Block, visit: impl FnMut(&Balls, usize)) -> u64 {
        self.trace_some(block, TRACES_PER_BLOCK, u64::MAX, visit)
    }

    #[inline(always)]
    pub(super) fn trace_some(
        &mut self,
        block: &Block,
        traces: usize,
        most_work: u64,
        mut visit: impl FnMut(&Balls, usize),
    ) -> u64 {
        let Self { chains, drawer, grower, batches } = self;
        let scenario = block.scenario;
        let skips = &mut Skips::new(&block.coins);
        let mut work = WORK_PER_CHAIN * traces as u64;
        let extend = |chain: &mut Chain, node, steps: usize, _: &mut Skips| {
            chain[steps - 1] = node;
            true
        };
        for first in (0..traces).step_by(WAVE) {
            drawer.start(chains, (first..traces.min(first + WAVE), traces), skips, |node| [node; MOST_STEPS]);
            while let Some((ended, steps)) = drawer.advance((scenario, chains), skips, extend) {
                let wave = Wave::new(scenario, ended, steps);
                batches[0].start(scenario, wave, skips);
                let mut depth = Some(0);
                while let Some(hops) = depth.filter(|_| work <= most_work && !block.control.is_canceled()) {
                    depth = match &mut batches[hops..] {
                        [balls, next, ..] if hops < wave.radius() && balls.grown.0 < balls.list.len() => {
                            work += grower.grow((wave, hops + 1), balls, next, skips);
                            Some(hops + 1)
                        }
                        rest => {
                            if hops == wave.radius() {
                                visit(&rest[0], steps);
                            }
                            hops.checked_sub(1)
                        }
                    };
                }
            }
        }
        work
    }
}
