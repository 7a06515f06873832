//! Runs one job from its claim to its recorded outcome, whichever queue handed it out.

use std::sync::Arc;
use std::time::{Duration, Instant};

use metrics::{counter, histogram};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;

use super::Jobs;
use super::attempt::Attempt;
use super::worker::{Done, JobResources, Worker};
use crate::blocking::{on_blocking_thread, query};
use crate::contract::{Code, Failure, Kind, name_of};
use crate::registry;
use crate::store::{Claim, Ending, JobOutline, now, patiently};

/// A job that has been cut off this many times is taken to be the cause.
const MOST_ATTEMPTS: i64 = 3;
const RETRY_PAUSE: Duration = Duration::from_millis(500);
pub(super) const HEARTBEAT: Duration = Duration::from_millis(250);

/// A heartbeat that takes longer is sent again, over another connection.
const HEARTBEAT_TIME: Duration = Duration::from_secs(4);

pub struct Runner {
    pub(super) jobs: Arc<Jobs>,
    worker: Arc<Worker>,
    slots: Arc<Semaphore>,
    pub(super) slot_count: u32,
    /// No more jobs are started.
    pub(super) draining: CancellationToken,
    /// The running ones are given back.
    abandoning: CancellationToken,
}

/// A job that may start.
pub struct Start {
    job: JobOutline,
    /// Without them, the job is only claimed in order to record why.
    resources: Result<JobResources, Failure>,
    _slots: OwnedSemaphorePermit,
}

/// The job may still have to be done, so it belongs in the queue.
#[derive(Debug)]
pub struct GivenBack;

impl Runner {
    pub fn new(jobs: Arc<Jobs>, worker: Worker) -> Self {
        // A replica leaves in the queue what another could start sooner.
        let per_thread = if jobs.store.database.is_shared { 2 } else { 4 };
        let slot_count =
            jobs.settings.max_running_jobs.unwrap_or((per_thread * worker.cores.threads() as u32).min(256));
        let slots = Arc::new(Semaphore::new(slot_count as usize));
        let draining = CancellationToken::new();
        let abandoning = CancellationToken::new();
        Self { jobs, worker: Arc::new(worker), slots, slot_count, draining, abandoning }
    }

    /// Lets the running jobs finish for a while, then stops them and gives them back.
    pub async fn drain(&self) {
        self.draining.cancel();
        if timeout(self.jobs.settings.drain_time, self.slots.acquire_many(self.slot_count)).await.is_err() {
            self.abandoning.cancel();
            self.slots.acquire_many(self.slot_count).await.ok();
        }
    }

    /// `None` if the job needs no running.
    pub(super) async fn unfinished(&self, id: &str) -> Result<Option<JobOutline>, GivenBack> {
        let found = self.persist(|| self.jobs.store.database.job_outline(id)).await?;
        Ok(found.ok().flatten().filter(|job| !job.status.is_finished()))
    }

    /// Waits for a slot and then for memory; `None` if the job ends meanwhile. A job on its last attempt takes all the
    /// slots, so that one which only ran beside a crashing job is not blamed along with it.
    pub(super) async fn make_room(&self, job: JobOutline) -> Result<Option<Start>, GivenBack> {
        let id = job.id.clone();
        let needed = if job.attempts == MOST_ATTEMPTS - 1 { self.slot_count } else { 1 };
        let reserve = async {
            let slots = self.slots.clone().acquire_many_owned(needed).await.map_err(|_| GivenBack)?;
            let resources = match self.persist(|| self.jobs.store.database.find_graph(&job.graph_id)).await? {
                _ if job.attempts >= MOST_ATTEMPTS => Err(Code::CrashedRepeatedly.because(format!(
                    "the process ended {MOST_ATTEMPTS} times while it ran this job, perhaps for lack of memory; it \
                     is not tried again, so to try once more send it with a new `Idempotency-Key`"
                ))),
                Ok(Some(graph)) => self.worker.acquire_resources(&job, graph).await,
                Ok(None) => Err(registry::not_found(&job.graph_id)),
                Err(failure) => Err(failure),
            };
            Ok(Some(Start { job, resources, _slots: slots }))
        };
        let ended = async {
            sleep(RETRY_PAUSE).await;
            while self.unfinished(&id).await?.is_some() {
                sleep(RETRY_PAUSE).await;
            }
            Ok(None)
        };
        tokio::select! {
            biased;
            () = self.draining.cancelled() => Err(GivenBack),
            start = reserve => start,
            none = ended => none,
        }
    }

