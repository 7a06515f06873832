//! No client holds up another, whatever it sends or fails to read.

use std::io::Read;

use serde_json::{Value, json};

use crate::support::*;

/// A job whose request is stored as some megabytes.
fn big_job(app: &Client) -> String {
    let values: serde_json::Map<_, _> = (0..200_000).map(|node| (format!("{node:030}"), 2.into())).collect();
    format!("/v1/jobs/{}", id(&app.run(&question(json!({"node_values": values, "ignore_unknown": true})))))
}

#[test]
fn half_sent_bodies_hold_nothing_that_others_need() {
    let app = TestApp::with_example(&["--max-uploads", "1", "--client-timeout", "1h"]);
    let half = "\"a\",".repeat(100_000);
    let stall =
        |path| app.open(&format!("POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: 800000\r\n\r\n{half}"));
    let _stalled: Vec<_> =
        ["/v1/jobs", "/v1/graphs", "/v1/graphs/example/lists"].repeat(12).into_iter().map(stall).collect();
    assert_eq!(app.get(&format!("{}/report", big_job(&app))).status, 200);
    app.upload("", "a b\n");
    eventually("nothing is reserved", || app.reserved("requests") + app.reserved("reading") == 0.0);
}

#[test]
fn replies_that_nobody_reads_hold_no_memory_and_no_graph() {
    let app = TestApp::embedded(&["--max-memory", "400MiB", "--client-timeout", "1h"]);
    app.upload("name=example", graphs::EXAMPLE);
    let job = big_job(&app);
    app.upload("name=wide", graphs::power_law(100_000, 400_000, 1));
    let begin = |path: &str| {
        let mut stream = app.open_get(path);
        stream.read_exact(&mut [0; 400]).map(|()| stream).unwrap()
    };
    let paths = [&job[..], &format!("{job}/events"), "/v1/jobs", "/v1/graphs/wide/arcs"];
    let mut unread: Vec<_> = paths.repeat(4).into_iter().map(begin).collect();
    eventually("the streams stall", || app.reserved("requests") == 0.0);
    let hog = app.hog();
    eventually("it has made way", || {
        app.metric("counterseed_graph_cache_graphs") == 1.0 && app.reserved("requests") == 0.0
    });
    app.cancel(&hog).json(200);
    // The stream goes on all the same.
    let rest = Client::hear_out(unread.pop().unwrap());
    assert!(rest.len() > 10_000_000 && rest.ends_with("\r\n0\r\n\r\n"));
}

#[test]
fn the_results_of_a_big_request_are_served_without_reading_it() {
    let app = TestApp::embedded(&["--max-memory", "400MiB"]);
    app.upload("name=example", graphs::EXAMPLE);
    let job = big_job(&app);
    // It takes all the memory but the part that is kept for requests, which is too little to parse that request.
    let hog = app.hog();
    assert_eq!(ids(&app.get(&format!("{job}/seeds")).json(200)["seeds"]).len(), 5);
    assert_eq!(ids(&app.get(&format!("{job}/exposure")).json(200)["items"]).len(), 50);
    app.cancel(&hog).json(200);
    assert_eq!(app.get(&job).json(200)["request"]["node_values"].as_object().unwrap().len(), 200_000);
}

#[test]
fn surplus_waits_return_early() {
    let app = TestApp::with_example(&["--max-connections", "8"]);
    let job = app.submit(&endless(json!({})));
    let follow = || {
        let mut stream = app.open(&format!("GET {job}/events HTTP/1.1\r\nHost: localhost\r\n\r\n"));
        stream.read_exact(&mut [0; 12]).map(|()| stream).unwrap()
    };
    let _waiting = [(); 6].map(|()| follow());
    let wait = app.send("GET", &job, WAIT, ());
    let events = app.get(&format!("{job}/events"));
    assert_eq!(
        (&wait.json(200)["finished_at"], wait.header("preference-applied"), wait.header("retry-after")),
        (&Value::Null, "", "2")
    );
    assert_eq!((events.text.matches("event: progress").count(), events.header("x-accel-buffering")), (1, "no"));
}

#[test]
fn a_graph_is_loaded_once_however_many_hang_up() {
    let mut app = TestApp::embedded(&[]);
    app.upload("name=g", graphs::power_law(300_000, 600_000, 1));
    app.restart(&[]);
    for _ in 0..16 {
        let _client = app.open("GET /v1/graphs/g/nodes HTTP/1.1\r\nHost: localhost\r\n\r\n");
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    app.get("/v1/graphs/g/nodes").json(200);
    assert_eq!(app.metric("counterseed_graph_cache_misses_total"), 1.0);
}

#[test]
fn a_search_that_races_a_delete_finds_the_graph_or_does_not() {
    let mut app = TestApp::embedded(&[]);
    let graphs = [(); 60].map(|()| format!("/v1/graphs/{}", id(&app.upload("", "a b\n"))));
    // So that each search has to load its graph.
    app.restart(&[]);
    for (graph, round) in graphs.iter().zip(0..) {
        std::thread::scope(|scope| {
            let searches = [(); 6].map(|()| scope.spawn(|| app.get(&format!("{graph}/nodes")).status));
            std::thread::sleep(std::time::Duration::from_micros(50 * round));
            assert_eq!(app.delete(graph).status, 204);
            searches.into_iter().for_each(|search| assert!(matches!(search.join().unwrap(), 200 | 404)));
        });
    }
}
