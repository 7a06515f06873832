//! `/v1/feeds`, with each feed's queue and its accounts.

use axum::Json;
use axum::body::Body;
use axum::extract::State;
use axum::http::StatusCode;

use super::body;
use super::extract::{Nothing, PageQuery, Query, Segment, Segments, check_name, id_cursor, page_size};
use super::problem::Problem;
use super::reply::Reply;
use super::state::App;
use crate::contract::{Failure, FeedSettings, FeedView, Moment, Page, QueueRequest, QueueView};
use crate::jobs::whatever_the_client_does;

/// List feeds, newest first
#[utoipa::path(get, path = "/v1/feeds", tag = "feeds", params(PageQuery),
    responses((status = 200, description = "One page", body = Page<FeedView>)))]
pub async fn list_feeds(
    State(app): State<App>,
    Query(page): Query<PageQuery>,
) -> Result<Json<Page<FeedView>>, Failure> {
    app.jobs.feeds.list(id_cursor(&page.cursor)?, page_size(page.limit)?).await.map(Json)
}

/// Make a feed, or replace its settings
///
/// A feed is a share log that keeps growing, with the model that is learnt from it and the actions that were taken on it.
#[utoipa::path(put, path = "/v1/feeds/{name}", tag = "feeds", request_body = FeedSettings, responses(
    (status = 200, description = "Its settings are replaced, and its shares stay", body = FeedView),
    (status = 201, description = "The feed is new", body = FeedView),
    (status = 404, description = "No graph has the id or name in `follows`", body = Problem),
    (status = 408, description = "The body came too slowly", body = Problem),
    (status = 413, description = "The body is too large, or the feeds have all their memory", body = Problem),
))]
pub async fn put_feed(
    State(app): State<App>,
    Segment(name): Segment,
    _: Query<Nothing>,
    body: Body,
) -> Result<(StatusCode, Json<FeedView>), Failure> {
    check_name(&name)?;
    let settings = body::small_object(&app, body).await?;
    let (feed, is_new) = app.jobs.feeds.put(&name, &settings).await?;
    Ok((if is_new { StatusCode::CREATED } else { StatusCode::OK }, Json(feed)))
}

/// Get a feed
#[utoipa::path(get, path = "/v1/feeds/{name}", tag = "feeds", responses((status = 200, description = "The feed", body = FeedView)))]
pub async fn get_feed(
    State(app): State<App>,
    Segment(name): Segment,
    _: Query<Nothing>,
) -> Result<Json<FeedView>, Failure> {
    app.jobs.feeds.find(&name).await?.describe().await.map(Json)
}

/// Delete a feed
///
/// Its shares and actions go with it. Its jobs stay, with what they were given.
#[utoipa::path(delete, path = "/v1/feeds/{name}", tag = "feeds", responses((status = 204, description = "It is gone")))]
pub async fn delete_feed(
    State(app): State<App>,
    Segment(name): Segment,
    _: Query<Nothing>,
) -> Result<StatusCode, Failure> {
    whatever_the_client_does(async move { app.jobs.feeds.delete(&name).await }).await.map(|()| StatusCode::NO_CONTENT)
}

/// Get a feed's queue
///
/// The posts, accounts or items that are most worth acting on, with the shares that acting would prevent. It shows every
/// batch that was acknowledged before it was asked for.
#[utoipa::path(get, path = "/v1/feeds/{name}/queue", tag = "feeds", params(QueueRequest),
    responses((status = 200, description = "The queue", body = QueueView)))]
pub async fn get_queue(
    State(app): State<App>,
    Segment(name): Segment,
    Query(request): Query<QueueRequest>,
) -> Result<Reply, Failure> {
    let question = request.question(Moment::now())?;
    let feed = app.jobs.feeds.find(&name).await?;
    let replier = app.replier.clone();
    app.jobs.feeds.queue(feed, question, move |queue, lease| replier.json(queue, lease)).await
}

/// Erase an account from a feed
///
/// Its shares go, and so do the actions and jobs that name it. Those who had an item from it stay, credited to nobody.
/// A keyed hash is kept, so that a batch which is sent again does not bring it back. It also works on the jobs of a
/// deleted feed.
#[utoipa::path(delete, path = "/v1/feeds/{name}/accounts/{id}", tag = "feeds",
    responses((status = 204, description = "It is erased, whether or not the feed had met it")))]
pub async fn erase_account(
    State(app): State<App>,
    Segments(name, id): Segments,
    _: Query<Nothing>,
) -> Result<StatusCode, Failure> {
    whatever_the_client_does(async move { app.jobs.erase(&name, &id).await }).await.map(|()| StatusCode::NO_CONTENT)
}
