//! Completes the OpenAPI document with what whole groups of routes have in common.

use serde_json::{Value, json};
use utoipa::openapi::OpenApi;
use utoipa::{PartialSchema, ToSchema};

use super::access::is_guarded;
use super::problem::MEDIA_TYPE;
use crate::contract::Situation;

pub fn complete(mut routes: OpenApi) -> String {
    let mut referenced = Vec::new();
    Situation::schemas(&mut referenced);
    routes.components.get_or_insert_default().schemas.extend(referenced);
    let mut document = serde_json::to_value(routes).expect("the document has only string keys");
    document["info"] = json!({
        "title": "counterseed",
        "version": env!("CARGO_PKG_VERSION"),
        "description": "Which accounts should be suspended, or carry a correction, so that a rumour reaches the \
                        fewest before a deadline?\n\nTo try it here, run the example of `POST /v1/graphs`, then that \
                        of `POST /v1/jobs`, and give the job's id to the other routes. For shares that keep coming, \
                        start with `PUT /v1/feeds/{name}`.",
        "license": {"name": "MIT", "identifier": "MIT"},
    });
    document["components"]["securitySchemes"] = json!({
        "bearer": {"type": "http", "scheme": "bearer"},
        "api_key": {"type": "apiKey", "in": "header", "name": "X-API-Key"},
    });
    for (path, item) in document["paths"].as_object_mut().into_iter().flatten() {
        for operation in item.as_object_mut().into_iter().flat_map(|item| item.values_mut()) {
            add_parameters(path, operation);
            add_errors(path, operation);
        }
    }
    for request in ["RecommendationRequest", "EvaluationRequest"] {
        add_situation(&mut document["components"]["schemas"][request]);
    }
    format!("{document:#}\n")
}

/// One flat object, since only that can refuse unknown fields.
fn add_situation(request: &mut Value) {
    let mut whole = json!(Situation::schema());
    for (key, own) in request.as_object_mut().into_iter().flatten() {
        match (&mut whole[key], own.take()) {
            (Value::Object(properties), Value::Object(own)) => properties.extend(own),
            (Value::Array(required), Value::Array(own)) => required.extend(own),
            (shared, own) => *shared = own,
        }
    }
    whole["additionalProperties"] = false.into();
    *request = whole;
}

fn add_parameters(path: &str, operation: &mut Value) {
    let name = operation["operationId"].as_str().unwrap_or_default().to_owned();
    let creates_job = matches!(&name[..], "create_job" | "create_evaluation");
    let mut parameters = Vec::new();
    let parameter = |name, place, description| {
        json!({
            "name": name,
            "in": place,
            "description": description,
            "required": place == "path",
            "schema": {"type": "string"},
        })
    };
    let with_example = |mut parameter: Value, example| {
        parameter["example"] = json!(example);
        parameter
    };
    if path.starts_with("/v1/graphs/") {
        parameters.push(with_example(
            parameter("id", "path", "The graph's id, or a name, which means the newest graph of that name"),
            "example",
        ));
    } else if path.starts_with("/v1/jobs/") {
        parameters.push(parameter("id", "path", "The `id` from the reply to `POST /v1/jobs`"));
    } else if path.starts_with("/v1/feeds/") {
        parameters.push(with_example(parameter("name", "path", "The feed's name"), "example"));
        match &name[..] {
            "erase_account" => parameters.push(with_example(parameter("id", "path", "The account"), "n2")),
            "delete_action" => parameters.push(parameter("id", "path", "The `id` of the action")),
            _ => {}
        }
    }
    if creates_job || name == "get_job" {
        parameters.push(with_example(
            parameter("Prefer", "header", "`wait=N` holds the reply until the job ends or N seconds (60 at most) pass"),
            "wait=60",
        ));
    }
    if creates_job || name == "create_graph" || name == "create_action" {
        parameters.push(parameter(
            "Idempotency-Key",
            "header",
            "A request that is repeated under the same key returns what the first one made",
        ));
    }
    parameters.extend(operation.get("parameters").and_then(Value::as_array).into_iter().flatten().cloned());
    operation["parameters"] = parameters.into();
}

fn add_errors(path: &str, operation: &mut Value) {
    let is_api = path.starts_with("/v1/");
    if is_guarded(path) {
        operation["security"] = json!([{"bearer": []}, {"api_key": []}, {}]);
    }
    let has_own_429 = operation["responses"].get("429").is_some();
    let has_own_404 = operation["responses"].get("404").is_some();
    let common = [
        (is_api, "400", "The request cannot be read"),
        (is_guarded(path), "401", "A key is missing or wrong"),
        (is_guarded(path), "403", "The key may only read, or a page of another origin is asking"),
        (path.contains('{') && !has_own_404, "404", "There is none with this id or name"),
        (is_api, "422", "A value is wrong, unknown or over a limit"),
        (is_api && !has_own_429, "429", "Other work has the memory"),
        (true, "500", "The service has failed, or a stored file is damaged"),
        (is_api, "503", "The database or the graph store cannot be reached"),
        (is_api, "507", "The disk is full"),
    ];
    let Some(responses) = operation["responses"].as_object_mut() else { return };
    for (_, status, description) in common.into_iter().filter(|error| error.0) {
        responses.insert(status.into(), json!({"description": description}));
    }
    for (_, response) in responses.iter_mut().filter(|(status, _)| !status.starts_with('2')) {
        response["content"] = json!({MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}});
    }
    responses.sort_keys();
}
