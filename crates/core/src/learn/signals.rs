//! What the shares so far say of those to come, as the terms of the regressions that calibrate a forecast.
//!
//! Stored graphs hold weights for these terms, in this order. A change to them needs a new version of the graph file.

use std::f64::consts::TAU;

use libm::{cos, log, log1p, sin};

use super::closed_form::expected_by_sharer;
use super::evidence::{Lookup, Origin, Reach, Sharer, UsualRates};
use crate::graph::Node;

const DAY_NANOSECONDS: i64 = 86_400_000_000_000;

/// The age, the horizon, and the amounts.
pub const SIGNALS: usize = 2 + AMOUNTS;
const AMOUNTS: usize = 9;
const LEVEL_TERMS: usize = 8 + 2 * AMOUNTS;

/// A forecast of fewer shares than this is as good as one of none.
pub const NEXT_TO_NONE: f64 = 0.01;

/// What is forecast.
pub struct Asked<'a> {
    pub sharers: &'a [Sharer],
    /// The moment of asking, in nanoseconds since 1970.
    pub now: Option<i64>,
    /// The seconds ahead, or `None` in steps.
    pub horizon: Option<f64>,
}

#[derive(Clone, Copy)]
pub struct Signals {
    /// The logarithms of the item's age and of the horizon, in median hops, and then of the amounts.
    pub logarithms: [f64; SIGNALS],
    /// The time of day, as an angle.
    hour: f64,
    /// The sharers' reshares that are still to come, however late.
    pub to_come: f64,
    /// The closed form's forecast, and the same with a little added that no sharer accounts for.
    pub expected: f64,
    pub expected_of_item: f64,
    /// The square of that forecast's coefficient of variation, from how little is known of the rates.
    pub doubt: f64,
}

impl Signals {
    pub fn of(lookup: &Lookup<impl Fn(f64) -> f64, impl Fn(Node) -> UsualRates>, asked: &Asked) -> Self {
        let sharers = asked.sharers;
        let median = lookup.learnt.hop_time.median;
        let horizon = asked.horizon.unwrap_or(f64::from(f32::MAX));
        let reaches = lookup.reaches(sharers);
        let to_come = |rate: fn(&Reach) -> f64| reaches.iter().map(|it| rate(it) * (1.0 - it.exposure)).sum::<f64>();
        let age = sharers.iter().filter_map(|sharer| sharer.age).fold(0.0, f64::max);
        let people = sharers.iter().filter(|sharer| !lookup.is_bot(sharer, sharers));
        let within_last = |parts: f64| people.clone().filter(move |it| it.age.is_some_and(|own| own * parts <= age));
        let is_second_hand = |sharer: &&Sharer| matches!(sharer.origin, Origin::Sharer(parent) if sharers[parent].origin != Origin::Itself);
        let logarithms = [
            log(age.max(f64::MIN_POSITIVE) / median),
            log(horizon.max(f64::MIN_POSITIVE) / median),
            log(to_come(|reach| reach.reshares) + NEXT_TO_NONE),
            log(to_come(|reach| reach.unweighted) + NEXT_TO_NONE),
            log(to_come(|reach| reach.usual) + NEXT_TO_NONE),
            log1p(reaches.iter().map(|reach| reach.usual * reach.exposure).sum()),
            log1p(people.clone().count() as f64),
            log1p(within_last(2.0).count() as f64),
            log1p(within_last(8.0).count() as f64),
            log1p(within_last(2.0).filter(|sharer| sharer.origin == Origin::Itself).count() as f64),
            log1p(within_last(2.0).filter(is_second_hand).count() as f64),
        ];

        let mut expected = 0.0;
        let mut variance = 0.0;
        for (own, reach) in expected_by_sharer(lookup, sharers, &reaches, horizon).zip(&reaches) {
            expected += own;
            variance += own * own / reach.shape;
        }
        // Rates that were updated together are all wrong together.
        let is_together = sharers.iter().all(|sharer| sharer.origin == Origin::Unknown);
        let doubt = match reaches.first() {
            Some(reach) if is_together => 1.0 / reach.shape,
            _ => variance / f64::max(expected * expected, f64::MIN_POSITIVE),
        };
        Self {
            logarithms,
            hour: TAU * asked.now.unwrap_or(0).rem_euclid(DAY_NANOSECONDS) as f64 / DAY_NANOSECONDS as f64,
            to_come: to_come(|reach| reach.reshares),
            expected,
            expected_of_item: expected + 0.1 * (lookup.within)(horizon),
            doubt,
        }
    }

    pub fn within(mut self, bounds: &[[f64; 2]]) -> Self {
        self.logarithms
            .iter_mut()
            .zip(bounds)
            .for_each(|(signal, &[least, most])| *signal = signal.max(least).min(most));
        self
    }

    /// The same up to another deadline, which is so many median hops ahead.
    pub fn with_horizon(mut self, hops: f64) -> Self {
        self.logarithms[1] = log(hops.max(f64::MIN_POSITIVE));
        self
    }

    /// What each amount says changes with the item's age: early on the senders' history matters, and later the latest
    /// shares do. The horizon is no term, so that one set of rates serves every deadline.
    pub fn level_terms(&self) -> [f64; LEVEL_TERMS] {
        let [age, _, amounts @ ..] = self.logarithms;
        let hour = self.hour;
        let to_come = amounts[0];
        let first = [1.0, age, square(age), square(to_come), sin(hour), cos(hour), sin(2.0 * hour), cos(2.0 * hour)];
        let mut terms = first.into_iter().chain(amounts).chain(amounts.map(|amount| amount * age));
        std::array::from_fn(|_| terms.next().unwrap_or_default())
    }

    /// For the step from a level to a mean. `level` is the logarithm of its factor.
    pub fn mean_terms(&self, level: f64, has_horizon: bool) -> [f64; 6] {
        let [age, horizon, to_come, ..] = self.logarithms;
        let horizon = if has_horizon { horizon } else { 0.0 };
        [1.0, to_come + level, age, square(age), horizon, age * horizon / 3.0]
    }

    /// For the step from a mean to its quantiles.
    pub fn quantile_terms(&self, mean: f64) -> [f64; 7] {
        let [age, horizon, ..] = self.logarithms;
        let size = log(mean + NEXT_TO_NONE);
        [1.0, size, square(size), age, square(age), horizon, age * horizon / 3.0]
    }
}

/// Scaled to about the size of the other terms, since one ridge holds them all.
fn square(term: f64) -> f64 {
    term * term / 3.0
}
