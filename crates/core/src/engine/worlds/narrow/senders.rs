//! Each node's senders in order of priority, with their live arcs, remembered for the length of a block. Only fixed ties
//! need them.

use crate::engine::question::{MOST_REMEMBERED_ARCS, TieBreak};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::{LiveArcs, Worlds};
use crate::graph::Node;

pub struct Senders {
    arcs: LiveArcs,
    /// For each node, where its arcs start and 1 + where they end; zeros if they are not known.
    spans: Vec<[u32; 2]>,
    known: Vec<Node>,
    ranked: Vec<(u64, Node, Worlds)>,
}

impl Senders {
    pub fn new(node_count: usize) -> Self {
        Self { arcs: LiveArcs::default(), spans: vec![[0; 2]; node_count], known: Vec::new(), ranked: Vec::new() }
    }

    pub fn clear(&mut self) {
        self.arcs.truncate(0);
        for node in self.known.drain(..) {
            self.spans[node as usize] = [0; 2];
        }
    }

    #[inline(always)]
    pub fn of(&mut self, block: &Block, node: Node) -> (&[Node], &[Worlds]) {
        if self.spans[node as usize][1] == 0 {
            self.learn(block, node);
        }
        let [start, end] = self.spans[node as usize];
        self.arcs.slices(start as usize..end as usize - 1)
    }

    fn learn(&mut self, block: &Block, node: Node) {
        if self.arcs.len() > MOST_REMEMBERED_ARCS {
            self.clear();
        }
        let graph = block.scenario.graph;
        let start = self.arcs.len();
        block.coins.flip_incoming(graph, node, block.worlds, &mut self.arcs);
        if let TieBreak::Fixed(priority) = &block.scenario.tie_break {
            let (senders, live) = self.arcs.slices(start..self.arcs.len());
            let rank = |(&sender, &live)| (priority.rank(graph, node, sender), sender, live);
            self.ranked.extend(senders.iter().zip(live).map(rank));
            self.ranked.sort_unstable();
            self.arcs.truncate(start);
            self.ranked.drain(..).for_each(|(_, sender, live)| self.arcs.push(sender, live));
        }
        self.spans[node as usize] = [start as u32, self.arcs.len() as u32 + 1];
        self.known.push(node);
    }
}
