//! What a backtest finds, as `--json` prints it.

use counterseed_core::learn::Accuracy;
use serde::Serialize;

use crate::contract::{HopTimeRequest, Likely};

#[derive(Serialize)]
pub struct Backtest {
    pub log: String,
    pub learnt_items: usize,
    pub replayed_items: usize,
    pub hop_time: HopTimeRequest,
    pub horizon_seconds: f64,
    pub warnings: Vec<String>,
    pub rounds: Vec<Round>,
}

/// Some items, each asked about so long after its first share, for a plan of one size.
#[derive(Serialize)]
pub struct Round {
    pub after_seconds: f64,
    pub k: u64,
    /// All shares within the horizon.
    pub coming: usize,
    /// `None` if the log allows no plans.
    pub prevented: Option<Prevented>,
    /// Of the shares that descend from those known.
    #[serde(flatten)]
    pub descendants: Forecasts,
    pub whole_item: Forecasts,
    pub items: Vec<Replayed>,
}

/// How the forecasts of one figure did.
#[derive(Serialize)]
pub struct Forecasts {
    pub forecast_ratio: f64,
    #[serde(flatten)]
    pub errors: Errors,
    /// Those of a straight line through the latest shares, if there were earlier items to draw it through.
    pub rival: Option<Errors>,
}

/// See [`Accuracy`].
#[derive(Clone, Copy, Serialize)]
pub struct Errors {
    pub typical_factor: f64,
    pub mean_factor: f64,
    /// `None` if nothing happened to any item, as was forecast.
    pub in_range: Option<f64>,
}

#[derive(Serialize)]
pub struct Replayed {
    pub item: String,
    pub sharers: usize,
    pub plan: Vec<String>,
    /// The mean, beside which stands the range.
    pub forecast: f64,
    #[serde(flatten)]
    pub likely: Likely,
    /// The coming shares that descend from those known.
    pub outcome: usize,
    /// The forecast of all that are `coming`.
    pub whole_item: Forecast,
    pub coming: usize,
    pub prevented: Option<Prevented>,
    #[serde(skip)]
    pub(super) had_spread: bool,
    #[serde(skip)]
    pub(super) latest_shares: f64,
}

#[derive(Clone, Copy, Default, Serialize)]
pub struct Forecast {
    pub mean: f64,
    #[serde(flatten)]
    pub likely: Likely,
}

/// The coming shares that suspending k of the sharers would have prevented, if they were chosen in each way.
#[derive(Clone, Copy, Serialize)]
pub struct Prevented {
    pub plan: usize,
    pub most_reshared: usize,
    pub highest_degree: usize,
}

impl Errors {
    pub(super) fn of(accuracy: Option<Accuracy>) -> Self {
        Self {
            typical_factor: accuracy.map_or(1.0, |accuracy| accuracy.typical_factor),
            mean_factor: accuracy.map_or(1.0, |accuracy| accuracy.mean_factor),
            in_range: accuracy.map(|accuracy| accuracy.in_range),
        }
    }
}
