//! Picks likely sources of a rumour, for when no real ones are known.

mod imm;
mod pagerank;
#[cfg(test)]
mod tests;

use crate::engine::question::{Canceled, Choice, Control};
use crate::graph::{Graph, top};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Centrality {
    Degree,
    PageRank,
    Imm,
}

/// The `count` most central nodes, best first. They depend on no job's random seed, so all jobs agree on them.
pub fn most_central(
    graph: &Graph,
    by: Centrality,
    count: usize,
    deadline: u32,
    control: &Control,
) -> Result<Choice, Canceled> {
    let (scores, is_complete) = match by {
        Centrality::Degree => (graph.nodes().map(|node| graph.outgoing().degree(node) as f64).collect(), true),
        Centrality::PageRank => pagerank::pagerank(graph, control)?,
        Centrality::Imm => return imm::imm(graph, count, deadline, control),
    };
    Ok(Choice::new(top(graph.nodes().zip(scores), count), is_complete))
}
