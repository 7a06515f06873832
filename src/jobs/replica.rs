//! Takes jobs from the replicas' queue. Dispatch, retries and the recovery of dead workers are graphile_worker's.

use std::sync::Arc;
use std::time::Duration;

use graphile_worker::{IntoTaskHandlerResult, TaskHandler, WorkerContext, WorkerOptions};
use serde::{Deserialize, Serialize};
use sqlx::PgPool;

use super::Runner;
use crate::store::queue;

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

    /// The queue delivers at least once. The claim in the job's record makes a second delivery harmless.
    async fn run(self, context: WorkerContext) -> impl IntoTaskHandlerResult {
        const GIVEN_BACK: &str = "given back at shutdown";
        let runner = context.get_ext::<SharedRunner>().ok_or("the worker has no runner")?.0.clone();
        let Some((record, room)) = runner.make_room(&self.id).await.map_err(|_| GIVEN_BACK)? else { return Ok(()) };
        // A task of its own, so that the job is not dropped halfway if the engine's worker ends.
        tokio::spawn(runner.run(record, room)).await.map_err(|_| "the runner panicked")?.map_err(|_| GIVEN_BACK)
    }
}

/// Works until the runner drains. The engine's worker ends when it loses the database, and is then started anew.
pub async fn work_as_replica(runner: Arc<Runner>, database_url: String) -> anyhow::Result<()> {
    let pool = queue::pool(&database_url)?;
    while !runner.draining.is_cancelled() {
        if let Err(error) = work(&runner, &pool).await {
            tracing::error!(cause = error.to_string(), "the queue failed");
            runner.draining.run_until_cancelled(tokio::time::sleep(Duration::from_secs(1))).await;
        }
    }
    Ok(())
}

async fn work(runner: &Arc<Runner>, pool: &PgPool) -> anyhow::Result<()> {
    let (lease, drain_time) = (runner.jobs.settings.lease_time, runner.jobs.settings.drain_time);
    let worker = WorkerOptions::default()
        .pg_pool(pool.clone())
        .schema(queue::SCHEMA)
        // With no local queue, the engine locks a job only when one of these slots is free.
        .concurrency(runner.slot_count as usize)
        .poll_interval(Duration::from_millis(500))
        .heartbeat_interval(lease / 5)
        .sweep_interval(lease / 4)
        .sweep_threshold(lease)
        .recovery_delay(Duration::ZERO)
        .listen_os_shutdown_signals(false)
        .shutdown_signal(runner.draining.clone().cancelled_owned())
        .shutdown_grace_period(drain_time + Duration::from_secs(5))
        .shutdown_interrupted_job_retry_delay(Duration::ZERO)
        .add_extension(SharedRunner(runner.clone()))
        .define_job::<RunJob>()
        .init()
        .await?;
    Ok(worker.run().await?)
}
