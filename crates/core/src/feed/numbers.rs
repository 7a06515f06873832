//! A forecaster as a list of numbers, so that a host can answer with it at once after a restart.

use super::forecaster::{Forecaster, Pace, QUANTILE_TERMS, Ranges};
use super::terms::TERMS;
use crate::graph::{Linear, LogNormal};

/// The first number. Other terms or flows need another, and a list that has an earlier one is simply learnt again.
const VERSION: f64 = 1.0;

impl Forecaster {
    pub fn numbers(&self) -> Vec<f64> {
        let Pace { hop_time, bot_seconds, shapes, onward, .. } = &self.pace;
        let mut numbers = vec![VERSION, hop_time.median, hop_time.spread, *bot_seconds, shapes[0], shapes[1], *onward];
        let of_linear = |linear: &Linear, terms: usize| {
            let weights = linear.weights.iter().copied().chain(std::iter::repeat(0.0)).take(terms);
            Vec::from_iter(linear.bounds.into_iter().chain(weights))
        };
        numbers.extend(self.factors.iter().flat_map(|factor| of_linear(factor, TERMS)));
        for ranges in &self.ranges {
            numbers.push(ranges.is_some().into());
            for Ranges { quantiles, means } in ranges.iter() {
                numbers.extend(means);
                numbers.extend(quantiles.iter().flat_map(|quantile| of_linear(quantile, QUANTILE_TERMS)));
            }
        }
        numbers
    }

    pub fn from_numbers(numbers: &[f64]) -> Option<Self> {
        let mut rest = numbers.strip_prefix(&[VERSION])?;
        let [median, spread, bot_seconds, post_shape, shape, onward] = take(&mut rest)?;
        let pace = Pace::new(LogNormal { median, spread }, bot_seconds, [post_shape, shape], onward);
        let factors = three(|| linear::<TERMS>(&mut rest))?;
        let ranges = three(|| match take(&mut rest)? {
            [0.0] => Some(None),
            _ => Some(Some(Ranges {
                means: take(&mut rest)?,
                quantiles: three(|| linear::<QUANTILE_TERMS>(&mut rest))?,
            })),
        })?;
        rest.is_empty().then_some(Self { pace, factors, ranges })
    }
}

fn linear<const TERMS: usize>(rest: &mut &[f64]) -> Option<Linear> {
    Some(Linear { bounds: take(rest)?, weights: take::<TERMS>(rest)?.into() })
}

fn take<const N: usize>(rest: &mut &[f64]) -> Option<[f64; N]> {
    rest.split_off(..N)?.try_into().ok()
}

fn three<T>(mut next: impl FnMut() -> Option<T>) -> Option<[T; 3]> {
    Some([next()?, next()?, next()?])
}
