//! Holds the memory that is really resident to the budget, whatever was reserved.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use metrics::counter;

use super::allocator::purge;
use super::budget::Budget;
use super::machine::resident;

/// No thread fills fresh memory faster than this, so the watchdog can sleep for as long as the rest would take.
const BYTES_PER_SECOND: f64 = 2e9;
const SHORTEST_SLEEP: f64 = 0.004;
const LONGEST_SLEEP: f64 = 0.5;

/// Work that was told to stop gets this long to free its memory, before the next is told.
const TIME_TO_STOP: Duration = Duration::from_millis(250);

/// Starts a thread that runs for as long as the process. Only Linux says what is resident, so elsewhere it ends.
pub fn start_watchdog(budget: Arc<Budget>) -> std::io::Result<()> {
    counter!("counterseed_memory_halts_total").increment(0);
    std::thread::Builder::new().name("watchdog".into()).spawn(move || watch(&budget)).map(drop)
}

fn watch(budget: &Budget) -> Option<std::convert::Infallible> {
    // Work takes a moment to stop, so it is told a little early.
    let ceiling = budget.limit - budget.limit / 32;
    // The program's code counts too, but a small budget is not given up for it.
    let measure = || resident().map(|it| it.all.min(it.data + ceiling / 4));
    let pace = BYTES_PER_SECOND * std::thread::available_parallelism().map_or(1, usize::from) as f64;
    let mut halted_at = None::<Instant>;
    loop {
        let mut bytes = measure()?;
        // The allocator keeps freed memory for a while, which speeds up short jobs for as long as there is room.
        if bytes > ceiling / 3 * 2 {
            purge();
            bytes = measure()?;
        }
        budget.is_strained.store(bytes > ceiling / 10 * 9, Relaxed);
        let is_due = bytes > budget.limit || halted_at.is_none_or(|time| time.elapsed() > TIME_TO_STOP);
        if bytes > ceiling && !budget.drop_idle(1) && is_due && budget.halt_youngest() {
            tracing::warn!(resident_bytes = bytes, "some work takes more memory than it reserved, so one is stopped");
            counter!("counterseed_memory_halts_total").increment(1);
            halted_at = Some(Instant::now());
        }
        let seconds = ceiling.saturating_sub(bytes) as f64 / pace;
        std::thread::sleep(Duration::from_secs_f64(seconds.clamp(SHORTEST_SLEEP, LONGEST_SLEEP)));
    }
}
