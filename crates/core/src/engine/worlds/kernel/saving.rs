//! Plays a plan on a subgraph.

use super::Kernel;
use super::block_times::Pick;
use super::subgraph::{Place, Sampled};
use crate::engine::question::WAIT;
use crate::engine::worlds::block::Interrupted;

/// What becomes of a place that the unchecked rumour reaches.
pub struct Fate {
    pub place: Place,
    /// When it turns without the plan, and with it unless it is saved.
    pub times: [f64; 2],
    /// That of the first pick with which the plan saves it, or 0.
    pub rank: u32,
}

impl Kernel {
    /// The `picks` come in falling order of rank. [`Self::fates`] then tells the outcome.
    pub fn play(&mut self, sampled: &mut Sampled, picks: &[Pick]) -> Result<(), Interrupted> {
        self.block_times.spread(sampled, &self.cascade, picks)?;
        self.find_ways_round(sampled)
    }

    /// The same. By the clock it also returns what the plan would save if it took effect now, and after a further wait.
    pub fn play_retimed(&mut self, sampled: &mut Sampled, picks: &[Pick]) -> Result<[f64; 2], Interrupted> {
        if sampled.rules.scenario.clock.is_none() || picks.is_empty() {
            return self.play(sampled, picks).map(|()| [0.0; 2]);
        }
        let start = std::mem::replace(&mut sampled.rules.start, 0.0);
        self.block_times.spread(sampled, &self.cascade, picks)?;
        let mut saved_from = |start| {
            sampled.rules.start = start;
            self.find_ways_round(sampled).map(|()| self.saved(sampled))
        };
        let later = saved_from(start + WAIT)?;
        let at_once = saved_from(0.0)?;
        if start > 0.0 {
            saved_from(start)?;
        }
        Ok([at_once, later])
    }

    /// Of all places but the sources.
    pub fn fates(&self) -> impl Iterator<Item = Fate> {
        self.cascade.arrivals().filter(|(_, link)| link.time > 0.0).map(|(_, link)| {
            let (cheapest, rank) = self.avoiding_paths.to(link.place);
            let despite_plan = if rank == 0 { self.cascade.paths.links[cheapest as usize].time } else { link.time };
            Fate { place: link.place, times: [link.time, despite_plan], rank }
        })
    }

    pub fn saved(&self, sampled: &Sampled) -> f64 {
        self.fates().filter(|fate| fate.rank > 0).fold(0.0, |sum, fate| sum + sampled.weight(fate.place))
    }

    /// A path costs the rank of the first pick that blocks it. So the cheapest is the one that the plan blocks last.
    fn find_ways_round(&mut self, sampled: &Sampled) -> Result<(), Interrupted> {
        let Self { cascade, block_times, avoiding_paths, .. } = self;
        avoiding_paths
            .search(sampled, cascade, |cost, sender, receiver| cost.max(block_times.blocker(sampled, sender, receiver)))
    }
}
