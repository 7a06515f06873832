//! Effort is counted, not timed, so that no result depends on the machine. A unit is one or two nanoseconds.

/// Giving a node its turn in a search, and following one of its live arcs.
pub const WORK_PER_VISIT: u64 = 8;
pub const WORK_PER_ARC: u64 = 4;

/// Taking an event from a queue that is ordered by time.
pub const WORK_PER_EVENT: u64 = 24;

/// Fetching a node's list of arcs is a cache miss, and its coins are flipped several at a time.
#[inline(always)]
pub fn work_of_list(arcs: usize) -> u64 {
    8 + arcs as u64 / 4
}
