//! A database and a store of a test's own, and replicas on them.

use serde_json::{Value, json};

use crate::support::*;

pub const SHORT_LEASE: &[&str] = &["--lease-time", "2s"];

pub struct Cluster {
    pub postgres: Postgres,
    pub database: String,
    pub store: Relay,
    /// One embedded process, whose results are the right ones.
    pub alone: TestApp,
}

impl Cluster {
    pub fn new() -> Self {
        let postgres = Postgres::new();
        let alone = TestApp::embedded(&[]);
        let endpoint = std::env::var("AWS_ENDPOINT").expect("AWS_ENDPOINT names an S3 server on loopback");
        alone.upload("name=example", graphs::EXAMPLE);
        Self {
            database: new_database(&postgres.server),
            postgres,
            store: Relay::to(endpoint.trim_start_matches("http://")),
            alone,
        }
    }

    pub fn command(&self) -> std::process::Command {
        let mut command = program();
        command.env("AWS_ENDPOINT", format!("http://{}", self.store.address));
        command
            .env("COUNTERSEED_DATABASE_URL", &self.database)
            .env("COUNTERSEED_GRAPH_STORE", std::env::var("TEST_S3_URL").unwrap());
        command
    }

    pub fn start(&self, role: &str, flags: &[&str]) -> Process {
        Process::launch(
            self.command(),
            self.alone.folder.path(),
            &[&["--role", role, "--threads", "1"], flags].concat(),
        )
    }

    pub fn database_relay(&self) -> Relay {
        Relay::to(self.postgres.server.rsplit('@').next().unwrap())
    }

    /// A worker that reaches the database only through the relay.
    pub fn start_through(&self, relay: &Relay, flags: &[&str]) -> Process {
        let url = self.database.replace(&self.postgres.server, &format!("postgres://postgres@{}", relay.address));
        self.start("worker", &[&["--database-url", &url], flags].concat())
    }

    /// How many starts count against the job at this path.
    pub fn attempts(&self, job: &str) -> String {
        sql(&self.database, &format!("SELECT attempts FROM jobs WHERE id = '{}'", job.rsplit('/').next().unwrap()))
    }

    /// The number of entries in the queue.
    pub fn queued(&self) -> String {
        sql(&self.database, "SELECT COUNT(*) FROM counterseed_queue.jobs")
    }

    /// An API replica that has the example graph.
    pub fn api(&self) -> Process {
        let api = self.start("api", &[]);
        api.upload("name=example", graphs::EXAMPLE);
        api
    }

    /// The job succeeds as it would in one process, and exactly one worker has recorded that.
    #[track_caller]
    pub fn assert_done_once(&self, api: &Client, job: &str, logs: impl Fn() -> String) -> Value {
        let job = api.wait(job);
        assert_eq!(job["result"], self.alone.result(&job["request"]), "{job}");
        let records = || logs().lines().filter(|line| line.contains(id(&job)) && line.contains("job finished")).count();
        eventually("its end is logged", || records() > 0);
        assert_eq!(records(), 1);
        job
    }
}

/// Takes a few seconds in a test build.
pub fn slow() -> Value {
    evaluation(json!({"runs": 10_000_000}))
}

pub fn quick(seed: usize) -> Value {
    evaluation(json!({"runs": 20_000, "random_seed": seed}))
}
