//! Sets of worlds, and the lists of arcs that are live in them.

use super::wide::LANES;
use crate::graph::Node;

/// A set of worlds within one block.
pub type Worlds = u64;

/// The positions of the set bits, such as the numbers of the worlds in a set.
pub fn each_bit(mut worlds: Worlds) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let world = (worlds != 0).then(|| worlds.trailing_zeros() as usize)?;
        worlds &= worlds - 1;
        Some(world)
    })
}

/// The far ends of some arcs, each with the worlds in which it is live.
///
/// Invariant: both arrays have the same length, and only their first `len` items count. The rest is room in which
/// a flip may write without first testing whether an arc is live.
#[derive(Default)]
pub struct LiveArcs {
    pub(super) nodes: Vec<Node>,
    pub(super) worlds: Vec<Worlds>,
    pub(super) len: usize,
}

impl LiveArcs {
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    #[inline]
    pub fn slices(&self, span: std::ops::Range<usize>) -> (&[Node], &[Worlds]) {
        (&self.nodes[span.clone()], &self.worlds[span])
    }

    pub fn iter(&self) -> impl Iterator<Item = (Node, Worlds)> {
        self.nodes[..self.len].iter().copied().zip(self.worlds[..self.len].iter().copied())
    }

    pub fn push(&mut self, node: Node, worlds: Worlds) {
        self.make_room(1);
        self.extend_with_live([(node, worlds)].into_iter());
    }

    /// Of the arcs from `start` on, keeps those whose far end passes. Returns the worlds in which any of them is live.
    #[inline]
    pub fn retain_from(&mut self, start: usize, passes: impl Fn(Node) -> bool) -> Worlds {
        let nodes = &mut self.nodes[..self.len];
        let worlds = &mut self.worlds[..self.len];
        let mut len = start;
        let mut any = 0;
        for index in start..nodes.len() {
            let live = if passes(nodes[index]) { worlds[index] } else { 0 };
            nodes[len] = nodes[index];
            worlds[len] = live;
            len += usize::from(live != 0);
            any |= live;
        }
        self.len = len;
        any
    }

    #[inline]
    pub(super) fn extend_with_live(&mut self, arcs: impl Iterator<Item = (Node, Worlds)>) {
        // As locals these stay in registers, where fields would be read again after every write.
        let nodes = &mut self.nodes[..];
        let mut len = self.len;
        let worlds = &mut self.worlds[..nodes.len()];
        for (node, live) in arcs {
            nodes[len] = node;
            worlds[len] = live;
            len += usize::from(live != 0);
        }
        self.len = len;
    }

    /// Leaves room for `arcs` more, and for one whole vector register beyond them.
    #[inline]
    pub(super) fn make_room(&mut self, arcs: usize) {
        let needed = self.len + arcs + LANES;
        if needed > self.nodes.len() {
            self.nodes.resize(needed + 1024, 0);
            self.worlds.resize(needed + 1024, 0);
        }
    }
}
