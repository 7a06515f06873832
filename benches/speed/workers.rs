//! Throughput of replicas, and the queue's overhead. Needs `--features replicas`, and PostgreSQL's programs on the path.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use serde_json::json;

use crate::fastest_of;
use crate::support::*;

pub fn run() {
    let postgres = Postgres::new();
    let folder = tempfile::tempdir().unwrap();
    let alone = TestApp::embedded(&[]);
    let database = new_database(&postgres.server);
    let store = format!("file://{}", folder.path().display());
    let start = |role| {
        Process::serve(
            folder.path(),
            &["--database-url", &database, "--graph-store", &store, "--threads", "1", "--role", role],
        )
    };
    let api = start("api");
    let _first = start("worker");
    [&api, &alone.process].iter().for_each(|app| _ = app.upload("name=example", graphs::EXAMPLE));
    let jobs_a_second = |app: &Client, count: usize, clients: usize, runs: usize| {
        let request = evaluation(json!({"runs": runs}));
        let expected = alone.result(&request);
        let next = AtomicUsize::new(0);
        let work = || {
            while next.fetch_add(1, Relaxed) < count {
                assert_eq!(app.result(&request), expected);
            }
        };
        count as f64 / fastest_of(1, || std::thread::scope(|scope| (0..clients).for_each(|_| _ = scope.spawn(work)))).0
    };
    let [embedded, shared] = [&alone.process, &api].map(|app| 1e3 / jobs_a_second(app, 200, 1, 1));
    println!("an empty job's round trip: {embedded:.1} ms embedded, {shared:.1} ms through the queue");
    let one = jobs_a_second(&api, 48, 12, 2_000_000);
    let _second = start("worker");
    let two = jobs_a_second(&api, 96, 12, 2_000_000);
    println!("one worker {one:.2} jobs a second, two {two:.2}: {:.2}x", two / one);
    println!("empty jobs: {:.0} a second, with the database on the same cores", jobs_a_second(&api, 3000, 16, 1));
}
