//! `GET /v1/graphs/{id}/arcs`. The reply is made a chunk at a time, so its size costs no memory, and the graph
//! need not stay in memory while a slow client reads.

use std::time::Duration;

use axum::body::Body;
use axum::extract::State;
use axum::http::header;
use axum::response::IntoResponse;
use counterseed_core::graph::{Graph, Node};
use counterseed_core::memory::Need;
use counterseed_import::{ArcView, spreadsheet_cells};
use futures_util::{StreamExt, TryStreamExt, stream};
use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};

use super::extract::{Query, Segment};
use super::reply::Reply;
use super::state::App;
use crate::blocking::{BlockingTask, PATIENCE};
use crate::contract::Failure;
use crate::registry::Lease;
use crate::store::GraphRecord;

const CHUNK_BYTES: usize = 2 << 20;

/// Once the reply has begun, it is too late to tell the client to come back.
const PATIENCE_WITHIN_REPLY: Duration = Duration::from_secs(86_400);

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct ArcsQuery {
    #[param(inline)]
    format: Option<ArcsFormat>,
}

#[derive(Clone, Copy, Deserialize, PartialEq, ToSchema)]
#[serde(rename_all = "snake_case")]
enum ArcsFormat {
    JsonLines,
    Csv,
}

/// What one reply is made from.
struct Export {
    app: App,
    graph: GraphRecord,
    is_csv: bool,
}

/// Get every arc
///
/// As JSON Lines of `source`, `target` and `probability`, which upload to the same arcs. In CSV, an id that a
/// spreadsheet would run as a formula has an apostrophe put before it. Nodes with no arcs are not in it.
#[utoipa::path(get, path = "/v1/graphs/{id}/arcs", tag = "graphs", params(ArcsQuery), responses(
    (status = 200, description = "The arcs, grouped by source", content((String = "text/csv"), (String = "application/x-ndjson"))),
))]
pub async fn list_arcs(
    State(app): State<App>,
    Segment(id): Segment,
    Query(query): Query<ArcsQuery>,
) -> Result<impl IntoResponse, Failure> {
    let graph = app.jobs.registry.find(&id).await?;
    let is_csv = query.format == Some(ArcsFormat::Csv);
    let export = Export { app, graph, is_csv };
    let (first, next) = read_chunk(&export, 0, PATIENCE).await?;
    let rest = stream::try_unfold((export, next), |(export, start)| async move {
        let Some(start) = start else { return Ok::<_, std::io::Error>(None) };
        let (chunk, next) = read_chunk(&export, start, PATIENCE_WITHIN_REPLY).await.map_err(std::io::Error::other)?;
        Ok(Some((chunk.pieces(), (export, next))))
    });
    let chunks = first.pieces().chain(rest.try_flatten());
    let (media_type, disposition) = match is_csv {
        true => ("text/csv; charset=utf-8", "attachment; filename=\"arcs.csv\""),
        false => ("application/x-ndjson", "attachment; filename=\"arcs.jsonl\""),
    };
    Ok(([(header::CONTENT_TYPE, media_type), (header::CONTENT_DISPOSITION, disposition)], Body::from_stream(chunks)))
}

async fn read_chunk(export: &Export, start: usize, patience: Duration) -> Result<(Reply, Option<usize>), Failure> {
    let task = BlockingTask { patience, ..BlockingTask::new("this graph", Need::up_to(3 * CHUNK_BYTES as u64)) };
    let replier = export.app.replier.clone();
    let is_csv = export.is_csv;
    let read = move |lease: &Lease| {
        let (bytes, next) = chunk(lease.graph(), start, is_csv).map_err(Failure::internal)?;
        Ok((replier.bytes("application/octet-stream", bytes, lease), next))
    };
    export.app.jobs.tasks.run(task.on(&export.graph), read).await
}

/// The arcs from the one at `start` on, and where the next chunk starts.
fn chunk(graph: &Graph, start: usize, is_csv: bool) -> anyhow::Result<(Vec<u8>, Option<usize>)> {
    let arcs = graph.outgoing();
    let mut bytes = Vec::new();
    let mut table = csv::Writer::from_writer(Vec::new());
    let mut size = 0;
    if is_csv && start == 0 {
        table.write_record(["source", "target", "probability"])?;
    }
    let mut position = start;
    while position < graph.arc_count() && size < CHUNK_BYTES {
        let source = arcs.offsets().partition_point(|&offset| offset as usize <= position) - 1;
        let arc = ArcView::of(graph, (source as Node, arcs.neighbours()[position], arcs.values()[position]));
        if is_csv {
            let [source, target] = spreadsheet_cells([&arc.source, &arc.target]);
            table.write_record([source, target, arc.probability.to_string()])?;
        } else {
            serde_json::to_writer(&mut bytes, &arc)?;
            bytes.push(b'\n');
        }
        position += 1;
        size += arc.source.len() + arc.target.len() + size_of_val(&arc);
    }
    bytes.extend(table.into_inner()?);
    Ok((bytes, Some(position).filter(|&next| next < graph.arc_count())))
}
