//! The working memory that follows from a graph's size.
//!
//! The figures are peaks that were measured on cascades which reach most of a graph, rounded up. Smaller cascades
//! leave much of their arrays untouched, and that part takes no memory.

use super::scenario::Scenario;

/// The sample's sums, the exposure and the masses of live paths.
const SHARED_PER_NODE: u64 = 96;

/// The tables for importance samples.
const SHARED_PER_ARC: u64 = 16;

/// In steps, a thread's arrivals come on top, and are reported as they grow.
const THREAD_PER_NODE_IN_STEPS: u64 = 128;
const THREAD_PER_NODE_BY_CLOCK: u64 = 224;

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
    pub fn in_steps(nodes: u64, arcs: u64) -> Self {
        Self::with(THREAD_PER_NODE_IN_STEPS, nodes, arcs)
    }

    pub fn of(scenario: &Scenario) -> Self {
        let per_node = if scenario.clock.is_some() { THREAD_PER_NODE_BY_CLOCK } else { THREAD_PER_NODE_IN_STEPS };
        Self::with(per_node, scenario.graph.node_count() as u64, scenario.graph.arc_count() as u64)
    }

    fn with(thread_per_node: u64, nodes: u64, arcs: u64) -> Self {
        Self {
            shared: SHARED_PER_NODE * nodes + SHARED_PER_ARC * arcs,
            per_thread: THREAD_ANYWAY
                + thread_per_node * nodes
                + THREAD_PER_ARC * arcs.min(MOST_REMEMBERED_ARCS as u64),
        }
    }
}
