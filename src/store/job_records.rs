//! The table of jobs. Every change of status is one conditional update, so racing writers cannot both win.

use chrono::{DateTime, Utc};
use counterseed_import::Message;
use sqlx::any::AnyRow;
use sqlx::{AssertSqlSafe, Row};

use super::graph_records::ABOVE_ALL_IDS;
use super::{Database, folded, from_json, now, time, to_json};
use crate::contract::{Detail, Failure, JobResult, Kind, Progress, Status, name_of};

/// All but `detail`, which is large and seldom wanted.
const COLUMNS: &str =
    "id, kind, status, graph_id, created_at, started_at, finished_at, progress, error, warnings, request, result";

/// Neither database reads a text in order to tell its length in bytes.
const OUTLINE: &str =
    "id, kind, status, graph_id, attempts, claim, progress, created_at, octet_length(request) AS request_bytes,
    COALESCE(octet_length(result), 0) AS result_bytes, COALESCE(octet_length(detail), 0) AS detail_bytes";

/// A page of jobs ends early once their requests and results take this many bytes.
const PAGE_BYTES: u64 = 8 << 20;

#[derive(Clone, Debug)]
pub struct JobRecord {
    pub id: String,
    pub kind: Kind,
    pub status: Status,
    pub graph_id: String,
    pub created_at: DateTime<Utc>,
    pub started_at: Option<DateTime<Utc>>,
    pub finished_at: Option<DateTime<Utc>>,
    pub progress: Option<Progress>,
    pub error: Option<Failure>,
    pub warnings: Vec<Message>,
    /// These two stay JSON, since most readers only pass them on.
    pub request: String,
    pub result: Option<String>,
}

/// A job without the parts that may be megabytes, but with their sizes.
#[derive(Clone, Debug)]
pub struct JobOutline {
    pub id: String,
    pub kind: Kind,
    pub status: Status,
    pub graph_id: String,
    pub attempts: i64,
    /// Who is running it, if anybody is.
    pub claim: Option<String>,
    /// Among replicas, it changes several times a second for as long as that one lives.
    #[cfg(feature = "replicas")]
    pub pulse: Option<String>,
    pub created_at: DateTime<Utc>,
    pub request_bytes: u64,
    pub result_bytes: u64,
    pub detail_bytes: u64,
}

#[derive(Default)]
pub struct JobFilter<'a> {
    pub status: Option<Status>,
    /// An id, or a name.
    pub graph: Option<&'a str>,
    pub feed: Option<&'a str>,
    /// Text that the title holds, in any letter case.
    pub text: Option<&'a str>,
    /// With none, the jobs that are kept with another are left out.
    pub for_job: Option<&'a str>,
    pub before: Option<&'a str>,
}

impl Database {
    pub async fn job(&self, id: &str) -> Result<Option<JobRecord>, Failure> {
        Ok(self.jobs(&[id]).await?.pop())
    }

    /// Those of them that are still there, newest first.
    pub async fn jobs(&self, ids: &[&str]) -> Result<Vec<JobRecord>, Failure> {
        let places: String = (1..=ids.len()).map(|place| format!(", ${place}")).collect();
        let sql = format!("SELECT {COLUMNS} FROM jobs WHERE id IN (NULL{places})");
        let query =
            ids.iter().fold(sqlx::query(AssertSqlSafe(sql)).persistent(ids.len() == 1), |query, id| query.bind(*id));
        let mut jobs: Vec<_> = query.fetch_all(&self.reader).await?.iter().map(record).collect::<Result<_, _>>()?;
        jobs.sort_unstable_by(|a, b| b.id.cmp(&a.id));
        Ok(jobs)
    }

    pub async fn job_outline(&self, id: &str) -> Result<Option<JobOutline>, Failure> {
        let query = sqlx::query(AssertSqlSafe(format!("SELECT {OUTLINE} FROM jobs WHERE id = $1"))).bind(id);
        query.fetch_optional(&self.reader).await?.as_ref().map(outline).transpose()
    }

    /// Its id and its fingerprint.
    pub async fn job_with_key(&self, idempotency_key: &str) -> Result<Option<(String, String)>, Failure> {
        let query = sqlx::query_as("SELECT id, fingerprint FROM jobs WHERE idempotency_key = $1").bind(idempotency_key);
        Ok(query.fetch_optional(&self.reader).await?)
    }

    /// What changes while a job runs, without its request, which may be megabytes.
    pub async fn job_state(&self, id: &str) -> Result<Option<(Status, Option<Progress>)>, Failure> {
        let row = sqlx::query("SELECT status, progress FROM jobs WHERE id = $1")
            .bind(id)
            .fetch_optional(&self.reader)
            .await?;
        row.map(|row| Ok((named(&row, "status")?, optional(&row, "progress")?))).transpose()
    }

    /// `None` unless the job has succeeded.
    pub async fn job_result(&self, id: &str) -> Result<Option<(JobResult, Detail)>, Failure> {
        let row =
            sqlx::query("SELECT result, detail FROM jobs WHERE id = $1").bind(id).fetch_optional(&self.reader).await?;
        row.map_or(Ok(None), |row| Ok(optional(&row, "result")?.zip(optional(&row, "detail")?)))
    }

    pub async fn replace_detail(&self, id: &str, detail: &Detail) -> Result<(), Failure> {
        let update = sqlx::query("UPDATE jobs SET detail = $2 WHERE id = $1").bind(id).bind(to_json(detail));
        Ok(update.execute(&self.writer).await.map(drop)?)
    }

