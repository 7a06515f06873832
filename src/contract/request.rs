//! The two kinds of request, as they are written in JSON.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize};
use utoipa::ToSchema;

use super::choices::{ActionName, AlgorithmName, TieRule};
use super::ids::by_id;
use super::{ActionTaken, HopTimeRequest, Id, Moment, NegativeSeeds, Timing};

/// In JSON, the fields of both parts stand side by side in one object.
#[derive(Clone, Debug, Serialize)]
pub struct Request {
    #[serde(flatten)]
    pub situation: Situation,
    #[serde(flatten)]
    pub ask: Ask,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
#[serde(untagged)]
#[schema(as = JobRequest)]
pub enum Ask {
    Recommendation(Box<RecommendationRequest>),
    Evaluation(EvaluationRequest),
}

/// The fields that both kinds of request have.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
pub struct Situation {
    /// The graph's id, or a name, which means the newest graph of that name. It is required, unless `feed` is given.
    #[serde(default)]
    pub graph: String,
    /// Likewise.
    #[serde(default)]
    pub negative_seeds: NegativeSeeds,
    /// A feed's name. With `item`, it fills in `graph`, `negative_seeds`, `shared_at`, `shared_from` and `actions`, as of
    /// `as_of` or now.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub feed: Option<String>,
    /// With `feed`: the item that is the rumour.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item: Option<Id>,
    /// On a learnt graph: what has been done already. The plan comes on top of it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub actions: Option<Vec<ActionTaken>>,
    /// The last step that counts. With none, a spread in steps runs to its end.
    #[schema(minimum = 1)]
    pub deadline: Option<u32>,
    #[serde(default)]
    pub tie_break: TieRule,
    /// With `tie_break: fixed`: ids, highest first. All others rank below them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub priority: Option<Vec<Id>>,
    /// Default: `suspend` on a learnt graph, unless `correction_strength` or the algorithm needs a correction; else `counter`.
    #[serde(default, deserialize_with = "stated")]
    #[schema(nullable = false)]
    pub action: Option<ActionName>,
    /// With `action: counter`: the correction crosses an arc with this share of the rumour's probability. Default: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 0, maximum = 1)]
    pub correction_strength: Option<f64>,
    /// With `action: suspend`: the plan may hold negative seeds. Default: true, unless a `delay` in steps makes that useless.
    #[serde(default, deserialize_with = "stated", skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub suspend_sources: Option<bool>,
    /// The step at which the plan takes effect.
    #[serde(default)]
    pub delay: u32,
    /// Asks for clock time in place of steps: what counts is who has the rumour this long after `as_of`.
    /// Default: 86400 if another field of the clock is given, such as `shared_at`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(exclusive_minimum = 0)]
    pub deadline_seconds: Option<f64>,
    /// By the clock: how long after `as_of` the plan takes effect. Default: 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 0)]
    pub delay_seconds: Option<f64>,
    /// By the clock. Default: that of a learnt graph, or else a median of 3600 seconds and a spread of 2.5.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hop_time: Option<HopTimeRequest>,
    /// By the clock: when each negative seed shared. Those not listed did so at `as_of`.
    #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
    pub shared_at: Option<BTreeMap<String, Moment>>,
    /// On a learnt graph: the account from which each negative seed had it, as evidence of how this rumour spreads.
    /// If it is given, even empty, the seeds that it does not list are original posters.
    #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
    pub shared_from: Option<BTreeMap<String, Id>>,
    /// By the clock: the moment up to which `negative_seeds` lists all who have shared. Default: the latest `shared_at`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub as_of: Option<Moment>,
    /// A more or less catchy rumour: each probability p becomes 1 − (1 − p)^scale. Default: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 0.001, maximum = 1000)]
    pub probability_scale: Option<f64>,
    /// What it costs us if a node turns negative. All figures are then in these units.
    #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
    pub node_values: Option<BTreeMap<String, f64>>,
    /// The value of the nodes that `node_values` does not list. Default: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default_value: Option<f64>,
    /// Skip ids that are not in the graph, with a warning.
    #[serde(default)]
    pub ignore_unknown: bool,
    /// The same seed gives the same result. With none, one is drawn and echoed.
    pub random_seed: Option<u64>,
    /// Return the best answer so far after this long.
    pub time_limit_seconds: Option<f64>,
    /// Your name for the job. Lists find it with `q`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(max_length = 200)]
    pub title: Option<String>,
}

/// Asks for the plan that saves the most.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[schema(examples(json!({"graph": "example", "negative_seeds": ["n1", "n2", "n3"], "k": 5, "deadline": 3})))]
pub struct RecommendationRequest {
    /// The most nodes in the plan. Give this, `budget` or `target_saving`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 1)]
    pub k: Option<u64>,
    /// The most that the plan's nodes may cost together.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub budget: Option<f64>,
    /// The share of `unchecked` to save, with as small a plan as can be found. `k` or `budget` is then an optional cap.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(exclusive_minimum = 0, maximum = 1)]
    pub target_saving: Option<f64>,
    /// With `budget` or `target_saving`: what it costs to recruit a node.
    #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
    pub costs: Option<BTreeMap<String, f64>>,
    /// The cost of the nodes that `costs` does not list. Default: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default_cost: Option<f64>,
    /// Choose only among these.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub candidates: Option<Vec<Id>>,
    /// Never choose these.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exclude: Option<Vec<Id>>,
    #[serde(default)]
    pub algorithm: AlgorithmName,
    /// For `bis`: the share of the best possible saving to certify. Default: 0.95.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target_ratio: Option<f64>,
    /// For `bis`: the probability with which the guarantee holds. Default: 0.95.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub confidence: Option<f64>,
    /// For `bis`: also answer the question at half and at twice the `probability_scale`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub sensitivity: bool,
    /// For `bis_paper`: φ, the runs of the rumour. Default: 1000.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub forward_samples: Option<u64>,
    /// For `bis_paper`: ζ, the reverse sets for each node. Default: 100.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reverse_samples: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accuracy: Option<AccuracyRequest>,
}

/// Asks what given plans save.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[schema(examples(json!({
    "graph": "example", "negative_seeds": ["n1", "n2", "n3"], "deadline": 3,
    "positive_seeds": ["n4", "n5"], "alternatives": [{"name": "other", "seeds": ["n6", "n7"]}]
})))]
pub struct EvaluationRequest {
    /// The plan. An empty list asks for the unchecked spread alone.
    pub positive_seeds: Vec<Id>,
    /// Other plans to score on the same worlds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub alternatives: Option<Vec<Alternative>>,
    /// The number of worlds. Default: 10000.
    #[schema(minimum = 1)]
    pub runs: Option<u64>,
    /// Keep this with the job of that id: it is listed only with `for_job`, and is deleted with that job.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub for_job: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Alternative {
    pub name: String,
    pub seeds: Vec<Id>,
}

