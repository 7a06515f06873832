//! The AVX2 forms of the functions whose names end in `plainly`. All of the crate's `unsafe` is here.

use std::arch::x86_64::*;
use std::ops::Range;

use super::live::{LiveArcs, Worlds};
use super::portable::{ArcHasher, MIXERS, PATTERNS, live_in_plainly};
use super::skips::LEAP;
use super::wide::{ArcBatch, BYTES_PER_SIZE, Ground, LANES, Line, SourceCoins, Wide, pattern};
use crate::engine::question::Vectors;
use crate::graph::{Chance, Node};

impl Vectors {
    #[inline(always)]
    pub(super) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,popcnt")]
        fn enabled<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `detect` saw both features.
        unsafe { enabled(work) }
    }

    #[inline]
    pub(super) fn flip(
        self,
        hasher: ArcHasher,
        nodes: &[Node],
        chances: &[Chance],
        worlds: Worlds,
        out: &mut LiveArcs,
    ) {
        // SAFETY: `detect` saw both features.
        unsafe { flip_256(hasher, nodes, chances, worlds, out) }
    }

    #[inline(always)]
    pub(super) fn live_in(self, live: &[Worlds], worlds: Worlds) -> u64 {
        // SAFETY: `detect` saw AVX2.
        unsafe { live_in_256(live, worlds) }
    }

    #[inline(always)]
    pub(super) fn leap(self, exponentials: [f32; LEAP], gap: f32, arcs: Range<u32>) -> ([u32; LEAP], usize) {
        // SAFETY: `detect` saw AVX2.
        unsafe { leap_256(exponentials, gap, arcs) }
    }

    #[inline(always)]
    pub(super) fn load(self, arc_batch: &mut ArcBatch, coins: SourceCoins, arcs: (&[Node], &[Chance]), sender: u32) {
        // SAFETY: `detect` saw AVX2.
        unsafe { load_256(arc_batch, coins, arcs, sender) }
    }

    #[inline(always)]
    pub(super) fn land(self, arc_batch: &ArcBatch, lines: &[Line], front: &[Wide], ground: Ground) {
        // SAFETY: `detect` saw AVX2.
        unsafe { land_256(arc_batch, lines, front, ground) }
    }

    #[inline(always)]
    pub(super) fn prefetch<T>(item: *const T) {
        // SAFETY: every x86-64 processor has SSE, and a prefetch reads nothing, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(item.cast()) };
    }
}

/// Hashes eight arcs a step. Those that are live in no world of the block are squeezed out, by a table of permutations.
/// A gather is no faster than plain loads, so the patterns are looked up in a second, scalar pass.
#[target_feature(enable = "avx2,popcnt")]
fn flip_256(hasher: ArcHasher, nodes: &[Node], chances: &[Chance], worlds: Worlds, out: &mut LiveArcs) {
    let all = |value: u32| _mm256_set1_epi32(value as i32);
    let room = out.len..out.len + nodes.len() + 8;
    let node_room = &mut out.nodes[room.clone()];
    let world_room = &mut out.worlds[room];
    let mut ever_live = 0;
    for (nodes, chances) in nodes.chunks(8).zip(chances.chunks(8)) {
        let (nodes, chances, hash) = read_256(hasher, nodes, chances);
        let dither = _mm256_srli_epi32::<7>(hash);
        let count = _mm256_srli_epi32::<25>(_mm256_add_epi32(chances, dither));
        let index = _mm256_or_si256(_mm256_slli_epi32::<4>(count), _mm256_and_si256(dither, all(15)));
        let codes = _mm256_or_si256(_mm256_slli_epi32::<6>(index), _mm256_and_si256(hash, all(63)));

        let kept = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(count, all(0)))) as u8;
        let order = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(SQUEEZES[usize::from(kept)]));
        let [nodes, codes] = [nodes, codes].map(|lanes| _mm256_permutevar8x32_epi32(lanes, order));
        let codes = [_mm256_castsi256_si128(codes), _mm256_extracti128_si256::<1>(codes)]
            .map(|half| _mm256_cvtepu32_epi64(half));
        node_room[ever_live..][..8].copy_from_slice(bytemuck::cast_ref::<_, [Node; 8]>(&nodes));
        world_room[ever_live..][..8].copy_from_slice(bytemuck::cast_ref::<_, [u64; 8]>(&codes));
        ever_live += kept.count_ones() as usize;
    }
    let mut len = 0;
    for arc in 0..ever_live {
        let code = world_room[arc] as u32;
        let live = PATTERNS[code as usize >> 6].rotate_left(code) & worlds;
        node_room[len] = node_room[arc];
        world_room[len] = live;
        len += usize::from(live != 0);
    }
    out.len += len;
}

/// Tests four arcs a step. A last step that overlaps the one before it spares a loop over the rest.
#[inline]
#[target_feature(enable = "avx2")]
fn live_in_256(live: &[Worlds], worlds: Worlds) -> u64 {
    let Some(last_four) = live.last_chunk::<4>() else { return live_in_plainly(live, worlds) };
    let test = |four: &[Worlds; 4]| {
        let wanted = _mm256_and_si256(bytemuck::cast(*four), _mm256_set1_epi64x(worlds as i64));
        _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpeq_epi64(wanted, _mm256_setzero_si256()))) as u64 ^ 15
    };
    live.as_chunks().0.iter().rev().fold(0, |later, four| later << 4 | test(four)) | test(last_four) << (live.len() - 4)
}

