//! Draws one block: spreads the rumour forward, then collects the rescue sets of what it reached.
//!
//! Most members of most sets are nodes that no good plan would hold. So every member's saving is counted, but a
//! set is stored only as the two or more shortlisted nodes that share it, which is all that overlap depends on.

use super::correction::Correction;
use super::rescue::RescueSearch;
use super::rumour::Rumour;
use super::timeline::Arrival;
use crate::engine::cover::{Sets, Slot};
use crate::engine::question::{Stream, WORLDS_PER_BLOCK};
use crate::engine::worlds::block::{Block, LOOKAHEAD};
use crate::engine::worlds::coins::{Worlds, each_bit};
use crate::graph::Node;

/// The backward searches of one block may cost this much, plus a multiple of the forward pass. Beyond it, as on
/// long chains where the sets grow with the square of the cascade, only every so many arrivals are searched.
const SEARCH_WORK: u64 = 48_000_000;

/// In a large cascade the noise lies in which branches grow, not in which of their leaves are looked at. So only
/// about one in three of the arrivals is searched even where all could be, which buys more blocks.
const MANY_TARGETS: usize = 16_000;
const USUAL_STRIDE: usize = 3;

/// What one block adds to the sample.
pub struct Drawn {
    /// What each node would save alone, summed over the worlds.
    pub singles: Vec<(Node, f64)>,
    pub shared: Sets,
    /// Those of the notable nodes that had their effect.
    pub notable: Vec<Node>,
    pub work: u64,
}

pub struct Sampler {
    rumour: Rumour,
    search: RescueSearch,
    correction: Correction,
    targets: Vec<Arrival>,
    /// The targets that thinning left, each with the number that it stands for.
    searched: Vec<(Arrival, f64)>,
    singles: Vec<f64>,
    saviours: Vec<Node>,
    listed: Vec<(Slot, Worlds)>,
    by_world: [Vec<Slot>; WORLDS_PER_BLOCK],
}

impl Sampler {
    pub fn new(node_count: usize, has_candidates: bool) -> Self {
        Self {
            rumour: Rumour::new(node_count),
            search: RescueSearch::new(node_count),
            correction: Correction::new(if has_candidates { node_count } else { 0 }),
            targets: Vec::new(),
            searched: Vec::new(),
            singles: vec![0.0; node_count],
            saviours: Vec::new(),
            listed: Vec::new(),
            by_world: std::array::from_fn(|_| Vec::new()),
        }
    }

    /// `slots[node]` is 1 + the node's place on the shortlist, or 0.
    #[inline(always)]
    pub fn draw(
        &mut self,
        block: &Block,
        index: usize,
        slots: &[u32],
        candidates: Option<&[Node]>,
        notable: &[Node],
    ) -> Drawn {
        self.rumour.spread(block);
        self.search.clear();
        self.choose_targets(block, candidates);
        let is_own_rescuer = |target: &Arrival| RescueSearch::depth(block, target.step) == Some(0);
        let (nearest, deeper) = self.targets.split_at(self.targets.partition_point(is_own_rescuer));
        let stride = stride(&mut self.search, block, &self.rumour, deeper);
        let thinned = thin(block, deeper, stride, block.scenario.key(Stream::Thinning, index as u64));

        self.searched.clear();
        self.searched.extend(
            nearest.iter().map(|target| (target, 1.0)).chain(thinned).map(|(target, stands_for)| (*target, stands_for)),
        );

        let mut shared = Sets::default();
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
                let single = &mut self.singles[node as usize];
                if *single == 0.0 {
                    self.saviours.push(node);
                }
                *single += weight * f64::from(worlds.count_ones());
                if let Some(slot) = slots[node as usize].checked_sub(1) {
                    self.listed.push((slot, worlds));
                }
            }
            if self.listed.len() > 1 {
                split_by_world(&self.listed, weight, &mut self.by_world, &mut shared);
            }
        }
        let singles = self.saviours.drain(..).map(|node| (node, std::mem::take(&mut self.singles[node as usize])));
        let notable = notable.iter().copied().filter(|&node| self.rumour.is_spread_by(node)).collect();
        Drawn { singles: singles.collect(), notable, shared, work: self.rumour.work() + self.search.work }
    }

    /// Lists the arrivals that are worth a search. One forward pass from all candidates rules out most of them.
    fn choose_targets(&mut self, block: &Block, candidates: Option<&[Node]>) {
        let scenario = block.scenario;
        let first = self.rumour.arrivals().partition_point(|arrival| arrival.step < scenario.first_savable_step());
        self.targets.clear();
        self.targets
            .extend(self.rumour.arrivals()[first..].iter().filter(|arrival| scenario.values.of(arrival.node) > 0.0));
        if let Some(candidates) = candidates {
            self.correction.clear();
            self.correction.add(block, &self.rumour, candidates);
            self.targets.retain_mut(|target| {
                target.worlds &= self.correction.holds(target.node);
                target.worlds != 0
            });
        }
    }
}

/// How many targets each searched one must stand for. A few searches are made for their cost alone and thrown
/// away, so the choice cannot bias the sample.
fn stride(search: &mut RescueSearch, block: &Block, rumour: &Rumour, targets: &[Arrival]) -> usize {
    let allowed = SEARCH_WORK + 16 * rumour.work();
    let (mut probes, mut position) = (0, 0u32);
    while probes < targets.len().div_ceil(64).min(256) && search.work < allowed / 8 {
        // Steps of the golden ratio spread evenly over the list, however soon they stop.
        position = position.wrapping_add(0x9E37_79B9);
        search.members(block, rumour, &targets[((u64::from(position) * targets.len() as u64) >> 32) as usize]);
        probes += 1;
    }
    let expected = search.work / probes.max(1) as u64 * targets.len() as u64;
    let least = if targets.len() > MANY_TARGETS && !block.scenario.graph.is_certain() { USUAL_STRIDE } else { 1 };
    (expected.div_ceil(allowed) as usize).min(targets.len()).max(least)
}

/// About one in `stride` of the targets, each with the number that it stands for. A target's chance is in
/// proportion to its value over its worlds, so the weighty ones are always taken and every sum stays unbiased.
#[inline(always)]
fn thin<'a>(
    block: &'a Block,
    targets: &'a [Arrival],
    stride: usize,
    key: u64,
) -> impl Iterator<Item = (&'a Arrival, f64)> {
    let mass = |target: &Arrival| block.value(target.node, target.worlds);
    let sure_mass =
        if stride == 1 { 0.0 } else { targets.iter().map(mass).sum::<f64>() * stride as f64 / targets.len() as f64 };
    let mut carried = (key >> 11) as f64 / (1u64 << 53) as f64;
    targets.iter().filter_map(move |target| {
        let chance = (mass(target) / sure_mass).min(1.0);
        carried += chance;
        (carried >= 1.0).then(|| {
            carried -= 1.0;
            (target, 1.0 / chance)
        })
    })
}

/// Turns one target's members, each with its worlds, into the sets that the single worlds see.
#[inline(always)]
fn split_by_world(
    members: &[(Slot, Worlds)],
    weight: f64,
    by_world: &mut [Vec<Slot>; WORLDS_PER_BLOCK],
    sets: &mut Sets,
) {
    let (mut once, mut twice, mut memberships) = (0, 0, 0);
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
        let (world, mut alike) = (twice & twice.wrapping_neg(), twice);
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
