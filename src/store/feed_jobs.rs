//! The jobs that are about a feed, and the graphs that are kept for them.

use chrono::{DateTime, Utc};
use sqlx::AssertSqlSafe;

use super::Database;
use crate::contract::Failure;

/// The texts of a job.
pub enum JobPart {
    Request,
    Answer,
}

impl Database {
    /// Their ids.
    pub async fn graphs_kept_for(&self, feed: &str) -> Result<Vec<String>, Failure> {
        let query = sqlx::query_scalar("SELECT id FROM graphs WHERE feed = $1 AND state = 'ready'").bind(feed);
        Ok(query.fetch_all(&self.reader).await?)
    }

    pub async fn unfinished_jobs_on(&self, graph: &str) -> Result<Vec<String>, Failure> {
        let query = sqlx::query_scalar("SELECT id FROM jobs WHERE graph_id = $1 AND status IN ('queued', 'running')");
        Ok(query.bind(graph).fetch_all(&self.reader).await?)
    }

    /// A feed's jobs that have this text in the JSON of some part.
    pub async fn jobs_that_hold(&self, feed: &str, part: JobPart, text: &str) -> Result<Vec<String>, Failure> {
        let json = match part {
            JobPart::Request => "request",
            JobPart::Answer => "(result || detail)",
        };
        let sql = format!("SELECT id FROM jobs WHERE feed = $1 AND replace({json}, $2, '') <> {json}");
        Ok(sqlx::query_scalar(AssertSqlSafe(sql)).bind(feed).bind(text).fetch_all(&self.reader).await?)
    }

    /// The graphs that were kept for jobs before some time, and have none now.
    pub async fn forsaken_graphs(&self, before: DateTime<Utc>) -> Result<Vec<String>, Failure> {
        let sql = "SELECT id FROM graphs WHERE feed IS NOT NULL AND state = 'ready' AND created_at < $1
                   AND NOT EXISTS (SELECT 1 FROM jobs WHERE graph_id = graphs.id)";
        Ok(sqlx::query_scalar(sql).bind(before.timestamp_micros()).fetch_all(&self.reader).await?)
    }

    pub async fn has_jobs_on(&self, graph: &str) -> Result<bool, Failure> {
        let query = sqlx::query("SELECT id FROM jobs WHERE graph_id = $1 LIMIT 1").bind(graph);
        Ok(query.fetch_optional(&self.reader).await?.is_some())
    }
}
