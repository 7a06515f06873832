//! Who holds how much, and the line of those who wait.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::Duration;

use metrics::gauge;
use tokio::time::sleep;

use super::machine::resident;

/// For the program's code, its threads and its connections, which reserve nothing.
const OVERHEAD: u64 = 48 << 20;

/// This much is kept for requests, so that a job which has all the rest can still be asked after. Of a small budget it
/// is only this part.
const FOR_REQUESTS: u64 = 32 << 20;
const REQUEST_PARTS: u64 = 16;

/// Memory comes free in more ways than could be listened for, so those who wait look again this often.
const FIRST_IN_LINE_PAUSE: Duration = Duration::from_millis(10);
const OVERTAKING_PAUSE: Duration = Duration::from_millis(50);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    Graph,
    Job,
    /// An upload, or a stored graph on its way in.
    Reading,
    /// It is soon over, so it may overtake the line.
    Request,
    /// It stays, and waits for nobody. So it comes off the capacity.
    Feed,
}

/// How much all feeds together may take.
#[derive(Clone, Copy)]
pub enum FeedRoom {
    /// For new shares. Learning from them takes twice as much again.
    ToGrow,
    /// For those that are stored already, so that a feed which was full can still be read whole.
    ToRead,
    /// For what is in memory already.
    Any,
}

pub struct Budget {
    /// What `--max-memory` says.
    pub limit: u64,
    /// What can be reserved.
    total: u64,
    ledger: Mutex<Ledger>,
    /// It is fair, so whoever holds it is the first in line.
    line: tokio::sync::Mutex<()>,
    /// Only requests stand in the way of the first in line, so no more may overtake.
    is_clearing: AtomicBool,
    /// Nearly as much is resident as may be, whatever was reserved.
    pub(super) is_strained: AtomicBool,
    waiting: AtomicU64,
    drop_idle: OnceLock<Box<dyn Fn(u64) -> bool + Send + Sync>>,
}

#[derive(Default)]
struct Ledger {
    /// By purpose.
    held: [u64; 5],
    /// The flags that stop the jobs and readings, from the oldest to the youngest.
    lasting: BTreeMap<u64, Arc<AtomicBool>>,
    last_id: u64,
}

/// Some of the budget, until it is dropped.
pub struct Share {
    pub(super) budget: Arc<Budget>,
    purpose: Purpose,
    id: u64,
    bytes: u64,
    pub(super) halt: Arc<AtomicBool>,
}

impl Budget {
    pub fn new(limit: u64) -> Arc<Self> {
        Arc::new(Self {
            limit,
            total: limit - OVERHEAD.min(limit / 2),
            ledger: Mutex::default(),
            line: tokio::sync::Mutex::default(),
            is_clearing: AtomicBool::new(false),
            is_strained: AtomicBool::new(false),
            waiting: AtomicU64::new(0),
            drop_idle: OnceLock::new(),
        })
    }

    /// The most that one piece of work can have, with its graph.
    pub fn capacity(&self) -> u64 {
        (self.total - self.kept_for_requests()).saturating_sub(self.held_by_feeds())
    }

    pub fn held_by_feeds(&self) -> u64 {
        self.ledger().held[Purpose::Feed as usize]
    }

    pub fn room_for_feeds(&self, room: FeedRoom) -> u64 {
        match room {
            FeedRoom::ToGrow => self.total / 4,
            FeedRoom::ToRead => self.total / 3,
            FeedRoom::Any => u64::MAX,
        }
    }

    /// It is empty until it is [resized](Share::resize).
    pub fn share_for_feed(self: &Arc<Self>) -> Share {
        self.share(Purpose::Feed, 0)
    }

    /// The least budget whose capacity is so many bytes.
    pub fn limit_for(capacity: u64) -> u64 {
        let total = capacity + FOR_REQUESTS.min(capacity / (REQUEST_PARTS - 1));
        total + OVERHEAD.min(total)
    }

    /// `drop_idle` frees at least so many bytes and returns true, or else frees nothing.
    pub fn make_room_with(&self, drop_idle: impl Fn(u64) -> bool + Send + Sync + 'static) {
        self.drop_idle.get_or_init(|| Box::new(drop_idle));
    }

    /// Waits in line, and then repeats `attempt` until it succeeds. The caller must hold no memory meanwhile.
    pub async fn wait<T>(&self, purpose: Purpose, attempt: impl Fn() -> Option<T>) -> T {
        self.waiting.fetch_add(1, Relaxed);
        let _counted = OnDrop(|| _ = self.waiting.fetch_sub(1, Relaxed));
        let overtake = async {
            loop {
                if let Some(granted) = (!self.is_clearing.load(Relaxed)).then(&attempt).flatten() {
                    return granted;
                }
                sleep(OVERTAKING_PAUSE).await;
            }
        };
        let in_turn = async {
            let _first = self.line.lock().await;
            let _cleared = OnDrop(|| self.is_clearing.store(false, Relaxed));
            loop {
                if let Some(granted) = attempt() {
                    return granted;
                }
                self.is_clearing.store(self.ledger().lasting.is_empty(), Relaxed);
                sleep(FIRST_IN_LINE_PAUSE).await;
            }
        };
        tokio::select! {
            biased;
            granted = overtake, if purpose == Purpose::Request => granted,
            granted = in_turn => granted,
        }
    }

