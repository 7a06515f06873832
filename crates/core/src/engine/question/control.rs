//! How a computation shares the cores, reports progress and is stopped.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::arrays::Arrays;
use super::cores::Cores;
use super::simd::Simd;

/// Where a computation runs, and when it must stop. [`Cores::control`] makes one.
#[derive(Clone, Copy)]
pub struct Control<'a> {
    pub cores: &'a Cores,
    /// How many threads to use at once. Each has working memory of its own.
    pub threads: usize,
    pub simd: Simd,
    /// Set only to test or time one sampler. If that cannot serve a question, the next slower one does.
    pub sampler: Option<SamplerKind>,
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

/// The ways to draw the sets that a plan is chosen on. All give the same guarantee.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SamplerKind {
    /// Whole worlds, drawn forward from the sources. Forcing this also keeps blocks of 64 off their fast path.
    Worlds,
    /// Importance samples, each a subgraph that is drawn backward from one node.
    Subgraphs,
    /// The fast path of those, for a full correction with a near deadline in steps.
    ReverseSearches,
}

/// Memory that a computation is about to take, in bytes.
#[derive(Clone, Copy, Debug)]
pub enum Growth {
    Arrays(Arrays),
    /// On one thread: what it keeps of the cascades of one block.
    Cascade(usize),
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
        if is_out && let Some(was_hurried) = self.was_hurried {
            was_hurried.store(true, Relaxed);
        }
        is_out
    }

    /// Whether the time is up, or some step has already used up its share of it.
    pub fn is_short_of_time(&self) -> bool {
        self.is_out_of_time() || self.was_hurried.is_some_and(|was_hurried| was_hurried.load(Relaxed))
    }

    pub fn time_left(&self) -> Duration {
        self.ends_at.map_or(Duration::MAX, |end| end.saturating_duration_since(Instant::now()))
    }

    pub fn note_samples(&self, bytes: usize) {
        (self.on_growth)(Growth::SamplesLeave(self.memory.saturating_sub(bytes)));
    }

    /// Whether a loop that only improves an answer should end now. It first lets others have their turn.
    pub fn should_stop(&self) -> bool {
        self.share_core();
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

    /// Lets another computation have this thread's core for a while, if one has been waiting.
    pub fn share_core(&self) {
        self.cores.turns.share();
    }

    /// Waits for a core, and does the work in turns with the other computations.
    pub fn in_turn<T>(&self, work: impl FnOnce() -> T) -> T {
        self.cores.turns.hold(work)
    }
}
