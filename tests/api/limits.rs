//! One test for each limit. A refusal names the flag that sets it.

use std::io::Write;
use std::time::Duration;

use serde_json::json;

use crate::support::*;

const STALLED_UPLOAD: &str = "POST /v1/graphs HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100000\r\n\r\na b\n";

#[test]
fn files_over_a_limit_are_refused() {
    let chain = graphs::edge_list((0..200).map(|node| (node, node + 1)));
    for (flag, limit, file) in [
        ("--max-upload-bytes", "100", chain.clone().into_bytes()),
        ("--max-decompressed-bytes", "1000", graphs::gzip(chain.as_bytes())),
        ("--max-line-bytes", "500", format!("a b\n{} c\n", "x".repeat(600)).into()),
        ("--max-line-bytes", "500", format!("[[\"a\", \"b\"], [\"{}\"]]", "x".repeat(2000)).into()),
        ("--max-label-bytes", "8", b"a b\nabcdefghi c\n".into()),
        ("--max-total-label-bytes", "500", chain.clone().into()),
        ("--max-nodes", "200", chain.clone().into()),
        ("--max-nodes", "200", b"*Vertices 4000000000\n".into()),
        ("--max-arcs", "199", chain.clone().into()),
    ] {
        let app = TestApp::start(&[flag, limit]);
        app.try_upload("", &file[..]).assert_problem(413, "too_large", flag);
        app.upload("", "a b\n");
    }
}

#[test]
fn a_body_of_unstated_length_is_cut_off_at_the_limit() {
    let app = TestApp::start(&["--max-upload-bytes", "1000"]);
    let mut rows = std::io::Read::take(std::io::repeat(b'\n'), 2_000_000);
    app.try_upload("", ureq::SendBody::from_reader(&mut rows)).assert_problem(413, "too_large", "--max-upload-bytes");
}

#[test]
fn a_refusal_that_comes_before_the_body_says_that_the_connection_ends() {
    let app = TestApp::start(&[]);
    let reply = Client::hear_out(
        app.open("POST /v1/graphs?unknown=1 HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n"),
    );
    assert!(reply.starts_with("HTTP/1.1 4") && reply.contains("connection: close"), "{reply}");
}

#[test]
fn requests_over_a_limit_are_refused() {
    let app = TestApp::with_example(&[
        "--max-json-bytes",
        "400",
        "--max-seeds",
        "5",
        "--max-runs",
        "10000",
        "--max-alternatives",
        "0",
    ]);
    app.post("/v1/jobs", &question(json!({"exclude": vec!["n9"; 100]}))).assert_problem(
        413,
        "too_large",
        "--max-json-bytes",
    );
    for (route, request, flag) in [
        ("/v1/jobs", question(json!({"k": 6})), "--max-seeds"),
        ("/v1/jobs", question(json!({"negative_seeds": {"top": 6}})), "--max-seeds"),
        ("/v1/jobs", question(json!({"time_limit_seconds": 1e300})), "--max-job-time"),
        ("/v1/evaluations", evaluation(json!({"runs": 10_001})), "--max-runs"),
        ("/v1/evaluations", evaluation(json!({"alternatives": [{"name": "x", "seeds": []}]})), "--max-alternatives"),
    ] {
        app.post(route, &request).assert_problem(422, "over_limit", flag);
    }
}

#[test]
fn a_sharer_that_the_log_never_saw_has_a_label_like_any_other() {
    let app = TestApp::start(&["--max-label-bytes", "40"]);
    app.upload("name=example", graphs::EXAMPLE_LOG);
    let request = |length| question(json!({"negative_seeds": ["x".repeat(length)], "k": 1}));
    assert_eq!(ids(&app.result(&request(40))["seeds"]), ["x".repeat(40)]);
    app.post("/v1/jobs", &request(41)).assert_problem(422, "over_limit", "--max-label-bytes");
    let scored = changed(request(41), json!({"k": null, "positive_seeds": []}));
    app.post("/v1/evaluations", &scored).assert_problem(422, "over_limit", "--max-label-bytes");
}

#[test]
fn no_budget_buys_more_nodes_than_a_plan_may_hold() {
    let app = TestApp::start(&["--max-seeds", "2"]);
    app.upload("name=g&probability=1", "s a\ns b\ns c\ns d\na a1\na a2\nb b1\n");
    for aim in [
        json!({"budget": 20}),
        json!({"budget": 1, "default_cost": 0}),
        json!({"budget": 4, "costs": {"a": 2, "c": 0.1, "d": 0.1}}),
        json!({"target_saving": 1, "default_cost": 3}),
    ] {
        let job = app.run(&changed(json!({"graph": "g", "negative_seeds": ["s"]}), aim));
        let result = &job["result"];
        assert_eq!((ids(&result["seeds"]), number(&result["saved"]["mean"])), (vec!["a", "b"], 5.0), "{job}");
        assert!((number(&result["guarantee"]["ratio"]) - 5.0 / 7.0).abs() < 1e-6, "{job}");
        assert!(job["warnings"][0].as_str().unwrap().contains("`--max-seeds` holds the plan to 2"), "{job}");
        let explanation = app.get(&format!("/v1/jobs/{}/explanation", id(&job))).json(200);
        assert_eq!(explanation["largest_accounts"]["seeds"], json!(["a", "b"]));
    }
}

