//! A figure that was found by simulation.

use counterseed_core::engine;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// A Monte Carlo mean, and the ends of its 95% interval.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Estimate {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl From<engine::Estimate> for Estimate {
    fn from(engine::Estimate { mean, low, high }: engine::Estimate) -> Self {
        Self { mean, low, high }
    }
}
