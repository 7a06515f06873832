//! Adds the sets of a live path to a sample. Each `add_sets` method returns what the incumbent saves of it, where the
//! rumour can go round a plan.

use super::sampler::Workbench;
use super::trails::Trail;
use super::upstream::{Extent, Upstream};
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::drawing::{Collector, Incumbent, PLAN_PENALTY, SetKind};
use crate::engine::worlds::kernel::{Budget, Pick};
use crate::graph::Node;

impl Workbench<'_> {
    #[inline]
    pub fn add_sets_of_suspension(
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
            return self.add_sets_of_all_ways(block, incumbent, collector);
        }
        collector.add(suspendable(&self.upstream), self.upstream.weight);
        Ok(if suspendable(&self.upstream).any(is_chosen) { self.upstream.weight } else { 0.0 })
    }

    #[inline]
    pub fn add_sets_of_correction(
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
            return self.add_sets_of_all_ways(block, incumbent, collector);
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
            return self.add_sets_of_all_ways(block, incumbent, collector);
        }
        kernel.collect(sampled, Budget::UNLIMITED, 1.0, collector);
        Ok(0.0)
    }

    /// Returns whether the rumour gets to the path's end in time, and the plan could.
    #[inline(always)]
    fn lay(&mut self, trail: Trail) -> bool {
        self.upstream.lay(trail) && self.upstream.rules.is_savable(self.upstream.live_path[0].time)
    }

    fn add_sets_of_all_ways(
        &mut self,
        block: &Block,
        incumbent: &Incumbent,
        collector: &mut Collector,
    ) -> Result<f64, Interrupted> {
        let Self { upstream, kernel, picks } = self;
        let sampled = &mut upstream.in_both_directions(block);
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
