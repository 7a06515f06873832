//! Draws the subgraph round a live path: a search backward from its end, the nearest place first.
//!
//! Each node's coins come from the sample's key and the node alone. So a subgraph that is drawn again, and further, is
//! of the same world.

use super::trails::Trail;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::coins::{NodeCoins, prefetch_item};
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::engine::worlds::importance::reach::with_hop;
use crate::engine::worlds::kernel::{Arc, Direction, EventQueue, Heads, PerPlace, Place, Rules, Sampled, Subgraph};
use crate::engine::worlds::node_set::NodeSet;
use crate::graph::Node;

const WORK_PER_SAMPLE: u64 = 24;
const WORK_PER_PLACE: u64 = 16;

/// A time may seem this much later than the horizon only because its hops were added up in another order.
const ROUNDING: f64 = 1.0 + 1e-12;

/// How far back a subgraph is drawn.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Extent {
    /// Far enough for the live path, its rivals in speed, and whatever could stop it.
    LivePath,
    /// Far enough for every way that is in time.
    Deadline,
}

/// A node of the live path.
#[derive(Clone, Copy)]
pub struct Stop {
    pub node: Node,
    /// When the rumour gets there, and how much of that the last hop takes.
    pub time: f64,
    takes: f64,
}

pub struct Upstream<'a> {
    pub rules: Rules<'a>,
    live_paths: &'a LivePaths,
    seeds: NodeSet,
    /// From its end back to its source. All but the source have the subgraph's first places, in this order.
    pub live_path: Vec<Stop>,
    key: u64,
    /// How far the subgraph is that of this key, and how many ways are as fast as the live path.
    extent: Option<Extent>,
    fastest_ways: f64,
    /// What the live path stands for, and what is left of that for each of the ways that are as fast.
    drawn_weight: f64,
    pub weight: f64,
    pub subgraph: Subgraph,
    /// For each place, how many fastest ways lead from it to the head.
    ways: PerPlace<f64>,
    /// The live arcs from negative seeds into the place at hand, with what they take.
    first_hops: Vec<(Node, f64)>,
    nearest: EventQueue,
}

