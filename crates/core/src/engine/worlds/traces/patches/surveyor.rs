//! Draws a block's chains, and the patch round each: a search upstream from its end, the nearest place first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::patch::{END, Patch, Place, Stop};
use super::rules::Rules;
use super::trails::Trails;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::{Heard, Inbox, Skips, prefetch_item};
use crate::engine::worlds::traces::chains::Chains;
use crate::engine::worlds::traces::drawer::{Drawer, WAVE};
use crate::engine::worlds::traces::reach::with_hop;
use crate::graph::Node;

const WORK_PER_HOP: u64 = 12;
const WORK_PER_ARC: u64 = 24;

/// A chain's nodes are fetched this many chains before its turn.
const LOOKAHEAD: usize = 2;

/// The mark of a negative seed, whose arcs are drawn apart from the others.
const SEED: u32 = u32::MAX;

pub struct Surveyor<'a> {
    rules: Rules<'a>,
    chains: &'a Chains,
    patch: Patch,
    /// The chain as it was drawn. Its nodes have the patch's first places, from the end back.
    hops: Vec<(Node, f64)>,
    /// The live arcs from negative seeds into the place at hand, and into the chain's first node.
    first_hops: Vec<(Node, f64)>,
    own_first_hops: Vec<(Node, f64)>,
    /// For each node, 1 + its place, or 0.
    marks: Vec<u32>,
    /// The bits of times sort as the times do.
    nearest: BinaryHeap<Reverse<(u64, u32)>>,
    heard: Heard,
}

impl<'a> Surveyor<'a> {
    pub fn new(scenario: &'a Scenario<'a>, chains: &'a Chains) -> Self {
        let mut marks = vec![0; scenario.graph.node_count()];
        scenario.negative_seeds.iter().for_each(|&seed| marks[seed as usize] = SEED);
        Self {
            rules: Rules::new(scenario),
            chains,
            patch: Patch::default(),
            hops: Vec::new(),
            first_hops: Vec::new(),
            own_first_hops: Vec::new(),
            marks,
            nearest: BinaryHeap::new(),
            heard: Heard::new(),
        }
    }

    /// Visits the patches of those of so many `traces` that count for anything, up to `most_work`. Returns the work.
    #[inline(always)]
    pub fn survey(&mut self, block: &Block, traces: usize, most_work: u64, mut visit: impl FnMut(&Patch)) -> u64 {
        let skips = &mut Skips::new(&block.coins);
        let mut work = 0;
        let mut drawer = Drawer::default();
        let mut trails = Trails::default();
        let rules = self.rules;
        let chains = self.chains;
        for first in (0..traces).step_by(WAVE) {
            trails.hops.clear();
            drawer.start(chains, (first..traces.min(first + WAVE), traces), skips, |node| trails.begin(node));
            while let Some((ended, _)) = drawer.advance((rules.scenario, chains), skips, |chain, node, steps, skips| {
                trails.extend((&rules, chains), chain, (node, steps), skips)
            }) {
                for (at, &chain) in ended.iter().enumerate() {
                    if work > most_work || block.control.is_canceled() {
                        return work;
                    }
                    ended.get(at + LOOKAHEAD).into_iter().for_each(|&coming| self.expect(&trails, coming));
                    work += self.survey_one(&trails, chain, skips, &mut visit);
                }
            }
            work += WORK_PER_HOP * trails.hops.len() as u64;
        }
        work
    }

    /// Starts to fetch what a chain's patch will need.
    #[inline(always)]
    fn expect(&self, trails: &Trails, chain: u32) {
        let graph = self.rules.scenario.graph;
        for node in trails.back_from(chain).map(|hop| hop.node as usize) {
            prefetch_item(&self.marks[node]);
            prefetch_item(&graph.incoming().offsets()[node]);
            prefetch_item(&graph.ceilings()[node]);
            prefetch_item(&self.chains.reach.exposed[node]);
        }
    }

