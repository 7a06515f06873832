//! A job's life: admit, queue, run, cancel, record.
//!
//! The record in the database is the only truth about a job. What a process keeps in memory (its queue, progress,
//! and wake-ups for those who wait) only spares it from asking.

mod admit;
mod attempt;
mod dispatch;
mod erase;
mod explain;
mod fingerprint;
mod memory_estimate;
mod parsing;
mod read;
#[cfg(feature = "replicas")]
mod replica;
mod runner;
#[cfg(test)]
mod tests;
mod watch;
mod worker;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use clap::Args;
use dashmap::DashMap;
use tokio::sync::{broadcast, mpsc};
use tokio_util::sync::CancellationToken;

pub use admit::{Submission, Submitted};
pub use dispatch::{housekeep, work_alone};
pub use explain::Explainer;
pub use read::Finished;
#[cfg(feature = "replicas")]
pub use replica::work_as_replica;
pub use runner::Runner;
pub use worker::Worker;

use counterseed_import::excerpt;

use crate::blocking::BlockingTasks;
use crate::contract::{Code, Failure, Status, name_of};
use crate::feeds::Feeds;
use crate::limits::{Limits, duration};
use crate::registry::Registry;
use crate::store::Store;
use attempt::Attempt;

#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Jobs")]
pub struct JobSettings {
    /// Jobs that may wait in the queue
    #[arg(long, default_value_t = 10_000, value_name = "N")]
    pub max_queued_jobs: u32,
    /// Jobs that take turns on the threads [default: 4 a thread; on a replica, 2 a thread]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..=256), value_name = "N")]
    pub max_running_jobs: Option<u32>,
    /// How long a finished job is kept
    #[arg(long, default_value = "30d", value_parser = duration, value_name = "TIME")]
    pub job_retention: Duration,
    /// How long running jobs get to finish at shutdown, before they are queued again
    #[arg(long, default_value = "8s", value_parser = duration, value_name = "TIME")]
    pub drain_time: Duration,
    /// How long a replica may be silent before others take over its jobs
    #[arg(long, default_value = "20s", value_parser = duration, value_name = "TIME")]
    pub lease_time: Duration,
}

pub struct Jobs {
    pub store: Arc<Store>,
    pub registry: Arc<Registry>,
    pub tasks: BlockingTasks,
    pub feeds: Arc<Feeds>,
    pub spool_dir: Arc<Path>,
    pub limits: Limits,
    pub settings: JobSettings,
    /// Ends all waiting when the process is about to exit.
    pub closing: CancellationToken,
    /// The queue of a process that works alone.
    admitted: mpsc::UnboundedSender<String>,
    /// What this process is running.
    attempts: DashMap<String, Arc<Attempt>>,
    /// The ids of the jobs that this process has ended.
    endings: broadcast::Sender<Arc<str>>,
}

impl Jobs {
    /// Also returns the ids of the jobs that get admitted, for [`work_alone`].
    pub fn new(
        store: Arc<Store>,
        spool_dir: &Path,
        registry: Registry,
        limits: Limits,
        settings: JobSettings,
    ) -> (Arc<Self>, mpsc::UnboundedReceiver<String>) {
        let (admitted, queue) = mpsc::unbounded_channel();
        let registry = Arc::new(registry);
        let tasks = BlockingTasks::new(registry.clone());
        let jobs = Self {
            feeds: Feeds::new(store.clone(), registry.clone(), tasks.clone()),
            store,
            tasks,
            registry,
            spool_dir: spool_dir.into(),
            limits,
            settings,
            closing: CancellationToken::new(),
            admitted,
            attempts: DashMap::new(),
            endings: broadcast::Sender::new(1024),
        };
        (Arc::new(jobs), queue)
    }

    /// Canceling twice is no error, so that a client may retry.
    pub async fn cancel(self: &Arc<Self>, id: &str) -> Result<(), Failure> {
        let jobs = self.clone();
        let owned = id.to_owned();
        whatever_the_client_does(async move {
            if jobs.store.even_if_full(|| jobs.store.database.cancel_job(&owned)).await? {
                metrics::counter!("counterseed_jobs_finished_total", "status" => "canceled").increment(1);
                jobs.interrupt(&owned);
            }
            Ok(())
        })
        .await?;
        match self.outline(id).await? {
            job if job.status == Status::Canceled => Ok(()),
            job => Err(Code::JobAlreadyFinished.because(format!("the job has already {}", name_of(job.status)))),
        }
    }

    /// Deleting an unfinished job cancels it.
    pub async fn delete(self: &Arc<Self>, id: &str) -> Result<(), Failure> {
        let jobs = self.clone();
        let id = id.to_owned();
        whatever_the_client_does(async move {
            let graph = jobs.outline(&id).await?.graph_id;
            let deleted = jobs.store.even_if_full(|| jobs.store.database.delete_job(&id)).await?;
            deleted.iter().for_each(|id| jobs.interrupt(id));
            jobs.registry.release(&graph).await;
            jobs.store.database.empty_log().await;
            if deleted.is_empty() { Err(not_found(&id)) } else { Ok(()) }
        })
        .await
    }

    fn interrupt(&self, id: &str) {
        self.attempts.get(id).inspect(|attempt| attempt.stop());
        self.endings.send(id.into()).ok();
    }
}

/// Runs a change to its end. A handler is dropped when its client hangs up, which could otherwise fall between
/// the commit and telling this process about it.
pub async fn whatever_the_client_does<T: Send + 'static>(
    change: impl Future<Output = Result<T, Failure>> + Send + 'static,
) -> Result<T, Failure> {
    tokio::spawn(tracing::Instrument::in_current_span(change)).await?
}

pub fn not_found(id: &str) -> Failure {
    Code::JobNotFound.because(format!("no job has the id {}; it may have been deleted or have expired", excerpt(id)))
}
