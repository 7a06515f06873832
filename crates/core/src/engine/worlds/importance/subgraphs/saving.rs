//! Says what a plan does for the end of a live path.

use std::cmp::Reverse;

use super::sampler::Workbench;
use super::trails::Trail;
use super::upstream::Extent;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::kernel::{Pick, Rules};
use crate::engine::worlds::totals::Totals;

impl Workbench<'_> {
    /// `ranks` has each node's [rank](Pick::rank) in the plan, or 0.
    #[inline]
    pub fn play(&mut self, block: &Block, trail: Trail, ranks: &[u32], totals: &mut Totals) -> Result<(), Interrupted> {
        let rules = &self.upstream.rules;
        let Rules { is_suspension, is_even_contest, .. } = *rules;
        let is_watched = !is_suspension || trail.is_watched(rules, |node| ranks[node as usize] > 0);
        let trail = if is_watched { Some(trail) } else { trail.thinned() };
        if !trail.is_some_and(|trail| self.upstream.lay(trail)) {
            return Ok(());
        }
        let is_on_path = is_watched && self.upstream.live_path.iter().any(|stop| ranks[stop.node as usize] > 0);
        let if_met = if is_even_contest { Extent::LivePath } else { Extent::Deadline };
        if !self.upstream.grow(block, if is_on_path { if_met } else { Extent::LivePath })? {
            return Ok(());
        }
        let is_met = is_on_path || !is_suspension && !self.find_picks(ranks).is_empty();
        if !is_met {
            let head = self.upstream.live_path[0];
            totals.enter(head.node, self.upstream.weight, [self.upstream.rules.period_of(head.time); 2], 0);
            return Ok(());
        }

        self.upstream.grow(block, if_met)?;
        self.find_picks(ranks);
        let Self { upstream, kernel, picks } = self;
        let sampled = &mut upstream.in_both_directions(block);
        kernel.spread(sampled)?;
        totals.enter_retimed(kernel.play_retimed(sampled, picks)?);
        kernel.fates().filter(|fate| fate.place == 0).for_each(|fate| totals.enter_fate(sampled, fate));
        Ok(())
    }

    fn find_picks(&mut self, ranks: &[u32]) -> &[Pick] {
        let subgraph = &self.upstream.subgraph;
        let ranked = subgraph.places().map(|place| Pick { place, rank: ranks[subgraph.node(place) as usize] });
        self.picks.clear();
        self.picks.extend(ranked.filter(|pick| pick.rank > 0));
        self.picks.sort_unstable_by_key(|pick| Reverse(pick.rank));
        &self.picks
    }
}
