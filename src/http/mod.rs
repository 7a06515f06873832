//! The HTTP interface: one file a resource, and the layers that every request passes through.

mod access;
mod actions;
mod arcs;
mod body;
mod events;
mod extract;
mod feeds;
mod form;
mod graphs;
mod jobs;
mod lists;
mod observe;
mod openapi;
mod pages;
mod probes;
mod problem;
mod reading;
mod reply;
mod results;
mod server;
mod shares;
mod state;
mod upload;

use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::Request;
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::{from_fn, from_fn_with_state, map_request};
use tower::ServiceBuilder;
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::{CompressionLayer, CompressionLevel};
use tower_http::request_id::{MakeRequestUuid, PropagateRequestIdLayer, SetRequestIdLayer};
use tower_http::set_header::SetResponseHeaderLayer;
use tower_http::timeout::TimeoutLayer;
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;

pub use access::Access;
pub use observe::install_metrics;
pub use server::{ConnectionLimits, serve};
pub use state::{ClientSettings, Service};

use state::{App, AppState};

/// No handler but those of files has reason to take this long, even one that waits its minute after loading a graph.
const HANDLER_TIME: Duration = Duration::from_secs(300);

/// The one list of routes, which yields both the router and the OpenAPI document.
fn api() -> OpenApiRouter<App> {
    OpenApiRouter::new()
        .routes(routes!(graphs::list_graphs))
        .routes(routes!(graphs::get_graph, graphs::delete_graph))
        .routes(routes!(graphs::search_nodes))
        .routes(routes!(arcs::list_arcs))
        .routes(routes!(lists::read_account_list))
        .routes(routes!(jobs::create_job, jobs::list_jobs))
        .routes(routes!(jobs::create_evaluation))
        .routes(routes!(jobs::get_job, jobs::delete_job))
        .routes(routes!(jobs::cancel_job))
        .routes(routes!(results::get_seeds))
        .routes(routes!(results::get_exposure))
        .routes(routes!(results::get_explanation))
        .routes(routes!(results::get_report))
        .routes(routes!(events::get_events))
        .routes(routes!(feeds::list_feeds))
        .routes(routes!(feeds::put_feed, feeds::get_feed, feeds::delete_feed))
        .routes(routes!(feeds::get_queue))
        .routes(routes!(actions::create_action, actions::list_actions))
        .routes(routes!(actions::delete_action))
        .routes(routes!(feeds::erase_account))
        .merge(probe_routes())
        .layer(TimeoutLayer::with_status_code(StatusCode::SERVICE_UNAVAILABLE, HANDLER_TIME))
        .routes(routes!(upload::create_graph))
        .routes(routes!(shares::add_shares))
}

fn probe_routes() -> OpenApiRouter<App> {
    OpenApiRouter::new()
        .routes(routes!(probes::get_health))
        .routes(routes!(probes::get_readiness))
        .routes(routes!(probes::get_metrics))
}

/// A replica that only works answers only the probes and the metrics.
pub fn router(service: Service, access: Access) -> Router {
    let app = AppState::new(service);
    let cors = access.cors();
    let routes = if app.has_api {
        let (routes, document) = api().split_for_parts();
        routes.merge(pages::routes(&openapi::complete(document)))
    } else {
        probe_routes().into()
    };
    let unless_set = |name, value| SetResponseHeaderLayer::if_not_present(name, HeaderValue::from_static(value));
    let layers = ServiceBuilder::new()
        .layer(SetRequestIdLayer::x_request_id(MakeRequestUuid))
        .layer(PropagateRequestIdLayer::x_request_id())
        .layer(observe::trace_layer())
        .layer(from_fn(observe::count))
        .layer(from_fn(server::close_after_refusal))
        .layer(map_request(accept_plain_replies))
        .layer(CompressionLayer::new().quality(CompressionLevel::Fastest))
        .layer(unless_set(header::X_CONTENT_TYPE_OPTIONS, "nosniff"))
        .layer(unless_set(header::CACHE_CONTROL, "no-store"))
        .layer(unless_set(header::CONTENT_SECURITY_POLICY, "default-src 'none'; frame-ancestors 'none'"));
    let routes = routes
        .fallback(problem::unknown_route)
        .method_not_allowed_fallback(problem::wrong_method)
        .layer(from_fn_with_state(Arc::new(access), access::guard))
        .layer(CatchPanicLayer::custom(problem::panicked))
        .layer(axum::middleware::map_response(problem::explain_timeout));
    cors.into_iter().fold(routes, Router::layer).layer(layers).with_state(app)
}

/// If a client accepts neither gzip nor plain bytes, the compression layer answers 406, but only after the request has
/// had its effect. RFC 9110 lets a server send plain bytes anyway.
async fn accept_plain_replies(mut request: Request) -> Request {
    let values = request.headers().get_all(header::ACCEPT_ENCODING).iter().filter_map(|value| value.to_str().ok());
    let accepts_gzip = values.flat_map(|value| value.split(',')).any(|choice| {
        let (name, weight) = choice.split_once(';').unwrap_or((choice, ""));
        let is_refused = weight.split_once('=').is_some_and(|(_, weight)| weight.trim().parse() == Ok(0.0));
        ["gzip", "x-gzip"].iter().any(|gzip| name.trim().eq_ignore_ascii_case(gzip)) && !is_refused
    });
    request
        .headers_mut()
        .insert(header::ACCEPT_ENCODING, HeaderValue::from_static(if accepts_gzip { "gzip" } else { "identity" }));
    request
}
