//! Draws a block's live paths, and the subgraph round each: a search upstream from its end, the nearest place first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rules::Rules;
use super::subgraph::{END, PathNode, Place, Subgraph};
use super::trails::Trails;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::{Heard, Inbox, Skips, prefetch_item};
use crate::engine::worlds::importance::drawer::{Drawer, PATHS_PER_BATCH};
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::engine::worlds::importance::reach::with_hop;
use crate::graph::Node;

const WORK_PER_HOP: u64 = 12;
const WORK_PER_ARC: u64 = 24;

/// A live path's nodes are fetched this many live paths before its turn.
const LOOKAHEAD: usize = 2;

/// The mark of a negative seed, whose arcs are drawn apart from the others.
const SEED: u32 = u32::MAX;

pub struct SubgraphSampler<'a> {
    rules: Rules<'a>,
    live_paths: &'a LivePaths,
    subgraph: Subgraph,
    /// The live path as it was drawn. Its nodes have the subgraph's first places, from the end back.
    hops: Vec<(Node, f64)>,
    /// The live arcs from negative seeds into the place at hand, and into the live path's first node.
    first_hops: Vec<(Node, f64)>,
    own_first_hops: Vec<(Node, f64)>,
    /// For each node, 1 + its place, or 0.
    marks: Vec<u32>,
    /// The bits of times sort as the times do.
    nearest: BinaryHeap<Reverse<(u64, u32)>>,
    heard: Heard,
}

