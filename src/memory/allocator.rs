//! Gets back the memory that the allocator keeps after it was freed.
//!
//! Unit tests do not link it: its crate would build it unoptimised, and it would take a quarter of their time.

/// Each thread keeps some megabytes of empty pages for as long as it lives, unless it calls this.
pub fn release_own_pages() {
    #[cfg(not(test))]
    rustfs_mimalloc::MiMalloc::collect(false);
}

/// Hands all released pages back to the system, which would otherwise happen some seconds later.
pub(super) fn purge() {
    #[cfg(not(test))]
    rustfs_mimalloc::MiMalloc::arenas_purge();
}

/// Huge pages and the reuse of large blocks make jobs faster, but waste some 100 MB, which a small budget cannot spare.
/// The allocator reads its settings before `main`, so the program starts itself again. This returns if it need not, or cannot.
pub fn restart_if_short(budget: u64) {
    const LEAST_AMPLE_BUDGET: u64 = 2 << 30;
    const THRIFTY: [(&str, &str); 2] = [("MIMALLOC_ALLOW_THP", "0"), ("MIMALLOC_ARENA_PURGE_IMMEDIATE_SIZE", "4MiB")];
    if cfg!(target_os = "linux") && budget < LEAST_AMPLE_BUDGET && std::env::var_os(THRIFTY[0].0).is_none() {
        #[cfg(unix)]
        if let Ok(program) = std::env::current_exe() {
            use std::os::unix::process::CommandExt;
            let _failure = std::process::Command::new(program).args(std::env::args_os().skip(1)).envs(THRIFTY).exec();
        }
    }
}
