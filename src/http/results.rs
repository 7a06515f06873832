//! A succeeded job's seeds, exposure, explanation and report.

use std::time::Duration;

use axum::extract::State;
use axum::http::header;
use axum::response::{AppendHeaders, IntoResponse};
use counterseed_import::spreadsheet_cells;
use serde::{Deserialize, Serialize};
use tokio::time::timeout;
use utoipa::{IntoParams, ToSchema};

use super::extract::{Nothing, Query, Segment, page_size};
use super::problem::Problem;
use super::reply::Reply;
use super::state::App;
use crate::contract::{Code, Detail, Explanation, Exposure, Failure, JobResult, Kind, Page, Seed};
use crate::jobs::Finished;
use crate::registry::Lease;
use crate::report::{self, Report};

/// A report waits this long for its job's explanation, and then goes without.
const TIME_TO_EXPLAIN: Duration = Duration::from_secs(3);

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
/// In CSV, an id that a spreadsheet would run as a formula has an apostrophe put before it. A plan with costs has a column
/// for them.
#[utoipa::path(get, path = "/v1/jobs/{id}/seeds", tag = "results", params(SeedsQuery), responses(
    (status = 200, description = "The seeds, best first", content((Seeds = "application/json"), (String = "text/csv"))),
    (status = 409, description = "The job has not succeeded, or is an evaluation", body = Problem),
))]
pub async fn get_seeds(
    State(app): State<App>,
    Segment(id): Segment,
    Query(query): Query<SeedsQuery>,
) -> Result<impl IntoResponse, Failure> {
    let is_csv = query.format == Some(SeedsFormat::Csv);
    let replier = app.replier.clone();
    let present = move |result, _, lease: &Lease| match result {
        JobResult::Recommendation(result) if is_csv => {
            Ok(replier.bytes("text/csv; charset=utf-8", table(&result.seeds).map_err(Failure::internal)?, lease))
        }
        JobResult::Recommendation(result) => Ok(replier.json(&Seeds { seeds: result.seeds }, lease)),
        JobResult::Evaluation(_) => {
            Err(Code::NoResult.because("the job is an evaluation, so its plan is the `positive_seeds` of its request"))
        }
    };
    let attachment = is_csv.then_some((header::CONTENT_DISPOSITION, "attachment; filename=\"seeds.csv\""));
    Ok((AppendHeaders(attachment), app.jobs.result(&id, present).await?))
}

fn table(seeds: &[Seed]) -> anyhow::Result<Vec<u8>> {
    let mut table = csv::Writer::from_writer(Vec::new());
    let has_costs = seeds.iter().any(|seed| seed.cost.is_some());
    table.write_record(["id", "gain"].into_iter().chain(has_costs.then_some("cost")))?;
    for seed in seeds {
        let [id] = spreadsheet_cells([&seed.id]);
        table.write_record([id, seed.gain.to_string()].into_iter().chain(seed.cost.map(|cost| cost.to_string())))?;
    }
    Ok(table.into_inner()?)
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
) -> Result<Reply, Failure> {
    let limit = page_size(query.limit)?;
    let skipped = query.cursor.unwrap_or(0);
    let replier = app.replier.clone();
    let present = move |_, detail: Detail, lease: &Lease| {
        let ranked = detail
            .most_exposed(|node| if query.by == Some(Ranking::Remaining) { node.remaining } else { node.unchecked });
        let next_cursor =
            Some(skipped.saturating_add(limit)).filter(|&end| end < ranked.len()).map(|end| end.to_string());
        Ok(replier.json(&Page { items: ranked.into_iter().skip(skipped).take(limit).collect(), next_cursor }, lease))
    };
    app.jobs.result(&id, present).await
}

/// Explain a plan
///
/// Why each account is in the plan, and what the largest accounts would have saved. It is worked out when it is first
/// asked for, which needs the graph and usually takes seconds. From then on the job keeps it.
#[utoipa::path(get, path = "/v1/jobs/{id}/explanation", tag = "results", responses(
    (status = 200, description = "The explanation", body = Explanation),
    (status = 409, description = "The job has not succeeded", body = Problem),
))]
pub async fn get_explanation(
    State(app): State<App>,
    Segment(id): Segment,
    _: Query<Nothing>,
) -> Result<Reply, Failure> {
    let replier = app.replier.clone();
    app.explainer.explain(&id, move |explanation, lease| replier.json(&explanation, lease)).await
}

/// Get a report
///
/// One page that needs nothing else, to attach to a ticket. A plan's report has its explanation, if that is ready
/// within three seconds. It also has the alternatives of the evaluations that are kept with the job and score its plan.
#[utoipa::path(get, path = "/v1/jobs/{id}/report", tag = "results", responses(
    (status = 200, description = "The page", body = String, content_type = "text/html"),
    (status = 409, description = "The job has not succeeded", body = Problem),
))]
pub async fn get_report(
    State(app): State<App>,
    Segment(id): Segment,
    _: Query<Nothing>,
) -> Result<impl IntoResponse, Failure> {
    let unexplained = match app.jobs.outline(&id).await?.kind {
        Kind::Evaluation => None,
        Kind::Recommendation => match timeout(TIME_TO_EXPLAIN, app.explainer.explain(&id, |_, _| ())).await {
            Ok(outcome) => outcome.err().map(|failure| failure.detail),
            Err(_) => Some("it is still being worked out, so fetch this report again in a moment".into()),
        },
    };
    let kept = app.jobs.comparisons(&id).await?;
    let replier = app.replier.clone();
    let draw = move |Finished { job, request, result, detail }, lease: &Lease| {
        let warnings = &job.warnings;
        let job = Some(&job);
        let unexplained = unexplained.as_deref();
        let plan = result.plan_digest(&request);
        let of_plan = kept.iter().filter(|comparison| comparison.plan_digest == plan);
        let comparisons = &Vec::from_iter(of_plan.flat_map(|comparison| comparison.alternatives.clone()));
        let page =
            Report { request: &request, result: &result, detail: &detail, warnings, job, comparisons, unexplained }
                .page();
        replier.bytes("text/html; charset=utf-8", page.into(), lease)
    };
    let policy = format!("{}; frame-ancestors 'none'", report::content_security_policy());
    Ok(([(header::CONTENT_SECURITY_POLICY, policy)], app.jobs.finished(&id, draw).await?))
}
