//! Coins for a world that is looked at only once, and only in a small part.
//!
//! Such a world need not be the same when asked again, so its numbers come from a stream. The number of dead arcs
//! before the next live one is geometric, so a list costs what its live arcs do, however long it is.

use std::ops::Range;

use super::Coins;
use super::portable::ArcHasher;
use crate::engine::question::Simd;
use crate::graph::{Adjacency, Ceiling, Chance, Graph, Node, scramble, uniform};

/// Exponential numbers are made this many at a time, by a loop that the compiler turns into vector instructions.
const STOCK: usize = 1024;

/// One leap looks this many live arcs ahead.
pub(super) const LEAP: usize = 8;

pub struct Skips {
    exponentials: [[f32; LEAP]; STOCK / LEAP],
    used: usize,
    simd: Simd,
    counter: u64,
}

/// The arcs into one node.
#[derive(Clone, Copy)]
pub struct Inbox {
    start: u32,
    end: u32,
    /// As in its [`Ceiling`].
    gap: f32,
    if_mixed: Chance,
}

impl Inbox {
    #[inline(always)]
    pub fn of(incoming: &Adjacency, ceilings: &[Ceiling], node: Node) -> Self {
        let span = incoming.span(node);
        let Ceiling { gap, if_mixed, .. } = ceilings[node as usize];
        Self { start: span.start as u32, end: span.end as u32, gap, if_mixed }
    }
}

/// The live arcs of some inboxes.
pub struct Heard {
    /// Each arc's position among all incoming arcs. This and `inboxes` have unused room beyond `len`.
    pub arcs: Vec<u32>,
    /// Which inbox each is from.
    pub inboxes: Vec<u32>,
    pub len: usize,
    /// Where each inbox's arcs start, and where the last one's end.
    starts: Vec<u32>,
}

impl Heard {
    pub fn new() -> Self {
        Self { arcs: Vec::new(), inboxes: Vec::new(), len: 0, starts: vec![0] }
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.len = 0;
        self.starts.truncate(1);
    }

    #[inline(always)]
    pub fn inbox_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// Where the arcs of some inboxes are.
    #[inline(always)]
    pub fn span(&self, inboxes: Range<usize>) -> Range<usize> {
        self.starts[inboxes.start] as usize..self.starts[inboxes.end] as usize
    }
}

impl Skips {
    pub fn new(coins: &Coins) -> Self {
        Self { exponentials: [[0.0; LEAP]; STOCK / LEAP], used: STOCK, simd: coins.simd, counter: coins.dice(0).0 }
    }

    /// A uniform number from 0 to just below 1.
    #[inline(always)]
    pub fn uniform(&mut self) -> f64 {
        uniform(self.bits())
    }

    /// Appends the live arcs of one inbox after another, until there are `enough`.
    #[inline(always)]
    pub fn listen(&mut self, graph: &Graph, inboxes: &[Inbox], enough: usize, heard: &mut Heard) {
        let mut len = heard.len;
        let simd = self.simd;
        for (&Inbox { mut start, end, gap, if_mixed }, inbox) in inboxes.iter().zip(heard.inbox_count() as u32..) {
            let first = len;
            loop {
                if heard.arcs.len() < len + LEAP {
                    [&mut heard.arcs, &mut heard.inboxes].into_iter().for_each(|room| room.resize(2 * len + LEAP, 0));
                }
                let (arcs, count) = simd.leap(self.exponentials(), gap, start..end);
                heard.arcs[len..][..LEAP].copy_from_slice(&arcs);
                heard.inboxes[len..][..LEAP].fill(inbox);
                len += count;
                if count < LEAP {
                    break;
                }
                start = arcs[LEAP - 1] + 1;
            }
            if if_mixed != Chance::NEVER {
                len = first + self.subsample(&mut heard.arcs[first..len], graph.incoming().values(), if_mixed);
            }
            heard.starts.push(len as u32);
            if len >= enough {
                break;
            }
        }
        heard.len = len;
    }

    /// Takes arcs that are live at the `ceiling`, moves those that are at their own chance to the front, and counts
    /// them.
    #[inline(always)]
    fn subsample(&mut self, arcs: &mut [u32], chances: &[Chance], ceiling: Chance) -> usize {
        let mut len = 0;
        for at in 0..arcs.len() {
            let arc = arcs[at];
            let coin = (self.bits() >> 32) * u64::from(ceiling.units());
            arcs[len] = arc;
            len += usize::from(coin < u64::from(chances[arc as usize].units()) << 32);
        }
        len
    }

    #[inline(always)]
    fn exponentials(&mut self) -> [f32; LEAP] {
        if self.used >= self.exponentials.len() {
            self.restock();
        }
        self.used += 1;
        self.exponentials[self.used - 1]
    }

    #[inline(always)]
    pub fn bits(&mut self) -> u64 {
        self.counter = self.counter.wrapping_add(1);
        scramble(self.counter)
    }

    #[inline(never)]
    fn restock(&mut self) {
        let bits = self.bits();
        let hasher = ArcHasher { base: bits as u32, factor: (bits >> 32) as u32 | 1 };
        self.simd.run(
            #[inline(always)]
            || {
                for (index, number) in self.exponentials.as_flattened_mut().iter_mut().enumerate() {
                    *number = exponential(hasher.hash(index as u32));
                }
            },
        );
        self.used = 0;
    }
}

impl Simd {
    /// The next live ones of some `arcs`, and how many there are. Both ends must be below 2³¹.
    #[inline(always)]
    pub(super) fn leap(self, exponentials: [f32; LEAP], gap: f32, arcs: Range<u32>) -> ([u32; LEAP], usize) {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::X86(vectors) => vectors.leap(exponentials, gap, arcs),
            Self::Portable => leap_plainly(exponentials, gap, arcs),
        }
    }
}

#[inline(always)]
fn leap_plainly(exponentials: [f32; LEAP], gap: f32, arcs: Range<u32>) -> ([u32; LEAP], usize) {
    let mut live = [0; LEAP];
    let mut next = u64::from(arcs.start);
    for (count, exponential) in exponentials.into_iter().enumerate() {
        next += u64::from((exponential * gap) as u32);
        if next >= arcs.end.into() {
            return (live, count);
        }
        live[count] = next as u32;
        next += 1;
    }
    (live, LEAP)
}

/// Minus the logarithm of a uniform number, to seven digits and above 0. It is plain arithmetic, which gives the same
/// bits on every processor: the exponent, and the series of the inverse hyperbolic tangent for the rest.
#[inline(always)]
pub(super) fn exponential(bits: u32) -> f32 {
    use std::f32::consts::{FRAC_1_SQRT_2, LN_2};
    let uniform = ((bits >> 1 | 1) as i32 as f32 / (1u32 << 31) as f32).min(1f32.next_down());
    let exponent = (uniform.to_bits() as i32 - FRAC_1_SQRT_2.to_bits() as i32) >> 23;
    // It cannot overflow, but a check for that would keep the tests' builds from using vectors.
    let rest = f32::from_bits(uniform.to_bits().wrapping_sub((exponent << 23) as u32));
    let z = (1.0 - rest) / (1.0 + rest);
    z * (2.0 + z * z * (2.0 / 3.0 + z * z * (2.0 / 5.0 + z * z * (2.0 / 7.0)))) - exponent as f32 * LN_2
}
