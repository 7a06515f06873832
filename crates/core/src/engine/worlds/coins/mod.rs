//! The coins that decide which arcs are live, for 64 worlds at a time.
//!
//! A *block* is 64 worlds, one bit each. An arc's bits are a pure function of the block's key and the arc's two
//! ends, so forward and backward searches agree on a world that is never stored, and no result depends on threads.
//!
//! One hash yields all 64 coins. An arc of probability p is live in 64p worlds of the block, rounded up or down at
//! random. Those worlds are one of sixteen fixed scattered patterns of that size, rotated by a random amount. The
//! rotation makes each single world exact: its arcs are live independently, each with its own probability. Across
//! the block the coins are stratified, as in a Latin hypercube, which lowers the variance of every estimate. The
//! price is that only whole blocks are independent, so intervals are computed from block totals.
//!
//! `wide` does the same for 256 worlds, and `skips` and `node_coins` have the coins of an importance sample.

mod live;
mod node_coins;
mod portable;
mod skips;
#[cfg(test)]
mod tests;
mod wide;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

pub use live::{LiveArcs, Worlds, each_bit};
pub use node_coins::NodeCoins;
pub use skips::{Heard, Inbox, Skips};
pub use wide::{ArcBatch, Ground, WORLDS_PER_WIDE_BLOCK, Wide, first_worlds};

use crate::engine::question::{Simd, WORLDS_PER_BLOCK};
use crate::graph::{Chance, Graph, Node, scramble, uniform};
use portable::{ArcHasher, flip_plainly, live_in_plainly};

impl Simd {
    /// Runs inlined code compiled for these instructions, with the vectors and the bit count that baseline x86-64 lacks.
    #[inline(always)]
    pub fn run<T>(self, work: impl FnOnce() -> T) -> T {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::X86(vectors) => vectors.run(work),
            Self::Portable => work(),
        }
    }

    /// Visits the far ends of the arcs that are live in one world.
    #[inline(always)]
    pub fn for_each_live(self, (nodes, live): (&[Node], &[Worlds]), world: usize, mut visit: impl FnMut(Node)) {
        for (nodes, live) in nodes.chunks(64).zip(live.chunks(64)) {
            let arcs = match self {
                #[cfg(target_arch = "x86_64")]
                Self::X86(vectors) => vectors.live_in(live, 1 << world),
                Self::Portable => live_in_plainly(live, 1 << world),
            };
            // `for_each` would not be inlined here.
            for arc in each_bit(arcs) {
                visit(nodes[arc]);
            }
        }
    }
}

/// Starts to fetch the first of a node's arcs into the cache. The processor follows a long list by itself.
#[inline]
pub fn prefetch<T>((nodes, values): (&[Node], &[T])) {
    fn three_lines<T>(items: &[T]) {
        let last = size_of_val(items).saturating_sub(1);
        (0..3).for_each(|line| prefetch_item(items.as_ptr().wrapping_byte_add(last.min(64 * line))));
    }
    three_lines(nodes);
    three_lines(values);
}

/// The same for one item, which need not exist.
#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
pub fn prefetch_item<T>(item: *const T) {
    #[cfg(target_arch = "x86_64")]
    crate::engine::question::Vectors::prefetch(item);
}

/// A uniform number for each arc in one world, independent of its coin.
#[derive(Clone, Copy)]
pub struct Dice(u64);

impl Dice {
    #[inline(always)]
    pub fn roll(self, source: Node, target: Node) -> f64 {
        uniform(scramble(self.0 ^ (u64::from(source) << 32 | u64::from(target))))
    }
}

/// The coins of one block.
#[derive(Clone, Copy, Debug)]
pub struct Coins {
    pub simd: Simd,
    source_factor: u32,
    target_factor: u32,
    offset: u32,
    /// The share of each arc's probability that counts.
    strength: Chance,
}

impl Coins {
    pub fn new(key: u64, simd: Simd) -> Self {
        let first = scramble(key);
        let second = scramble(!key);
        let source_factor = first as u32 | 1;
        let target_factor = (first >> 32) as u32 | 1;
        Self { simd, source_factor, target_factor, offset: second as u32, strength: Chance::ALWAYS }
    }

