//! Sums that do not depend on the order of their terms.

use std::ops::AddAssign;

/// Adding this and taking it away again rounds a number to a multiple of 2⁻²⁸.
const ROUNDER: f64 = (1 << 24) as f64;

/// Each term is rounded so that adding it is exact, for as long as the sum is below 30 million.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sum(f64);

impl Sum {
    #[inline]
    pub fn get(self) -> f64 {
        self.0
    }
}

impl AddAssign<f64> for Sum {
    #[inline]
    fn add_assign(&mut self, term: f64) {
        self.0 += (term + ROUNDER) - ROUNDER;
    }
}
