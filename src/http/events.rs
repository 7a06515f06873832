//! A job's progress as server-sent events.

use axum::body::Body;
use axum::extract::State;
use axum::http::header;
use axum::response::sse::{Event, KeepAlive, Sse};
use axum::response::{AppendHeaders, IntoResponse};
use bytes::Bytes;
use futures_util::{FutureExt, Stream, StreamExt, TryStreamExt, stream};
use serde_json::json;
use utoipa::ToSchema;

use super::extract::{Nothing, Query, Segment};
use super::jobs::presenter;
use super::state::App;
use crate::contract::Failure;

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
    let changes = stream::unfold(app.jobs.watch(&id), async |mut watch| {
        let (status, progress) = watch.next_change(None).await.ok()??;
        let event = Event::default().event("progress").json_data(json!({"status": status, "progress": progress}));
        (!status.is_finished()).then_some((event, watch))
    });
    let changes = changes.take(if place.is_some() { usize::MAX } else { 1 });
    let (head, progress) = Sse::new(changes).keep_alive(KeepAlive::new()).into_response().into_parts();
    let done = async move {
        let _place = place;
        stream::iter(done_event(&app, &id).await).flatten().map_err(axum::Error::new)
    };
    let events = progress.into_data_stream().chain(done.flatten_stream());
    // Without this, nginx would hold the events back.
    let unbuffered = [("x-accel-buffering", "no")];
    Ok((head, unbuffered, AppendHeaders(closing), Body::from_stream(events)))
}

/// `None` unless the job has ended. A job may be megabytes, which an [`Event`] would hold in memory for as long as its
/// client takes, so this one comes from the spool.
async fn done_event(app: &App, id: &str) -> Option<impl Stream<Item = std::io::Result<Bytes>> + use<>> {
    app.jobs.outline(id).await.ok().filter(|job| job.status.is_finished())?;
    let (_, job) = app.jobs.get(id, presenter(app)).await.ok()?;
    let text = |text: &'static str| stream::iter([Ok(Bytes::from(text))]);
    Some(text("event: done\ndata: ").chain(job.pieces()).chain(text("\n\n")))
}
