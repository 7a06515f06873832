//! The negative seeds, laid out for quick lookup.

use crate::engine::question::{Scenario, Window};
use crate::graph::Node;

pub struct Seeds {
    /// For each 64 nodes, one bit a node, and the number of seeds before them.
    words: Vec<(u64, usize)>,
    /// In the order of the nodes, which is that in which a world asks for them.
    windows: Vec<Option<Window>>,
}

impl Seeds {
    pub fn new(scenario: &Scenario) -> Self {
        let seeds = &scenario.negative_seeds;
        let mut words = vec![(0, 0); scenario.graph.node_count().div_ceil(64)];
        for (before, &seed) in seeds.iter().enumerate().rev() {
            let word = &mut words[seed as usize / 64];
            *word = (word.0 | 1 << (seed % 64), before);
        }
        Self { words, windows: seeds.iter().map(|&seed| scenario.clock.as_ref()?.aged(seed)).collect() }
    }

    #[inline(always)]
    pub fn holds(&self, node: Node) -> bool {
        self.words[node as usize / 64].0 >> (node % 64) & 1 == 1
    }

    /// The window of a seed that shared some time ago.
    #[inline(always)]
    pub fn aged(&self, node: Node) -> Option<Window> {
        let (bits, before) = self.words[node as usize / 64];
        self.holds(node).then(|| self.windows[before + (bits & ((1 << (node % 64)) - 1)).count_ones() as usize])?
    }
}
