//! What clients see of a learnt graph beyond its arcs.

use counterseed_core::graph::{Fit, Learnt};
use counterseed_core::learn::summary;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::HopTimeRequest;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LearntView {
    pub hop_time: HopTimeRequest,
    pub fit: Option<FitView>,
}

/// How a model of the log's earlier items did on the latest fifth.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Fit)]
pub struct FitView {
    /// In the whole log, as is `shares`.
    pub items: u64,
    pub shares: u64,
    pub held_out_items: u64,
    /// Of the held-out reshares, those along an arc of that model.
    pub known_arc_share: f64,
    /// And those from an account that has an arc.
    pub known_sender_share: f64,
    /// The sum of the forecasts over that of what came. 1 is best.
    pub forecast_ratio: f64,
    /// The median of the factor by which one item's `typical` figure was too high or too low. 1 is best.
    pub typical_factor: f64,
    /// The share of outcomes that fell in their likely range, which should be about 0.8. This and `typical_factor` leave
    /// out items where nothing happened, unless the forecast missed. Release 0.2.0 stored none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub in_range: Option<f64>,
    /// The same in a sentence.
    pub summary: String,
}

impl LearntView {
    pub fn of(learnt: &Learnt) -> Self {
        let view = |fit: Fit| FitView {
            items: fit.items,
            shares: fit.shares,
            held_out_items: fit.held_out_items,
            known_arc_share: fit.known_arc_share,
            known_sender_share: fit.known_sender_share,
            forecast_ratio: fit.forecast_ratio,
            typical_factor: fit.typical_factor,
            in_range: fit.in_range,
            summary: summary(&fit, learnt.knows_senders),
        };
        Self { hop_time: learnt.hop_time.into(), fit: learnt.fit.map(view) }
    }
}
