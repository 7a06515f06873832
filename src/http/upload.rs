//! `POST /v1/graphs`. The body streams to a nameless file, so memory holds only the graph that is built from it.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use axum::Json;
use axum::extract::{Request, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use futures_util::{Stream, StreamExt, TryStreamExt};
use serde::Deserialize;
use tokio::fs::File;
use tokio::io::AsyncWriteExt;
use tokio::task::spawn_blocking;
use utoipa::{IntoParams, ToSchema};

use super::body::{Chunks, chunks};
use super::extract::parse_query;
use super::problem::Problem;
use super::state::App;
use crate::contract::{Code, Failure, GraphPreview, GraphView, Id};
use crate::formats::{ReadError, ReadGraph, ReadOptions, read_graph, read_log};
use crate::graph::Graph;
use crate::jobs::{Jobs, whatever_the_client_does};
use crate::limits::Exceeded;
use crate::registry::Registry;

const LONGEST_NAME: usize = 200;
const MOST_FORM_BYTES: usize = 16 << 10;

/// multer keeps whatever it has not yet found a boundary in, so it may not read further ahead than this.
const MOST_UNPARSED_BYTES: usize = 64 << 20;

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
}

/// Upload a graph
///
/// The body is the file, raw or as the one file of a multipart form. Its format, compression and encoding are told
/// from the bytes, whatever `Content-Type` says. `read_as`, `first_arcs` and `warnings` tell what was understood.
/// With `probability=learned` the file is a share log, and the graph is learnt from it.
#[utoipa::path(post, path = "/v1/graphs", tag = "graphs",
    params(Keeping, ReadOptions),
    request_body(content(
        (EdgeList = "application/json"),
        (GraphFile = "application/octet-stream"),
    )),
    responses(
        (status = 200, description = "With `dry_run`: what the file holds", body = GraphPreview),
        (status = 201, description = "The graph is stored", body = GraphView, headers(("Location" = String))),
        (status = 408, description = "The body came too slowly", body = Problem),
        (status = 413, description = "The file or its graph is over a limit", body = Problem),
        (status = 429, description = "Too many uploads are under way", body = Problem),
    ))]
pub async fn create_graph(State(app): State<App>, request: Request) -> Result<Response, Failure> {
    let (parts, body) = request.into_parts();
    let mut query = parts.uri.query().unwrap_or_default().to_owned();
    parameters(&query)?;
    let chunks = chunks(body, (app.jobs.limits.max_upload_bytes, "--max-upload-bytes"), app.clients.client_timeout)?;
    let permit = app.uploads.clone().try_acquire_owned().map_err(|_| {
        Code::TooManyUploads.because(Exceeded::new("one more upload at once", app.clients.max_uploads, "--max-uploads"))
    })?;

    let mut file = File::from_std(tempfile::tempfile_in(&app.jobs.store.scratch_dir).map_err(Failure::storage)?);
    let content_type = parts.headers.get(header::CONTENT_TYPE).and_then(|value| value.to_str().ok());
    match content_type.and_then(|content_type| multer::parse_boundary(content_type).ok()) {
        Some(boundary) => spool_form(chunks, boundary, &mut file, &mut query).await?,
        None => spool(chunks, &mut file).await?,
    }
    let ((Keeping { name, dry_run }, options), file) = (parameters(&query)?, file.into_std().await);
    options.check().map_err(|problem| Code::InvalidField.because(problem))?;
    whatever_the_client_does(async move {
        let (_permit, jobs) = (permit, app.jobs.clone());
        let follows = match &options.follows {
            Some(name) => Some(follow_graph(&jobs.registry, name).await?),
            None => None,
        };
        let read = spawn_blocking(move || read(&file, &options, follows, &jobs)).await??;
        if dry_run == Some(true) {
            return Ok(Json(spawn_blocking(move || GraphPreview::of(name, read)).await?).into_response());
        }
        let graph = app.jobs.registry.add(name, read).await?;
        tracing::info!(graph_id = graph.id, nodes = graph.nodes, arcs = graph.arcs, "graph stored");
        Ok((StatusCode::CREATED, [(header::LOCATION, format!("/v1/graphs/{}", graph.id))], Json(graph)).into_response())
    })
    .await
}

