//! Turns a survey into what acting on each post, account or item would prevent.

use libm::{exp, log};

use super::flows::{Flow, Horizon};
use super::queue::Target;
use super::sum::Sum;
use super::survey::{Index, Survey};
use crate::engine::Likely;
use crate::graph::{Learnt, Linear, LogNormal};
use crate::learn::hop_table::Table;
use crate::learn::ranges::{Count, UNTESTED_DOUBT};

pub(super) const QUANTILE_TERMS: usize = 5;

/// All that a queue needs of what was learnt. The default is what is assumed until then.
#[derive(Default)]
pub struct Forecaster {
    pub(super) pace: Pace,
    /// For each [`Flow`], the logarithm of the factor on its closed form.
    pub(super) factors: [Linear; 3],
    /// For each [`Target`], if the feed has shown how its forecasts come out.
    pub(super) ranges: [Option<Ranges>; 3],
}

/// How shares spread on the platform.
pub(super) struct Pace {
    pub hop_time: LogNormal,
    pub bot_seconds: f64,
    /// For each role, of the Gamma distribution of an account's rates over items.
    pub shapes: [f64; 2],
    pub onward: f64,
    table: Table,
}

/// The logarithms of the factors from a mean to its three quantiles.
pub(super) struct Ranges {
    pub quantiles: [Linear; 3],
    /// The least and the most that the mean was.
    pub means: [f64; 2],
}

/// The shares that an action stops, and all that would have come from them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Prevents {
    pub mean: f64,
    pub likely: Likely,
}

/// What acting on one subject would prevent.
#[derive(Clone, Copy, Default)]
pub(super) struct Outlook {
    pub mean: f64,
    /// From how little is known of the rates.
    pub variance: f64,
    /// Otherwise actions in force stop all of it already.
    pub is_open: bool,
}

impl Outlook {
    pub fn times(self, part: f64) -> Self {
        Self { mean: self.mean * part, variance: self.variance * part * part, ..self }
    }

    /// The square of its coefficient of variation.
    pub fn doubt(&self) -> f64 {
        self.variance / (self.mean * self.mean).max(f64::MIN_POSITIVE)
    }
}

impl Default for Pace {
    /// What real logs roughly show.
    fn default() -> Self {
        Self::new(LogNormal::USUAL, 0.0, [0.3; 2], 0.2)
    }
}

impl Pace {
    pub fn new(hop_time: LogNormal, bot_seconds: f64, shapes: [f64; 2], onward: f64) -> Self {
        Self { hop_time, bot_seconds, shapes, onward, table: Table::new(hop_time) }
    }

    pub fn of(learnt: &Learnt) -> Self {
        Self::new(learnt.hop_time, learnt.bot_seconds, learnt.priors.map(|prior| prior.shape), learnt.onward)
    }

    /// The share of hops that take at most so many seconds.
    #[inline]
    pub fn within(&self, seconds: f64) -> f64 {
        self.table.share_within(seconds)
    }
}

impl Forecaster {
    /// Whether its hop time is the one that is assumed where nothing is known.
    pub fn has_usual_pace(&self) -> bool {
        self.pace.hop_time == LogNormal::USUAL
    }

    /// Whether its ranges rest on how the feed's earlier forecasts came out.
    pub fn is_calibrated(&self, target: Target) -> bool {
        self.ranges[target as usize].is_some()
    }

    /// One for each of the survey's posts, accounts or items.
    pub(super) fn outlooks(&self, survey: &Survey, target: Target, horizon: &Horizon) -> Vec<Outlook> {
        self.outlooks_where(survey, target, horizon, |_| true)
    }

    /// The same, but those that are not wanted stay empty.
    pub(super) fn outlooks_where(
        &self,
        survey: &Survey,
        target: Target,
        horizon: &Horizon,
        is_wanted: impl Fn(Index) -> bool,
    ) -> Vec<Outlook> {
        let own_flow = target.flow();
        let own =
            |index| if is_wanted(index) { self.outlook(survey, own_flow, index, horizon) } else { Outlook::default() };
        let mut outlooks = Vec::from_iter((0..survey.len(own_flow)).map(own));
        if target == Target::Post {
            return outlooks;
        }
        let mut sums = vec![[Sum::default(); 2]; outlooks.len()];
        for (index, post) in (0..).zip(&survey.posts) {
            let owner = if target == Target::Item { post.item } else { post.account };
            if !is_wanted(owner) {
                continue;
            }
            let Outlook { mean, variance, .. } = self.outlook(survey, Flow::Reshares, index, horizon);
            let [means, variances] = &mut sums[owner as usize];
            *means += mean;
            // Scaled down, so that the sum stays exact.
            *variances += variance / 1024.0;
        }
        for (outlook, [means, variances]) in outlooks.iter_mut().zip(sums) {
            outlook.mean += means.get();
            outlook.variance += variances.get() * 1024.0;
        }
        outlooks
    }

    pub(super) fn prevents(&self, target: Target, outlook: Outlook, horizon: &Horizon) -> Prevents {
        let count = Count { mean: outlook.mean, doubt: outlook.doubt(), onward: self.pace.onward };
        let likely = match &self.ranges[target as usize] {
            Some(Ranges { quantiles, means }) => {
                count.by_outcomes(quantiles, *means, |mean| quantile_terms(mean, count.doubt, horizon.seconds))
            }
            None => Count { doubt: count.doubt + UNTESTED_DOUBT, ..count }.by_chance(),
        };
        Prevents { mean: count.mean, likely }
    }

    #[inline]
    pub(super) fn outlook(&self, survey: &Survey, flow: Flow, index: Index, horizon: &Horizon) -> Outlook {
        let open = survey.open_ahead(flow, index, horizon);
        let factor = exp(self.factors[flow as usize].at(&survey.terms(flow, index)));
        let mean = open * factor * survey.expected(flow, index, horizon);
        Outlook { mean, variance: mean * mean / survey.shape(flow, index), is_open: open > 0.0 }
    }
}

pub(super) fn quantile_terms(mean: f64, doubt: f64, horizon: f64) -> [f64; QUANTILE_TERMS] {
    let size = log(mean + 0.01);
    [1.0, size, size * size / 3.0, log(doubt + 0.05), log((horizon / 86_400.0).clamp(0.01, 1.0))]
}
