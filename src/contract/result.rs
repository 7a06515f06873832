//! What a job finds. These types are also what is stored, so fields may only be added, with defaults.

use std::collections::BTreeSet;
use std::hash::BuildHasher;

use counterseed_core::engine;
use counterseed_import::{Message, ReadAs};
use foldhash::quality::FixedState;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Ask, Estimate, Explanation, HopTimeRequest, Likely, Request};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(untagged)]
pub enum JobResult {
    Recommendation(Recommendation),
    Evaluation(Evaluation),
}

impl JobResult {
    pub fn spread(&self) -> &Spread {
        match self {
            Self::Recommendation(result) => &result.spread,
            Self::Evaluation(result) => &result.spread,
        }
    }

    /// It is the same for jobs that found or scored the same accounts, in whatever order.
    pub fn plan_digest(&self, request: &Request) -> u64 {
        let plan: BTreeSet<&String> = match (self, &request.ask) {
            (Self::Recommendation(found), _) => found.seeds.iter().map(|seed| &seed.id).collect(),
            (_, Ask::Evaluation(asked)) => asked.positive_seeds.iter().map(|id| &id.0).collect(),
            (_, Ask::Recommendation(_)) => BTreeSet::new(),
        };
        FixedState::default().hash_one(plan)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Recommendation {
    /// The plan, best buy first.
    pub seeds: Vec<Seed>,
    #[serde(flatten)]
    pub spread: Spread,
    pub guarantee: Option<Guarantee>,
    /// With `target_saving`. If it is false, the plan is the best within the cap.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target_met: Option<bool>,
    /// With `sensitivity`: at half the `probability_scale`, and then at twice that.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sensitivity: Option<Vec<Sensitivity>>,
    /// For `bis_paper`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub samples: Option<Samples>,
}

/// How the plan does against a more or less catchy rumour.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Sensitivity {
    pub probability_scale: f64,
    pub unchecked: Estimate,
    pub saved: Estimate,
    /// What it saves, over what a plan made for this scale does on the same worlds. At most 1.
    pub share_of_best: f64,
    /// Those of its seeds that such a plan has too. A seed that is kept at both scales is firm.
    pub seeds_kept: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Evaluation {
    #[serde(flatten)]
    pub spread: Spread,
    pub alternatives: Vec<ScoredAlternative>,
}

/// How far the rumour gets, without and with the plan. The negative seeds themselves are not counted.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Spread {
    pub unchecked: Estimate,
    pub remaining: Estimate,
    pub saved: Estimate,
    /// In clock time on a learnt graph: all further shares of the item with no plan, those of new posts included.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub whole_item: Option<WholeItem>,
    /// The ranges of `unchecked` and `remaining` at some of the steps or moments, of which the last is the deadline.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub bands: Vec<Band>,
    /// Cumulative means. A spread of more than 1000 steps is given at 1000 of them. Empty in clock time.
    pub by_step: Vec<Step>,
    /// In clock time: cumulative means, at 120 evenly spaced moments, of which the last is the deadline.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub by_time: Vec<SpreadAtTime>,
    /// In clock time: what this same plan saves if it takes effect at once, at `delay_seconds`, and an hour after that.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub by_delay: Vec<SavedAtDelay>,
    /// On a learnt graph: the part of these figures that is accounts whom no plan can name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outside_audience: Option<OutsideAudience>,
    /// In clock time on a learnt graph: the graph's hop time, unless the request gave one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hop_time: Option<HopTimeRequest>,
    /// Each thing that was assumed rather than given or learnt, as a sentence. Release 0.1.0 stored none.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Vec<String>>)]
    pub assumptions: Option<Vec<Message>>,
    /// The number of simulations behind these figures, each of a whole world or of one node's fate.
    /// None of them helped to choose the plan.
    pub runs: u64,
    pub stopped_because: StoppedBecause,
    /// The nodes that were picked, when the request gave a rule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub negative_seeds: Option<Vec<String>>,
}

/// A number of shares, whatever `node_values` says.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct WholeItem {
    #[serde(flatten)]
    pub likely: Likely,
    pub mean: f64,
    /// The share of `mean` that comes of posts not yet made, which no plan can touch. A log with no parents does not
    /// tell it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub from_new_posts: Option<f64>,
}

