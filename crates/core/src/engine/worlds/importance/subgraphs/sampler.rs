//! Draws the sets of one block of subgraphs.

use super::trails::{Trail, Trails, UNWATCHED_PER_KEPT};
use super::upstream::{Extent, Upstream};
use crate::engine::question::Scenario;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::drawing::{Collector, Drawn, Incumbent, PLAN_PENALTY, SamplingParameters, SetKind, Singles};
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::engine::worlds::kernel::{Budget, Kernel, Pick};
use crate::graph::Node;

pub struct SubgraphSampler<'a> {
    live_paths: &'a LivePaths,
    trails: Trails,
    finder: Finder<'a>,
    singles: Singles,
}

/// Its methods add the sets of the live path at hand to a sample, and return what the incumbent saves of it.
struct Finder<'a> {
    upstream: Upstream<'a>,
    kernel: Kernel,
    picks: Vec<Pick>,
}

impl<'a> SubgraphSampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        let upstream = Upstream::new(scenario, live_paths);
        Self {
            live_paths,
            trails: Trails::default(),
            finder: Finder { upstream, kernel: Kernel::default(), picks: Vec::new() },
            singles: Singles::new(scenario.graph.node_count()),
        }
    }

    pub fn draw(&mut self, block: &Block, SamplingParameters { incumbent, slots, .. }: SamplingParameters) -> Drawn {
        let Self { live_paths, trails, finder, singles } = self;
        let rules = finder.upstream.rules;
        let sure: f64 = incumbent.plan.iter().map(|&node| live_paths.surely_saved(block.scenario, node)).sum();
        let mut saved = sure * live_paths.per_block as f64;
        let mut collector = Collector::new(block, singles, slots);
        let outcome = trails.draw(block, live_paths, live_paths.per_block, |trail| {
            saved += match rules.is_suspension {
                true => finder.of_suspension(block, trail, incumbent, &mut collector)?,
                false => finder.of_correction(block, trail, incumbent, &mut collector)?,
            };
            Ok(())
        });
        let heaviest = trails.heaviest * if rules.is_suspension { UNWATCHED_PER_KEPT } else { 1.0 };
        let drawn = Drawn { worlds: live_paths.per_block as f64, heaviest, saved, ..collector.finish(block) };
        // The samples share out the live paths between them, so a part of them tells nothing.
        outcome.map_or_else(|Interrupted| Drawn::default(), |()| drawn)
    }
}

impl Finder<'_> {
    #[inline]
    fn of_suspension(
        &mut self,
        block: &Block,
        trail: Trail,
        incumbent: &Incumbent,
        collector: &mut Collector,
    ) -> Result<f64, Interrupted> {
        let rules = &self.upstream.rules;
        let is_chosen = |node| incumbent.penalty(node) == PLAN_PENALTY;
        let is_listed = |node: Node| collector.slots[node as usize] > 0;
        let trail = match incumbent.kind {
            SetKind::None => trail.is_watched(rules, is_chosen).then_some(trail),
            _ if incumbent.plan.is_empty() || trail.is_watched(rules, is_listed) => Some(trail),
            _ => trail.thinned(),
        };
        if !trail.is_some_and(|trail| self.lay(trail)) {
            return Ok(0.0);
        }
        let needs_other_ways = suspendable(&self.upstream).any(|node| match incumbent.kind {
            SetKind::Paths | SetKind::None => incumbent.penalty(node) > 0,
            SetKind::Dominators => is_listed(node),
        });
        if !self.upstream.grow(block, if needs_other_ways { Extent::Deadline } else { Extent::LivePath })? {
            return Ok(0.0);
        }
        if needs_other_ways && !self.upstream.has_one_way() {
            return self.of_all_ways(block, incumbent, collector);
        }
        collector.add(suspendable(&self.upstream), self.upstream.weight);
        Ok(if suspendable(&self.upstream).any(is_chosen) { self.upstream.weight } else { 0.0 })
    }

    #[inline]
    fn of_correction(
        &mut self,
        block: &Block,
        trail: Trail,
        incumbent: &Incumbent,
        collector: &mut Collector,
    ) -> Result<f64, Interrupted> {
        if !self.lay(trail) || !self.upstream.grow(block, Extent::LivePath)? {
            return Ok(0.0);
        }
        let Self { upstream, kernel, .. } = self;
        let rules = upstream.rules;
        if rules.is_even_contest && rules.priority.is_some() {
            return self.of_all_ways(block, incumbent, collector);
        }
        if rules.is_even_contest {
            // The search that drew the subgraph has found the RR set already.
            let subgraph = &upstream.subgraph;
            let slack = upstream.live_path[0].time - rules.start;
            let members = subgraph.places().filter(|&place| subgraph.to_head(place) < slack);
            let members = members.filter(|place| !subgraph.sources.contains(place));
            collector.add(members.map(|place| subgraph.node(place)), upstream.weight);
            return Ok(0.0);
        }

        kernel.follow(upstream.places_of_live_path());
        let sampled = &mut upstream.sampled(block);
        kernel.take_fastest_paths(sampled);
        kernel.find_sets(sampled, Budget::UNLIMITED)?;
        let needs_other_ways =
            kernel.blockers().map(|place| sampled.subgraph.node(place)).any(|node| match incumbent.kind {
                SetKind::Paths | SetKind::None => incumbent.penalty(node) == PLAN_PENALTY,
                SetKind::Dominators => collector.slots[node as usize] > 0,
            });
        if needs_other_ways {
            upstream.grow(block, Extent::Deadline)?;
            return self.of_all_ways(block, incumbent, collector);
        }
        kernel.collect(sampled, Budget::UNLIMITED, 1.0, collector);
        Ok(0.0)
    }

    /// Returns whether the rumour gets to the path's end in time, and the plan could.
    #[inline(always)]
    fn lay(&mut self, trail: Trail) -> bool {
        self.upstream.lay(trail) && self.upstream.rules.is_savable(self.upstream.live_path[0].time)
    }

    fn of_all_ways(
        &mut self,
        block: &Block,
        incumbent: &Incumbent,
        collector: &mut Collector,
    ) -> Result<f64, Interrupted> {
        let Self { upstream, kernel, picks } = self;
        upstream.subgraph.transpose();
        let sampled = &mut upstream.sampled(block);
        kernel.spread(sampled)?;
        let mut saved = 0.0;
        if sampled.rules.is_even_contest {
            kernel.take_fastest_paths(sampled);
        } else {
            let is_chosen = |&place: &u32| incumbent.penalty(sampled.subgraph.node(place)) == PLAN_PENALTY;
            picks.clear();
            picks.extend(sampled.subgraph.places().filter(is_chosen).map(|place| Pick { place, rank: 1 }));
            saved = kernel.take_paths_round(sampled, incumbent, picks)?;
        }
        if incumbent.kind != SetKind::None {
            kernel.find_sets(sampled, Budget::UNLIMITED)?;
            kernel.collect(sampled, Budget::UNLIMITED, 1.0, collector);
        }
        Ok(saved)
    }
}

/// The nodes whose suspension would stop the live path.
#[inline(always)]
fn suspendable(upstream: &Upstream) -> impl Iterator<Item = Node> {
    let Upstream { rules, live_path, .. } = upstream;
    let savable = live_path.iter().take_while(|stop| rules.is_savable(stop.time)).count();
    live_path[..savable + usize::from(rules.can_silence(live_path[savable].time))].iter().map(|stop| stop.node)
}
