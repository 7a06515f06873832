//! Each node's live in-arcs, remembered for the length of a block.
//!
//! Backward searches keep passing through the same hubs. A hub has thousands of in-arcs but, under the usual
//! probabilities, only dozens that are live in any world of the block.

use crate::engine::question::TieBreak;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::{LiveArcs, Worlds, prefetch};
use crate::graph::Node;

/// With more arcs than this remembered (12 bytes each), all are forgotten.
const MOST_ARCS: usize = 8 << 20;

pub struct Neighbours {
    arcs: LiveArcs,
    /// For each node, where its arcs start and 1 + where they end; zeros if they are not known.
    spans: Vec<[u32; 2]>,
    known: Vec<Node>,
    ranked: Vec<(u64, Node, Worlds)>,
}

impl Neighbours {
    pub fn new(node_count: usize) -> Self {
        Self { arcs: LiveArcs::default(), spans: vec![[0; 2]; node_count], known: Vec::new(), ranked: Vec::new() }
    }

    pub fn clear(&mut self) {
        self.arcs.truncate(0);
        for node in self.known.drain(..) {
            self.spans[node as usize] = [0; 2];
        }
    }

    /// The in-neighbours with a live arc to `receiver`. Under fixed ties the highest priority comes first.
    #[inline(always)]
    pub fn of(&mut self, block: &Block, receiver: Node) -> (&[Node], &[Worlds]) {
        if self.spans[receiver as usize][1] == 0 {
            self.learn(block, receiver);
        }
        let [start, end] = self.spans[receiver as usize];
        self.arcs.slices(start as usize..end as usize - 1)
    }

    /// Starts to fetch what [`Self::of`] will read.
    #[inline]
    pub fn expect(&self, block: &Block, receiver: Node) {
        match self.spans[receiver as usize] {
            [_, 0] => prefetch(block.scenario.graph.incoming().of(receiver)),
            [start, end] => prefetch(self.arcs.slices(start as usize..end as usize - 1)),
        }
    }

    fn learn(&mut self, block: &Block, receiver: Node) {
        if self.arcs.len() > MOST_ARCS {
            self.clear();
        }
        let (graph, start) = (block.scenario.graph, self.arcs.len());
        block.coins.flip_incoming(graph, receiver, block.worlds, &mut self.arcs);
        if let TieBreak::Fixed(priority) = &block.scenario.tie_break {
            let (senders, live) = self.arcs.slices(start..self.arcs.len());
            let rank = |(&sender, &live)| (priority.rank(graph, receiver, sender), sender, live);
            self.ranked.extend(senders.iter().zip(live).map(rank));
            self.ranked.sort_unstable();
            self.arcs.truncate(start);
            self.ranked.drain(..).for_each(|(_, sender, live)| self.arcs.push(sender, live));
        }
        self.spans[receiver as usize] = [start as u32, self.arcs.len() as u32 + 1];
        self.known.push(receiver);
    }
}
