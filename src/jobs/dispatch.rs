//! The loops that run in the background: the queue of a process that works alone, and housekeeping.

use std::sync::Arc;
use std::time::{Duration, Instant};

use chrono::TimeDelta;
use tokio::sync::mpsc::UnboundedReceiver;

use super::{Jobs, Runner};
use crate::contract::Failure;
use crate::store::now;

const LONGEST_PAUSE_IN_WRITING: Duration = Duration::from_secs(600);

/// A graph is kept for a job before that job is stored.
const LONGEST_ADMISSION: Duration = Duration::from_secs(600);

/// Writes wait while the records are rebuilt. So that is done again only after so many times as long as it took.
const PATIENCE_TO_REBUILD: u32 = 200;
const LONGEST_WAIT_TO_REBUILD: Duration = Duration::from_secs(55 * 60);

/// Recovers what the last process left unfinished, and from then on runs jobs in the order of their admission.
pub async fn work_alone(runner: Arc<Runner>, mut admitted: UnboundedReceiver<String>) -> Result<(), Failure> {
    let store = &runner.jobs.store;
    let mut recovered = store.even_if_full(|| store.database.recover_jobs()).await?.into_iter();
    runner.jobs.registry.release_all(now()).await;
    store.sweep_graphs(now()).await.ok();
    store.objects.sweep_partial_files(Duration::ZERO).await.ok();
    tokio::spawn(async move {
        loop {
            let next = match recovered.next() {
                Some(id) => Some(id),
                None => admitted.recv().await,
            };
            let Some(id) = next else { return };
            let Ok(job) = runner.unfinished(&id).await else { return };
            let Some(job) = job else { continue };
            let Ok(start) = runner.make_room(job).await else { return };
            let Some(start) = start else { continue };
            let runner = runner.clone();
            tokio::spawn(async move {
                if runner.clone().run(start).await.is_err() {
                    runner.jobs.admitted.send(id).ok();
                }
            });
        }
    });
    Ok(())
}

/// Expires finished jobs, and removes dead graph files and what is left of erased accounts. A round that fails is made
/// up for by the next.
pub async fn housekeep(jobs: Arc<Jobs>) {
    let retention = jobs.settings.job_retention;
    let mut next_rebuild = Instant::now();
    loop {
        while let Ok(true) = jobs.store.even_if_full(|| jobs.store.database.expire_jobs(now() - retention)).await {}
        jobs.registry.release_all(now() - LONGEST_ADMISSION).await;
        // Another replica may still be writing a younger one.
        jobs.store.sweep_graphs(now() - TimeDelta::days(1)).await.ok();
        jobs.store.objects.sweep_partial_files(LONGEST_PAUSE_IN_WRITING).await.ok();
        jobs.store.even_if_full(|| jobs.store.database.shrink()).await.ok();
        let started = Instant::now();
        if started >= next_rebuild {
            jobs.store.database.erase_leftovers().await.ok();
            next_rebuild = started + (PATIENCE_TO_REBUILD * started.elapsed()).min(LONGEST_WAIT_TO_REBUILD);
        }
        jobs.store.database.empty_log().await;
        let pause = tokio::time::sleep((retention / 4).min(Duration::from_secs(60)));
        if jobs.closing.run_until_cancelled(pause).await.is_none() {
            return;
        }
    }
}