/// Item `lanes` lists the set bits of `lanes`, one a byte, lowest first.
static SQUEEZES: [i64; 256] = {
    let mut squeezes = [0; 256];
    let mut lanes = 1usize;
    while lanes < 256 {
        squeezes[lanes] = squeezes[lanes & (lanes - 1)] << 8 | lanes.trailing_zeros() as i64;
        lanes += 1;
    }
    squeezes
};

/// Makes all eight skips at once, as running sums. Those after the first that leaves the list may have wrapped round.
#[inline]
#[target_feature(enable = "avx2")]
fn leap_256(exponentials: [f32; LEAP], gap: f32, arcs: Range<u32>) -> ([u32; LEAP], usize) {
    let mut dead = _mm256_cvttps_epi32(_mm256_mul_ps(bytemuck::cast(exponentials), _mm256_set1_ps(gap)));
    dead = _mm256_add_epi32(dead, _mm256_slli_si256::<4>(dead));
    dead = _mm256_add_epi32(dead, _mm256_slli_si256::<8>(dead));
    dead = _mm256_add_epi32(dead, _mm256_shuffle_epi32::<0xFF>(_mm256_permute2x128_si256::<0x08>(dead, dead)));
    let first = _mm256_add_epi32(_mm256_set1_epi32(arcs.start as i32), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    let live = _mm256_add_epi32(first, dead);
    let is_beyond = _mm256_cmpeq_epi32(_mm256_max_epu32(live, _mm256_set1_epi32(arcs.end as i32)), live);
    (bytemuck::cast(live), (_mm256_movemask_ps(_mm256_castsi256_ps(is_beyond)) | 256).trailing_zeros() as usize)
}

/// Hashes eight arcs a step, and finds where their patterns are.
#[inline]
#[target_feature(enable = "avx2")]
fn load_256(
    arc_batch: &mut ArcBatch,
    SourceCoins { hasher, strength }: SourceCoins,
    arcs: (&[Node], &[Chance]),
    sender: u32,
) {
    let all = |value: u32| _mm256_set1_epi32(value as i32);
    for ((nodes, chances), at) in arcs.0.chunks(LANES).zip(arcs.1.chunks(LANES)).zip((arc_batch.len..).step_by(LANES)) {
        let (nodes, mut chances, hash) = read_256(hasher, nodes, chances);
        if strength != Chance::ALWAYS {
            let even = _mm256_srli_epi64::<31>(_mm256_mul_epu32(chances, all(strength.units())));
            let odd = _mm256_mul_epu32(_mm256_srli_epi64::<32>(chances), all(strength.units()));
            chances = _mm256_blend_epi32::<0xAA>(even, _mm256_slli_epi64::<1>(odd));
        }
        let size = _mm256_srli_epi32::<23>(_mm256_add_epi32(chances, _mm256_srli_epi32::<9>(hash)));
        let turn = _mm256_add_epi32(_mm256_and_si256(hash, all(0x3FF)), _mm256_and_si256(hash, all(0x3E0)));
        let spots = _mm256_add_epi32(_mm256_slli_epi32::<{ BYTES_PER_SIZE.ilog2() as i32 }>(size), turn);
        let ArcBatch { targets, spots: their_spots, senders, .. } = arc_batch;
        for (room, lanes) in [(targets, nodes), (their_spots, spots), (senders, all(sender))] {
            room[at..][..LANES].copy_from_slice(bytemuck::cast_ref::<_, [u32; LANES]>(&lanes));
        }
    }
}

/// Moves all 256 worlds along an arc with one instruction.
#[inline(never)]
#[target_feature(enable = "avx2")]
fn land_256(arc_batch: &ArcBatch, lines: &[Line], front: &[Wide], Ground { held, barred, is_hit }: Ground) {
    let is_hit = &mut is_hit[..held.len()];
    for (at, &target) in arc_batch.targets().iter().enumerate() {
        arc_batch.prefetch(at, held, barred);
        let sent = bytemuck::cast(front[arc_batch.senders[at] as usize]);
        let mut hit = _mm256_and_si256(bytemuck::cast(pattern(lines, arc_batch.spots[at])), sent);
        if let Some(barred) = barred {
            hit = _mm256_andnot_si256(bytemuck::cast(barred[target as usize]), hit);
        }
        let before = bytemuck::cast(held[target as usize]);
        held[target as usize] = bytemuck::cast(_mm256_or_si256(before, hit));
        is_hit[target as usize] |= u8::from(_mm256_testc_si256(before, hit) == 0);
    }
}

/// Up to eight arcs' far ends, chances and hashes. The other lanes have no chance.
#[inline]
#[target_feature(enable = "avx2")]
fn read_256(hasher: ArcHasher, nodes: &[Node], chances: &[Chance]) -> (__m256i, __m256i, __m256i) {
    let all = |value: u32| _mm256_set1_epi32(value as i32);
    let lanes =
        _mm256_cmpgt_epi32(all(nodes.len().min(chances.len()) as u32), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    // SAFETY: masked loads touch only the lanes that both slices have, and a `Chance` is a `u32`.
    let (nodes, chances) = unsafe {
        (_mm256_maskload_epi32(nodes.as_ptr().cast(), lanes), _mm256_maskload_epi32(chances.as_ptr().cast(), lanes))
    };
    let mut hash = _mm256_add_epi32(_mm256_mullo_epi32(nodes, all(hasher.factor)), all(hasher.base));
    hash = _mm256_mullo_epi32(_mm256_xor_si256(hash, _mm256_srli_epi32::<16>(hash)), all(MIXERS[0]));
    hash = _mm256_mullo_epi32(_mm256_xor_si256(hash, _mm256_srli_epi32::<15>(hash)), all(MIXERS[1]));
    (nodes, chances, _mm256_xor_si256(hash, _mm256_srli_epi32::<15>(hash)))
}
