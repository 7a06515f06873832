//! What outlives the process: records in SQL, and graphs as immutable objects.

mod admission;
mod batch_file;
#[cfg(feature = "replicas")]
mod bucket;
mod calibration_part;
mod claims;
mod copy;
mod data_dir;
mod database;
mod disk_reserve;
mod erasure;
mod feed_actions;
mod feed_batches;
mod feed_jobs;
mod feed_models;
mod feed_records;
mod graph_file;
mod graph_records;
mod job_records;
mod learnt_part;
mod objects;
mod pool;
#[cfg(feature = "replicas")]
pub mod queue;

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, bail};
use chrono::{DateTime, Utc};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};
use tokio::task::spawn_blocking;

pub use admission::{Admission, NewJob};
pub use claims::{Claim, Ending};
pub use copy::copy;
use database::Database;
pub use feed_batches::Places;
pub use feed_models::StoredModel;
pub use feed_records::{FeedRecord, FeedVersion};
pub use graph_records::{GraphFacts, GraphRecord, UploadKey};
pub use job_records::{JobFilter, JobOutline, JobRecord};
use objects::Objects;

use crate::contract::{Code, Failure};
use data_dir::DataDir;
use disk_reserve::DiskReserve;

/// Longer than PostgreSQL lets a statement run.
const LONGEST_QUERY: Duration = Duration::from_secs(70);

pub struct Store {
    pub database: Database,
    pub objects: Objects,
    /// Only where the records are on our own disk.
    disk_reserve: Option<DiskReserve>,
    /// Held for its lock.
    _data_dir: Option<DataDir>,
}

impl Store {
    /// Opens SQLite and a folder in `data_dir`, or what the two URLs name in their place.
    pub async fn open(data_dir: &Path, database_url: Option<&str>, graph_store: Option<&str>) -> anyhow::Result<Self> {
        if let Some(url) = database_url {
            if !url.starts_with("postgres://") && !url.starts_with("postgresql://") {
                bail!("`--database-url` must start with postgres://; SQLite is the default, and lives in `--data-dir`");
            }
            let Some(graph_store) = graph_store else {
                bail!("`--database-url` needs `--graph-store` too, so that all replicas see the same graphs");
            };
            let objects = Objects::at_url(graph_store)?;
            let database = Database::postgres(url).await?;
            return Ok(Self { database, objects, disk_reserve: None, _data_dir: None });
        }
        let held =
            DataDir::open(data_dir).with_context(|| format!("cannot use the data directory {}", data_dir.display()))?;
        let records = held.records_file();
        let disk_reserve = DiskReserve(held.disk_reserve_file());
        let database = loop {
            match Database::sqlite(&records).await {
                // The disk may be full, and the service must start if anything is to be deleted.
                Err(_) if disk_reserve.release_piece() => {}
                outcome => break outcome.with_context(|| format!("cannot open {}", records.display()))?,
            }
        };
        database.erase_leftovers().await?;
        let objects = graph_store.map_or_else(|| Objects::in_folder(&held.graphs_folder()), Objects::at_url)?;
        Ok(Self { database, objects, disk_reserve: Some(disk_reserve), _data_dir: Some(held) })
    }

    pub async fn ping(&self) -> Result<(), Failure> {
        tokio::try_join!(self.database.ping(), self.objects.ping()).map(drop)
    }

    /// Makes a change that frees space, even if the disk has none for recording it.
    pub async fn even_if_full<T, F: Future<Output = Result<T, Failure>>>(
        &self,
        change: impl Fn() -> F,
    ) -> Result<T, Failure> {
        loop {
            match (change().await, self.disk_reserve.clone()) {
                (Err(failure), Some(disk_reserve)) if failure.code == Code::StorageFull => {
                    if !spawn_blocking(move || disk_reserve.release_piece()).await? {
                        return self.database.without_overwriting(change()).await;
                    }
                }
                (outcome, _) => return outcome,
            }
        }
    }

    /// Removes the files and rows of deleted graphs, and of uploads that began before `abandoned_before`.
    pub async fn sweep_graphs(&self, abandoned_before: DateTime<Utc>) -> Result<(), Failure> {
        let mut left = 0;
        for id in self.database.dead_graphs(abandoned_before).await? {
            left += u32::from(self.remove_graph(&id).await.is_err());
        }
        metrics::gauge!("counterseed_graph_files_unremoved").set(left);
        self.refill_disk_reserve().await
    }

    /// The same for one of them. What it cannot remove is left to the next sweep.
    pub async fn remove_graph(&self, id: &str) -> Result<(), Failure> {
        let report = |_: &Failure| tracing::warn!(graph_id = id, "a deleted graph's file is still in the store");
        self.objects.delete(id).await.inspect_err(report)?;
        self.even_if_full(|| self.database.forget_graph(id)).await?;
        self.refill_disk_reserve().await
    }

    async fn refill_disk_reserve(&self) -> Result<(), Failure> {
        if let Some(disk_reserve) = self.disk_reserve.clone() {
            spawn_blocking(move || disk_reserve.refill()).await?;
        }
        Ok(())
    }
}

/// Gives up on a query whose connection has fallen silent, which the driver would wait on for ever.
pub async fn patiently<T>(query: impl Future<Output = Result<T, Failure>>) -> Result<T, Failure> {
    tokio::time::timeout(LONGEST_QUERY, query).await.unwrap_or_else(|_| Err(Failure::storage("the database is silent")))
}

/// Ids sort by the time at which they were made.
pub fn new_id() -> String {
    uuid::Uuid::now_v7().to_string()
}

/// How the hash of what an `Idempotency-Key` was used for is stored.
pub fn fingerprint(hash: Sha256) -> String {
    hexadecimal(&hash.finalize())
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes
        .iter()
        .flat_map(|byte| [byte >> 4, byte & 15])
        .filter_map(|digit| char::from_digit(digit.into(), 16))
        .collect()
}

/// For a search in any letter case. A sigma is the same wherever in a word it stands.
pub fn folded(text: &str) -> String {
    text.to_lowercase().replace('ς', "σ")
}

/// The present, to the precision at which it is stored.
pub fn now() -> DateTime<Utc> {
    time(Utc::now().timestamp_micros())
}

fn time(micros: i64) -> DateTime<Utc> {
    DateTime::from_timestamp_micros(micros).unwrap_or_default()
}

pub fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("records have only string keys")
}

fn from_json<T: DeserializeOwned>(text: &str) -> Result<T, Failure> {
    serde_json::from_str(text).map_err(|error| Failure::internal(format!("a stored record is damaged: {error}")))
}

impl From<sqlx::Error> for Failure {
    fn from(error: sqlx::Error) -> Self {
        Self::storage(error)
    }
}