    /// The same coins against lower probabilities. Patterns are nested, so what is live then was live before.
    pub fn weakened(self, strength: Chance) -> Self {
        Self { strength: self.strength.times(strength), ..self }
    }

    /// The numbers that time the arcs in one world.
    pub fn dice(&self, world: usize) -> Dice {
        let factors = u64::from(self.source_factor) << 32 | u64::from(self.target_factor);
        Dice(scramble(scramble(factors) ^ u64::from(self.offset) << 32 ^ world as u64))
    }

    /// Coins of the same block that are independent of these, at full strength.
    pub fn others(&self) -> Self {
        Self::new(self.dice(WORLDS_PER_BLOCK).0, self.simd)
    }

    /// The worlds in which one arc is live.
    #[inline]
    pub fn live(&self, source: Node, target: Node, chance: Chance) -> Worlds {
        portable::pattern(self.at_source(source).hash(target), chance.times(self.strength))
    }

    /// Appends the arcs out of `source` that are live in some of `worlds`.
    #[inline]
    pub fn flip_outgoing(&self, graph: &Graph, source: Node, worlds: Worlds, out: &mut LiveArcs) {
        self.flip(self.at_source(source), graph.outgoing().of(source), worlds, out);
    }

    /// The same, with `chance` in place of each arc's own and of the strength.
    pub fn flip_outgoing_as(
        &self,
        graph: &Graph,
        source: Node,
        chance: impl Fn(Chance) -> Chance,
        worlds: Worlds,
        out: &mut LiveArcs,
    ) {
        self.flip_changed(self.at_source(source), graph.outgoing().of(source), chance, worlds, out);
    }

    /// Appends the arcs into `target` that are live in some of `worlds`.
    #[inline]
    pub fn flip_incoming(&self, graph: &Graph, target: Node, worlds: Worlds, out: &mut LiveArcs) {
        let base = target.wrapping_mul(self.target_factor).wrapping_add(self.offset);
        self.flip(ArcHasher { base, factor: self.source_factor }, graph.incoming().of(target), worlds, out);
    }

    #[inline]
    fn at_source(&self, source: Node) -> ArcHasher {
        let base = source.wrapping_mul(self.source_factor).wrapping_add(self.offset);
        ArcHasher { base, factor: self.target_factor }
    }

    #[inline]
    fn flip(&self, hasher: ArcHasher, arcs: (&[Node], &[Chance]), worlds: Worlds, out: &mut LiveArcs) {
        if self.strength == Chance::ALWAYS {
            self.flip_as_given(hasher, arcs, worlds, out);
        } else {
            self.flip_changed(hasher, arcs, |chance| chance.times(self.strength), worlds, out);
        }
    }

    #[inline(never)]
    fn flip_changed(
        &self,
        hasher: ArcHasher,
        (nodes, chances): (&[Node], &[Chance]),
        change: impl Fn(Chance) -> Chance,
        worlds: Worlds,
        out: &mut LiveArcs,
    ) {
        let mut lower = [Chance::NEVER; 64];
        for (nodes, chances) in nodes.chunks(lower.len()).zip(chances.chunks(lower.len())) {
            lower.iter_mut().zip(chances).for_each(|(lower, &chance)| *lower = change(chance));
            self.flip_as_given(hasher, (nodes, &lower[..nodes.len()]), worlds, out);
        }
    }

    #[inline]
    fn flip_as_given(
        &self,
        hasher: ArcHasher,
        (nodes, chances): (&[Node], &[Chance]),
        worlds: Worlds,
        out: &mut LiveArcs,
    ) {
        out.make_room(nodes.len());
        match self.simd {
            #[cfg(target_arch = "x86_64")]
            Simd::X86(vectors) => vectors.flip(hasher, nodes, chances, worlds, out),
            Simd::Portable => flip_plainly(hasher, nodes, chances, worlds, out),
        }
    }
}
