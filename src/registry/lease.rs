//! A graph and the memory to work on it. They are taken together, so that nobody holds one and waits for the other.

use std::sync::Arc;

use counterseed_core::graph::Graph;
use counterseed_core::memory::Need;
use metrics::counter;
use tokio::sync::SetOnce;

use super::cache::Slot;
use super::{Registry, footprint, not_found};
use crate::contract::{Code, Failure};
use crate::memory::{Purpose, Reservation, Share};
use crate::store::GraphRecord;

/// While it lives, its graph stays in memory.
pub struct Lease {
    slot: Option<Arc<Slot>>,
    pub memory: Reservation,
}

impl Lease {
    /// Waits until the graph, if there is one, has been loaded.
    pub async fn ready(&self) -> Result<(), Failure> {
        let Some(slot) = &self.slot else { return Ok(()) };
        slot.graph.wait().await.as_ref().map(drop).map_err(Failure::clone)
    }

    /// For a lease that has a graph, and is [ready](Self::ready).
    pub fn graph(&self) -> &Arc<Graph> {
        self.slot.as_ref().and_then(|slot| slot.graph.get()?.as_ref().ok()).expect("the graph is loaded")
    }
}

impl Registry {
    /// The most that work on a graph can have. If it needs more, the error is what it needs with the graph.
    pub fn room_beside(&self, graph: Option<&GraphRecord>, need: Need) -> Result<u64, u64> {
        let held = graph.map_or(0, |graph| footprint(&graph.facts));
        let loading = graph.map_or(0, loading_bytes);
        let capacity = self.budget.capacity();
        match held + need.least.max(loading) {
            least if least > capacity => Err(least),
            _ => Ok(capacity - held),
        }
    }

    /// For one who keeps the graph, and counts its memory as its own.
    pub async fn share_graph(&self, id: &str) -> Result<Arc<Graph>, Failure> {
        let record = self.find(id).await?;
        let too_large = |bytes| Code::OverLimit.because(self.budget.too_small_for("the follow graph", bytes));
        self.room_beside(Some(&record), Need::default()).map_err(too_large)?;
        let lease = self.lease(Purpose::Request, Some(&record), 0).await;
        lease.ready().await.map(|()| lease.graph().clone())
    }

    pub fn has_loaded(&self, id: &str) -> bool {
        self.cache.get(id).is_some_and(|slot| slot.graph.initialized())
    }

    /// Waits for room, and starts to load the graph. It takes as much of `bytes` as there can ever be.
    pub async fn lease(&self, purpose: Purpose, graph: Option<&GraphRecord>, bytes: u64) -> Lease {
        let held = graph.map_or(0, |graph| footprint(&graph.facts));
        // Feeds may grow while it waits.
        let bytes = || bytes.min(self.budget.capacity().saturating_sub(held));
        let attempt = || match graph.map(|graph| (graph, self.cache.get(&graph.id))) {
            None => Some((None, self.budget.take(purpose, bytes())?)),
            Some((_, Some(slot))) => {
                let share = self.budget.take(purpose, bytes())?;
                counter!("counterseed_graph_cache_hits_total").increment(1);
                Some((Some(slot), share))
            }
            Some((graph, None)) => {
                // The work begins only once the load is over, so both fit wherever each does.
                let mut share =
                    self.budget.take(purpose, (held + bytes() + loading_bytes(graph)).min(self.budget.capacity()))?;
                let memory = share.split(Purpose::Graph, held);
                let loading = share.split(Purpose::Reading, share.bytes().saturating_sub(bytes())).unstoppable();
                Some((Some(self.load(graph, memory, loading)), share))
            }
        };
        let (slot, share) = self.budget.wait(purpose, attempt).await;
        Lease { slot, memory: Reservation::new(share, held) }
    }

    /// A load is a task of its own. It happens once, whoever else comes to want the graph or stops wanting it.
    fn load(&self, GraphRecord { id, facts, .. }: &GraphRecord, memory: Share, loading: Share) -> Arc<Slot> {
        let slot = Arc::new(Slot { graph: SetOnce::new(), bytes: facts.bytes, memory });
        let listed = self.cache.insert(id, &slot);
        if Arc::ptr_eq(&listed, &slot) {
            counter!("counterseed_graph_cache_misses_total").increment(1);
            let id = id.to_owned();
            let store = self.store.clone();
            let cache = self.cache.clone();
            tokio::spawn(async move {
                let outcome = match store.objects.get(&id).await {
                    // It may have been deleted since its record was read.
                    Err(failure) if failure.code == Code::GraphDamaged => match store.database.find_graph(&id).await {
                        Ok(Some(_)) => Err(failure).inspect_err(|failure| tracing::error!(graph_id = id, "{failure}")),
                        Ok(None) => Err(not_found(&id)),
                        Err(outage) => Err(outage),
                    },
                    outcome => outcome.map(Arc::new),
                };
                if outcome.is_err() {
                    cache.remove(&id);
                }
                drop(loading);
                slot.graph.set(outcome).ok();
            });
        }
        listed
    }
}

/// While a graph is loaded, all but its arcs may be in memory twice.
fn loading_bytes(GraphRecord { facts, .. }: &GraphRecord) -> u64 {
    facts.bytes.saturating_sub(16 * facts.arcs)
}
