//! A job's progress as server-sent events.

use std::time::Duration;

use axum::body::Body;
use axum::extract::State;
use axum::http::header;
use axum::response::{AppendHeaders, IntoResponse};
use bytes::Bytes;
use futures_util::{StreamExt, stream};
use serde_json::json;
use tokio::time::Instant;
use utoipa::ToSchema;

use super::extract::{Nothing, Query, Segment};
use super::jobs::presenter;
use super::state::App;
use crate::contract::Failure;

/// After this long a comment is sent, so that proxies keep the stream open.
const LONGEST_SILENCE: Duration = Duration::from_secs(15);

#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes the stream")]
struct JobEvent {
    /// `progress` or `done`.
    event: String,
    /// JSON.
    data: String,
}

/// Follow a job
///
/// Each change sends a `progress` event with `status` and `progress`. The last event is `done`, with the whole job.
/// If the stream ends without it, ask again.
#[utoipa::path(get, path = "/v1/jobs/{id}/events", tag = "jobs",
    responses((status = 200, description = "The stream", body = JobEvent, content_type = "text/event-stream")))]
pub async fn get_events(
    State(app): State<App>,
    Segment(id): Segment,
    _: Query<Nothing>,
) -> Result<impl IntoResponse, Failure> {
    app.jobs.outline(&id).await?;
    // With no place among those who wait, a client gets one event.
    let place = app.waits.clone().try_acquire_owned().ok();
    let closing = place.is_none().then_some((header::CONNECTION, "close"));
    let events = stream::unfold(Some((app.jobs.watch(&id), app, id, place)), |following| async {
        let (mut watch, app, id, place) = following?;
        let text = |text: String| stream::iter([Ok(Bytes::from(text))]);
        let event = match watch.next_change(Instant::now() + LONGEST_SILENCE).await.ok()? {
            Some((status, _)) if status.is_finished() => {
                let (_, job) = app.jobs.get(&id, presenter(&app)).await.ok()?;
                return Some((
                    text("event: done\ndata: ".into()).chain(job.pieces()).chain(text("\n\n".into())).boxed(),
                    None,
                ));
            }
            Some((status, progress)) => {
                format!("event: progress\ndata: {}\n\n", json!({"status": status, "progress": progress}))
            }
            None if app.jobs.closing.is_cancelled() => return None,
            None => ":\n\n".into(),
        };
        Some((text(event).boxed(), place.is_some().then_some((watch, app, id, place))))
    });
    // Without the last, nginx would hold the events back.
    let headers = [("content-type", "text/event-stream"), ("cache-control", "no-cache"), ("x-accel-buffering", "no")];
    Ok((headers, AppendHeaders(closing), Body::from_stream(events.flatten())))
}
