//! Live feeds: their shares come in, their queues are read, and they learn in the background.
//!
//! The database is the only truth about a feed. A process keeps a copy in memory, and each request first brings that up
//! to the feed's record. So any replica answers with every batch that was acknowledged, by whichever replica.

mod actions;
mod copy;
mod intake;
mod learning;
mod question;
mod upkeep;

use std::sync::Arc;

use counterseed_core::feed::{QueueQuestion, SURVEYED_SHARES, View};
use counterseed_core::memory::Need;
use counterseed_import::{Message, excerpt};
use dashmap::DashMap;
use tokio::sync::{Semaphore, SetOnce};

pub use question::FeedJob;
pub use upkeep::keep_up;

use crate::answer::queue;
use crate::blocking::{BlockingTask, BlockingTasks, on_blocking_thread};
use crate::contract::{Code, Failure, FeedSettings, FeedView, Moment, Page, QueueView};
use crate::registry::{Lease, Registry};
use crate::store::{FeedRecord, Store};
use copy::{FeedCopy, OpenFeed};

/// What a survey takes for each share that it covers.
const BYTES_PER_SURVEYED_SHARE: u64 = 400;

/// For an entry of a queue, or an action.
const ENTRY_BYTES: u64 = 8 << 10;

/// So that a long learning holds up no other feed's.
const LEARNING_AT_ONCE: usize = 2;

pub struct Feeds {
    store: Arc<Store>,
    registry: Arc<Registry>,
    tasks: BlockingTasks,
    /// By id.
    open: DashMap<String, Arc<OpenFeed>>,
    learning_turns: Semaphore,
    /// It is set once the feeds that were there at the start have been read.
    ready: SetOnce<()>,
}

/// A feed whose copy has all that its record tells of.
#[derive(Clone)]
pub struct Current {
    record: FeedRecord,
    open: Arc<OpenFeed>,
}

impl Feeds {
    pub fn new(store: Arc<Store>, registry: Arc<Registry>, tasks: BlockingTasks) -> Arc<Self> {
        let learning_turns = Semaphore::new(LEARNING_AT_ONCE);
        Arc::new(Self { store, registry, tasks, open: DashMap::new(), learning_turns, ready: SetOnce::new() })
    }

    pub async fn until_ready(&self) {
        self.ready.wait().await;
    }

    /// Makes a feed or replaces its settings, and says whether it is new.
    pub async fn put(self: &Arc<Self>, name: &str, settings: &FeedSettings) -> Result<(FeedView, bool), Failure> {
        let retention_seconds = settings.retention_seconds()?;
        let follows = match &settings.follows {
            Some(graph) => Some(self.registry.find_follows(graph).await?),
            None => None,
        };
        if follows.as_ref().is_some_and(|graph| graph.feed.is_some()) {
            return Err(Failure::field("follows", "is a graph that is kept for a job; upload one of who follows whom"));
        }
        let follows_id = follows.as_ref().map(|graph| &graph.id[..]);
        let before = self.store.database.find_feed(name).await?;
        if before.is_none_or(|before| follows_id.is_some() && before.follows.as_deref() != follows_id) {
            self.check_room_for_feed(follows.as_ref())?;
        }
        let (record, is_new) = self.store.database.put_feed(name, retention_seconds, follows_id).await?;
        tracing::info!(feed_id = record.id, is_new, "feed set up");
        Ok((self.current(record).await?.describe().await?, is_new))
    }

    pub async fn find(self: &Arc<Self>, name: &str) -> Result<Current, Failure> {
        self.current(self.record(name).await?).await
    }

    pub async fn list(self: &Arc<Self>, cursor: Option<&str>, limit: usize) -> Result<Page<FeedView>, Failure> {
        let records = self.store.database.list_feeds(cursor, limit + 1).await?;
        let Page { items: records, next_cursor } = Page::of_first(records, limit, |record| &record.id);
        let mut items = Vec::new();
        for record in records {
            let described = async { self.current(record.clone()).await?.describe().await };
            items.push(match described.await {
                Err(failure) if !failure.may_pass() => describe_unreadable(record, &failure),
                outcome => outcome?,
            });
        }
        Ok(Page { items, next_cursor })
    }

    /// It needs no copy, so it works on a feed that cannot be read.
    pub async fn delete(&self, name: &str) -> Result<(), Failure> {
        let id =
            self.store.even_if_full(|| self.store.database.delete_feed(name)).await?.ok_or_else(|| not_found(name))?;
        self.close(&id).await;
        self.store.even_if_full(|| self.store.database.shrink()).await.ok();
        self.store.database.empty_log().await;
        tracing::info!(feed_id = id, "feed deleted");
        Ok(())
    }

