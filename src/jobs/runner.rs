//! Runs one job from its claim to its recorded outcome, whichever queue handed it out.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, PoisonError};
use std::time::{Duration, Instant};

use metrics::{counter, histogram};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::task::spawn_blocking;
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;

use super::Jobs;
use super::attempt::Attempt;
use crate::answer::{Computed, Cores, compute};
use crate::contract::{Code, Failure, Progress, Request, name_of};
use crate::engine::Control;
use crate::graph::Graph;
use crate::limits::Limits;
use crate::store::{Claim, Ending, JobRecord};

/// A job that has been cut off this many times is taken to be the cause.
const MOST_ATTEMPTS: i64 = 3;
const RETRY_PAUSE: Duration = Duration::from_millis(500);
const HEARTBEAT: Duration = Duration::from_millis(250);

type Compute = fn(&Request, &Graph, &Limits, &Control) -> Result<Computed, Failure>;

pub struct Runner {
    pub(super) jobs: Arc<Jobs>,
    cores: Cores,
    slots: Arc<Semaphore>,
    pub(super) slot_count: u32,
    /// No more jobs are started.
    pub(super) draining: CancellationToken,
    /// The running ones are given back.
    abandoning: CancellationToken,
    /// Tests put a faulty one here.
    pub(super) compute: Compute,
}

/// The process is shutting down, and the job is still to be done.
#[derive(Debug)]
pub struct GivenBack;

impl Runner {
    pub fn new(jobs: Arc<Jobs>, cores: Cores) -> Self {
        // A replica leaves in the queue what another could start sooner.
        let per_thread = if jobs.store.database.is_shared { 2 } else { 4 };
        let slot_count = jobs.settings.max_running_jobs.unwrap_or((per_thread * cores.threads() as u32).min(256));
        let (slots, draining, abandoning) =
            (Arc::new(Semaphore::new(slot_count as usize)), CancellationToken::new(), CancellationToken::new());
        Self { jobs, cores, slots, slot_count, draining, abandoning, compute }
    }

    /// Lets the running jobs finish for a while, then stops them and gives them back.
    pub async fn drain(&self) {
        self.draining.cancel();
        if timeout(self.jobs.settings.drain_time, self.slots.acquire_many(self.slot_count)).await.is_err() {
            self.abandoning.cancel();
            self.jobs.attempts.iter().for_each(|attempt| attempt.stop());
            timeout(Duration::from_secs(5), self.slots.acquire_many(self.slot_count)).await.ok();
        }
    }

    /// Waits until there is room for a job; `None` if it needs no running. A job on its last attempt takes all the
    /// room, so that one which only ran beside a crashing job is not blamed along with it.
    pub(super) async fn make_room(&self, id: &str) -> Result<Option<(JobRecord, OwnedSemaphorePermit)>, GivenBack> {
        let reserve = async {
            let found = self.persist(|| self.jobs.store.database.job(id)).await?;
            let Some(record) = found.ok().flatten().filter(|record| !record.status.is_finished()) else {
                return Ok(None);
            };
            let needed = if record.attempts == MOST_ATTEMPTS - 1 { self.slot_count } else { 1 };
            Ok(Some((record, self.slots.clone().acquire_many_owned(needed).await.map_err(|_| GivenBack)?)))
        };
        self.draining.run_until_cancelled(reserve).await.unwrap_or(Err(GivenBack))
    }

    #[tracing::instrument(name = "job", skip_all, fields(job_id = record.id))]
    pub(super) async fn run(self: Arc<Self>, record: JobRecord, _room: OwnedSemaphorePermit) -> Result<(), GivenBack> {
        // The attempt is listed before the claim is made, so that no cancel can fall between the two.
        let (id, attempt) = (record.id.clone(), Arc::new(Attempt::default()));
        self.jobs.attempts.insert(id.clone(), attempt.clone()).inspect(|superseded| superseded.stop());
        let outcome = self.claim_and_run(record, &attempt).await;
        self.jobs.attempts.remove_if(&id, |_, listed| Arc::ptr_eq(listed, &attempt));
        self.jobs.endings.send(id.into()).ok();
        self.jobs.registry.trim();
        outcome
    }

