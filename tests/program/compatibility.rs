//! Holds this version to the last release's API, and to the data of every release.

use std::fs;

use serde_json::Value;

use crate::support::releases::{assert_whole, copy_folder, loss, releases, shape};
use crate::support::*;
use crate::{read_json, root};

#[test]
fn the_last_releases_openapi_document_has_lost_nothing_and_nothing_new_is_required() {
    let mut now = read_json(&root().join("openapi/openapi.json"));
    let then = read_json(&root().join("tests/releases/0.3.0/openapi.json"));
    // A request may need fewer fields than it did, but no more.
    for request in [
        "RecommendationRequest",
        "EvaluationRequest",
        "Alternative",
        "Accuracy",
        "Top",
        "ActionRequest",
        "FeedSettings",
    ] {
        assert!(then["components"]["schemas"][request].is_object(), "{request}");
        let before = &then["components"]["schemas"][request]["required"];
        let required = std::mem::replace(&mut now["components"]["schemas"][request]["required"], before.clone());
        let was_required = |field: &Value| before.as_array().is_some_and(|before| before.contains(field));
        assert!(required.as_array().into_iter().flatten().all(was_required), "{request}");
    }
    assert_eq!(loss(&then, &now, ""), None);
    assert!(loss(&then, &shape(&now), "").is_some(), "the comparison can fail");
}

#[test]
fn stored_data_opens_whole_and_its_requests_still_work() {
    for release in releases() {
        let folder = tempfile::tempdir().unwrap();
        copy_folder(&release.join("data"), folder.path());
        let process = Process::serve(folder.path(), &["--job-retention", "99years"]);
        assert_eq!(fs::read_to_string(folder.path().join("format-version")).unwrap(), "4\n");
        assert_whole(&process, &release);
    }
}
