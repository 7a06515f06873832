//! Effort is counted, not timed, so that no result depends on the machine. A unit is about the time for one live arc.

/// Taking a node from a queue that is ordered by time.
pub const WORK_PER_VISIT: u64 = 24;

/// Fetching a node's list of arcs is a cache miss, and its coins are flipped several at a time.
#[inline(always)]
pub fn work_of_list(arcs: usize) -> u64 {
    8 + arcs as u64 / 4
}
