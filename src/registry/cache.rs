//! The graphs that are in memory, or on their way there.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use counterseed_core::graph::Graph;
use foldhash::HashMap;
use metrics::gauge;
use tokio::sync::SetOnce;

use crate::contract::Failure;
use crate::memory::Share;

/// A graph stays until the memory budget needs its room.
#[derive(Default)]
pub struct Cache {
    entries: Mutex<HashMap<String, Entry>>,
}

struct Entry {
    slot: Arc<Slot>,
    used_at: Instant,
}

/// One graph's place. It is idle while only the cache holds it.
pub struct Slot {
    pub graph: SetOnce<Result<Arc<Graph>, Failure>>,
    /// As clients count them.
    pub bytes: u64,
    pub memory: Share,
}

impl Cache {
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
        let is_idle = |entry: &Entry| Arc::strong_count(&entry.slot) == 1;
        let mut idle = Vec::from_iter(entries.iter().filter(|(_, entry)| is_idle(entry)));
        idle.sort_unstable_by_key(|(_, entry)| entry.used_at);
        let mut to_drop = Vec::new();
        let mut freed = 0;
        for (id, entry) in idle {
            if freed < bytes {
                to_drop.push(id.clone());
                freed += entry.slot.memory.bytes();
            }
        }
        if freed < bytes {
            return false;
        }
        let _freed_outside_the_lock = Vec::from_iter(to_drop.iter().map(|id| entries.remove(id)));
        drop(entries);
        true
    }

    pub fn publish_metrics(&self) {
        let entries = self.entries();
        let bytes: u64 = entries.values().map(|entry| entry.slot.bytes).sum();
        gauge!("counterseed_graph_cache_bytes").set(bytes as f64);
        gauge!("counterseed_graph_cache_graphs").set(entries.len() as f64);
    }

    fn entries(&self) -> MutexGuard<'_, HashMap<String, Entry>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
