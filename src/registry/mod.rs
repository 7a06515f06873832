//! Graphs by id or name: a cache of loaded graphs, within the memory budget, over the store.

mod cache;
mod lease;

use std::sync::Arc;

use chrono::{DateTime, Utc};
use counterseed_core::graph::Graph;
use tokio::sync::SetOnce;

pub use lease::Lease;

use counterseed_import::{ReadGraph, excerpt};

use crate::contract::{Code, Failure, GraphView, LearntView, Page};
use crate::memory::{Budget, Purpose, Reservation};
use crate::store::{GraphFacts, GraphRecord, Store, UploadKey, folded, new_id, now, patiently};
use cache::{Cache, Slot};

const SEARCHED_AT_ONCE: usize = 100;

pub struct Registry {
    store: Arc<Store>,
    cache: Arc<Cache>,
    pub budget: Arc<Budget>,
}

impl Registry {
    pub fn new(store: Arc<Store>, budget: Arc<Budget>) -> Self {
        let cache = Arc::new(Cache::default());
        let idle = Arc::downgrade(&cache);
        budget.make_room_with(move |bytes| idle.upgrade().is_some_and(|cache| cache.drop_idle(bytes)));
        Self { store, cache, budget }
    }

    /// Stores a graph for good. Once this returns, the graph survives any crash. It was read within `memory`.
    pub async fn add(
        &self,
        name: Option<String>,
        key: Option<&UploadKey>,
        read: ReadGraph,
        memory: &Reservation,
    ) -> Result<GraphView, Failure> {
        let (graph, record) = new_record(read);
        let record = GraphRecord { name, ..record };
        if self.store(&record, graph, key, memory).await? {
            return Ok(view(record));
        }
        // The same key came twice at once, and the other was first.
        self.repeated(key)
            .await?
            .ok_or(Code::Unavailable.because("the graph with this `Idempotency-Key` was deleted just now"))
    }

    /// The same for the part of a feed's graph that one job needs. It goes when the last job on it does.
    pub async fn keep_for_job(
        &self,
        id: &str,
        feed: &str,
        read: ReadGraph,
        memory: &Reservation,
    ) -> Result<GraphRecord, Failure> {
        let (graph, record) = new_record(read);
        let record = GraphRecord { id: id.into(), feed: Some(feed.into()), ..record };
        self.store(&record, graph, None, memory).await.map(|_| record)
    }

    /// Deletes a graph that was kept for jobs, if it has none now. What fails here is left to housekeeping.
    pub async fn release(&self, id: &str) {
        let database = &self.store.database;
        if let Ok(Some(GraphRecord { feed: Some(_), .. })) = database.find_graph(id).await
            && let Ok(false) = database.has_jobs_on(id).await
        {
            self.forget(id).await.ok();
        }
    }

    /// The same for all that were kept before some time.
    pub async fn release_all(&self, before: DateTime<Utc>) {
        for id in self.store.database.forsaken_graphs(before).await.unwrap_or_default() {
            self.forget(&id).await.ok();
        }
    }

    /// Returns false, and stores nothing, if another graph has the key.
    async fn store(
        &self,
        record: &GraphRecord,
        graph: Arc<Graph>,
        key: Option<&UploadKey>,
        memory: &Reservation,
    ) -> Result<bool, Failure> {
        let database = &self.store.database;
        let id = &record.id;
        self.room_beside(Some(record), Default::default())
            .map_err(|bytes| Code::TooLarge.because(self.budget.too_small_for("this graph", bytes)))?;
        patiently(database.begin_graph(record)).await?;
        self.store.objects.put(id, graph.clone()).await?;
        if !patiently(database.publish_graph(id, key)).await? {
            return self.forget(id).await.map(|()| false);
        }
        let memory = memory.split(Purpose::Graph, footprint(&record.facts));
        self.cache.insert(
            id,
            &Arc::new(Slot { graph: SetOnce::new_with(Some(Ok(graph))), bytes: record.facts.bytes, memory }),
        );
        tracing::info!(graph_id = id, nodes = record.facts.nodes, arcs = record.facts.arcs, "graph stored");
        Ok(true)
    }

    /// The graph that an earlier upload with this key made, if it is still there.
    pub async fn repeated(&self, key: Option<&UploadKey>) -> Result<Option<GraphView>, Failure> {
        let Some(key) = key else { return Ok(None) };
        match patiently(self.store.database.graph_with_key(&key.key)).await? {
            Some((graph, fingerprint)) if fingerprint != key.fingerprint => {
                Err(Code::IdempotencyKeyReused.because(format!(
                    "this `Idempotency-Key` made the graph `{}` from another file or other options; use a new key",
                    graph.id
                )))
            }
            found => Ok(found.map(|(graph, _)| view(graph))),
        }
    }

