//! `/v1/graphs`, apart from the upload.

use std::cmp::Reverse;

use axum::Json;
use axum::extract::State;
use axum::http::StatusCode;
use counterseed_core::graph::Graph;
use counterseed_core::memory::Need;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::extract::{Nothing, Query, Segment, id_cursor, page_size, search_text};
use super::problem::Problem;
use super::reply::Reply;
use super::state::App;
use crate::blocking::{self, BlockingTask};
use crate::contract::{Failure, GraphView, Page};
use crate::jobs::whatever_the_client_does;
use crate::registry::Lease;
use crate::store::folded;

/// For a graph's record or a node in a page, with their copies.
const ITEM_BYTES: u64 = 8 << 10;

/// For ranking a node in a search.
const MATCH_BYTES: u64 = 24;

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct GraphQuery {
    /// Text that the name contains, in any letter case
    q: Option<String>,
    /// Default: 50
    #[param(minimum = 1, maximum = 1000)]
    limit: Option<usize>,
    /// The `next_cursor` of the page before
    cursor: Option<String>,
}

/// List graphs, newest first
#[utoipa::path(get, path = "/v1/graphs", tag = "graphs", params(GraphQuery),
    responses((status = 200, description = "One page", body = Page<GraphView>)))]
pub async fn list_graphs(State(app): State<App>, Query(query): Query<GraphQuery>) -> Result<Reply, Failure> {
    let cursor = id_cursor(&query.cursor)?.map(String::from);
    let limit = page_size(query.limit)?;
    let own = app.clone();
    let text = search_text(&query.q)?.map(String::from);
    let list = move |lease: &Lease| {
        let page = blocking::query(own.jobs.registry.list(text.as_deref(), cursor.as_deref(), limit))?;
        Ok(own.replier.json(&page, lease))
    };
    app.jobs.tasks.run(BlockingTask::new("this page", Need::up_to(ITEM_BYTES * limit as u64)), list).await
}

/// Get a graph
#[utoipa::path(get, path = "/v1/graphs/{id}", tag = "graphs", responses((status = 200, description = "The graph", body = GraphView)))]
pub async fn get_graph(
    State(app): State<App>,
    Segment(id): Segment,
    _: Query<Nothing>,
) -> Result<Json<GraphView>, Failure> {
    app.jobs.registry.describe(&id).await.map(Json)
}

/// Delete a graph
///
/// Its finished jobs stay readable.
#[utoipa::path(delete, path = "/v1/graphs/{id}", tag = "graphs", responses(
    (status = 204, description = "It is gone"),
    (status = 409, description = "An unfinished job or a feed uses it, or several graphs have the name", body = Problem),
))]
pub async fn delete_graph(
    State(app): State<App>,
    Segment(id): Segment,
    _: Query<Nothing>,
) -> Result<StatusCode, Failure> {
    whatever_the_client_does(async move { app.jobs.registry.delete(&id).await }).await.map(|()| StatusCode::NO_CONTENT)
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct NodeSearch {
    /// Text that the label contains, in any letter case
    q: Option<String>,
    /// Default: 50
    #[param(minimum = 1, maximum = 1000)]
    limit: Option<usize>,
    /// The `next_cursor` of the page before
    #[param(value_type = Option<String>)]
    cursor: Option<usize>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = Node)]
pub struct NodeView {
    id: String,
    /// How many nodes it can influence.
    out_degree: usize,
    in_degree: usize,
}

/// Search a graph's nodes
///
/// An exact match comes first, and then the nodes that can influence the most others.
#[utoipa::path(get, path = "/v1/graphs/{id}/nodes", tag = "graphs", params(NodeSearch),
    responses((status = 200, description = "One page", body = Page<NodeView>)))]
pub async fn search_nodes(
    State(app): State<App>,
    Segment(id): Segment,
    Query(query): Query<NodeSearch>,
) -> Result<Reply, Failure> {
    let limit = page_size(query.limit)?;
    let graph = app.jobs.registry.find(&id).await?;
    let replier = app.replier.clone();
    let task =
        BlockingTask::new("this search", Need::up_to(MATCH_BYTES * graph.facts.nodes + ITEM_BYTES * limit as u64));
    let find = move |lease: &Lease| {
        let page =
            search(lease.graph(), query.q.as_deref().unwrap_or_default().trim(), query.cursor.unwrap_or(0), limit);
        Ok(replier.json(&page, lease))
    };
    app.jobs.tasks.run(task.on(&graph), find).await
}

fn search(graph: &Graph, text: &str, skipped: usize, limit: usize) -> Page<NodeView> {
    let labels = graph.labels();
    let wanted = folded(text);
    let matches = graph.nodes().filter(|&node| wanted.is_empty() || folded(labels.get(node)).contains(&wanted));
    let mut ranked: Vec<_> =
        matches.map(|node| (labels.get(node) != text, Reverse(graph.outgoing().degree(node) as u32), node)).collect();
    let end = skipped.saturating_add(limit);
    let count = ranked.len();
    if end < count {
        ranked.select_nth_unstable(end);
        ranked.truncate(end);
    }
    ranked.sort_unstable();
    let view = |(_, _, node)| NodeView {
        id: labels.get(node).into(),
        out_degree: graph.outgoing().degree(node),
        in_degree: graph.incoming().degree(node),
    };
    Page {
        items: ranked.into_iter().skip(skipped).map(view).collect(),
        next_cursor: (end < count).then(|| end.to_string()),
    }
}
