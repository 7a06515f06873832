//! What is stored is for the service alone, and what is deleted is gone.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use serde_json::json;

use crate::support::releases::{copy_folder, releases};
use crate::support::*;

fn is_anywhere_in(folder: &Path, text: &str) -> bool {
    let holds = |bytes: Vec<u8>| bytes.windows(text.len()).any(|window| window == text.as_bytes());
    crate::files_in(folder).into_iter().filter_map(|path| fs::read(path).ok()).any(holds)
}

#[test]
fn no_other_user_can_read_a_new_data_directory() {
    let folder = tempfile::tempdir().unwrap();
    let mode = |path: &Path| path.metadata().unwrap().permissions().mode() & 0o777;
    let new = folder.path().join("above/data");
    Process::serve(&new, &[]).upload("", "a b\n");
    assert_eq!(mode(&new), 0o700);

    // A folder that is handed to the service keeps its mode, and what is put in it is private.
    fs::set_permissions(&folder, PermissionsExt::from_mode(0o755)).unwrap();
    Process::serve(folder.path(), &[]).upload("", "a b\n");
    let modes = ["", "graphs", "records.sqlite", "records.sqlite-wal"].map(|name| mode(&folder.path().join(name)));
    assert_eq!(modes, [0o755, 0o700, 0o600, 0o600]);
}

#[test]
fn a_deleted_graph_and_its_jobs_are_in_no_file() {
    let mut app = TestApp::embedded(&[]);
    let file: String = (0..500).map(|fan| format!("secret_source secret_{fan}\n")).collect();
    let request = json!({"graph": "g", "negative_seeds": ["secret_source"], "k": 400, "title": "secret"});
    app.upload("name=kept", "a b\n");
    app.upload("name=g", &file);
    let job = format!("/v1/jobs/{}", id(&app.run(&request)));
    app.get(&format!("{job}/explanation")).json(200);
    assert_eq!(app.delete("/v1/graphs/g").status, 204);
    assert!(is_anywhere_in(app.folder.path(), "secret"));
    assert_eq!(app.delete(&job).status, 204);
    assert!(!is_anywhere_in(app.folder.path(), "secret"), "it does not wait for the service to stop");

    app.upload("name=g", &file);
    app.run(&request);
    assert_eq!(app.delete("/v1/graphs/g").status, 204);
    app.restart(&["--job-retention", "1ms"]);
    eventually("an expired job is gone too", || !is_anywhere_in(app.folder.path(), "secret"));
    app.get("/v1/graphs/kept/nodes").json(200);
}

#[test]
fn what_a_release_left_in_free_pages_goes_too() {
    for release in releases() {
        let folder = tempfile::tempdir().unwrap();
        copy_folder(&release.join("data"), folder.path());
        assert!(is_anywhere_in(folder.path(), "negative_seeds"));
        let process = Process::serve(folder.path(), &["--job-retention", "99years"]);
        for job in ids(&process.get("/v1/jobs").json(200)["items"]) {
            assert_eq!(process.delete(&format!("/v1/jobs/{job}")).status, 204);
        }
        assert!(!is_anywhere_in(folder.path(), "negative_seeds"), "{}", release.display());
    }
}
