//! Takes jobs from the replicas' queue. Dispatch and the recovery of dead workers are graphile_worker's.
//!
//! The queue delivers at least once, and after an outage it delivers again whatever was running. So a delivery only
//! means "look at this job": its record says whether somebody alive has it. An entry leaves the queue only once its
//! job has ended or has another.

use std::sync::Arc;
use std::time::Duration;

use graphile_worker::{IntoTaskHandlerResult, TaskHandler, WorkerContext, WorkerOptions};
use serde::{Deserialize, Serialize};
use sqlx::PgPool;
use tokio::time::{Instant, sleep, timeout};
use tokio_util::sync::CancellationToken;

use super::runner::{GivenBack, HEARTBEAT, Runner};
use crate::store::{JobOutline, queue};

/// Whatever the lease, a holder gets this long to show that it lives. It may have to connect again first.
const SHORTEST_WATCH: Duration = Duration::from_secs(2);

const PING_TIME: Duration = Duration::from_secs(5);

#[derive(Serialize, Deserialize)]
struct RunJob {
    id: String,
}

#[derive(Clone)]
struct SharedRunner(Arc<Runner>);

impl std::fmt::Debug for SharedRunner {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("Runner")
    }
}

impl TaskHandler for RunJob {
    const IDENTIFIER: &'static str = queue::TASK;

    async fn run(self, context: WorkerContext) -> impl IntoTaskHandlerResult {
        let runner = context.get_ext::<SharedRunner>().ok_or("the worker has no runner")?.0.clone();
        // A task of its own, so that the job is not dropped halfway if the queue's worker ends.
        let delivery = tokio::spawn(async move {
            let Err(delay) = deliver(&runner, &self.id).await else { return true };
            // After an error the queue would wait longer each time, so the job gets a new entry instead.
            matches!(runner.persist(|| runner.jobs.store.database.requeue(&self.id, delay)).await, Ok(Ok(())))
        });
        if delivery.await.unwrap_or(false) { Ok(()) } else { Err("the job could not be queued again") }
    }
}

/// The error says when the job should be looked at again.
async fn deliver(runner: &Arc<Runner>, id: &str) -> Result<(), Duration> {
    let at_once = |GivenBack| Duration::ZERO;
    // If this process still runs it, the delivery stands for that run, and keeps the queue from handing out another.
    while runner.jobs.attempts.contains_key(id) {
        sleep(HEARTBEAT).await;
    }
    let Some(job) = runner.unfinished(id).await.map_err(at_once)? else { return Ok(()) };
    if job.claim.is_some()
        && !runner.draining.run_until_cancelled(is_deserted(runner, &job)).await.ok_or(Duration::ZERO)?
    {
        return Err(watch_time(runner));
    }
    let Some(start) = runner.make_room(job).await.map_err(at_once)? else { return Ok(()) };
    runner.clone().run(start).await.map_err(at_once)
}

/// Whether the job's record stays as it is for long enough. Only time in which the database answers counts.
async fn is_deserted(runner: &Runner, job: &JobOutline) -> bool {
    let mut since = Instant::now();
    while since.elapsed() < watch_time(runner) {
        sleep(HEARTBEAT).await;
        match timeout(SHORTEST_WATCH, runner.jobs.store.database.job_outline(&job.id)).await {
            Ok(Ok(Some(now))) if (&now.claim, &now.pulse) == (&job.claim, &job.pulse) => {}
            Ok(Ok(_)) => return false,
            _ => since = Instant::now(),
        }
    }
    true
}

/// Half of the lease passes before the queue delivers a silent worker's job again, and this is the other half.
fn watch_time(runner: &Runner) -> Duration {
    (runner.jobs.settings.lease_time / 2).max(SHORTEST_WATCH)
}

/// Works until the runner drains. The queue's worker is started anew whenever it loses the database.
pub async fn work_as_replica(runner: Arc<Runner>, database_url: String) -> anyhow::Result<()> {
    while !runner.draining.is_cancelled() {
        let pool = queue::pool(&database_url)?;
        let ending = runner.draining.child_token();
        let outcome = tokio::select! {
            outcome = work(&runner, &pool, ending.clone()) => outcome,
            error = silence(&pool) => Err(error),
        };
        ending.cancel();
        if let Err(error) = outcome {
            tracing::error!(cause = error.to_string(), "the queue failed");
            runner.draining.run_until_cancelled(sleep(Duration::from_secs(1))).await;
        }
        tokio::spawn(async move { pool.close().await });
    }
    Ok(())
}

/// graphile_worker would wait for ever on connections that have fallen silent.
async fn silence(pool: &PgPool) -> anyhow::Error {
    loop {
        sleep(PING_TIME).await;
        if !matches!(timeout(PING_TIME, sqlx::raw_sql("SELECT 1").execute(pool)).await, Ok(Ok(_))) {
            return anyhow::anyhow!("the database does not answer");
        }
    }
}

async fn work(runner: &Arc<Runner>, pool: &PgPool, ending: CancellationToken) -> anyhow::Result<()> {
    let lease = runner.jobs.settings.lease_time;
    let drain_time = runner.jobs.settings.drain_time;
    let worker = WorkerOptions::default()
        .pg_pool(pool.clone())
        .schema(queue::SCHEMA)
        // With no local queue, graphile_worker locks a job only when one of these slots is free.
        .concurrency(runner.slot_count as usize)
        .poll_interval(Duration::from_millis(500))
        .heartbeat_interval(lease / 8)
        .sweep_interval(lease / 8)
        .sweep_threshold(lease / 2)
        .recovery_delay(Duration::ZERO)
        .listen_os_shutdown_signals(false)
        .shutdown_signal(ending.cancelled_owned())
        .shutdown_grace_period(drain_time + Duration::from_secs(1))
        .shutdown_interrupted_job_retry_delay(Duration::ZERO)
        .add_extension(SharedRunner(runner.clone()))
        .define_job::<RunJob>()
        .init()
        .await?;
    Ok(worker.run().await?)
}
