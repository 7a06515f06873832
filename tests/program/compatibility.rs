//! Holds this version to every release. A release's folder in `tests/releases` is added once and never edited.

use std::fs;
use std::path::PathBuf;

use serde_json::Value;

use crate::support::*;
use crate::{files_in, read_json, root};

fn releases() -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join("tests/releases")).unwrap().map(|entry| entry.unwrap().path());
    let folders: Vec<PathBuf> = entries.filter(|path| path.is_dir()).collect();
    assert!(!folders.is_empty());
    folders
}

/// The first place where `new` lacks something of `old`. Lists may grow and be reordered, and prose may change.
fn loss(old: &Value, new: &Value, place: &str) -> Option<String> {
    const PROSE: [&str; 4] = ["description", "summary", "example", "examples"];
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            let mut kept = old.iter().filter(|(key, _)| !PROSE.contains(&&key[..]) && *key != "info");
            kept.find_map(|(key, value)| match new.get(key) {
                Some(now) => loss(value, now, &format!("{place}/{key}")),
                None => Some(format!("{place}/{key}")),
            })
        }
        (Value::Array(old), Value::Array(new)) => {
            let lost = old.iter().find(|old| new.iter().all(|new| loss(old, new, place).is_some()));
            lost.map(|item| format!("{place}: {item}"))
        }
        _ => (old != new).then(|| place.into()),
    }
}

/// The same value with every number and text blanked, since later versions may sample better and word better.
fn shape(value: &Value) -> Value {
    match value {
        Value::Object(fields) => fields.iter().map(|(name, field)| (name.clone(), shape(field))).collect(),
        Value::Array(items) => items.iter().map(shape).collect(),
        Value::Number(_) => 0.into(),
        Value::String(_) => "".into(),
        other => other.clone(),
    }
}

/// A field that was `null` in a release may have a value in a fresh reply, but must still be there.
fn with_nulls_filled(old: Value, fresh: &Value) -> Value {
    match old {
        Value::Null => fresh.clone(),
        Value::Object(fields) => {
            fields.into_iter().map(|(name, field)| (name.clone(), with_nulls_filled(field, &fresh[name]))).collect()
        }
        other => other,
    }
}

#[test]
fn the_openapi_document_has_lost_nothing_and_requires_nothing_new() {
    let now = read_json(&root().join("openapi/openapi.json"));
    for release in releases() {
        let then = read_json(&release.join("openapi.json"));
        assert_eq!(loss(&then, &now, ""), None);
        assert!(loss(&then, &shape(&now), "").is_some(), "the comparison can fail");
        for request in ["RecommendationRequest", "EvaluationRequest", "Alternative", "Accuracy", "Top"] {
            let required = |document: &Value| document["components"]["schemas"][request]["required"].clone();
            assert!(required(&then).is_array() && required(&then) == required(&now), "{request}");
        }
    }
}

#[test]
fn flags_and_their_variables_remain() {
    for release in releases() {
        for (command, names) in read_json(&release.join("flags.json")).as_object().unwrap() {
            let help = output_of(program().args([command, "--help"]));
            let words: Vec<&str> = help.split([' ', '\n', ',', ']']).collect();
            for name in names.as_str().unwrap().split(' ') {
                assert!(words.contains(&name), "`{command}` has lost {name}");
            }
        }
    }
}

#[test]
fn stored_data_opens_whole_and_its_requests_still_work() {
    for release in releases() {
        let (stored, folder) = (release.join("data"), tempfile::tempdir().unwrap());
        fs::create_dir(folder.path().join("graphs")).unwrap();
        for file in files_in(&stored) {
            fs::copy(&file, folder.path().join(file.strip_prefix(&stored).unwrap())).unwrap();
        }
        let process = Process::serve(folder.path(), &["--job-retention", "99years"]);
        assert_eq!(fs::read_to_string(folder.path().join("format-version")).unwrap(), "2\n");
        let recorded = read_json(&release.join("replies.json"));
        for (path, reply) in recorded["reads"].as_object().unwrap() {
            assert_eq!(loss(reply, &process.get(path).json(200), path), None);
        }
        assert_eq!(process.wait(recorded["unfinished"].as_str().unwrap())["status"], "succeeded");
        for sample in recorded["posts"].as_array().unwrap() {
            let (route, body) = (sample["route"].as_str().unwrap(), sample["request"].to_string());
            let post =
                |key| process.send("POST", route, &[("Prefer", "wait=60"), ("Idempotency-Key", key)], &body).json(201);
            let key = sample["key"].as_str().unwrap();
            assert_eq!(post(key)["id"], sample["reply"]["id"]);
            let fresh = shape(&post(&format!("{key} again")));
            assert_eq!(loss(&with_nulls_filled(shape(&sample["reply"]), &fresh), &fresh, key), None);
            assert_eq!(process.get(&format!("/v1/jobs/{}/report", id(&sample["reply"]))).status, 200);
        }
    }
}
