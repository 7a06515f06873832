//! Gets back the memory that the allocator keeps after it was freed.

use std::ffi::c_long;

use mimalloc::sys::mi_option_arena_purge_immediate_size;

const LEAST_AMPLE_BUDGET: u64 = 2 << 30;
const LARGE_BLOCK_KIB: c_long = 4 << 10;

/// Hands all released pages back to the system, which would otherwise happen some four seconds later.
pub(super) fn purge() {
    mimalloc::collect(true);
}

/// Huge pages and the reuse of large blocks make jobs faster, but waste some 100 MB, which a small budget cannot spare.
pub fn tune_allocator(budget: u64) {
    if budget < LEAST_AMPLE_BUDGET {
        mimalloc::option_set(mi_option_arena_purge_immediate_size, LARGE_BLOCK_KIB);
        #[cfg(target_os = "linux")]
        rustix::thread::disable_transparent_huge_pages(true).ok();
    }
}
