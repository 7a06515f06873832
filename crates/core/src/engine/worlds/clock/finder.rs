//! Finds the rumour's paths in one world, of the kind that a sample needs.

use super::avoiding_paths::AvoidingPaths;
use super::block_times::BlockTimes;
use super::blocked_spread::BlockedSpread;
use super::dominators::Dominators;
use super::earliest_arrival::EarliestArrival;
use super::hops::{Hops, World};
use super::paths::Paths;
use crate::engine::worlds::drawing::{Incumbent, PLAN_PENALTY};
use crate::engine::worlds::subsampling::subsample;
use crate::graph::Node;

/// In a large cascade the noise lies in which branches grow, not in which of their ends are looked at. So beyond
/// this many targets only a share of them is searched, down to one in so many, which buys more worlds.
const MANY_TARGETS: usize = 300;
const USUAL_STRIDE: usize = 8;

/// That holds only if there are branches. Where a pick saves little more than itself, subsampling is most of the noise.
/// So the stride is at most this many times the share of the targets that have the rumour from another target.
const STRIDE_PER_ONWARD_SHARE: usize = 20;

/// Each part is made when it is first needed, since no sample needs them all.
#[derive(Default)]
pub struct Finder {
    rumour: Option<EarliestArrival>,
    avoiding_paths: Option<AvoidingPaths>,
    dominators: Option<Dominators>,
    pub blocked_spread: Option<BlockedSpread>,
    candidates: Option<BlockTimes>,
    targets: Vec<(u32, f64)>,
}

impl Finder {
    /// In an even contest no way leads round the plan, so the fastest paths are the only ones that matter.
    #[inline(always)]
    pub fn fastest(
        &mut self,
        world: &World,
        hops: &mut Hops,
        candidates: Option<&[Node]>,
        key: u64,
        paths: &mut Paths,
    ) -> f64 {
        let scenario = world.scenario();
        let delay = world.clock.delay;
        let node_count = world.scenario().graph.node_count();
        let rumour = self.rumour.get_or_insert_with(|| EarliestArrival::new(node_count));
        rumour.spread_unchecked(world, hops);
        // One spread from all candidates rules out most of the targets.
        let block_times = candidates.map(|candidates| {
            let block_times = self.candidates.get_or_insert_with(|| BlockTimes::new(node_count));
            block_times.close(world, hops, [candidates], delay, |node, time| time < rumour.time(node));
            &*block_times
        });
        paths.clear();
        paths.size = rumour.arrivals().len();
        self.targets.clear();
        let mut onward = 0;
        for (number, arrival) in rumour.soonest() {
            let value = scenario.values.of(arrival.node);
            if arrival.time <= delay {
                paths.early.push(arrival.node);
            } else if value > 0.0
                && block_times.is_none_or(|block_times| block_times.closes_after(arrival.node) + delay < arrival.time)
            {
                self.targets.push((number, value));
                onward += usize::from(rumour.arrivals()[arrival.from as usize].time > delay);
            }
        }
        let stride = usual_stride(self.targets.len(), onward);
        for (&(number, value), stands_for) in subsample(&self.targets, |target| target.1, stride, key) {
            paths.add_fastest(rumour, number, value * stands_for, delay);
        }
        0.0
    }

    #[inline(always)]
    pub fn avoiding_paths(&mut self, world: &World, hops: &mut Hops, incumbent: &Incumbent, paths: &mut Paths) -> f64 {
        let scenario = world.scenario();
        let delay = world.clock.delay;
        let avoiding_paths = self.avoiding_paths.get_or_insert_with(|| AvoidingPaths::new(scenario.graph.node_count()));
        if scenario.is_suspension() {
            return avoiding_paths.find(world, hops, |node, _| incumbent.penalty(node), paths);
        }
        let block_times = self.blocked_spread.get_or_insert_with(|| BlockedSpread::new(scenario)).close(
            world,
            [&incumbent.plan[..]],
            delay,
        );
        avoiding_paths.find(
            world,
            hops,
            |node, time| PLAN_PENALTY * u8::from(block_times.closes_after(node) + delay < time),
            paths,
        )
    }

    /// Under a weak correction, every node that it holds counts as suspended. The sets are then only a guide.
    #[inline(always)]
    pub fn dominators(&mut self, world: &World, hops: &mut Hops, incumbent: &Incumbent, paths: &mut Paths) -> f64 {
        let scenario = world.scenario();
        let node_count = world.scenario().graph.node_count();
        let rumour = self.rumour.get_or_insert_with(|| EarliestArrival::new(node_count));
        rumour.spread_unchecked(world, hops);
        let blocked_spread = (!scenario.is_suspension()).then(|| {
            let blocked_spread = self.blocked_spread.get_or_insert_with(|| BlockedSpread::new(scenario));
            blocked_spread.spread(world, hops, [&incumbent.plan[..]], world.clock.delay);
            &*blocked_spread
        });
        let is_suspended = |node| match blocked_spread {
            Some(blocked_spread) => blocked_spread.holds(node),
            None => incumbent.penalty(node) == PLAN_PENALTY,
        };
        self.dominators.get_or_insert_with(|| Dominators::new(node_count)).find(
            world,
            (rumour, hops),
            is_suspended,
            paths,
        )
    }
}

pub fn usual_stride(targets: usize, onward: usize) -> usize {
    (targets / MANY_TARGETS).min(STRIDE_PER_ONWARD_SHARE * onward / targets.max(1)).clamp(1, USUAL_STRIDE)
}
