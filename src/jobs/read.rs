//! Reads jobs for clients. A job may be megabytes, so its size is asked first, and it is `present`ed within a blocking
//! task.

use std::sync::Arc;

use counterseed_core::memory::Need;
use serde_json::value::RawValue;

use super::parsing::{need_for_stored, parse_stored};
use super::{Jobs, not_found};
use crate::blocking::{BlockingTask, query};
use crate::contract::{
    Code, Detail, Failure, JobResult, JobView, Page, ScoredAlternative, Status, ValidRequest, name_of,
};
use crate::registry::Lease;
use crate::store::{JobFilter, JobOutline, JobRecord};

/// A stored text is copied by the database, by its driver, into a record and into the reply.
const COPIES: u64 = 5;

/// Parsed, and then drawn or written again.
const PARSED_COPIES: u64 = 12;

/// The rest of a record, with its warnings.
const RECORD_BYTES: u64 = 4 << 10;

/// In a report.
const MOST_COMPARISONS: usize = 100;

/// All that a succeeded job has kept.
pub struct Finished {
    pub job: JobView,
    pub request: ValidRequest,
    pub result: JobResult,
    pub detail: Detail,
}

/// An evaluation that is kept with another job.
pub struct Comparison {
    pub plan_digest: u64,
    pub alternatives: Vec<ScoredAlternative>,
}

impl Jobs {
    pub async fn outline(&self, id: &str) -> Result<JobOutline, Failure> {
        self.store.database.job_outline(id).await?.ok_or_else(|| not_found(id))
    }

    pub async fn get<T: Send + 'static>(
        self: &Arc<Self>,
        id: &str,
        present: impl Fn(&JobView, &Lease) -> T + Send + 'static,
    ) -> Result<T, Failure> {
        let job = self.outline(id).await?;
        let jobs = self.clone();
        let task = BlockingTask::new("this job's record", need_to_view(&job));
        self.tasks.run(task, move |lease| Ok(present(&jobs.fetch(&job.id)?, lease))).await
    }

    pub async fn list<T: Send + 'static>(
        self: &Arc<Self>,
        filter: &JobFilter<'_>,
        limit: usize,
        present: impl Fn(&Page<JobView>, &Lease) -> T + Send + 'static,
    ) -> Result<T, Failure> {
        let (page, has_more) = self.store.database.list_jobs(filter, limit).await?;
        let jobs = self.clone();
        let need = page.iter().map(need_to_view).fold(Need::default(), std::ops::Add::add);
        let status = filter.status;
        let read = move |lease: &Lease| {
            let records = query(jobs.store.database.jobs(&Vec::from_iter(page.iter().map(|job| &job.id[..]))))?;
            let records = records.into_iter().filter(|record| status.is_none_or(|status| record.status == status));
            let items = records.map(|record| jobs.view(record)).collect::<Result<_, _>>()?;
            let next_cursor = page.last().filter(|_| has_more).map(|last| last.id.clone());
            Ok(present(&Page { items, next_cursor }, lease))
        };
        self.tasks.run(BlockingTask::new("this page", need), read).await
    }

    /// A succeeded job's result alone.
    pub async fn result<T: Send + 'static>(
        self: &Arc<Self>,
        id: &str,
        present: impl Fn(JobResult, Detail, &Lease) -> Result<T, Failure> + Send + 'static,
    ) -> Result<T, Failure> {
        let job = self.succeeded(id).await?;
        let jobs = self.clone();
        let task = BlockingTask::new("this result", need_for_result(&job));
        self.tasks
            .run(task, move |lease| {
                jobs.fetch_result(&job.id).and_then(|(result, detail)| present(result, detail, lease))
            })
            .await
    }

    pub async fn finished<T: Send + 'static>(
        self: &Arc<Self>,
        id: &str,
        present: impl Fn(Finished, &Lease) -> T + Send + 'static,
    ) -> Result<T, Failure> {
        let outline = self.succeeded(id).await?;
        let jobs = self.clone();
        let need = need_for_stored(outline.request_bytes) + need_for_result(&outline);
        let read = move |lease: &Lease| {
            let job = jobs.fetch(&outline.id)?;
            let (result, detail) = jobs.fetch_result(&outline.id)?;
            let request = parse_stored(job.kind, job.request.get(), &lease.memory)?;
            Ok(present(Finished { job, request, result, detail }, lease))
        };
        self.tasks.run(BlockingTask::new("this report", need), read).await
    }

    /// The latest that have succeeded, from the oldest on.
    pub async fn comparisons(self: &Arc<Self>, id: &str) -> Result<Vec<Comparison>, Failure> {
        let filter = JobFilter { status: Some(Status::Succeeded), for_job: Some(id), ..JobFilter::default() };
        let (kept, _) = self.store.database.list_jobs(&filter, MOST_COMPARISONS).await?;
        let summarise = |Finished { request, result, .. }, _: &Lease| Comparison {
            plan_digest: result.plan_digest(&request),
            alternatives: if let JobResult::Evaluation(scored) = result { scored.alternatives } else { Vec::new() },
        };
        let mut comparisons = Vec::new();
        for evaluation in kept.iter().rev() {
            match self.finished(&evaluation.id, summarise).await {
                Err(failure) if failure.code == Code::JobNotFound => {}
                outcome => comparisons.push(outcome?),
            }
        }
        Ok(comparisons)
    }

    pub(super) fn view(&self, record: JobRecord) -> Result<JobView, Failure> {
        let JobRecord { id, kind, status, graph_id, created_at, started_at, finished_at, error, warnings, .. } = record;
        let raw = |json| RawValue::from_string(json).map_err(Failure::internal);
        let request = raw(record.request)?;
        let result = record.result.map(raw).transpose()?;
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

    async fn succeeded(&self, id: &str) -> Result<JobOutline, Failure> {
        let job = self.outline(id).await?;
        let status = name_of(job.status);
        match job.status {
            Status::Succeeded => Ok(job),
            Status::Failed | Status::Canceled => {
                Err(Code::NoResult.because(format!("the job's status is {status}, so it has no result")))
            }
            Status::Queued | Status::Running => {
                Err(Code::JobNotFinished
                    .because(format!("the job is still {status}; wait for it with `Prefer: wait=60`")))
            }
        }
    }

    pub(super) fn fetch(&self, id: &str) -> Result<JobView, Failure> {
        self.view(query(self.store.database.job(id))?.ok_or_else(|| not_found(id))?)
    }

    pub(super) fn fetch_result(&self, id: &str) -> Result<(JobResult, Detail), Failure> {
        query(self.store.database.job_result(id))?.ok_or_else(|| not_found(id))
    }
}

fn need_to_view(job: &JobOutline) -> Need {
    Need::up_to(COPIES * (job.request_bytes + job.result_bytes + RECORD_BYTES))
}

pub(super) fn need_for_result(job: &JobOutline) -> Need {
    Need::up_to(PARSED_COPIES * (job.result_bytes + job.detail_bytes))
}
