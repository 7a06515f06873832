//! What releases recorded in `tests/releases`, and what it means to keep that. A record is never edited.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::{Client, changed, id, ids, number};

/// One folder for each release.
pub fn releases() -> Vec<PathBuf> {
    versions_in("tests/releases")
}

/// One folder for each release, with a dump of the database that it wrote as a replica, and its graphs.
pub fn releases_on_postgres() -> Vec<PathBuf> {
    versions_in("tests/releases/postgres")
}

/// Copies the files of a folder, and those of the folders in it.
pub fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let from = entry.path();
        let to = to.join(entry.file_name());
        if from.is_dir() { copy_folder(&from, &to) } else { _ = fs::copy(from, to).unwrap() }
    }
}

/// A service on the release's data gives all that the release gave, finishes its jobs, and takes its requests again.
pub fn assert_whole(process: &Client, release: &Path) {
    let recorded: Value = serde_json::from_slice(&fs::read(release.join("replies.json")).unwrap()).unwrap();
    for (path, reply) in recorded["reads"].as_object().unwrap() {
        assert_eq!(loss(reply, &process.get(path).json(200), path), None);
    }
    assert_eq!(process.wait(recorded["unfinished"].as_str().unwrap())["status"], "succeeded");
    // The queue holds the same requests as were posted before, with the same random seeds.
    for (job, sample) in recorded["queued"].as_array().into_iter().flatten().zip(recorded["posts"].as_array().unwrap())
    {
        let [then, now] = [&sample["reply"], &process.wait(job.as_str().unwrap())].map(|job| job["result"].clone());
        let plan = |result: &Value| result.get("seeds").map(|seeds| ids(seeds).join(" "));
        assert_eq!(plan(&now), plan(&then), "{}", sample["request"]);
        for figure in ["unchecked", "saved"] {
            let width = |result: &Value| number(&result[figure]["high"]) - number(&result[figure]["low"]);
            let gap = (number(&now[figure]["mean"]) - number(&then[figure]["mean"])).abs();
            assert!(gap <= width(&now) + width(&then) + 1e-9, "{}: {now}", sample["request"]);
        }
    }
    // Uploads have had keys since 0.2.0, which recorded this one.
    if !release.ends_with("0.1.0") {
        let other_file = process.send("POST", "/v1/graphs", &[("Idempotency-Key", "log")], "a b\n");
        other_file.assert_problem(422, "idempotency_key_reused", "made the graph");
    }
    for sample in recorded["posts"].as_array().unwrap() {
        let post = |key: &str, request: &Value| {
            let headers = [("Prefer", "wait=60"), ("Idempotency-Key", key)];
            process.send("POST", sample["route"].as_str().unwrap(), &headers, request.to_string()).json(201)
        };
        let key = sample["key"].as_str().unwrap();
        assert_eq!(post(key, &sample["request"])["id"], sample["reply"]["id"]);
        // The changelog's step for a request that is to be answered as it was.
        let spared_sources = ["0.1.0", "0.2.0"].iter().any(|version| release.ends_with(version));
        let step = if spared_sources { json!({"suspend_sources": false}) } else { json!({}) };
        let upgraded = changed(step, sample["request"].clone());
        let fresh = shape(&post(&format!("{key} again"), &upgraded));
        assert_eq!(loss(&with_nulls_filled(shape(&sample["reply"]), &fresh), &fresh, key), None);
        assert_eq!(process.get(&format!("/v1/jobs/{}/report", id(&sample["reply"]))).status, 200);
    }
    if let Some(feeds) = recorded.get("feeds") {
        assert_feeds_remember(process, feeds);
    }
}

/// Sent again, no share is new, not even an erased account's, and no action is recorded twice.
fn assert_feeds_remember(process: &Client, feeds: &Value) {
    for (route, batch) in feeds["batches"].as_object().unwrap() {
        assert_eq!(process.send("POST", route, &[], batch.as_str().unwrap()).json(200)["added"], 0, "{route}");
    }
    for action in feeds["actions"].as_array().unwrap() {
        let headers = [("Idempotency-Key", action["key"].as_str().unwrap())];
        let reply = process.send("POST", "/v1/feeds/stories/actions", &headers, action["request"].to_string());
        assert_eq!(reply.json(201)["id"], action["id"]);
    }
}

/// The first place where `new` lacks something of `old`. Lists may grow and be reordered, and prose may change.
pub fn loss(old: &Value, new: &Value, place: &str) -> Option<String> {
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
pub fn shape(value: &Value) -> Value {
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

fn versions_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let folders: Vec<PathBuf> = paths.filter(|path| path.join("replies.json").exists()).collect();
    assert!(!folders.is_empty());
    folders
}
