//! What a job finds. These types are also what is stored, so fields may only be added, with defaults.

use std::collections::BTreeSet;
use std::hash::BuildHasher;

use counterseed_core::engine;
use counterseed_import::{Message, ReadAs};
use foldhash::quality::FixedState;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Ask, Estimate, Explanation, HopTimeRequest, Likely, Request};

/// The result of a recommendation or of an evaluation.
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

/// The plan that was found, and what it does.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Recommendation {
    /// The plan's nodes, the best buy first. It is empty if nobody can be saved, and the job's `warnings` then say why.
    pub seeds: Vec<Seed>,
    #[serde(flatten)]
    pub spread: Spread,
    /// How near to the best the plan is. It is null for algorithms other than `bis`, and may be if a limit cut the job
    /// short.
    pub guarantee: Option<Guarantee>,
    /// With `target_saving`: whether the plan saves that much on average. If not, it is the best plan within the cap.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target_met: Option<bool>,
    /// With `sensitivity`: one entry for half the `probability_scale`, and one for twice it. It is left out, with a
    /// warning, if there was no time for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sensitivity: Option<Vec<Sensitivity>>,
    /// For `bis_paper`: how many samples it drew.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub samples: Option<Samples>,
}

/// How the plan does against a more or less catchy rumour.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Sensitivity {
    /// The scale that this entry is for.
    pub probability_scale: f64,
    /// How many the rumour reaches at that scale with no plan.
    pub unchecked: Estimate,
    /// How many the job's plan saves at that scale.
    pub saved: Estimate,
    /// What the job's plan saves, divided by what a plan made for that scale saves. It is at most 1, and near 1 the
    /// plan holds.
    pub share_of_best: f64,
    /// The plan's nodes that a plan made for that scale has too. A node that is kept at both scales is called firm.
    pub seeds_kept: Vec<String>,
}

/// What the given plans do.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Evaluation {
    #[serde(flatten)]
    pub spread: Spread,
    /// One entry for each of the request's `alternatives`, in their order.
    pub alternatives: Vec<ScoredAlternative>,
}

/// How far the rumour gets by the deadline, without and with the plan. The figures count accounts, or the units of
/// `node_values`. The negative seeds themselves are not counted.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Spread {
    /// How many the rumour reaches with no plan.
    pub unchecked: Estimate,
    /// How many it still reaches with the plan.
    pub remaining: Estimate,
    /// How many fewer it reaches with the plan than without.
    pub saved: Estimate,
    /// In clock time on a learnt graph: all further shares of the item with no plan, those of new posts included.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub whole_item: Option<WholeItem>,
    /// The ranges of `unchecked` and `remaining` at some of the steps or moments up to the deadline. A stored result
    /// may lack it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub bands: Vec<Band>,
    /// In steps: the average spread up to each step. A spread of more than 1000 steps is given at no more than 1000 of
    /// them. It is empty in clock time.
    pub by_step: Vec<Step>,
    /// In clock time: the average spread up to each of 120 evenly spaced moments, of which the last is the deadline.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub by_time: Vec<SpreadAtTime>,
    /// In clock time: what this same plan saves if it takes effect at once, at `delay_seconds`, and an hour after that.
    /// The first two are one entry if there is no delay.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub by_delay: Vec<SavedAtDelay>,
    /// On a learnt graph: the part of these figures that is accounts whom no plan can name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outside_audience: Option<OutsideAudience>,
    /// In clock time on a learnt graph: the hop time that was learnt. It is left out if the request gave its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hop_time: Option<HopTimeRequest>,
    /// Each thing that was assumed rather than given or learnt, as a sentence. A stored result may lack it.
    // Release 0.1.0 stored none.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Vec<String>>)]
    pub assumptions: Option<Vec<Message>>,
    /// How many simulations these figures rest on, each of a whole spread or of one node's fate. None of them helped to
    /// choose the plan.
    pub runs: u64,
    /// Why the work ended.
    pub stopped_because: StoppedBecause,
    /// The nodes that were picked, if the request's `negative_seeds` was a rule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub negative_seeds: Option<Vec<String>>,
}

/// How many further shares the item gets by the deadline. It counts shares, whatever `node_values` says.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct WholeItem {
    #[serde(flatten)]
    pub likely: Likely,
    /// The average outcome.
    pub mean: f64,
    /// The part of `mean` that comes of posts not yet made, from 0 to 1. No plan can touch those. It is left out if the
    /// log has no parents.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub from_new_posts: Option<f64>,
}

