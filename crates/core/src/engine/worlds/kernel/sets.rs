//! The sets of a subgraph's heads: first a path to each, and then who could stop it.

use super::Kernel;
use super::block_times::Pick;
use super::forest::{END, Link};
use super::subgraph::{Place, Sampled};
use crate::engine::worlds::block::Interrupted;
use crate::engine::worlds::drawing::{Collector, Incumbent, PLAN_PENALTY, SetKind, add_penalty};
use crate::engine::worlds::subsampling::subsample;
use crate::graph::scramble;

/// So many heads are always searched. What they cost vouches for this many times as many.
const FIRST_HEADS: usize = 16;
const VOUCHED: usize = 32;

/// Whatever the budget, a subgraph's sets have about this many links at most, or one for each of its places and arcs.
const MOST_LINKS: usize = 1 << 20;

/// What a subgraph's sets may cost. Beyond that its heads are subsampled, by the random bits of `key`.
#[derive(Clone, Copy)]
pub struct Budget {
    pub work: u64,
    /// Of shortlisted nodes, in all the sets together.
    pub memberships: usize,
    pub key: u64,
}

impl Budget {
    pub const UNLIMITED: Self = Self { work: u64::MAX, memberships: usize::MAX, key: 0 };
}

impl Kernel {
    /// Takes each head's fastest path. In an even contest no other matters.
    pub fn take_fastest_paths(&mut self, sampled: &Sampled) {
        self.take_paths(sampled, |_, _, fastest| Some(fastest));
    }

    /// The same, for only those heads that all of the `candidates` together would save.
    pub fn take_savable_paths(&mut self, sampled: &mut Sampled, candidates: &[Pick]) -> Result<(), Interrupted> {
        self.play(sampled, candidates)?;
        self.take_paths(sampled, |kernel, place, fastest| (kernel.avoiding_paths.to(place).1 > 0).then_some(fastest));
        Ok(())
    }

    /// Takes paths or dominators round the incumbent, and returns what it saves. Only a correction needs its `picks`.
    pub fn take_paths_round(
        &mut self,
        sampled: &mut Sampled,
        incumbent: &Incumbent,
        picks: &[Pick],
    ) -> Result<f64, Interrupted> {
        let rules = sampled.rules;
        if !rules.is_suspension {
            self.play(sampled, picks)?;
        }
        let Self { cascade, block_times, avoiding_paths, dominators, .. } = self;
        let penalty = |place| incumbent.penalty(sampled.subgraph.node(place));
        if incumbent.kind == SetKind::Dominators {
            cascade.paths.sets.clear();
            // Every place that a correction holds counts as suspended. The sets are then only a guide.
            return dominators.find(sampled, cascade, &|place| match rules.is_suspension {
                true => penalty(place) == PLAN_PENALTY,
                false => block_times.closes(place) && avoiding_paths.to(place).1 > 0,
            });
        }
        if rules.is_suspension {
            avoiding_paths.search(sampled, cascade, |cost, sender, receiver| {
                if !rules.is_savable(receiver.time) {
                    return cost;
                }
                let silencing = if rules.can_silence(sender.time) { penalty(sender.place) } else { 0 };
                add_penalty(add_penalty(cost as u8, silencing), penalty(receiver.place)).into()
            })?;
        }
        let blocked = if rules.is_suspension { PLAN_PENALTY.into() } else { 1 };
        let mut saved = 0.0;
        self.take_paths(sampled, |kernel, place, _| {
            let (cheapest, cost) = kernel.avoiding_paths.to(place);
            saved += if cost >= blocked { sampled.weight(place) } else { 0.0 };
            Some(cheapest)
        });
        Ok(saved)
    }

    /// Turns the paths that were taken into sets. Under a suspension a path is its own set, from its last place that
    /// cannot be saved.
    pub fn find_sets(&mut self, sampled: &mut Sampled, budget: Budget) -> Result<(), Interrupted> {
        let Self { cascade, blocker_sets, subsampled, .. } = self;
        if sampled.rules.is_suspension {
            let unsavable = cascade.paths.links.iter_mut().filter(|link| !sampled.rules.is_savable(link.time));
            unsavable.for_each(|link| link.next = END);
            return Ok(());
        }
        // What a search costs is judged by trials whose sets are thrown away, so that the choice cannot bias the sample.
        let paths = &cascade.paths.sets;
        let mut count = FIRST_HEADS;
        let mut is_trial = count < paths.len();
        let mut key = budget.key;
        loop {
            key = scramble(key);
            subsampled.clear();
            subsampled.extend(subsample(paths, count, key));
            let before = sampled.block.work();
            blocker_sets.find(sampled, cascade, subsampled)?;
            if !is_trial {
                return Ok(());
            }
            let affordable = budget.work.saturating_mul(count as u64) / (sampled.block.work() - before).max(1);
            let fitting = MOST_LINKS.max(sampled.subgraph.size()) * count / blocker_sets.sets.links.len();
            let wanted = (affordable as usize).min(fitting).clamp(1, paths.len());
            is_trial = wanted > VOUCHED * count;
            count = wanted.min(VOUCHED * count);
        }
    }

    /// The members of a correction's sets, some more than once.
    pub fn blockers(&self) -> impl Iterator<Item = Place> {
        self.blocker_sets.sets.links[1..].iter().map(|link| link.place)
    }

    /// Adds the sets to a sample, with their weights times `factor`.
    pub fn collect(&mut self, sampled: &Sampled, budget: Budget, factor: f64, collector: &mut Collector) {
        let rules = &sampled.rules;
        let forest = if rules.is_suspension { &mut self.cascade.paths } else { &mut self.blocker_sets.sets };
        forest.sets.iter_mut().for_each(|set| set.1 *= factor);
        let member = |link: &Link| rules.can_suspend(link.time).then(|| sampled.subgraph.node(link.place));
        forest.collect(member, budget, collector);
    }

    /// `choose` gets each head that can be saved, with its fastest path, and gives the path to take.
    #[inline]
    fn take_paths(&mut self, sampled: &Sampled, mut choose: impl FnMut(&Self, Place, u32) -> Option<u32>) {
        let mut sets = std::mem::take(&mut self.cascade.paths.sets);
        sets.clear();
        for (fastest, Link { place, time, .. }) in self.cascade.arrivals() {
            let weight = sampled.weight(place);
            if weight > 0.0 && sampled.rules.is_savable(time) {
                sets.extend(choose(self, place, fastest).map(|path| (path, weight)));
            }
        }
        self.cascade.paths.sets = sets;
    }
}
