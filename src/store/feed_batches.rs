//! A feed's batches of shares, in the order of their arrival, and the accounts that were erased from them.

use counterseed_core::feed::{Batch, start_of_items_by};
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;
use sqlx::{Any, Executor};

use super::batch_file::{decode, encode};
use super::feed_records::advance;
use super::{Database, FeedRecord, hexadecimal, now, to_json};
use crate::contract::Failure;

/// A stored batch has at most so many rows, and about so many bytes of labels. A larger one is stored in parts.
const MOST_ROWS: usize = 4096;
const MOST_LABEL_BYTES: usize = 256 << 10;

const READ_AT_ONCE: i64 = 8;

/// The places after one and up to another.
pub type Places = [i64; 2];

pub struct StoredBatch {
    pub place: i64,
    content: Vec<u8>,
}

impl StoredBatch {
    pub fn decode(&self) -> Result<Batch, Failure> {
        decode(&self.content)
            .ok_or_else(|| Failure::internal(format!("the stored batch {} of a feed is damaged", self.place)))
    }
}

impl FeedRecord {
    /// All that is kept of an erased account.
    pub fn hash(&self, account: &str) -> String {
        let keyed = Hmac::<Sha256>::new_from_slice(self.hash_key.as_bytes()).expect("a key may have any length");
        hexadecimal(&keyed.chain_update(account).finalize().into_bytes()[..16])
    }
}

impl Database {
    /// Stores a batch whole, and returns the feed as it then is, with the place before the batch. `None`, with nothing
    /// stored, if an account has been erased since the place `seen`.
    pub async fn append_batch(
        &self,
        feed: &str,
        seen: i64,
        batch: &Batch,
    ) -> Result<Option<(FeedRecord, i64)>, Failure> {
        let parts = parts(batch);
        let count = parts.len();
        let mut transaction = self.writer.begin().await?;
        let record = advance(&mut transaction, feed, count).await?;
        if record.last_erasure > seen {
            return Ok(None);
        }
        let before = record.version.head - count as i64;
        let arrived_at = now().timestamp_micros();
        for (place, content) in (before + 1..).zip(parts) {
            let insert = sqlx::query("INSERT INTO feed_batches VALUES ($1, $2, $3, $4)");
            insert.bind(feed).bind(place).bind(arrived_at).bind(content).execute(&mut *transaction).await?;
        }
        transaction.commit().await?;
        Ok(Some((record, before)))
    }

    /// The first few.
    pub async fn batches(&self, feed: &str, places: Places) -> Result<Vec<StoredBatch>, Failure> {
        batches(&self.reader, feed, places).await
    }

    /// Their hashes.
    pub async fn erased_accounts(&self, feed: &str, [after, up_to]: Places) -> Result<Vec<String>, Failure> {
        let query =
            sqlx::query_scalar("SELECT account FROM feed_erasures WHERE feed_id = $1 AND place > $2 AND place <= $3");
        Ok(query.bind(feed).bind(after).bind(up_to).fetch_all(&self.reader).await?)
    }

    /// Takes an account out of the batches after a place, deletes the actions that name it, and keeps its hash.
    pub async fn erase_account(&self, feed: &str, account: &str, mut after: i64) -> Result<(), Failure> {
        let mut transaction = self.writer.begin().await?;
        let record = advance(&mut transaction, feed, 1).await?;
        let place = record.version.head;
        let hash = record.hash(account);
        let finder = memchr::memmem::Finder::new(account);
        let mut has_changed = false;
        while let stored @ [.., last] = &batches(&mut *transaction, feed, [after, place]).await?[..] {
            after = last.place;
            for batch in stored.iter().filter(|batch| finder.find(&batch.content).is_some()) {
                let Some(revised) = batch.decode()?.without(|label| (label == account).then(|| hash.clone())) else {
                    continue;
                };
                let update = sqlx::query("UPDATE feed_batches SET content = $3 WHERE feed_id = $1 AND place = $2");
                update.bind(feed).bind(batch.place).bind(encode(&revised)).execute(&mut *transaction).await?;
                has_changed = true;
            }
        }
        let delete = sqlx::query("DELETE FROM feed_actions WHERE feed_id = $1 AND account = $2").bind(feed).bind(&hash);
        let deleted = delete.execute(&mut *transaction).await?.rows_affected();
        // An action on one of its items goes on under the item's new name.
        let sql =
            "UPDATE feed_actions SET facts = replace(facts, $3, $4), author = NULL WHERE feed_id = $1 AND author = $2";
        let rename = sqlx::query(sql).bind(feed).bind(&hash).bind(start_in_json(account)).bind(start_in_json(&hash));
        let had_actions = deleted + rename.execute(&mut *transaction).await?.rows_affected() > 0;
        let delete = sqlx::query("DELETE FROM feed_models WHERE feed_id = $1 AND replace(facts, $2, '') <> facts");
        delete.bind(feed).bind(to_json(&account)).execute(&mut *transaction).await?;
        let insert = sqlx::query("INSERT INTO feed_erasures VALUES ($1, $2, $3)").bind(feed).bind(place).bind(&hash);
        insert.execute(&mut *transaction).await?;
        let sql = "UPDATE feeds SET last_erasure = head, generation = generation + $2, retractions = retractions + $3
                   WHERE id = $1";
        let update = sqlx::query(sql).bind(feed).bind(i64::from(has_changed)).bind(i64::from(had_actions));
        update.execute(&mut *transaction).await?;
        Ok(transaction.commit().await?)
    }
}

async fn batches(
    database: impl Executor<'_, Database = Any>,
    feed: &str,
    [after, up_to]: Places,
) -> Result<Vec<StoredBatch>, Failure> {
    let sql = "SELECT place, content FROM feed_batches WHERE feed_id = $1 AND place > $2 AND place <= $3
               ORDER BY place LIMIT $4";
    let query = sqlx::query_as(sql).bind(feed).bind(after).bind(up_to).bind(READ_AT_ONCE);
    Ok(query.fetch_all(database).await?.into_iter().map(|(place, content)| StoredBatch { place, content }).collect())
}

/// How the JSON of the name of an account's item starts, if it tells of the account.
pub(super) fn start_in_json(account: &str) -> String {
    to_json(&start_of_items_by(account)).trim_end_matches('"').into()
}

fn parts(batch: &Batch) -> Vec<Vec<u8>> {
    let label_bytes: usize =
        [&batch.items, &batch.accounts, &batch.posts].iter().map(|labels| labels.text().len()).sum();
    let rows = (MOST_LABEL_BYTES * batch.rows.len() / label_bytes.max(1)).clamp(1, MOST_ROWS);
    if batch.rows.len() <= rows {
        return vec![encode(batch)];
    }
    batch.rows.chunks(rows).map(|rows| encode(&batch.with_rows(rows.iter().copied()))).collect()
}