impl WholeItem {
    /// Otherwise it says no more than `unchecked` does.
    pub fn has_new_posts(&self) -> bool {
        self.from_new_posts.is_some_and(|share| share > 0.0)
    }
}

/// The range of the spread up to one step or moment.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Band {
    /// The step, or the seconds from `as_of`.
    pub at: f64,
    /// How many are reached by then with no plan.
    pub unchecked: Likely,
    /// How many are reached by then with the plan.
    pub remaining: Likely,
}

/// Reshares that run along no known arc, and all that come of those. A plan shrinks them only by stopping their
/// senders.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct OutsideAudience {
    /// How many of them there are on average with no plan.
    pub unchecked: f64,
    /// How many of them there are on average with the plan.
    pub remaining: f64,
    /// Their part of the result's whole `unchecked`, from 0 to 1.
    pub share: f64,
}

/// One node of a plan.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Seed {
    /// The node's label.
    pub id: String,
    /// How many it saves on average, beyond what the nodes before it save. Gains need not fall strictly along the plan.
    pub gain: f64,
    /// What it costs. It is given if the request has a `budget` or costs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
}

/// The average spread up to one step.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Step {
    /// The step, counted from 1.
    pub step: u32,
    /// How many are reached by then with no plan.
    pub unchecked: f64,
    /// How many are reached by then with the plan.
    pub remaining: f64,
}

/// The average spread up to one moment.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct SpreadAtTime {
    /// The moment, in seconds after `as_of`.
    pub seconds: f64,
    /// How many are reached by then with no plan.
    pub unchecked: f64,
    /// How many are reached by then with the plan.
    pub remaining: f64,
}

/// What the plan saves if it takes effect at one moment.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct SavedAtDelay {
    /// The moment, in seconds after `as_of`.
    pub delay_seconds: f64,
    /// How many it then saves by the deadline.
    pub saved: Estimate,
}

/// How near to the best a plan is. It compares the averages of plans within the model, and says nothing of one outcome.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Guarantee {
    /// The plan saves at least this part of what the best allowed plan does, from 0 to 1.
    pub ratio: f64,
    /// No allowed plan saves more than this on average.
    pub upper_bound: f64,
    /// The probability with which both statements hold.
    pub confidence: f64,
}

impl From<engine::Guarantee> for Guarantee {
    fn from(engine::Guarantee { ratio, upper_bound, confidence }: engine::Guarantee) -> Self {
        Self { ratio, upper_bound, confidence }
    }
}

/// Why the work on a job ended.
///
/// - `target_reached`: the guarantee's `ratio` is at least `target_ratio`.
/// - `no_further_progress`: more work would not raise the `ratio`, or `--max-seeds` holds the plan back. The plan may
///   still be the best.
/// - `time_limit`, `memory_limit`: that limit cut it short, and the result is the best so far.
/// - `completed`: an evaluation, or an algorithm that has no target, ran to its end.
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
    /// How often the rumour was simulated.
    #[serde(rename = "forward_samples")]
    pub forward: u64,
    /// How many reverse sets were drawn for each node.
    #[serde(rename = "reverse_samples")]
    pub reverse: u64,
    /// With `accuracy`: the lower bound on the best plan's value that the counts rest on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub optimum_lower_bound: Option<f64>,
    /// With `accuracy`: only nodes whose chance of being reached is above this are held to `gamma`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub susceptibility_floor: Option<f64>,
}

/// What one of the request's `alternatives` does.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct ScoredAlternative {
    /// Its name in the request.
    pub name: String,
    /// How many the rumour still reaches with it.
    pub remaining: Estimate,
    /// How many it saves.
    pub saved: Estimate,
    /// What it saves, less what the plan in `positive_seeds` saves in the same simulations. Above 0, the alternative is
    /// better.
    pub difference: Estimate,
}

/// A node's chance of having the rumour by the deadline.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Exposure {
    /// The node's label.
    pub id: String,
    /// The chance with no plan, from 0 to 1.
    pub unchecked: f64,
    /// The chance with the plan, from 0 to 1.
    pub remaining: f64,
    /// The node's value, from `node_values` or `default_value`. It is left out if it is 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
}

/// What a job keeps beside its result, so that its exposure and report outlive the graph.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Detail {
    pub exposure: Vec<Exposure>,
    pub contest: Contest,
    /// `None` in what release 0.1.0 stored.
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