impl WholeItem {
    /// Otherwise it says no more than `unchecked` does.
    pub fn has_new_posts(&self) -> bool {
        self.from_new_posts.is_some_and(|share| share > 0.0)
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Band {
    /// The step, or the seconds from `as_of`.
    pub at: f64,
    pub unchecked: Likely,
    pub remaining: Likely,
}

/// Reshares that run along no known arc, and all that come of those. A plan shrinks them only by stopping their
/// senders.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct OutsideAudience {
    pub unchecked: f64,
    pub remaining: f64,
    /// Its share of the whole `unchecked`.
    pub share: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Seed {
    pub id: String,
    /// What this seed adds to those before it.
    pub gain: f64,
    /// Given when the request has a `budget` or costs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Step {
    pub step: u32,
    pub unchecked: f64,
    pub remaining: f64,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct SpreadAtTime {
    /// Counted from `as_of`.
    pub seconds: f64,
    pub unchecked: f64,
    pub remaining: f64,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct SavedAtDelay {
    pub delay_seconds: f64,
    pub saved: Estimate,
}

/// With probability `confidence`, no allowed plan saves more than `upper_bound` on average, and this one saves at least
/// `ratio` times what the best does. It compares plans within the model, and says nothing of one outcome.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Guarantee {
    pub ratio: f64,
    pub upper_bound: f64,
    pub confidence: f64,
}

impl From<engine::Guarantee> for Guarantee {
    fn from(engine::Guarantee { ratio, upper_bound, confidence }: engine::Guarantee) -> Self {
        Self { ratio, upper_bound, confidence }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum StoppedBecause {
    TargetReached,
    NoFurtherProgress,
    TimeLimit,
    MemoryLimit,
    Completed,
}

impl From<engine::StopReason> for StoppedBecause {
    fn from(stop: engine::StopReason) -> Self {
        match stop {
            engine::StopReason::TargetReached => Self::TargetReached,
            engine::StopReason::NoFurtherProgress | engine::StopReason::SizeLimit => Self::NoFurtherProgress,
            engine::StopReason::TimeLimit => Self::TimeLimit,
            engine::StopReason::MemoryLimit => Self::MemoryLimit,
            engine::StopReason::Completed => Self::Completed,
        }
    }
}

/// The paper's sample counts and, with `accuracy`, the two quantities that they were derived from.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Samples {
    #[serde(rename = "forward_samples")]
    pub forward: u64,
    /// For each node.
    #[serde(rename = "reverse_samples")]
    pub reverse: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub optimum_lower_bound: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub susceptibility_floor: Option<f64>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct ScoredAlternative {
    pub name: String,
    pub remaining: Estimate,
    pub saved: Estimate,
    /// What it saves, less what the main plan saves, world by world.
    pub difference: Estimate,
}

/// A node's chance of turning negative, without and with the plan.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Exposure {
    pub id: String,
    pub unchecked: f64,
    pub remaining: f64,
    /// Given unless it is 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
}

/// What a job keeps beside its result, so that its exposure and report outlive the graph.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Detail {
    pub exposure: Vec<Exposure>,
    pub contest: Contest,
    /// Release 0.1.0 stored none.
    pub graph: Option<GraphNote>,
    /// Once somebody has asked for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explanation: Option<Explanation>,
}

/// What a report records of the graph.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GraphNote {
    pub nodes: usize,
    pub arcs: usize,
    pub read_as: ReadAs,
}

impl Detail {
    /// The kept nodes, by the expected loss that `chance` gives them.
    pub fn most_exposed(&self, chance: impl Fn(&Exposure) -> f64) -> Vec<&Exposure> {
        let loss = |node: &Exposure| chance(node) * node.value.unwrap_or(1.0);
        let mut nodes: Vec<&Exposure> = self.exposure.iter().collect();
        nodes.sort_by(|a, b| loss(b).total_cmp(&loss(a)));
        nodes.truncate(EXPOSURE_KEPT);
        nodes
    }
}

/// How many of the most exposed nodes are kept, in each order.
pub const EXPOSURE_KEPT: usize = 1000;

/// A small part of the graph, where the rumour meets the plan.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Contest {
    pub nodes: Vec<(Exposure, Role)>,
    /// Positions in `nodes`.
    pub arcs: Vec<(usize, usize)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Source,
    /// With its place in the plan, from 1.
    Chosen(usize),
    Bystander,
}
