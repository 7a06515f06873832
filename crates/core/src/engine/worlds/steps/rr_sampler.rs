//! Draws one block of an even contest: spreads the rumour forward, then collects the RR sets of what it reached.

use super::correction::Correction;
use super::rr_search::RrSearch;
use super::rumour::Rumour;
use super::timeline::Arrival;
use crate::engine::cover::{Sets, Slot};
use crate::engine::question::{Stream, WORLDS_PER_BLOCK};
use crate::engine::worlds::block::{Block, LOOKAHEAD};
use crate::engine::worlds::coins::{Worlds, each_bit};
use crate::engine::worlds::drawing::{Drawn, SamplingParameters, Singles};
use crate::engine::worlds::subsampling::{stride, subsample};
use crate::graph::Node;

/// The backward searches of one block may cost this much, plus a multiple of the forward pass. Beyond it, as on
/// long chains where the sets grow with the square of the cascade, only every so many arrivals are searched.
const SEARCH_WORK: u64 = 48_000_000;
const SEARCH_WORK_PER_FORWARD: u64 = 16;

/// That multiple may come to this much for each second that is left, which is about a fifth of what a thread does.
const SEARCH_WORK_PER_SECOND: u64 = 10_000_000;

/// In a large cascade the noise lies in which branches grow, not in which of their leaves are looked at. So only
/// about one in three of the arrivals is searched even where all could be, which buys more blocks.
const MANY_TARGETS: usize = 16_000;
const USUAL_STRIDE: usize = 3;

pub struct RrSampler {
    rumour: Rumour,
    search: RrSearch,
    correction: Correction,
    /// Used only where some of the arrivals are ruled out.
    targets: Vec<Arrival>,
    /// The targets that subsampling left, each with the number that it stands for.
    searched: Vec<(Arrival, f64)>,
    singles: Singles,
    listed: Vec<(Slot, Worlds)>,
    by_world: [Vec<Slot>; WORLDS_PER_BLOCK],
}

impl RrSampler {
    pub fn new(node_count: usize, has_candidates: bool) -> Self {
        Self {
            rumour: Rumour::new(node_count),
            search: RrSearch::new(node_count),
            correction: Correction::new(if has_candidates { node_count } else { 0 }),
            targets: Vec::new(),
            searched: Vec::new(),
            singles: Singles::new(node_count),
            listed: Vec::new(),
            by_world: std::array::from_fn(|_| Vec::new()),
        }
    }

    #[inline(always)]
    pub fn draw(
        &mut self,
        block: &Block,
        index: usize,
        SamplingParameters { slots, candidates, notable, .. }: SamplingParameters,
    ) -> Drawn {
        self.rumour.spread(block);
        self.search.clear();
        let targets = choose_targets(block, &self.rumour, (candidates, &mut self.correction), &mut self.targets);
        let is_in_own_rr_set = |target: &Arrival| RrSearch::depth(block, target.step) == Some(0);
        let (nearest, deeper) = targets.split_at(targets.partition_point(is_in_own_rr_set));
        let affordable = block.control.whole_seconds_left().saturating_mul(SEARCH_WORK_PER_SECOND);
        let allowed = SEARCH_WORK + affordable.min(SEARCH_WORK_PER_FORWARD * self.rumour.work());
        let stride = stride(deeper.len(), allowed, |target| {
            let before = self.search.work;
            self.search.members(block, &self.rumour, &deeper[target]);
            self.search.work - before
        });
        let least = if deeper.len() > MANY_TARGETS && !block.scenario.is_certain() { USUAL_STRIDE } else { 1 };
        let mass = |target: &Arrival| block.value(target.node, target.worlds);
        let subsampled =
            subsample(deeper, mass, stride.max(least), block.scenario.key(Stream::Subsampling, index as u64));

        self.searched.clear();
        self.searched.extend(
            nearest
                .iter()
                .map(|target| (target, 1.0))
                .chain(subsampled)
                .map(|(target, stands_for)| (*target, stands_for)),
        );

        let mut shared = block.sets();
        for (position, (target, stands_for)) in self.searched.iter().enumerate() {
            if block.control.is_canceled() {
                break;
            }
            if let Some((coming, _)) = self.searched.get(position + LOOKAHEAD) {
                self.search.expect(block, coming);
            }
            let weight = block.scenario.values.of(target.node) * stands_for;
            self.listed.clear();
            for &(node, worlds) in self.search.members(block, &self.rumour, target) {
                self.singles.credit(node, weight * f64::from(worlds.count_ones()));
                if let Some(slot) = slots[node as usize].checked_sub(1) {
                    self.listed.push((slot, worlds));
                }
            }
            if self.listed.len() > 1 && !shared.is_full() {
                split_by_world(&self.listed, weight, &mut self.by_world, &mut shared);
            }
        }
        let notable = notable.iter().copied().filter(|&node| self.rumour.is_spread_by(node)).collect();
        Drawn { singles: self.singles.take(), saved: 0.0, notable, shared, work: self.rumour.work() + self.search.work }
    }
}

/// The arrivals that are worth a search. One forward pass from all candidates rules out most of them.
fn choose_targets<'a>(
    block: &Block,
    rumour: &'a Rumour,
    (candidates, correction): (Option<&[Node]>, &mut Correction),
    kept: &'a mut Vec<Arrival>,
) -> &'a [Arrival] {
    let scenario = block.scenario;
    let arrivals = rumour.arrivals();
    let savable = &arrivals[arrivals.partition_point(|arrival| arrival.step < scenario.first_savable_step())..];
    let has_value = |arrival: &&Arrival| scenario.values.of(arrival.node) > 0.0;
    if candidates.is_none() && savable.iter().all(|arrival| has_value(&arrival)) {
        return savable;
    }
    kept.clear();
    kept.extend(savable.iter().filter(has_value));
    if let Some(candidates) = candidates {
        correction.clear();
        correction.add(block, rumour, candidates);
        kept.retain_mut(|target| {
            target.worlds &= correction.holds(target.node);
            target.worlds != 0
        });
    }
    kept
}

/// Turns one target's members, each with its worlds, into the sets that the single worlds see.
#[inline(always)]
fn split_by_world(
    members: &[(Slot, Worlds)],
    weight: f64,
    by_world: &mut [Vec<Slot>; WORLDS_PER_BLOCK],
    sets: &mut Sets,
) {
    let mut once = 0;
    let mut twice = 0;
    let mut memberships = 0;
    for &(_, worlds) in members {
        twice |= once & worlds;
        once |= worlds;
        memberships += worlds.count_ones() as usize;
    }
    if memberships < 8 * members.len() {
        for &(slot, worlds) in members {
            each_bit(worlds & twice).for_each(|world| by_world[world].push(slot));
        }
        for world in each_bit(twice) {
            sets.add(&by_world[world], weight);
            by_world[world].clear();
        }
        return;
    }
    // Members that are in many worlds each make many worlds alike, so take a whole class of them at a time.
    let set = &mut by_world[0];
    while twice != 0 {
        let world = twice & twice.wrapping_neg();
        let mut alike = twice;
        for &(slot, worlds) in members {
            if worlds & world != 0 {
                set.push(slot);
            }
            alike &= if worlds & world != 0 { worlds } else { !worlds };
        }
        sets.add(set, weight * f64::from(alike.count_ones()));
        set.clear();
        twice &= !alike;
    }
}
