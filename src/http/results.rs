//! A succeeded job's seeds, exposure and report.

use axum::Json;
use axum::extract::State;
use axum::http::header;
use axum::response::{Html, IntoResponse, Response};
use serde::{Deserialize, Serialize};
use tokio::task::spawn_blocking;
use utoipa::{IntoParams, ToSchema};

use super::extract::{Nothing, Query, Segment, page_size};
use super::problem::Problem;
use super::state::App;
use crate::contract::{Code, Exposure, Failure, JobResult, Page, Seed, spreadsheet_cells};
use crate::jobs::Finished;
use crate::report::{self, Report};

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct SeedsQuery {
    #[param(inline)]
    format: Option<SeedsFormat>,
}

#[derive(Deserialize, PartialEq, ToSchema)]
#[serde(rename_all = "snake_case")]
enum SeedsFormat {
    Json,
    Csv,
}

#[derive(Serialize, ToSchema)]
struct Seeds {
    seeds: Vec<Seed>,
}

/// Get a plan's seeds
///
/// In CSV, an id that a spreadsheet would run as a formula has an apostrophe put before it.
#[utoipa::path(get, path = "/v1/jobs/{id}/seeds", tag = "results", params(SeedsQuery), responses(
    (status = 200, description = "The seeds, best first", content((Seeds = "application/json"), (String = "text/csv"))),
    (status = 409, description = "The job has not succeeded, or is an evaluation", body = Problem),
))]
pub async fn get_seeds(
    State(app): State<App>,
    Segment(id): Segment,
    Query(query): Query<SeedsQuery>,
) -> Result<Response, Failure> {
    let JobResult::Recommendation(result) = app.jobs.finished(&id).await?.result else {
        return Err(
            Code::NoResult.because("the job is an evaluation, so its plan is the `positive_seeds` of its request")
        );
    };
    if query.format != Some(SeedsFormat::Csv) {
        return Ok(Json(Seeds { seeds: result.seeds }).into_response());
    }
    let mut table = csv::Writer::from_writer(Vec::new());
    table.write_record(["id", "gain"]).map_err(Failure::internal)?;
    for seed in &result.seeds {
        let [id] = spreadsheet_cells([&seed.id]);
        table.write_record([id, seed.gain.to_string()]).map_err(Failure::internal)?;
    }
    let headers = [
        (header::CONTENT_TYPE, "text/csv; charset=utf-8"),
        (header::CONTENT_DISPOSITION, "attachment; filename=\"seeds.csv\""),
    ];
    Ok((headers, table.into_inner().map_err(Failure::internal)?).into_response())
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct ExposureQuery {
    /// Rank by the chance without the plan (the default), or with it
    #[param(inline)]
    by: Option<Ranking>,
    /// Default: 50
    #[param(minimum = 1, maximum = 1000)]
    limit: Option<usize>,
    /// The `next_cursor` of the page before
    #[param(value_type = Option<String>)]
    cursor: Option<usize>,
}

#[derive(Deserialize, PartialEq, ToSchema)]
#[serde(rename_all = "snake_case")]
enum Ranking {
    Unchecked,
    Remaining,
}

/// Get the nodes most at risk
///
/// Up to 1000 nodes, ranked by their chance of turning negative times their value.
#[utoipa::path(get, path = "/v1/jobs/{id}/exposure", tag = "results", params(ExposureQuery), responses(
    (status = 200, description = "One page", body = Page<Exposure>),
    (status = 409, description = "The job has not succeeded", body = Problem),
))]
pub async fn get_exposure(
    State(app): State<App>,
    Segment(id): Segment,
    Query(query): Query<ExposureQuery>,
) -> Result<Json<Page<Exposure>>, Failure> {
    let (limit, skipped, detail) =
        (page_size(query.limit)?, query.cursor.unwrap_or(0), app.jobs.finished(&id).await?.detail);
    let ranked =
        detail.most_exposed(|node| if query.by == Some(Ranking::Remaining) { node.remaining } else { node.unchecked });
    let next_cursor = Some(skipped.saturating_add(limit)).filter(|&end| end < ranked.len()).map(|end| end.to_string());
    Ok(Json(Page { items: ranked.into_iter().skip(skipped).take(limit).cloned().collect(), next_cursor }))
}

/// Get a report
///
/// One page that needs nothing else, to attach to a ticket.
#[utoipa::path(get, path = "/v1/jobs/{id}/report", tag = "results", responses(
    (status = 200, description = "The page", body = String, content_type = "text/html"),
    (status = 409, description = "The job has not succeeded", body = Problem),
))]
pub async fn get_report(
    State(app): State<App>,
    Segment(id): Segment,
    _: Query<Nothing>,
) -> Result<impl IntoResponse, Failure> {
    let Finished { job, request, result, detail } = app.jobs.finished(&id).await?;
    let _turn = app.heavy_requests.acquire().await;
    let draw = move || {
        Report {
            request: &request,
            result: &result,
            detail: &detail,
            warnings: &job.warnings,
            finished_at: job.finished_at,
        }
        .page()
    };
    let policy = format!("{}; frame-ancestors 'none'", report::content_security_policy());
    Ok(([(header::CONTENT_SECURITY_POLICY, policy)], Html(spawn_blocking(draw).await?)))
}