async fn follow_graph(registry: &Registry, id_or_name: &str) -> Result<(String, Arc<Graph>), Failure> {
    let id =
        registry.find(id_or_name).await.map_err(|failure| failure.code.because(format!("`follows`: {failure}")))?.id;
    registry.load(&id).await.map(|graph| (id, graph))
}

fn read(
    file: &std::fs::File,
    options: &ReadOptions,
    follows: Option<(String, Arc<Graph>)>,
    Jobs { limits, store, .. }: &Jobs,
) -> Result<ReadGraph, ReadError> {
    if !options.is_for_log() {
        return read_graph(file, options, limits, &store.scratch_dir);
    }
    let (mut read, (id, follows)) = (read_log(file, options, limits, &store.scratch_dir)?, follows.unzip());
    read.read_as.follows = id;
    read.teach(&read.log.whole(), follows.as_deref(), limits)
}

fn parameters(query: &str) -> Result<(Keeping, ReadOptions), Failure> {
    let part = |is_of_keeping: bool| {
        let pairs = form_urlencoded::parse(query.as_bytes());
        let pairs = pairs.filter(|(key, _)| matches!(&key[..], "name" | "dry_run") == is_of_keeping);
        form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
    };
    let keeping: Keeping = parse_query(&part(true))?;
    let is_usable = |name: &String| {
        (1..=LONGEST_NAME).contains(&name.len()) && !name.contains(char::is_control) && name != "." && name != ".."
    };
    if !keeping.name.iter().all(is_usable) {
        return Err(Failure::field(
            "name",
            format!("give one name of 1 to {LONGEST_NAME} bytes, with no control characters"),
        ));
    }
    Ok((keeping, parse_query(&part(false))?))
}

async fn spool(
    mut chunks: impl Stream<Item = Result<bytes::Bytes, Failure>> + Unpin,
    file: &mut File,
) -> Result<(), Failure> {
    while let Some(chunk) = chunks.try_next().await? {
        file.write_all(&chunk).await.map_err(Failure::storage)?;
    }
    file.flush().await.map_err(Failure::storage)
}

/// Takes a form's one file, and adds its other fields to the query.
async fn spool_form(chunks: Chunks, boundary: String, file: &mut File, query: &mut String) -> Result<(), Failure> {
    let unparsed = Arc::new(AtomicUsize::new(0));
    let counter = unparsed.clone();
    let metered = chunks.map(move |chunk| match chunk {
        Ok(chunk) if counter.fetch_add(chunk.len(), Relaxed) > MOST_UNPARSED_BYTES => {
            Err(malformed("no boundary was found"))
        }
        other => other,
    });
    let (mut form, mut has_file) = (multer::Multipart::new(metered, boundary), false);
    while let Some(field) = form.next_field().await.map_err(form_failure)? {
        let name = field.name().unwrap_or_default().to_owned();
        if field.file_name().is_some() || name == "file" {
            if std::mem::replace(&mut has_file, true) {
                return Err(Failure::field(name, "the form holds a second file; send one, or put them in an archive"));
            }
            spool(field.map_err(form_failure).inspect(|_| unparsed.store(0, Relaxed)), file).await?;
        } else {
            let value = field.bytes().await.map_err(form_failure)?;
            if query.len() + name.len() + value.len() > MOST_FORM_BYTES {
                return Err(Failure::field(name, "is too long for an option; send the graph in a field named `file`"));
            }
            form_urlencoded::Serializer::for_suffix(&mut *query, 0)
                .append_pair(&name, &String::from_utf8_lossy(&value));
        }
    }
    if has_file { Ok(()) } else { Err(Failure::field("file", "the form holds no file")) }
}

fn form_failure(error: multer::Error) -> Failure {
    match error {
        multer::Error::StreamReadFailed(cause) => cause.downcast().map_or_else(malformed, |failure| *failure),
        other => malformed(other),
    }
}

fn malformed(cause: impl std::fmt::Display) -> Failure {
    Code::UnreadableRequest.because(format!("the multipart form is not well formed: {cause}"))
}
