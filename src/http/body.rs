//! Receives a request's body within limits of size and pace. Until it is all in, it holds nothing that work needs.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use axum::body::{Body, HttpBody};
use axum::http::{HeaderMap, header};
use bytes::Bytes;
use futures_util::stream::{self, BoxStream};
use futures_util::{Stream, StreamExt, TryStreamExt};
use serde::de::DeserializeOwned;
use tokio::fs::File;
use tokio::io::AsyncWriteExt;
use tokio::task::spawn_blocking;
use tokio::time::{Instant, timeout_at};

use super::state::AppState;
use crate::contract::{Code, Failure, parse_object};
use crate::limits::Exceeded;
use crate::spool::{FEW_BYTES, Spool};

/// Each byte earns its sender time at this rate, so a trickle cannot hold a connection for ever.
const SLOWEST_BYTES_PER_SECOND: f64 = 4096.0;

pub type Chunks = BoxStream<'static, Result<Bytes, Failure>>;

pub struct Received {
    pub spool: Spool,
    pub commas: u64,
    pub colons: u64,
    has_line_break: bool,
    pub on_disk: DiskShare,
}

/// Counts toward all that is spooled, until it is dropped.
pub struct DiskShare {
    spooled: Arc<AtomicU64>,
    bytes: u64,
}

impl Received {
    /// What to tell a user whose file may have been sent with `curl -d`, which calls it a form.
    pub fn hint_of_lost_lines(&self, headers: &HeaderMap) -> Option<&'static str> {
        let is_form = headers.get(header::CONTENT_TYPE).is_some_and(|kind| kind == "application/x-www-form-urlencoded");
        (is_form && !self.has_line_break && self.spool.len() > 0)
            .then_some("the body has no line breaks; `curl -d` removes them, so send a file with `--data-binary`")
    }
}

impl Drop for DiskShare {
    fn drop(&mut self) {
        self.spooled.fetch_sub(self.bytes, Relaxed);
    }
}

/// A body that declares too great a length is refused before any of it is read.
fn chunks(body: Body, most: u64, flag: &'static str, patience: Duration) -> Result<Chunks, Failure> {
    let too_large = move || Code::TooLarge.because(Exceeded::new("the body's size in bytes", most, flag));
    if body.size_hint().lower() > most {
        return Err(too_large());
    }
    let chunks =
        stream::try_unfold((body.into_data_stream(), 0, patience), move |(mut body, received, credit)| async move {
            let asked_at = Instant::now();
            let Ok(next) = timeout_at(asked_at + credit, body.try_next()).await else {
                let patience = humantime::format_duration(patience);
                return Err(Code::ClientTooSlow.because(Exceeded::new(
                    "the wait for the rest of the body",
                    patience,
                    "--client-timeout",
                )));
            };
            let Some(chunk) =
                next.map_err(|error| Code::UnreadableRequest.because(format!("the body broke off: {error}")))?
            else {
                return Ok(None);
            };
            let received = received + chunk.len() as u64;
            let earned = Duration::from_secs_f64(chunk.len() as f64 / SLOWEST_BYTES_PER_SECOND);
            if received > most {
                return Err(too_large());
            }
            Ok(Some((chunk, (body, received, (credit.saturating_sub(asked_at.elapsed()) + earned).min(patience)))))
        });
    Ok(chunks.boxed())
}

/// The body of an upload, or of a batch of shares.
pub fn file_chunks(app: &AppState, body: Body) -> Result<Chunks, Failure> {
    chunks(body, app.jobs.limits.max_upload_bytes, "--max-upload-bytes", app.clients.client_timeout)
}

/// The body of a job or a list.
pub async fn json(app: &AppState, body: Body) -> Result<Received, Failure> {
    receive(app, chunks(body, app.jobs.limits.max_json_bytes, "--max-json-bytes", app.clients.client_timeout)?).await
}

/// A body that is one small object. An empty one is `{}`.
pub async fn small_object<T: DeserializeOwned>(app: &AppState, body: Body) -> Result<T, Failure> {
    match json(app, body).await?.spool {
        Spool::Memory(bytes) => parse_object(if bytes.is_empty() { b"{}" } else { &bytes }),
        Spool::Disk(..) => Err(Code::TooLarge.because(format!("this body may have at most {FEW_BYTES} bytes"))),
    }
}

pub async fn receive(
    app: &AppState,
    mut chunks: impl Stream<Item = Result<Bytes, Failure>> + Unpin,
) -> Result<Received, Failure> {
    let mut start = Vec::new();
    let mut file = None::<File>;
    let mut commas = 0;
    let mut colons = 0;
    let mut has_line_break = false;
    let mut on_disk = DiskShare { spooled: app.spooled.clone(), bytes: 0 };
    while let Some(chunk) = chunks.try_next().await? {
        commas += memchr::memchr_iter(b',', &chunk).count() as u64;
        colons += memchr::memchr_iter(b':', &chunk).count() as u64;
        has_line_break = has_line_break || memchr::memchr2(b'\n', b'\r', &chunk).is_some();
        let file = match &mut file {
            Some(file) => file,
            None if start.len() + chunk.len() <= FEW_BYTES => {
                start.extend_from_slice(&chunk);
                continue;
            }
            None => {
                let folder = app.jobs.spool_dir.clone();
                let file = file
                    .insert(spawn_blocking(|| tempfile::tempfile_in(folder)).await?.map_err(Failure::storage)?.into());
                append(app, file, &std::mem::take(&mut start), &mut on_disk).await.map(|()| file)?
            }
        };
        append(app, file, &chunk, &mut on_disk).await?;
    }
    let spool = match file {
        None => Spool::Memory(start.into()),
        Some(mut file) => {
            file.flush().await.map_err(Failure::storage)?;
            Spool::Disk(file.into_std().await, on_disk.bytes)
        }
    };
    Ok(Received { spool, commas, colons, has_line_break, on_disk })
}

/// All bodies together may fill as much of the disk as the uploads that may be read at once. One that is no larger than
/// a job's JSON is never refused.
async fn append(app: &AppState, file: &mut File, bytes: &[u8], on_disk: &mut DiskShare) -> Result<(), Failure> {
    let limits = &app.jobs.limits;
    let count = bytes.len() as u64;
    let most = limits.max_upload_bytes.saturating_mul(app.clients.max_uploads.into());
    on_disk.bytes += count;
    if app.spooled.fetch_add(count, Relaxed) + count > most && on_disk.bytes > limits.max_json_bytes {
        let what = "the size of all uploads in hand";
        return Err(Code::TooManyUploads.because(Exceeded::new(what, most, "--max-uploads")));
    }
    file.write_all(bytes).await.map_err(Failure::storage)
}
