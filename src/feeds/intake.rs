//! Takes a batch of shares in, and takes an account out again.

use std::sync::Arc;

use counterseed_core::feed::{Batch, Feed};
use counterseed_import::ReadBatch;
use metrics::counter;

use super::copy::Turn;
use super::{Current, Feeds};
use crate::blocking::{on_blocking_thread, query};
use crate::contract::{Failure, Intake};
use crate::memory::FeedRoom;
use crate::store::{FeedRecord, FeedVersion};

impl Feeds {
    /// It blocks. Once it has returned, the batch survives any crash.
    pub fn add_shares(
        self: &Arc<Self>,
        feed: &Current,
        ReadBatch { batch, mut warnings, .. }: ReadBatch,
    ) -> Result<Intake, Failure> {
        let turn = feed.open.turn.clone().blocking_lock_owned();
        let mut record = feed.record.clone();
        let (added, shares) = loop {
            self.catch_up(&feed.open, &record, &turn)?;
            let copy = feed.open.read()?;
            let revised = batch.without(|account| copy.pseudonym(&record, account));
            let allowed = revised.as_ref().unwrap_or(&batch);
            let news = allowed.with_rows(copy.feed.news(allowed));
            let is_partial = copy.is_partial;
            drop(copy);
            if news.rows.is_empty() {
                break (0, allowed.shares());
            }
            if is_partial || !feed.open.make_room(&turn, Feed::bytes_for(&news), FeedRoom::ToGrow) {
                return Err(self.full("this batch"));
            }
            let stored = self.store_batch(feed, &news, &turn);
            feed.open.make_room(&turn, 0, FeedRoom::Any);
            match stored? {
                Some(added) => break (added, allowed.shares()),
                None => record = query(self.record_again(&record))?,
            }
        };
        drop(turn);
        self.learn_if_due(&feed.open);
        if shares < batch.shares() {
            let count = batch.shares() - shares;
            warnings.push(format!("{count} of the rows are by accounts that were erased, and were left out").into());
        }
        counter!("counterseed_feed_shares_total", "outcome" => "added").increment(added);
        counter!("counterseed_feed_shares_total", "outcome" => "repeated").increment(shares - added);
        Ok(Intake { added, repeated: shares - added, warnings })
    }

    /// Erases an account from a feed's shares and actions. Its jobs are left to the caller.
    pub async fn erase(self: &Arc<Self>, name: &str, account: &str) -> Result<(), Failure> {
        let feed = self.find(name).await?;
        let looked_at = feed.clone();
        let label = account.to_owned();
        let (is_erased, absent_up_to) = on_blocking_thread(move || {
            looked_at.look_at_copy(|copy, view| {
                let is_absent = !copy.is_partial && !view.feed.tells_of(&label);
                let absent_up_to = copy.version.filter(|_| is_absent).map_or(0, |version| version.head);
                (copy.has_erased(&looked_at.record, &label), absent_up_to)
            })
        })
        .await??;
        if !is_erased {
            self.store
                .even_if_full(|| self.store.database.erase_account(&feed.record.id, account, absent_up_to))
                .await?;
            counter!("counterseed_feed_erasures_total").increment(1);
        }
        self.find(name).await.map(drop)
    }

    pub(super) async fn record_again(&self, record: &FeedRecord) -> Result<FeedRecord, Failure> {
        let found = self.store.database.find_feed(&record.name).await?;
        found.filter(|found| found.id == record.id).ok_or_else(|| super::not_found(&record.name))
    }

    /// Returns how many shares were new, or `None` if an account has been erased that the copy does not know of.
    fn store_batch(&self, feed: &Current, batch: &Batch, turn: &Turn) -> Result<Option<u64>, Failure> {
        let seen = feed.open.summary().version.unwrap_or_default().head;
        let Some((record, before)) = query(self.store.database.append_batch(&feed.record.id, seen, batch))? else {
            return Ok(None);
        };
        // What other replicas stored comes first, so that each share is new to one batch only.
        let earlier = FeedRecord { version: FeedVersion { head: before, ..record.version }, ..record.clone() };
        self.catch_up(&feed.open, &earlier, turn)?;
        feed.open.change(turn, record.version, |copy| Ok(Some(copy.feed.add(batch))))
    }
}