#[test]
fn a_job_at_its_time_or_memory_limit_returns_its_best_so_far() {
    for (flag, limit, request, reason) in [
        ("--max-job-time", "500ms", endless(json!({})), "time_limit"),
        ("--max-job-memory", "1000", question(json!({"target_ratio": 0.999})), "memory_limit"),
    ] {
        let job = TestApp::with_example(&[flag, limit]).run(&request);
        assert_eq!((&job["result"]["stopped_because"], ids(&job["result"]["seeds"]).len()), (&json!(reason), 5));
        assert!(job["warnings"][0].as_str().unwrap().contains(flag));
    }
}

#[test]
fn a_full_queue_asks_for_patience() {
    let app = TestApp::with_example(&["--max-running-jobs", "1", "--max-queued-jobs", "1"]);
    app.wait_until_running(&app.submit(&endless(json!({}))));
    let queued = app.submit(&question(json!({})));
    let refusal = app.post("/v1/jobs", &question(json!({})));
    refusal.assert_problem(429, "queue_full", "--max-queued-jobs");
    assert_eq!(refusal.header("retry-after"), "2");
    app.cancel(&queued).json(200);
    app.submit(&question(json!({})));
}

#[test]
fn uploads_that_are_read_at_once_are_limited() {
    let app = TestApp::start(&["--max-uploads", "1"]);
    let slow_to_read = graphs::gzip("a b\n".repeat(1 << 20).as_bytes()).repeat(4);
    let refusal = std::thread::scope(|scope| {
        let mut slow = scope.spawn(|| app.try_upload("", &slow_to_read[..]));
        let refusal = (0..10_000).find_map(|_| {
            if slow.is_finished() {
                slow = scope.spawn(|| app.try_upload("", &slow_to_read[..]));
            }
            Some(app.try_upload("dry_run=true", "a b\n")).filter(|reply| reply.status != 200)
        });
        refusal.expect("one comes while the other is read")
    });
    refusal.assert_problem(429, "too_many_uploads", "--max-uploads");
    app.upload("", "a b\n");
}

#[test]
fn slow_clients_are_dropped() {
    let app = TestApp::start(&["--client-timeout", "500ms"]);
    assert_eq!(Client::hear_out(app.open("GET /healthz HTTP/1.1\r\n")), "");
    let mut trickle = app.open(STALLED_UPLOAD);
    // A byte goes out whenever there has been no answer for a fifth of the timeout, so only the pace can bring one.
    trickle.set_read_timeout(Some(Duration::from_millis(100))).unwrap();
    eventually("it is answered", || trickle.peek(&mut [0]).is_ok() || trickle.write_all(b"\n").is_err());
    trickle.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
    let reply = Client::hear_out(trickle);
    assert!(reply.starts_with("HTTP/1.1 408") && reply.contains("--client-timeout"), "{reply}");
}

#[test]
fn connections_over_the_limit_wait_their_turn_but_probes_do_not() {
    let app = TestApp::start(&["--max-connections", "1"]);
    let first = app.open("");
    let second = app.open_get("/v1/jobs");
    let _silent = app.open("");
    for probe in ["/healthz", "/readyz", "/metrics"] {
        assert!(Client::hear_out(app.open_get(probe)).starts_with("HTTP/1.1 200"));
    }
    second.set_read_timeout(Some(Duration::from_millis(300))).unwrap();
    assert!(second.peek(&mut [0]).is_err());
    drop(first);
    second.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
    assert!(Client::hear_out(second).starts_with("HTTP/1.1 200"));
}

#[test]
fn connections_that_arrive_together_are_served_in_the_order_that_they_came() {
    let app = TestApp::start(&["--max-connections", "1", "--client-timeout", "1h"]);
    for _ in 0..20 {
        // A process that was stopped accepts them all in one go. The last would keep its place for an hour.
        app.process.signal("STOP");
        let first = app.open("");
        let second = app.open_get("/v1/jobs");
        let _silent = app.open("");
        app.process.signal("CONT");
        assert!(Client::hear_out(app.open_get("/healthz")).starts_with("HTTP/1.1 200"));
        drop(first);
        assert!(Client::hear_out(second).starts_with("HTTP/1.1 200"));
    }
}

#[test]
fn graphs_stay_loaded_until_other_work_needs_their_room() {
    let app = TestApp::embedded(&["--max-memory", "400MiB"]);
    app.upload("name=example", graphs::EXAMPLE);
    let before = app.result(&question(json!({})));
    app.upload("", "a b\n");
    assert_eq!(app.metric("counterseed_graph_cache_graphs"), 2.0);
    app.cancel(&app.hog()).json(200);
    assert_eq!(app.result(&question(json!({}))), before);
    assert_eq!(app.metric("counterseed_graph_cache_misses_total"), 1.0);
}
