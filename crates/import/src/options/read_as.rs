//! What we say about how a file was read.

use counterseed_core::graph::{Chance, Graph, Node};
use serde::{Deserialize, Serialize};

use super::{DirectionName, Format, NodeNames, ProbabilityRule};
use crate::message::Message;

/// A graph, with what was assumed, merged and dropped on the way.
#[derive(Debug)]
pub struct ReadGraph {
    pub graph: Graph,
    pub read_as: ReadAs,
    pub first_arcs: Vec<ArcView>,
    pub warnings: Vec<Message>,
}

/// How a file was read.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "utoipa", derive(utoipa::ToSchema))]
pub struct ReadAs {
    pub format: Format,
    pub direction: DirectionName,
    pub probability: ProbabilityRule,
    /// The compression and archives around the data, outermost first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub containers: Vec<String>,
    /// The file in the archive, or the sheet in the workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub member: Option<String>,
    /// Given unless it is UTF-8.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoding: Option<String>,
    /// The columns or attributes that served: by name, or by position from 1 where they have none. A row
    /// `source target` is turned round if `direction` is `reverse`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight: Option<String>,
    /// Given where the file has both ids and labels.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub node_names: Option<NodeNames>,
    /// The known export that a share log was read as.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layout: Option<String>,
    /// The columns of a share log that served. Where there are several, each row gives the first that it has.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub account: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parent: Option<String>,
    /// The follow graph that it was learnt with, which it no longer needs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub follows: Option<String>,
    /// The item of a share log that is the rumour, and so was not learnt from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub left_out: Option<String>,
}

impl ReadAs {
    pub fn is_learnt(&self) -> bool {
        self.probability == ProbabilityRule::Learned
    }

    /// For a learnt graph whose file does not matter.
    pub fn of_log() -> Self {
        Self { probability: ProbabilityRule::Learned, ..Self::default() }
    }
}

/// One arc: `source` passes a rumour to `target` with this probability.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "utoipa", derive(utoipa::ToSchema))]
#[cfg_attr(feature = "utoipa", schema(as = GraphArc))]
pub struct ArcView {
    pub source: String,
    pub target: String,
    pub probability: f64,
}

impl ArcView {
    pub fn of(graph: &Graph, (source, target, chance): (Node, Node, Chance)) -> Self {
        let [source, target] = [source, target].map(|node| graph.labels().get(node).into());
        Self { source, target, probability: chance.as_written() }
    }
}
