//! The dual's multiplier for each set, and the subgradient step that moves them.

use super::{Cover, Selection, Slot};

pub struct Multipliers {
    values: Vec<f64>,
    slopes: Vec<f32>,
    /// The weight that they concede, and the load that they leave on each candidate.
    pub conceded: f64,
    pub loads: Vec<f64>,
}

impl Multipliers {
    pub fn suggested_by(selection: &Selection) -> Self {
        let cover = selection.cover();
        let values: Vec<f64> = selection.hits.iter().map(|&hits| [1.0, 0.5, 0.0][hits.min(2) as usize]).collect();
        let mut conceded = 0.0;
        let mut loads = cover.private.clone();
        for (set, value) in (0..).zip(&values) {
            conceded += cover.sets.weight(set) * (1.0 - value);
            credit(cover, set, cover.sets.weight(set) * value, &mut loads);
        }
        Self { slopes: vec![0.0; values.len()], values, conceded, loads }
    }

    /// A set's slope is how many times the purchase pays for it, less one. Half of the last slope is kept, which damps
    /// the zigzag between two purchases. Returns the weighted sum of the slopes' squares.
    pub fn find_slopes(&mut self, cover: &Cover, bought: &[(Slot, f64)]) -> f64 {
        let Self { values, slopes, .. } = self;
        slopes.iter_mut().for_each(|slope| *slope = *slope * 0.5 - 1.0);
        for &(slot, share) in bought {
            cover.sets_of(slot).iter().for_each(|&set| slopes[set as usize] += share as f32);
        }
        let mut steepness = 0.0;
        for (set, (slope, &value)) in (0..).zip(slopes.iter_mut().zip(&*values)) {
            let is_blocked = (*slope < 0.0) & (value >= 1.0) | (*slope > 0.0) & (value <= 0.0);
            *slope = if is_blocked { 0.0 } else { *slope };
            steepness += cover.sets.weight(set) * f64::from(*slope * *slope);
        }
        steepness
    }

    pub fn step(&mut self, cover: &Cover, stride: f64) {
        for (set, (&slope, value)) in (0..).zip(self.slopes.iter().zip(&mut self.values)) {
            if slope != 0.0 {
                let moved = (*value - stride * f64::from(slope)).clamp(0.0, 1.0);
                let shift = (moved - std::mem::replace(value, moved)) * cover.sets.weight(set);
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
