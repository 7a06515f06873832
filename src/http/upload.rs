//! `POST /v1/graphs`. The body streams to a nameless file, so memory holds only the graph that is built from it.

use std::fs::File;
use std::io::Read;
use std::sync::Arc;

use axum::Json;
use axum::extract::{Request, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use counterseed_core::memory::Need;
use counterseed_import::{BUFFER_BYTES, Format, Message, ProbabilityRule, ReadOptions};
use serde::Deserialize;
use sha2::{Digest, Sha256};
use tokio::runtime::Handle;
use utoipa::{IntoParams, ToSchema};

use super::body::file_chunks;
use super::extract::{IdempotencyKey, check_name, parse_query};
use super::form::receive_file;
use super::problem::Problem;
use super::reading::{Instructions, Items, read};
use super::state::App;
use crate::blocking::BlockingTask;
use crate::contract::{Code, Failure, GraphPreview, GraphView, Id};
use crate::limits::Exceeded;
use crate::registry::Lease;
use crate::store::{self, UploadKey};

#[derive(ToSchema)]
#[schema(value_type = String, format = Binary)]
#[expect(dead_code, reason = "it only describes the body")]
struct GraphFile(Vec<u8>);

/// One of the many forms of JSON that are read.
#[derive(ToSchema)]
#[schema(examples(json!({"edges": [
    {"source": "n1", "target": "n4", "probability": 0.8}, {"source": "n2", "target": "n5", "probability": 0.5},
    {"source": "n3", "target": "n6", "probability": 0.5}, {"source": "n4", "target": "n7", "probability": 0.9},
    {"source": "n5", "target": "n7", "probability": 0.4}, {"source": "n7", "target": "n8", "probability": 0.7}
]})))]
#[expect(dead_code, reason = "it only describes the body")]
struct EdgeList {
    edges: Vec<Edge>,
}

#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes the body")]
struct Edge {
    source: Id,
    target: Id,
    probability: Option<f64>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Keeping {
    /// Usable wherever an id is; it means the newest graph of that name
    #[param(example = "example")]
    name: Option<String>,
    /// Read the file and say what it holds, but store nothing
    dry_run: Option<bool>,
    /// For a share log: the item to plan against. It is not learnt from, and `dry_run` gives its shares
    rumour: Option<String>,
    /// With `dry_run`, for a share log: list the items whose name has this text, in any letter case. Empty text finds all
    search: Option<String>,
}

/// Upload a graph
///
/// The body is the file, raw or as the one file of a multipart form. Its format and compression are told
/// from the bytes, whatever `Content-Type` says. `read_as`, `first_arcs` and `warnings` tell what was understood.
/// If the file is a share log, the graph is learnt from it, unless `probability` names another rule.
#[utoipa::path(post, path = "/v1/graphs", tag = "graphs",
    params(Keeping, ReadOptions),
    request_body(content(
        (EdgeList = "application/json"),
        (GraphFile = "application/octet-stream"),
    )),
    responses(
        (status = 200, description = "With `dry_run`: what the file holds", body = GraphPreview),
        (status = 201, description = "The graph is stored", body = GraphView, headers(("Location" = String))),
        (status = 404, description = "No graph has the id or name in `follows`", body = Problem),
        (status = 408, description = "The body came too slowly", body = Problem),
        (status = 413, description = "The file or its graph is over a limit", body = Problem),
        (status = 429, description = "Too many uploads are under way, or other work has the memory", body = Problem),
    ))]
