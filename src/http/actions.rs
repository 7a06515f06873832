//! `/v1/feeds/{name}/actions`.

use axum::Json;
use axum::body::Body;
use axum::extract::State;
use axum::http::StatusCode;

use super::body;
use super::extract::{IdempotencyKey, Nothing, PageQuery, Query, Segment, Segments, id_cursor, page_size};
use super::problem::Problem;
use super::reply::Reply;
use super::state::App;
use crate::contract::{ActionRequest, ActionView, Failure, Page};
use crate::jobs::whatever_the_client_does;

/// Record an action
///
/// It leaves the queue, lowers the forecasts that it touches, and counts in jobs and in learning. Nothing is done on any
/// platform.
#[utoipa::path(post, path = "/v1/feeds/{name}/actions", tag = "feeds", request_body = ActionRequest, responses(
    (status = 201, description = "The action is stored", body = ActionView),
    (status = 408, description = "The body came too slowly", body = Problem),
    (status = 413, description = "The body is too large, or the feeds have all their memory", body = Problem),
))]
pub async fn create_action(
    State(app): State<App>,
    Segment(name): Segment,
    _: Query<Nothing>,
    IdempotencyKey(key): IdempotencyKey,
    body: Body,
) -> Result<(StatusCode, Json<ActionView>), Failure> {
    let request = body::small_object(&app, body).await?;
    let action = app.jobs.feeds.record_action(&name, request, key, &app.jobs.limits).await?;
    Ok((StatusCode::CREATED, Json(action)))
}

/// List a feed's actions, newest first
#[utoipa::path(get, path = "/v1/feeds/{name}/actions", tag = "feeds", params(PageQuery),
    responses((status = 200, description = "One page", body = Page<ActionView>)))]
pub async fn list_actions(
    State(app): State<App>,
    Segment(name): Segment,
    Query(page): Query<PageQuery>,
) -> Result<Reply, Failure> {
    let cursor = id_cursor(&page.cursor)?.map(String::from);
    let limit = page_size(page.limit)?;
    let feed = app.jobs.feeds.find(&name).await?;
    let replier = app.replier.clone();
    app.jobs.feeds.list_actions(feed, cursor, limit, move |page, lease| replier.json(page, lease)).await
}

/// Take an action back
#[utoipa::path(delete, path = "/v1/feeds/{name}/actions/{id}", tag = "feeds", responses((status = 204, description = "It is gone")))]
pub async fn delete_action(
    State(app): State<App>,
    Segments(name, id): Segments,
    _: Query<Nothing>,
) -> Result<StatusCode, Failure> {
    let deletion = async move { app.jobs.feeds.delete_action(&name, &id).await };
    whatever_the_client_does(deletion).await.map(|()| StatusCode::NO_CONTENT)
}
