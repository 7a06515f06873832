//! The table of graphs.

use chrono::{DateTime, Utc};
use counterseed_import::{ArcView, Message, ReadAs, excerpt};
use serde::{Deserialize, Serialize};
use sqlx::any::AnyRow;
use sqlx::{AnyConnection, Row};

use super::{Database, from_json, time, to_json};
use crate::contract::{Code, Failure, LearntView};

#[derive(Clone, Debug)]
pub struct GraphRecord {
    pub id: String,
    pub name: Option<String>,
    pub created_at: DateTime<Utc>,
    pub facts: GraphFacts,
    /// The name of the feed for whose jobs it is kept. Such a graph is in no list.
    pub feed: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GraphFacts {
    pub nodes: u64,
    pub arcs: u64,
    pub bytes: u64,
    pub read_as: ReadAs,
    #[serde(default)]
    pub first_arcs: Vec<ArcView>,
    pub warnings: Vec<Message>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub learnt: Option<LearntView>,
}

/// The `Idempotency-Key` of an upload or an action.
pub struct UploadKey {
    pub key: String,
    /// Tells a repeated request from another one under the same key.
    pub fingerprint: String,
}

impl Database {
    /// Notes a graph whose file is about to be written. It stays hidden until [`Self::publish_graph`].
    pub async fn begin_graph(&self, graph: &GraphRecord) -> Result<(), Failure> {
        sqlx::query(
            "INSERT INTO graphs (id, name, state, created_at, facts, feed) VALUES ($1, $2, 'writing', $3, $4, $5)
             ON CONFLICT (id) DO NOTHING",
        )
        .bind(&graph.id)
        .bind(&graph.name)
        .bind(graph.created_at.timestamp_micros())
        .bind(to_json(&graph.facts))
        .bind(&graph.feed)
        .execute(&self.writer)
        .await?;
        Ok(())
    }

    /// Returns false, and changes nothing, if another graph has the key.
    pub async fn publish_graph(&self, id: &str, key: Option<&UploadKey>) -> Result<bool, Failure> {
        let sql = "UPDATE graphs SET state = 'ready', idempotency_key = $2, fingerprint = $3
                   WHERE id = $1 AND state <> 'deleted'";
        let update = sqlx::query(sql).bind(id).bind(key.map(|it| &it.key)).bind(key.map(|it| &it.fingerprint));
        match update.execute(&self.writer).await {
            Err(sqlx::Error::Database(error)) if error.is_unique_violation() => Ok(false),
            outcome => match outcome?.rows_affected() {
                0 => Err(Failure::storage("a graph was swept away while it was being written")),
                _ => Ok(true),
            },
        }
    }

    /// With the fingerprint of its upload.
    pub async fn graph_with_key(&self, key: &str) -> Result<Option<(GraphRecord, String)>, Failure> {
        let sql = "SELECT * FROM graphs WHERE idempotency_key = $1";
        let row = sqlx::query(sql).bind(key).fetch_optional(&self.reader).await?;
        row.map(|row| Ok((record(&row)?, row.try_get("fingerprint")?))).transpose()
    }

    pub(super) async fn key_of_graph(&self, id: &str) -> Result<Option<UploadKey>, Failure> {
        let sql = "SELECT idempotency_key, fingerprint FROM graphs WHERE id = $1 AND idempotency_key IS NOT NULL";
        let query = sqlx::query_as(sql).bind(id);
        Ok(query.fetch_optional(&self.reader).await?.map(|(key, fingerprint)| UploadKey { key, fingerprint }))
    }

    /// The graph with this id, or else the newest with this name.
    pub async fn find_graph(&self, id_or_name: &str) -> Result<Option<GraphRecord>, Failure> {
        let sql = "SELECT * FROM graphs WHERE state = 'ready' AND (id = $1 OR name = $1) ORDER BY id = $1 DESC, id \
                   DESC LIMIT 1";
        sqlx::query(sql).bind(id_or_name).fetch_optional(&self.reader).await?.as_ref().map(record).transpose()
    }

