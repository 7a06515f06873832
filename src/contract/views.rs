//! Graphs and jobs as clients see them.

use chrono::{DateTime, Utc};
use counterseed_core::engine;
use counterseed_import::{ArcView, Message, ReadAs, ReadGraph};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;

use super::{Ask, Failure, FitView, FoundItems, HopTimeRequest, JobResult, Kind, LearntView, SoFar};

#[derive(Clone, Debug, Serialize, ToSchema)]
#[schema(as = Graph)]
pub struct GraphView {
    pub id: String,
    pub name: Option<String>,
    pub nodes: u64,
    pub arcs: u64,
    /// The memory that it takes when loaded.
    pub bytes: u64,
    pub created_at: DateTime<Utc>,
    pub read_as: ReadAs,
    /// Up to five arcs from the top of the file, as they were understood. Release 0.1.0 stored none.
    pub first_arcs: Vec<ArcView>,
    /// What was assumed, merged or dropped.
    #[schema(value_type = Vec<String>)]
    pub warnings: Vec<Message>,
    /// Only if it was learnt from a share log.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hop_time: Option<HopTimeRequest>,
    /// Likewise. It is null if the log is too short to hold items out.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<FitView>)]
    pub fit: Option<Option<FitView>>,
}

/// What a file holds, when it is read and not stored. The fields are those of a graph.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct GraphPreview {
    pub name: Option<String>,
    pub nodes: u64,
    pub arcs: u64,
    pub bytes: u64,
    pub read_as: ReadAs,
    pub first_arcs: Vec<ArcView>,
    #[schema(value_type = Vec<String>)]
    pub warnings: Vec<Message>,
    /// Only if it was learnt from a share log.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hop_time: Option<HopTimeRequest>,
    /// Likewise. It is null if the log is too short to hold items out.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<FitView>)]
    pub fit: Option<Option<FitView>>,
    /// Of a share log: up to 200, the latest first. Any item may be given as `rumour`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub latest_items: Vec<String>,
    /// With `search`.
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

#[derive(Clone, Debug, Serialize, ToSchema)]
#[schema(as = Job)]
pub struct JobView {
    pub id: String,
    pub kind: Kind,
    pub status: Status,
    /// The graph that the job uses, whatever name the request gave.
    pub graph_id: String,
    /// With its defaults filled in.
    #[schema(value_type = Ask)]
    pub request: Box<RawValue>,
    pub created_at: DateTime<Utc>,
    pub started_at: Option<DateTime<Utc>>,
    pub finished_at: Option<DateTime<Utc>>,
    pub progress: Option<Progress>,
    pub error: Option<Failure>,
    #[schema(value_type = Vec<String>)]
    pub warnings: Vec<Message>,
    #[schema(value_type = Option<JobResult>)]
    pub result: Option<Box<RawValue>>,
}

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

/// How far a phase has come. `bis` goes through the phases again each time that it draws more worlds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Progress {
    pub phase: Phase,
    pub done: u64,
    pub total: u64,
}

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
