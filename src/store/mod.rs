//! What outlives the process: records in SQL, and graphs as immutable objects.

mod copy;
mod data_dir;
mod database;
mod graph_file;
mod graph_records;
mod job_records;
mod learnt_part;
mod objects;
#[cfg(feature = "replicas")]
pub mod queue;

use std::path::{Path, PathBuf};

use anyhow::{Context, bail};
use chrono::{DateTime, Utc};
use serde::Serialize;
use serde::de::DeserializeOwned;

pub use copy::copy;
use database::Database;
pub use graph_records::{GraphFacts, GraphRecord};
pub use job_records::{Admission, Claim, Ending, JobFilter, JobRecord, NewJob};
use objects::Objects;

use crate::contract::Failure;
use data_dir::DataDir;

pub struct Store {
    pub database: Database,
    pub objects: Objects,
    /// Where uploads wait to be read. Its files have no names, so a crash leaves none behind.
    pub scratch_dir: PathBuf,
    /// Held for its lock.
    _data_dir: Option<DataDir>,
}

impl Store {
    /// Opens SQLite and a folder in `data_dir`, or what the two URLs name in their place.
    pub async fn open(data_dir: &Path, database_url: Option<&str>, graph_store: Option<&str>) -> anyhow::Result<Self> {
        if let Some(url) = database_url.filter(|url| !url.starts_with("sqlite:")) {
            let Some(graph_store) = graph_store else {
                bail!("`--database-url` needs `--graph-store` too, so that all replicas see the same graphs");
            };
            let (objects, database) = (Objects::at_url(graph_store)?, Database::postgres(url).await?);
            return Ok(Self { database, objects, scratch_dir: std::env::temp_dir(), _data_dir: None });
        }
        if database_url.is_some() {
            bail!("`--database-url` takes postgres://…; SQLite is the default, and lives in `--data-dir`");
        }
        let held =
            DataDir::open(data_dir).with_context(|| format!("cannot use the data directory {}", data_dir.display()))?;
        let records = held.records_file();
        let database =
            Database::sqlite(&records).await.with_context(|| format!("cannot open {}", records.display()))?;
        let objects = graph_store.map_or_else(|| Objects::in_folder(&held.graphs_folder()), Objects::at_url)?;
        Ok(Self { database, objects, scratch_dir: data_dir.into(), _data_dir: Some(held) })
    }

    pub async fn ping(&self) -> Result<(), Failure> {
        tokio::try_join!(self.database.ping(), self.objects.ping()).map(drop)
    }

    /// Removes the files and rows of deleted graphs, and of uploads that began before `abandoned_before`.
    pub async fn sweep_graphs(&self, abandoned_before: DateTime<Utc>) -> Result<(), Failure> {
        for id in self.database.dead_graphs(abandoned_before).await? {
            self.objects.delete(&id).await?;
            self.database.forget_graph(&id).await?;
        }
        Ok(())
    }
}

/// Ids sort by the time at which they were made.
pub fn new_id() -> String {
    uuid::Uuid::now_v7().to_string()
}

/// The present, to the precision at which it is stored.
pub fn now() -> DateTime<Utc> {
    time(Utc::now().timestamp_micros())
}

fn time(micros: i64) -> DateTime<Utc> {
    DateTime::from_timestamp_micros(micros).unwrap_or_default()
}

fn to_json(value: &impl Serialize) -> String {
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
