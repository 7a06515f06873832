//! Each node's live arcs in one direction, flipped once for all the worlds of a block.
//!
//! No search needs a negative seed other than as a source, so no list holds one. A seed with no other live arc then
//! plays no part in a world, which thus costs what its cascade does, however many accounts shared long ago.

use crate::engine::question::MOST_REMEMBERED_ARCS;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::coins::{LiveArcs, Worlds, prefetch, prefetch_item};
use crate::engine::worlds::kernel::Direction;
use crate::engine::worlds::node_set::NodeSet;
use crate::engine::worlds::work::{WORK_PER_ARC, work_of_list};
use crate::graph::Node;

pub struct Flips {
    direction: Direction,
    arcs: LiveArcs,
    /// For each node, the worlds in which it has a live arc, and then where its arcs start and 1 + where they end. They
    /// are plain integers so that the array comes from the system already zeroed, and untouched nodes cost nothing.
    nodes: Vec<[u64; 2]>,
    known: Vec<Node>,
}

impl Flips {
    pub fn new(direction: Direction, node_count: usize) -> Self {
        Self { direction, arcs: LiveArcs::default(), nodes: vec![[0; 2]; node_count], known: Vec::new() }
    }

    pub fn forget(&mut self) {
        self.arcs.truncate(0);
        self.known.drain(..).for_each(|node| self.nodes[node as usize] = [0; 2]);
    }

    pub fn arc_count(&self) -> usize {
        self.arcs.len()
    }

    /// Makes sure of the arcs of a few nodes, which are fetched side by side. It may forget those of all others.
    pub fn learn(&mut self, block: &Block, seeds: &NodeSet, nodes: &[Node]) -> Result<(), Interrupted> {
        if self.arcs.len() > MOST_REMEMBERED_ARCS {
            self.forget();
        }
        let graph = block.scenario.graph;
        let adjacency = if self.direction == Direction::Outgoing { graph.outgoing() } else { graph.incoming() };
        nodes.iter().for_each(|&node| prefetch_item(&self.nodes[node as usize]));
        let first = self.known.len();
        self.known.extend(nodes.iter().filter(|&&node| self.nodes[node as usize][1] == 0));
        self.known[first..].iter().for_each(|&node| prefetch(adjacency.of(node)));
        for &node in &self.known[first..] {
            let start = self.arcs.len();
            let clock = block.scenario.clock.as_ref().filter(|_| seeds.contains(node));
            let out = &mut self.arcs;
            match (self.direction, clock.and_then(|clock| clock.aged(node))) {
                (Direction::Incoming, _) => block.coins.flip_incoming(graph, node, block.worlds, out),
                (Direction::Outgoing, None) => block.coins.flip_outgoing(graph, node, block.worlds, out),
                (Direction::Outgoing, Some(window)) => {
                    block.coins.flip_outgoing_as(graph, node, |arc| window.chance(arc), block.worlds, out);
                }
            }
            let worlds = out.retain_from(start, |other| !seeds.contains(other));
            self.nodes[node as usize] = [worlds, (start as u64) << 32 | (out.len() as u64 + 1)];
            block.spend(2 * work_of_list(adjacency.degree(node)) + WORK_PER_ARC * (out.len() - start) as u64 / 2)?;
        }
        Ok(())
    }

    /// The worlds in which a node that was learnt has a live arc. In most worlds most nodes have none.
    #[inline(always)]
    pub fn worlds_of(&self, node: Node) -> Worlds {
        self.nodes[node as usize][0]
    }

    /// The arcs of a node that was learnt.
    #[inline(always)]
    pub fn arcs_of(&self, node: Node) -> (&[Node], &[Worlds]) {
        let span = self.nodes[node as usize][1];
        self.arcs.slices((span >> 32) as usize..span as u32 as usize - 1)
    }
}
