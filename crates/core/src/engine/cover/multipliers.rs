//! The dual's multiplier for each set, and the subgradient step that moves them.
//!
//! Every step looks at every set, so multipliers and slopes are in single precision, several to a vector. What they
//! concede and the loads are kept in double precision, and stay exact for whatever the multipliers are.

use super::{Cover, Selection, Slot};

const LANES: usize = 8;

pub struct Multipliers {
    /// These three have one item a set, and are padded with sets of no weight.
    values: Vec<f32>,
    slopes: Vec<f32>,
    /// As a share of all the weight.
    shares: Vec<f32>,
    whole: f64,
    /// The sets whose multipliers a step moves, each with its new one.
    moves: Vec<(u32, f32)>,
    /// The weight that they concede, and the load that they leave on each candidate.
    pub conceded: f64,
    pub loads: Vec<f64>,
}

impl Multipliers {
    /// The sets weigh so much together.
    pub fn suggested_by(selection: &Selection, whole: f64) -> Self {
        let cover = selection.cover();
        let mut values: Vec<f32> = selection.hits.iter().map(|&hits| [1.0, 0.5, 0.0][hits.min(2) as usize]).collect();
        let mut shares = Vec::new();
        let mut conceded = 0.0;
        let mut loads = cover.private.clone();
        for (set, &value) in (0..).zip(&values) {
            let weight = cover.sets.weight(set);
            shares.push((weight / whole) as f32);
            conceded += weight * f64::from(1.0 - value);
            credit(cover, set, weight * f64::from(value), &mut loads);
        }
        let padded = values.len().next_multiple_of(LANES);
        values.resize(padded, 1.0);
        shares.resize(padded, 0.0);
        Self { values, slopes: vec![0.0; padded], shares, whole, moves: vec![(0, 0.0); padded], conceded, loads }
    }

    /// A set's slope is how many times the purchase pays for it, less one. Half of the last slope is kept, which damps
    /// the zigzag between two purchases. Returns the weighted sum of the slopes' squares.
    pub fn find_slopes(&mut self, cover: &Cover, bought: &[(Slot, f64)]) -> f64 {
        let Self { values, slopes, shares, whole, .. } = self;
        slopes.iter_mut().for_each(|slope| *slope = *slope * 0.5 - 1.0);
        for &(slot, share) in bought {
            cover.sets_of(slot).iter().for_each(|&set| slopes[set as usize] += share as f32);
        }
        let mut sums = [0.0f64; LANES];
        let fixed = values.as_chunks::<LANES>().0.iter().zip(shares.as_chunks::<LANES>().0);
        for (slopes, (values, shares)) in slopes.as_chunks_mut::<LANES>().0.iter_mut().zip(fixed) {
            for lane in 0..LANES {
                let slope = slopes[lane];
                let is_blocked = (slope < 0.0) & (values[lane] >= 1.0) | (slope > 0.0) & (values[lane] <= 0.0);
                slopes[lane] = f32::from_bits(slope.to_bits() & u32::from(is_blocked).wrapping_sub(1));
                sums[lane] += f64::from(shares[lane] * slopes[lane] * slopes[lane]);
            }
        }
        *whole * sums.iter().sum::<f64>()
    }

    pub fn step(&mut self, cover: &Cover, stride: f64) {
        let Self { values, slopes, moves, conceded, loads, .. } = self;
        let stride = stride.min(f32::MAX.into()) as f32;
        // Which multipliers move is as good as random, so listing them is no branch.
        let mut count = 0;
        for (set, (&slope, &value)) in (0..).zip(slopes.iter().zip(&*values)) {
            moves[count] = (set, value - stride * slope);
            count += usize::from(slope != 0.0);
        }
        for &(set, moved) in &moves[..count] {
            let moved = moved.clamp(0.0, 1.0);
            let before = std::mem::replace(&mut values[set as usize], moved);
            let shift = (f64::from(moved) - f64::from(before)) * cover.sets.weight(set);
            *conceded -= shift;
            credit(cover, set, shift, loads);
        }
    }
}

#[inline]
fn credit(cover: &Cover, set: u32, amount: f64, loads: &mut [f64]) {
    cover.sets.members(set).iter().for_each(|&member| loads[member as usize] += amount);
}
