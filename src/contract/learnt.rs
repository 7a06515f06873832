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

/// How well forecasts do on a log. A model is learnt from its earlier items, and tested on the latest fifth.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Fit)]
pub struct FitView {
    /// How many items the whole log has.
    pub items: u64,
    /// How many shares the whole log has.
    pub shares: u64,
    /// How many items the model was tested on.
    pub held_out_items: u64,
    /// The part of those items' reshares that ran along an arc of the model, from 0 to 1.
    pub known_arc_share: f64,
    /// The part of those items' reshares that came from an account with an arc in the model, from 0 to 1.
    pub known_sender_share: f64,
    /// The sum of the forecasts, divided by the sum of the shares that came. 1 is best.
    pub forecast_ratio: f64,
    /// The median factor by which an item's `typical` figure was too high or too low. 1 is best. Items where nothing
    /// happened count only if the forecast missed.
    pub typical_factor: f64,
    /// The part of the same items whose outcome fell in its likely range. It should be about 0.8. A stored graph may
    /// lack it.
    // Release 0.2.0 had no ranges.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub in_range: Option<f64>,
    /// These figures in a sentence.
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
