//! The working memory that follows from a graph's size.
//!
//! The figures are peaks that were measured on cascades which reach most of a graph, rounded up. Smaller cascades
//! leave much of their arrays untouched, and that part takes no memory.

use crate::graph::Graph;

/// Values and costs, the sample's sums, the exposure and the masses of live paths.
const SHARED_PER_NODE: u64 = 112;

/// The tables for importance samples.
const SHARED_PER_ARC: u64 = 16;

/// What a thread keeps of its cascades comes on top, and is reported as it grows.
const THREAD_PER_NODE: u64 = 128;

/// A thread remembers the live arcs that it has met. With more than so many, it forgets them all.
pub const MOST_REMEMBERED_ARCS: usize = 8 << 20;
const THREAD_PER_ARC: u64 = 12;

const THREAD_ANYWAY: u64 = 1 << 20;

/// In bytes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Arrays {
    pub shared: u64,
    pub per_thread: u64,
}

impl Arrays {
    pub fn of(graph: &Graph) -> Self {
        Self::for_size(graph.node_count() as u64, graph.arc_count() as u64)
    }

    pub fn for_size(nodes: u64, arcs: u64) -> Self {
        Self {
            shared: SHARED_PER_NODE * nodes + SHARED_PER_ARC * arcs,
            per_thread: THREAD_ANYWAY
                + THREAD_PER_NODE * nodes
                + THREAD_PER_ARC * arcs.min(MOST_REMEMBERED_ARCS as u64),
        }
    }
}