    #[inline(always)]
    fn survey_one(&mut self, trails: &Trails, chain: u32, skips: &mut Skips, visit: &mut impl FnMut(&Patch)) -> u64 {
        self.patch.clear();
        self.hops.clear();
        self.hops.extend(trails.back_from(chain).map(|hop| (hop.node, hop.takes)));
        self.hops.reverse();
        if self.lay_chain(skips)
            && let Some(ways) = self.grow(skips)
        {
            self.patch.weight = self.chains.total * f64::from(trails.hops[chain as usize].weight) / ways;
            visit(&self.patch);
        }
        let places = self.patch.places.iter().filter(|place| !place.is_source);
        places.for_each(|place| self.marks[place.node as usize] = 0);
        WORK_PER_ARC * self.patch.arcs.len() as u64
    }

    /// Gives the chain its first hop and its places. Returns whether it is in time, and visits no node twice.
    #[inline(always)]
    fn lay_chain(&mut self, skips: &mut Skips) -> bool {
        let first = self.hops[0].0;
        self.draw_first_hops(first, skips.uniform() * f64::from(self.chains.reach.exposed[first as usize]), skips);
        std::mem::swap(&mut self.first_hops, &mut self.own_first_hops);
        let Self { rules, patch, hops, own_first_hops, marks, .. } = self;
        hops[0].1 = own_first_hops.first().map_or(f64::INFINITY, |hop| hop.1);
        let mut to_end = 0.0;
        for &(node, takes) in hops.iter().rev() {
            if marks[node as usize] != 0 {
                return false;
            }
            marks[node as usize] = 1 + patch.add_place(node, to_end, false);
            to_end += takes;
        }
        // In an even contest the rumour has no use for a slower way.
        patch.horizon = if rules.scenario.is_even_contest() { to_end } else { rules.deadline };
        patch.chain.push(Stop { place: END, time: 0.0 });
        for (&(_, takes), place) in hops.iter().zip((0..hops.len() as u32).rev()) {
            patch.chain.push(Stop { place, time: patch.arrival() + takes });
        }
        to_end <= rules.deadline
    }

    /// Returns how many ways are as fast as the chain, unless one is faster.
    #[inline(always)]
    fn grow(&mut self, skips: &mut Skips) -> Option<f64> {
        let Rules { scenario, start, .. } = self.rules;
        let length = self.hops.len();
        let fastest = self.patch.places[length - 1].to_end + self.hops[0].1;
        let horizon = self.patch.horizon;
        // The rumour needs a hop to get to a place. A correction that wins ties is of use from one further.
        let farthest = if scenario.plan_spreads() && start < 0.0 { horizon } else { horizon - self.rules.least_hop() };
        let mut fastest_ways = 0.0;
        self.patch.places[END as usize].ways = 1.0;
        self.nearest.clear();
        self.nearest.push(Reverse((0, END)));
        while let Some(Reverse((bits, place))) = self.nearest.pop() {
            let Place { node, to_end, ways, .. } = self.patch.places[place as usize];
            if bits != to_end.to_bits() {
                continue;
            }
            let link = length.checked_sub(place as usize + 1);
            let first_arc = self.patch.arcs.len() as u32;
            if link == Some(0) {
                std::mem::swap(&mut self.first_hops, &mut self.own_first_hops);
                self.patch.chain[0].place = self.patch.places.len() as u32;
            } else if link.is_some() && scenario.clock.is_none() {
                self.first_hops.clear();
            } else {
                self.draw_first_hops(node, skips.uniform(), skips);
            }
            match self.first_hops.first().map(|hop| to_end + hop.1) {
                Some(time) if time < fastest => return None,
                Some(time) if time == fastest => fastest_ways += ways,
                _ => {}
            }
            for &(seed, takes) in self.first_hops.iter().filter(|hop| to_end + hop.1 <= horizon) {
                let source = self.patch.add_place(seed, to_end + takes, true);
                self.patch.add_arc(source, place, takes, false);
                self.patch.sources.push(source);
            }

            let before = link.filter(|&link| link > 0).map(|link| (self.hops[link - 1].0, self.hops[link].1));
            if let Some((sender, takes)) = before {
                self.nearest.push(Reverse(((to_end + takes).to_bits(), place + 1)));
                self.link(sender, place, takes, skips)?;
            }
            if to_end + self.rules.least_hop() <= farthest {
                self.listen(place, before.map(|before| before.0), farthest, skips)?;
            }
            self.patch.places[place as usize].arcs_in = first_arc..self.patch.arcs.len() as u32;
        }
        Some(fastest_ways)
    }

