//! A process's copy of a feed, and how it catches up with the database.

use std::sync::mpsc::sync_channel;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

use counterseed_core::feed::{Action, Batch, Feed};
use foldhash::HashSet;
use tokio::runtime::Handle;
use tokio::sync::OwnedMutexGuard;

use super::Feeds;
use super::learning::Learning;
use crate::blocking::query;
use crate::contract::{Code, Failure};
use crate::memory::{Budget, FeedRoom, Share};
use crate::store::{FeedRecord, FeedVersion, GraphRecord, Places};

/// An action or an erased account, beside its labels.
const ENTRY_BYTES: usize = 200;

/// It bounds the number of shares for which a copy reserves ahead.
const LEAST_BYTES_PER_SHARE: u64 = 76;

/// What a feed takes when it is empty, with its model.
const EMPTY_FEED_BYTES: u64 = 160 << 10;

/// So many batches are decoded while the one before is added.
const READ_AHEAD: usize = 8;

/// Whoever holds it may change the copy.
pub type Turn = OwnedMutexGuard<()>;

pub struct OpenFeed {
    pub id: String,
    pub turn: Arc<tokio::sync::Mutex<()>>,
    copy: RwLock<FeedCopy>,
    /// What async threads may ask without waiting for the copy.
    summary: Mutex<Summary>,
    pub learning: Learning,
    budget: Arc<Budget>,
}

pub struct FeedCopy {
    pub feed: Feed,
    /// The id of its follow graph.
    pub follows: Option<String>,
    pub actions: Vec<Action>,
    /// The hashes of the erased accounts.
    erased: HashSet<String>,
    /// `None` until it has been read, and after a change that broke off.
    pub version: Option<FeedVersion>,
    /// There was room only for its latest batches.
    pub is_partial: bool,
    /// What the actions and the hashes take.
    side_bytes: usize,
    memory: Share,
}

#[derive(Clone, Copy, Default)]
pub struct Summary {
    pub version: Option<FeedVersion>,
    pub shares: u64,
    /// If the copy is partial, what all feeds then held.
    cut_at: Option<u64>,
}

/// Where a reading of batches ran out of room, by their places.
struct Overflow {
    first: i64,
    first_unread: i64,
}

impl OpenFeed {
    pub fn new(id: &str, budget: &Arc<Budget>) -> Arc<Self> {
        let copy = FeedCopy {
            feed: Feed::default(),
            follows: None,
            actions: Vec::new(),
            erased: HashSet::default(),
            version: None,
            is_partial: false,
            side_bytes: 0,
            memory: budget.share_for_feed(),
        };
        Arc::new(Self {
            id: id.into(),
            turn: Arc::default(),
            copy: copy.into(),
            summary: Mutex::default(),
            learning: Learning::new(budget),
            budget: budget.clone(),
        })
    }

    pub fn summary(&self) -> Summary {
        *self.locked_summary()
    }

    pub fn shares(&self) -> u64 {
        self.summary().shares
    }

    pub fn covers(&self, version: FeedVersion) -> bool {
        self.summary().version.is_some_and(|own| own.covers(version))
    }

    pub fn read(&self) -> Result<RwLockReadGuard<'_, FeedCopy>, Failure> {
        let copy = self.copy.read().unwrap_or_else(PoisonError::into_inner);
        let is_whole = copy.version.is_some();
        is_whole
            .then_some(copy)
            .ok_or_else(|| Code::Unavailable.because("the feed is being read again; try again shortly"))
    }

    /// Makes a change that brings the copy to a version. If it fails or panics, the copy is read afresh the next time.
    pub fn change<T>(
        &self,
        _: &Turn,
        version: FeedVersion,
        change: impl FnOnce(&mut FeedCopy) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let mut copy = self.write();
        copy.version = None;
        self.locked_summary().version = None;
        let outcome = change(&mut copy)?;
        let bytes = copy.bytes();
        copy.memory.resize(bytes, FeedRoom::Any);
        copy.version = Some(version);
        let cut_at = copy.is_partial.then(|| self.budget.held_by_feeds());
        *self.locked_summary() = Summary { version: copy.version, shares: copy.feed.forest().shares(), cut_at };
        Ok(outcome)
    }

    /// Has a partial copy read afresh, once other feeds have given up much of their memory.
    pub async fn retry_if_there_is_room(&self) {
        if self.summary().cut_at.is_some_and(|then| self.budget.held_by_feeds() < then / 4 * 3) {
            let _turn = self.turn.lock().await;
            self.locked_summary().version = None;
        }
    }

    /// Reserves room for so many more bytes, up to the next change.
    pub fn make_room(&self, _: &Turn, bytes: usize, room: FeedRoom) -> bool {
        let mut copy = self.write();
        let bytes = copy.bytes() + bytes as u64;
        copy.memory.resize(bytes, room)
    }

    fn write(&self) -> RwLockWriteGuard<'_, FeedCopy> {
        self.copy.write().unwrap_or_else(PoisonError::into_inner)
    }

    fn locked_summary(&self) -> MutexGuard<'_, Summary> {
        self.summary.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl FeedCopy {
    pub fn has_erased(&self, feed: &FeedRecord, account: &str) -> bool {
        self.pseudonym(feed, account).is_some()
    }

    /// The hash of an account that was erased.
    pub fn pseudonym(&self, feed: &FeedRecord, account: &str) -> Option<String> {
        (!self.erased.is_empty()).then(|| feed.hash(account)).filter(|hash| self.erased.contains(hash))
    }

    fn bytes(&self) -> u64 {
        (self.feed.bytes() + self.side_bytes) as u64
    }

    /// Returns false, and adds nothing, if there is no room for it.
    fn add(&mut self, batch: &Batch) -> bool {
        let has_room = self.memory.resize(self.bytes() + Feed::bytes_for(batch) as u64, FeedRoom::ToRead);
        if has_room {
            self.feed.add(batch);
        }
        has_room
    }
}