impl<'a> Upstream<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        Self {
            rules: Rules::new(scenario),
            live_paths,
            seeds: scenario.negative_seeds.iter().copied().collect(),
            live_path: Vec::new(),
            key: 0,
            extent: None,
            fastest_ways: 0.0,
            drawn_weight: 0.0,
            weight: 0.0,
            subgraph: Subgraph::new(scenario.graph.node_count()),
            ways: PerPlace::default(),
            first_hops: Vec::new(),
            nearest: EventQueue::default(),
        }
    }

    /// Takes a live path, and gives it its first hop. Returns whether it is in time.
    #[inline(always)]
    pub fn lay(&mut self, trail: Trail) -> bool {
        self.drawn_weight = trail.weight;
        if self.key == trail.key && self.extent.is_some() {
            return true;
        }
        self.key = trail.key;
        self.extent = None;
        self.live_path.clear();
        for hop in trail.backward() {
            self.expect(hop.node);
            self.live_path.push(Stop { node: hop.node, time: 0.0, takes: hop.takes });
        }
        let first = self.live_path.len() - 1;
        let node = self.live_path[first].node;
        self.draw_first_hops(node, true, &mut NodeCoins::new(self.key, node));
        let Some(&(source, takes)) = self.first_hops.first() else { return false };
        self.live_path[first].takes = takes;
        self.live_path.push(Stop { node: source, time: 0.0, takes: 0.0 });
        let mut time = 0.0;
        for stop in self.live_path.iter_mut().rev() {
            time += stop.takes;
            stop.time = time;
        }
        time <= self.rules.deadline
    }

    /// Draws the subgraph, unless it has been drawn that far. Returns whether the sample counts, which it does not if
    /// another way is faster.
    #[inline]
    pub fn grow(&mut self, block: &Block, extent: Extent) -> Result<bool, Interrupted> {
        if self.extent < Some(extent) {
            self.extent = None;
            self.fastest_ways = self.search(block, extent)?;
            self.extent = Some(extent);
        }
        self.weight = self.drawn_weight / self.fastest_ways;
        self.subgraph.heads = Heads::First(self.weight);
        Ok(self.fastest_ways > 0.0)
    }

    /// Whether the subgraph is a tree with one source, so that the live path is the rumour's only way.
    pub fn has_one_way(&self) -> bool {
        self.subgraph.sources.len() == 1 && self.subgraph.arcs.len() + 1 == self.subgraph.places().len()
    }

    /// The live path's places and times, from its source on.
    pub fn places_of_live_path(&self) -> impl Iterator<Item = (Place, f64)> {
        self.live_path.iter().rev().filter_map(|stop| Some((self.subgraph.find(stop.node)?, stop.time)))
    }

    /// For a search that goes forward too.
    pub fn in_both_directions<'s>(&'s mut self, block: &'s Block) -> Sampled<'s> {
        if !self.subgraph.is_drawn(0, Direction::Outgoing) {
            self.subgraph.transpose();
        }
        self.sampled(block)
    }

    pub fn sampled<'s>(&'s mut self, block: &'s Block) -> Sampled<'s> {
        Sampled { rules: self.rules, block, subgraph: &mut self.subgraph, undrawn: None }
    }

    /// Returns how many ways are as fast as the live path, or 0 if one is faster.
    fn search(&mut self, block: &Block, extent: Extent) -> Result<f64, Interrupted> {
        block.spend(WORK_PER_SAMPLE)?;
        let rules = self.rules;
        let first = self.live_path.len() as Place - 2;
        let fastest = self.place_live_path();
        let horizon = if extent == Extent::Deadline { rules.deadline.max(fastest) } else { fastest };
        self.subgraph.horizon = horizon * ROUNDING;
        // The rumour needs a hop to get to a place. A correction that wins ties is of use from one further.
        let farthest = if !rules.is_suspension && rules.start < 0.0 { horizon } else { horizon - rules.least_hop };
        let mut fastest_ways = 0.0;
        while let Some((to_head, place, _)) = self.nearest.pop() {
            if to_head != self.subgraph.to_head(place) {
                continue;
            }
            block.spend(WORK_PER_PLACE)?;
            let node = self.subgraph.node(place);
            let coins = &mut NodeCoins::new(self.key, node);
            let start = self.subgraph.arcs.len();

            // In steps a live path goes on only through nodes that no seed turns.
            if place >= first || rules.scenario.clock.is_some() {
                self.draw_first_hops(node, place == first, coins);
                match self.first_hops.first().map(|hop| to_head + hop.1) {
                    Some(time) if time < fastest => return Ok(0.0),
                    Some(time) if time == fastest => fastest_ways += self.ways.get(place),
                    _ => {}
                }
                self.add_sources(to_head, horizon);
            }

            let own_sender = (place < first).then(|| self.live_path[place as usize + 1].node);
            if let Some(sender) = own_sender {
                let takes = self.live_path[place as usize].takes;
                self.nearest.push(to_head + takes, place + 1, 0);
                self.add_arc(
                    sender,
                    place,
                    takes,
                    rules.is_shared(|strength| coins.uniform() < strength.probability()),
                );
            }
            let mut has_short_cut = false;
            if to_head + rules.least_hop <= farthest {
                let work = coins.each_live_sender(
                    rules.scenario.graph,
                    node,
                    #[inline(always)]
                    |sender, coins| {
                        let takes = hop(&rules, coins);
                        let is_shared = rules.is_shared(|strength| coins.uniform() < strength.probability());
                        if to_head + takes <= farthest && Some(sender) != own_sender && !self.seeds.contains(sender) {
                            has_short_cut |=
                                self.add_arc(sender, place, takes, is_shared).is_some_and(|it| it <= first);
                        }
                    },
                );
                block.spend(work)?;
            }
            if has_short_cut {
                return Ok(0.0);
            }
            self.subgraph.close_list(place, Direction::Incoming, start);
        }
        Ok(fastest_ways)
    }

    /// Begins a subgraph. Returns what the live path takes.
    #[inline(always)]
    fn place_live_path(&mut self) -> f64 {
        self.subgraph.clear();
        self.ways.clear();
        self.nearest.clear();
        let mut to_head = 0.0;
        for stop in &self.live_path[..self.live_path.len() - 1] {
            self.subgraph.place_of(stop.node, to_head);
            to_head += stop.takes;
        }
        *self.ways.at(0) = 1.0;
        self.nearest.push(0.0, 0, 0);
        to_head
    }

    /// Adds a live arc into the place at hand. Returns the sender's place if this is its fastest way so far.
    #[inline(always)]
    fn add_arc(&mut self, sender: Node, receiver: Place, takes: f64, is_shared: bool) -> Option<Place> {
        self.expect(sender);
        let to_head = self.subgraph.to_head(receiver) + takes;
        let ways = self.ways.get(receiver);
        let far_end = self.subgraph.place_of(sender, f64::INFINITY);
        self.subgraph.arcs.push(Arc { far_end, is_shared, takes });
        let known = self.subgraph.to_head(far_end);
        if to_head < known {
            self.subgraph.set_to_head(far_end, to_head);
            *self.ways.at(far_end) = ways;
            self.nearest.push(to_head, far_end, 0);
            return Some(far_end);
        }
        *self.ways.at(far_end) += if to_head == known { ways } else { 0.0 };
        None
    }

    /// Adds the `first_hops` into the place at hand, as far as they are in time.
    #[inline(always)]
    fn add_sources(&mut self, to_head: f64, horizon: f64) {
        let Self { subgraph, first_hops, .. } = self;
        for &(seed, takes) in first_hops.iter().filter(|hop| to_head + hop.1 <= horizon) {
            let is_new = subgraph.find(seed).is_none();
            let far_end = subgraph.place_of(seed, 0.0);
            subgraph.sources.extend(is_new.then_some(far_end));
            subgraph.arcs.push(Arc { far_end, is_shared: false, takes });
        }
    }

    /// Draws the live arcs from negative seeds into a node, the fastest first. If it `is_first`, there is one at least.
    #[inline(always)]
    fn draw_first_hops(&mut self, node: Node, is_first: bool, coins: &mut NodeCoins) {
        let Self { rules, live_paths, first_hops, .. } = self;
        first_hops.clear();
        let chance_of_any = f64::from(live_paths.reach.exposed[node as usize]);
        let uniform = coins.uniform() * if is_first { chance_of_any } else { 1.0 };
        if uniform >= chance_of_any {
            return;
        }
        // Of several seeds, only the fastest matters, unless they can be suspended or have priorities.
        let keeps_all = rules.scenario.may_choose_sources() || rules.priority.is_some();
        let clock = rules.scenario.clock.as_ref();
        let mut exposed = 0.0;
        for (seed, chance) in live_paths.first_hops(rules.scenario).arcs_of(node) {
            exposed = with_hop(exposed, chance);
            let is_live = match first_hops.is_empty() {
                true => uniform < f64::from(exposed),
                false => coins.uniform() < chance.probability(),
            };
            if is_live {
                let takes = match clock {
                    Some(clock) => clock.hop(clock.window_of(seed), coins.uniform()),
                    None => 1.0,
                };
                first_hops.push((seed, takes));
                if !keeps_all && clock.is_none() {
                    break;
                }
            }
        }
        first_hops.sort_by(|one, other| one.1.total_cmp(&other.1));
        first_hops.truncate(if keeps_all { usize::MAX } else { 1 });
    }

    /// Starts to fetch what a node's turn will need.
    #[inline(always)]
    fn expect(&self, node: Node) {
        let graph = self.rules.scenario.graph;
        self.subgraph.expect(node);
        prefetch_item(&graph.incoming().offsets()[node as usize]);
        prefetch_item(&graph.ceilings()[node as usize]);
        prefetch_item(&self.live_paths.reach.exposed[node as usize]);
    }
}

/// What a live arc takes, which may be longer than the deadline allows.
#[inline(always)]
fn hop(rules: &Rules, coins: &mut NodeCoins) -> f64 {
    let Some(clock) = &rules.scenario.clock else { return 1.0 };
    clock.any_hop(coins.uniform())
}
