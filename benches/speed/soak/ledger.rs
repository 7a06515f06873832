//! What the service has acknowledged, and the check that it all still holds.

use std::collections::BTreeMap;

use serde_json::Value;

use super::clients::Work;
use super::feeds::FeedLedger;
use crate::support::*;

/// Whether a change was asked for, and whether it was acknowledged.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fate {
    Never,
    Perhaps,
    Surely,
}

pub struct Graph {
    pub file: usize,
    pub view: Value,
    pub deleted: Fate,
}

pub struct Job {
    pub file: usize,
    pub request: usize,
    /// No client has seen it end.
    pub is_open: bool,
    pub canceled: Fate,
    pub deleted: Fate,
}

/// Graphs and jobs are listed by their paths.
#[derive(Default)]
pub struct Ledger {
    pub graphs: BTreeMap<String, Graph>,
    pub jobs: BTreeMap<String, Job>,
    pub feeds: [FeedLedger; 2],
    pub statuses: BTreeMap<u16, usize>,
    pub hang_ups: usize,
}

impl Ledger {
    pub fn kept_graphs(&self) -> impl Iterator<Item = (&String, &Graph)> {
        self.graphs.iter().filter(|(_, graph)| graph.deleted != Fate::Surely)
    }

    pub fn open_jobs(&self) -> impl Iterator<Item = &String> {
        self.jobs.iter().filter(|(_, job)| job.is_open).map(|(path, _)| path)
    }

    pub fn verify(&self, app: &TestApp, work: &Work, logs: &str) {
        let is_there = |path: &str, deleted: Fate| {
            let status = app.get(path).status;
            assert!(
                matches!((status, deleted), (200, Fate::Never | Fate::Perhaps) | (404, Fate::Perhaps | Fate::Surely)),
                "{path}"
            );
            status == 200
        };
        let mut endings = BTreeMap::<String, usize>::new();
        for (path, job) in self.jobs.iter().filter(|(path, job)| is_there(path, job.deleted)) {
            let ended = app.wait(path);
            let ending = ended["error"]["code"].as_str().or(ended["status"].as_str()).unwrap();
            let starts =
                || logs.lines().filter(|line| line.contains(id(&ended)) && line.contains("job started")).count();
            let is_right = match ending {
                "canceled" => job.canceled != Fate::Never,
                _ if job.canceled == Fate::Surely => false,
                "succeeded" => work.results[job.file][job.request].iter().all(|result| *result == ended["result"]),
                // A kill can fall between a start and its line in the log.
                "crashed_repeatedly" => starts() >= 2,
                _ => false,
            };
            assert!(is_right, "{path}, request {} of file {}: {} {}", job.request, job.file, ending, ended["error"]);
            *endings.entry(ending.into()).or_default() += 1;
        }
        for (path, graph) in self.graphs.iter().filter(|(path, graph)| is_there(path, graph.deleted)) {
            assert_eq!(app.get(path).json(200), graph.view);
        }
        self.feeds.iter().zip(0..).for_each(|(feed, number)| feed.verify(app, number));
        // What was stored but not acknowledged is whole too, and no file is left over.
        let stored = app.get("/v1/graphs?limit=1000").json(200)["items"].take();
        ids(&stored).iter().for_each(|id| _ = app.get(&format!("/v1/graphs/{id}/nodes?limit=1")).json(200));
        assert_eq!(std::fs::read_dir(app.folder.path().join("graphs")).unwrap().count(), ids(&stored).len());
        println!(
            "{} graphs and {} jobs were acknowledged, and none is lost; {} hang-ups",
            self.graphs.len(),
            self.jobs.len(),
            self.hang_ups
        );
        println!("jobs ended as {endings:?}; answers by status {:?}", self.statuses);
    }
}