impl Feeds {
    /// It blocks. Batches and actions after the record's version are left for the next time.
    pub(super) fn catch_up(&self, open: &OpenFeed, record: &FeedRecord, turn: &Turn) -> Result<(), Failure> {
        let own = open.summary().version;
        if own.is_some_and(|own| own.covers(record.version)) {
            return Ok(());
        }
        if own.is_none()
            && let Some(stored) = query(self.store.database.stored_model(&record.id))?
        {
            open.learning.start_with(stored);
        }
        // The record may be older than the copy in some respects.
        let wanted = own.map_or(record.version, |own| own.or_later(record.version));
        let usable = own.filter(|own| own.generation == wanted.generation);
        let follows = match (&record.follows, usable) {
            (_, Some(_)) => open.read()?.feed.follows().cloned(),
            (Some(id), None) => Some(query(self.registry.share_graph(id))?),
            (None, None) => None,
        };
        let seen = usable.map_or(0, |own| own.head);
        let has_all_actions = usable.is_some_and(|own| own.retractions == wanted.retractions);
        let actions = self.read_actions(&record.id, [if has_all_actions { seen } else { 0 }, wanted.head])?;
        let erased = match record.last_erasure > seen {
            true => query(self.store.database.erased_accounts(&record.id, [seen, wanted.head]))?,
            false => Vec::new(),
        };
        open.change(turn, wanted, |copy| {
            if usable.is_none() {
                copy.follows = record.follows.clone();
            }
            if !has_all_actions {
                copy.actions.clear();
            }
            copy.actions.extend(actions);
            copy.erased.extend(erased);
            let labels = |action: &Action| {
                action.subject.item().into_iter().chain(action.subject.account()).map(String::len).sum::<usize>()
            };
            copy.side_bytes =
                ENTRY_BYTES * (copy.actions.len() + copy.erased.len()) + copy.actions.iter().map(labels).sum::<usize>();
            if usable.is_some() && self.read_batches(copy, &record.id, [seen, wanted.head])?.is_none() {
                return Ok(());
            }
            let room = self.registry.budget.room_for_feeds(FeedRoom::ToRead) / LEAST_BYTES_PER_SHARE;
            let expected = open.learning.model(record).of_feed.shares * 5 / 4;
            let empty = || {
                let mut feed = Feed::new(follows.clone());
                feed.reserve(expected.min(room) as usize);
                feed
            };
            self.read_afresh(copy, &record.id, empty, wanted.head)
        })
    }

    pub(super) fn check_room_for_feed(&self, follows: Option<&GraphRecord>) -> Result<(), Failure> {
        let bytes = EMPTY_FEED_BYTES + follows.map_or(0, |graph| graph.facts.bytes + 4 * graph.facts.nodes);
        let has_room = self.registry.budget.share_for_feed().resize(bytes, FeedRoom::ToGrow);
        if has_room { Ok(()) } else { Err(self.full("one more feed, with its follow graph if it has one")) }
    }

    pub(super) fn full(&self, what: &str) -> Failure {
        let budget = &self.registry.budget;
        let room = budget.room_for_feeds(FeedRoom::ToGrow) >> 20;
        let limit = budget.limit >> 20;
        Code::FeedFull.because(format!(
            "there is no memory for {what}: all feeds together may take {room} MiB of a budget of {limit} MiB. \
             Nothing was stored. Shorten `retention_seconds`, delete a feed, or raise `--max-memory`"
        ))
    }

    /// With as many of the latest batches as there is room for.
    fn read_afresh(&self, copy: &mut FeedCopy, feed: &str, empty: impl Fn() -> Feed, head: i64) -> Result<(), Failure> {
        let mut after = 0;
        loop {
            copy.feed = empty();
            copy.is_partial = after > 0;
            let Some(Overflow { first, first_unread }) = self.read_batches(copy, feed, [after, head])? else {
                return Ok(());
            };
            after = (head - (first_unread - first) * 3 / 4).max(first);
        }
    }

    /// `None` if they all fit.
    fn read_batches(
        &self,
        copy: &mut FeedCopy,
        feed: &str,
        [mut after, head]: Places,
    ) -> Result<Option<Overflow>, Failure> {
        let runtime = Handle::current();
        let (sender, decoded) = sync_channel(READ_AHEAD);
        let read = move || {
            let _runtime = runtime.enter();
            while after < head {
                let batches = query(self.store.database.batches(feed, [after, head]))?;
                after = batches.last().map_or(head, |last| last.place);
                for batch in batches {
                    if sender.send((batch.place, batch.decode()?)).is_err() {
                        return Ok(());
                    }
                }
            }
            Ok::<_, Failure>(())
        };
        std::thread::scope(|scope| {
            let reader = scope.spawn(read);
            let mut first = None;
            let overflow = decoded.into_iter().find_map(|(place, batch)| {
                let first = *first.get_or_insert(place);
                (!copy.add(&batch)).then_some(Overflow { first, first_unread: place })
            });
            reader.join().map_err(|_| Failure::internal("reading a feed panicked"))?.map(|()| overflow)
        })
    }

    fn read_actions(&self, feed: &str, [mut after, head]: Places) -> Result<Vec<Action>, Failure> {
        let mut actions = Vec::new();
        while after < head {
            let page = query(self.store.database.actions(feed, [after, head]))?;
            after = page.last().map_or(head, |&(place, _)| place);
            for (_, recorded) in page {
                actions.push(recorded.action()?);
            }
        }
        Ok(actions)
    }
}