    /// Newest first. Also returns whether there are more.
    pub async fn list_jobs(&self, filter: &JobFilter<'_>, limit: usize) -> Result<(Vec<JobOutline>, bool), Failure> {
        let status = if filter.status.is_some() { "status = $3" } else { "$3 = ''" };
        let graph = if filter.graph.is_some() { "(graph_id = $4 OR graph_name = $4)" } else { "$4 = ''" };
        let by_title = "id IN (SELECT id FROM jobs WHERE title IS NOT NULL AND title LIKE $5 ESCAPE '!')";
        let text = if filter.text.is_some() { by_title } else { "$5 = ''" };
        let owner = if filter.for_job.is_some() { "for_job = $6" } else { "for_job IS NULL AND $6 = ''" };
        let feed = if filter.feed.is_some() { "feed = $7" } else { "$7 = ''" };
        let sql = format!(
            "SELECT {OUTLINE} FROM jobs
             WHERE id < $1 AND {status} AND {graph} AND {text} AND {owner} AND {feed} ORDER BY id DESC LIMIT $2"
        );
        let query = sqlx::query(AssertSqlSafe(sql)).bind(filter.before.unwrap_or(ABOVE_ALL_IDS)).bind(limit as i64 + 1);
        let query = query.bind(filter.status.map(name_of).unwrap_or_default()).bind(filter.graph.unwrap_or_default());
        let query = query.bind(filter.text.map(pattern).unwrap_or_default()).bind(filter.for_job.unwrap_or_default());
        let query = query.bind(filter.feed.unwrap_or_default());
        let mut jobs = Vec::new();
        let mut bytes = 0;
        for row in query.fetch_all(&self.reader).await? {
            if jobs.len() == limit || bytes > PAGE_BYTES {
                return Ok((jobs, true));
            }
            let job = outline(&row)?;
            bytes += job.request_bytes + job.result_bytes;
            jobs.push(job);
        }
        Ok((jobs, false))
    }

    /// Returns whether the job was still unfinished.
    pub async fn cancel_job(&self, id: &str) -> Result<bool, Failure> {
        let update = sqlx::query(
            "UPDATE jobs SET status = 'canceled', claim = NULL, progress = NULL, finished_at = $2 WHERE id = $1 AND \
             status IN ('queued', 'running')",
        );
        Ok(update.bind(id).bind(now().timestamp_micros()).execute(&self.writer).await?.rows_affected() == 1)
    }

    /// Deletes the jobs that are kept with it too. Returns the ids of all, and none if the job is not there.
    pub async fn delete_job(&self, id: &str) -> Result<Vec<String>, Failure> {
        // The first delete takes the same row lock as admitting a job for this one does.
        let mut transaction = self.writer.begin().await?;
        let own = sqlx::query("DELETE FROM jobs WHERE id = $1").bind(id);
        if own.execute(&mut *transaction).await?.rows_affected() == 0 {
            return Ok(Vec::new());
        }
        let kept = "DELETE FROM jobs WHERE for_job = $1 RETURNING id";
        let mut ids = vec![id.to_owned()];
        let mut done = 0;
        while let Some(owner) = ids.get(done).cloned() {
            ids.extend(sqlx::query_scalar::<_, String>(kept).bind(owner).fetch_all(&mut *transaction).await?);
            done += 1;
        }
        transaction.commit().await?;
        Ok(ids)
    }

    /// Deletes a batch of the jobs that finished before `time`, and returns whether there were any.
    pub async fn expire_jobs(&self, time: DateTime<Utc>) -> Result<bool, Failure> {
        let delete = sqlx::query("DELETE FROM jobs WHERE id IN (SELECT id FROM jobs WHERE finished_at < $1 LIMIT 200)");
        Ok(delete.bind(time.timestamp_micros()).execute(&self.writer).await?.rows_affected() > 0)
    }

    /// How many jobs have a status, and when the oldest was made.
    pub async fn count_jobs(&self, status: Status) -> Result<(i64, Option<DateTime<Utc>>), Failure> {
        let query = sqlx::query_as("SELECT COUNT(*), COALESCE(MIN(created_at), 0) FROM jobs WHERE status = $1")
            .bind(name_of(status));
        let (count, oldest): (i64, i64) = query.fetch_one(&self.prober).await?;
        Ok((count, (count > 0).then(|| time(oldest))))
    }
}

/// For `LIKE`, with its wildcards made plain.
fn pattern(text: &str) -> String {
    format!("%{}%", folded(text).replace('!', "!!").replace('%', "!%").replace('_', "!_"))
}

fn outline(row: &AnyRow) -> Result<JobOutline, Failure> {
    let bytes = |column| row.try_get::<i64, _>(column).map(|bytes| bytes as u64);
    Ok(JobOutline {
        id: row.try_get("id")?,
        kind: named(row, "kind")?,
        status: named(row, "status")?,
        graph_id: row.try_get("graph_id")?,
        attempts: row.try_get("attempts")?,
        claim: row.try_get("claim")?,
        #[cfg(feature = "replicas")]
        pulse: row.try_get("progress")?,
        created_at: time(row.try_get("created_at")?),
        request_bytes: bytes("request_bytes")?,
        result_bytes: bytes("result_bytes")?,
        detail_bytes: bytes("detail_bytes")?,
    })
}

fn record(row: &AnyRow) -> Result<JobRecord, Failure> {
    Ok(JobRecord {
        id: row.try_get("id")?,
        kind: named(row, "kind")?,
        status: named(row, "status")?,
        graph_id: row.try_get("graph_id")?,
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
