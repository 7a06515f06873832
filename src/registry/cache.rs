//! The graphs that are in memory, or on their way there.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use counterseed_core::graph::Graph;
use foldhash::HashMap;
use metrics::gauge;
use tokio::sync::SetOnce;

use crate::contract::Failure;
use crate::memory::Share;

pub struct Cache {
    entries: Mutex<HashMap<String, Entry>>,
    /// What `--cache-bytes` says.
    most_bytes: u64,
}

struct Entry {
    slot: Arc<Slot>,
    used_at: Instant,
}

/// One graph's place. It is idle while only the cache holds it.
pub struct Slot {
    pub graph: SetOnce<Result<Arc<Graph>, Failure>>,
    /// As clients and `--cache-bytes` count them.
    pub bytes: u64,
    pub memory: Share,
}

impl Cache {
    pub fn new(most_bytes: u64) -> Self {
        Self { entries: Mutex::default(), most_bytes }
    }

    pub fn get(&self, id: &str) -> Option<Arc<Slot>> {
        let mut entries = self.entries();
        let entry = entries.get_mut(id)?;
        entry.used_at = Instant::now();
        Some(entry.slot.clone())
    }

    /// Returns the graph's slot, which is another if that came first.
    pub fn insert(&self, id: &str, slot: &Arc<Slot>) -> Arc<Slot> {
        self.entries().entry(id.into()).or_insert(Entry { slot: slot.clone(), used_at: Instant::now() }).slot.clone()
    }

    pub fn remove(&self, id: &str) {
        let _freed_outside_the_lock = self.entries().remove(id);
    }

    /// Drops idle graphs, the longest unused first, if that can free so many bytes.
    pub fn drop_idle(&self, bytes: u64) -> bool {
        let mut entries = self.entries();
        let idle = idle(&entries, |slot| slot.memory.bytes());
        let is_enough = idle.iter().map(|graph| graph.2).sum::<u64>() >= bytes;
        let _freed_outside_the_lock = is_enough.then(|| take(&mut entries, idle, bytes));
        drop(entries);
        is_enough
    }

    /// Keeps to `most_bytes`. The last graph used always stays, or a larger one would be read again for every job.
    /// So do those with a [`Bookmark`](super::Bookmark).
    pub fn trim(&self) {
        let mut entries = self.entries();
        let bytes = |entries: &HashMap<_, Entry>| entries.values().map(|entry| entry.slot.bytes).sum::<u64>();
        let excess = bytes(&entries).saturating_sub(self.most_bytes);
        let _freed_outside_the_lock = (excess > 0).then(|| {
            let (mut idle, last) =
                (idle(&entries, |slot| slot.bytes), entries.values().map(|entry| entry.used_at).max());
            idle.retain(|graph| Some(graph.0) != last && Arc::weak_count(&entries[&graph.1].slot) == 0);
            take(&mut entries, idle, excess)
        });
        gauge!("counterseed_graph_cache_bytes").set(bytes(&entries) as f64);
        gauge!("counterseed_graph_cache_budget_bytes").set(self.most_bytes as f64);
        gauge!("counterseed_graph_cache_graphs").set(entries.len() as f64);
        drop(entries);
    }

    fn entries(&self) -> MutexGuard<'_, HashMap<String, Entry>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// When each was last used, its id and its size.
type Idle = Vec<(Instant, String, u64)>;

fn idle(entries: &HashMap<String, Entry>, size: fn(&Slot) -> u64) -> Idle {
    let idle = entries.iter().filter(|(_, entry)| Arc::strong_count(&entry.slot) == 1);
    idle.map(|(id, entry)| (entry.used_at, id.clone(), size(&entry.slot))).collect()
}

fn take(entries: &mut HashMap<String, Entry>, mut idle: Idle, mut bytes: u64) -> Vec<Entry> {
    idle.sort_unstable();
    let mut taken = Vec::new();
    for (_, id, size) in idle {
        if bytes > 0 {
            taken.extend(entries.remove(&id));
            bytes = bytes.saturating_sub(size);
        }
    }
    taken
}
