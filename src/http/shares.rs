//! `POST /v1/feeds/{name}/shares`.

use axum::Json;
use axum::extract::{Request, State};
use counterseed_core::memory::Need;
use counterseed_import::{BUFFER_BYTES, ProbabilityRule, ReadOptions, Workspace, read_batch};
use utoipa::ToSchema;

use super::body::file_chunks;
use super::extract::{Segment, parse_query};
use super::form::receive_file;
use super::problem::Problem;
use super::state::App;
use crate::blocking::BlockingTask;
use crate::contract::{Code, Failure, Intake};
use crate::registry::Lease;

/// A body of up to so many bytes is soon read, and so does not wait behind uploads.
const SMALL_BATCH_BYTES: u64 = 4 << 20;

#[derive(ToSchema)]
#[schema(value_type = String, format = Binary, examples("item,account,time,parent\nflood-photo,n1,2026-03-01T09:30:00Z,\nflood-photo,n2,2026-03-01T09:34:00Z,n1\n"))]
#[expect(dead_code, reason = "it only describes the body")]
struct ShareLog(Vec<u8>);

/// Add shares to a feed
///
/// The body is a share log, of any size and format that an upload may have. It is stored whole or not at all. An
/// account's earliest share of an item counts, so a batch can be sent again, late, or beside others.
#[utoipa::path(post, path = "/v1/feeds/{name}/shares", tag = "feeds", params(ReadOptions),
    request_body(content((ShareLog = "application/octet-stream"))),
    responses(
        (status = 200, description = "The batch is stored, and survives any crash", body = Intake),
        (status = 408, description = "The body came too slowly", body = Problem),
        (status = 413, description = "The body is over a limit, or the feeds have all their memory", body = Problem),
    ))]
pub async fn add_shares(
    State(app): State<App>,
    Segment(name): Segment,
    request: Request,
) -> Result<Json<Intake>, Failure> {
    let (parts, body) = request.into_parts();
    let mut query = parts.uri.query().unwrap_or_default().to_owned();
    let chunks = file_chunks(&app, body)?;
    let body = receive_file(&app, &parts.headers, chunks, &mut query).await?;
    let options = options(&query)?;
    let hint = body.hint_of_lost_lines(&parts.headers);
    let feed = app.jobs.feeds.find(&name).await?;
    let upload_turns = (body.spool.len() > SMALL_BATCH_BYTES).then_some(&app.uploads);
    let jobs = app.jobs.clone();
    let work = move |lease: &Lease| {
        let file = body.spool.open(&jobs.spool_dir).map_err(Failure::storage)?;
        let workspace = Workspace { folder: &jobs.spool_dir, memory: Some(&lease.memory) };
        let read = read_batch(&file, &options, &jobs.limits.for_reading(), workspace);
        let read = read.map_err(|error| Failure::of_file(error, hint))?;
        // All of it may have been taken for a header.
        if let Some(hint) = hint.filter(|_| read.batch.rows.is_empty()) {
            return Err(Code::InvalidGraph.because(hint));
        }
        jobs.feeds.add_shares(&feed, read)
    };
    let task = BlockingTask { upload_turns, ..BlockingTask::new("reading this batch", Need::up_to(BUFFER_BYTES)) };
    app.jobs.tasks.run(task, work).await.map(Json)
}

fn options(query: &str) -> Result<ReadOptions, Failure> {
    let mut options: ReadOptions = parse_query(query)?;
    if options.follows.is_some() {
        return Err(Failure::field("follows", "is a setting of the feed; give it to `PUT /v1/feeds/{name}`"));
    }
    if *options.probability.get_or_insert(ProbabilityRule::Learned) != ProbabilityRule::Learned {
        return Err(Failure::field("probability", "is learnt from a feed's shares; leave it out"));
    }
    options.check().map_err(|problem| Code::InvalidField.because(problem))?;
    Ok(options)
}
