//! Draws one block's path sets or dominators, a world at a time.

use super::avoiding_paths::AvoidingPaths;
use super::blocker_sets::BlockerSets;
use super::cascade::Cascade;
use super::dominators::Dominators;
use crate::engine::cover::{Sets, Slot};
use crate::engine::question::{Scenario, Stream};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Drawn, PLAN_PENALTY, SamplingParameters, SetKind, Singles};
use crate::engine::worlds::forest::{Forest, Subsampling};
use crate::engine::worlds::steps::blocked_spread::BlockedSpread;
use crate::engine::worlds::subsampling::{Groups, stride, subsample};
use crate::graph::{Node, scramble};

/// The backward searches of one world may cost this much, and so much for each node and arc of its cascade.
const SEARCH_WORK: u64 = 20_000;
const SEARCH_WORK_PER_ITEM: u64 = 16;

pub struct PathSampler {
    cascade: Cascade,
    avoiding_paths: AvoidingPaths,
    dominators: Dominators,
    forest: Forest,
    singles: Singles,
    /// Only for a plan that crosses arcs.
    correction: Option<WeakCorrection>,
}

struct WeakCorrection {
    blocked_spread: BlockedSpread,
    blocker_sets: BlockerSets,
    path: Vec<Option<Node>>,
    listed: Vec<Slot>,
}

impl PathSampler {
    pub fn new(scenario: &Scenario) -> Self {
        let node_count = scenario.graph.node_count();
        let correction = || WeakCorrection {
            blocked_spread: BlockedSpread::new(node_count),
            blocker_sets: BlockerSets::new(node_count),
            path: Vec::new(),
            listed: Vec::new(),
        };
        Self {
            cascade: Cascade::new(node_count),
            avoiding_paths: AvoidingPaths::default(),
            dominators: Dominators::default(),
            forest: Forest::default(),
            singles: Singles::new(node_count),
            correction: scenario.plan_spreads().then(correction),
        }
    }

    #[inline(always)]
    pub fn draw(
        &mut self,
        block: &Block,
        index: usize,
        SamplingParameters { incumbent, slots, notable, .. }: SamplingParameters,
    ) -> Drawn {
        let Self { cascade, avoiding_paths, dominators, forest, singles, correction } = self;
        let scenario = block.scenario;
        cascade.clear();
        if let Some(correction) = correction {
            correction.blocker_sets.clear();
            if !incumbent.plan.is_empty() {
                correction.blocked_spread.spread(block, [&incumbent.plan[..]]);
            }
        }
        let mut shared = block.sets();
        let mut saved = 0.0;
        let mut key = scenario.key(Stream::Subsampling, index as u64);
        let mut groups = Groups::new(block);
        while let Some((world, group)) = groups.draw(key).filter(|_| !block.control.is_canceled()) {
            let stands_for = group as f64;
            key = scramble(key);
            cascade.spread(block, world, scramble(!key));
            groups.record(cascade.size());

            let penalty = |node| match &*correction {
                Some(_) if incumbent.plan.is_empty() => 0,
                Some(correction) => PLAN_PENALTY * u8::from(correction.blocked_spread.holds(node) >> world & 1 == 1),
                None => incumbent.penalty(node),
            };
            saved += match incumbent.kind {
                SetKind::Paths => avoiding_paths.find(scenario, cascade, penalty, stands_for, forest),
                SetKind::Dominators => {
                    dominators.find(scenario, cascade, |node| penalty(node) == PLAN_PENALTY, stands_for, forest)
                }
            };
            let sample = (&mut *singles, &mut shared);
            if let Some(correction) = correction {
                correction.collect(&block.for_correction(), world, (cascade, forest), slots, key, sample);
            } else {
                let subsampling = Subsampling::of(incumbent.kind, cascade.nodes.len(), group, key);
                forest.collect(|place| cascade.savable(place), slots, subsampling, sample);
            }
            key = scramble(key);
        }
        let notable = notable.iter().copied().filter(|&node| cascade.is_spread_by(node)).collect();
        let work = cascade.work + correction.as_ref().map_or(0, |correction| correction.blocker_sets.work);
        Drawn { singles: singles.take(), shared, saved, notable, work }
    }
}

impl WeakCorrection {
    /// Adds the set of each of the forest's paths to a sample.
    #[inline(always)]
    fn collect(
        &mut self,
        block: &Block,
        world: usize,
        (cascade, forest): (&Cascade, &Forest),
        slots: &[u32],
        key: u64,
        (singles, shared): (&mut Singles, &mut Sets),
    ) {
        let Self { blocker_sets: search, path, listed, .. } = self;
        let trace_back = |list: u32, path: &mut Vec<Option<Node>>| {
            path.clear();
            path.resize(forest.links[list as usize].step as usize + 1, None);
            forest.list(list).for_each(|link| path[link.step as usize] = Some(cascade.nodes[link.place as usize]));
        };
        search.bar(cascade.too_early(), true);
        let allowed = SEARCH_WORK + SEARCH_WORK_PER_ITEM * cascade.size() as u64;
        let stride = stride(forest.sets.len(), allowed, |set| {
            let before = search.work;
            trace_back(forest.sets[set].0, path);
            search.members(block, world, path);
            search.work - before + path.len() as u64
        });
        for (&(list, weight), stands_for) in subsample(&forest.sets, |set| set.1, stride, key) {
            trace_back(list, path);
            singles.credit_set(search.members(block, world, path), weight * stands_for, slots, listed);
            if listed.len() > 1 {
                shared.add(listed, weight * stands_for);
            }
        }
        search.bar(cascade.too_early(), false);
    }
}
