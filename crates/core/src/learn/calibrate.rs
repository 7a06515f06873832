//! Learns how the closed form's forecasts come out, in three steps.
//!
//! The *level* is a factor on the forecast, from the latest shares, the senders' history and the time of day. Its loss
//! is robust, so it finds the usual outcome. The *mean* lies above that, by more where less is known. The *quantiles*
//! are factors on the mean, so they serve for any part of the spread, such as what a plan saves.
//!
//! The last two steps see only levels that were fitted without the item in hand. Their errors are then those that a new
//! item meets.

use libm::{exp, log};

use super::cases::{Case, Cases};
use super::ranges::fit_quantiles;
use super::regression::{Loss, Regression, Row, bounds};
use super::signals::{SIGNALS, Signals};
use crate::engine::Likely;
use crate::graph::{Calibration, Calibrations, Linear, Regressions};

/// With fewer items that were reshared, the closed form stays as it is, and its error is not known.
const FEWEST_ITEMS: usize = 20;

/// Items are held out in so many folds. Each is made of runs of items, since neighbours in time are alike.
const FOLDS: usize = 4;
const RUNS: usize = 32;
const ROUNDS_FOR_A_FOLD: usize = 4;

const LEVEL_RIDGE: f64 = 2.0;
const MEAN_RIDGE: f64 = 10.0;

/// One quiet item that revives would raise the means of all quiet items many times over. So it counts as at most this
/// many times its forecast. New posts are rare bursts by nature, and count in full.
const LARGEST_BURST: f64 = 20.0;

/// Quantiles hold less on new items than on those that they were fitted to, the more so the fewer those were, and
/// because platforms drift. So each tail is cut as if this many further items, and this share of them, had all fallen
/// within the range.
const FURTHER_ITEMS: f64 = 15.0;
const FURTHER_SHARE: f64 = 0.1;

/// What is being forecast.
#[derive(Clone, Copy, PartialEq)]
enum Figure {
    Descendants,
    WholeItem,
}

/// Some cases, while one figure is fitted to them.
struct Fitting<'a> {
    cases: &'a [Case],
    figure: Figure,
    items: usize,
}

pub fn calibrate(cases: &Cases) -> Calibrations {
    Calibrations {
        with_parents: (!cases.with_parents.is_empty()).then(|| calibration(&cases.with_parents, cases.reshared_items)),
        without_parents: Some(calibration(&cases.without_parents, cases.reshared_items)),
    }
}

fn calibration(cases: &[Case], items: usize) -> Calibration {
    let signal = |signal: usize| bounds(cases.iter().map(|case| case.signals.logarithms[signal]));
    let mut means = vec![0.0; cases.len()];
    let descendants = Fitting { cases, figure: Figure::Descendants, items }.fit(&mut means);
    let has_new_posts = cases.iter().any(|case| case.whole_item > case.descendants);
    let whole_item = has_new_posts.then(|| Fitting { cases, figure: Figure::WholeItem, items }.fit(&mut means));
    Calibration { bounds: (0..SIGNALS).map(signal).collect(), descendants, whole_item }
}

impl Fitting<'_> {
    /// Adds each case's mean to `means`. For a whole item they hold those of its descendants, and gain the new posts'.
    fn fit(&self, means: &mut [f64]) -> Regressions {
        let is_long = self.items >= FEWEST_ITEMS;
        let (level, levels) = if is_long { self.level() } else { (Linear::default(), vec![0.0; means.len()]) };
        let mean =
            if is_long || self.figure == Figure::WholeItem { self.mean(&levels, means) } else { Linear::default() };
        Regressions {
            level,
            mean,
            means: bounds(means.iter().copied()),
            quantiles: is_long.then(|| self.quantiles(means)),
        }
    }

    /// With each case's level, as the other folds give it.
    fn level(&self) -> (Linear, Vec<f64>) {
        let row = |case: &Case| Row {
            terms: case.signals.level_terms(),
            offset: self.offset(&case.signals),
            outcome: self.outcome(case),
            weight: case.weight,
        };
        let rows = Vec::from_iter(self.cases.iter().map(row));
        let whole = Regression::fit(&rows, Loss::Typical, LEVEL_RIDGE);

        let [first, last] = bounds(self.cases.iter().map(|case| case.item as f64));
        let fold_of = |case: &Case| ((case.item as f64 - first) / (last - first + 1.0) * RUNS as f64) as usize % FOLDS;
        let folded = || rows.iter().zip(self.cases.iter().map(fold_of));
        let without: [_; FOLDS] = std::array::from_fn(|fold| {
            whole.improved(folded().filter(move |row| row.1 != fold).map(|row| row.0), ROUNDS_FOR_A_FOLD)
        });

        // Where the closed form is right already, the terms only add noise, and the held-out items show that.
        let error = |part: f64| folded().map(|(row, fold)| without[fold].shrunk(part).error(row)).sum::<f64>();
        let errors = [0.0, 0.25, 0.5, 0.75, 1.0].map(|part| (error(part), part));
        // The parts are averaged by their likelihoods, so that a small change in the log makes no jump.
        let [least, _] = bounds(errors.iter().map(|&(error, _)| error));
        let likelihoods = errors.map(|(error, part)| (exp(least - error), part));
        let part = likelihoods.iter().map(|(likelihood, part)| likelihood * part).sum::<f64>()
            / likelihoods.iter().map(|(likelihood, _)| likelihood).sum::<f64>();
        let levels = folded().map(|(row, fold)| without[fold].shrunk(part).at(&row.terms)).collect();
        (whole.shrunk(part).linear(&rows), levels)
    }

    fn mean(&self, levels: &[f64], means: &mut [f64]) -> Linear {
        let is_whole = self.figure == Figure::WholeItem;
        let row = |(case, &level): (&Case, &f64)| Row {
            terms: case.signals.mean_terms(level, is_whole),
            offset: self.offset(&case.signals) + level,
            outcome: if is_whole { case.whole_item - case.descendants } else { case.descendants },
            weight: case.weight,
        };
        let rows = Vec::from_iter(self.cases.iter().zip(levels).map(row));
        let most_times = if is_whole { f64::INFINITY } else { LARGEST_BURST };
        let regression = Regression::fit(&rows, Loss::Mean { most_times }, MEAN_RIDGE);
        means.iter_mut().zip(&rows).for_each(|(mean, row)| *mean += exp(row.offset + regression.at(&row.terms)));
        regression.linear(&rows)
    }

    fn quantiles(&self, means: &[f64]) -> [Linear; 3] {
        let row = |(case, &mean): (&Case, &f64)| Row {
            terms: case.signals.quantile_terms(mean),
            offset: log(mean.max(f64::MIN_POSITIVE)),
            outcome: self.outcome(case),
            weight: case.weight,
        };
        let rows = Vec::from_iter(self.cases.iter().zip(means).map(row));
        let tail = Likely::LEVELS[0] / (1.0 + FURTHER_SHARE + FURTHER_ITEMS / self.items as f64);
        fit_quantiles(&rows, tail)
    }

    fn offset(&self, signals: &Signals) -> f64 {
        log(if self.figure == Figure::WholeItem { signals.expected_of_item } else { signals.expected }.max(1e-12))
    }

    fn outcome(&self, case: &Case) -> f64 {
        if self.figure == Figure::WholeItem { case.whole_item } else { case.descendants }
    }
}
