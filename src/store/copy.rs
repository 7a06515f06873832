//! Copies one store into another. It can be run again after a failure: what is there already is skipped.

use std::sync::Arc;
use std::time::Duration;

use counterseed_import::excerpt;
use futures_util::TryStreamExt;
use sqlx::any::AnyRow;
use sqlx::{AnyConnection, AssertSqlSafe, Row};

use super::Store;
use super::feed_records::FEED_TABLES;
use crate::contract::{Code, Failure};

/// The columns of a table that are copied, by their types, with spaces.
struct Table {
    name: &'static str,
    texts: &'static str,
    numbers: &'static str,
    bytes: &'static str,
}

const JOBS: Table = Table {
    name: "jobs",
    texts: "id kind status graph_id graph_name idempotency_key fingerprint error warnings request result detail \
            progress title for_job feed",
    numbers: "attempts created_at started_at finished_at",
    bytes: "",
};
const FEEDS: Table = Table {
    name: "feeds",
    texts: "id name follows hash_key",
    numbers: "created_at retention_seconds head last_erasure generation retractions",
    bytes: "",
};
const FEED_CONTENTS: [Table; 4] = [
    Table { name: FEED_TABLES[0], texts: "feed_id", numbers: "place arrived_at", bytes: "content" },
    Table {
        name: FEED_TABLES[1],
        texts: "feed_id id idempotency_key fingerprint account author facts",
        numbers: "place spent_at",
        bytes: "",
    },
    Table { name: FEED_TABLES[2], texts: "feed_id account", numbers: "place", bytes: "" },
    Table { name: FEED_TABLES[3], texts: "feed_id facts", numbers: "", bytes: "" },
];

/// How many graphs, feeds and jobs were new to the destination.
pub struct Copied {
    pub graphs: usize,
    pub feeds: usize,
    pub jobs: usize,
}

pub async fn copy(from: &Store, to: &Store) -> Result<Copied, Failure> {
    let mut copied = Copied { graphs: 0, feeds: 0, jobs: 0 };
    for graph in from.database.all_graphs().await? {
        if to.database.find_graph(&graph.id).await?.is_none() {
            let contents = Arc::new(from.objects.get(&graph.id).await?);
            // The file goes first here: a row that is still being written and looks old would be swept away.
            to.objects.put(&graph.id, contents).await?;
            to.database.begin_graph(&graph).await?;
            // Where the destination has the key already, the graph goes without.
            if !to.database.publish_graph(&graph.id, from.database.key_of_graph(&graph.id).await?.as_ref()).await? {
                to.database.publish_graph(&graph.id, None).await?;
            }
            copied.graphs += 1;
        }
    }
    for feed in sqlx::query("SELECT * FROM feeds").fetch_all(&from.database.reader).await? {
        copied.feeds += usize::from(copy_feed(&feed, from, to).await?);
    }
    from.database.recover_jobs().await?;
    let mut last = String::new();
    while let Some(row) = sqlx::query("SELECT * FROM jobs WHERE id > $1 ORDER BY id LIMIT 1")
        .bind(&last)
        .fetch_optional(&from.database.reader)
        .await?
    {
        last = row.try_get("id")?;
        let mut transaction = to.database.writer.begin().await?;
        let is_new = JOBS.insert(&row, &mut transaction).await?;
        if is_new && row.try_get::<String, _>("status")? == "queued" {
            to.database.enqueue(&mut transaction, &last, Duration::ZERO).await?;
        }
        transaction.commit().await?;
        if !is_new && to.database.job_state(&last).await?.is_none() {
            let detail = format!(
                "the job `{last}` has an idempotency key that another job in the destination holds; delete one of them"
            );
            return Err(Code::IdempotencyKeyReused.because(detail));
        }
        copied.jobs += usize::from(is_new);
    }
    Ok(copied)
}

/// A feed is copied whole or not at all. Returns whether it was new.
async fn copy_feed(feed: &AnyRow, from: &Store, to: &Store) -> Result<bool, Failure> {
    let id: String = feed.try_get("id")?;
    let name: String = feed.try_get("name")?;
    match to.database.find_feed(&name).await? {
        Some(there) if there.id == id => return Ok(false),
        Some(_) => {
            let detail = format!("the destination has another feed called {}; delete one of them", excerpt(&name));
            return Err(Code::AmbiguousName.because(detail));
        }
        None => {}
    }
    let mut transaction = to.database.writer.begin().await?;
    FEEDS.insert(feed, &mut transaction).await?;
    for table in FEED_CONTENTS {
        let query = sqlx::query(AssertSqlSafe(format!("SELECT * FROM {} WHERE feed_id = $1", table.name))).bind(&id);
        let mut rows = query.fetch(&from.database.reader);
        while let Some(row) = rows.try_next().await? {
            table.insert(&row, &mut transaction).await?;
        }
    }
    transaction.commit().await?;
    Ok(true)
}

impl Table {
    /// Returns whether the row was new.
    async fn insert(&self, row: &AnyRow, transaction: &mut AnyConnection) -> Result<bool, Failure> {
        let texts = self.texts.split_whitespace();
        let numbers = self.numbers.split_whitespace();
        let bytes = self.bytes.split_whitespace();
        let columns = Vec::from_iter(texts.clone().chain(numbers.clone()).chain(bytes.clone()));
        let places = Vec::from_iter((1..=columns.len()).map(|place| format!("${place}")));
        let sql = format!(
            "INSERT INTO {} ({}) VALUES ({}) ON CONFLICT DO NOTHING",
            self.name,
            columns.join(", "),
            places.join(", ")
        );
        let mut insert = sqlx::query(AssertSqlSafe(sql));
        for column in texts {
            insert = insert.bind(row.try_get::<Option<String>, _>(column)?);
        }
        for column in numbers {
            insert = insert.bind(row.try_get::<Option<i64>, _>(column)?);
        }
        for column in bytes {
            insert = insert.bind(row.try_get::<Vec<u8>, _>(column)?);
        }
        Ok(insert.execute(transaction).await?.rows_affected() == 1)
    }
}
