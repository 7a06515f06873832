//! From the mean of a number of shares to the range of what will come, for a rumour's forecast and a feed's queue alike.

use libm::exp;
use statrs::distribution::{DiscreteCDF, NegativeBinomial};

use super::regression::{Loss, Regression, Row};
use crate::engine::Likely;
use crate::graph::Linear;

const RIDGE: f64 = 1.0;

/// The squared coefficient of variation that is allowed for a closed form which nothing has tested. It makes a range
/// span a factor of about eight, as tested ones do on real logs.
pub const UNTESTED_DOUBT: f64 = 0.5;

/// A number of shares that is still to come.
#[derive(Clone, Copy)]
pub struct Count {
    pub mean: f64,
    /// The square of the mean's coefficient of variation, from how little is known of the rates.
    pub doubt: f64,
    /// A resharer's rate.
    pub onward: f64,
}

/// The logarithms of the factors from a mean to the low end of its range, its median and the high end. Each end leaves
/// out a share `tail` of the outcomes.
pub fn fit_quantiles<const N: usize>(rows: &[Row<N>], tail: f64) -> [Linear; 3] {
    [tail, 0.5, 1.0 - tail].map(|level| Regression::fit(rows, Loss::Quantile(level), RIDGE).linear(rows))
}

impl Count {
    /// By [quantiles](fit_quantiles) that were fitted to means from `least` to `most`. `terms` gives theirs for a mean.
    pub fn by_outcomes<const N: usize>(
        self,
        quantiles: &[Linear; 3],
        [least, most]: [f64; 2],
        terms: impl FnOnce(f64) -> [f64; N],
    ) -> Likely {
        let terms = terms(self.mean.max(least).min(most));
        let [low, typical, high] = quantiles.each_ref().map(|factor| (self.mean * exp(factor.at(&terms))).round());
        // Each quantile is fitted by itself, so they may meet on a case that is unlike the earlier ones.
        let untested = if self.mean > most { UNTESTED_DOUBT } else { 0.0 };
        let narrowest = Self { mean: typical, doubt: self.doubt + untested, ..self }.by_chance();
        Likely::new([low.min(narrowest.low), typical, high.max(narrowest.high)])
    }

    /// The quantiles over worlds of single people, as a negative binomial with their mean and variance. That variance
    /// comes from the doubt about the rates, and from reshares that come in families.
    pub fn by_chance(self) -> Likely {
        let Self { mean, doubt, onward } = self;
        let excess = mean * (1.0 / (1.0 - onward).powi(2) - 1.0) + mean * mean * doubt;
        let shape = (mean * mean / excess).min(1000.0);
        let counts = NegativeBinomial::new(shape, shape / (shape + mean)).ok();
        let Some(counts) = counts.filter(|_| mean > 1e-9 && shape > 0.0) else { return Likely::default() };
        // By Markov's inequality, none of the quantiles is above ten times the mean.
        Likely::new(Likely::LEVELS.map(|level| {
            let mut below = -1.0;
            let mut enough = (10.0 * mean).ceil().min(1e15);
            while enough - below > 1.0 {
                let middle = ((below + enough) / 2.0).floor();
                *if counts.cdf(middle as u64) >= level { &mut enough } else { &mut below } = middle;
            }
            enough
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantiles_that_meet_still_leave_room_for_chance() {
        let the_mean_itself = [(); 3].map(|()| Linear::default());
        let range =
            |most| Count { mean: 100.0, doubt: 0.0, onward: 0.0 }.by_outcomes(&the_mean_itself, [1.0, most], |_| [1.0]);
        // A Poisson count of 100 has its 10th and 90th percentiles at 87 and 113.
        let Likely { low, typical, high } = range(200.0);
        assert!((86.0..=88.0).contains(&low) && typical == 100.0 && (112.0..=114.0).contains(&high));
        let larger_than_any_before = range(50.0);
        assert!(larger_than_any_before.high > 5.0 * larger_than_any_before.low);
    }
}
