//! The table of jobs. Every change of status is one conditional update, so racing writers cannot both win.

use chrono::{DateTime, Utc};
use futures_util::TryStreamExt;
use sqlx::any::AnyRow;
use sqlx::{AssertSqlSafe, Row};

use super::graph_records::ABOVE_ALL_IDS;
use super::{Database, GraphRecord, from_json, new_id, now, time, to_json};
use crate::contract::{Detail, Failure, JobResult, Kind, Progress, Request, Status, name_of};

/// All but `detail`, which is large and seldom wanted.
const COLUMNS: &str = "id, kind, status, graph_id, attempts, fingerprint, created_at, started_at, finished_at, progress, error, warnings, request, result";

/// A page of jobs ends early once their requests and results take this many bytes.
const PAGE_BYTES: usize = 8 << 20;

#[derive(Clone, Debug)]
pub struct JobRecord {
    pub id: String,
    pub kind: Kind,
    pub status: Status,
    pub graph_id: String,
    pub attempts: i64,
    pub fingerprint: String,
    pub created_at: DateTime<Utc>,
    pub started_at: Option<DateTime<Utc>>,
    pub finished_at: Option<DateTime<Utc>>,
    pub progress: Option<Progress>,
    pub error: Option<Failure>,
    pub warnings: Vec<String>,
    /// These two stay JSON, since most readers only pass them on.
    pub request: String,
    pub result: Option<String>,
}

pub struct NewJob<'a> {
    pub graph: &'a GraphRecord,
    pub request: &'a Request,
    pub warnings: &'a [String],
    pub idempotency_key: Option<&'a str>,
    /// Tells a repeated request from another one under the same key.
    pub fingerprint: &'a str,
}

pub enum Admission {
    Admitted(String),
    KeyTaken,
    GraphGone,
    QueueFull,
}

/// The right to run a job and record its outcome. It lapses when the job is canceled or claimed again.
#[derive(Clone)]
pub struct Claim {
    pub job: String,
    token: String,
}

pub enum Ending<'a> {
    Succeeded { result: &'a JobResult, detail: &'a Detail, warnings: &'a [String] },
    Failed(&'a Failure),
}

#[derive(Default)]
pub struct JobFilter<'a> {
    pub status: Option<Status>,
    /// An id, or a name.
    pub graph: Option<&'a str>,
    pub before: Option<&'a str>,
}

impl Database {
    pub async fn admit_job(&self, job: &NewJob<'_>, most_queued: u32) -> Result<Admission, Failure> {
        let (id, request) = (new_id(), to_json(job.request));
        let mut transaction = self.writer.begin().await?;
        let lock = sqlx::query("UPDATE graphs SET state = state WHERE id = $1 AND state = 'ready'").bind(&job.graph.id);
        if lock.execute(&mut *transaction).await?.rows_affected() == 0 {
            return Ok(Admission::GraphGone);
        }
        let queued: i64 = sqlx::query_scalar("SELECT COUNT(*) FROM jobs WHERE status = 'queued'")
            .fetch_one(&mut *transaction)
            .await?;
        if queued >= most_queued.into() {
            return Ok(Admission::QueueFull);
        }
        let insert = sqlx::query(
            "INSERT INTO jobs (id, kind, status, graph_id, graph_name, attempts, idempotency_key, fingerprint, created_at, warnings, request)
             VALUES ($1, $2, 'queued', $3, $4, 0, $5, $6, $7, $8, $9) ON CONFLICT (idempotency_key) DO NOTHING",
        );
        let insert = insert
            .bind(&id)
            .bind(name_of(job.request.kind()))
            .bind(&job.graph.id)
            .bind(&job.graph.name)
            .bind(job.idempotency_key);
        let insert =
            insert.bind(job.fingerprint).bind(now().timestamp_micros()).bind(to_json(&job.warnings)).bind(request);
        if insert.execute(&mut *transaction).await?.rows_affected() == 0 {
            return Ok(Admission::KeyTaken);
        }
        self.enqueue(&mut transaction, &id).await?;
        transaction.commit().await?;
        Ok(Admission::Admitted(id))
    }

    pub async fn job(&self, id: &str) -> Result<Option<JobRecord>, Failure> {
        self.job_where("id", id).await
    }

    pub async fn job_with_key(&self, idempotency_key: &str) -> Result<Option<JobRecord>, Failure> {
        self.job_where("idempotency_key", idempotency_key).await
    }

