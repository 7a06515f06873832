//! Takes an erased account out of a feed's jobs.

use std::sync::Arc;

use counterseed_core::memory::Need;

use super::Jobs;
use super::parsing::{need_for_stored, parse_stored};
use crate::blocking::BlockingTask;
use crate::contract::{Code, Failure};
use crate::registry::Lease;

impl Jobs {
    /// Erases an account from a feed, and deletes the jobs that name it or may yet. It can be repeated after a failure.
    pub async fn erase(self: &Arc<Self>, feed: &str, account: &str) -> Result<(), Failure> {
        let database = &self.store.database;
        if let Err(failure) = self.feeds.erase(feed, account).await {
            // Jobs outlive their feed.
            if failure.code != Code::FeedNotFound || !database.has_jobs_about(feed).await? {
                return Err(failure);
            }
        }
        // Graphs go first, since a job that ends meanwhile may then name it.
        for graph in database.graphs_kept_for(feed).await? {
            unless_gone(self.erase_from_graph(&graph, account).await)?;
        }
        for id in database.jobs_that_name(feed, account).await? {
            unless_gone(self.delete(&id).await)?;
        }
        for id in database.jobs_that_may_name(feed, account).await? {
            unless_gone(self.delete_if_it_names(id, account.into()).await)?;
        }
        self.store.even_if_full(|| database.note_leftovers()).await?;
        database.empty_log().await;
        Ok(())
    }

    /// A finished job can do without its graph.
    async fn erase_from_graph(self: &Arc<Self>, id: &str, account: &str) -> Result<(), Failure> {
        let graph = self.registry.find(id).await?;
        let label = account.to_owned();
        let has_it = move |lease: &Lease| Ok(lease.graph().labels().find(&label).is_some());
        match self.tasks.run(BlockingTask::new("this erasure", Need::default()).on(&graph), has_it).await {
            Ok(false) => return Ok(()),
            // One that cannot be looked into may well have it.
            Err(failure) if failure.may_pass() || failure.code == Code::MemoryBusy => return Err(failure),
            _ => {}
        }
        loop {
            for job in self.store.database.unfinished_jobs_on(id).await? {
                unless_gone(self.delete(&job).await)?;
            }
            match self.registry.delete(id).await {
                Err(failure) if failure.code == Code::GraphInUse => {}
                outcome => return outcome,
            }
        }
    }

    /// The same text may be the name of its item.
    async fn delete_if_it_names(self: &Arc<Self>, id: String, account: String) -> Result<(), Failure> {
        let job = self.outline(&id).await?;
        let jobs = self.clone();
        let task = BlockingTask::new("this erasure", need_for_stored(job.request_bytes));
        let names_it = move |lease: &Lease| {
            Ok(parse_stored(job.kind, jobs.fetch(&job.id)?.request.get(), &lease.memory)?.names_account(&account))
        };
        if self.tasks.run(task, names_it).await? { self.delete(&id).await } else { Ok(()) }
    }
}

fn unless_gone(outcome: Result<(), Failure>) -> Result<(), Failure> {
    match outcome {
        Err(failure) if matches!(failure.code, Code::JobNotFound | Code::GraphNotFound) => Ok(()),
        other => other,
    }
}
