//! From an arc to its worlds, on any processor. The vector forms must give the same bits.

use super::live::{LiveArcs, Worlds};
use crate::graph::{Chance, Node, scramble};

/// Hashes the arcs that share one end.
#[derive(Clone, Copy)]
pub struct ArcHasher {
    pub base: u32,
    pub factor: u32,
}

/// The multipliers of a two-round 32-bit mixer with low bias, found by the hash-prospector search.
pub const MIXERS: [u32; 2] = [0x21F0_AAAD, 0x735A_2D97];

impl ArcHasher {
    #[inline]
    pub fn hash(self, far_end: Node) -> u32 {
        let mut bits = far_end.wrapping_mul(self.factor).wrapping_add(self.base);
        bits = (bits ^ (bits >> 16)).wrapping_mul(MIXERS[0]);
        bits = (bits ^ (bits >> 15)).wrapping_mul(MIXERS[1]);
        bits ^ (bits >> 15)
    }
}

/// The hash's top 25 bits round the number of live worlds, and its lowest 6 rotate the pattern.
#[inline]
pub fn pattern(hash: u32, chance: Chance) -> Worlds {
    let dither = hash >> 7;
    let count = (chance.units() + dither) >> 25;
    PATTERNS[(count << 4 | dither & 15) as usize].rotate_left(hash & 63)
}

/// Item `16 * count + variant` has `count` bits set: the first `count` of that variant's shuffle of the 64.
pub static PATTERNS: [Worlds; 65 * 16] = {
    let mut patterns: [Worlds; 65 * 16] = [0; 65 * 16];
    let mut index = 16;
    let mut draw = 0;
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
pub fn flip_plainly(hasher: ArcHasher, nodes: &[Node], chances: &[Chance], worlds: Worlds, out: &mut LiveArcs) {
    let flipped = |(&node, &chance)| (node, pattern(hasher.hash(node), chance) & worlds);
    out.extend_with_live(nodes.iter().zip(chances).map(flipped));
}

/// Which of up to 64 arcs are live in some of `worlds`, one bit an arc.
#[inline]
pub fn live_in_plainly(live: &[Worlds], worlds: Worlds) -> u64 {
    live.iter().rev().fold(0, |later, live| later << 1 | u64::from(live & worlds != 0))
}
