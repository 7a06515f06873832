//! The table of the actions that were taken on feeds.

use counterseed_core::feed::author_of;

use super::feed_batches::Places;
use super::feed_records::advance;
use super::graph_records::ABOVE_ALL_IDS;
use super::{Database, FeedRecord, UploadKey, from_json, now, to_json};
use crate::contract::{Code, Failure, RecordedAction};

const READ_AT_ONCE: i64 = 500;

impl Database {
    /// Returns false, and stores nothing, if another action has the key, or if an account has been erased since the
    /// place `seen`, since that may be the action's.
    pub async fn record_action(
        &self,
        feed: &FeedRecord,
        seen: i64,
        action: &RecordedAction,
        key: Option<&UploadKey>,
    ) -> Result<bool, Failure> {
        let mut transaction = self.writer.begin().await?;
        let record = advance(&mut transaction, &feed.id, 1).await?;
        if record.last_erasure > seen {
            return Ok(false);
        }
        let sql = "INSERT INTO feed_actions VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
                   ON CONFLICT (feed_id, idempotency_key) DO NOTHING";
        let insert = sqlx::query(sql)
            .bind(&feed.id)
            .bind(record.version.head)
            .bind(&action.id)
            .bind(key.map(|it| &it.key))
            .bind(key.map_or("", |it| &it.fingerprint))
            .bind(action.account.as_ref().map(|account| feed.hash(account)))
            .bind(action.item.as_deref().and_then(author_of).map(|author| feed.hash(author)))
            .bind(action.until.map(|until| until.0.timestamp_micros().max(now().timestamp_micros())))
            .bind(to_json(action));
        if insert.execute(&mut *transaction).await?.rows_affected() == 0 {
            return Ok(false);
        }
        transaction.commit().await?;
        Ok(true)
    }

    /// The action that an earlier request with this key made, if it is still there.
    pub async fn action_with_key(&self, feed: &str, key: &UploadKey) -> Result<Option<RecordedAction>, Failure> {
        let query =
            sqlx::query_as("SELECT facts, fingerprint FROM feed_actions WHERE feed_id = $1 AND idempotency_key = $2");
        let found: Option<(String, String)> = query.bind(feed).bind(&key.key).fetch_optional(&self.reader).await?;
        let Some((facts, fingerprint)) = found else { return Ok(None) };
        let action: RecordedAction = from_json(&facts)?;
        if fingerprint != key.fingerprint {
            let id = action.id;
            let detail = format!("this `Idempotency-Key` made the action `{id}` from another body; use a new key");
            return Err(Code::IdempotencyKeyReused.because(detail));
        }
        Ok(Some(action))
    }

    /// The first few hundred, each with its place.
    pub async fn actions(&self, feed: &str, [after, up_to]: Places) -> Result<Vec<(i64, RecordedAction)>, Failure> {
        let sql = "SELECT place, facts FROM feed_actions WHERE feed_id = $1 AND place > $2 AND place <= $3
                   ORDER BY place LIMIT $4";
        let query = sqlx::query_as(sql).bind(feed).bind(after).bind(up_to).bind(READ_AT_ONCE);
        let rows: Vec<(i64, String)> = query.fetch_all(&self.reader).await?;
        rows.iter().map(|(place, facts)| Ok((*place, from_json(facts)?))).collect()
    }

    /// The latest that were recorded first, starting below the id `before`.
    pub async fn list_actions(
        &self,
        feed: &str,
        before: Option<&str>,
        limit: usize,
    ) -> Result<Vec<RecordedAction>, Failure> {
        let query = sqlx::query_scalar(
            "SELECT facts FROM feed_actions WHERE feed_id = $1 AND id < $2 ORDER BY id DESC LIMIT $3",
        );
        let query = query.bind(feed).bind(before.unwrap_or(ABOVE_ALL_IDS)).bind(limit as i64);
        query.fetch_all(&self.reader).await?.iter().map(|facts: &String| from_json(facts)).collect()
    }

    /// Returns whether it was there.
    pub async fn delete_action(&self, feed: &str, id: &str) -> Result<bool, Failure> {
        let mut transaction = self.writer.begin().await?;
        let update = sqlx::query("UPDATE feeds SET retractions = retractions + 1 WHERE id = $1").bind(feed);
        update.execute(&mut *transaction).await?;
        let delete = sqlx::query("DELETE FROM feed_actions WHERE feed_id = $1 AND id = $2").bind(feed).bind(id);
        if delete.execute(&mut *transaction).await?.rows_affected() == 0 {
            return Ok(false);
        }
        transaction.commit().await?;
        Ok(true)
    }
}
