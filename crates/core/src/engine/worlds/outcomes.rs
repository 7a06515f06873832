//! What each single world comes to, from which the range of the outcome is read.

use super::coins::each_bit;
use crate::engine::question::PerNode;
use crate::graph::Node;

/// Each list has one value for each world.
#[derive(Default)]
pub struct Outcomes {
    /// What has turned negative by each [checkpoint](checkpoint_of), without and with the first plan. Nothing turns
    /// after the last.
    pub course: Vec<[Vec<f64>; 2]>,
    /// What each further plan saves.
    pub others_saved: Vec<Vec<f64>>,
    pub worlds: usize,
}

/// The first checkpoint by which a step or a period of the clock has ended. Both count from 0.
///
/// Checkpoints come after 1, 2, 3, 4, 6, 8, 12 periods and so on, so that even a very long spread has few.
#[inline]
pub fn checkpoint_of(period: usize) -> usize {
    // It has no branch, which a clock's random periods would defeat.
    let dropped = (period | 2).ilog2() as usize - 1;
    2 * dropped + (period >> dropped)
}

/// How many periods have ended at a checkpoint.
pub fn periods_by(checkpoint: usize) -> usize {
    ((3 + checkpoint % 2) << (checkpoint / 2)) / 2
}

/// Whether a checkpoint comes after just so many periods.
pub fn is_checkpoint(periods: usize) -> bool {
    periods > 0 && periods_by(checkpoint_of(periods - 1)) == periods
}

/// In one world, the value that turns between each checkpoint and the one before, without and with the plan.
#[derive(Default)]
pub struct Course(Vec<[f64; 2]>);

impl Course {
    #[inline]
    pub fn add(&mut self, checkpoint: usize, side: usize, value: f64) {
        if self.0.len() <= checkpoint {
            self.0.resize(checkpoint + 1, [0.0; 2]);
        }
        self.0[checkpoint][side] += value;
    }
}

impl Outcomes {
    /// Adds one world, and leaves its course empty for the next.
    pub fn push(&mut self, Course(turned): &mut Course, others_saved: &[f64]) {
        self.lengthen(turned.len());
        let mut totals = [0.0; 2];
        for (checkpoint, sides) in self.course.iter_mut().enumerate() {
            for side in 0..2 {
                totals[side] += turned.get_mut(checkpoint).map_or(0.0, |turned| std::mem::take(&mut turned[side]));
                sides[side].push(totals[side]);
            }
        }
        self.others_saved.resize(others_saved.len(), Vec::new());
        self.others_saved.iter_mut().zip(others_saved).for_each(|(list, &saved)| list.push(saved));
        self.worlds += 1;
    }

    pub fn append(&mut self, mut other: Self) {
        if other.worlds == 0 {
            return;
        }
        self.lengthen(other.course.len());
        other.lengthen(self.course.len());
        self.others_saved.resize(other.others_saved.len(), Vec::new());
        let own = self.course.as_flattened_mut().iter_mut().chain(&mut self.others_saved);
        let added = other.course.as_flattened().iter().chain(&other.others_saved);
        own.zip(added).for_each(|(own, added)| own.extend(added));
        self.worlds += other.worlds;
    }

    /// What turns negative in all, without and with the first plan.
    pub fn ends(&self) -> [Vec<f64>; 2] {
        self.course.last().cloned().unwrap_or_else(|| [vec![0.0; self.worlds], vec![0.0; self.worlds]])
    }

    /// To at least so many checkpoints.
    pub fn lengthen(&mut self, checkpoints: usize) {
        if self.course.len() < checkpoints {
            self.course.resize(checkpoints, self.ends());
        }
    }
}

/// Adds up nodes' values in each of `64 * WORDS` worlds at once.
///
/// Nodes of the usual value are counted in bytes, eight worlds to a word, so that one costs the same in any number of
/// worlds.
pub struct WorldSums<'a, const WORDS: usize> {
    values: &'a PerNode,
    /// Byte b of `counters[bit][word]` is for the world `64 * word + 8 * b + bit`.
    counters: [[u64; WORDS]; 8],
    /// How many nodes they have taken since they were emptied.
    counted: u8,
    sums: [[f64; 64]; WORDS],
}

impl<'a, const WORDS: usize> WorldSums<'a, WORDS> {
    pub fn new(values: &'a PerNode) -> Self {
        Self { values, counters: [[0; WORDS]; 8], counted: 0, sums: [[0.0; 64]; WORDS] }
    }

    #[inline(always)]
    pub fn add(&mut self, node: Node, worlds: [u64; WORDS]) {
        let value = self.values.of(node);
        if value != self.values.usual() {
            for (sums, worlds) in self.sums.iter_mut().zip(worlds) {
                each_bit(worlds).for_each(|world| sums[world] += value);
            }
            return;
        }
        for (bit, counters) in self.counters.iter_mut().enumerate() {
            for (counter, worlds) in counters.iter_mut().zip(worlds) {
                *counter += worlds >> bit & 0x0101_0101_0101_0101;
            }
        }
        self.counted += 1;
        if self.counted == u8::MAX {
            self.empty_counters();
        }
    }

    /// Those of the first so many worlds.
    pub fn so_far(&mut self, worlds: usize) -> Vec<f64> {
        self.empty_counters();
        self.sums.as_flattened()[..worlds].to_vec()
    }

    fn empty_counters(&mut self) {
        let usual = self.values.usual();
        for (bit, counters) in self.counters.iter_mut().enumerate() {
            for (counter, sums) in counters.iter_mut().zip(&mut self.sums) {
                for (byte, count) in std::mem::take(counter).to_le_bytes().into_iter().enumerate() {
                    sums[8 * byte + bit] += usual * f64::from(count);
                }
            }
        }
        self.counted = 0;
    }
}