/// For `bis_paper`: derive the sample counts from the paper's theorems. Each number lies between 0 and 1.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(as = Accuracy)]
pub struct AccuracyRequest {
    pub epsilon: f64,
    pub gamma: f64,
    pub delta: f64,
}

impl Request {
    /// Otherwise it is an evaluation of the empty plan, which is a forecast alone.
    pub fn has_plans(&self) -> bool {
        let Ask::Evaluation(asked) = &self.ask else { return true };
        !asked.positive_seeds.is_empty() || asked.alternatives.iter().flatten().any(|other| !other.seeds.is_empty())
    }

    pub fn recommendation(&self) -> Option<&RecommendationRequest> {
        match &self.ask {
            Ask::Recommendation(asked) => Some(asked),
            Ask::Evaluation(_) => None,
        }
    }
}

impl From<RecommendationRequest> for Ask {
    fn from(asked: RecommendationRequest) -> Self {
        Self::Recommendation(Box::new(asked))
    }
}

impl Situation {
    pub fn is_suspension(&self) -> bool {
        self.action == Some(ActionName::Suspend)
    }

    pub fn may_suspend_sources(&self) -> bool {
        self.suspend_sources == Some(true)
    }

    /// The first field that only a request in steps may set.
    pub fn step_field(&self) -> Option<&'static str> {
        first_set([
            ("deadline", self.deadline.is_some()),
            ("delay", self.delay > 0),
            ("priority", self.priority.is_some()),
            ("tie_break", self.tie_break != TieRule::default()),
        ])
    }

    /// The same for the clock, its deadline aside.
    pub(super) fn clock_field(&self) -> Option<&'static str> {
        first_set([
            ("delay_seconds", self.delay_seconds.is_some_and(|delay| delay != 0.0)),
            ("hop_time", self.hop_time.is_some()),
            ("shared_at", self.shared_at.is_some()),
            ("as_of", self.as_of.is_some()),
        ])
    }

    pub fn timing(&self) -> Timing {
        match self.deadline_seconds {
            // JSON can spell a negative zero.
            Some(deadline) => Timing::Clock { deadline, delay: self.delay_seconds.unwrap_or_default().abs() },
            None => Timing::Steps { deadline: self.deadline, delay: self.delay },
        }
    }

    pub fn scale(&self) -> f64 {
        self.probability_scale.unwrap_or(1.0)
    }
}

impl RecommendationRequest {
    /// Whether a plan is measured by its cost, rather than by its number of nodes.
    pub fn has_costs(&self) -> bool {
        self.budget.is_some() || self.costs.is_some() || self.default_cost.is_some()
    }
}

fn first_set(fields: [(&'static str, bool); 4]) -> Option<&'static str> {
    fields.into_iter().find_map(|(name, is_set)| is_set.then_some(name))
}

/// For a field that may be left out, but may not be null.
fn stated<'de, D: Deserializer<'de>, T: Deserialize<'de>>(deserializer: D) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}