    /// Adds the live arcs into a place, other than those of the negative seeds and that which the chain has `taken`.
    #[inline(always)]
    fn listen(&mut self, place: u32, taken: Option<Node>, farthest: f64, skips: &mut Skips) -> Option<()> {
        let graph = self.rules.scenario.graph;
        let Place { node, to_end, .. } = self.patch.places[place as usize];
        self.heard.clear();
        skips.listen(graph, &[Inbox::of(graph.incoming(), graph.ceilings(), node)], usize::MAX, &mut self.heard);
        for at in 0..self.heard.len {
            let sender = graph.incoming().neighbours()[self.heard.arcs[at] as usize];
            let takes = self.rules.hop(skips);
            if to_end + takes <= farthest && Some(sender) != taken && self.marks[sender as usize] != SEED {
                prefetch_item(&self.chains.reach.exposed[sender as usize]);
                self.link(sender, place, takes, skips)?;
            }
        }
        Some(())
    }

    /// Adds a live arc. `None` if it is a short cut from a node of the chain.
    #[inline(always)]
    fn link(&mut self, sender: Node, place: u32, takes: f64, skips: &mut Skips) -> Option<()> {
        let Self { rules, patch, hops, marks, nearest, .. } = self;
        let to_end = patch.places[place as usize].to_end + takes;
        let ways = patch.places[place as usize].ways;
        if marks[sender as usize] == 0 {
            marks[sender as usize] = 1 + patch.add_place(sender, f64::INFINITY, false);
        }
        let from = marks[sender as usize] - 1;
        patch.add_arc(from, place, takes, rules.is_shared(skips));
        let sender = &mut patch.places[from as usize];
        if to_end < sender.to_end {
            sender.to_end = to_end;
            sender.ways = ways;
            nearest.push(Reverse((to_end.to_bits(), from)));
            return (from as usize >= hops.len()).then_some(());
        }
        sender.ways += if to_end == sender.to_end { ways } else { 0.0 };
        Some(())
    }

    /// Draws the live arcs from negative seeds into a node, the fastest first. There are some just if `uniform` is
    /// below the chance of that, so that a lower number makes sure of one.
    #[inline(always)]
    fn draw_first_hops(&mut self, node: Node, uniform: f64, skips: &mut Skips) {
        let Self { rules, chains, first_hops, .. } = self;
        first_hops.clear();
        if uniform >= f64::from(chains.reach.exposed[node as usize]) {
            return;
        }
        // Of several seeds, only the fastest matters unless they can be suspended.
        let mut exposed = 0.0;
        let keeps_all = rules.scenario.may_choose_sources();
        for (seed, chance) in chains.first_hops(rules.scenario).arcs_of(node) {
            exposed = with_hop(exposed, chance);
            let is_live = match first_hops.is_empty() {
                true => uniform < f64::from(exposed),
                false => skips.uniform() < chance.probability(),
            };
            if is_live {
                first_hops.push((seed, rules.first_hop(seed, skips)));
                if !keeps_all && rules.scenario.clock.is_none() {
                    break;
                }
            }
        }
        first_hops.sort_by(|one, other| one.1.total_cmp(&other.1));
        first_hops.truncate(if keeps_all { usize::MAX } else { 1 });
    }
}