    /// What changes while a job runs, without its request, which may be megabytes.
    pub async fn job_state(&self, id: &str) -> Result<Option<(Status, Option<Progress>)>, Failure> {
        let row = sqlx::query("SELECT status, progress FROM jobs WHERE id = $1")
            .bind(id)
            .fetch_optional(&self.reader)
            .await?;
        row.map(|row| Ok((named(&row, "status")?, optional(&row, "progress")?))).transpose()
    }

    pub async fn job_detail(&self, id: &str) -> Result<Option<Detail>, Failure> {
        let row = sqlx::query("SELECT detail FROM jobs WHERE id = $1").bind(id).fetch_optional(&self.reader).await?;
        row.map_or(Ok(None), |row| optional(&row, "detail"))
    }

    /// Newest first. Also returns whether there are more.
    pub async fn list_jobs(&self, filter: &JobFilter<'_>, limit: usize) -> Result<(Vec<JobRecord>, bool), Failure> {
        let status = if filter.status.is_some() { "status = $3" } else { "$3 = ''" };
        let graph = if filter.graph.is_some() { "(graph_id = $4 OR graph_name = $4)" } else { "$4 = ''" };
        let sql =
            format!("SELECT {COLUMNS} FROM jobs WHERE id < $1 AND {status} AND {graph} ORDER BY id DESC LIMIT $2");
        let query = sqlx::query(AssertSqlSafe(sql)).bind(filter.before.unwrap_or(ABOVE_ALL_IDS)).bind(limit as i64 + 1);
        let mut rows = query
            .bind(filter.status.map(name_of).unwrap_or_default())
            .bind(filter.graph.unwrap_or_default())
            .fetch(&self.reader);
        let (mut jobs, mut bytes) = (Vec::new(), 0);
        while let Some(row) = rows.try_next().await? {
            if jobs.len() == limit || bytes > PAGE_BYTES {
                return Ok((jobs, true));
            }
            let job = record(&row)?;
            bytes += job.request.len() + job.result.as_ref().map_or(0, String::len);
            jobs.push(job);
        }
        Ok((jobs, false))
    }

    /// Starts an attempt, and voids any earlier one. `None` if the job has ended or is gone.
    pub async fn claim_job(&self, id: &str) -> Result<Option<Claim>, Failure> {
        let claim = Claim { job: id.into(), token: new_id() };
        let update = sqlx::query(
            "UPDATE jobs SET status = 'running', claim = $2, attempts = attempts + 1, started_at = $3, progress = NULL
             WHERE id = $1 AND status IN ('queued', 'running')",
        );
        let changed = update.bind(id).bind(&claim.token).bind(now().timestamp_micros()).execute(&self.writer).await?;
        Ok((changed.rows_affected() == 1).then_some(claim))
    }

    /// Returns whether the claim still holds.
    pub async fn note_progress(&self, claim: &Claim, progress: Progress) -> Result<bool, Failure> {
        let update = sqlx::query("UPDATE jobs SET progress = $3 WHERE id = $1 AND claim = $2")
            .bind(&claim.job)
            .bind(&claim.token);
        Ok(update.bind(to_json(&progress)).execute(&self.writer).await?.rows_affected() == 1)
    }

    /// Returns whether the claim still held, and so whether this is the job's outcome.
    pub async fn end_job(&self, claim: &Claim, ending: &Ending<'_>) -> Result<bool, Failure> {
        let (status, [error, warnings, result, detail]) = match ending {
            Ending::Succeeded { result, detail, warnings } => {
                ("succeeded", [None, Some(to_json(warnings)), Some(to_json(result)), Some(to_json(detail))])
            }
            Ending::Failed(failure) => ("failed", [Some(to_json(failure)), None, None, None]),
        };
        let update = sqlx::query(
            "UPDATE jobs SET status = $3, claim = NULL, progress = NULL, finished_at = $4, error = $5,
             warnings = COALESCE($6, warnings), result = $7, detail = $8 WHERE id = $1 AND claim = $2",
        );
        let update = update.bind(&claim.job).bind(&claim.token).bind(status).bind(now().timestamp_micros());
        Ok(update.bind(error).bind(warnings).bind(result).bind(detail).execute(&self.writer).await?.rows_affected()
            == 1)
    }

    /// Gives a job back in an orderly way, which does not count against it.
    pub async fn release_job(&self, claim: &Claim) -> Result<(), Failure> {
        let update = sqlx::query(
            "UPDATE jobs SET status = 'queued', claim = NULL, progress = NULL, started_at = NULL, attempts = attempts - 1
             WHERE id = $1 AND claim = $2",
        );
        Ok(update.bind(&claim.job).bind(&claim.token).execute(&self.writer).await.map(drop)?)
    }

