//! The two kinds of request, as they are written in JSON.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::choices::{ActionName, AlgorithmName, Kind, TieRule};
use super::ids::by_id;
use super::{Code, Failure, HopTimeRequest, Id, Moment, NegativeSeeds};

/// Declares the fields that both kinds share once, and gives each kind a flat struct with its own after them.
/// Serde's `flatten` would do that too, but it can neither refuse unknown fields nor keep long integers whole.
macro_rules! requests {
    (shared { $($shared:tt)* } $($(#[$meta:meta])* $name:ident { $($own:tt)* })*) => {
        requests!(@situation $($shared)*);
        requests!(@kinds { $($shared)* } $($(#[$meta])* $name { $($own)* })*);
    };
    (@situation $($(#[$meta:meta])* $field:ident: $type:ty,)*) => {
        /// The fields that both kinds of request have.
        #[derive(Clone)]
        pub struct Situation {
            $(pub $field: $type,)*
        }
    };
    (@kinds $shared:tt $($(#[$meta:meta])* $name:ident $own:tt)*) => {
        $(requests!(@kind $(#[$meta])* $name $shared $own);)*
    };
    (@kind $(#[$meta:meta])* $name:ident
        { $($(#[$shared_meta:meta])* $shared:ident: $shared_type:ty,)* }
        { $($(#[$own_meta:meta])* $own:ident: $own_type:ty,)* }
    ) => {
        #[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
        #[serde(deny_unknown_fields)]
        $(#[$meta])*
        pub struct $name {
            $($(#[$shared_meta])* pub $shared: $shared_type,)*
            $($(#[$own_meta])* pub $own: $own_type,)*
        }

        impl $name {
            /// A request with none of its own fields set.
            pub fn new(situation: Situation) -> Self {
                Self { $($shared: situation.$shared,)* $($own: Default::default(),)* }
            }

            pub fn situation(&self) -> Situation {
                Situation { $($shared: self.$shared.clone(),)* }
            }

            pub(super) fn set_situation(&mut self, situation: Situation) {
                $(self.$shared = situation.$shared;)*
            }
        }
    };
}

requests! {
    shared {
        /// The graph's id, or a name, which means the newest graph of that name.
        graph: String,
        negative_seeds: NegativeSeeds,
        /// The last step that counts. With none, the spread runs to its end.
        #[schema(minimum = 1)]
        deadline: Option<u32>,
        #[serde(default)]
        tie_break: TieRule,
        /// With `tie_break: fixed`: ids, highest first. All others rank below them.
        #[serde(skip_serializing_if = "Option::is_none")]
        priority: Option<Vec<Id>>,
        #[serde(default)]
        action: ActionName,
        /// With `action: counter`: the correction crosses an arc with this share of the rumour's probability. Default: 1.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[schema(minimum = 0, maximum = 1)]
        correction_strength: Option<f64>,
        /// With `action: suspend`: the plan may hold negative seeds. In steps that helps only with no `delay`.
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        suspend_sources: bool,
        /// The step at which the plan takes effect.
        #[serde(default)]
        delay: u32,
        /// Asks for clock time in place of steps: what counts is who has the rumour this long after `as_of`.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[schema(exclusive_minimum = 0)]
        deadline_seconds: Option<f64>,
        /// With `deadline_seconds`: how long after `as_of` the plan takes effect. Default: 0.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[schema(minimum = 0)]
        delay_seconds: Option<f64>,
        /// With `deadline_seconds`. Default: that of a learnt graph, or else a median of 3600 seconds and a spread of 2.5.
        #[serde(skip_serializing_if = "Option::is_none")]
        hop_time: Option<HopTimeRequest>,
        /// With `deadline_seconds`: when each negative seed shared. Those not listed did so at `as_of`.
        #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
        shared_at: Option<BTreeMap<String, Moment>>,
        /// On a learnt graph: the account from which each negative seed had it, as evidence of how this rumour spreads.
        /// If it is given, even empty, the seeds that it does not list are original posters.
        #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
        shared_from: Option<BTreeMap<String, Id>>,
        /// With `deadline_seconds`: the moment up to which `negative_seeds` lists all who have shared. Default: the latest `shared_at`.
        #[serde(skip_serializing_if = "Option::is_none")]
        as_of: Option<Moment>,
        /// A more or less catchy rumour: each probability p becomes 1 − (1 − p)^scale. Default: 1.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[schema(minimum = 0.001, maximum = 1000)]
        probability_scale: Option<f64>,
        /// What it costs us if a node turns negative. All figures are then in these units.
        #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
        node_values: Option<BTreeMap<String, f64>>,
        /// The value of the nodes that `node_values` does not list. Default: 1.
        #[serde(skip_serializing_if = "Option::is_none")]
        default_value: Option<f64>,
        /// Skip ids that are not in the graph, with a warning.
        #[serde(default)]
        ignore_unknown: bool,
        /// The same seed gives the same result. With none, one is drawn and echoed.
        random_seed: Option<u64>,
        /// Return the best answer so far after this long.
        time_limit_seconds: Option<f64>,
        /// Your name for the job. Lists find it with `q`.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[schema(max_length = 200)]
        title: Option<String>,
    }

    /// Asks for the plan that saves the most.
    #[schema(examples(json!({"graph": "example", "negative_seeds": ["n1", "n2", "n3"], "k": 5, "deadline": 3})))]
    RecommendationRequest {
        /// The most nodes in the plan. Give this, `budget` or `target_saving`.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[schema(minimum = 1)]
        k: Option<u64>,
        /// The most that the plan's nodes may cost together.
        #[serde(skip_serializing_if = "Option::is_none")]
        budget: Option<f64>,
        /// The share of `unchecked` to save, with as small a plan as can be found. `k` or `budget` is then an optional cap.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[schema(exclusive_minimum = 0, maximum = 1)]
        target_saving: Option<f64>,
        /// With `budget` or `target_saving`: what it costs to recruit a node.
        #[serde(default, deserialize_with = "by_id", skip_serializing_if = "Option::is_none")]
        costs: Option<BTreeMap<String, f64>>,
        /// The cost of the nodes that `costs` does not list. Default: 1.
        #[serde(skip_serializing_if = "Option::is_none")]
        default_cost: Option<f64>,
        /// Choose only among these.
        #[serde(skip_serializing_if = "Option::is_none")]
        candidates: Option<Vec<Id>>,
        /// Never choose these.
        #[serde(skip_serializing_if = "Option::is_none")]
        exclude: Option<Vec<Id>>,
        #[serde(default)]
        algorithm: AlgorithmName,
        /// For `bis`: the share of the best possible saving to certify. Default: 0.95.
        #[serde(skip_serializing_if = "Option::is_none")]
        target_ratio: Option<f64>,
        /// For `bis`: the probability with which the guarantee holds. Default: 0.95.
        #[serde(skip_serializing_if = "Option::is_none")]
        confidence: Option<f64>,
        /// For `bis`: also answer the question at half and at twice the `probability_scale`.
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        sensitivity: bool,
        /// For `bis_paper`: φ, the runs of the rumour. Default: 1000.
        #[serde(skip_serializing_if = "Option::is_none")]
        forward_samples: Option<u64>,
        /// For `bis_paper`: ζ, the reverse sets for each node. Default: 100.
        #[serde(skip_serializing_if = "Option::is_none")]
        reverse_samples: Option<u64>,
        #[serde(skip_serializing_if = "Option::is_none")]
        accuracy: Option<AccuracyRequest>,
    }

    /// Asks what given plans save.
    #[schema(examples(json!({
        "graph": "example", "negative_seeds": ["n1", "n2", "n3"], "deadline": 3,
        "positive_seeds": ["n4", "n5"], "alternatives": [{"name": "other", "seeds": ["n6", "n7"]}]
    })))]
    EvaluationRequest {
        /// The plan. An empty list asks for the unchecked spread alone.
        positive_seeds: Vec<Id>,
        /// Other plans to score on the same worlds.
        #[serde(skip_serializing_if = "Option::is_none")]
        alternatives: Option<Vec<Alternative>>,
        /// The number of worlds. Default: 10000.
        #[schema(minimum = 1)]
        runs: Option<u64>,
        /// Keep this with the job of that id: it is listed only with `for_job`, and is deleted with that job.
        #[serde(skip_serializing_if = "Option::is_none")]
        for_job: Option<String>,
    }
}

impl RecommendationRequest {
    /// Whether a plan is measured by its cost, rather than by its number of nodes.
    pub fn has_costs(&self) -> bool {
        self.budget.is_some() || self.costs.is_some() || self.default_cost.is_some()
    }
}

impl Situation {
    /// With every other field at its default.
    pub fn new(graph: String, negative_seeds: NegativeSeeds) -> Self {
        Self {
            graph,
            negative_seeds,
            deadline: None,
            tie_break: TieRule::default(),
            priority: None,
            action: ActionName::default(),
            correction_strength: None,
            suspend_sources: false,
            delay: 0,
            deadline_seconds: None,
            delay_seconds: None,
            hop_time: None,
            shared_at: None,
            shared_from: None,
            as_of: None,
            probability_scale: None,
            node_values: None,
            default_value: None,
            ignore_unknown: false,
            random_seed: None,
            time_limit_seconds: None,
            title: None,
        }
    }

    pub fn scale(&self) -> f64 {
        self.probability_scale.unwrap_or(1.0)
    }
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

#[derive(Clone, Debug, Serialize, ToSchema)]
#[serde(untagged)]
#[schema(as = JobRequest)]
pub enum Request {
    Recommendation(Box<RecommendationRequest>),
    Evaluation(Box<EvaluationRequest>),
}

impl Request {
    pub fn parse(kind: Kind, json: &[u8]) -> Result<Self, Failure> {
        match kind {
            Kind::Recommendation => parse(json).map(Self::Recommendation),
            Kind::Evaluation => parse(json).map(Self::Evaluation),
        }
    }

    pub fn situation(&self) -> Situation {
        match self {
            Self::Recommendation(request) => request.situation(),
            Self::Evaluation(request) => request.situation(),
        }
    }
}

fn parse<T: DeserializeOwned>(json: &[u8]) -> Result<T, Failure> {
    let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
    // Syntax comes first, so that a body which is cut short is not blamed on some field before the cut.
    serde_json::from_slice::<serde::de::IgnoredAny>(json)
        .map_err(|error| Code::UnreadableRequest.because(format!("the body is not JSON: {error}")))?;
    if !json.trim_ascii_start().starts_with(b"{") {
        return Err(Code::InvalidField.because("the body must be a JSON object"));
    }
    serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_slice(json)).map_err(|error| {
        let (path, message) = (error.path().to_string(), error.inner().to_string());
        let message = message.rsplit_once(" at line ").map_or(&message[..], |(message, _)| message);
        let message = message
            .replace("u32", "a whole number from 0 to 4294967295")
            .replace("u64", "a whole number of 0 or more")
            .replace("f64", "a number");
        if path == "." { Code::InvalidField.because(message) } else { Failure::field(path, message) }
    })
}
