//! What a feed's queue was last learnt to be, for a process to answer with until it has learnt that again.

use serde::{Deserialize, Serialize};

use super::feed_records::advance;
use super::{Database, to_json};
use crate::contract::{Failure, LearntView};

/// The graph is not part of it, since that names every account.
#[derive(Serialize, Deserialize)]
pub struct StoredModel {
    pub forecaster: Vec<f64>,
    pub shares: u64,
    pub stand_ins: Vec<String>,
    pub nobody_follows: bool,
    pub learnt: Option<LearntView>,
    pub follows: Option<String>,
}

impl Database {
    /// It was learnt from the feed up to a place. If an account has been erased since, it is not stored.
    pub async fn store_model(&self, feed: &str, seen: i64, model: &StoredModel) -> Result<(), Failure> {
        let mut transaction = self.writer.begin().await?;
        if advance(&mut transaction, feed, 0).await?.last_erasure > seen {
            return Ok(());
        }
        let upsert =
            sqlx::query("INSERT INTO feed_models VALUES ($1, $2) ON CONFLICT (feed_id) DO UPDATE SET facts = $2");
        upsert.bind(feed).bind(to_json(model)).execute(&mut *transaction).await?;
        Ok(transaction.commit().await?)
    }

    /// One that cannot be read is as good as none.
    pub async fn stored_model(&self, feed: &str) -> Result<Option<StoredModel>, Failure> {
        let query = sqlx::query_scalar("SELECT facts FROM feed_models WHERE feed_id = $1").bind(feed);
        Ok(query.fetch_optional(&self.reader).await?.and_then(|facts: String| serde_json::from_str(&facts).ok()))
    }
}
