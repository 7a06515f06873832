//! Takes paths, queries and headers apart, refusing with problem details where axum's own would answer in plain text.

use std::time::Duration;

use axum::extract::{FromRequestParts, Path};
use axum::http::request::Parts;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use utoipa::IntoParams;

use crate::contract::{Code, Failure};

const LONGEST_WAIT: u64 = 60;
const USUAL_PAGE: usize = 50;
const LARGEST_PAGE: usize = 1000;
const LONGEST_NAME: usize = 200;
const LONGEST_SEARCH: usize = 1000;

/// The route's one path parameter.
pub struct Segment(pub String);

impl<S: Send + Sync> FromRequestParts<S> for Segment {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Failure> {
        match Path::<String>::from_request_parts(parts, state).await {
            Ok(Path(segment)) if !segment.contains('\0') => Ok(Self(segment)),
            _ => Err(Code::UnreadableRequest.because("the id in the path is not valid text")),
        }
    }
}

/// The route's two.
pub struct Segments(pub String, pub String);

impl<S: Send + Sync> FromRequestParts<S> for Segments {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Failure> {
        match Path::<(String, String)>::from_request_parts(parts, state).await {
            Ok(Path((first, second))) if !first.contains('\0') && !second.contains('\0') => Ok(Self(first, second)),
            _ => Err(Code::UnreadableRequest.because("a name in the path is not valid text")),
        }
    }
}

pub struct Query<T>(pub T);

/// For routes that take no query parameters, so that one which is sent is not silently ignored.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Nothing {}

impl<S: Send + Sync, T: DeserializeOwned> FromRequestParts<S> for Query<T> {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Failure> {
        parse_query(parts.uri.query().unwrap_or_default()).map(Self)
    }
}

pub fn parse_query<T: DeserializeOwned>(query: &str) -> Result<T, Failure> {
    let pairs = || form_urlencoded::parse(query.as_bytes());
    if let Some((name, _)) = pairs().find(|(_, value)| value.contains('\0')) {
        return Err(Failure::field(name, "holds a zero byte"));
    }
    serde_path_to_error::deserialize(serde_urlencoded::Deserializer::new(pairs())).map_err(|error| {
        let problem = error
            .inner()
            .to_string()
            .replace("field", "query parameter")
            .replace("invalid digit found in string", "must be a whole number");
        if error.path().iter().len() == 0 {
            Code::InvalidField.because(problem)
        } else {
            Failure::field(error.path(), problem)
        }
    })
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct PageQuery {
    /// Default: 50
    #[param(minimum = 1, maximum = 1000)]
    pub limit: Option<usize>,
    /// The `next_cursor` of the page before
    pub cursor: Option<String>,
}

/// Of a graph or a feed.
pub fn check_name(name: &str) -> Result<(), Failure> {
    match (1..=LONGEST_NAME).contains(&name.len()) && !name.contains(char::is_control) && name != "." && name != ".." {
        true => Ok(()),
        false => Err(Failure::field(
            "name",
            format!("give one name of 1 to {LONGEST_NAME} bytes, with no control characters"),
        )),
    }
}

pub fn page_size(limit: Option<usize>) -> Result<usize, Failure> {
    Some(limit.unwrap_or(USUAL_PAGE))
        .filter(|size| (1..=LARGEST_PAGE).contains(size))
        .ok_or_else(|| Failure::field("limit", format!("must be from 1 to {LARGEST_PAGE}")))
}

/// The `q` of a list of graphs or jobs. An empty one asks for all.
pub fn search_text(q: &Option<String>) -> Result<Option<&str>, Failure> {
    match q.as_deref().map(str::trim) {
        Some(text) if text.len() > LONGEST_SEARCH => Err(Failure::field("q", "is longer than any name or title")),
        text => Ok(text.filter(|text| !text.is_empty())),
    }
}

/// The cursor of a list is the last id of the page before.
pub fn id_cursor(cursor: &Option<String>) -> Result<Option<&str>, Failure> {
    match cursor.as_deref() {
        Some(cursor) if uuid::Uuid::try_parse(cursor).is_err() => {
            Err(Failure::field("cursor", "must be the `next_cursor` of an earlier page"))
        }
        cursor => Ok(cursor),
    }
}

/// `Prefer: wait=N`. RFC 7240 has the first mention count, and a preference that is not understood ignored.
pub struct Wait(pub Option<Duration>);

impl<S: Send + Sync> FromRequestParts<S> for Wait {
    type Rejection = std::convert::Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Self::Rejection> {
        let preferences = parts
            .headers
            .get_all("prefer")
            .iter()
            .filter_map(|value| value.to_str().ok())
            .flat_map(|value| value.split(','));
        let mut pairs = preferences.filter_map(|preference| preference.split(';').next()?.split_once('='));
        let digits = pairs
            .find(|(name, _)| name.trim().eq_ignore_ascii_case("wait"))
            .map(|(_, value)| value.trim().trim_matches('"'));
        let digits = digits.filter(|digits| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()));
        Ok(Self(digits.map(|digits| Duration::from_secs(digits.parse().unwrap_or(u64::MAX).min(LONGEST_WAIT)))))
    }
}

pub struct IdempotencyKey(pub Option<String>);

impl<S: Send + Sync> FromRequestParts<S> for IdempotencyKey {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Failure> {
        match parts.headers.get("idempotency-key").map(|value| value.to_str()) {
            None => Ok(Self(None)),
            Some(Ok(key)) if (1..=255).contains(&key.len()) => Ok(Self(Some(key.into()))),
            Some(_) => Err(Failure::field("Idempotency-Key", "must be 1 to 255 ASCII characters")),
        }
    }
}
