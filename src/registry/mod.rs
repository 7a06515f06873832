//! Graphs by id or name: a cache of loaded graphs, within a memory budget, over the store.

use std::sync::Arc;
use std::time::Instant;

use chrono::DateTime;
use dashmap::DashMap;
use metrics::{counter, gauge};
use tokio::sync::OnceCell;

use crate::contract::{Code, Failure, GraphView, LearntView, Page};
use crate::formats::{ReadGraph, excerpt};
use crate::graph::Graph;
use crate::store::{GraphFacts, GraphRecord, Store, new_id, now};

pub struct Registry {
    store: Arc<Store>,
    cache: DashMap<String, Entry>,
    budget: u64,
}

struct Entry {
    /// Callers that want the same graph at once share one load.
    graph: Arc<OnceCell<Arc<Graph>>>,
    used_at: Instant,
}

impl Registry {
    pub fn new(store: Arc<Store>, budget: u64) -> Self {
        Self { store, cache: DashMap::new(), budget }
    }

    /// Stores a graph for good. Once this returns, the graph survives any crash.
    pub async fn add(
        &self,
        name: Option<String>,
        ReadGraph { graph, read_as, first_arcs, warnings }: ReadGraph,
    ) -> Result<GraphView, Failure> {
        let facts = GraphFacts {
            nodes: graph.node_count() as u64,
            arcs: graph.arc_count() as u64,
            bytes: graph.bytes() as u64,
            read_as,
            first_arcs,
            warnings,
            learnt: graph.learnt().map(LearntView::of),
        };
        let (record, graph) = (GraphRecord { id: new_id(), name, created_at: now(), facts }, Arc::new(graph));
        self.store.database.begin_graph(&record).await?;
        self.store.objects.put(&record.id, graph.clone()).await?;
        self.store.database.publish_graph(&record.id).await?;
        self.cache.insert(record.id.clone(), Entry { graph: Arc::new(OnceCell::from(graph)), used_at: Instant::now() });
        self.trim();
        Ok(view(record))
    }

    pub async fn find(&self, id_or_name: &str) -> Result<GraphRecord, Failure> {
        // PostgreSQL cannot even compare text that holds a zero byte.
        let found = if id_or_name.contains('\0') { None } else { self.store.database.find_graph(id_or_name).await? };
        found.ok_or_else(|| not_found(id_or_name))
    }

    pub async fn describe(&self, id_or_name: &str) -> Result<GraphView, Failure> {
        self.find(id_or_name).await.map(view)
    }

    pub async fn list(&self, cursor: Option<&str>, limit: usize) -> Result<Page<GraphView>, Failure> {
        let mut records = self.store.database.list_graphs(cursor, limit + 1).await?;
        let next_cursor = (records.len() > limit).then(|| records[limit - 1].id.clone());
        records.truncate(limit);
        Ok(Page { items: records.into_iter().map(view).collect(), next_cursor })
    }

    pub async fn load(&self, id: &str) -> Result<Arc<Graph>, Failure> {
        let cell = {
            let mut entry =
                self.cache.entry(id.into()).or_insert_with(|| Entry { graph: Arc::default(), used_at: Instant::now() });
            entry.used_at = Instant::now();
            entry.graph.clone()
        };
        if let Some(graph) = cell.get() {
            counter!("counterseed_graph_cache_hits_total").increment(1);
            return Ok(graph.clone());
        }
        let fetch = || async {
            counter!("counterseed_graph_cache_misses_total").increment(1);
            self.store.objects.get(id).await.map(Arc::new)
        };
        let graph = cell.get_or_try_init(fetch).await.cloned();
        self.trim();
        graph
    }

    pub async fn delete(&self, id_or_name: &str) -> Result<(), Failure> {
        let id = self.find(id_or_name).await?.id;
        self.store.database.delete_graph(&id).await?;
        self.cache.remove(&id);
        self.trim();
        // The graph is gone for clients. If its file cannot be removed now, a later sweep will do it.
        self.store.sweep_graphs(DateTime::UNIX_EPOCH).await.ok();
        Ok(())
    }

    /// Drops idle graphs, the longest unused first, until the rest fit. The last one used always stays, or a graph
    /// that is larger than the budget would be read again for every job.
    pub fn trim(&self) {
        let describe = |id: &String, entry: &Entry| {
            entry
                .graph
                .get()
                .map(|graph| (entry.used_at, id.clone(), graph.bytes() as u64, Arc::strong_count(graph) == 1))
        };
        let mut loaded: Vec<_> = self.cache.iter().filter_map(|entry| describe(entry.key(), entry.value())).collect();
        loaded.sort_unstable();
        let (mut bytes, mut count) = (loaded.iter().map(|graph| graph.2).sum::<u64>(), loaded.len());
        loaded.pop();
        for (_, id, size, is_idle) in loaded {
            if bytes > self.budget && is_idle {
                self.cache.remove(&id);
                (bytes, count) = (bytes - size, count - 1);
            }
        }
        gauge!("counterseed_graph_cache_bytes").set(bytes as f64);
        gauge!("counterseed_graph_cache_budget_bytes").set(self.budget as f64);
        gauge!("counterseed_graph_cache_graphs").set(count as f64);
    }
}

pub fn not_found(id_or_name: &str) -> Failure {
    Code::GraphNotFound
        .because(format!("no graph has the id or name {}; `GET /v1/graphs` lists them", excerpt(id_or_name)))
}

fn view(GraphRecord { id, name, created_at, facts }: GraphRecord) -> GraphView {
    let GraphFacts { nodes, arcs, bytes, read_as, first_arcs, warnings, learnt } = facts;
    let (hop_time, fit) = learnt.map(|learnt| (learnt.hop_time, learnt.fit)).unzip();
    GraphView { id, name, nodes, arcs, bytes, created_at, read_as, first_arcs, warnings, hop_time, fit }
}