    /// Takes the memory if it is free now, or if idle graphs can make way. It takes no notice of the line.
    pub fn take(self: &Arc<Self>, purpose: Purpose, bytes: u64) -> Option<Share> {
        let must_hold_back = self.is_strained.load(Relaxed) && !self.ledger().lasting.is_empty();
        if purpose != Purpose::Request && must_hold_back {
            return None;
        }
        self.debit(purpose, bytes).then(|| self.share(purpose, bytes))
    }

    pub fn publish_metrics(&self) {
        for (name, bytes) in ["graphs", "jobs", "reading", "requests", "feeds"].into_iter().zip(self.ledger().held) {
            gauge!("counterseed_memory_reserved_bytes", "for" => name).set(bytes as f64);
        }
        gauge!("counterseed_memory_budget_bytes").set(self.limit as f64);
        gauge!("counterseed_memory_resident_bytes").set(resident().map_or(f64::NAN, |it| it.all as f64));
        gauge!("counterseed_memory_waiting").set(self.waiting.load(Relaxed) as f64);
    }

    pub(super) fn drop_idle(&self, bytes: u64) -> bool {
        self.drop_idle.get().is_some_and(|drop_idle| drop_idle(bytes))
    }

    /// Tells the youngest job or reading that has not been told yet to stop. Returns whether there was one.
    pub(super) fn halt_youngest(&self) -> bool {
        self.ledger().lasting.values().rev().any(|halt| !halt.swap(true, Relaxed))
    }

    fn kept_for_requests(&self) -> u64 {
        FOR_REQUESTS.min(self.total / REQUEST_PARTS)
    }

    fn debit(&self, purpose: Purpose, bytes: u64) -> bool {
        let try_debit = || {
            let mut ledger = self.ledger();
            let unused_by_requests = match purpose {
                Purpose::Request => 0,
                _ => self.kept_for_requests().saturating_sub(ledger.held[Purpose::Request as usize]),
            };
            let lack = (ledger.held.iter().sum::<u64>() + unused_by_requests + bytes).saturating_sub(self.total);
            ledger.held[purpose as usize] += if lack == 0 { bytes } else { 0 };
            lack
        };
        match try_debit() {
            0 => true,
            lack => self.drop_idle(lack) && try_debit() == 0,
        }
    }

    /// Of bytes that are in the ledger already.
    fn share(self: &Arc<Self>, purpose: Purpose, bytes: u64) -> Share {
        let mut ledger = self.ledger();
        let halt = Arc::<AtomicBool>::default();
        ledger.last_id += 1;
        let id = ledger.last_id;
        if matches!(purpose, Purpose::Job | Purpose::Reading) {
            ledger.lasting.insert(id, halt.clone());
        }
        Share { budget: self.clone(), purpose, id, bytes, halt }
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.ledger.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Share {
    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    /// Hands so many bytes over to another purpose. If it has fewer, the budget is overdrawn by the rest.
    pub fn split(&mut self, purpose: Purpose, bytes: u64) -> Self {
        let mut ledger = self.budget.ledger();
        let own = bytes.min(self.bytes);
        self.bytes -= own;
        ledger.held[self.purpose as usize] -= own;
        ledger.held[purpose as usize] += bytes;
        drop(ledger);
        self.budget.share(purpose, bytes)
    }

    /// For a feed's share. Returns false, and changes nothing, if it would grow beyond the room.
    ///
    /// Shares must come in even while a job has the rest of the budget. So idle graphs make way, and beyond that the
    /// budget is overdrawn, which the watchdog takes from the job if it is really used.
    pub fn resize(&mut self, bytes: u64, room: FeedRoom) -> bool {
        let mut ledger = self.budget.ledger();
        let held = ledger.held[self.purpose as usize] - self.bytes + bytes;
        if bytes > self.bytes && held > self.budget.room_for_feeds(room) {
            return false;
        }
        ledger.held[self.purpose as usize] = held;
        self.bytes = bytes;
        let lack = ledger.held.iter().sum::<u64>().saturating_sub(self.budget.total);
        drop(ledger);
        if lack > 0 {
            self.budget.drop_idle(lack);
        }
        true
    }

    /// For work that cannot be stopped, so that the watchdog does not wait for it to end.
    pub fn unstoppable(self) -> Self {
        self.budget.ledger().lasting.remove(&self.id);
        self
    }

    /// Work that has begun goes before the line, since its end is what the line waits for.
    pub(super) fn grow_to(&mut self, bytes: u64) -> bool {
        if bytes > self.bytes && self.budget.debit(self.purpose, bytes - self.bytes) {
            self.bytes = bytes;
        }
        bytes <= self.bytes
    }
}

impl Drop for Share {
    fn drop(&mut self) {
        let mut ledger = self.budget.ledger();
        ledger.held[self.purpose as usize] -= self.bytes;
        ledger.lasting.remove(&self.id);
    }
}

struct OnDrop<F: Fn()>(F);

impl<F: Fn()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        self.0();
    }
}
