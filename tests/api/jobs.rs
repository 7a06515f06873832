use std::io::{BufRead, BufReader};

use serde_json::{Value, json};

use crate::support::*;

#[test]
fn a_job_is_accepted_polled_listed_and_deleted() {
    let app = TestApp::with_example(&[]);
    let path = app.submit(&question(json!({"random_seed": null})));
    let job = app.wait(&path);
    assert_eq!(
        (&job["kind"], &job["status"], &job["progress"], &job["error"]),
        (&json!("recommendation"), &json!("succeeded"), &Value::Null, &Value::Null)
    );
    assert_eq!((&job["request"]["algorithm"], &job["request"]["target_ratio"]), (&json!("bis"), &json!(0.95)));
    assert!(job["request"]["random_seed"].as_u64().unwrap() < 1 << 53);
    assert_eq!(app.result(&job["request"]), job["result"], "the echoed request repeats the result");

    let canceled = app.cancel(&app.submit(&endless(json!({})))).json(200);
    assert_eq!(ids(&app.get("/v1/jobs?status=canceled&graph=example").json(200)["items"]), [id(&canceled)]);
    assert_eq!(app.get("/v1/jobs?graph=other").json(200)["items"], json!([]));
    let page = app.get(&format!("/v1/jobs?limit=2&graph={}", job["graph_id"].as_str().unwrap())).json(200);
    assert_eq!(
        app.get(&format!("/v1/jobs?cursor={}", page["next_cursor"].as_str().unwrap())).json(200),
        json!({"items": [job], "next_cursor": null})
    );

    app.cancel(&path).assert_problem(409, "job_already_finished", "succeeded");
    assert_eq!(app.delete(&path).status, 204);
    app.get(&path).assert_problem(404, "job_not_found", id(&job));
}

#[test]
fn waiting_ends_at_its_time_with_the_job_unfinished() {
    let app = TestApp::with_example(&[]);
    let reply =
        app.send("POST", "/v1/jobs", &[("Prefer", "respond-async, WAIT = 1; x")], endless(json!({})).to_string());
    assert_eq!((reply.header("preference-applied"), &reply.json(202)["result"]), ("wait=1", &Value::Null));
    app.get(&format!("{}/seeds", reply.header("location"))).assert_problem(409, "job_not_finished", "Prefer");
}

#[test]
fn a_busy_pool_holds_up_neither_probes_nor_short_jobs() {
    let app = TestApp::with_example(&["--threads", "1"]);
    let long = app.submit(&endless(json!({})));
    app.wait_until_running(&long);
    assert_eq!(app.get("/healthz").json(200)["status"], "ok");
    app.run(&evaluation(json!({"runs": 100})));
    assert_eq!(app.get(&long).json(200)["status"], "running");
}

#[test]
fn a_cancel_frees_the_jobs_place() {
    let app = TestApp::with_example(&["--max-running-jobs", "1"]);
    let first = app.submit(&endless(json!({})));
    let second = app.submit(&endless(json!({})));
    app.wait_until_running(&first);
    assert_eq!(app.get(&second).json(200)["status"], "queued");
    let canceled = app.cancel(&first).json(200);
    // The place is given up only when the computation has returned.
    app.wait_until_running(&second);
    assert_eq!(app.cancel(&first).json(200), canceled);
    app.get(&format!("{first}/report")).assert_problem(409, "no_result", "canceled");
}

#[test]
fn a_repeated_idempotency_key_returns_the_first_job() {
    let app = TestApp::with_example(&[]);
    let post = |body: String| app.send("POST", "/v1/jobs", &[("Idempotency-Key", "ticket-1")], body);
    let request = question(json!({"random_seed": null}));
    let replies: Vec<Reply> = std::thread::scope(|scope| {
        let racers =
            [format!("{request}"), format!("{request:#}"), format!("{request}")].map(|body| scope.spawn(|| post(body)));
        racers.into_iter().map(|racer| racer.join().unwrap()).collect()
    });
    assert!(
        replies.iter().all(|reply| reply.status < 300 && reply.header("location") == replies[0].header("location"))
    );
    assert_eq!(ids(&app.get("/v1/jobs").json(200)["items"]).len(), 1);
    post(question(json!({"k": 6})).to_string()).assert_problem(422, "idempotency_key_reused", "another body");
}

#[test]
fn events_show_progress_and_end_with_the_job() {
    let app = TestApp::with_example(&[]);
    let job = app.submit(&endless(json!({})));
    // In this version the stream has no chunks to take apart.
    let stream = app.open(&format!("GET {job}/events HTTP/1.0\r\nHost: localhost\r\n\r\n"));
    let mut lines = BufReader::new(stream).lines().map(Result::unwrap);
    assert!(lines.any(|line| line == "content-type: text/event-stream"));
    let mut events = lines.filter_map(|line| serde_json::from_str::<Value>(line.strip_prefix("data: ")?).ok());
    assert!(events.any(|event| event["progress"]["phase"] == "sampling" && number(&event["progress"]["done"]) > 0.0));
    let canceled = app.cancel(&job).json(200);
    assert_eq!(events.last(), Some(canceled));

    let done = app.run(&question(json!({})));
    let stream = app.get(&format!("/v1/jobs/{}/events", id(&done))).text;
    let last = stream.lines().rev().find_map(|line| line.strip_prefix("data: ")).unwrap();
    assert_eq!(serde_json::from_str::<Value>(last).unwrap(), done);
}

#[test]
fn finished_jobs_expire_and_unfinished_ones_do_not() {
    let app = TestApp::with_example(&["--job-retention", "1s"]);
    let long = app.submit(&endless(json!({})));
    let short = app.submit(&evaluation(json!({"runs": 100})));
    eventually("the finished job expires", || app.get(&short).status == 404);
    assert_eq!(app.get(&long).status, 200);
}

#[test]
fn metrics_count_requests_the_queue_and_the_cache() {
    let app = TestApp::with_example(&["--max-running-jobs", "1"]);
    app.wait_until_running(&app.submit(&endless(json!({}))));
    app.submit(&question(json!({})));
    assert_eq!([app.metric("counterseed_jobs_running"), app.metric("counterseed_jobs_queued")], [1.0, 1.0]);
    assert_eq!(app.metric(r#"counterseed_http_requests_total{method="POST",route="/v1/jobs",status="202"}"#), 2.0);
    assert!(app.metric("counterseed_oldest_queued_job_seconds") > 0.0);
    assert_eq!(app.metric("counterseed_graph_cache_bytes"), number(&app.get("/v1/graphs/example").json(200)["bytes"]));
}
