//! The loops that run in the background: the queue of a process that works alone, and housekeeping.

use std::sync::Arc;
use std::time::Duration;

use chrono::TimeDelta;
use tokio::sync::mpsc::UnboundedReceiver;

use super::{Jobs, Runner};
use crate::contract::Failure;
use crate::store::now;

/// Recovers what the last process left unfinished, and from then on runs jobs in the order of their admission.
pub async fn work_alone(runner: Arc<Runner>, mut admitted: UnboundedReceiver<String>) -> Result<(), Failure> {
    let store = &runner.jobs.store;
    let mut recovered = store.database.recover_jobs().await?.into_iter();
    store.sweep_graphs(now()).await.ok();
    tokio::spawn(async move {
        while let Some(id) = if let Some(id) = recovered.next() { Some(id) } else { admitted.recv().await } {
            match runner.make_room(&id).await {
                Ok(Some((record, room))) => _ = tokio::spawn(runner.clone().run(record, room)),
                Ok(None) => {}
                Err(_) => return,
            }
        }
    });
    Ok(())
}

/// Expires finished jobs and removes dead graph files. A round that fails is made up for by the next.
pub async fn housekeep(jobs: Arc<Jobs>) {
    let retention = jobs.settings.job_retention;
    while jobs
        .closing
        .run_until_cancelled(tokio::time::sleep((retention / 4).min(Duration::from_secs(60))))
        .await
        .is_some()
    {
        while let Ok(true) = jobs.store.database.expire_jobs(now() - retention).await {}
        // Another replica may still be writing a younger one.
        jobs.store.sweep_graphs(now() - TimeDelta::days(1)).await.ok();
    }
}
