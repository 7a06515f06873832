//! The arcs that are live in one world, each with the time that it takes.
//!
//! No search needs to get to a negative seed, so no arc leads to one. A seed with no other live arc then plays no part
//! in a world, which thus costs what its cascade does, however many accounts shared long ago.

use super::seeds::Seeds;
use crate::engine::question::{Clock, MOST_REMEMBERED_ARCS, Scenario};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::{Dice, LiveArcs, Worlds, prefetch, prefetch_item};
use crate::engine::worlds::work::work_of_list;
use crate::graph::Node;

/// One world of a block.
#[derive(Clone, Copy)]
pub struct World<'a> {
    pub block: Block<'a>,
    pub clock: &'a Clock,
    number: usize,
    dice: Dice,
}

impl<'a> World<'a> {
    pub fn new(block: &Block<'a>, number: usize) -> Self {
        let clock = block.scenario.clock.as_ref().expect("only a scenario with a clock is played by it");
        Self { block: *block, clock, number, dice: block.coins.dice(number) }
    }

    pub fn scenario(&self) -> &'a Scenario<'a> {
        self.block.scenario
    }
}

/// Whose arcs, and from which end.
#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Rumour,
    Correction,
    CorrectionBackwards,
}

/// What a block's coins give one node. In most worlds most nodes have no live arc, which this tells at one look.
#[derive(Clone, Copy, Default)]
#[repr(align(16))]
struct Flipped {
    /// The worlds in which no arc is live.
    silent: Worlds,
    start: u32,
    /// 1 + where the arcs end, or 0 if they have not been flipped.
    end: u32,
}

pub struct Hops {
    way: Way,
    arcs: LiveArcs,
    nodes: Vec<Flipped>,
    known: Vec<Node>,
    seeds: Seeds,
    /// The negative seeds, each with the worlds in which it has a live arc, once they are flipped for this block.
    speakers: Option<LiveArcs>,
    /// Nodes and arcs looked at in this block.
    pub work: u64,
}

impl Hops {
    pub fn new(way: Way, scenario: &Scenario) -> Self {
        let nodes = vec![Flipped::default(); scenario.graph.node_count()];
        let seeds = Seeds::new(scenario);
        Self { way, arcs: LiveArcs::default(), nodes, known: Vec::new(), seeds, speakers: None, work: 0 }
    }

    /// Readies the arcs for another block.
    pub fn clear(&mut self) {
        self.forget();
        self.speakers = None;
        self.work = 0;
    }

    /// Visits the negative seeds that have a live arc.
    #[inline(always)]
    pub fn each_speaker(&mut self, world: &World, visit: impl FnMut(Node)) {
        let speakers = self.speakers.take().unwrap_or_else(|| self.flip_seeds(world));
        world.block.coins.simd.for_each_live(speakers.slices(0..speakers.len()), world.number, visit);
        self.work += speakers.len() as u64 / 4;
        self.speakers = Some(speakers);
    }

    fn flip_seeds(&mut self, world: &World) -> LiveArcs {
        let mut speakers = LiveArcs::default();
        for &seed in &world.scenario().negative_seeds {
            self.learn(world, seed);
            speakers.push(seed, !self.nodes[seed as usize].silent);
        }
        speakers
    }

    /// Whether the node's arcs have been asked for in this block, and are still remembered.
    #[inline(always)]
    pub fn knows(&self, node: Node) -> bool {
        self.nodes[node as usize].end != 0
    }

    /// Whether the node is known to have no live arc.
    #[inline(always)]
    pub fn is_silent(&self, world: &World, node: Node) -> bool {
        self.nodes[node as usize].silent >> world.number & 1 == 1
    }

    /// Starts to fetch what [`Self::is_silent`] will read.
    #[inline(always)]
    pub fn expect_node(&self, node: Node) {
        prefetch_item(&self.nodes[node as usize]);
    }

    /// Starts to fetch what [`Self::each`] will read.
    #[inline(always)]
    pub fn expect_arcs(&self, node: Node) {
        let Flipped { start, end, .. } = self.nodes[node as usize];
        prefetch(self.arcs.slices(start as usize..end.saturating_sub(1) as usize));
    }

    /// Flips the coins of several nodes, whose arcs are fetched side by side.
    #[inline(always)]
    pub fn learn_all(&mut self, world: &World, nodes: &[Node]) {
        let graph = world.scenario().graph;
        let adjacency = if self.way == Way::CorrectionBackwards { graph.incoming() } else { graph.outgoing() };
        for nodes in nodes.chunks(32) {
            nodes.iter().for_each(|&node| prefetch(adjacency.of(node)));
            nodes.iter().for_each(|&node| self.learn(world, node));
        }
    }

    /// Visits the far end of each of a node's live arcs, with `time` plus what the hop takes.
    #[inline(always)]
    pub fn each(&mut self, world: &World, node: Node, time: f64, mut visit: impl FnMut(Node, f64)) {
        if !self.knows(node) {
            self.learn(world, node);
        }
        let clock = world.clock;
        let is_backwards = self.way == Way::CorrectionBackwards;
        let is_seed = self.way == Way::Rumour && time == 0.0;
        let window = if is_seed { self.seeds.aged(node).unwrap_or(clock.fresh()) } else { clock.fresh() };
        let Flipped { start, end, .. } = self.nodes[node as usize];
        let dice = world.dice;
        let mut work = work_of_list((end - start) as usize);
        world.block.coins.simd.for_each_live(
            self.arcs.slices(start as usize..end as usize - 1),
            world.number,
            #[inline(always)]
            |other| {
                work += 8;
                let (source, target) = if is_backwards { (other, node) } else { (node, other) };
                visit(other, time + clock.hop(window, dice.roll(source, target)));
            },
        );
        self.work += work;
    }

    fn learn(&mut self, world: &World, node: Node) {
        if self.arcs.len() > MOST_REMEMBERED_ARCS {
            self.forget();
        }
        let block = &world.block;
        let graph = world.scenario().graph;
        let start = self.arcs.len();
        let coins = block.for_correction().coins;
        let out = &mut self.arcs;
        match self.way {
            Way::Rumour => match self.seeds.aged(node) {
                Some(window) => block.coins.flip_outgoing_as(graph, node, |arc| window.chance(arc), block.worlds, out),
                None => block.coins.flip_outgoing(graph, node, block.worlds, out),
            },
            Way::Correction => coins.flip_outgoing(graph, node, block.worlds, out),
            Way::CorrectionBackwards => coins.flip_incoming(graph, node, block.worlds, out),
        }
        let silent = !out.retain_from(start, |other| !self.seeds.holds(other));
        self.nodes[node as usize] = Flipped { silent, start: start as u32, end: out.len() as u32 + 1 };
        self.known.push(node);
    }

    fn forget(&mut self) {
        self.arcs.truncate(0);
        self.known.drain(..).for_each(|node| self.nodes[node as usize] = Flipped::default());
    }
}