pub async fn create_graph(State(app): State<App>, key: IdempotencyKey, request: Request) -> Result<Response, Failure> {
    let (parts, body) = request.into_parts();
    let mut query = parts.uri.query().unwrap_or_default().to_owned();
    parameters(&query)?;
    let chunks = file_chunks(&app, body)?;
    // A turn is taken only once the body is in, but a client is spared sending it to a service that has none free.
    if app.uploads.available_permits() == 0 {
        let limit = Exceeded::new("one more upload at once", app.clients.max_uploads, "--max-uploads");
        return Err(Code::TooManyUploads.because(limit));
    }
    let body = receive_file(&app, &parts.headers, chunks, &mut query).await?;
    let (Keeping { name, dry_run, rumour, search }, mut options) = parameters(&query)?;
    let hint = body.hint_of_lost_lines(&parts.headers);
    if rumour.is_some() && *options.probability.get_or_insert(ProbabilityRule::Learned) != ProbabilityRule::Learned {
        return Err(Failure::field("rumour", "applies only to a share log; leave `probability` out"));
    }
    options.check().map_err(|problem| Code::InvalidField.because(problem))?;

    let body = Arc::new(body);
    let jobs = app.jobs.clone();
    let registry = &app.jobs.registry;
    let task = |need| BlockingTask { upload_turns: Some(&app.uploads), ..BlockingTask::new("reading this file", need) };
    let key = match key.0.filter(|_| dry_run != Some(true)) {
        Some(key) => {
            let body = body.clone();
            let folder = jobs.spool_dir.clone();
            let hash = move |_: &Lease| {
                body.spool.open(&folder).and_then(|file| fingerprint(file, &query)).map_err(Failure::storage)
            };
            Some(UploadKey { key, fingerprint: jobs.tasks.run(task(Need::default()), hash).await? })
        }
        None => None,
    };
    if let Some(graph) = registry.repeated(key.as_ref()).await? {
        return Ok(created(graph));
    }
    let follows = match &options.follows {
        Some(name) => Some(registry.find_follows(name).await?),
        None => None,
    };
    let follows_id = follows.as_ref().map(|graph| graph.id.clone());
    let replier = app.replier.clone();
    let work = move |lease: &Lease| {
        let file = body.spool.open(&jobs.spool_dir).map_err(Failure::storage)?;
        let instructions = Instructions {
            options: &options,
            follows: follows_id.clone(),
            rumour: rumour.as_deref(),
            search: search.as_deref(),
        };
        let outcome = read(&file, instructions, lease, &jobs);
        let (mut read, Items { latest_items, found_items, rumour }) =
            outcome.map_err(|error| Failure::of_file(error, hint))?;
        // Other formats mean the same on one line.
        let has_lines =
            matches!(read.read_as.format, Format::EdgeList | Format::Csv | Format::Tsv | Format::AdjacencyList);
        read.warnings.extend(hint.filter(|_| has_lines).map(Message::from));
        match dry_run {
            Some(true) => {
                let preview =
                    GraphPreview { latest_items, found_items, rumour, ..GraphPreview::of(name.clone(), read) };
                Ok(replier.json(&preview, lease).into_response())
            }
            _ => Handle::current()
                .block_on(jobs.registry.add(name.clone(), key.as_ref(), read, &lease.memory))
                .map(created),
        }
    };
    app.jobs.tasks.run(BlockingTask { graph: follows.as_ref(), ..task(Need::up_to(BUFFER_BYTES)) }, work).await
}

fn created(graph: GraphView) -> Response {
    (StatusCode::CREATED, [(header::LOCATION, format!("/v1/graphs/{}", graph.id))], Json(graph)).into_response()
}

/// A hash of the file and of the options, in whatever order they came.
fn fingerprint(mut file: File, query: &str) -> std::io::Result<String> {
    let mut options: Vec<_> = form_urlencoded::parse(query.as_bytes()).collect();
    options.sort_unstable();
    let mut hash = Sha256::new_with_prefix(serde_json::to_vec(&options)?);
    let mut buffer = vec![0; 1 << 16];
    while let count @ 1.. = file.read(&mut buffer)? {
        hash.update(&buffer[..count]);
    }
    Ok(store::fingerprint(hash))
}

fn parameters(query: &str) -> Result<(Keeping, ReadOptions), Failure> {
    let part = |is_of_keeping: bool| {
        let pairs = form_urlencoded::parse(query.as_bytes());
        let pairs =
            pairs.filter(|(key, _)| matches!(&key[..], "name" | "dry_run" | "rumour" | "search") == is_of_keeping);
        form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
    };
    let keeping: Keeping = parse_query(&part(true))?;
    if keeping.search.is_some() && keeping.dry_run != Some(true) {
        return Err(Failure::field("search", "applies only with `dry_run`"));
    }
    keeping.name.as_deref().map_or(Ok(()), check_name)?;
    Ok((keeping, parse_query(&part(false))?))
}
