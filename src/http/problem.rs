//! Failures as RFC 9457 problem details.

use std::any::Any;

use axum::Json;
use axum::http::{HeaderValue, Method, StatusCode, Uri, header};
use axum::response::{IntoResponse, Response};
use counterseed_import::{ColumnSample, excerpt};
use serde::Serialize;
use utoipa::ToSchema;

use crate::contract::{Code, Failure};

pub const MEDIA_TYPE: &str = "application/problem+json";

/// What every error looks like. Programs should go by `code`.
#[derive(Serialize, ToSchema)]
pub struct Problem {
    /// Always `about:blank`, so `title` is the status's own phrase.
    r#type: &'static str,
    title: &'static str,
    status: u16,
    code: Code,
    /// Names the field, line or id, and says how to mend it.
    detail: String,
    /// Where a table's columns are asked for: those to choose from.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false)]
    columns: Vec<ColumnSample>,
    /// The options that are to name them.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false)]
    options: Vec<String>,
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        let status = StatusCode::from_u16(self.code.status()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        let title = status.canonical_reason().unwrap_or_default();
        let Self { code, detail, hints, columns } = self;
        let asked = hints.into_iter().filter(|hint| hint.value.is_none() && !columns.is_empty());
        let options = asked.map(|hint| hint.option).collect();
        let problem = Problem { r#type: "about:blank", title, status: status.as_u16(), code, detail, columns, options };
        let mut response = (status, [(header::CONTENT_TYPE, MEDIA_TYPE)], Json(problem)).into_response();
        match status.as_u16() {
            401 => response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer")),
            429 | 503 => response.headers_mut().insert(header::RETRY_AFTER, HeaderValue::from_static("2")),
            _ => None,
        };
        response
    }
}

pub async fn unknown_route(uri: Uri) -> Failure {
    Code::RouteNotFound.because(format!("there is no route {}; `/docs` lists them", excerpt(uri.path())))
}

pub async fn wrong_method(method: Method, uri: Uri) -> Failure {
    Code::MethodNotAllowed.because(format!(
        "{} does not take {}; the `Allow` header lists what it does",
        excerpt(uri.path()),
        excerpt(method.as_str())
    ))
}

/// The panic hook has logged the message.
pub fn panicked(_: Box<dyn Any + Send>) -> Response {
    Failure::internal("a handler panicked").into_response()
}

/// tower-http's timeout answers with a bare status.
pub async fn explain_timeout(response: Response) -> Response {
    let is_bare =
        response.status() == StatusCode::SERVICE_UNAVAILABLE && !response.headers().contains_key(header::CONTENT_TYPE);
    if is_bare { Code::Unavailable.because("the request took too long; try again").into_response() } else { response }
}
