//! A job's life: admit, queue, run, cancel, record.
//!
//! The record in the database is the only truth about a job. What a process keeps in memory (its queue, progress,
//! and wake-ups for those who wait) only spares it from asking.

mod admit;
mod attempt;
mod dispatch;
#[cfg(feature = "replicas")]
mod replica;
mod runner;
#[cfg(test)]
mod tests;
mod watch;

use std::sync::Arc;
use std::time::Duration;

use clap::Args;
use dashmap::DashMap;
use serde_json::value::RawValue;
use tokio::sync::{broadcast, mpsc};
use tokio_util::sync::CancellationToken;

pub use admit::Submission;
pub use dispatch::{housekeep, work_alone};
#[cfg(feature = "replicas")]
pub use replica::work_as_replica;
pub use runner::Runner;

use crate::contract::{Code, Detail, Failure, JobResult, JobView, Page, Request, Status, name_of};
use crate::formats::excerpt;
use crate::limits::{Limits, duration};
use crate::registry::Registry;
use crate::store::{JobFilter, JobRecord, Store};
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
    pub registry: Registry,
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

/// All that a succeeded job has kept.
pub struct Finished {
    pub job: JobView,
    pub request: Request,
    pub result: JobResult,
    pub detail: Detail,
}

impl Jobs {
    /// Also returns the ids of the jobs that get admitted, for [`work_alone`].
    pub fn new(
        store: Arc<Store>,
        registry: Registry,
        limits: Limits,
        settings: JobSettings,
    ) -> (Arc<Self>, mpsc::UnboundedReceiver<String>) {
        let ((admitted, queue), endings) = (mpsc::unbounded_channel(), broadcast::Sender::new(1024));
        let (closing, attempts) = (CancellationToken::new(), DashMap::new());
        (Arc::new(Self { store, registry, limits, settings, closing, admitted, attempts, endings }), queue)
    }

    pub async fn get(&self, id: &str) -> Result<JobView, Failure> {
        self.view(self.store.database.job(id).await?.ok_or_else(|| not_found(id))?)
    }

    pub async fn list(&self, filter: &JobFilter<'_>, limit: usize) -> Result<Page<JobView>, Failure> {
        let (records, has_more) = self.store.database.list_jobs(filter, limit).await?;
        let next_cursor = records.last().filter(|_| has_more).map(|last| last.id.clone());
        Ok(Page { items: records.into_iter().map(|record| self.view(record)).collect::<Result<_, _>>()?, next_cursor })
    }

    pub async fn finished(&self, id: &str) -> Result<Finished, Failure> {
        let job = self.get(id).await?;
        let Some(result) = &job.result else {
            let status = name_of(job.status);
            return Err(match job.status.is_finished() {
                true => Code::NoResult.because(format!("the job's status is {status}, so it has no result")),
                false => Code::JobNotFinished
                    .because(format!("the job is still {status}; wait for it with `Prefer: wait=60`")),
            });
        };
        Ok(Finished {
            request: Request::parse(job.kind, job.request.get().as_bytes()).map_err(Failure::internal)?,
            result: serde_json::from_str(result.get()).map_err(Failure::internal)?,
            detail: self.store.database.job_detail(id).await?.ok_or_else(|| not_found(id))?,
            job,
        })
    }

    /// Canceling twice is no error, so that a client may retry.
    pub async fn cancel(self: &Arc<Self>, id: &str) -> Result<JobView, Failure> {
        let (jobs, owned) = (self.clone(), id.to_owned());
        whatever_the_client_does(async move {
            if jobs.store.database.cancel_job(&owned).await? {
                metrics::counter!("counterseed_jobs_finished_total", "status" => "canceled").increment(1);
                jobs.interrupt(&owned);
            }
            Ok(())
        })
        .await?;
        match self.get(id).await? {
            job if job.status == Status::Canceled => Ok(job),
            job => Err(Code::JobAlreadyFinished.because(format!("the job has already {}", name_of(job.status)))),
        }
    }

    /// Deleting an unfinished job cancels it.
    pub async fn delete(self: &Arc<Self>, id: &str) -> Result<(), Failure> {
        let (jobs, id) = (self.clone(), id.to_owned());
        whatever_the_client_does(async move {
            jobs.store.database.delete_job(&id).await?.then(|| jobs.interrupt(&id)).ok_or_else(|| not_found(&id))
        })
        .await
    }

    fn interrupt(&self, id: &str) {
        self.attempts.get(id).inspect(|attempt| attempt.stop());
        self.endings.send(id.into()).ok();
    }

    fn view(&self, record: JobRecord) -> Result<JobView, Failure> {
        let JobRecord { id, kind, status, graph_id, created_at, started_at, finished_at, error, warnings, .. } = record;
        let raw = |json| RawValue::from_string(json).map_err(Failure::internal);
        let (request, result) = (raw(record.request)?, record.result.map(raw).transpose()?);
        let progress = self.progress(&id, status, record.progress);
        Ok(JobView {
            id,
            kind,
            status,
            graph_id,
            request,
            created_at,
            started_at,
            finished_at,
            progress,
            error,
            warnings,
            result,
        })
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
