//! Outages delay work and never fail it. The long ones mostly wait, so they run beside each other.

use std::thread::sleep;
use std::time::{Duration, Instant};

use serde_json::json;

use crate::cluster::*;
use crate::support::*;

fn side_by_side<const N: usize>(cases: [fn(); N]) {
    std::thread::scope(|scope| cases.into_iter().for_each(|case| _ = scope.spawn(case)));
}

#[test]
fn long_outages_and_slow_transfers_fail_nothing() {
    side_by_side([
        || a_job_outlives_a_database_outage(Relay::cut),
        || a_job_outlives_a_database_outage(Relay::silence),
        a_graph_that_takes_a_minute_to_download_loads,
        a_graph_that_takes_a_minute_to_store_is_stored,
        a_silent_store_is_given_up_and_tried_again,
    ]);
}

/// The job takes longer than the outage. A second worker stands by, and must not take it over.
fn a_job_outlives_a_database_outage(fault: fn(&Relay)) {
    let cluster = Cluster::new();
    let api = cluster.api();
    let relay = cluster.database_relay();
    let start = || cluster.start_through(&relay, &[]);
    let first = start();
    let job = api.submit(&endless(json!({"time_limit_seconds": 120})));
    api.wait_until_running(&job);
    first.compute_last();
    let second = start();
    let started_at = api.get(&job).json(200)["started_at"].take();
    fault(&relay);
    let meanwhile = api.submit(&quick(1));
    sleep(Duration::from_secs(60));
    assert_eq!((first.get("/healthz").status, first.get("/readyz").status), (200, 503));
    relay.mend();
    cluster.assert_done_once(&api, &meanwhile, || first.log() + &second.log());
    let ended = api.wait(&job);
    assert_eq!((&ended["status"], &ended["started_at"]), (&json!("succeeded"), &started_at), "{ended}");
    assert_eq!(cluster.attempts(&job), "1");
    eventually("the queue empties", || cluster.queued() == "0");
}

/// Returns the size of its file, too.
fn wide_graph(api: &Client) -> (serde_json::Value, u64) {
    let graph = api.upload("name=wide", graphs::power_law(20_000, 200_000, 1));
    let bytes = 8 * graph["arcs"].as_u64().unwrap() + 12 * graph["nodes"].as_u64().unwrap();
    (evaluation(json!({"graph": "wide", "negative_seeds": [100], "positive_seeds": [], "runs": 100})), bytes)
}

/// The connection also breaks twice on the way.
fn a_graph_that_takes_a_minute_to_download_loads() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let (request, bytes) = wide_graph(&api);
    cluster.store.slow_to(bytes / 70);
    let worker = cluster.start("worker", &[]);
    let began = Instant::now();
    let job = api.submit(&request);
    for pause in [10, 40] {
        sleep(Duration::from_secs(pause));
        cluster.store.cut();
        cluster.store.mend();
    }
    assert_eq!(api.wait(&job)["status"], "succeeded");
    assert!(began.elapsed() > Duration::from_secs(60), "the relay slows it");
    assert_eq!(worker.metric("counterseed_graph_cache_misses_total"), 1.0);
}

/// The connection breaks once, long after the transfer began.
fn a_graph_that_takes_a_minute_to_store_is_stored() {
    let cluster = Cluster::new();
    let api = cluster.api();
    cluster.store.slow_to(wide_graph(&api).1 / 60);
    std::thread::scope(|scope| {
        scope.spawn(|| wide_graph(&api));
        sleep(Duration::from_secs(15));
        cluster.store.cut();
        cluster.store.mend();
    });
}

fn a_silent_store_is_given_up_and_tried_again() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let worker = cluster.start("worker", &[]);
    cluster.store.silence();
    let job = api.submit(&quick(1));
    api.try_upload("", "a b\n").assert_problem(503, "unavailable", "graph store");
    cluster.store.mend();
    cluster.assert_done_once(&api, &job, || worker.log());
    assert_eq!(cluster.attempts(&job), "1");
}

#[test]
fn a_worker_that_alone_is_cut_off_loses_its_job_without_blame() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let relay = cluster.database_relay();
    let cut_off = cluster.start_through(&relay, SHORT_LEASE);
    let job = api.submit(&endless(json!({})));
    api.wait_until_running(&job);
    relay.cut();
    let mut other = cluster.start("worker", SHORT_LEASE);
    eventually("it is taken over", || other.log().contains("job started"));
    relay.mend();
    eventually("the first attempt ends", || cut_off.log().contains("job stopped"));
    assert_eq!(cluster.attempts(&job), "1");
    // The job must still be in the queue, in case its new worker dies too.
    other.kill();
    eventually("it is taken back", || cut_off.log().matches("job started").count() == 2);
}

#[test]
fn a_job_whose_graph_cannot_be_fetched_steps_aside() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let worker = cluster.start("worker", &["--max-running-jobs", "1"]);
    api.run(&quick(1));
    api.upload("name=uncached", graphs::EXAMPLE);
    cluster.store.cut();
    let stuck = api.submit(&changed(quick(2), json!({"graph": "uncached"})));
    eventually("it has been tried often", || worker.log().matches("job given back").count() > 3);
    api.run(&quick(3));
    cluster.store.mend();
    assert_eq!((&api.wait(&stuck)["status"], &cluster.attempts(&stuck)[..]), (&json!("succeeded"), "1"));
}

#[test]
fn a_job_that_is_given_back_at_shutdown_can_be_taken_at_once() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let job = api.submit(&endless(json!({})));
    for _ in 0..4 {
        let mut worker = cluster.start("worker", &["--drain-time", "10ms"]);
        api.wait_until_running(&job);
        worker.signal("TERM");
        assert!(worker.exit_status().success());
        let due = "SELECT COUNT(*) FROM counterseed_queue.jobs WHERE run_at <= now() AND locked_by IS NULL";
        assert_eq!([sql(&cluster.database, due), cluster.queued(), cluster.attempts(&job)], ["1", "1", "0"]);
    }
}
