//! The dual's multipliers for a stretch of the sets. Pieces move side by side, and are cut by the number of sets
//! alone, so that no sum depends on the threads.

use std::ops::Range;

use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::{Cover, Selection, Slot};

/// A smaller piece would not be worth handing to another thread.
const FEWEST_SETS: usize = 8192;
const MOST_PIECES: usize = 16;

pub struct Piece {
    sets: Range<u32>,
    multipliers: Vec<f64>,
    slopes: Vec<f32>,
    /// Its sets' part of what is conceded, and of each candidate's load.
    pub conceded: f64,
    pub loads: Vec<f64>,
}

impl Piece {
    /// With the multipliers that a `selection` suggests.
    pub fn cut(selection: &Selection) -> Vec<Self> {
        let cover = selection.cover();
        let hits = &selection.hits;
        let count = 1 << (hits.len() / FEWEST_SETS).clamp(1, MOST_PIECES).ilog2();
        let piece = |index: usize| {
            let hits = hits.len() * index / count..hits.len() * (index + 1) / count;
            let mut piece = Self {
                sets: hits.start as u32..hits.end as u32,
                multipliers: selection.hits[hits.clone()]
                    .iter()
                    .map(|&hits| [1.0, 0.5, 0.0][hits.min(2) as usize])
                    .collect(),
                slopes: vec![0.0; hits.len()],
                conceded: 0.0,
                loads: vec![0.0; cover.singles.len()],
            };
            for (set, multiplier) in piece.sets.clone().zip(&piece.multipliers) {
                piece.conceded += cover.sets.weight(set) * (1.0 - multiplier);
                credit(cover, set, cover.sets.weight(set) * multiplier, &mut piece.loads);
            }
            piece
        };
        (0..count).into_par_iter().map(piece).collect()
    }

    /// A set's slope is how many times the purchase pays for it, less one. Half of the last slope is kept, which damps
    /// the zigzag between two purchases. Returns the weighted sum of the slopes' squares.
    pub fn find_slopes(&mut self, cover: &Cover, bought: &[(Slot, f64)]) -> f64 {
        let Self { sets, multipliers, slopes, .. } = self;
        slopes.iter_mut().for_each(|slope| *slope = *slope * 0.5 - 1.0);
        for &(slot, share) in bought {
            let all = cover.sets_of(slot);
            let [start, end] = [sets.start, sets.end].map(|edge| all.partition_point(|&set| set < edge));
            all[start..end].iter().for_each(|&set| slopes[(set - sets.start) as usize] += share as f32);
        }
        let mut steepness = 0.0;
        for (set, (slope, &multiplier)) in sets.clone().zip(slopes.iter_mut().zip(&*multipliers)) {
            let is_blocked = (*slope < 0.0) & (multiplier >= 1.0) | (*slope > 0.0) & (multiplier <= 0.0);
            *slope = if is_blocked { 0.0 } else { *slope };
            steepness += cover.sets.weight(set) * f64::from(*slope * *slope);
        }
        steepness
    }

    pub fn step(&mut self, cover: &Cover, stride: f64) {
        for (set, (&slope, multiplier)) in self.sets.clone().zip(self.slopes.iter().zip(&mut self.multipliers)) {
            if slope != 0.0 {
                let moved = (*multiplier - stride * f64::from(slope)).clamp(0.0, 1.0);
                let shift = (moved - std::mem::replace(multiplier, moved)) * cover.sets.weight(set);
                self.conceded -= shift;
                credit(cover, set, shift, &mut self.loads);
            }
        }
    }
}

#[inline]
fn credit(cover: &Cover, set: u32, amount: f64, loads: &mut [f64]) {
    cover.sets.members(set).iter().for_each(|&member| loads[member as usize] += amount);
}