    #[tracing::instrument(name = "job", skip_all, fields(job_id = start.job.id))]
    pub(super) async fn run(self: Arc<Self>, start: Start) -> Result<(), GivenBack> {
        // The attempt is listed before the claim is made, so that no cancel can fall between the two.
        let id = start.job.id.clone();
        let attempt = Arc::new(Attempt::default());
        if !Arc::ptr_eq(&self.jobs.attempts.entry(id.clone()).or_insert(attempt.clone()), &attempt) {
            return Err(GivenBack);
        }
        let outcome = self.claim_and_run(&start.job, start.resources, &attempt).await;
        self.jobs.attempts.remove(&id);
        self.jobs.endings.send(id.into()).ok();
        outcome
    }

    async fn claim_and_run(
        self: &Arc<Self>,
        job: &JobOutline,
        resources: Result<JobResources, Failure>,
        attempt: &Arc<Attempt>,
    ) -> Result<(), GivenBack> {
        let database = &self.jobs.store.database;
        let claim = Claim::on(job);
        let Ok(true) = self.persist(|| database.claim_job(&claim)).await? else { return Err(GivenBack) };
        tracing::info!(attempt = job.attempts + 1, "job started");
        histogram!("counterseed_job_wait_seconds").record((now() - job.created_at).as_seconds_f64().max(0.0));
        let started = Instant::now();
        let compute = async {
            let work = async { self.worker.work(&job.id, resources?, attempt).await };
            let Some(outcome) = attempt.stopped.run_until_cancelled(work).await else { return Ok(None) };
            // It steps aside, since the fault may be this graph's alone.
            if outcome.as_ref().is_err_and(Failure::may_pass) {
                sleep(RETRY_PAUSE).await;
                return Err(GivenBack);
            }
            Ok(Some(outcome))
        };
        // A drain abandons only the work. A write that has begun would go through anyway, with nobody to tell of it.
        let finish = async {
            match self.abandoning.run_until_cancelled(compute).await.ok_or(GivenBack)?? {
                Some(outcome) => self.record(&claim, outcome, job.kind, started).await,
                None => Ok(false),
            }
        };
        let was_recorded = tokio::select! {
            outcome = finish => outcome,
            never = self.keep_in_touch(&claim, attempt) => match never {},
        };
        match was_recorded {
            Ok(true) => return Ok(()),
            Ok(false) if !database.is_shared => tracing::info!("job stopped"),
            Ok(false) => {
                patiently(database.uncount_attempt(&claim)).await.ok();
                tracing::info!("job stopped");
            }
            Err(GivenBack) => {
                self.persist(|| database.release_job(&claim)).await?.ok();
                tracing::info!("job given back");
            }
        }
        Err(GivenBack)
    }

    /// Returns whether the claim still held.
    async fn record(
        &self,
        claim: &Claim,
        outcome: Result<Done, Failure>,
        kind: Kind,
        started: Instant,
    ) -> Result<bool, GivenBack> {
        let (ending, _lease, code) = match outcome {
            Ok(Done { ending, _lease }) => (Arc::new(ending), Some(_lease), None),
            Err(failure) => (Arc::new(Ending::failure(&failure)), None, Some(name_of(failure.code))),
        };
        let end = || {
            let store = self.jobs.store.clone();
            let claim = claim.clone();
            let ending = ending.clone();
            async { on_blocking_thread(move || query(store.database.end_job(&claim, &ending))).await? }
        };
        let Ok(true) = self.persist(end).await? else { return Ok(false) };
        let status = ending.status;
        let seconds = started.elapsed().as_secs_f64();
        tracing::info!(status, seconds, code, "job finished");
        counter!("counterseed_jobs_finished_total", "status" => status).increment(1);
        histogram!("counterseed_job_duration_seconds", "kind" => name_of(kind)).record(seconds);
        Ok(true)
    }

    /// Tells other replicas of the progress, and stops the work once the claim has lapsed.
    async fn keep_in_touch(&self, claim: &Claim, attempt: &Attempt) -> std::convert::Infallible {
        let database = &self.jobs.store.database;
        if !database.is_shared {
            return std::future::pending().await;
        }
        loop {
            sleep(HEARTBEAT).await;
            if let Ok(Ok(false)) = timeout(HEARTBEAT_TIME, database.note_progress(claim, attempt.progress())).await {
                attempt.stop();
            }
        }
    }

    /// Repeats a step for as long as storage is away, so that an outage delays a job but never fails it.
    pub(super) async fn persist<T, F: Future<Output = Result<T, Failure>>>(
        &self,
        step: impl Fn() -> F,
    ) -> Result<Result<T, Failure>, GivenBack> {
        loop {
            match patiently(step()).await {
                Err(failure) if failure.may_pass() => {
                    self.abandoning.run_until_cancelled(sleep(RETRY_PAUSE)).await.ok_or(GivenBack)?
                }
                outcome => return Ok(outcome),
            }
        }
    }
}
