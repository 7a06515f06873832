//! Crashes, signals, damage and exhaustion.

use std::collections::BTreeMap;
use std::fs;
use std::time::Duration;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;
use serde_json::{Value, json};

use crate::support::*;

/// Posts one body after another until the server has gone, and returns the acknowledgements.
fn post_until_cut_off(client: &Client, path: &str, body: impl Fn(usize) -> String) -> Vec<Value> {
    let post = |index| client.try_send("POST", path, &[], body(index)).ok();
    let acknowledged = |reply: Reply| reply.json(if reply.status == 202 { 202 } else { 201 });
    (0..).map_while(post).map(acknowledged).collect()
}

#[test]
fn fifty_kills_at_random_moments_lose_nothing_that_was_acknowledged() {
    let mut app = TestApp::embedded(&[]);
    let mut generator = Pcg64Mcg::seed_from_u64(1);
    app.upload("name=example", graphs::EXAMPLE);
    let request = |index: usize| evaluation(json!({"random_seed": index % 4, "runs": 4000}));
    let expected: BTreeMap<_, _> = (0..4).map(|seed| (seed as u64, app.result(&request(seed)))).collect();
    let file = graphs::power_law(2000, 20_000, 1);
    let mut graphs = Vec::new();
    let mut jobs = Vec::new();
    // A slow or busy machine needs more kills, and later ones, before enough has been acknowledged.
    for kill in 0..150u64 {
        if kill >= 50 && graphs.len() >= 10 && jobs.len() >= 50 {
            break;
        }
        let client = app.process.client.clone();
        std::thread::scope(|scope| {
            scope.spawn(|| graphs.extend(post_until_cut_off(&client, "/v1/graphs", |_| file.clone())));
            scope.spawn(|| {
                jobs.extend(post_until_cut_off(&client, "/v1/evaluations", |index| request(index).to_string()))
            });
            std::thread::sleep(Duration::from_millis(generator.random_range(0..120 + 10 * kill.saturating_sub(50))));
            app.process.kill();
        });
        app.restart(&[]);
        // Otherwise the next kills could fall on the same job again, which rightly fails it at the third.
        eventually("the queue empties", || {
            app.metric("counterseed_jobs_queued") + app.metric("counterseed_jobs_running") == 0.0
        });
    }
    assert!(graphs.len() >= 10 && jobs.len() >= 50, "{} graphs and {} jobs", graphs.len(), jobs.len());
    for graph in &graphs {
        assert_eq!(&app.get(&format!("/v1/graphs/{}", id(graph))).json(200), graph);
    }
    // What was stored but not acknowledged is whole too, and no file is left over.
    let stored = app.get("/v1/graphs?limit=1000").json(200)["items"].take();
    ids(&stored).iter().for_each(|id| _ = app.get(&format!("/v1/graphs/{id}/nodes?limit=1")).json(200));
    assert_eq!(fs::read_dir(app.folder.path().join("graphs")).unwrap().count(), ids(&stored).len());
    for job in &jobs {
        let ended = app.wait(&format!("/v1/jobs/{}", id(job)));
        assert_eq!(ended["result"], expected[&job["request"]["random_seed"].as_u64().unwrap()], "{ended}");
    }
}

#[test]
fn a_job_that_is_cut_off_three_times_fails_and_its_neighbour_does_not() {
    let mut app = TestApp::embedded(&[]);
    app.upload("name=example", graphs::EXAMPLE);
    let culprit = app.submit(&endless(json!({})));
    let neighbour = app.submit(&endless(json!({})));
    for attempt in 1..=3 {
        app.wait_until_running(&culprit);
        if attempt < 3 {
            app.wait_until_running(&neighbour);
        }
        app.restart(&[]);
    }
    let error = app.wait(&culprit)["error"].take();
    assert!(error["code"] == "crashed_repeatedly" && error["detail"].to_string().contains("a new `Idempotency-Key`"));
    app.wait_until_running(&neighbour);
}

#[test]
fn sigterm_finishes_short_jobs_and_gives_long_ones_back_without_blame() {
    let mut app = TestApp::embedded(&["--drain-time", "1h"]);
    app.upload("name=example", graphs::EXAMPLE);
    let long = app.submit(&endless(json!({})));
    let short = app.submit(&endless(json!({"time_limit_seconds": 1})));
    eventually("the short one has started", || app.get(&short).json(200)["status"] != "queued");
    app.process.signal("TERM");
    eventually("it is no longer ready", || app.get("/readyz").status == 503);
    assert_eq!(app.wait(&short)["status"], "succeeded");
    for _ in 0..4 {
        app.restart(&["--drain-time", "10ms"]);
        app.wait_until_running(&long);
        app.process.signal("TERM");
        assert!(app.process.exit_status().success());
    }
}

#[test]
fn a_damaged_graph_file_harms_no_other() {
    let mut app = TestApp::embedded(&[]);
    let damaged = app.upload("name=damaged", graphs::EXAMPLE);
    app.upload("name=example", graphs::EXAMPLE);
    let path = app.folder.path().join(format!("graphs/{}.graph", id(&damaged)));
    let mut bytes = fs::read(&path).unwrap();
    bytes[5000] ^= 1;
    fs::write(path, bytes).unwrap();
    app.restart(&[]);
    app.post("/v1/jobs", &question(json!({"graph": "damaged"}))).assert_problem(500, "graph_damaged", "checksum");
    app.run(&question(json!({})));
    assert_eq!(app.delete("/v1/graphs/damaged").status, 204);
}