impl<'a> SubgraphSampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        let mut marks = vec![0; scenario.graph.node_count()];
        scenario.negative_seeds.iter().for_each(|&seed| marks[seed as usize] = SEED);
        Self {
            rules: Rules::new(scenario),
            live_paths,
            subgraph: Subgraph::default(),
            hops: Vec::new(),
            first_hops: Vec::new(),
            own_first_hops: Vec::new(),
            marks,
            nearest: BinaryHeap::new(),
            heard: Heard::new(),
        }
    }

    /// Visits the subgraphs of those of so many `importance_samples` that count for anything, up to `most_work`.
    /// Returns the work.
    #[inline(always)]
    pub fn sample(
        &mut self,
        block: &Block,
        importance_samples: usize,
        most_work: u64,
        mut visit: impl FnMut(&Subgraph),
    ) -> u64 {
        let skips = &mut Skips::new(&block.coins);
        let mut work = 0;
        let mut drawer = Drawer::default();
        let mut trails = Trails::default();
        let rules = self.rules;
        let live_paths = self.live_paths;
        for first in (0..importance_samples).step_by(PATHS_PER_BATCH) {
            trails.hops.clear();
            drawer.start(
                live_paths,
                (first..importance_samples.min(first + PATHS_PER_BATCH), importance_samples),
                skips,
                |node| trails.begin(node),
            );
            while let Some((ended, _)) =
                drawer.advance((rules.scenario, live_paths), skips, |live_path, node, steps, skips| {
                    trails.extend((&rules, live_paths), live_path, (node, steps), skips)
                })
            {
                for (at, &live_path) in ended.iter().enumerate() {
                    if work > most_work || block.control.is_canceled() {
                        return work;
                    }
                    ended.get(at + LOOKAHEAD).into_iter().for_each(|&coming| self.expect(&trails, coming));
                    work += self.sample_one(&trails, live_path, skips, &mut visit);
                }
            }
            work += WORK_PER_HOP * trails.hops.len() as u64;
        }
        work
    }

    /// Starts to fetch what a live path's subgraph will need.
    #[inline(always)]
    fn expect(&self, trails: &Trails, live_path: u32) {
        let graph = self.rules.scenario.graph;
        for node in trails.back_from(live_path).map(|hop| hop.node as usize) {
            prefetch_item(&self.marks[node]);
            prefetch_item(&graph.incoming().offsets()[node]);
            prefetch_item(&graph.ceilings()[node]);
            prefetch_item(&self.live_paths.reach.exposed[node]);
        }
    }

    #[inline(always)]
    fn sample_one(
        &mut self,
        trails: &Trails,
        live_path: u32,
        skips: &mut Skips,
        visit: &mut impl FnMut(&Subgraph),
    ) -> u64 {
        self.subgraph.clear();
        self.hops.clear();
        self.hops.extend(trails.back_from(live_path).map(|hop| (hop.node, hop.takes)));
        self.hops.reverse();
        if self.lay_live_path(skips)
            && let Some(ways) = self.grow(skips)
        {
            self.subgraph.weight = self.live_paths.total * f64::from(trails.hops[live_path as usize].weight) / ways;
            visit(&self.subgraph);
        }
        let places = self.subgraph.places.iter().filter(|place| !place.is_source);
        places.for_each(|place| self.marks[place.node as usize] = 0);
        WORK_PER_ARC * self.subgraph.arcs.len() as u64
    }

    /// Gives the live path its first hop and its places. Returns whether it is in time, and visits no node twice.
    #[inline(always)]
    fn lay_live_path(&mut self, skips: &mut Skips) -> bool {
        let first = self.hops[0].0;
        self.draw_first_hops(first, skips.uniform() * f64::from(self.live_paths.reach.exposed[first as usize]), skips);
        std::mem::swap(&mut self.first_hops, &mut self.own_first_hops);
        let Self { rules, subgraph, hops, own_first_hops, marks, .. } = self;
        hops[0].1 = own_first_hops.first().map_or(f64::INFINITY, |hop| hop.1);
        let mut to_end = 0.0;
        for &(node, takes) in hops.iter().rev() {
            if marks[node as usize] != 0 {
                return false;
            }
            marks[node as usize] = 1 + subgraph.add_place(node, to_end, false);
            to_end += takes;
        }
        // In an even contest the rumour has no use for a slower way.
        subgraph.horizon = if rules.scenario.is_even_contest() { to_end } else { rules.deadline };
        subgraph.live_path.push(PathNode { place: END, time: 0.0 });
        for (&(_, takes), place) in hops.iter().zip((0..hops.len() as u32).rev()) {
            subgraph.live_path.push(PathNode { place, time: subgraph.arrival() + takes });
        }
        to_end <= rules.deadline
    }

    /// Returns how many ways are as fast as the live path, unless one is faster.
    #[inline(always)]
    fn grow(&mut self, skips: &mut Skips) -> Option<f64> {
        let Rules { scenario, start, .. } = self.rules;
        let length = self.hops.len();
        let fastest = self.subgraph.places[length - 1].to_end + self.hops[0].1;
        let horizon = self.subgraph.horizon;
        // The rumour needs a hop to get to a place. A correction that wins ties is of use from one further.
        let farthest = if scenario.plan_spreads() && start < 0.0 { horizon } else { horizon - self.rules.least_hop() };
        let mut fastest_ways = 0.0;
        self.subgraph.places[END as usize].ways = 1.0;
        self.nearest.clear();
        self.nearest.push(Reverse((0, END)));
        while let Some(Reverse((bits, place))) = self.nearest.pop() {
            let Place { node, to_end, ways, .. } = self.subgraph.places[place as usize];
            if bits != to_end.to_bits() {
                continue;
            }
            let link = length.checked_sub(place as usize + 1);
            let first_arc = self.subgraph.arcs.len() as u32;
            if link == Some(0) {
                std::mem::swap(&mut self.first_hops, &mut self.own_first_hops);
                self.subgraph.live_path[0].place = self.subgraph.places.len() as u32;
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
                let source = self.subgraph.add_place(seed, to_end + takes, true);
                self.subgraph.add_arc(source, place, takes, false);
                self.subgraph.sources.push(source);
            }

            let before = link.filter(|&link| link > 0).map(|link| (self.hops[link - 1].0, self.hops[link].1));
            if let Some((sender, takes)) = before {
                self.nearest.push(Reverse(((to_end + takes).to_bits(), place + 1)));
                self.link(sender, place, takes, skips)?;
            }
            if to_end + self.rules.least_hop() <= farthest {
                self.listen(place, before.map(|before| before.0), farthest, skips)?;
            }
            self.subgraph.places[place as usize].arcs_in = first_arc..self.subgraph.arcs.len() as u32;
        }
        Some(fastest_ways)
    }

    /// Adds the live arcs into a place, other than those of the negative seeds and that which the live path has
    /// `taken`.
    #[inline(always)]
    fn listen(&mut self, place: u32, taken: Option<Node>, farthest: f64, skips: &mut Skips) -> Option<()> {
        let graph = self.rules.scenario.graph;
        let Place { node, to_end, .. } = self.subgraph.places[place as usize];
        self.heard.clear();
        skips.listen(graph, &[Inbox::of(graph.incoming(), graph.ceilings(), node)], usize::MAX, &mut self.heard);
        for at in 0..self.heard.len {
            let sender = graph.incoming().neighbours()[self.heard.arcs[at] as usize];
            let takes = self.rules.hop(skips);
            if to_end + takes <= farthest && Some(sender) != taken && self.marks[sender as usize] != SEED {
                prefetch_item(&self.live_paths.reach.exposed[sender as usize]);
                self.link(sender, place, takes, skips)?;
            }
        }
        Some(())
    }

    /// Adds a live arc. `None` if it is a short cut from a node of the live path.
    #[inline(always)]
    fn link(&mut self, sender: Node, place: u32, takes: f64, skips: &mut Skips) -> Option<()> {
        let Self { rules, subgraph, hops, marks, nearest, .. } = self;
        let to_end = subgraph.places[place as usize].to_end + takes;
        let ways = subgraph.places[place as usize].ways;
        if marks[sender as usize] == 0 {
            marks[sender as usize] = 1 + subgraph.add_place(sender, f64::INFINITY, false);
        }
        let from = marks[sender as usize] - 1;
        subgraph.add_arc(from, place, takes, rules.is_shared(skips));
        let sender = &mut subgraph.places[from as usize];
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
        let Self { rules, live_paths, first_hops, .. } = self;
        first_hops.clear();
        if uniform >= f64::from(live_paths.reach.exposed[node as usize]) {
            return;
        }
        // Of several seeds, only the fastest matters unless they can be suspended.
        let mut exposed = 0.0;
        let keeps_all = rules.scenario.may_choose_sources();
        for (seed, chance) in live_paths.first_hops(rules.scenario).arcs_of(node) {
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