    async fn claim_and_run(self: &Arc<Self>, record: JobRecord, attempt: &Arc<Attempt>) -> Result<(), GivenBack> {
        let (database, kind, started) = (&self.jobs.store.database, name_of(record.kind), Instant::now());
        let Ok(Some(claim)) = self.persist(|| database.claim_job(&record.id)).await? else { return Ok(()) };
        tracing::info!(attempt = record.attempts + 1, "job started");
        histogram!("counterseed_job_wait_seconds")
            .record((crate::store::now() - record.created_at).as_seconds_f64().max(0.0));
        let outcome = tokio::select! {
            outcome = self.work(record, attempt.clone()) => outcome,
            never = self.keep_in_touch(&claim, attempt) => match never {},
        };
        let ending = match &outcome {
            Ok(Computed { result, detail, warnings }) => Ending::Succeeded { result, detail, warnings },
            Err(failure) if failure.code != Code::Canceled => Ending::Failed(failure),
            Err(_) if self.abandoning.is_cancelled() => {
                database.release_job(&claim).await.ok();
                tracing::info!("job given back");
                return Err(GivenBack);
            }
            Err(_) => {
                tracing::info!("job stopped");
                return Ok(());
            }
        };
        if let Ok(true) = self.persist(|| database.end_job(&claim, &ending)).await? {
            let (status, seconds) =
                (if outcome.is_ok() { "succeeded" } else { "failed" }, started.elapsed().as_secs_f64());
            tracing::info!(status, seconds, code = outcome.err().map(|failure| name_of(failure.code)), "job finished");
            counter!("counterseed_jobs_finished_total", "status" => status).increment(1);
            histogram!("counterseed_job_duration_seconds", "kind" => kind).record(seconds);
        }
        Ok(())
    }

    async fn work(self: &Arc<Self>, record: JobRecord, attempt: Arc<Attempt>) -> Result<Computed, Failure> {
        if record.attempts >= MOST_ATTEMPTS {
            let detail = format!(
                "the process ended {MOST_ATTEMPTS} times while it ran this job, perhaps for lack of memory; it is not tried again"
            );
            return Err(Code::CrashedRepeatedly.because(detail));
        }
        let load = || async {
            match attempt.is_stopped.load(Relaxed) {
                true => Err(crate::engine::Canceled.into()),
                false => self.jobs.registry.load(&record.graph_id).await,
            }
        };
        let graph = self.persist(load).await.map_err(|GivenBack| crate::engine::Canceled)??;
        let (runner, span) = (self.clone(), tracing::Span::current());
        // A panic ends only this task, and comes back as an internal error.
        spawn_blocking(move || {
            let (_span, limits) = (span.enter(), &runner.jobs.limits);
            let request = Request::parse(record.kind, record.request.as_bytes())?;
            let on_progress =
                |progress| *attempt.progress.lock().unwrap_or_else(PoisonError::into_inner) = Progress::from(progress);
            (runner.compute)(&request, &graph, limits, &runner.cores.control(limits, &attempt.is_stopped, &on_progress))
        })
        .await?
    }

    /// Tells other replicas of the progress, and stops the work once the claim has lapsed.
    async fn keep_in_touch(&self, claim: &Claim, attempt: &Attempt) -> std::convert::Infallible {
        if !self.jobs.store.database.is_shared {
            return std::future::pending().await;
        }
        loop {
            sleep(HEARTBEAT).await;
            if let Ok(false) = self.jobs.store.database.note_progress(claim, attempt.progress()).await {
                attempt.stop();
            }
        }
    }

    /// Repeats a step for as long as storage is away, so that an outage delays a job but never fails it.
    async fn persist<T, F: Future<Output = Result<T, Failure>>>(
        &self,
        step: impl Fn() -> F,
    ) -> Result<Result<T, Failure>, GivenBack> {
        loop {
            match step().await {
                Err(failure) if failure.may_pass() => {
                    self.abandoning.run_until_cancelled(sleep(RETRY_PAUSE)).await.ok_or(GivenBack)?
                }
                outcome => return Ok(outcome),
            }
        }
    }
}
