//! The table of feeds.
//!
//! Every change to a feed first updates its row here. That orders the changes of all replicas, and tells each replica
//! from one row whether it is behind.

use chrono::{DateTime, Utc};
use sqlx::any::AnyRow;
use sqlx::{AnyConnection, AssertSqlSafe, Row};

use super::graph_records::{ABOVE_ALL_IDS, lock_graph};
use super::{Database, new_id, now, time};
use crate::contract::{Code, Failure};

/// Those that hold what is in a feed.
pub(super) const FEED_TABLES: [&str; 4] = ["feed_batches", "feed_actions", "feed_erasures", "feed_models"];

#[derive(Clone)]
pub struct FeedRecord {
    pub id: String,
    pub name: String,
    pub created_at: DateTime<Utc>,
    pub retention_seconds: u64,
    /// A graph's id.
    pub follows: Option<String>,
    pub hash_key: String,
    pub version: FeedVersion,
    /// The place of the latest erasure.
    pub last_erasure: i64,
}

/// Each of these only grows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FeedVersion {
    /// The place of the latest batch, action or erasure.
    pub head: i64,
    /// Once this has changed, the batches must be read again from the start.
    pub generation: i64,
    /// The same for the actions.
    pub retractions: i64,
}

impl FeedVersion {
    pub fn or_later(self, other: Self) -> Self {
        Self {
            head: self.head.max(other.head),
            generation: self.generation.max(other.generation),
            retractions: self.retractions.max(other.retractions),
        }
    }

    pub fn covers(self, other: Self) -> bool {
        self.or_later(other) == self
    }
}

impl Database {
    /// Makes a feed or replaces its settings, and says whether it is new. `follows` is a graph's id.
    pub async fn put_feed(
        &self,
        name: &str,
        retention_seconds: u64,
        follows: Option<&str>,
    ) -> Result<(FeedRecord, bool), Failure> {
        let mut transaction = self.writer.begin().await?;
        if let Some(graph) = follows
            && !lock_graph(&mut transaction, graph).await?
        {
            return Err(Code::GraphNotFound.because("`follows`: that graph was deleted just now"));
        }
        let sql = "INSERT INTO feeds VALUES ($1, $2, $3, $4, $5, $6, 0, 0, 0, 0)
                   ON CONFLICT (name) DO UPDATE SET retention_seconds = $4, follows = $5, generation = feeds.generation
                   + CASE WHEN COALESCE(feeds.follows, '') = COALESCE($5, '') THEN 0 ELSE 1 END
                   RETURNING *";
        let id = new_id();
        let hash_key = format!("{:032x}{:032x}", rand::random::<u128>(), rand::random::<u128>());
        let upsert = sqlx::query(sql).bind(&id).bind(name).bind(now().timestamp_micros());
        let upsert = upsert.bind(retention_seconds as i64).bind(follows).bind(hash_key);
        let feed = record(&upsert.fetch_one(&mut *transaction).await?)?;
        transaction.commit().await?;
        let is_new = feed.id == id;
        Ok((feed, is_new))
    }

    pub async fn find_feed(&self, name: &str) -> Result<Option<FeedRecord>, Failure> {
        let query = sqlx::query("SELECT * FROM feeds WHERE name = $1").bind(name);
        query.fetch_optional(&self.reader).await?.as_ref().map(record).transpose()
    }

    /// Newest first, starting below the id `before`.
    pub async fn list_feeds(&self, before: Option<&str>, limit: usize) -> Result<Vec<FeedRecord>, Failure> {
        let query = sqlx::query("SELECT * FROM feeds WHERE id < $1 ORDER BY id DESC LIMIT $2");
        let rows = query.bind(before.unwrap_or(ABOVE_ALL_IDS)).bind(limit as i64).fetch_all(&self.reader).await?;
        rows.iter().map(record).collect()
    }

    /// Returns its id, if it was there.
    pub async fn delete_feed(&self, name: &str) -> Result<Option<String>, Failure> {
        let mut transaction = self.writer.begin().await?;
        let delete = sqlx::query_scalar("DELETE FROM feeds WHERE name = $1 RETURNING id").bind(name);
        let Some::<String>(id) = delete.fetch_optional(&mut *transaction).await? else { return Ok(None) };
        for table in FEED_TABLES {
            let delete = sqlx::query(AssertSqlSafe(format!("DELETE FROM {table} WHERE feed_id = $1"))).bind(&id);
            delete.execute(&mut *transaction).await?;
        }
        transaction.commit().await?;
        Ok(Some(id))
    }

    /// Removes the batches and the ended actions that are older than their feeds' retention.
    ///
    /// Each replica must then read the feed again. So it waits until the oldest is overdue by a twentieth of the
    /// retention, or by an hour if that is less.
    pub async fn expire_feeds(&self) -> Result<(), Failure> {
        for (table, age, counter) in
            [("feed_batches", "arrived_at", "generation"), ("feed_actions", "spent_at", "retractions")]
        {
            let overdue = format!(
                "SELECT id, retention_seconds FROM feeds WHERE (SELECT MIN({age}) FROM {table} WHERE feed_id = feeds.id)
                 < $1 - 1000000 * retention_seconds
                 - CASE WHEN retention_seconds < 72000 THEN 50000 * retention_seconds ELSE 3600000000 END"
            );
            let now = now().timestamp_micros();
            let feeds: Vec<(String, i64)> =
                sqlx::query_as(AssertSqlSafe(overdue)).bind(now).fetch_all(&self.reader).await?;
            for (id, retention_seconds) in feeds {
                let mut transaction = self.writer.begin().await?;
                let update = format!("UPDATE feeds SET {counter} = {counter} + 1 WHERE id = $1");
                sqlx::query(AssertSqlSafe(update)).bind(&id).execute(&mut *transaction).await?;
                let delete =
                    sqlx::query(AssertSqlSafe(format!("DELETE FROM {table} WHERE feed_id = $1 AND {age} < $2")));
                let delete = delete.bind(&id).bind(now - 1_000_000 * retention_seconds);
                // Another replica may have been first.
                if delete.execute(&mut *transaction).await?.rows_affected() > 0 {
                    transaction.commit().await?;
                }
            }
        }
        Ok(())
    }
}

/// Takes so many places in a feed's sequence, and locks the feed for the rest of the transaction. Returns it as it then is.
pub(super) async fn advance(transaction: &mut AnyConnection, id: &str, places: usize) -> Result<FeedRecord, Failure> {
    let update =
        sqlx::query("UPDATE feeds SET head = head + $2 WHERE id = $1 RETURNING *").bind(id).bind(places as i64);
    let row = update.fetch_optional(transaction).await?;
    record(&row.ok_or_else(|| Code::FeedNotFound.because("the feed was deleted just now"))?)
}

fn record(row: &AnyRow) -> Result<FeedRecord, Failure> {
    Ok(FeedRecord {
        id: row.try_get("id")?,
        name: row.try_get("name")?,
        created_at: time(row.try_get("created_at")?),
        retention_seconds: row.try_get::<i64, _>("retention_seconds")? as u64,
        follows: row.try_get("follows")?,
        hash_key: row.try_get("hash_key")?,
        version: FeedVersion {
            head: row.try_get("head")?,
            generation: row.try_get("generation")?,
            retractions: row.try_get("retractions")?,
        },
        last_erasure: row.try_get("last_erasure")?,
    })
}
