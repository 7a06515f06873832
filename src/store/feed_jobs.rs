//! The jobs that are about a feed, and the graphs that are kept for them.

use chrono::{DateTime, Utc};

use super::feed_batches::start_in_json;
use super::{Database, to_json};
use crate::contract::Failure;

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

    /// A feed's jobs whose results name an account, or whose items' names tell of it.
    pub async fn jobs_that_name(&self, feed: &str, account: &str) -> Result<Vec<String>, Failure> {
        // No key of a result is an account.
        let sql = "SELECT id FROM jobs WHERE feed = $1 AND (replace(request, $3, '') <> request
                   OR replace(result || detail, $2, '') <> replace(result || detail, $2 || ':', ':'))";
        let query = sqlx::query_scalar(sql).bind(feed).bind(to_json(&account)).bind(start_in_json(account));
        Ok(query.fetch_all(&self.reader).await?)
    }

    /// Those whose requests have it as any string or key.
    pub async fn jobs_that_may_name(&self, feed: &str, account: &str) -> Result<Vec<String>, Failure> {
        let query = sqlx::query_scalar("SELECT id FROM jobs WHERE feed = $1 AND replace(request, $2, '') <> request");
        Ok(query.bind(feed).bind(to_json(&account)).fetch_all(&self.reader).await?)
    }

    /// The graphs that were kept for jobs before some time, and have none now.
    pub async fn forsaken_graphs(&self, before: DateTime<Utc>) -> Result<Vec<String>, Failure> {
        let sql = "SELECT id FROM graphs WHERE feed IS NOT NULL AND state = 'ready' AND created_at < $1
                   AND NOT EXISTS (SELECT 1 FROM jobs WHERE graph_id = graphs.id)";
        Ok(sqlx::query_scalar(sql).bind(before.timestamp_micros()).fetch_all(&self.reader).await?)
    }

    /// Unlike a list, this counts the jobs that are kept with another.
    pub async fn has_jobs_about(&self, feed: &str) -> Result<bool, Failure> {
        let query = sqlx::query("SELECT id FROM jobs WHERE feed = $1 LIMIT 1").bind(feed);
        Ok(query.fetch_optional(&self.reader).await?.is_some())
    }

    pub async fn has_jobs_on(&self, graph: &str) -> Result<bool, Failure> {
        let query = sqlx::query("SELECT id FROM jobs WHERE graph_id = $1 LIMIT 1").bind(graph);
        Ok(query.fetch_optional(&self.reader).await?.is_some())
    }
}
