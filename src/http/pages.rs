//! The static pages, all embedded in the binary: the console, the API docs and the OpenAPI document.

use std::sync::Arc;

use axum::Router;
use axum::http::{Uri, header};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::get;
use bytes::Bytes;
use utoipa_swagger_ui::Config;

use super::problem::unknown_route;
use super::state::App;

const CONSOLE_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src \
                              'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// Swagger UI draws its icons from data URLs and sets some styles inline. Its scripts are as strictly held.
const DOCS_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' \
                           data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const SCRIPT: &str = "text/javascript; charset=utf-8";
const STYLE: &str = "text/css; charset=utf-8";
const TABLE: &str = "text/csv; charset=utf-8";

macro_rules! script {
    ($name:literal) => {
        (concat!("/console/", $name), SCRIPT, include_str!(concat!("console/", $name)))
    };
}

const CONSOLE: &[(&str, &str, &str)] = &[
    ("/", "text/html; charset=utf-8", include_str!("console/index.html")),
    ("/console/icon.svg", "image/svg+xml", include_str!("console/icon.svg")),
    ("/console/example.csv", TABLE, include_str!("../../examples/graph.csv")),
    ("/console/example-log.csv", TABLE, include_str!("../../examples/log.csv")),
    ("/console/example-live.csv", TABLE, include_str!("../../examples/live.csv")),
    ("/console/report.css", STYLE, crate::report::STYLE),
    ("/console/console.css", STYLE, include_str!("console/console.css")),
    ("/console/feed.css", STYLE, include_str!("console/feed.css")),
    script!("actions.js"),
    script!("api.js"),
    script!("ask.js"),
    script!("bring.js"),
    script!("columns.js"),
    script!("compare.js"),
    script!("controls.js"),
    script!("deeds.js"),
    script!("dom.js"),
    script!("drafts.js"),
    script!("entry.js"),
    script!("examples.js"),
    script!("facts.js"),
    script!("feed.js"),
    script!("feeds.js"),
    script!("followup.js"),
    script!("graphs.js"),
    script!("job.js"),
    script!("jobs.js"),
    script!("keep.js"),
    script!("key.js"),
    script!("listing.js"),
    script!("lists.js"),
    script!("main.js"),
    script!("messages.js"),
    script!("preview.js"),
    script!("queue.js"),
    script!("record.js"),
    script!("request.js"),
    script!("rumour.js"),
    script!("sharers.js"),
    script!("spark.js"),
    script!("steady.js"),
    script!("visit.js"),
    script!("words.js"),
    script!("zone.js"),
];

pub fn routes(openapi: &str) -> Router<App> {
    let openapi = Bytes::copy_from_slice(openapi.as_bytes());
    let routes = Router::new()
        .route("/openapi.json", get(async move || ([(header::CONTENT_TYPE, "application/json")], openapi)))
        .route("/docs", get(async || Redirect::permanent("docs/")))
        .route("/docs/", get(get_docs_file))
        .route("/docs/{file}", get(get_docs_file));
    CONSOLE.iter().fold(routes, |routes, &(path, media_type, content)| {
        routes.route(
            path,
            get(async move || {
                ([(header::CONTENT_TYPE, media_type), (header::CONTENT_SECURITY_POLICY, CONSOLE_POLICY)], content)
            }),
        )
    })
}

async fn get_docs_file(uri: Uri) -> Response {
    // With no `validator_url`, the page would send the document to a public validator.
    let config = Config::from("../openapi.json").validator_url("none").use_base_layout().try_it_out_enabled(true);
    let found = utoipa_swagger_ui::serve(uri.path().trim_start_matches("/docs/"), Arc::new(config)).ok().flatten();
    let Some(file) = found else { return unknown_route(uri.clone()).await.into_response() };
    (
        [(header::CONTENT_TYPE, &file.content_type[..]), (header::CONTENT_SECURITY_POLICY, DOCS_POLICY)],
        file.bytes.into_owned(),
    )
        .into_response()
}
