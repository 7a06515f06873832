//! A figure that was found by simulation, and the range of what will really happen.

use counterseed_core::engine;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// A figure that was found by simulation. `typical`, `likely_low` and `likely_high` say what may really happen. They
/// are left out where the figure has no range, and a stored result may lack them.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Estimate {
    /// The median outcome. Typical figures need not add up.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub typical: Option<f64>,
    /// The outcome's 10th percentile.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub likely_low: Option<f64>,
    /// The outcome's 90th percentile. The range from `likely_low` to this holds the outcome four times in five.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub likely_high: Option<f64>,
    /// The average outcome. Use it to rank plans and to add figures up. Rare large spreads can put it far above
    /// `typical`.
    pub mean: f64,
    /// The lower end of the 95% interval of `mean`. That says how well the average was computed, and not what will
    /// happen.
    pub low: f64,
    /// The upper end of that interval.
    pub high: f64,
}

/// The median of an outcome, and the range that holds it four times in five.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, ToSchema)]
pub struct Likely {
    /// The median outcome.
    pub typical: f64,
    /// The outcome's 10th percentile.
    pub likely_low: f64,
    /// The outcome's 90th percentile.
    pub likely_high: f64,
}

impl Estimate {
    pub fn new(engine::Estimate { mean, low, high }: engine::Estimate, likely: Option<engine::Likely>) -> Self {
        Self {
            typical: likely.map(|likely| likely.typical),
            likely_low: likely.map(|likely| likely.low),
            likely_high: likely.map(|likely| likely.high),
            mean,
            low,
            high,
        }
    }

    pub fn likely(&self) -> Option<Likely> {
        Some(Likely { typical: self.typical?, likely_low: self.likely_low?, likely_high: self.likely_high? })
    }

    /// The one figure to show.
    pub fn leading(&self) -> f64 {
        self.typical.unwrap_or(self.mean)
    }
}

impl From<engine::Estimate> for Estimate {
    fn from(estimate: engine::Estimate) -> Self {
        Self::new(estimate, None)
    }
}

impl From<engine::Likely> for Likely {
    fn from(engine::Likely { typical, low, high }: engine::Likely) -> Self {
        Self { typical, likely_low: low, likely_high: high }
    }
}

impl From<Likely> for engine::Likely {
    fn from(Likely { typical, likely_low, likely_high }: Likely) -> Self {
        Self { typical, low: likely_low, high: likely_high }
    }
}
