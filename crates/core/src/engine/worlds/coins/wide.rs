//! The coins of a *wide* block, whose 256 worlds fill a vector register.
//!
//! They are made as a narrow block's are: one hash picks a scattered pattern with the right number of worlds, and
//! rotates it. No instruction rotates 256 bits, so the table holds each pattern at eight offsets of a bit, and twice in
//! a row. Any rotation is then 32 bytes of one cache line, and an arc costs one load.

use std::ops::Range;
use std::sync::LazyLock;

use super::portable::ArcHasher;
use super::{Coins, prefetch_item};
use crate::engine::question::Simd;
use crate::graph::{Adjacency, Chance, Node, scramble};

pub const WORLDS_PER_WIDE_BLOCK: usize = 256;

/// A set of worlds within one wide block.
pub type Wide = [u64; 4];

/// Arcs are hashed this many at a time, and so many more fit beyond an arc batch's end.
pub(super) const LANES: usize = 8;
const ARCS_PER_BATCH: usize = 512;

/// A target's worlds are fetched this many arcs before their turn.
const LOOKAHEAD: usize = 24;

const VARIANTS: usize = 4;

/// The bytes that the patterns of one size take.
pub(super) const BYTES_PER_SIZE: usize = VARIANTS * 8 * size_of::<Line>();

#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Line([u8; 64]);

/// By size, then variant, then offset. As in a narrow block, each pattern holds those that are smaller.
static LINES: LazyLock<Vec<Line>> = LazyLock::new(|| {
    let mut lines = vec![Line([0; 64]); (WORLDS_PER_WIDE_BLOCK + 1) * VARIANTS * 8];
    for variant in 0..VARIANTS {
        let mut shuffle: Vec<usize> = (0..WORLDS_PER_WIDE_BLOCK).collect();
        shuffle.sort_unstable_by_key(|world| scramble((variant * WORLDS_PER_WIDE_BLOCK + world) as u64));
        for offset in 0..8 {
            let mut line = Line([0; 64]);
            for (world, size) in shuffle.iter().zip(1..) {
                let bit = (world + offset) % WORLDS_PER_WIDE_BLOCK;
                [bit / 8, bit / 8 + 32].into_iter().for_each(|byte| line.0[byte] |= 1 << (bit % 8));
                lines[(size * VARIANTS + variant) * 8 + offset] = line;
            }
        }
    }
    lines
});

/// The first so many worlds.
pub fn first_worlds(count: usize) -> Wide {
    std::array::from_fn(|word| u64::MAX.unbounded_shr((64 * (word + 1)).saturating_sub(count) as u32))
}

/// Where an arc's pattern starts in the table, in bytes. The hash's top 23 bits round the number of live worlds, and
/// its lowest 10 pick the variant and the rotation.
#[inline(always)]
fn spot(hash: u32, chance: Chance) -> u32 {
    ((chance.units() + (hash >> 9)) >> 23) * BYTES_PER_SIZE as u32 + ((hash & 0x3E0) << 1 | hash & 31)
}

#[inline(always)]
pub(super) fn pattern(lines: &[Line], spot: u32) -> Wide {
    let words = lines[spot as usize / 64].0[spot as usize % 32..][..32].as_chunks().0;
    std::array::from_fn(|word| u64::from_le_bytes(words[word]))
}

/// A batch of arcs whose coins have been hashed. Working through it takes no branch for each sender.
pub struct ArcBatch {
    pub(super) targets: [Node; ARCS_PER_BATCH + LANES],
    pub(super) spots: [u32; ARCS_PER_BATCH + LANES],
    /// Where each arc's source stands in the front.
    pub(super) senders: [u32; ARCS_PER_BATCH + LANES],
    pub(super) len: usize,
}

/// The coins of the arcs that leave one node.
pub(super) struct SourceCoins {
    pub hasher: ArcHasher,
    /// The share of each arc's probability that counts.
    pub strength: Chance,
}

/// Where an arc batch lands.
pub struct Ground<'a> {
    /// For each node, the worlds in which this side has it.
    pub held: &'a mut [Wide],
    /// The same for the other side, if that stands in the way.
    pub barred: Option<&'a [Wide]>,
    /// Set to 1 for each node that is taken in some further world.
    pub is_hit: &'a mut [u8],
}

