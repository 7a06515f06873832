//! Why a plan is what it is. A job keeps this once it is worked out, so fields may only be added, with defaults.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Estimate;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Explanation {
    /// In the order of the plan.
    pub seeds: Vec<ExplainedSeed>,
    pub largest_accounts: LargestAccounts,
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct ExplainedSeed {
    pub id: String,
    /// Its chance of having the rumour by the deadline, with no plan. It is 1 for a negative seed.
    pub reached: f64,
    /// The fewest arcs from a negative seed to it. It is 0 for one of those, and null if there is no path.
    pub hops_from_source: Option<u32>,
    /// How many accounts it has an arc to. On a learnt graph, the outside audience comes on top.
    pub audience: usize,
    /// How much less the plan would save without it. It is null if that was not tried; see `warnings`.
    pub lost_without: Option<f64>,
    /// Up to five other accounts that would lose the most without it.
    pub protects: Vec<Protected>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Protected {
    pub id: String,
    /// The chance that it is spared with the whole plan, but reached if this one seed is left out.
    pub chance: f64,
}

/// The plan that the obvious rule would make: the largest audiences that the same request allows.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct LargestAccounts {
    pub seeds: Vec<String>,
    pub saved: Estimate,
    /// What it saves, less what the job's plan saves, world by world.
    pub difference: Estimate,
}
