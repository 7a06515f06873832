//! One world's unchecked cascade as a small graph of its own. Suspensions can only ever shrink it.

use crate::engine::question::WORLDS_PER_BLOCK;
use crate::engine::worlds::{Block, LiveArcs, Rumour, Worlds, each_bit};
use crate::graph::{Adjacency, Node};

pub struct Cascade {
    /// The nodes reached, in order of step. Place 0 stands for all negative seeds, and `nodes[i]` has place i + 1.
    pub nodes: Vec<Node>,
    /// The live arcs, between places.
    pub arcs: Adjacency<()>,
    /// The first so many nodes turn before a suspension can take effect.
    pub too_early: usize,
    /// So many after those turn at the first step at which it can.
    door_count: usize,
}

impl Cascade {
    pub fn size(&self) -> usize {
        self.nodes.len() + self.arcs.neighbours().len()
    }

    pub fn suspendable(&self) -> &[Node] {
        &self.nodes[self.too_early..]
    }

    pub fn doors(&self) -> &[Node] {
        &self.suspendable()[..self.door_count]
    }
}

/// Splits a block into its single cascades.
pub struct Recorder {
    rumour: Rumour,
    live: LiveArcs,
    places: Vec<u32>,
    nodes: [Vec<(Node, u32)>; WORLDS_PER_BLOCK],
    arcs: [Vec<(Node, Node)>; WORLDS_PER_BLOCK],
}

impl Recorder {
    pub fn new(node_count: usize) -> Self {
        let (nodes, arcs) = (std::array::from_fn(|_| Vec::new()), std::array::from_fn(|_| Vec::new()));
        Self { rumour: Rumour::new(node_count), live: LiveArcs::default(), places: vec![0; node_count], nodes, arcs }
    }

    /// Takes as many of the block's worlds as will surely fit into `room` nodes and arcs, and at least one.
    pub fn record(&mut self, block: &Block, room: usize) -> Vec<Cascade> {
        let scenario = block.scenario;
        self.rumour.spread(block);
        let width = (room / self.rumour.work().max(1) as usize).clamp(1, WORLDS_PER_BLOCK);
        let taken = block.worlds & Worlds::MAX >> (WORLDS_PER_BLOCK - width);
        let seeds = scenario.negative_seeds.iter().map(|&seed| (seed, 0, taken));
        let others = self.rumour.arrivals().iter().map(|arrival| (arrival.node, arrival.step, arrival.worlds & taken));
        for (node, step, worlds) in seeds.chain(others).take_while(|_| !block.control.is_canceled()) {
            if step > 0 {
                each_bit(worlds).for_each(|world| self.nodes[world].push((node, step)));
            }
            if step < scenario.deadline {
                block.coins.flip_outgoing(scenario.graph, node, worlds, &mut self.live);
                for (target, live) in self.live.iter() {
                    each_bit(live).for_each(|world| self.arcs[world].push((node, target)));
                }
                self.live.truncate(0);
            }
        }
        each_bit(taken).map(|world| self.take(world, scenario.first_savable_step())).collect()
    }

    fn take(&mut self, world: usize, first_savable_step: u32) -> Cascade {
        let (nodes, arcs, places) = (&mut self.nodes[world], &mut self.arcs[world], &mut self.places);
        nodes.iter().zip(1..).for_each(|(&(node, _), place)| places[node as usize] = place);
        let between_places =
            arcs.iter().map(|&(source, target)| (places[source as usize], places[target as usize], ()));
        let too_early = nodes.partition_point(|&(_, step)| step < first_savable_step);
        let cascade = Cascade {
            arcs: Adjacency::group(nodes.len() + 1, between_places.filter(|&(_, target, ())| target != 0)),
            nodes: nodes.iter().map(|&(node, _)| node).collect(),
            too_early,
            door_count: nodes.partition_point(|&(_, step)| step <= first_savable_step) - too_early,
        };
        nodes.drain(..).for_each(|(node, _)| places[node as usize] = 0);
        arcs.clear();
        cascade
    }
}
