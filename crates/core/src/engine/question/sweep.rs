//! Numbered items of work, done side by side and folded in order.
//!
//! The calling thread works through the items itself, and calls a helper whenever a core is idle. A helper leaves once
//! another job wants its core. So a job alone has all the cores, and a crowd of jobs has one thread each.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::ops::{ControlFlow, Range};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::time::{Duration, Instant};

use super::control::{Canceled, Control, Phase};
use super::helpers::own_helpers;

const BETWEEN_REPORTS: Duration = Duration::from_millis(20);

pub struct Sweep {
    /// The phase to report progress under, if any.
    pub phase: Option<Phase>,
    pub items: Range<usize>,
    /// This many are begun even when the time is up.
    pub at_least: usize,
}

/// Working memory that threads borrow and give back, so that it is set up once a thread and not once an item.
pub struct Scratch<'a, S> {
    idle: Mutex<Vec<S>>,
    make: Box<dyn Fn() -> S + Send + Sync + 'a>,
}

impl<'a, S> Scratch<'a, S> {
    pub fn new(make: impl Fn() -> S + Send + Sync + 'a) -> Self {
        Self { idle: Mutex::default(), make: Box::new(make) }
    }

    pub fn idle(&mut self) -> &mut Vec<S> {
        self.idle.get_mut().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn with<T>(&self, work: impl FnOnce(&mut S) -> T) -> T {
        let idle = lock(&self.idle).pop();
        let mut scratch = idle.unwrap_or_else(&self.make);
        let result = work(&mut scratch);
        lock(&self.idle).push(scratch);
        result
    }
}

/// Does one item after another, for as long as there are some and its argument says to go on.
type Worker<'a> = dyn Fn(&mut dyn FnMut() -> bool) + Sync + 'a;

impl Control<'_> {
    /// Runs `work` on the items in parallel and folds the results in the items' order, which makes the outcome
    /// independent of the threads. It ends early when time is up or `fold` breaks, and returns how many it folded.
    pub fn sweep<S: Send, T: Send>(
        &self,
        sweep: Sweep,
        scratch: &Scratch<S>,
        work: impl Fn(&mut S, usize) -> T + Sync,
        fold: impl FnMut(T) -> ControlFlow<()> + Send,
    ) -> Result<usize, Canceled> {
        let Sweep { phase, items, at_least } = sweep;
        let next = AtomicUsize::new(items.start);
        let halted = AtomicBool::new(false);
        let in_order = Mutex::new(InOrder { next: items.start, waiting: BTreeMap::new(), fold, has_broken: false });
        let left = || {
            let next = next.load(Relaxed);
            let is_due = || next < items.start + at_least || !self.is_out_of_time();
            let goes_on = next < items.end && !halted.load(Relaxed) && !self.is_canceled() && is_due();
            if goes_on { items.end - next } else { 0 }
        };
        let worker = |goes_on: &mut dyn FnMut() -> bool| {
            while left() > 0 && goes_on() {
                let item = next.fetch_add(1, Relaxed);
                if item < items.end {
                    let result = scratch.with(|scratch| work(scratch, item));
                    halted.fetch_or(lock(&in_order).offer(item, result).is_break(), Relaxed);
                }
            }
        };
        let report = || {
            if let Some(phase) = phase {
                self.report(phase, next.load(Relaxed).min(items.end), items.end);
            }
        };

        report();
        self.in_turn(|| self.work_with_helpers(&worker, &left, &report, &halted));
        report();
        self.check()?;
        Ok(lock(&in_order).next - items.start)
    }

    /// Maps all of `0..count` in parallel, whatever the time.
    pub fn map<S: Send, T: Send>(
        &self,
        count: usize,
        scratch: &Scratch<S>,
        work: impl Fn(&mut S, usize) -> T + Sync,
    ) -> Result<Vec<T>, Canceled> {
        let mut results = Vec::with_capacity(count);
        self.sweep(Sweep { phase: None, items: 0..count, at_least: count }, scratch, work, |result| {
            results.push(result);
            ControlFlow::Continue(())
        })?;
        Ok(results)
    }

    /// It is not generic, so that it is compiled once. A panic on any thread halts the others, and comes back here.
    fn work_with_helpers(&self, worker: &Worker, left: &dyn Fn() -> usize, report: &dyn Fn(), halted: &AtomicBool) {
        let turns = &self.cores.turns;
        let first_panic = Mutex::new(None);
        let work = |goes_on: &mut dyn FnMut() -> bool| {
            if let Err(panic) = catch_unwind(AssertUnwindSafe(|| worker(goes_on))) {
                halted.store(true, Relaxed);
                lock(&first_panic).get_or_insert(panic);
            }
        };
        let mut reported = Instant::now();
        let mut between_items = || {
            turns.share();
            if reported.elapsed() > BETWEEN_REPORTS {
                report();
                reported = Instant::now();
            }
        };

        // A job that never finds a core idle starts no threads.
        let is_worth_help = || self.threads.min(left()) > 1 && turns.spare().is_some();
        let mut pool = None;
        work(&mut || {
            between_items();
            pool = is_worth_help().then(|| own_helpers(self.threads - 1)).flatten();
            pool.is_none()
        });
        if let Some(pool) = pool {
            // Each helper holds the sender too, so its count tells how many there are, and the channel closes behind the last.
            let (presence, all_left) = mpsc::channel::<Infallible>();
            let presence = Arc::new(presence);
            pool.in_place_scope(|scope| {
                work(&mut || {
                    between_items();
                    while Arc::strong_count(&presence) < self.threads.min(left())
                        && let Some(turn) = turns.spare()
                    {
                        let presence = presence.clone();
                        scope.spawn(move |_| {
                            turn.run(|| work(&mut || !turns.is_up()));
                            drop(presence);
                        });
                    }
                    true
                });
                if Arc::into_inner(presence).is_none() {
                    turns.step_aside(|| all_left.recv().ok());
                }
            });
        }
        if let Some(panic) = lock(&first_panic).take() {
            resume_unwind(panic);
        }
    }
}

struct InOrder<T, F> {
    next: usize,
    waiting: BTreeMap<usize, T>,
    fold: F,
    has_broken: bool,
}

impl<T, F: FnMut(T) -> ControlFlow<()>> InOrder<T, F> {
    fn offer(&mut self, item: usize, result: T) -> ControlFlow<()> {
        self.waiting.insert(item, result);
        while !self.has_broken
            && let Some(result) = self.waiting.remove(&self.next)
        {
            self.next += 1;
            self.has_broken = (self.fold)(result).is_break();
        }
        if self.has_broken { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

/// A panic in one thread reaches the caller by itself, so a poisoned lock needs no second one.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
