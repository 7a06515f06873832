//! A set of nodes, for loops that ask about many.

use crate::graph::Node;

/// One bit a node, up to the last member.
#[derive(Default)]
pub struct NodeSet {
    words: Vec<u64>,
}

impl NodeSet {
    #[inline(always)]
    pub fn contains(&self, node: Node) -> bool {
        self.words.get(node as usize / 64).is_some_and(|word| word >> (node % 64) & 1 == 1)
    }

    pub fn insert(&mut self, node: Node) {
        let word = node as usize / 64;
        self.words.resize(self.words.len().max(word + 1), 0);
        self.words[word] |= 1 << (node % 64);
    }
}

impl FromIterator<Node> for NodeSet {
    fn from_iter<I: IntoIterator<Item = Node>>(nodes: I) -> Self {
        let mut set = Self::default();
        nodes.into_iter().for_each(|node| set.insert(node));
        set
    }
}
