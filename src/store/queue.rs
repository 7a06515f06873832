//! The replicas' queue: graphile_worker's tables, in the same database as the jobs.

use anyhow::Context;
use graphile_worker::WorkerUtils;
use sqlx::postgres::PgPool;
use sqlx::{Connection, PgConnection};

use super::pool::{END_STALLED_TRANSACTIONS, postgres_pool};

/// Our own schema, so that a pipeline which uses graphile_worker itself is not disturbed.
pub const SCHEMA: &str = "counterseed_queue";
pub const TASK: &str = "run_job";

/// graphile_worker's sweep for dead workers holds one lock for all of them, inside a transaction.
pub fn pool(url: &str) -> sqlx::Result<PgPool> {
    let options = postgres_pool(3).after_connect(|connection: &mut PgConnection, _| {
        Box::pin(async move { sqlx::raw_sql(END_STALLED_TRANSACTIONS).execute(connection).await.map(drop) })
    });
    options.connect_lazy(url)
}

/// graphile_worker takes no lock while it creates its schema, so replicas that start together take one here.
pub(super) async fn migrate(url: &str) -> anyhow::Result<()> {
    let mut lock = PgConnection::connect(url).await?;
    let pool = pool(url)?;
    sqlx::raw_sql("SELECT pg_advisory_lock(hashtext('counterseed_queue'))").execute(&mut lock).await?;
    WorkerUtils::new(pool.clone(), SCHEMA).migrate().await.context("cannot migrate the queue")?;
    pool.close().await;
    Ok(lock.close().await?)
}
