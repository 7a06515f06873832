//! The readers, on files as people and programs write them.

mod cells;
mod direction;
mod dress;
mod ends;
mod exports;
mod history;
mod lists;
mod log_columns;
mod log_exports;
mod logs;
mod packing;
mod round_trips;
mod shapes;
mod shares;
mod town;
mod traps;

use std::io::Write;

use counterseed_core::graph::Graph;
use counterseed_import::*;

fn try_read(bytes: &[u8], query: &str) -> Result<ReadGraph, ReadError> {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(bytes).unwrap();
    read_graph(
        &file,
        &serde_urlencoded::from_str(query).unwrap(),
        &ReadLimits::default(),
        Workspace::unbounded(&std::env::temp_dir()),
    )
}

/// In order of their labels, with the probabilities rounded to thousandths.
fn arcs_of(graph: &Graph) -> Vec<(String, String, u32)> {
    let label = |node| graph.labels().get(node).to_owned();
    let arcs = graph.outgoing().arcs();
    let mut arcs: Vec<_> =
        arcs.map(|(u, v, chance)| (label(u), label(v), (chance.probability() * 1e3).round() as u32)).collect();
    arcs.sort_unstable();
    arcs
}
