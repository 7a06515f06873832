//! Draws one block's path sets or chokepoints, a world at a time.

use super::cascade::Cascade;
use super::chokepoints::Chokepoints;
use super::interceptors::Interceptors;
use super::routes::Routes;
use crate::engine::cover::{Sets, Slot};
use crate::engine::question::{Scenario, Stream};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Brief, Drawn, PLAN_TOLL, SetKind, Singles};
use crate::engine::worlds::forest::{Forest, Thinning};
use crate::engine::worlds::steps::detours::Detours;
use crate::engine::worlds::thinning::{Groups, stride, thin};
use crate::graph::{Node, scramble};

/// The backward searches of one world may cost this much, and so much for each node and arc of its cascade.
const SEARCH_WORK: u64 = 20_000;
const SEARCH_WORK_PER_ITEM: u64 = 16;

pub struct PathSampler {
    cascade: Cascade,
    routes: Routes,
    chokepoints: Chokepoints,
    forest: Forest,
    singles: Singles,
    /// Only for a plan that crosses arcs.
    correction: Option<WeakCorrection>,
}

struct WeakCorrection {
    detours: Detours,
    interceptors: Interceptors,
    path: Vec<Option<Node>>,
    listed: Vec<Slot>,
}

impl PathSampler {
    pub fn new(scenario: &Scenario) -> Self {
        let node_count = scenario.graph.node_count();
        let correction = || WeakCorrection {
            detours: Detours::new(node_count),
            interceptors: Interceptors::new(node_count),
            path: Vec::new(),
            listed: Vec::new(),
        };
        Self {
            cascade: Cascade::new(node_count),
            routes: Routes::default(),
            chokepoints: Chokepoints::default(),
            forest: Forest::default(),
            singles: Singles::new(node_count),
            correction: scenario.plan_spreads().then(correction),
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, index: usize, Brief { focus, slots, notable, .. }: Brief) -> Drawn {
        let Self { cascade, routes, chokepoints, forest, singles, correction } = self;
        let scenario = block.scenario;
        cascade.clear();
        if let Some(correction) = correction {
            correction.interceptors.clear();
            if !focus.plan.is_empty() {
                correction.detours.spread(block, [&focus.plan[..]]);
            }
        }
        let mut shared = block.sets();
        let mut saved = 0.0;
        let mut key = scenario.key(Stream::Thinning, index as u64);
        let mut groups = Groups::new(block);
        while let Some((world, group)) = groups.draw(key).filter(|_| !block.control.is_canceled()) {
            let stands_for = group as f64;
            key = scramble(key);
            cascade.spread(block, world, scramble(!key));
            groups.record(cascade.size());

            let toll = |node| match &*correction {
                Some(_) if focus.plan.is_empty() => 0,
                Some(correction) => PLAN_TOLL * u8::from(correction.detours.holds(node) >> world & 1 == 1),
                None => focus.toll(node),
            };
            saved += match focus.kind {
                SetKind::Paths => routes.find(scenario, cascade, toll, stands_for, forest),
                SetKind::Chokepoints => {
                    chokepoints.find(scenario, cascade, |node| toll(node) == PLAN_TOLL, stands_for, forest)
                }
            };
            let sample = (&mut *singles, &mut shared);
            if let Some(correction) = correction {
                correction.collect(&block.for_correction(), world, (cascade, forest), slots, key, sample);
            } else {
                let thinning = Thinning::of(focus.kind, cascade.nodes.len(), group, key);
                forest.collect(|place| cascade.savable(place), slots, thinning, sample);
            }
            key = scramble(key);
        }
        let notable = notable.iter().copied().filter(|&node| cascade.is_spread_by(node)).collect();
        let work = cascade.work + correction.as_ref().map_or(0, |correction| correction.interceptors.work);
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
        let Self { interceptors: search, path, listed, .. } = self;
        let trace = |list: u32, path: &mut Vec<Option<Node>>| {
            path.clear();
            path.resize(forest.links[list as usize].step as usize + 1, None);
            forest.list(list).for_each(|link| path[link.step as usize] = Some(cascade.nodes[link.place as usize]));
        };
        search.bar(cascade.too_early(), true);
        let allowed = SEARCH_WORK + SEARCH_WORK_PER_ITEM * cascade.size() as u64;
        let stride = stride(forest.sets.len(), allowed, |set| {
            let before = search.work;
            trace(forest.sets[set].0, path);
            search.members(block, world, path);
            search.work - before + path.len() as u64
        });
        for (&(list, weight), stands_for) in thin(&forest.sets, |set| set.1, stride, key) {
            trace(list, path);
            singles.credit_set(search.members(block, world, path), weight * stands_for, slots, listed);
            if listed.len() > 1 {
                shared.add(listed, weight * stands_for);
            }
        }
        search.bar(cascade.too_early(), false);
    }
}
