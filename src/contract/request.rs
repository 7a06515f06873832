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

/// The request of a recommendation or of an evaluation.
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
    /// The accounts that have shared the rumour, or a rule that picks them. It is required, unless `feed` is given.
    #[serde(default)]
    pub negative_seeds: NegativeSeeds,
    /// A feed's name. Give it with `item`, in place of `graph` and `negative_seeds`. The feed then supplies those two,
    /// `shared_at`, `shared_from` and `actions`, as they stand at `as_of`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub feed: Option<String>,
    /// With `feed`: the item that is the rumour.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item: Option<Id>,
    /// On a graph that was learnt from shares: what has been done already. The plan comes on top of it. In clock time
    /// it needs `as_of` or `shared_at`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub actions: Option<Vec<ActionTaken>>,
    /// The last step that counts. In each step the rumour crosses one arc. Default: none, so that a spread in steps
    /// runs to its end. For a length of time, give `deadline_seconds` instead.
    #[schema(minimum = 1)]
    pub deadline: Option<u32>,
    /// In steps: who wins a node that both sides reach at once. Default: `negative`, which is the rumour.
    #[serde(default)]
    pub tie_break: TieRule,
    /// With `tie_break: fixed`: ids, the highest first. All others rank below them, in an order that depends only on
    /// their labels.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub priority: Option<Vec<Id>>,
    /// Whether the plan's nodes spread a correction or are suspended. Default: `suspend` on a graph that was learnt
    /// from shares, and otherwise `counter`. With `correction_strength`, or an algorithm other than `bis`, the default
    /// is `counter` on any graph.
    #[serde(default, deserialize_with = "stated")]
    #[schema(nullable = false)]
    pub action: Option<ActionName>,
    /// With `action: counter`: how catchy the correction is. It crosses an arc with the rumour's probability times
    /// this. Default: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 0, maximum = 1)]
    pub correction_strength: Option<f64>,
    /// With `action: suspend`: whether the plan may hold negative seeds. Default: true, but false with a `delay` in
    /// steps, since they have passed the rumour on by then.
    #[serde(default, deserialize_with = "stated", skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub suspend_sources: Option<bool>,
    /// In steps: the step at which the plan takes effect. Default: 0, which is at once.
    #[serde(default)]
    pub delay: u32,
    /// Asks for clock time in place of steps. What counts is who has the rumour this many seconds after `as_of`. Only
    /// `bis` plans in clock time.
    ///
    /// Default: 86400, which is 24 hours, if `feed`, `shared_at`, `as_of`, `hop_time` or a `delay_seconds` above 0 is
    /// given and nothing asks for steps.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(exclusive_minimum = 0)]
    pub deadline_seconds: Option<f64>,
    /// In clock time: how many seconds after `as_of` the plan takes effect. Default: 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 0)]
    pub delay_seconds: Option<f64>,
    /// In clock time: how long it takes to cross an arc. Default: what was learnt with the graph, or else a median of
    /// 3600 seconds and a spread of 2.5.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hop_time: Option<HopTimeRequest>,
    /// In clock time: for each negative seed, when it shared. An older share has less of its reach still to come. Those
    /// that are not listed shared at `as_of`.
    #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
    pub shared_at: Option<BTreeMap<String, Moment>>,
    /// On a graph that was learnt from shares: for each negative seed, the account that it had the rumour from. That
    /// shows how this rumour spreads. If it is given, even empty, the seeds that it does not list are original posters.
    #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
    pub shared_from: Option<BTreeMap<String, Id>>,
    /// In clock time: the moment of asking, from which the deadline and the delay are counted. `negative_seeds` must
    /// list all who had shared by then. Default: the latest time in `shared_at`, or now with `feed`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub as_of: Option<Moment>,
    /// Makes the rumour more or less catchy: 2 is as if it had two tries at each arc. Each probability p becomes 1 − (1
    /// − p)^scale. Default: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 0.001, maximum = 1000)]
    pub probability_scale: Option<f64>,
    /// For each id, the harm if that node takes the rumour, as a number of 0 or more. The result then counts in these
    /// units, and not in accounts.
    #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
    pub node_values: Option<BTreeMap<String, f64>>,
    /// The value of the nodes that `node_values` does not list. Default: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default_value: Option<f64>,
    /// Skip ids that are not in the graph with a warning, rather than refuse the request. Default: false.
    #[serde(default)]
    pub ignore_unknown: bool,
    /// The same graph, request and seed give the same result, unless the job comes near a limit on time or memory.
    /// Default: one is drawn, and shown in the job's `request`.
    pub random_seed: Option<u64>,
    /// Return the best answer so far after about this many seconds. Default: the service's `--max-job-time`, which is
    /// also the most that is allowed.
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
    /// The most nodes in the plan. `bis` returns fewer if no other would save anything. Give this, `budget` or
    /// `target_saving`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(minimum = 1)]
    pub k: Option<u64>,
    /// For `bis`, in place of `k`: the most that the plan's nodes may cost together, in the units of `costs`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub budget: Option<f64>,
    /// For `bis`: find the smallest plan that saves this part of the spread on average, such as 0.5 to halve it. With
    /// `costs` it finds the cheapest. `k` or `budget` is then an optional cap.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(exclusive_minimum = 0, maximum = 1)]
    pub target_saving: Option<f64>,
    /// For each id, what it costs to have that node in the plan. It goes with `budget`, or with `target_saving` and no
    /// `k`.
    #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
    pub costs: Option<BTreeMap<String, f64>>,
    /// The cost of the nodes that `costs` does not list. Default: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default_cost: Option<f64>,
    /// The plan may hold only these nodes. Default: any node.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub candidates: Option<Vec<Id>>,
    /// The plan may not hold these nodes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exclude: Option<Vec<Id>>,
    /// How the plan is chosen. Default: `bis`.
    #[serde(default)]
    pub algorithm: AlgorithmName,
    /// For `bis`: it samples until it can certify that the plan saves this part of what the best plan would. Above 0
    /// and at most 1. Default: 0.95.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target_ratio: Option<f64>,
    /// For `bis`: the probability with which the guarantee holds. Above 0 and at most 0.999999. Default: 0.95.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub confidence: Option<f64>,
    /// For `bis`: also try a rumour that is half and one that is twice as catchy, to see whether the plan holds.
    /// Default: false.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub sensitivity: bool,
    /// For `bis_paper`: how often the rumour is simulated, which is the paper's φ. Default: 1000.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub forward_samples: Option<u64>,
    /// For `bis_paper`: how many reverse sets are drawn for each node, which is the paper's ζ. Default: 100.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reverse_samples: Option<u64>,
    /// For `bis_paper`, in place of `forward_samples` and `reverse_samples`.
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
    /// The plan: the nodes that spread the correction, or are suspended. An empty list asks only for a forecast of the
    /// spread.
    pub positive_seeds: Vec<Id>,
    /// Other plans, to be scored in the same simulations and compared with the first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub alternatives: Option<Vec<Alternative>>,
    /// How many simulations to run. Default: 10000.
    #[schema(minimum = 1)]
    pub runs: Option<u64>,
    /// Keep this with the job of that id: it is listed only with `for_job`, and is deleted with that job.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub for_job: Option<String>,
}

/// Another plan to score.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Alternative {
    /// Your name for it, of at most 200 bytes. No two alternatives may have the same.
    pub name: String,
    /// Its nodes.
    pub seeds: Vec<Id>,
}

/// Derives the sample counts of `bis_paper` from the paper's theorems. Each number lies between 0 and 1, and a smaller
/// one needs more samples.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(as = Accuracy)]
pub struct AccuracyRequest {
    /// The paper's ε: the error allowed in the plan's approximation ratio.
    pub epsilon: f64,
    /// The paper's γ: the relative error allowed in each node's chance of being reached.
    pub gamma: f64,
    /// The paper's δ: the chance that these bounds fail.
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