    pub async fn count_graphs_named(&self, name: &str) -> Result<i64, Failure> {
        let query = sqlx::query_scalar("SELECT COUNT(*) FROM graphs WHERE state = 'ready' AND name = $1").bind(name);
        Ok(query.fetch_one(&self.reader).await?)
    }

    /// Newest first, starting below the id `before`.
    pub async fn list_graphs(&self, before: Option<&str>, limit: usize) -> Result<Vec<GraphRecord>, Failure> {
        let query = sqlx::query(
            "SELECT * FROM graphs WHERE state = 'ready' AND feed IS NULL AND id < $1 ORDER BY id DESC LIMIT $2",
        );
        query
            .bind(before.unwrap_or(ABOVE_ALL_IDS))
            .bind(limit as i64)
            .fetch_all(&self.reader)
            .await?
            .iter()
            .map(record)
            .collect()
    }

    /// With those that are kept for jobs.
    pub(super) async fn all_graphs(&self) -> Result<Vec<GraphRecord>, Failure> {
        let query = sqlx::query("SELECT * FROM graphs WHERE state = 'ready' ORDER BY id DESC");
        query.fetch_all(&self.reader).await?.iter().map(record).collect()
    }

    pub async fn delete_graph(&self, id: &str) -> Result<(), Failure> {
        // The update takes the same row lock as `lock_graph`, so no job or feed can slip past it.
        let mut transaction = self.writer.begin().await?;
        let update = "UPDATE graphs SET state = 'deleted', idempotency_key = NULL, fingerprint = NULL WHERE id = $1";
        sqlx::query(update).bind(id).execute(&mut *transaction).await?;
        let user =
            sqlx::query_scalar("SELECT id FROM jobs WHERE graph_id = $1 AND status IN ('queued', 'running') LIMIT 1")
                .bind(id);
        if let Some::<String>(job) = user.fetch_optional(&mut *transaction).await? {
            return Err(Code::GraphInUse
                .because(format!("the unfinished job `{job}` uses this graph; cancel it or wait for it")));
        }
        let follower = sqlx::query_scalar("SELECT name FROM feeds WHERE follows = $1 LIMIT 1").bind(id);
        if let Some::<String>(feed) = follower.fetch_optional(&mut *transaction).await? {
            let feed = excerpt(&feed);
            return Err(
                Code::GraphInUse.because(format!("the feed {feed} has this graph as `follows`; change that first"))
            );
        }
        Ok(transaction.commit().await?)
    }

    pub(super) async fn dead_graphs(&self, abandoned_before: DateTime<Utc>) -> Result<Vec<String>, Failure> {
        let query = sqlx::query_scalar(
            "SELECT id FROM graphs WHERE state = 'deleted' OR (state = 'writing' AND created_at < $1)",
        );
        Ok(query.bind(abandoned_before.timestamp_micros()).fetch_all(&self.reader).await?)
    }

    pub(super) async fn forget_graph(&self, id: &str) -> Result<(), Failure> {
        Ok(sqlx::query("DELETE FROM graphs WHERE id = $1 AND state <> 'ready'")
            .bind(id)
            .execute(&self.writer)
            .await
            .map(drop)?)
    }
}

/// Keeps a graph from being deleted for the rest of the transaction. Returns whether it is still there.
pub(super) async fn lock_graph(transaction: &mut AnyConnection, id: &str) -> Result<bool, Failure> {
    let lock = sqlx::query("UPDATE graphs SET state = state WHERE id = $1 AND state = 'ready'").bind(id);
    Ok(lock.execute(transaction).await?.rows_affected() == 1)
}

/// Ids are hexadecimal.
pub(super) const ABOVE_ALL_IDS: &str = "g";

fn record(row: &AnyRow) -> Result<GraphRecord, Failure> {
    Ok(GraphRecord {
        id: row.try_get("id")?,
        name: row.try_get("name")?,
        created_at: time(row.try_get("created_at")?),
        facts: from_json(&row.try_get::<String, _>("facts")?)?,
        feed: row.try_get("feed")?,
    })
}
