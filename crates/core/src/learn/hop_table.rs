//! The hop time's distribution as a table, so that a look at it costs next to nothing for each share.

use libm::exp;

use crate::graph::LogNormal;

/// A bin is a single-precision number without its last bits: there are 32 to each doubling.
const DROPPED_BITS: u32 = 18;
const BINS: usize = (f32::INFINITY.to_bits() >> DROPPED_BITS) as usize;

pub struct Table {
    /// At the start of each bin, and at the end of the last.
    shares: Vec<f64>,
    /// At the middle of each.
    densities: Vec<f32>,
}

impl Table {
    pub fn new(hop_time: LogNormal) -> Self {
        let density = |seconds| exp(-hop_time.deviations(seconds).powi(2) / 2.0) * hop_time.median / seconds;
        Self {
            shares: (0..=BINS as u16).map(|bin| hop_time.share_within(start(bin))).collect(),
            // However unlikely a hop is, it happened, and somebody must get the credit.
            densities: (0..BINS as u16).map(|bin| density(middle(bin)).clamp(1e-20, 1e20) as f32).collect(),
        }
    }

    #[inline]
    pub fn share_within(&self, seconds: f64) -> f64 {
        let bin = usize::from(bin(seconds));
        let within = f64::from(bits(seconds) % (1 << DROPPED_BITS)) / f64::from(1 << DROPPED_BITS);
        self.shares[bin] + (self.shares[bin + 1] - self.shares[bin]) * within
    }

    /// In proportion to the density.
    #[inline]
    pub fn likelihood(&self, seconds: f64) -> f32 {
        self.densities[usize::from(bin(seconds))]
    }
}

/// No time at all is in the bin 0.
#[inline]
pub fn bin(seconds: f64) -> u16 {
    (bits(seconds) >> DROPPED_BITS) as u16
}

pub fn start(bin: u16) -> f64 {
    f32::from_bits(u32::from(bin) << DROPPED_BITS).into()
}

pub fn middle(bin: u16) -> f64 {
    if bin == 0 { 0.0 } else { f32::from_bits(u32::from(bin) << DROPPED_BITS | 1 << (DROPPED_BITS - 1)).into() }
}

#[inline]
fn bits(seconds: f64) -> u32 {
    if seconds > 0.0 { (seconds as f32).min(f32::MAX).to_bits() } else { 0 }
}
