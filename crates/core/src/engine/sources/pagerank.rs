//! PageRank by power iteration, against the arcs: a node ranks high when it influences nodes that rank high.
//!
//! Along the arcs, rank would collect at the nodes that only listen, and those make no sources.

use crate::engine::question::{Canceled, Control};
use crate::graph::Graph;

const DAMPING: f64 = 0.85;
const TOLERANCE: f64 = 1e-10;

/// Also returns whether the ranks converged in the time allowed.
pub fn pagerank(graph: &Graph, control: &Control) -> Result<(Vec<f64>, bool), Canceled> {
    let mut ranks = vec![1.0 / graph.node_count() as f64; graph.node_count()];
    loop {
        let next = iterate(graph, &ranks);
        let change: f64 = ranks.iter().zip(&next).map(|(old, new)| (old - new).abs()).sum();
        ranks = next;
        control.check()?;
        if change < TOLERANCE || control.should_stop() {
            return Ok((ranks, change < TOLERANCE));
        }
    }
}

fn iterate(graph: &Graph, ranks: &[f64]) -> Vec<f64> {
    let senders = |node| graph.incoming().degree(node);
    let shares: Vec<f64> = graph.nodes().map(|node| ranks[node as usize] / senders(node).max(1) as f64).collect();
    let stranded: f64 = graph.nodes().filter(|&node| senders(node) == 0).map(|node| ranks[node as usize]).sum();
    let base = (1.0 - DAMPING + DAMPING * stranded) / graph.node_count() as f64;
    let gathered = |node| graph.outgoing().of(node).0.iter().map(|&target| shares[target as usize]).sum::<f64>();
    graph.nodes().map(|node| base + DAMPING * gathered(node)).collect()
}