#[test]
fn a_feed_that_cannot_be_read_is_listed_beside_the_others() {
    let mut app = TestApp::embedded(&[]);
    let follows = app.upload("name=follows", graphs::EXAMPLE);
    app.put_feed("damaged", json!({"follows": "follows"})).json(201);
    app.feed_with("sound", "item,account,time\nx,ann,1773387600\n");
    fs::write(app.folder.path().join(format!("graphs/{}.graph", id(&follows))), "").unwrap();
    app.restart(&[]);

    let sound = app.learnt_feed("sound");
    let feeds = app.get("/v1/feeds").json(200)["items"].take();
    assert_eq!(feeds[0], sound);
    assert_eq!(feeds[1]["name"], "damaged");
    assert!(feeds[1]["warnings"][0].as_str().unwrap().contains("cut short"), "{feeds}");
    app.get("/v1/feeds/damaged/queue").assert_problem(500, "graph_damaged", "cut short");
    assert_eq!(app.delete("/v1/feeds/damaged").status, 204);
}

#[test]
fn a_write_that_does_not_fit_is_refused_and_harms_nothing() {
    // No file may pass 600 kB. One upload fails while it is received, and the other while its graph is stored.
    let folder = tempfile::tempdir().unwrap();
    let process = Process::serve_within("-f 600", folder.path(), &[]);
    process.upload("name=example", graphs::EXAMPLE);
    for file in [graphs::power_law(50_000, 100_000, 1), "*Vertices 100000\n*Arcs\n1 2\n".into()] {
        process.try_upload("", file).assert_problem(507, "storage_full", "full");
    }
    process.run(&question(json!({})));
    assert_eq!(ids(&process.get("/v1/graphs").json(200)["items"]).len(), 1);
}

#[test]
fn a_gzip_bomb_is_refused_under_a_memory_cap() {
    let folder = tempfile::tempdir().unwrap();
    let process =
        Process::serve_within("-d 250000", folder.path(), &["--threads", "1", "--max-compression-ratio", "2"]);
    for (filler, flag) in
        [("x".to_owned(), "--max-line-bytes"), (format!("a b{}\n", " ".repeat(4092)), "--max-compression-ratio")]
    {
        // Four gigabytes, as gzip members of four megabytes each.
        let bomb = graphs::gzip(filler.repeat((4 << 20) / filler.len()).as_bytes()).repeat(1000);
        process.try_upload("", bomb).assert_problem(413, "too_large", flag);
    }
    process.upload("", "a b\n");
}

#[test]
fn a_graph_file_that_cannot_be_opened_fails_its_job_and_holds_up_no_other() {
    let mut app = TestApp::embedded(&[]);
    let graph = app.upload("name=example", graphs::EXAMPLE);
    let job = app.submit(&endless(json!({})));
    let path = app.folder.path().join(format!("graphs/{}.graph", id(&graph)));
    app.process.kill();
    fs::remove_file(&path).and_then(|()| std::os::unix::fs::symlink(&path, &path)).unwrap();
    app.restart(&["--max-running-jobs", "1"]);
    app.upload("name=example", graphs::EXAMPLE);
    app.run(&question(json!({})));
    assert_eq!(app.wait(&job)["error"]["code"], "graph_damaged");
    assert_eq!(app.delete(&format!("/v1/graphs/{}", id(&graph))).status, 204);
}

#[test]
fn shutdown_is_unready_first() {
    let app = TestApp::embedded(&["--drain-time", "1h", "--unready-time", "1h"]);
    app.process.signal("TERM");
    eventually("it is no longer ready", || app.get("/readyz").status == 503);
    app.upload("", "a b\n");
}

#[test]
fn shutdown_waits_for_no_client() {
    let mut app = TestApp::embedded(&["--drain-time", "10ms", "--client-timeout", "1h"]);
    let _stalled = app.open("POST /v1/graphs HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100\r\n\r\na b\n");
    app.get("/healthz").json(200);
    app.process.signal("TERM");
    assert!(app.process.exit_status().success());
}

#[test]
fn partial_files_in_a_graph_store_are_swept() {
    let store = tempfile::tempdir().unwrap();
    ["a.graph#1", "notes.txt"].iter().for_each(|name| fs::write(store.path().join(name), "?").unwrap());
    let _app = TestApp::embedded(&["--graph-store", &format!("file://{}", store.path().display())]);
    assert_eq!(crate::files_in(store.path()), [store.path().join("notes.txt")]);
}

#[test]
fn a_file_that_cannot_be_removed_is_reported_and_holds_up_no_other() {
    let app = TestApp::embedded(&["--job-retention", "1s"]);
    let graphs = [(); 2].map(|()| app.upload("", "a b\n"));
    let [stuck, other] = graphs.each_ref().map(|graph| app.folder.path().join(format!("graphs/{}.graph", id(graph))));
    // Not even root can unlink a folder.
    fs::remove_file(&stuck).and_then(|()| fs::create_dir(&stuck)).unwrap();
    graphs.iter().for_each(|graph| assert_eq!(app.delete(&format!("/v1/graphs/{}", id(graph))).status, 204));
    assert!(!other.exists());
    assert!(app.process.log().lines().any(|line| line.contains("still in the store") && line.contains(id(&graphs[0]))));
    eventually("it is counted", || app.metric("counterseed_graph_files_unremoved") == 1.0);
    fs::remove_dir(stuck).unwrap();
    eventually("it is tried again", || app.metric("counterseed_graph_files_unremoved") == 0.0);
}
