//! A log line and two metrics for each request.

use std::time::{Duration, Instant};

use axum::extract::{MatchedPath, Request};
use axum::middleware::Next;
use axum::response::Response;
use metrics::{counter, gauge, histogram};
use metrics_exporter_prometheus::{PrometheusBuilder, PrometheusHandle};
use tower_http::trace::{DefaultOnBodyChunk, HttpMakeClassifier, MakeSpan, OnResponse, TraceLayer};
use tracing::Span;

/// The paths that machines ask for all the time.
pub const PROBES: [&str; 3] = ["/healthz", "/readyz", "/metrics"];

const BEFORE_ACCOUNT: &str = "/accounts/";

const SECONDS: [f64; 12] = [0.001, 0.005, 0.01, 0.05, 0.1, 0.25, 1.0, 5.0, 15.0, 60.0, 300.0, 1800.0];

pub fn install_metrics() -> anyhow::Result<PrometheusHandle> {
    let handle = PrometheusBuilder::new().set_buckets(&SECONDS)?.install_recorder()?;
    counter!("counterseed_graph_cache_hits_total").increment(0);
    counter!("counterseed_graph_cache_misses_total").increment(0);
    gauge!("counterseed_graph_files_unremoved").set(0);
    // Histograms keep every sample until this runs, which would be for ever if nobody scraped them.
    let kept = handle.clone();
    tokio::spawn(async move {
        loop {
            tokio::time::sleep(Duration::from_secs(5)).await;
            kept.run_upkeep();
        }
    });
    Ok(handle)
}

/// Labels come from closed sets, so that no client can make the metrics grow.
pub async fn count(request: Request, next: Next) -> Response {
    let route = request.extensions().get::<MatchedPath>().map_or("unknown", MatchedPath::as_str).to_owned();
    let method =
        ["GET", "POST", "PUT", "DELETE"].into_iter().find(|known| request.method() == *known).unwrap_or("other");
    let started = Instant::now();
    let response = next.run(request).await;
    let status = response.status().as_u16().to_string();
    counter!("counterseed_http_requests_total", "method" => method, "route" => route.clone(), "status" => status)
        .increment(1);
    histogram!("counterseed_http_request_duration_seconds", "method" => method, "route" => route)
        .record(started.elapsed());
    response
}

pub fn trace_layer() -> TraceLayer<HttpMakeClassifier, Logger, (), Logger, DefaultOnBodyChunk, (), ()> {
    TraceLayer::new_for_http().make_span_with(Logger).on_request(()).on_response(Logger).on_eos(()).on_failure(())
}

/// It logs neither headers nor queries, where a key might be, nor the account that is being erased.
#[derive(Clone)]
pub struct Logger;

impl<B> MakeSpan<B> for Logger {
    fn make_span(&mut self, request: &Request<B>) -> Span {
        let clipped = |text: &str| text[..text.floor_char_boundary(200)].to_owned();
        let id = request.headers().get("x-request-id").and_then(|id| id.to_str().ok()).map(clipped);
        let method = clipped(request.method().as_str());
        let path = request.uri().path();
        let path = clipped(path.find(BEFORE_ACCOUNT).map_or(path, |start| &path[..start + BEFORE_ACCOUNT.len()]));
        match PROBES.contains(&&path[..]) {
            true => tracing::debug_span!("request", request_id = id, method, path),
            false => tracing::info_span!("request", request_id = id, method, path),
        }
    }
}

impl<B> OnResponse<B> for Logger {
    fn on_response(self, response: &Response<B>, latency: Duration, span: &Span) {
        if !span.is_disabled() {
            tracing::info!(status = response.status().as_u16(), seconds = latency.as_secs_f64(), "answered");
        }
    }
}
