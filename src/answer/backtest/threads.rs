//! Shares a backtest's cases out among threads.

use std::panic::resume_unwind;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

/// The outcomes are in the order of the cases. Each thread makes one worker, which may keep buffers between cases.
pub fn map_on_threads<Case: Sync, Outcome: Send, Worker: FnMut(&Case) -> Outcome>(
    cases: &[Case],
    threads: usize,
    new_worker: impl Fn() -> Worker + Sync,
) -> Vec<Outcome> {
    let next = AtomicUsize::new(0);
    let work = || {
        let mut worker = new_worker();
        let positions = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
        Vec::from_iter(positions.map_while(|position| Some((position, worker(cases.get(position)?)))))
    };
    let mut done: Vec<_> = std::thread::scope(|scope| {
        let threads = Vec::from_iter((0..threads.min(cases.len())).map(|_| scope.spawn(work)));
        threads.into_iter().flat_map(|thread| thread.join().unwrap_or_else(|panic| resume_unwind(panic))).collect()
    });
    done.sort_unstable_by_key(|(position, _)| *position);
    done.into_iter().map(|(_, outcome)| outcome).collect()
}
