//! Each node's live arcs in one direction, remembered for the length of a block.
//!
//! Searches keep passing through the same hubs. A hub has thousands of arcs but, under the usual
//! probabilities, only dozens that are live in any world of the block.

use crate::engine::question::{MOST_REMEMBERED_ARCS, TieBreak};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::{LiveArcs, Worlds, prefetch};
use crate::graph::{Adjacency, Node};

pub struct Neighbours {
    is_forward: bool,
    arcs: LiveArcs,
    /// For each node, where its arcs start and 1 + where they end; zeros if they are not known.
    spans: Vec<[u32; 2]>,
    known: Vec<Node>,
    ranked: Vec<(u64, Node, Worlds)>,
}

impl Neighbours {
    /// Those with a live arc to a node. Under fixed ties the highest priority comes first.
    pub fn senders(node_count: usize) -> Self {
        Self {
            is_forward: false,
            arcs: LiveArcs::default(),
            spans: vec![[0; 2]; node_count],
            known: Vec::new(),
            ranked: Vec::new(),
        }
    }

    /// Those to whom a node has a live arc.
    pub fn receivers(node_count: usize) -> Self {
        Self { is_forward: true, ..Self::senders(node_count) }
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

    /// Whether the node's arcs have been asked for, and are still remembered.
    pub fn knows(&self, node: Node) -> bool {
        self.spans[node as usize][1] != 0
    }

    /// Starts to fetch what [`Self::of`] will read.
    #[inline]
    pub fn expect(&self, block: &Block, node: Node) {
        match self.spans[node as usize] {
            [_, 0] => prefetch(self.adjacency(block).of(node)),
            [start, end] => prefetch(self.arcs.slices(start as usize..end as usize - 1)),
        }
    }

    #[inline]
    fn adjacency<'a>(&self, block: &Block<'a>) -> &'a Adjacency {
        if self.is_forward { block.scenario.graph.outgoing() } else { block.scenario.graph.incoming() }
    }

    fn learn(&mut self, block: &Block, node: Node) {
        if self.arcs.len() > MOST_REMEMBERED_ARCS {
            self.clear();
        }
        let graph = block.scenario.graph;
        let start = self.arcs.len();
        if self.is_forward {
            block.coins.flip_outgoing(graph, node, block.worlds, &mut self.arcs);
        } else {
            block.coins.flip_incoming(graph, node, block.worlds, &mut self.arcs);
        }
        if let (TieBreak::Fixed(priority), false) = (&block.scenario.tie_break, self.is_forward) {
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
