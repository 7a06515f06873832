//! What the service refuses to start with, and what it tells its operator.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use crate::support::*;

fn serve(data_dir: &Path) -> Command {
    let mut command = program();
    command.env("COUNTERSEED_LISTEN", "127.0.0.1:0").arg("--data-dir").arg(data_dir);
    command
}

#[test]
fn a_second_process_on_the_same_directory_is_refused() {
    let app = TestApp::embedded(&[]);
    assert_fails(&mut serve(app.folder.path()), "another counterseed process");
    app.upload("", "a b\n");
}

#[test]
fn a_newer_or_damaged_directory_is_refused_and_left_as_it_is() {
    for (file, content, mention) in
        [("format-version", "5\n", "newer"), ("records.sqlite", "not a database", "damaged")]
    {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(file), content).unwrap();
        assert_fails(&mut serve(folder.path()), mention);
        assert_eq!(fs::read_to_string(folder.path().join(file)).unwrap(), content);
    }
}

#[test]
fn unsafe_or_incomplete_settings_are_refused() {
    let folder = tempfile::tempdir().unwrap();
    for (flags, mention) in [
        (["--listen", "0.0.0.0:0"], "--allow-anonymous"),
        (["--api-key", ""], "empty"),
        (["--max-memory", "500"], "32MiB"),
        (["--spool-dir", "/dev/null/x"], "--spool-dir"),
        (["--role", "worker"], "--database-url"),
        (["--database-url", "postgres://127.0.0.1/none"], "--graph-store"),
        #[cfg(not(feature = "replicas"))]
        (["--graph-store", "s3://bucket"], "--features replicas"),
    ] {
        assert_fails(serve(folder.path()).args(flags), mention);
    }
}

#[test]
fn json_logs_carry_request_and_job_ids() {
    let app = TestApp::embedded(&["--log-format", "json"]);
    app.upload("name=example", graphs::EXAMPLE);
    let headers = [("X-Request-Id", "a \"b\""), ("Prefer", "wait=60")];
    let job = app.send("POST", "/v1/jobs", &headers, question(json!({})).to_string()).json(201);
    eventually("the end is logged", || app.process.log().contains("job finished"));
    let lines: Vec<Value> = app.process.log().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let line = |message| lines.iter().find(|line| line["message"] == message).unwrap();
    assert_eq!(
        (&line("job admitted")["span"]["request_id"], &line("job admitted")["job_id"]),
        (&json!("a \"b\""), &job["id"])
    );
    assert_eq!(line("job finished")["span"]["job_id"], job["id"]);
}

#[test]
fn the_health_command_follows_readiness() {
    let app = TestApp::embedded(&[]);
    let mut health = program();
    output_of(health.args(["health", "--listen", app.url.trim_start_matches("http://")]));
    fs::remove_dir(app.folder.path().join("graphs")).unwrap();
    app.get("/readyz").assert_problem(503, "unavailable", "graph store");
    assert_fails(&mut health, "not ready");
}

#[test]
fn large_bodies_wait_in_the_spool_folder() {
    let spool = tempfile::tempdir().unwrap();
    let app = TestApp::embedded(&["--spool-dir", spool.path().to_str().unwrap()]);
    app.upload("", graphs::power_law(1000, 20_000, 1));
    fs::remove_dir(spool.path()).expect("nothing is left in it");
    assert_eq!(app.try_upload("", graphs::power_law(1000, 20_000, 1)).status, 503);
}
