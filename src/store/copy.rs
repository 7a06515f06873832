//! Copies one store into another. It can be run again after a failure: what is there already is skipped.

use std::sync::Arc;
use std::time::Duration;

use sqlx::{AssertSqlSafe, Row};

use super::Store;
use crate::contract::{Code, Failure};

const TEXTS: [&str; 15] = [
    "id",
    "kind",
    "status",
    "graph_id",
    "graph_name",
    "idempotency_key",
    "fingerprint",
    "error",
    "warnings",
    "request",
    "result",
    "detail",
    "progress",
    "title",
    "for_job",
];
const NUMBERS: [&str; 4] = ["attempts", "created_at", "started_at", "finished_at"];

/// How many graphs and jobs were new to the destination.
pub struct Copied {
    pub graphs: usize,
    pub jobs: usize,
}

pub async fn copy(from: &Store, to: &Store) -> Result<Copied, Failure> {
    let mut copied = Copied { graphs: 0, jobs: 0 };
    for graph in from.database.list_graphs(None, i32::MAX as usize).await? {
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
    from.database.recover_jobs().await?;
    let mut last = String::new();
    while let Some(row) = sqlx::query("SELECT * FROM jobs WHERE id > $1 ORDER BY id LIMIT 1")
        .bind(&last)
        .fetch_optional(&from.database.reader)
        .await?
    {
        last = row.try_get("id")?;
        let places: Vec<String> = (1..=TEXTS.len() + NUMBERS.len()).map(|place| format!("${place}")).collect();
        let sql = format!(
            "INSERT INTO jobs ({}, {}) VALUES ({}) ON CONFLICT DO NOTHING",
            TEXTS.join(", "),
            NUMBERS.join(", "),
            places.join(", ")
        );
        let mut insert = sqlx::query(AssertSqlSafe(sql));
        for column in TEXTS {
            insert = insert.bind(row.try_get::<Option<String>, _>(column)?);
        }
        for column in NUMBERS {
            insert = insert.bind(row.try_get::<Option<i64>, _>(column)?);
        }
        let mut transaction = to.database.writer.begin().await?;
        let is_new = insert.execute(&mut *transaction).await?.rows_affected() == 1;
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