impl ArcBatch {
    pub fn new() -> Self {
        Self {
            targets: [0; ARCS_PER_BATCH + LANES],
            spots: [0; ARCS_PER_BATCH + LANES],
            senders: [0; ARCS_PER_BATCH + LANES],
            len: 0,
        }
    }

    pub fn is_full(&self) -> bool {
        self.len >= ARCS_PER_BATCH
    }

    pub fn targets(&self) -> &[Node] {
        &self.targets[..self.len]
    }

    /// Takes arcs from the start of `span` while there is room. They leave `source`, which is the front's `sender`th.
    #[inline(always)]
    pub fn load(&mut self, coins: &Coins, lists: &Adjacency, source: Node, sender: u32, span: &mut Range<usize>) {
        let coins_of_source = SourceCoins { hasher: coins.at_source(source), strength: coins.strength };
        let end = span.end.min(span.start + ARCS_PER_BATCH - self.len);
        let arcs = (&lists.neighbours()[span.start..end], &lists.values()[span.start..end]);
        match coins.simd {
            #[cfg(target_arch = "x86_64")]
            Simd::X86(vectors) => vectors.load(self, coins_of_source, arcs, sender),
            Simd::Portable => self.load_plainly(coins_of_source, arcs, sender),
        }
        self.len += end - span.start;
        span.start = end;
    }

    /// Gives each arc's target the worlds in which its sender spreads and it is live, and empties the arc batch.
    #[inline(always)]
    pub fn land(&mut self, simd: Simd, front: &[Wide], ground: Ground) {
        match simd {
            #[cfg(target_arch = "x86_64")]
            Simd::X86(vectors) => vectors.land(self, &LINES, front, ground),
            Simd::Portable => self.land_plainly(&LINES, front, ground),
        }
        self.len = 0;
    }

    /// Starts to fetch what a later arc than this one will land on.
    #[inline(always)]
    pub(super) fn prefetch(&self, at: usize, held: &[Wide], barred: Option<&[Wide]>) {
        let coming = self.targets[(at + LOOKAHEAD) % ARCS_PER_BATCH] as usize;
        prefetch_item(held.as_ptr().wrapping_add(coming));
        if let Some(barred) = barred {
            prefetch_item(barred.as_ptr().wrapping_add(coming));
        }
    }

    #[inline(always)]
    fn load_plainly(
        &mut self,
        SourceCoins { hasher, strength }: SourceCoins,
        (nodes, chances): (&[Node], &[Chance]),
        sender: u32,
    ) {
        let room = self.len..self.len + nodes.len();
        let slots =
            self.targets[room.clone()].iter_mut().zip(&mut self.spots[room.clone()]).zip(&mut self.senders[room]);
        for ((&node, chance), ((target, its_spot), its_sender)) in nodes.iter().zip(chances).zip(slots) {
            *target = node;
            *its_spot = spot(hasher.hash(node), chance.times(strength));
            *its_sender = sender;
        }
    }

    #[inline(never)]
    fn land_plainly(&self, lines: &[Line], front: &[Wide], Ground { held, barred, is_hit }: Ground) {
        for (at, &target) in self.targets().iter().enumerate() {
            self.prefetch(at, held, barred);
            let live = pattern(lines, self.spots[at]);
            let sent = &front[self.senders[at] as usize];
            let held = &mut held[target as usize];
            let barred = barred.map_or([0; 4], |barred| barred[target as usize]);
            let new: Wide = std::array::from_fn(|word| live[word] & sent[word] & !barred[word] & !held[word]);
            *held = std::array::from_fn(|word| held[word] | new[word]);
            is_hit[target as usize] |= u8::from(new.iter().fold(0, |any, new| any | new) != 0);
        }
    }
}

#[cfg(test)]
impl Coins {
    /// The worlds of a wide block in which one arc is live.
    pub fn live_wide(&self, source: Node, target: Node, chance: Chance) -> Wide {
        pattern(&LINES, spot(self.at_source(source).hash(target), chance.times(self.strength)))
    }
}
