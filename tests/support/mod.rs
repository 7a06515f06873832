//! Starts the real program on loopback and talks to it. The test targets and the benchmark all use this.
#![allow(dead_code, unused_imports, reason = "each target uses a part")]

mod client;
pub mod graphs;
mod postgres;
mod process;
mod relay;
pub mod releases;

use std::time::{Duration, Instant};

pub use client::{Client, Reply, WAIT};
pub use postgres::Postgres;
pub use process::{Process, assert_fails, output_of, program};
pub use relay::Relay;
use serde_json::{Value, json};
use tempfile::TempDir;

/// A service with storage of its own.
///
/// It is one embedded process, unless `TEST_POSTGRES_URL` and `TEST_S3_URL` are set. Then it is an API replica and
/// a worker on a new database, so that the same tests check both set-ups.
pub struct TestApp {
    pub process: Process,
    worker: Option<Process>,
    pub folder: TempDir,
}

impl TestApp {
    pub fn start(flags: &[&str]) -> Self {
        let (Ok(server), Ok(bucket)) = (std::env::var("TEST_POSTGRES_URL"), std::env::var("TEST_S3_URL")) else {
            return Self::embedded(flags);
        };
        let folder = tempfile::tempdir().unwrap();
        let database = new_database(&server);
        let start = |role| {
            Process::serve(
                folder.path(),
                &[&["--database-url", &database, "--graph-store", &bucket, "--role", role], flags].concat(),
            )
        };
        Self { process: start("api"), worker: Some(start("worker")), folder }
    }

    pub fn embedded(flags: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { process: Process::serve(folder.path(), flags), worker: None, folder }
    }

    /// With the example graph under the name `example`.
    pub fn with_example(flags: &[&str]) -> Self {
        let app = Self::start(flags);
        app.upload("name=example", graphs::EXAMPLE);
        app
    }

    /// Kills the process, if it still runs, and starts another on the same data.
    pub fn restart(&mut self, flags: &[&str]) {
        self.process.kill();
        self.process = Process::serve(self.folder.path(), flags);
    }
}

impl std::ops::Deref for TestApp {
    type Target = Client;

    fn deref(&self) -> &Client {
        &self.process.client
    }
}

/// Makes an empty database on a server, and returns its URL.
pub fn new_database(server: &str) -> String {
    let name = format!("test_{}", uuid::Uuid::now_v7().simple());
    sql(&format!("{server}/postgres"), &format!("CREATE DATABASE {name}"));
    format!("{server}/{name}")
}

pub fn sql(url: &str, statement: &str) -> String {
    output_of(std::process::Command::new("psql").args([url, "-qAtc", statement])).trim().into()
}

/// A recommendation for the example graph, with some fields changed. A null takes a field out.
pub fn question(changes: Value) -> Value {
    changed(
        json!({"graph": "example", "negative_seeds": ["n1", "n2", "n3"], "k": 5, "deadline": 3, "random_seed": 1}),
        changes,
    )
}

/// An evaluation for the example graph.
pub fn evaluation(changes: Value) -> Value {
    changed(question(json!({"k": null, "positive_seeds": ["n4", "n5"]})), changes)
}

/// A recommendation for the example graph that would take many minutes.
pub fn endless(changes: Value) -> Value {
    changed(question(json!({"algorithm": "bis_paper", "reverse_samples": 10_000_000})), changes)
}

pub fn changed(mut request: Value, changes: Value) -> Value {
    let fields = request.as_object_mut().unwrap();
    fields.extend(changes.as_object().unwrap().clone());
    fields.retain(|_, value| !value.is_null());
    request
}

#[track_caller]
pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let started = Instant::now();
    while !holds() {
        assert!(started.elapsed() < Duration::from_secs(60), "waited a minute for this: {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[track_caller]
pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

pub fn id(value: &Value) -> &str {
    value["id"].as_str().unwrap()
}

pub fn ids(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(id).collect()
}
