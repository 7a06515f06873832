//! A job's progress as server-sent events.

use std::time::Duration;

use axum::extract::State;
use axum::response::IntoResponse;
use axum::response::sse::{Event, KeepAlive, Sse};
use futures_util::stream;
use serde_json::json;
use tokio::time::Instant;
use utoipa::ToSchema;

use super::extract::{Nothing, Query, Segment};
use super::state::App;
use crate::contract::Failure;

const LONGEST_SILENCE: Duration = Duration::from_secs(3600);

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
    app.jobs.get(&id).await?;
    let events = stream::unfold(Some((app.jobs.watch(&id), app, id)), |following| async {
        let (mut watch, app, id) = following?;
        let (status, progress) = watch.next_change(Instant::now() + LONGEST_SILENCE).await.ok()??;
        if status.is_finished() {
            return Some((Event::default().event("done").json_data(app.jobs.get(&id).await.ok()?), None));
        }
        Some((
            Event::default().event("progress").json_data(json!({"status": status, "progress": progress})),
            Some((watch, app, id)),
        ))
    });
    Ok(Sse::new(events).keep_alive(KeepAlive::default()))
}
