//! Says what a plan does for the head of each subgraph of a block.

use super::trails::Trails;
use super::upstream::{Extent, Upstream};
use crate::engine::question::Scenario;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::engine::worlds::kernel::{Kernel, Pick};
use crate::engine::worlds::totals::Totals;

pub struct Evaluator<'a> {
    live_paths: &'a LivePaths,
    trails: Trails,
    upstream: Upstream<'a>,
    kernel: Kernel,
    picks: Vec<Pick>,
}

impl<'a> Evaluator<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        let upstream = Upstream::new(scenario, live_paths);
        Self { live_paths, trails: Trails::default(), upstream, kernel: Kernel::default(), picks: Vec::new() }
    }

    /// `ranks` has each node's [rank](Pick::rank) in the plan, or 0. Returns the most that a sample could count for.
    pub fn play(&mut self, block: &Block, ranks: &[u32], totals: &mut Totals) -> Result<f64, Interrupted> {
        let Self { live_paths, trails, upstream, kernel, picks } = self;
        let rules = upstream.rules;
        trails.draw(block, live_paths, live_paths.per_block, |trail| {
            let is_watched = !rules.is_suspension || trail.is_watched(&rules, |node| ranks[node as usize] > 0);
            let trail = if is_watched { Some(trail) } else { trail.thinned() };
            if !trail.is_some_and(|trail| upstream.lay(trail)) {
                return Ok(());
            }
            let is_on_path = is_watched && upstream.live_path.iter().any(|stop| ranks[stop.node as usize] > 0);
            let extent = if is_on_path && !rules.is_even_contest { Extent::Deadline } else { Extent::LivePath };
            if !upstream.grow(block, extent)? {
                return Ok(());
            }
            let head = upstream.live_path[0];
            if rules.is_suspension && !is_on_path || find_picks(upstream, ranks, picks).is_empty() {
                totals.enter(head.node, upstream.weight, [rules.period_of(head.time); 2], 0);
                return Ok(());
            }
            if extent == Extent::LivePath && !rules.is_even_contest {
                upstream.grow(block, Extent::Deadline)?;
                find_picks(upstream, ranks, picks);
            }
            upstream.subgraph.transpose();
            let sampled = &mut upstream.sampled(block);
            kernel.spread(sampled)?;
            totals.enter_retimed(kernel.play_retimed(sampled, picks)?);
            kernel.fates().filter(|fate| fate.place == 0).for_each(|fate| totals.enter_fate(sampled, fate));
            Ok(())
        })?;
        Ok(trails.heaviest)
    }
}

fn find_picks<'p>(upstream: &Upstream, ranks: &[u32], picks: &'p mut Vec<Pick>) -> &'p [Pick] {
    let subgraph = &upstream.subgraph;
    let ranked = subgraph.places().map(|place| Pick { place, rank: ranks[subgraph.node(place) as usize] });
    picks.clear();
    picks.extend(ranked.filter(|pick| pick.rank > 0));
    picks.sort_unstable_by_key(|pick| std::cmp::Reverse(pick.rank));
    picks
}
