//! How a computation shares the thread pool, reports progress and is stopped.
//!
//! An algorithm is driven from a thread outside the pool and hands the pool short tasks. Those queue first in,
//! first out, so concurrent jobs take turns and a short job never waits for the whole of a long one. Rayon's own
//! parallel iterators would not do: a thread that waits inside one job may start on another and bury the first. Only
//! the dual bound uses them, for pieces so short that its thread seldom waits.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, Range};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError, mpsc};
use std::time::{Duration, Instant};

use rayon::ThreadPool;

use super::arrays::Arrays;
use super::simd::Simd;

/// How long a task keeps its thread before it goes to the back of the queue.
const TURN: Duration = Duration::from_millis(20);

/// Where a computation runs, and when it must stop. [`Cores::control`](super::Cores::control) makes one.
#[derive(Clone, Copy)]
pub struct Control<'a> {
    pub pool: &'a ThreadPool,
    /// How many of the pool's threads to use at once. Each has working memory of its own.
    pub threads: usize,
    pub simd: Simd,
    pub canceled: &'a AtomicBool,
    /// When to stop and return the best answer so far.
    pub ends_at: Option<Instant>,
    /// Set once any step has done less than it would have with no limit on time.
    pub was_hurried: Option<&'a AtomicBool>,
    /// The most bytes of samples to keep.
    pub memory: usize,
    pub on_progress: &'a (dyn Fn(Progress) + Sync),
    /// If there is no room for what it is told, it cancels the computation.
    pub on_growth: &'a (dyn Fn(Growth) + Sync),
}

/// Memory that a computation is about to take, in bytes.
#[derive(Clone, Copy, Debug)]
pub enum Growth {
    Arrays(Arrays),
    /// On one thread: the list of when the rumour reaches each node in each world.
    Arrivals(usize),
    /// The samples leave only so much of [`Control::memory`].
    SamplesLeave(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Progress {
    pub phase: Phase,
    pub done: u64,
    pub total: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Phase {
    Sampling,
    Choosing,
    Scoring,
}

/// [`Control::canceled`] was set before the work ended.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("the computation was canceled")]
pub struct Canceled;

/// Numbered items of work that can run in any order.
pub struct Sweep {
    /// The phase to report progress under, if any.
    pub phase: Option<Phase>,
    pub items: Range<usize>,
    /// This many are done even when the time is up.
    pub at_least: usize,
}

/// Working memory that tasks borrow and give back, so that it is set up once a thread and not once an item.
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

impl Control<'_> {
    pub fn is_canceled(&self) -> bool {
        self.canceled.load(Relaxed)
    }

    pub fn check(&self) -> Result<(), Canceled> {
        if self.is_canceled() { Err(Canceled) } else { Ok(()) }
    }

    /// Whoever asks is about to leave work out if so, which is noted.
    pub fn is_out_of_time(&self) -> bool {
        let is_out = self.ends_at.is_some_and(|end| Instant::now() >= end);
        if is_out {
            self.note_hurry();
        }
        is_out
    }

    pub fn note_hurry(&self) {
        if let Some(was_hurried) = self.was_hurried {
            was_hurried.store(true, Relaxed);
        }
    }

    /// Rounded down to a power of two, so that what rests on it seldom depends on the load.
    pub fn whole_seconds_left(&self) -> u64 {
        let left = |end: Instant| end.saturating_duration_since(Instant::now()).as_secs();
        self.ends_at.map_or(u64::MAX, left).checked_ilog2().map_or(0, |bits| 1 << bits)
    }

    pub fn note_samples(&self, bytes: usize) {
        (self.on_growth)(Growth::SamplesLeave(self.memory.saturating_sub(bytes)));
    }

    /// Whether a loop that only improves an answer should end now.
    pub fn should_stop(&self) -> bool {
        self.is_canceled() || self.is_out_of_time()
    }

    /// The same control with only a share of the time that is left.
    pub fn with_share_of_time(&self, share: f64) -> Self {
        let now = Instant::now();
        Self { ends_at: self.ends_at.map(|end| now + end.saturating_duration_since(now).mul_f64(share)), ..*self }
    }

    /// The same, but it ends after this long at the latest.
    pub fn within(&self, time: Duration) -> Self {
        Self { ends_at: self.ends_at.into_iter().chain([Instant::now() + time]).min(), ..*self }
    }

    pub fn report(&self, phase: Phase, done: usize, total: usize) {
        (self.on_progress)(Progress { phase, done: done as u64, total: total as u64 });
    }

    /// Runs work that one thread must do alone.
    pub fn alone<T: Send>(&self, work: impl FnOnce() -> T + Send) -> Result<T, Canceled> {
        let mut work = Some(work);
        let mut result = None;
        self.install(&mut || result = work.take().map(|work| work()));
        self.check().map(|()| result.expect("the pool ran the work"))
    }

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
        let has_more = || {
            let next = next.load(Relaxed);
            let is_due = || next < items.start + at_least || !self.is_out_of_time();
            next < items.end && !halted.load(Relaxed) && !self.is_canceled() && is_due()
        };
        let take_turn = |scratch: &mut S| {
            let started = Instant::now();
            while has_more() && started.elapsed() < TURN {
                let item = next.fetch_add(1, Relaxed);
                if item < items.end {
                    let result = work(scratch, item);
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
        self.take_turns(self.threads.min(items.len()), &has_more, &|| scratch.with(take_turn), &report, &halted);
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

    /// This and [`Self::take_turns`] are not generic, so that the pool's machinery is compiled once.
    fn install(&self, work: &mut (dyn FnMut() + Send)) {
        self.pool.install(work);
    }

    /// Keeps up to `threads` turns going while there is more to do, and reports after each. A panic comes back here.
    fn take_turns(
        &self,
        threads: usize,
        has_more: &dyn Fn() -> bool,
        take_turn: &(dyn Fn() + Sync),
        report: &dyn Fn(),
        halted: &AtomicBool,
    ) {
        let (turn_ended, turns) = mpsc::channel();
        self.pool.in_place_scope(|scope| {
            let mut running = 0;
            loop {
                while running < threads && has_more() {
                    running += 1;
                    scope.spawn(|_| _ = turn_ended.send(catch_unwind(AssertUnwindSafe(take_turn))));
                }
                if running == 0 {
                    break;
                }
                if let Ok(Err(panic)) = turns.recv() {
                    halted.store(true, Relaxed);
                    resume_unwind(panic);
                }
                running -= 1;
                report();
            }
        });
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

/// A panic in one task reaches the driver by itself, so a poisoned lock needs no second one.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
