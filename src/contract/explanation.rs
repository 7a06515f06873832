//! Why a plan is what it is. A job keeps this once it is worked out, so fields may only be added, with defaults.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Estimate;

/// Why each account is in a plan, and what the obvious choice would save instead.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Explanation {
    /// One entry for each account, in the order of the plan.
    pub seeds: Vec<ExplainedSeed>,
    /// What simply taking the largest accounts would save.
    pub largest_accounts: LargestAccounts,
    /// What was left undone, such as accounts that there was no time to try.
    pub warnings: Vec<String>,
}

/// What one account does for the plan.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct ExplainedSeed {
    /// The account.
    pub id: String,
    /// Its chance of having the rumour by the deadline, with no plan. It is 1 for a negative seed.
    pub reached: f64,
    /// The fewest arcs from a negative seed to it. It is 0 for one of those, and null if there is no path.
    pub hops_from_source: Option<u32>,
    /// How many accounts it has an arc to. On a learnt graph, the outside audience comes on top.
    pub audience: usize,
    /// How much less the plan would save on average without it. It is null if that was not tried; see `warnings`.
    pub lost_without: Option<f64>,
    /// Up to five other accounts that would lose the most without it.
    pub protects: Vec<Protected>,
}

/// An account that one of the plan's accounts protects.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Protected {
    /// The protected account.
    pub id: String,
    /// The chance that it is spared with the whole plan, but reached if this one seed is left out.
    pub chance: f64,
}

/// The plan that the obvious rule would make: the largest audiences that the same request allows.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct LargestAccounts {
    /// The accounts of that plan.
    pub seeds: Vec<String>,
    /// What that plan saves.
    pub saved: Estimate,
    /// What that plan saves, less what the job's plan saves in the same simulations. Below 0, the job's plan is better.
    pub difference: Estimate,
}
