//! Receives a request's body within limits of size and pace.

use std::time::Duration;

use axum::body::{Body, HttpBody};
use bytes::Bytes;
use futures_util::stream::{self, BoxStream};
use futures_util::{StreamExt, TryStreamExt};
use tokio::sync::SemaphorePermit;
use tokio::time::{Instant, timeout_at};

use super::state::AppState;
use crate::contract::{Code, Failure};
use crate::limits::Exceeded;

/// Each byte earns its sender time at this rate, so a trickle cannot hold an upload's place for ever.
const SLOWEST_BYTES_PER_SECOND: f64 = 4096.0;
const LARGE_JSON: usize = 256 << 10;

pub type Chunks = BoxStream<'static, Result<Bytes, Failure>>;

/// A body that declares too great a length is refused before any of it is read.
pub fn chunks(body: Body, (most, flag): (u64, &'static str), patience: Duration) -> Result<Chunks, Failure> {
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
            let (received, earned) =
                (received + chunk.len() as u64, Duration::from_secs_f64(chunk.len() as f64 / SLOWEST_BYTES_PER_SECOND));
            if received > most {
                return Err(too_large());
            }
            Ok(Some((chunk, (body, received, (credit.saturating_sub(asked_at.elapsed()) + earned).min(patience)))))
        });
    Ok(chunks.boxed())
}

/// A whole JSON body. A large one comes with a permit, to be held until the request has been dealt with.
pub async fn json(app: &AppState, body: Body) -> Result<(Bytes, Option<SemaphorePermit<'_>>), Failure> {
    let mut chunks = chunks(body, (app.jobs.limits.max_json_bytes, "--max-json-bytes"), app.clients.client_timeout)?;
    let (mut whole, mut permit) = (Vec::new(), None);
    while let Some(chunk) = chunks.try_next().await? {
        whole.extend_from_slice(&chunk);
        if whole.len() > LARGE_JSON && permit.is_none() {
            permit = app.heavy_requests.acquire().await.ok();
        }
    }
    Ok((whole.into(), permit))
}
