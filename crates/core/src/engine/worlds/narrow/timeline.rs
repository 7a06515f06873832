//! When one side reaches each node, in each world of a block.

use crate::engine::worlds::coins::Worlds;
use crate::graph::Node;

/// A side reaches `node` at `step` in `worlds`.
#[derive(Clone, Copy, Debug)]
pub struct Arrival {
    pub worlds: Worlds,
    pub node: Node,
    pub step: u32,
    /// 1 + the index of the node's previous arrival, or 0; [`UNLISTED`] in the last step.
    previous: u32,
}

const UNLISTED: u32 = u32::MAX;

/// Arrivals in the order of recording, threaded into one list a node.
///
/// Most arrivals fall in the last step, and nobody asks what came before that. They are in no list, so they touch
/// only one word of memory a node, and only [`Self::ever`] and [`Self::arrivals`] tell of them.
///
/// Invariant: a list has at most one arrival a step, so with a deadline of 3 a look-up takes at most 3 hops.
pub struct Timeline {
    arrivals: Vec<Arrival>,
    ever: Vec<Worlds>,
    /// For each node, the worlds of its list and 1 + the index of its latest arrival. They are plain integers so
    /// that the array comes from the system already zeroed, and untouched nodes cost nothing.
    heads: Vec<[u64; 2]>,
}

impl Timeline {
    pub fn new(node_count: usize) -> Self {
        Self { arrivals: Vec::new(), ever: vec![0; node_count], heads: vec![[0; 2]; node_count] }
    }

    pub fn clear(&mut self) {
        for arrival in self.arrivals.drain(..) {
            self.ever[arrival.node as usize] = 0;
            if arrival.previous != UNLISTED {
                self.heads[arrival.node as usize] = [0; 2];
            }
        }
    }

    pub fn arrivals(&self) -> &[Arrival] {
        &self.arrivals
    }

    /// The worlds that reach the node at any step.
    #[inline]
    pub fn ever(&self, node: Node) -> Worlds {
        self.ever[node as usize]
    }

    /// The worlds that reach the node before the last step.
    #[inline]
    pub fn before_last(&self, node: Node) -> Worlds {
        self.heads[node as usize][0]
    }

    /// The worlds that reach the node at `step` or before.
    #[inline]
    pub fn by(&self, node: Node, step: u32) -> Worlds {
        self.of(node).filter(|arrival| arrival.step <= step).fold(0, |worlds, arrival| worlds | arrival.worlds)
    }

    #[inline]
    pub fn at(&self, node: Node, step: u32) -> Worlds {
        self.of(node).find(|arrival| arrival.step == step).map_or(0, |arrival| arrival.worlds)
    }

    #[inline]
    fn of(&self, node: Node) -> impl Iterator<Item = &Arrival> {
        let linked = |link: u32| self.arrivals.get((link as usize).wrapping_sub(1));
        std::iter::successors(linked(self.heads[node as usize][1] as u32), move |arrival| linked(arrival.previous))
    }

    /// Records an arrival at a step for which the node has none yet.
    #[inline]
    pub fn push(&mut self, node: Node, step: u32, worlds: Worlds) {
        let [listed, latest] = &mut self.heads[node as usize];
        self.arrivals.push(Arrival { worlds, node, step, previous: *latest as u32 });
        *listed |= worlds;
        *latest = self.arrivals.len() as u64;
        self.ever[node as usize] |= worlds;
    }

    /// Records an arrival in the last step.
    #[inline]
    pub fn push_last(&mut self, node: Node, step: u32, worlds: Worlds) {
        self.arrivals.push(Arrival { worlds, node, step, previous: UNLISTED });
        self.ever[node as usize] |= worlds;
    }

    /// Records an arrival at any step.
    #[inline]
    pub fn merge(&mut self, node: Node, step: u32, worlds: Worlds) {
        let [listed, latest] = &mut self.heads[node as usize];
        let mut link = *latest as u32;
        while let Some(arrival) = self.arrivals.get_mut((link as usize).wrapping_sub(1)) {
            if arrival.step == step {
                arrival.worlds |= worlds;
                *listed |= worlds;
                self.ever[node as usize] |= worlds;
                return;
            }
            link = arrival.previous;
        }
        self.push(node, step, worlds);
    }
}
