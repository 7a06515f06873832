//! `/v1/jobs` and `/v1/evaluations`.

use axum::body::Body;
use axum::extract::State;
use axum::http::{StatusCode, header};
use axum::response::{AppendHeaders, IntoResponse, Response};
use serde::Deserialize;
use utoipa::{IntoParams, IntoResponses};

use super::body::{self, Received};
use super::extract::{IdempotencyKey, Nothing, Query, Segment, Wait, id_cursor, page_size, search_text};
use super::problem::Problem;
use super::reply::Reply;
use super::state::App;
use crate::contract::{EvaluationRequest, Failure, JobView, Kind, Page, RecommendationRequest, Status};
use crate::jobs::{self, Submission};
use crate::registry::Lease;
use crate::store::JobFilter;

#[derive(IntoResponses)]
#[expect(dead_code, reason = "it only describes the replies")]
enum Submitted {
    /// The job has ended already
    #[response(status = 201, headers(("Location" = String)))]
    Ended(JobView),
    /// The job is stored, and will be run
    #[response(status = 202, headers(("Location" = String)))]
    Accepted(JobView),
    /// There is no such graph or feed, or no job to keep it with
    #[response(status = 404)]
    NoGraph(Problem),
    /// The body came too slowly
    #[response(status = 408)]
    TooSlow(Problem),
    /// The body is over the limit
    #[response(status = 413)]
    TooLarge(Problem),
    /// The queue is full, or there is no memory for the request
    #[response(status = 429)]
    QueueFull(Problem),
}

/// Recommend a plan
///
/// Makes a job that finds the accounts which save the most. With `Prefer: wait=60` the reply holds the result.
#[utoipa::path(post, path = "/v1/jobs", tag = "jobs", request_body = RecommendationRequest, responses(Submitted))]
pub async fn create_job(
    State(app): State<App>,
    _: Query<Nothing>,
    wait: Wait,
    key: IdempotencyKey,
    body: Body,
) -> Result<Response, Failure> {
    submit(app, Kind::Recommendation, wait, key, body).await
}

/// Evaluate plans
///
/// Makes a job that scores given plans by Monte Carlo, all on the same worlds.
#[utoipa::path(post, path = "/v1/evaluations", tag = "jobs", request_body = EvaluationRequest, responses(Submitted))]
pub async fn create_evaluation(
    State(app): State<App>,
    _: Query<Nothing>,
    wait: Wait,
    key: IdempotencyKey,
    body: Body,
) -> Result<Response, Failure> {
    submit(app, Kind::Evaluation, wait, key, body).await
}

async fn submit(
    app: App,
    kind: Kind,
    wait: Wait,
    IdempotencyKey(idempotency_key): IdempotencyKey,
    body: Body,
) -> Result<Response, Failure> {
    let Received { spool, commas, colons, on_disk, .. } = body::json(&app, body).await?;
    let submitted =
        app.jobs.submit(Submission { kind, body: spool, commas, colons, idempotency_key }, presenter(&app)).await?;
    drop(on_disk);
    let (id, (is_finished, response)) = match submitted {
        jobs::Submitted::Repeated(id) => after_waiting(&app, &id, wait).await.map(|answer| (id, answer))?,
        // The job is stored, so whatever fails from here on, the client must hear of it.
        jobs::Submitted::New(id, (_, as_stored)) => {
            let later = if wait.0.is_some() { after_waiting(&app, &id, wait).await.ok() } else { None };
            (id, later.unwrap_or_else(|| (false, ([(header::VARY, "prefer")], as_stored).into_response())))
        }
    };
    let status = if is_finished { StatusCode::CREATED } else { StatusCode::ACCEPTED };
    Ok((status, [(header::LOCATION, format!("/v1/jobs/{id}"))], response).into_response())
}

/// Makes a job's reply, and says whether the job has ended.
pub fn presenter(app: &App) -> impl Fn(&JobView, &Lease) -> (bool, Reply) + Clone + use<> {
    let replier = app.replier.clone();
    move |job, lease| (job.status.is_finished(), replier.json(job, lease))
}

async fn after_waiting(app: &App, id: &str, Wait(wait): Wait) -> Result<(bool, Response), Failure> {
    let headers = match wait.map(|time| (time, app.waits.try_acquire())) {
        None => Vec::new(),
        Some((time, Ok(_place))) => {
            app.jobs.wait(id, time).await?;
            vec![("preference-applied", format!("wait={}", time.as_secs()))]
        }
        Some((_, Err(_))) => vec![("retry-after", "2".into()), ("connection", "close".into())],
    };
    let (is_finished, reply) = app.jobs.get(id, presenter(app)).await?;
    Ok((is_finished, (AppendHeaders(headers), [(header::VARY, "prefer")], reply).into_response()))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct JobQuery {
    #[param(inline)]
    status: Option<Status>,
    /// A graph's id, or a name, which here means every graph that has had it
    graph: Option<String>,
    /// A feed's name
    feed: Option<String>,
    /// Text that the `title` contains, in any letter case
    q: Option<String>,
    /// List the evaluations that are kept with this job, which are otherwise left out
    for_job: Option<String>,
    /// Default: 50. A page of very large jobs may hold fewer
    #[param(minimum = 1, maximum = 1000)]
    limit: Option<usize>,
    /// The `next_cursor` of the page before
    cursor: Option<String>,
}

/// List jobs, newest first
#[utoipa::path(get, path = "/v1/jobs", tag = "jobs", params(JobQuery), responses((status = 200, description = "One page", body = Page<JobView>)))]
pub async fn list_jobs(State(app): State<App>, Query(query): Query<JobQuery>) -> Result<Reply, Failure> {
    let filter = JobFilter {
        status: query.status,
        graph: query.graph.as_deref(),
        feed: query.feed.as_deref(),
        text: search_text(&query.q)?,
        for_job: query.for_job.as_deref(),
        before: id_cursor(&query.cursor)?,
    };
    let replier = app.replier.clone();
    app.jobs.list(&filter, page_size(query.limit)?, move |page, lease| replier.json(page, lease)).await
}

/// Get a job, or wait for it
#[utoipa::path(get, path = "/v1/jobs/{id}", tag = "jobs", responses((status = 200, description = "The job", body = JobView)))]
pub async fn get_job(
    State(app): State<App>,
    Segment(id): Segment,
    _: Query<Nothing>,
    wait: Wait,
) -> Result<impl IntoResponse, Failure> {
    Ok(after_waiting(&app, &id, wait).await?.1)
}

/// Cancel a job
#[utoipa::path(post, path = "/v1/jobs/{id}/cancel", tag = "jobs", responses(
    (status = 200, description = "The job is canceled", body = JobView),
    (status = 409, description = "It has already succeeded or failed", body = Problem),
))]
pub async fn cancel_job(State(app): State<App>, Segment(id): Segment, _: Query<Nothing>) -> Result<Reply, Failure> {
    app.jobs.cancel(&id).await?;
    Ok(app.jobs.get(&id, presenter(&app)).await?.1)
}

/// Delete a job
///
/// An unfinished job is canceled too. The evaluations that are kept with it go with it.
#[utoipa::path(delete, path = "/v1/jobs/{id}", tag = "jobs", responses((status = 204, description = "It is gone")))]
pub async fn delete_job(
    State(app): State<App>,
    Segment(id): Segment,
    _: Query<Nothing>,
) -> Result<StatusCode, Failure> {
    app.jobs.delete(&id).await.map(|()| StatusCode::NO_CONTENT)
}
