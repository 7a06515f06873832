//! Draws one block's sets, a world at a time: first the rumour's paths, and then who could stop each.

use super::blocker_sets::BlockerSets;
use super::finder::{Finder, usual_stride};
use super::hops::{Hops, Way, World};
use super::paths::Paths;
use crate::engine::question::{Scenario, Stream};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Drawn, SamplingParameters, SetKind, Singles};
use crate::engine::worlds::forest::Subsampling;
use crate::engine::worlds::subsampling::{Groups, subsample};
use crate::graph::scramble;

/// The backward searches of one world may cost this much, and so much for each node of its cascade.
const SEARCH_WORK: u64 = 40_000;
const SEARCH_WORK_PER_NODE: u64 = 100;

/// The cost of some searches vouches for only this many times as many.
const TRIAL_GROWTH: usize = 16;

/// What it costs to begin and end a world, however small its cascade.
const WORK_PER_WORLD: u64 = 400;

pub struct ClockSampler {
    hops: Hops,
    finder: Finder,
    paths: Paths,
    /// A path is its own set under a suspension, which needs none of this.
    correction: Option<Correction>,
    singles: Singles,
}

struct Correction {
    blocker_sets: BlockerSets,
    ends: Vec<(u32, f64)>,
    /// The paths whose sets were found in this block so far, trials included.
    searched: u64,
}

impl ClockSampler {
    pub fn new(scenario: &Scenario) -> Self {
        let node_count = scenario.graph.node_count();
        let correction = || Correction { blocker_sets: BlockerSets::new(scenario), ends: Vec::new(), searched: 0 };
        Self {
            hops: Hops::new(Way::Rumour, scenario),
            finder: Finder::default(),
            paths: Paths::default(),
            correction: (!scenario.is_suspension()).then(correction),
            singles: Singles::new(node_count),
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, index: usize, parameters: SamplingParameters) -> Drawn {
        let Self { hops, finder, paths, correction, singles } = self;
        let scenario = block.scenario;
        hops.clear();
        finder.blocked_spread.iter_mut().for_each(|blocked_spread| blocked_spread.plan_hops.clear());
        if let Some(correction) = correction {
            correction.blocker_sets.hops.clear();
            correction.searched = 0;
        }
        let mut shared = block.sets();
        let mut saved = 0.0;
        let mut groups = Groups::new(block);
        let mut keys =
            std::iter::successors(Some(scenario.key(Stream::Subsampling, index as u64)), |&key| Some(scramble(key)));
        let mut key = || keys.next().unwrap_or_default();
        while let Some((number, group)) = groups.draw(key()).filter(|_| !block.control.is_canceled()) {
            let world = &World::new(block, number);
            let subsampling_key = key();
            saved += group as f64
                * match parameters.incumbent.kind {
                    _ if scenario.is_even_contest() => {
                        finder.fastest(world, hops, parameters.candidates, subsampling_key, paths)
                    }
                    SetKind::Paths => finder.avoiding_paths(world, hops, parameters.incumbent, paths),
                    SetKind::Dominators => finder.dominators(world, hops, parameters.incumbent, paths),
                };
            hops.work += WORK_PER_WORLD;
            groups.record(2 * paths.size);
            paths.forest.sets.iter_mut().for_each(|set| set.1 *= group as f64);
            let forest = match correction {
                Some(correction) => {
                    correction.search(world, paths, key());
                    &mut correction.blocker_sets.sets
                }
                None => &mut paths.forest,
            };
            let subsampling = Subsampling::of(parameters.incumbent.kind, paths.size, group, key());
            forest.collect(Some, parameters.slots, subsampling, (singles, &mut shared));
        }
        let notable = parameters.notable.iter().copied().filter(|&node| hops.knows(node)).collect();
        let work = hops.work + correction.as_ref().map_or(0, |correction| correction.blocker_sets.hops.work);
        Drawn { singles: singles.take(), shared, saved, notable, work }
    }
}

impl Correction {
    /// Finds the sets of as many of the paths as the work allows. What a search costs is judged by those before it,
    /// or by trials whose sets are thrown away, so that the choice cannot bias the sample.
    #[inline(always)]
    fn search(&mut self, world: &World, paths: &Paths, mut key: u64) {
        let Self { blocker_sets, ends, searched } = self;
        let all = &paths.forest.sets;
        let allowed = SEARCH_WORK + SEARCH_WORK_PER_NODE * paths.size as u64;
        let onward = || all.iter().filter(|set| paths.forest.list(set.0).nth(2).is_some()).count();
        // The fastest paths were subsampled before they were traced back.
        let useful = all.len() / if world.scenario().is_even_contest() { 1 } else { usual_stride(all.len(), onward()) };
        loop {
            let affordable = (allowed * *searched / blocker_sets.hops.work.max(1)) as usize;
            let vouched = TRIAL_GROWTH * (*searched as usize + 1);
            let wanted = if *searched == 0 { useful } else { affordable.min(useful) };
            let is_trial = vouched < wanted;
            let stride = all.len().div_ceil(wanted.min(vouched).max(1)).max(1);
            key = scramble(key);
            ends.clear();
            ends.extend(
                subsample(all, |set| set.1, stride, key).map(|(&(end, weight), stands_for)| (end, weight * stands_for)),
            );
            blocker_sets.find(world, paths, ends);
            *searched += ends.len() as u64;
            if !is_trial {
                return;
            }
        }
    }
}
