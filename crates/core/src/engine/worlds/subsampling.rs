//! Looks at only some of a block's worlds or a cascade's targets, each standing for several, where all would cost
//! too much.

use crate::graph::uniform;

use super::block::Block;
use crate::engine::question::WORLDS_PER_BLOCK;

/// A block's cascades may have about this many nodes and arcs together. Larger cascades differ little from world
/// to world, so some worlds then stand for the others.
const BLOCK_SIZE: usize = 4_000_000;

/// Deals a block's worlds into groups, of each of which one is played. A group's size rests only on the worlds
/// before it, so no sum is biased, and on no plan, so every incumbent sees the same worlds.
pub struct Groups {
    worlds: usize,
    is_certain: bool,
    done: usize,
    played: usize,
    size: usize,
}

impl Groups {
    pub fn new(block: &Block) -> Self {
        let worlds = block.worlds.count_ones() as usize;
        let is_certain = block.scenario.is_certain();
        Self { worlds, is_certain, done: 0, played: 0, size: 0 }
    }

    /// The next world to play, picked by the random bits of `key`, and the number that it stands for.
    pub fn draw(&mut self, key: u64) -> Option<(usize, usize)> {
        let by_size = self.size * WORLDS_PER_BLOCK / (self.played.max(1) * BLOCK_SIZE) + 1;
        let group = if self.is_certain { WORLDS_PER_BLOCK } else { by_size }.min(self.worlds - self.done);
        let world = self.done + (key as usize).checked_rem(group)?;
        self.done += group;
        Some((world, group))
    }

    /// Takes note of the size of that world's unchecked cascade.
    pub fn record(&mut self, size: usize) {
        self.played += 1;
        self.size += size;
    }
}

/// How many of `count` targets each searched one must stand for, if the searches are to cost `allowed`. `probe` makes
/// one search and returns its cost. Its result is thrown away, so the choice cannot bias the sample.
pub fn stride(count: usize, allowed: u64, mut probe: impl FnMut(usize) -> u64) -> usize {
    let mut probes = 0;
    let mut position = 0u32;
    let mut work = 0;
    while probes < count.div_ceil(64).min(256) && work < allowed / 8 {
        // Steps of the golden ratio spread evenly over the list, however soon they stop.
        position = position.wrapping_add(0x9E37_79B9);
        work += probe(((u64::from(position) * count as u64) >> 32) as usize);
        probes += 1;
    }
    let expected = work / probes.max(1) as u64 * count as u64;
    (expected.div_ceil(allowed) as usize).min(count).max(1)
}

/// About one in `stride` of the targets, each with the number that it stands for. A target's chance is in
/// proportion to its mass, which must be above 0. So the weighty ones are always taken, and every sum stays unbiased.
#[inline(always)]
pub fn subsample<T>(
    targets: &[T],
    mass: impl Fn(&T) -> f64,
    stride: usize,
    key: u64,
) -> impl Iterator<Item = (&T, f64)> {
    let sure_mass =
        if stride == 1 { 0.0 } else { targets.iter().map(&mass).sum::<f64>() * stride as f64 / targets.len() as f64 };
    let mut carried = uniform(key);
    targets.iter().filter_map(move |target| {
        let chance = (mass(target) / sure_mass).min(1.0);
        carried += chance;
        (carried >= 1.0).then(|| {
            carried -= 1.0;
            (target, 1.0 / chance)
        })
    })
}
