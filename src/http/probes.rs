//! `/healthz`, `/readyz` and `/metrics`.

use std::time::Duration;

use axum::Json;
use axum::extract::State;
use axum::http::header;
use axum::response::IntoResponse;
use metrics::gauge;
use serde::Serialize;
use tokio::time::timeout;
use utoipa::ToSchema;

use super::problem::Problem;
use super::state::App;
use crate::contract::{Code, Failure, Status};

const PROBE_TIME: Duration = Duration::from_secs(4);

/// Small feeds are read within this time of the start.
const WAIT_FOR_FEEDS: Duration = Duration::from_millis(500);

#[derive(Serialize, ToSchema)]
pub struct Health {
    status: &'static str,
    version: &'static str,
}

const WELL: Json<Health> = Json(Health { status: "ok", version: env!("CARGO_PKG_VERSION") });

/// Check that the process answers
#[utoipa::path(get, path = "/healthz", tag = "operations", responses((status = 200, description = "It does", body = Health)))]
pub async fn get_health() -> Json<Health> {
    WELL
}

/// Check that the service can take work
#[utoipa::path(get, path = "/readyz", tag = "operations", responses(
    (status = 200, description = "The database and the graph store both answer", body = Health),
    (status = 503, description = "One does not, the disk is full, or the process is still reading its feeds or shutting down", body = Problem),
))]
pub async fn get_readiness(State(app): State<App>) -> Result<Json<Health>, Failure> {
    if app.draining.is_cancelled() {
        return Err(Code::Unavailable.because("the process is shutting down"));
    }
    if app.has_api && timeout(WAIT_FOR_FEEDS, app.jobs.feeds.until_ready()).await.is_err() {
        return Err(Code::Unavailable.because("the feeds are still being read"));
    }
    match timeout(PROBE_TIME, app.jobs.store.ping()).await {
        Ok(answer) => answer.map(|()| WELL).map_err(|failure| Code::Unavailable.because(failure.detail)),
        Err(_) => Err(Code::Unavailable.because("the database or the graph store does not answer in time")),
    }
}

/// Get Prometheus metrics
#[utoipa::path(get, path = "/metrics", tag = "operations", responses((status = 200, description = "The metrics", body = String, content_type = "text/plain")))]
pub async fn get_metrics(State(app): State<App>) -> impl IntoResponse {
    for (status, count_name, age_name) in [
        (Status::Queued, "counterseed_jobs_queued", "counterseed_oldest_queued_job_seconds"),
        (Status::Running, "counterseed_jobs_running", "counterseed_oldest_running_job_seconds"),
    ] {
        // The other metrics matter most during an outage, so they are served even when these are unknown.
        let counted = timeout(PROBE_TIME, app.jobs.store.database.count_jobs(status)).await.ok().and_then(Result::ok);
        let age = |since| (chrono::Utc::now().signed_duration_since(since)).as_seconds_f64();
        gauge!(count_name).set(counted.map_or(f64::NAN, |(count, _)| count as f64));
        gauge!(age_name).set(counted.map_or(f64::NAN, |(_, oldest)| oldest.map_or(0.0, age)));
    }
    app.jobs.registry.publish_metrics();
    app.jobs.feeds.publish_metrics();
    ([(header::CONTENT_TYPE, "text/plain; version=0.0.4; charset=utf-8")], app.metrics.render())
}
