//! Reads a request from JSON.
//!
//! Each of its two parts is read in a pass of its own. Serde's `flatten` would take one, but it can neither refuse
//! unknown fields nor keep long integers whole.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::de::{DeserializeOwned, IgnoredAny};
use utoipa::PartialSchema;
use utoipa::openapi::{RefOr, Schema};

use super::{Ask, Code, EvaluationRequest, Failure, Kind, RecommendationRequest, Request, Situation};

static RECOMMENDATION_FIELDS: LazyLock<Vec<String>> = LazyLock::new(|| fields(RecommendationRequest::schema()));
static EVALUATION_FIELDS: LazyLock<Vec<String>> = LazyLock::new(|| fields(EvaluationRequest::schema()));

impl Request {
    pub fn parse(kind: Kind, json: &[u8]) -> Result<Self, Failure> {
        let json = object(json)?;
        check_fields(kind, json)?;
        let situation = read(json)?;
        let ask = match kind {
            Kind::Recommendation => Ask::Recommendation(read(json)?),
            Kind::Evaluation => Ask::Evaluation(read(json)?),
        };
        Ok(Self { situation, ask })
    }
}

/// For a body that is one plain object.
pub fn parse_object<T: DeserializeOwned>(json: &[u8]) -> Result<T, Failure> {
    read(object(json)?)
}

fn object(json: &[u8]) -> Result<&[u8], Failure> {
    let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
    // Syntax comes first, so that a body which is cut short is not blamed on some field before the cut.
    serde_json::from_slice::<IgnoredAny>(json)
        .map_err(|error| Code::UnreadableRequest.because(format!("the body is not JSON: {error}")))?;
    if !json.trim_ascii_start().starts_with(b"{") {
        return Err(Code::InvalidField.because("the body must be a JSON object"));
    }
    Ok(json)
}

fn fields(own: RefOr<Schema>) -> Vec<String> {
    let names = |schema| match schema {
        RefOr::T(Schema::Object(object)) => Vec::from_iter(object.properties.into_keys()),
        _ => unreachable!("the schema of a struct is an object"),
    };
    [Situation::schema(), own].into_iter().flat_map(names).collect()
}

fn check_fields(kind: Kind, json: &[u8]) -> Result<(), Failure> {
    let known: &[String] = match kind {
        Kind::Recommendation => &RECOMMENDATION_FIELDS,
        Kind::Evaluation => &EVALUATION_FIELDS,
    };
    let given: BTreeMap<String, Option<IgnoredAny>> = read(json)?;
    if let Some(field) = given.keys().find(|field| !known.contains(field)) {
        return Err(Failure::field(
            field,
            format!("unknown field `{field}`, expected one of `{}`", known.join("`, `")),
        ));
    }
    let has = |field: &str| given.get(field).is_some_and(Option::is_some);
    let required: &[&str] = match has("feed") || has("item") {
        true => &["feed", "item"],
        false => &["graph", "negative_seeds"],
    };
    required.iter().find(|field| !has(field)).map_or(Ok(()), |field| {
        let advice = "give `graph` and `negative_seeds`, or `feed` and `item`";
        Err(Code::InvalidField.because(format!("missing field `{field}`; {advice}")))
    })
}

fn read<T: DeserializeOwned>(json: &[u8]) -> Result<T, Failure> {
    serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_slice(json)).map_err(|error| {
        let path = error.path().to_string();
        let message = error.inner().to_string();
        let message = message.rsplit_once(" at line ").map_or(&message[..], |(message, _)| message);
        let message = message
            .replace("u32", "a whole number from 0 to 4294967295")
            .replace("u64", "a whole number of 0 or more")
            .replace("f64", "a number");
        if path == "." { Code::InvalidField.because(message) } else { Failure::field(path, message) }
    })
}