    /// Returns whether the job was still unfinished.
    pub async fn cancel_job(&self, id: &str) -> Result<bool, Failure> {
        let update = sqlx::query(
            "UPDATE jobs SET status = 'canceled', claim = NULL, progress = NULL, finished_at = $2 WHERE id = $1 AND status IN ('queued', 'running')",
        );
        Ok(update.bind(id).bind(now().timestamp_micros()).execute(&self.writer).await?.rows_affected() == 1)
    }

    pub async fn delete_job(&self, id: &str) -> Result<bool, Failure> {
        Ok(sqlx::query("DELETE FROM jobs WHERE id = $1").bind(id).execute(&self.writer).await?.rows_affected() == 1)
    }

    /// Deletes a batch of the jobs that finished before `time`, and returns whether there were any.
    pub async fn expire_jobs(&self, time: DateTime<Utc>) -> Result<bool, Failure> {
        let delete = sqlx::query("DELETE FROM jobs WHERE id IN (SELECT id FROM jobs WHERE finished_at < $1 LIMIT 200)");
        Ok(delete.bind(time.timestamp_micros()).execute(&self.writer).await?.rows_affected() > 0)
    }

    /// For a process that has the records to itself: queues again what was running, and returns the queue in order.
    pub async fn recover_jobs(&self) -> Result<Vec<String>, Failure> {
        let requeue = "UPDATE jobs SET status = 'queued', claim = NULL, progress = NULL, started_at = NULL WHERE status = 'running'";
        sqlx::query(requeue).execute(&self.writer).await?;
        Ok(sqlx::query_scalar("SELECT id FROM jobs WHERE status = 'queued' ORDER BY id")
            .fetch_all(&self.reader)
            .await?)
    }

    /// How many jobs have a status, and when the oldest was made.
    pub async fn count_jobs(&self, status: Status) -> Result<(i64, Option<DateTime<Utc>>), Failure> {
        let query = sqlx::query_as("SELECT COUNT(*), COALESCE(MIN(created_at), 0) FROM jobs WHERE status = $1")
            .bind(name_of(status));
        let (count, oldest): (i64, i64) = query.fetch_one(&self.reader).await?;
        Ok((count, (count > 0).then(|| time(oldest))))
    }

    /// Adds a job to the replicas' queue within the transaction that stores it, so that none can be missing.
    /// The queue's own count of attempts is set out of reach, since crashes are counted in the job's record.
    pub(super) async fn enqueue(&self, transaction: &mut sqlx::AnyConnection, id: &str) -> Result<(), Failure> {
        if self.is_shared {
            let sql = "SELECT (counterseed_queue.add_job('run_job', json_build_object('id', $1::text), max_attempts => 32767)).id";
            sqlx::query(sql).bind(id).execute(transaction).await?;
        }
        Ok(())
    }

    async fn job_where(&self, column: &'static str, value: &str) -> Result<Option<JobRecord>, Failure> {
        let query = sqlx::query(AssertSqlSafe(format!("SELECT {COLUMNS} FROM jobs WHERE {column} = $1"))).bind(value);
        query.fetch_optional(&self.reader).await?.as_ref().map(record).transpose()
    }
}

fn record(row: &AnyRow) -> Result<JobRecord, Failure> {
    Ok(JobRecord {
        id: row.try_get("id")?,
        kind: named(row, "kind")?,
        status: named(row, "status")?,
        graph_id: row.try_get("graph_id")?,
        attempts: row.try_get("attempts")?,
        fingerprint: row.try_get("fingerprint")?,
        created_at: time(row.try_get("created_at")?),
        started_at: row.try_get::<Option<i64>, _>("started_at")?.map(time),
        finished_at: row.try_get::<Option<i64>, _>("finished_at")?.map(time),
        progress: optional(row, "progress")?,
        error: optional(row, "error")?,
        warnings: optional(row, "warnings")?.unwrap_or_default(),
        request: row.try_get("request")?,
        result: row.try_get("result")?,
    })
}

fn named<T: serde::de::DeserializeOwned>(row: &AnyRow, column: &str) -> Result<T, Failure> {
    from_json(&to_json(&row.try_get::<String, _>(column)?))
}

fn optional<T: serde::de::DeserializeOwned>(row: &AnyRow, column: &str) -> Result<Option<T>, Failure> {
    row.try_get::<Option<String>, _>(column)?.as_deref().map(from_json).transpose()
}
