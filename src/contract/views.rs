//! Graphs and jobs as clients see them.

use chrono::{DateTime, Utc};
use counterseed_core::engine;
use counterseed_import::{ArcView, Message, ReadAs, ReadGraph};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;

use super::{Ask, Failure, FitView, FoundItems, HopTimeRequest, JobResult, Kind, LearntView, SoFar};

/// A stored graph, and how its file was read.
#[derive(Clone, Debug, Serialize, ToSchema)]
#[schema(as = Graph)]
pub struct GraphView {
    /// The id that the service gave it.
    pub id: String,
    /// The name that it was uploaded under, if any. In a path or a request, a name means the newest graph that has it.
    pub name: Option<String>,
    /// How many nodes it has.
    pub nodes: u64,
    /// How many arcs it has. An edge that runs both ways is two arcs.
    pub arcs: u64,
    /// How many bytes of memory it takes when loaded.
    pub bytes: u64,
    /// When it was stored.
    pub created_at: DateTime<Utc>,
    /// How the file was understood.
    pub read_as: ReadAs,
    /// Up to five arcs from the top of the file, as they were understood. A stored graph may have none.
    // Release 0.1.0 stored none.
    pub first_arcs: Vec<ArcView>,
    /// What was assumed, merged or dropped.
    #[schema(value_type = Vec<String>)]
    pub warnings: Vec<Message>,
    /// How long a reshare takes. It is given only if the graph was learnt from a share log.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hop_time: Option<HopTimeRequest>,
    /// How well forecasts do. It is given only if the graph was learnt from a share log, and is null if that has too
    /// few items to test them on.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<FitView>)]
    pub fit: Option<Option<FitView>>,
}

/// What a file holds, when it is read with `dry_run` and not stored.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct GraphPreview {
    /// The name that the graph would have.
    pub name: Option<String>,
    /// How many nodes it has.
    pub nodes: u64,
    /// How many arcs it has. An edge that runs both ways is two arcs.
    pub arcs: u64,
    /// How many bytes of memory it takes when loaded.
    pub bytes: u64,
    /// How the file was understood.
    pub read_as: ReadAs,
    /// Up to five arcs from the top of the file, as they were understood.
    pub first_arcs: Vec<ArcView>,
    /// What was assumed, merged or dropped.
    #[schema(value_type = Vec<String>)]
    pub warnings: Vec<Message>,
    /// How long a reshare takes. It is given only for a share log.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hop_time: Option<HopTimeRequest>,
    /// How well forecasts do. It is given only for a share log, and is null if that has too few items to test them on.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<FitView>)]
    pub fit: Option<Option<FitView>>,
    /// For a share log: the names of up to 200 items, the latest first. Any item may be given as `rumour`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub latest_items: Vec<String>,
    /// With `search`: the items that match it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub found_items: Option<FoundItems>,
    /// With `rumour`: that item's shares, as a job takes them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rumour: Option<SoFar>,
}

impl GraphPreview {
    pub fn of(name: Option<String>, ReadGraph { graph, read_as, first_arcs, warnings }: ReadGraph) -> Self {
        let [nodes, arcs, bytes] = [graph.node_count(), graph.arc_count(), graph.bytes()].map(|count| count as u64);
        let (hop_time, fit) = graph.learnt().map(LearntView::of).map(|it| (it.hop_time, it.fit)).unzip();
        Self {
            name,
            nodes,
            arcs,
            bytes,
            read_as,
            first_arcs,
            warnings,
            hop_time,
            fit,
            latest_items: Vec::new(),
            found_items: None,
            rumour: None,
        }
    }
}

/// A recommendation or an evaluation, with its result once it has one.
#[derive(Clone, Debug, Serialize, ToSchema)]
#[schema(as = Job)]
pub struct JobView {
    /// The id that the service gave it.
    pub id: String,
    /// Whether it finds a plan or scores given ones.
    pub kind: Kind,
    /// How far it has come.
    pub status: Status,
    /// The id of the graph that the job uses, whatever name the request gave.
    pub graph_id: String,
    /// The request, with its defaults filled in.
    #[schema(value_type = Ask)]
    pub request: Box<RawValue>,
    /// When it was accepted.
    pub created_at: DateTime<Utc>,
    /// When it began to run. It is null until then.
    pub started_at: Option<DateTime<Utc>>,
    /// When it ended. It is null until then.
    pub finished_at: Option<DateTime<Utc>>,
    /// How far the work has come. It is null unless the job is running.
    pub progress: Option<Progress>,
    /// Why it failed. It is null unless it did.
    pub error: Option<Failure>,
    /// What you should know that the figures do not say, such as ids that were skipped.
    #[schema(value_type = Vec<String>)]
    pub warnings: Vec<Message>,
    /// What it found. It is null unless the job has succeeded.
    #[schema(value_type = Option<JobResult>)]
    pub result: Option<Box<RawValue>>,
}

/// A job is `queued`, then `running`, and ends as `succeeded`, `failed` or `canceled`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Queued,
    Running,
    Succeeded,
    Failed,
    Canceled,
}

impl Status {
    pub fn is_finished(self) -> bool {
        !matches!(self, Self::Queued | Self::Running)
    }
}

/// How far a running job has come. `bis` goes through the phases again each time that it draws more samples.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Progress {
    /// What the job is doing.
    pub phase: Phase,
    /// How many units of this phase's work are done.
    pub done: u64,
    /// How many units this phase has. Only `done` divided by `total` has a meaning.
    pub total: u64,
}

/// A job loads its graph (`loading`), simulates the rumour (`sampling`), picks nodes (`choosing`) and measures what
/// plans save (`scoring`).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Phase {
    #[default]
    Loading,
    Sampling,
    Choosing,
    Scoring,
}

impl From<engine::Progress> for Progress {
    fn from(engine::Progress { phase, done, total }: engine::Progress) -> Self {
        let phase = match phase {
            engine::Phase::Sampling => Phase::Sampling,
            engine::Phase::Choosing => Phase::Choosing,
            engine::Phase::Scoring => Phase::Scoring,
        };
        Self { phase, done, total }
    }
}

/// One page of a list.
#[derive(Debug, Serialize, ToSchema)]
pub struct Page<T> {
    /// The entries of this page.
    pub items: Vec<T>,
    /// Pass it as `cursor` to get the next page. It is null on the last.
    pub next_cursor: Option<String>,
}

impl<T> Page<T> {
    /// The first `limit` of some records. Any further one shows that there is a next page.
    pub fn of_first(mut items: Vec<T>, limit: usize, id: impl Fn(&T) -> &str) -> Self {
        let next_cursor = (items.len() > limit).then(|| id(&items[limit - 1]).into());
        items.truncate(limit);
        Self { items, next_cursor }
    }
}
