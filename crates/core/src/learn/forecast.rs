//! One rumour's calibrated forecast: the factor on its sharers' rates, what new posts will add, and the ranges.
//!
//! The factor goes into the graph that the engine plans on, so the plan, its guarantee and the forecast are one model.
//! The engine then gives the means, and [`Forecast::range`] says how outcomes lie around each.

use libm::exp;

use super::evidence::{Lookup, Origin, UsualRates, without_parents};
use super::ranges::Count;
use super::signals::{Asked, Signals};
use crate::engine::Likely;
use crate::graph::{Calibration, Graph, Learnt, Node, Regressions};

pub struct Forecast {
    /// On the sharers' rates.
    pub factor: f64,
    /// The closed form's mean of the shares that descend from those known, with that factor.
    pub expected: f64,
    /// The mean of the shares that new posts bring. `None` if the graph has no calibration.
    pub from_new_posts: Option<f64>,
    /// Otherwise the log named no parents, and the shares of new posts are among those that descend from the first.
    pub tells_posts_apart: bool,
    calibration: Option<Calibration>,
    signals: Signals,
    median_hop: f64,
    onward: f64,
}

/// What a forecast's ranges rest on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RangeBasis {
    /// How the log's own items came out.
    Outcomes,
    /// Chance within the model, since the log is too short to show more.
    ShortLog,
    /// The same, since the graph was stored with no calibration.
    Uncalibrated,
}

impl Forecast {
    pub fn new(graph: &Graph, learnt: &Learnt, asked: &Asked) -> Self {
        let lookup = Lookup {
            learnt,
            within: |seconds| learnt.hop_time.share_within(seconds),
            rates_of: |node| UsualRates::on(graph.outgoing(), learnt, node),
        };
        Self::with(&lookup, asked)
    }

    pub(super) fn with(lookup: &Lookup<impl Fn(f64) -> f64, impl Fn(Node) -> UsualRates>, asked: &Asked) -> Self {
        let Learnt { calibrations, hop_time, onward, .. } = lookup.learnt;
        let has_parents = asked.sharers.iter().any(|sharer| sharer.origin != Origin::Unknown);
        let own = Signals::of(lookup, asked);
        let (calibration, signals) = match (&calibrations.with_parents, &calibrations.without_parents) {
            (Some(calibration), _) if has_parents => (Some(calibration), own),
            // The parents then decide only how the forecast is shared out among the sharers.
            (_, Some(calibration)) if has_parents && calibration.descendants.quantiles.is_some() => {
                (Some(calibration), Signals::of(lookup, &Asked { sharers: &without_parents(asked.sharers), ..*asked }))
            }
            (_, calibration) => (calibration.as_ref(), own),
        };
        let signals = signals.within(calibration.map_or(&[], |calibration| &calibration.bounds));
        let mean_factor = |regressions: &Regressions, has_horizon: bool| {
            let level = regressions.level.at(&signals.level_terms());
            exp(level + regressions.mean.at(&signals.mean_terms(level, has_horizon)))
        };

        // The signals say nothing unless most of the sharers have a time.
        let is_timed = 2 * asked.sharers.iter().filter(|sharer| sharer.age.is_some()).count() > asked.sharers.len();
        let factor = calibration
            .filter(|_| is_timed && own.to_come > 0.0)
            .map_or(1.0, |calibration| mean_factor(&calibration.descendants, false) * signals.to_come / own.to_come);
        let of_new_posts = |whole_item: &Regressions| signals.expected_of_item * mean_factor(whole_item, true);
        Self {
            factor,
            expected: own.expected * factor,
            from_new_posts: calibration.map(|calibration| calibration.whole_item.as_ref().map_or(0.0, of_new_posts)),
            tells_posts_apart: calibrations.with_parents.is_some(),
            calibration: calibration.cloned(),
            signals,
            median_hop: hop_time.median,
            onward: *onward,
        }
    }

    pub fn basis(&self) -> RangeBasis {
        match &self.calibration {
            Some(calibration) if calibration.descendants.quantiles.is_some() => RangeBasis::Outcomes,
            Some(_) => RangeBasis::ShortLog,
            None => RangeBasis::Uncalibrated,
        }
    }

    /// Of a number of shares that descend from those known, from its mean. With no `horizon`, it is up to
    /// the deadline that was asked about.
    pub fn range(&self, mean: f64, horizon: Option<f64>) -> Likely {
        let signals = horizon.map_or(self.signals, |seconds| self.signals.with_horizon(seconds / self.median_hop));
        let count = Count { mean, doubt: self.signals.doubt, onward: self.onward };
        match &self.calibration {
            Some(calibration) => range(count, &calibration.descendants, &signals.within(&calibration.bounds)),
            None => count.by_chance(),
        }
    }

    /// Of all further shares, given the mean of those that descend from the known ones and that of the others.
    pub fn range_of_item(&self, descendants: f64, from_new_posts: f64) -> Likely {
        let part = self.range(descendants, None);
        let Some(regressions) = self.calibration.as_ref().and_then(|calibration| calibration.whole_item.as_ref())
        else {
            return part;
        };
        let mean = descendants + from_new_posts;
        // Nothing in hand tells of the new posts, so they are as doubtful as their mean is large.
        let doubt = (self.signals.doubt * descendants.powi(2) + from_new_posts.powi(2)) / mean.powi(2);
        let whole = range(Count { mean, doubt, onward: self.onward }, regressions, &self.signals);
        Likely {
            typical: whole.typical.max(part.typical),
            low: whole.low.max(part.low),
            high: whole.high.max(part.high),
        }
    }
}

fn range(count: Count, regressions: &Regressions, signals: &Signals) -> Likely {
    match &regressions.quantiles {
        Some(quantiles) => count.by_outcomes(quantiles, regressions.means, |mean| signals.quantile_terms(mean)),
        None => count.by_chance(),
    }
}
