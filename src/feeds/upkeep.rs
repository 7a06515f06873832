//! The loop that keeps every copy current between requests, so that each replica has learnt when it is asked.

use std::sync::Arc;
use std::time::Duration;

use foldhash::HashSet;
use metrics::{counter, gauge};
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::Feeds;
use crate::contract::Failure;
use crate::store::patiently;

const PAUSE: Duration = Duration::from_secs(1);

/// An outage should not fill the log.
const PAUSE_AFTER_FAILURE: Duration = Duration::from_secs(5);

/// Starts the loop.
pub fn keep_up(feeds: Arc<Feeds>, closing: CancellationToken) {
    for outcome in ["added", "repeated"] {
        counter!("counterseed_feed_shares_total", "outcome" => outcome).increment(0);
    }
    counter!("counterseed_feed_actions_total").increment(0);
    counter!("counterseed_feed_erasures_total").increment(0);
    tokio::spawn(closing.run_until_cancelled_owned(async move {
        loop {
            let outcome = feeds.round().await;
            sleep(if outcome.is_ok() { PAUSE } else { PAUSE_AFTER_FAILURE }).await;
        }
    }));
}

impl Feeds {
    pub fn publish_metrics(&self) {
        gauge!("counterseed_feeds").set(self.open.len() as f64);
        gauge!("counterseed_feed_shares").set(self.open.iter().map(|open| open.shares()).sum::<u64>() as f64);
    }

    async fn round(self: &Arc<Self>) -> Result<(), Failure> {
        let database = &self.store.database;
        // A feed that is opened after this must not be taken for deleted.
        let mut gone = HashSet::from_iter(self.open.iter().map(|open| open.key().clone()));
        let mut outcome = patiently(self.store.even_if_full(|| database.expire_feeds())).await;
        for record in patiently(database.list_feeds(None, i32::MAX as usize)).await? {
            gone.remove(&record.id);
            if let Some(open) = self.open.get(&record.id).map(|open| open.clone()) {
                open.retry_if_there_is_room().await;
            }
            // One feed that cannot be read holds up no other.
            outcome = outcome.and(self.current(record).await.map(|feed| self.learn_if_due(&feed.open)));
        }
        for id in gone {
            self.close(&id).await;
        }
        self.ready.set(()).ok();
        outcome
    }
}