    pub async fn find(&self, id_or_name: &str) -> Result<GraphRecord, Failure> {
        // PostgreSQL cannot even compare text that holds a zero byte.
        let found = if id_or_name.contains('\0') { None } else { self.store.database.find_graph(id_or_name).await? };
        found.ok_or_else(|| not_found(id_or_name))
    }

    pub async fn find_follows(&self, id_or_name: &str) -> Result<GraphRecord, Failure> {
        self.find(id_or_name).await.map_err(|failure| failure.code.because(format!("`follows`: {failure}")))
    }

    pub async fn describe(&self, id_or_name: &str) -> Result<GraphView, Failure> {
        self.find(id_or_name).await.map(view)
    }

    /// Names are matched with `text` here, since the two databases fold letters differently.
    pub async fn list(
        &self,
        text: Option<&str>,
        cursor: Option<&str>,
        limit: usize,
    ) -> Result<Page<GraphView>, Failure> {
        let text = text.map(folded);
        let holds = |record: &GraphRecord, text| record.name.as_ref().is_some_and(|name| folded(name).contains(text));
        let mut records = Vec::new();
        let mut before = cursor.map(String::from);
        let batch_size = if text.is_some() { SEARCHED_AT_ONCE } else { limit + 1 };
        while records.len() <= limit {
            let batch = self.store.database.list_graphs(before.as_deref(), batch_size).await?;
            before = batch.get(batch_size - 1).map(|last| last.id.clone());
            records.extend(batch.into_iter().filter(|record| text.as_deref().is_none_or(|text| holds(record, text))));
            if before.is_none() {
                break;
            }
        }
        let Page { items: records, next_cursor } = Page::of_first(records, limit, |record| &record.id);
        Ok(Page { items: records.into_iter().map(view).collect(), next_cursor })
    }

    /// A name serves only if one graph has it, so that a request which is sent again takes no second graph.
    pub async fn delete(&self, id_or_name: &str) -> Result<(), Failure> {
        let id = self.find(id_or_name).await?.id;
        if id != id_or_name
            && let count @ 2.. = self.store.database.count_graphs_named(id_or_name).await?
        {
            return Err(Code::AmbiguousName.because(format!(
                "{count} graphs have the name {}; delete each by its id, which for the newest is `{id}`",
                excerpt(id_or_name)
            )));
        }
        self.forget(&id).await
    }

    pub fn publish_metrics(&self) {
        self.cache.publish_metrics();
        self.budget.publish_metrics();
    }

    async fn forget(&self, id: &str) -> Result<(), Failure> {
        self.store.even_if_full(|| self.store.database.delete_graph(id)).await?;
        self.cache.remove(id);
        // The graph is gone for clients. If its file cannot be removed now, a later sweep will do it.
        self.store.remove_graph(id).await.ok();
        self.store.database.empty_log().await;
        Ok(())
    }
}

fn new_record(ReadGraph { graph, read_as, first_arcs, warnings }: ReadGraph) -> (Arc<Graph>, GraphRecord) {
    let facts = GraphFacts {
        nodes: graph.node_count() as u64,
        arcs: graph.arc_count() as u64,
        bytes: graph.bytes() as u64,
        read_as,
        first_arcs,
        warnings,
        learnt: graph.learnt().map(LearntView::of),
    };
    (Arc::new(graph), GraphRecord { id: new_id(), name: None, created_at: now(), facts, feed: None })
}

/// A loaded graph, with the two arrays of eight bytes a node that jobs add to it.
fn footprint(facts: &GraphFacts) -> u64 {
    facts.bytes + 16 * facts.nodes
}

pub fn not_found(id_or_name: &str) -> Failure {
    Code::GraphNotFound
        .because(format!("no graph has the id or name {}; `GET /v1/graphs` lists them", excerpt(id_or_name)))
}

fn view(GraphRecord { id, name, created_at, facts, .. }: GraphRecord) -> GraphView {
    let GraphFacts { nodes, arcs, bytes, read_as, first_arcs, warnings, learnt } = facts;
    let (hop_time, fit) = learnt.map(|learnt| (learnt.hop_time, learnt.fit)).unzip();
    GraphView { id, name, nodes, arcs, bytes, created_at, read_as, first_arcs, warnings, hop_time, fit }
}