    pub async fn queue<T: Send + 'static>(
        &self,
        feed: Current,
        question: QueueQuestion,
        present: impl Fn(&QueueView, &Lease) -> T + Send + 'static,
    ) -> Result<T, Failure> {
        let need = feed.need_to_survey() + Need::up_to(ENTRY_BYTES * question.limit as u64);
        let work = move |lease: &Lease| {
            let mut reply = feed.look(|view| queue(view, &question))?;
            reply.assumptions.extend(feed.warnings()?);
            Ok(present(&reply, lease))
        };
        self.tasks.run(BlockingTask::new("this queue", need), work).await
    }

    async fn record(&self, name: &str) -> Result<FeedRecord, Failure> {
        // PostgreSQL cannot even compare text that holds a zero byte.
        let found = if name.contains('\0') { None } else { self.store.database.find_feed(name).await? };
        found.ok_or_else(|| not_found(name))
    }

    async fn current(self: &Arc<Self>, record: FeedRecord) -> Result<Current, Failure> {
        let open = self
            .open
            .entry(record.id.clone())
            .or_insert_with(|| OpenFeed::new(&record.id, &self.registry.budget))
            .clone();
        let feed = Current { record, open };
        if !feed.open.covers(feed.record.version) {
            let turn = feed.open.turn.clone().lock_owned().await;
            if !feed.open.covers(feed.record.version) {
                let feeds = self.clone();
                let behind = feed.clone();
                on_blocking_thread(move || feeds.catch_up(&behind.open, &behind.record, &turn)).await??;
                self.learn_if_due(&feed.open);
            }
        }
        Ok(feed)
    }

    async fn close(&self, id: &str) {
        if let Some(closed) = self.open.remove(id) {
            on_blocking_thread(|| drop(closed)).await.ok();
        }
    }
}

impl Current {
    pub async fn describe(self) -> Result<FeedView, Failure> {
        on_blocking_thread(move || {
            let warnings = self.warnings()?;
            let FeedRecord { name, created_at, retention_seconds, follows, .. } = self.record.clone();
            let model = self.open.learning.model(&self.record);
            self.look(|view| {
                let feed = view.feed;
                let counts = feed.counts();
                let now = Moment::now().nanoseconds();
                FeedView {
                    name,
                    created_at,
                    retention_seconds,
                    follows,
                    shares: counts.shares,
                    items: counts.items,
                    accounts: counts.accounts,
                    latest_share_at: feed.forest().latest_share(now).map(Moment::of_nanoseconds),
                    future_shares: feed.forest().shares_after(now),
                    knows_senders: view.knows_senders(),
                    learnt_shares: model.of_feed.shares,
                    hop_time: model.learnt.as_ref().map(|learnt| learnt.hop_time),
                    fit: model.learnt.as_ref().and_then(|learnt| learnt.fit.clone()),
                    warnings,
                }
            })
        })
        .await?
    }

    /// It blocks while a batch is being added.
    fn look<T>(&self, look: impl FnOnce(View) -> T) -> Result<T, Failure> {
        self.look_at_copy(|_, view| look(view))
    }

    fn look_at_copy<T>(&self, look: impl FnOnce(&FeedCopy, View) -> T) -> Result<T, Failure> {
        let model = self.open.learning.model(&self.record);
        let copy = self.open.read()?;
        Ok(look(&copy, View { feed: &copy.feed, actions: &copy.actions, model: &model.of_feed }))
    }

    fn warnings(&self) -> Result<Vec<Message>, Failure> {
        let partial = self.open.read()?.is_partial.then(|| {
            "The feed has outgrown this process's memory, so only its latest batches count here, and it takes no more. \
             Raise `--max-memory`, shorten `retention_seconds`, or delete a feed."
                .into()
        });
        Ok(partial.into_iter().chain(self.open.learning.obstacle()).collect())
    }

    fn need_to_survey(&self) -> Need {
        Need::up_to(BYTES_PER_SURVEYED_SHARE * self.open.shares().min(SURVEYED_SHARES as u64))
    }
}

/// Such a feed is listed all the same, so that it hides no other and can be found and deleted.
fn describe_unreadable(record: FeedRecord, failure: &Failure) -> FeedView {
    let FeedRecord { name, created_at, retention_seconds, follows, .. } = record;
    let warning = format!("The feed cannot be read, so its shares are not counted here: {failure}");
    FeedView { name, created_at, retention_seconds, follows, warnings: vec![warning.into()], ..FeedView::default() }
}

fn not_found(name: &str) -> Failure {
    Code::FeedNotFound.because(format!("no feed has the name {}; `PUT /v1/feeds/{{name}}` makes one", excerpt(name)))
}
