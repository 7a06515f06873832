//! Puts jobs into their table and into the queue.

use std::time::Duration;

use counterseed_import::Message;

use super::graph_records::lock_graph;
use super::{Database, GraphRecord, JobRecord, folded, new_id, now, to_json};
use crate::contract::{Failure, Kind, Status, name_of};

pub struct NewJob<'a> {
    pub graph: &'a GraphRecord,
    pub kind: Kind,
    /// Its JSON.
    pub request: String,
    pub warnings: Vec<Message>,
    pub idempotency_key: Option<&'a str>,
    /// Tells a repeated request from another one under the same key.
    pub fingerprint: &'a str,
    pub title: Option<&'a str>,
    /// The job that this one is kept with.
    pub for_job: Option<&'a str>,
    /// If it was made from a feed, the place up to which that had been read.
    pub feed_seen: Option<i64>,
}

pub enum Admission {
    Admitted(Box<JobRecord>),
    KeyTaken,
    GraphGone,
    /// The job that it was to be kept with.
    OwnerGone,
    QueueFull,
    /// An account was erased from the feed meanwhile.
    Overtaken,
}

impl Database {
    pub async fn admit_job(&self, job: NewJob<'_>, most_queued: u32) -> Result<Admission, Failure> {
        let id = new_id();
        let created_at = now();
        let mut transaction = self.writer.begin().await?;
        if !lock_graph(&mut transaction, &job.graph.id).await? {
            return Ok(Admission::GraphGone);
        }
        if let Some(owner) = job.for_job {
            let lock = sqlx::query("UPDATE jobs SET attempts = attempts WHERE id = $1").bind(owner);
            if lock.execute(&mut *transaction).await?.rows_affected() == 0 {
                return Ok(Admission::OwnerGone);
            }
        }
        if let Some(seen) = job.feed_seen {
            let lock = sqlx::query_scalar("UPDATE feeds SET head = head WHERE name = $1 RETURNING last_erasure");
            let last_erasure: Option<i64> = lock.bind(&job.graph.feed).fetch_optional(&mut *transaction).await?;
            if last_erasure > Some(seen) {
                return Ok(Admission::Overtaken);
            }
        }
        let queued: i64 = sqlx::query_scalar("SELECT COUNT(*) FROM jobs WHERE status = 'queued'")
            .fetch_one(&mut *transaction)
            .await?;
        if queued >= most_queued.into() {
            return Ok(Admission::QueueFull);
        }
        let sql = "INSERT INTO jobs (id, kind, status, graph_id, graph_name, attempts, idempotency_key, fingerprint,
                                     created_at, warnings, request, title, for_job, feed)
                   VALUES ($1, $2, 'queued', $3, $4, 0, $5, $6, $7, $8, $9, $10, $11, $12)
                   ON CONFLICT (idempotency_key) DO NOTHING";
        let insert = sqlx::query(sql)
            .bind(&id)
            .bind(name_of(job.kind))
            .bind(&job.graph.id)
            .bind(&job.graph.name)
            .bind(job.idempotency_key)
            .bind(job.fingerprint)
            .bind(created_at.timestamp_micros())
            .bind(to_json(&job.warnings))
            .bind(&job.request)
            .bind(job.title.map(folded))
            .bind(job.for_job)
            .bind(&job.graph.feed);
        if insert.execute(&mut *transaction).await?.rows_affected() == 0 {
            return Ok(Admission::KeyTaken);
        }
        self.enqueue(&mut transaction, &id, Duration::ZERO).await?;
        transaction.commit().await?;
        Ok(Admission::Admitted(Box::new(JobRecord {
            id,
            kind: job.kind,
            status: Status::Queued,
            graph_id: job.graph.id.clone(),
            created_at,
            started_at: None,
            finished_at: None,
            progress: None,
            error: None,
            warnings: job.warnings,
            request: job.request,
            result: None,
        })))
    }

    /// For a process that has the records to itself: queues again what was running, and returns the queue in order.
    pub async fn recover_jobs(&self) -> Result<Vec<String>, Failure> {
        let requeue = "UPDATE jobs SET status = 'queued', claim = NULL, progress = NULL, started_at = NULL WHERE \
                       status = 'running'";
        sqlx::query(requeue).execute(&self.writer).await?;
        Ok(sqlx::query_scalar("SELECT id FROM jobs WHERE status = 'queued' ORDER BY id")
            .fetch_all(&self.reader)
            .await?)
    }

    /// Gives an unfinished job a new place in the replicas' queue, from which it can be taken after `delay`.
    #[cfg(feature = "replicas")]
    pub async fn requeue(&self, id: &str, delay: Duration) -> Result<(), Failure> {
        match self.job_state(id).await? {
            Some((status, _)) if !status.is_finished() => {
                self.enqueue(&mut *self.writer.acquire().await?, id, delay).await
            }
            _ => Ok(()),
        }
    }

    /// Adds a job to the replicas' queue within the transaction that stores it, so that none can be missing.
    /// The queue's own count of attempts is set out of reach, since crashes are counted in the job's record.
    pub(super) async fn enqueue(
        &self,
        transaction: &mut sqlx::AnyConnection,
        id: &str,
        delay: Duration,
    ) -> Result<(), Failure> {
        if self.is_shared {
            let sql =
                "SELECT (counterseed_queue.add_job('run_job', json_build_object('id', $1::text), max_attempts => 32767,
                       run_at => now() + make_interval(secs => $2))).id";
            sqlx::query(sql).bind(id).bind(delay.as_secs_f64()).execute(transaction).await?;
        }
        Ok(())
    }
}
