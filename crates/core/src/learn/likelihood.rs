//! What every fitted constant needs: a bounded sample, a loss, and a search for its least.

use libm::{exp, lgamma, log, log1p};

/// Constants are fitted on about this many cases, so that a long log costs no more to fit than a short one.
const CASES: f64 = 6000.0;

/// One constant, which is searched on a logarithmic scale.
#[derive(Clone, Copy)]
pub struct Constant {
    /// What it is taken to be where the log says nothing.
    pub usual: f64,
    /// How far its logarithm may be from that on no evidence, as a standard deviation.
    pub leeway: f64,
    pub least: f64,
    pub most: f64,
}

/// The values that make `loss`, a negative log-likelihood, least, to within a factor of 1 + `precision`.
///
/// It is a compass search: step along each axis while that helps, and then halve the step. The losses here are smooth,
/// have one valley and at most four axes, and a search that needs no derivatives cannot get them wrong.
pub fn likeliest<const N: usize>(constants: [Constant; N], precision: f64, loss: impl Fn([f64; N]) -> f64) -> [f64; N] {
    const MOST_ROUNDS: usize = 2000;
    let total = |values: [f64; N]| {
        let doubt =
            |(value, constant): (&f64, &Constant)| (log(value / constant.usual) / constant.leeway).powi(2) / 2.0;
        loss(values) + values.iter().zip(&constants).map(doubt).sum::<f64>()
    };
    let mut best = constants.map(|constant| constant.usual.clamp(constant.least, constant.most));
    let mut least = total(best);
    let mut step = 1.0;
    let mut signs = [1.0; N];
    for _ in 0..MOST_ROUNDS {
        let before = least;
        for (axis, sign) in signs.iter_mut().enumerate() {
            for _ in 0..2 {
                let mut trial = best;
                trial[axis] = (best[axis] * exp(*sign * step)).clamp(constants[axis].least, constants[axis].most);
                match (trial != best).then(|| total(trial)) {
                    Some(found) if found < least => {
                        best = trial;
                        least = found;
                        break;
                    }
                    _ => *sign = -*sign,
                }
            }
        }
        // A gain of a hundredth in a log-likelihood is no evidence of anything.
        if before - least < 0.01 {
            step /= 2.0;
        }
        if step < precision {
            break;
        }
    }
    best
}

/// The loss of a count that is Poisson with a rate that is Gamma, which makes it negative binomial.
pub fn gamma_poisson_loss(count: f64, mean: f64, shape: f64) -> f64 {
    let of_none = shape * log1p(mean / shape);
    if count > 0.0 { of_none + count * log1p(shape / mean) - lgamma(count + shape) + lgamma(shape) } else { of_none }
}

/// Keeps a few thousand of many cases, each with the number that it stands for. A case's chance is in proportion to
/// its mass, so the rare large counts that carry a mean are all kept.
pub struct Sample<T> {
    pub cases: Vec<(T, f64)>,
    sure_mass: f64,
    carried: f64,
}

impl<T> Sample<T> {
    /// `mass` is that of all cases together.
    pub fn new(mass: f64) -> Self {
        Self::of_size(mass, CASES)
    }

    pub fn of_size(mass: f64, cases: f64) -> Self {
        Self { cases: Vec::new(), sure_mass: mass / cases, carried: 0.5 }
    }

    #[inline]
    pub fn offer(&mut self, mass: f64, case: impl FnOnce() -> T) {
        let chance = (mass / self.sure_mass).min(1.0);
        self.carried += chance;
        if self.carried >= 1.0 {
            self.carried -= 1.0;
            self.cases.push((case(), 1.0 / chance));
        }
    }

    pub fn sum(&self, of: impl Fn(&T) -> f64) -> f64 {
        self.cases.iter().map(|(case, stands_for)| of(case) * stands_for).sum()
    }
}

/// The Gamma shape by which counts stray from their means.
pub fn shape(counts_and_means: impl Iterator<Item = (f64, f64)> + Clone) -> f64 {
    let cases = counts_and_means.filter(|&(_, mean)| mean > 0.0);
    let mut sample = Sample::new(cases.clone().map(|(count, mean)| count + mean).sum());
    cases.for_each(|(count, mean)| sample.offer(count + mean, || (count, mean)));
    let shape = Constant { usual: 2.0, leeway: 2.0, least: 0.01, most: 1000.0 };
    likeliest([shape], 0.1, |[shape]| sample.sum(|&(count, mean)| gamma_poisson_loss(count, mean, shape)))[0]
}
