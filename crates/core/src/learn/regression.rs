//! Fits a factor on a forecast of a count, as the exponential of a weighted sum of terms.
//!
//! Each loss is brought down by reweighted least squares. A ridge draws all weights towards 0, so that a few items
//! leave the forecast much as it was.

use libm::{exp, log1p};

use super::signals::NEXT_TO_NONE;
use crate::graph::Linear;

const MOST_ROUNDS: usize = 40;

/// A round that moves the forecasts by less than this, in their logarithm, is the last.
const SETTLED: f64 = 0.003;

/// No factor's logarithm is above this, which makes it about a thousand.
const HIGHEST: f64 = 7.0;

/// The ridge on the constant term, which any log can tell.
const CONSTANT_RIDGE: f64 = 0.02;

/// One outcome. The first of its terms is 1.
#[derive(Clone, Copy)]
pub struct Row<const N: usize> {
    pub terms: [f64; N],
    /// The logarithm of the forecast that the factor is on.
    pub offset: f64,
    pub outcome: f64,
    pub weight: f64,
}

#[derive(Clone, Copy)]
pub enum Loss {
    /// The absolute error in the logarithm of 1 + the count, with its corner rounded.
    Typical,
    /// The same with a sharp corner, and tilted so that this share of the outcomes falls below.
    Quantile(f64),
    /// The forecasts add up to the outcomes. A large one weighs less than its size, or the largest would decide alone.
    /// An outcome counts as at most so many times 1 + its forecast.
    Mean { most_times: f64 },
}

/// Weights, for terms that are counted from their means.
#[derive(Clone, Copy)]
pub struct Regression<const N: usize> {
    centre: [f64; N],
    weights: [f64; N],
    loss: Loss,
    ridge: f64,
}

impl Loss {
    /// The first derivative of the gain by the forecast's logarithm, and a bound on the second.
    #[inline]
    fn slopes(self, forecast: f64, outcome: f64) -> [f64; 2] {
        let error = || log1p(outcome) - log1p(forecast);
        let absolute = |error: f64, tilt: f64, corner: f64| {
            let stretch = forecast / (1.0 + forecast);
            let weight = tilt * stretch / (error * error + corner).sqrt();
            [weight * error, weight * stretch]
        };
        match self {
            Self::Typical => absolute(error(), 1.0, 0.1),
            Self::Quantile(level) => absolute(error(), if outcome > forecast { level } else { 1.0 - level }, 0.003),
            Self::Mean { most_times } => {
                // No factor mends a forecast of next to nothing, so its outcome must not pull without end.
                let weight = forecast / (forecast + NEXT_TO_NONE) / (1.0 + forecast).sqrt();
                [weight * (outcome.min(most_times * (1.0 + forecast)) - forecast), weight * forecast]
            }
        }
    }
}

impl<const N: usize> Regression<N> {
    pub fn fit(rows: &[Row<N>], loss: Loss, ridge: f64) -> Self {
        let total: f64 = rows.iter().map(|row| row.weight).sum();
        let mean = |term: usize| rows.iter().map(|row| row.weight * row.terms[term]).sum::<f64>() / total;
        let centre = std::array::from_fn(|term| if term == 0 || rows.is_empty() { 0.0 } else { mean(term) });
        Self { centre, weights: [0.0; N], loss, ridge }.improved(rows.iter(), MOST_ROUNDS)
    }

    /// After at most so many more rounds, on these rows.
    pub fn improved<'a>(mut self, rows: impl Iterator<Item = &'a Row<N>> + Clone, rounds: usize) -> Self {
        for _ in 0..rounds {
            let mut gradient = [0.0; N];
            let mut curvature = [[0.0; N]; N];
            for row in rows.clone() {
                let terms = self.centred(&row.terms);
                let [slope, bend] = self.loss.slopes(self.forecast(row), row.outcome).map(|slope| slope * row.weight);
                for (term, (gradient, curvature)) in terms.iter().zip(gradient.iter_mut().zip(&mut curvature)) {
                    *gradient += slope * term;
                    curvature.iter_mut().zip(&terms).for_each(|(sum, other)| *sum += bend * term * other);
                }
            }
            for term in 0..N {
                let ridge = if term == 0 { CONSTANT_RIDGE } else { self.ridge };
                gradient[term] -= ridge * self.weights[term];
                curvature[term][term] += ridge;
            }
            let step = solve(curvature, gradient);
            let longest = step.iter().fold(0.0, |longest: f64, change| longest.max(change.abs()));
            self.weights.iter_mut().zip(step).for_each(|(weight, change)| *weight += change / longest.max(1.0));
            if longest < SETTLED {
                break;
            }
        }
        self
    }

    /// With only a part of what the terms add to the constant.
    pub fn shrunk(mut self, part: f64) -> Self {
        self.weights[1..].iter_mut().for_each(|weight| *weight *= part);
        self
    }

    /// The logarithm of the factor.
    #[inline]
    pub fn at(&self, terms: &[f64; N]) -> f64 {
        self.centred(terms).iter().zip(&self.weights).fold(0.0, |sum, (term, weight)| sum + term * weight).min(HIGHEST)
    }

    /// The error that [`Loss::Typical`] is about.
    pub fn error(&self, row: &Row<N>) -> f64 {
        row.weight * (log1p(row.outcome) - log1p(self.forecast(row))).abs()
    }

    /// Held to what it gives on these rows.
    pub fn linear(&self, rows: &[Row<N>]) -> Linear {
        let mut weights = self.weights.to_vec();
        weights[0] -= self.centre.iter().zip(&self.weights).map(|(centre, weight)| centre * weight).sum::<f64>();
        Linear { weights, bounds: bounds(rows.iter().map(|row| self.at(&row.terms))) }
    }

    #[inline]
    fn forecast(&self, row: &Row<N>) -> f64 {
        exp(row.offset + self.at(&row.terms))
    }

    #[inline]
    fn centred(&self, terms: &[f64; N]) -> [f64; N] {
        std::array::from_fn(|term| terms[term] - self.centre[term])
    }
}

/// The least and the most, or zeros.
pub fn bounds(numbers: impl Iterator<Item = f64>) -> [f64; 2] {
    let widened = |a: [f64; 2], b: [f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
    numbers.map(|number| [number; 2]).reduce(widened).unwrap_or_default()
}

/// By Gauss's elimination, which needs no pivots since the ridge makes the matrix positive definite.
fn solve<const N: usize>(mut matrix: [[f64; N]; N], mut vector: [f64; N]) -> [f64; N] {
    for pivot in 0..N {
        let pivot_row = matrix[pivot];
        for row in (0..N).filter(|&row| row != pivot) {
            let multiple = matrix[row][pivot] / pivot_row[pivot];
            matrix[row].iter_mut().zip(pivot_row).for_each(|(entry, other)| *entry -= multiple * other);
            vector[row] -= multiple * vector[pivot];
        }
    }
    std::array::from_fn(|row| vector[row] / matrix[row][row])
}
