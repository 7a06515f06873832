//! One world's unchecked cascade as a small graph of its own. A plan can only ever shrink it.
//!
//! Most of a large cascade is *leaves*, which pass nothing on. The noise lies in which branches grow and not in which
//! of their leaves are looked at, so there a random few stand for the others.

use crate::engine::worlds::block::{Block, LOOKAHEAD};
use crate::engine::worlds::steps::neighbours::Neighbours;
use crate::engine::worlds::work::work_of_list;
use crate::graph::{Node, scramble};

/// The arcs of a cascade up to this size stay in the cache, and fetching them ahead only costs time.
const CACHED_NODES: usize = 2048;

/// At least this many leaves are kept. Subsampling fewer gains no time, since reading the senders' arcs costs more.
const KEPT_LEAVES: usize = 20_000;

/// A node's *place* is its position in the order of arrival. The negative seeds come first.
pub struct Cascade {
    pub nodes: Vec<Node>,
    pub seed_count: usize,
    /// The first so many places turn before a plan can take effect.
    too_early: usize,
    /// The live arcs, as the places that they lead to. Those of a place end where the next one's start.
    arcs: Vec<u32>,
    starts: Vec<u32>,
    /// For each place after the seeds, the place that reached it first.
    senders: Vec<u32>,
    /// For each place, what it costs us if it turns, with those that it stands for. Seeds are not counted.
    pub values: Vec<f64>,
    /// The most leaves of a large cascade in this block so far. A leaf's chance rests only on those before it.
    most_leaves: usize,
    /// For each node, 1 + its place, or 0.
    places: Vec<u32>,
    /// The block's arcs, which are flipped once for all of its worlds.
    receivers: Neighbours,
    /// Arcs looked at in this block.
    pub work: u64,
}

impl Cascade {
    pub fn new(node_count: usize) -> Self {
        Self {
            nodes: Vec::new(),
            seed_count: 0,
            too_early: 0,
            arcs: Vec::new(),
            starts: Vec::new(),
            senders: Vec::new(),
            values: Vec::new(),
            most_leaves: 0,
            places: vec![0; node_count],
            receivers: Neighbours::receivers(node_count),
            work: 0,
        }
    }

    /// Readies the cascade for another block.
    pub fn clear(&mut self) {
        self.receivers.clear();
        self.work = 0;
        self.most_leaves = 0;
    }

    /// Replaces the cascade by that of one world of the block. `key` decides which leaves are kept.
    #[inline(always)]
    pub fn spread(&mut self, block: &Block, world: usize, key: u64) {
        let Self { nodes, seed_count, too_early, arcs, starts, senders, values, most_leaves, places, receivers, work } =
            self;
        let scenario = block.scenario;
        nodes.drain(..).for_each(|node| places[node as usize] = 0);
        nodes.extend(&scenario.negative_seeds);
        nodes.iter().zip(1..).for_each(|(&seed, place)| places[seed as usize] = place);
        arcs.clear();
        starts.clear();
        senders.clear();
        values.clear();
        values.resize(nodes.len(), 0.0);
        *seed_count = nodes.len();
        *too_early = if scenario.can_stop_sources() { 0 } else { nodes.len() };

        let mut leaves = 0;
        let mut step = 0;
        while step < scenario.deadline && starts.len() < nodes.len() && !block.control.is_canceled() {
            step += 1;
            for sender in starts.len()..nodes.len() {
                if let Some(&coming) = nodes.get(sender + LOOKAHEAD).filter(|_| nodes.len() > CACHED_NODES) {
                    receivers.expect(block, coming);
                }
                starts.push(arcs.len() as u32);
                let all = receivers.of(block, nodes[sender]);
                *work += work_of_list(all.0.len());
                block.coins.simd.for_each_live(all, world, |receiver| {
                    let place = &mut places[receiver as usize];
                    if *place == 0 {
                        let mut value = scenario.values.of(receiver);
                        let is_large = *most_leaves > 0 || nodes.len() > KEPT_LEAVES;
                        if is_large && (step == scenario.deadline || scenario.graph.outgoing().degree(receiver) == 0) {
                            leaves += 1;
                            *most_leaves = leaves.max(*most_leaves);
                            let stride = *most_leaves / KEPT_LEAVES;
                            if stride > 1 && !scenario.is_certain() && !scenario.values.is_above_default(receiver) {
                                if scramble(key ^ u64::from(receiver)) > u64::MAX / stride as u64 {
                                    return;
                                }
                                value *= stride as f64;
                            }
                        }
                        values.push(value);
                        senders.push(sender as u32);
                        nodes.push(receiver);
                        *place = nodes.len() as u32;
                    }
                    arcs.push(*place - 1);
                });
            }
            if step < scenario.first_savable_step() {
                *too_early = nodes.len();
            }
        }
        starts.resize(nodes.len() + 1, arcs.len() as u32);
        *work += 8 * nodes.len() as u64;
    }

    pub fn size(&self) -> usize {
        self.nodes.len() + self.arcs.len()
    }

    #[inline]
    pub fn arcs_of(&self, place: u32) -> &[u32] {
        &self.arcs[self.starts[place as usize] as usize..self.starts[place as usize + 1] as usize]
    }

    /// The place before this one on its shortest path. A seed has none.
    pub fn first_sender(&self, place: u32) -> Option<u32> {
        (place as usize).checked_sub(self.seed_count).map(|index| self.senders[index])
    }

    /// The node in a place, if it can still take up a plan.
    #[inline]
    pub fn savable(&self, place: u32) -> Option<Node> {
        Some(self.nodes[place as usize]).filter(|_| place as usize >= self.too_early)
    }

    pub fn too_early(&self) -> &[Node] {
        &self.nodes[..self.too_early]
    }

    /// Whether the node had the time to pass the rumour on, in any world of the block so far.
    pub fn is_spread_by(&self, node: Node) -> bool {
        self.receivers.knows(node)
    }
}
