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

#[cfg(test)]
mod tests;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

use crate::graph::{Chance, Graph, Node, scramble};

/// A set of worlds within one block.
pub type Worlds = u64;

pub const WORLDS_PER_BLOCK: usize = 64;

/// The instructions that flip the coins. All give the same bits in the same order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kernel {
    Portable,
    #[cfg(target_arch = "x86_64")]
    X86(x86::Vectors),
}

impl Kernel {
    /// The kernels that this processor can run, fastest first.
    pub fn available() -> Vec<Self> {
        let mut kernels = Vec::new();
        #[cfg(target_arch = "x86_64")]
        kernels.extend(x86::Vectors::detect().map(Self::X86));
        kernels.push(Self::Portable);
        kernels
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Self::X86(vectors) => vectors.name(),
        }
    }

    /// Runs code that counts many bits, compiled with the instruction for it, which baseline x86-64 lacks.
    #[inline(always)]
    pub fn counting_bits<T>(self, work: impl FnOnce() -> T) -> T {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::X86(vectors) => vectors.counting_bits(work),
            Self::Portable => work(),
        }
    }

    /// Appends the arcs that are live in some of `worlds`, cut down to those worlds.
    #[inline]
    pub fn select(self, (nodes, live): (&[Node], &[Worlds]), worlds: Worlds, out: &mut LiveArcs) {
        out.make_room(nodes.len());
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::X86(vectors) => vectors.select(nodes, live, worlds, out),
            Self::Portable => select_plainly(nodes, live, worlds, out),
        }
    }
}

/// Starts to fetch the first of a node's arcs into the cache. The processor follows a long list by itself.
#[inline]
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
pub fn prefetch<T>(arcs: (&[Node], &[T])) {
    #[cfg(target_arch = "x86_64")]
    {
        x86::prefetch(arcs.0);
        x86::prefetch(arcs.1);
    }
}

/// The coins of one block.
#[derive(Clone, Copy, Debug)]
pub struct Coins {
    pub kernel: Kernel,
    source_factor: u32,
    target_factor: u32,
    offset: u32,
}

impl Coins {
    pub fn new(key: u64, kernel: Kernel) -> Self {
        let (first, second) = (scramble(key), scramble(!key));
        Self { kernel, source_factor: first as u32 | 1, target_factor: (first >> 32) as u32 | 1, offset: second as u32 }
    }

    /// The worlds in which one arc is live.
    #[cfg(test)]
    pub fn live(&self, source: Node, target: Node, chance: Chance) -> Worlds {
        pattern(self.at_source(source).hash(target), chance)
    }

    /// Appends the arcs out of `source` that are live in some of `worlds`.
    #[inline]
    pub fn flip_outgoing(&self, graph: &Graph, source: Node, worlds: Worlds, out: &mut LiveArcs) {
        self.flip(self.at_source(source), graph.outgoing().of(source), worlds, out);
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
    fn flip(&self, hasher: ArcHasher, (nodes, chances): (&[Node], &[Chance]), worlds: Worlds, out: &mut LiveArcs) {
        out.make_room(nodes.len());
        match self.kernel {
            #[cfg(target_arch = "x86_64")]
            Kernel::X86(vectors) => vectors.flip(hasher, nodes, chances, worlds, out),
            Kernel::Portable => flip_plainly(hasher, nodes, chances, worlds, out),
        }
    }
}

/// The far ends of some arcs, each with the worlds in which it is live.
///
/// Invariant: both arrays have the same length, and only their first `len` items count. The rest is room in which
/// a kernel may write without first testing whether an arc is live.
#[derive(Default)]
pub struct LiveArcs {
    nodes: Vec<Node>,
    worlds: Vec<Worlds>,
    len: usize,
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

    #[inline]
    fn extend_with_live(&mut self, arcs: impl Iterator<Item = (Node, Worlds)>) {
        // As locals these stay in registers, where fields would be read again after every write.
        let (nodes, mut len) = (&mut self.nodes[..], self.len);
        let worlds = &mut self.worlds[..nodes.len()];
        for (node, live) in arcs {
            (nodes[len], worlds[len]) = (node, live);
            len += usize::from(live != 0);
        }
        self.len = len;
    }

    /// Leaves room for `arcs` more, and for one whole vector register beyond them.
    #[inline]
    fn make_room(&mut self, arcs: usize) {
        let needed = self.len + arcs + 16;
        if needed > self.nodes.len() {
            self.nodes.resize(needed + 1024, 0);
            self.worlds.resize(needed + 1024, 0);
        }
    }
}

/// Hashes the arcs that share one end.
#[derive(Clone, Copy)]
struct ArcHasher {
    base: u32,
    factor: u32,
}

/// The multipliers of a two-round 32-bit mixer with low bias, found by the hash-prospector search.
const MIXERS: [u32; 2] = [0x21F0_AAAD, 0x735A_2D97];

impl ArcHasher {
    #[inline]
    fn hash(self, far_end: Node) -> u32 {
        let mut bits = far_end.wrapping_mul(self.factor).wrapping_add(self.base);
        bits = (bits ^ (bits >> 16)).wrapping_mul(MIXERS[0]);
        bits = (bits ^ (bits >> 15)).wrapping_mul(MIXERS[1]);
        bits ^ (bits >> 15)
    }
}

/// The hash's top 25 bits round the number of live worlds, and its lowest 6 rotate the pattern.
#[inline]
fn pattern(hash: u32, chance: Chance) -> Worlds {
    let dither = hash >> 7;
    let count = (chance.units() + dither) >> 25;
    PATTERNS[(count << 4 | dither & 15) as usize].rotate_left(hash & 63)
}

/// Item `16 * count + variant` has `count` bits set: the first `count` of that variant's shuffle of the 64.
static PATTERNS: [Worlds; 65 * 16] = {
    let mut patterns: [Worlds; 65 * 16] = [0; 65 * 16];
    let (mut index, mut draw) = (16, 0);
    while index < patterns.len() {
        let bit = 1 << (scramble(draw) & 63);
        draw += 1;
        if patterns[index - 16] & bit == 0 {
            patterns[index] = patterns[index - 16] | bit;
            index += 1;
        }
    }
    patterns
};

#[inline]
fn flip_plainly(hasher: ArcHasher, nodes: &[Node], chances: &[Chance], worlds: Worlds, out: &mut LiveArcs) {
    let flipped = |(&node, &chance)| (node, pattern(hasher.hash(node), chance) & worlds);
    out.extend_with_live(nodes.iter().zip(chances).map(flipped));
}

#[inline]
fn select_plainly(nodes: &[Node], live: &[Worlds], worlds: Worlds, out: &mut LiveArcs) {
    out.extend_with_live(nodes.iter().zip(live).map(|(&node, &live)| (node, live & worlds)));
}
