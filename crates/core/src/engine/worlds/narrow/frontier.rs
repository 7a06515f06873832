//! One step of a spread: from the nodes that have just turned to the nodes that their live arcs hit.

use crate::engine::worlds::block::{BATCH, Block, LOOKAHEAD};
use crate::engine::worlds::coins::{LiveArcs, Worlds, each_bit, prefetch};
use crate::graph::Node;

pub struct Frontier {
    /// The nodes that have just turned.
    pub front: Vec<(Node, Worlds)>,
    live: LiveArcs,
    hits: Vec<Worlds>,
    hit_nodes: Vec<Node>,
    /// One bit a node, all clear between uses.
    marks: Vec<u64>,
}

impl Frontier {
    pub fn new(node_count: usize) -> Self {
        Self {
            front: Vec::new(),
            live: LiveArcs::default(),
            hits: vec![0; node_count],
            hit_nodes: Vec::new(),
            marks: vec![0; node_count.div_ceil(64)],
        }
    }

    /// Replaces the front by the nodes that it hits. `take` sees each once, and returns the worlds in which it
    /// turns and spreads on. After an interruption nothing spreads any further.
    #[inline]
    pub fn advance(&mut self, block: &Block, mut take: impl FnMut(Node, Worlds) -> Worlds) {
        self.strike(block);
        self.sort_hits();
        self.front.clear();
        for node in self.hit_nodes.drain(..) {
            let turned = take(node, std::mem::take(&mut self.hits[node as usize]));
            if turned != 0 {
                self.front.push((node, turned));
            }
        }
    }

    fn strike(&mut self, block: &Block) {
        let graph = block.scenario.graph;
        for index in 0..self.front.len() {
            let (node, worlds) = self.front[index];
            if let Some(&(coming, _)) = self.front.get(index + LOOKAHEAD) {
                prefetch(graph.outgoing().of(coming));
            }
            let degree = graph.outgoing().degree(node);
            if block.spend(8 + degree as u64).is_err() {
                break;
            }
            if degree > 0 {
                block.coins.flip_outgoing(graph, node, worlds, &mut self.live);
            }
            if self.live.len() >= BATCH {
                self.land();
            }
        }
        self.land();
    }

    /// Puts a large front in the order of its nodes, so that every later pass over it walks memory in one direction.
    fn sort_hits(&mut self) {
        if self.hit_nodes.len() > BATCH.max(self.marks.len() / 8) {
            self.hit_nodes.drain(..).for_each(|node| self.marks[node as usize / 64] |= 1 << (node % 64));
            for (word, marks) in self.marks.iter_mut().enumerate().filter(|(_, marks)| **marks != 0) {
                self.hit_nodes.extend(each_bit(std::mem::take(marks)).map(|bit| (word * 64 + bit) as Node));
            }
        }
    }

    /// Adds the batch to `hits`. Whether a node is new is as good as random, so the loop has no branch on it.
    fn land(&mut self) {
        let mut count = self.hit_nodes.len();
        self.hit_nodes.resize(count + self.live.len(), 0);
        let hits = &mut self.hits[..];
        let hit_nodes = &mut self.hit_nodes[..];
        for (node, worlds) in self.live.iter() {
            let before = hits[node as usize];
            hits[node as usize] = before | worlds;
            hit_nodes[count] = node;
            count += usize::from(before == 0);
        }
        self.hit_nodes.truncate(count);
        self.live.truncate(0);
    }
}
