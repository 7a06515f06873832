//! The memory of one piece of work, and what to do when it falls short.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use counterseed_core::memory::Need;

use super::budget::{Budget, Purpose, Share};

pub struct Reservation {
    state: Mutex<State>,
    halt: Arc<AtomicBool>,
    /// The capacity, less what the work's graph takes.
    most: u64,
}

struct State {
    share: Share,
    refusal: Option<Shortfall>,
}

/// Why work was stopped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shortfall {
    /// It may succeed if it starts again with so many bytes.
    Wants(u64),
    /// It needs at least so many with its graph, which is more than the capacity.
    TooLarge(u64),
}

impl Reservation {
    /// For work that also holds a graph of so many bytes.
    pub fn new(share: Share, graph_bytes: u64) -> Self {
        let halt = share.halt.clone();
        let most = share.budget.capacity().saturating_sub(graph_bytes);
        Self { state: Mutex::new(State { share, refusal: None }), halt, most }
    }

    /// For work that cannot be stopped, and asks for no more.
    pub fn unstoppable(self) -> Share {
        self.state.into_inner().unwrap_or_else(PoisonError::into_inner).share.unstoppable()
    }

    /// Once it is set, the work should end soon.
    pub fn halt(&self) -> &Arc<AtomicBool> {
        &self.halt
    }

    pub fn split(&self, purpose: Purpose, bytes: u64) -> Share {
        self.state().share.split(purpose, bytes)
    }

    /// Whether the work may go on, and take this much in all. A refusal halts it.
    pub fn grants(&self, Need { least, likely }: Need) -> bool {
        let mut state = self.state();
        let wanted = likely.max(least).min(self.most);
        if self.halt.load(Relaxed) {
            return false;
        }
        state.refusal = match least > self.most {
            true => Some(Shortfall::TooLarge(least - self.most + state.share.budget.capacity())),
            // By half as much again each time, all the starts together cost three times the last at most.
            false => (!state.share.grow_to(wanted)).then_some(Shortfall::Wants(wanted + wanted / 2)),
        };
        self.halt.fetch_or(state.refusal.is_some(), Relaxed);
        state.refusal.is_none()
    }

    /// The most that it could ever be granted.
    pub fn most(&self) -> u64 {
        self.most
    }

    /// `None` unless the work was told to stop.
    pub fn shortfall(&self) -> Option<Shortfall> {
        let state = self.state();
        // Only the watchdog stops work without a refusal, and nobody knows by how much that work was over.
        let overran = || match state.share.bytes() {
            bytes if bytes < self.most => Shortfall::Wants(4 * bytes.max(1 << 20)),
            _ => Shortfall::TooLarge(state.share.budget.capacity()),
        };
        state.refusal.or_else(|| self.halt.load(Relaxed).then(overran))
    }

    /// Says that the work was refused memory when only this part of it was done.
    pub fn extrapolate(&self, part_done: f64) {
        let whole = |bytes: u64| (bytes as f64 / part_done.clamp(0.001, 1.0)) as u64;
        match &mut self.state().refusal {
            Some(Shortfall::TooLarge(bytes)) => *bytes = whole(*bytes),
            // Files are not always read from start to end, and too much would wait for too long.
            Some(Shortfall::Wants(bytes)) => *bytes = whole(*bytes / 2).clamp(*bytes, 4 * *bytes),
            None => {}
        }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Budget {
    /// For work that needs so many bytes, or more.
    pub fn too_small_for(&self, what: &str, bytes: u64) -> String {
        let mebibytes = |bytes: u64| bytes.div_ceil(1 << 20);
        let needed = mebibytes(bytes);
        let limit = mebibytes(self.limit);
        let capacity = mebibytes(self.capacity());
        let enough = mebibytes(Self::limit_for(bytes + self.held_by_feeds()));
        let (need, remedy) = match bytes > self.capacity() {
            true => (format!("about {needed} MiB"), format!("to {enough}MiB or more")),
            false => (format!("more than {needed} MiB"), "further".into()),
        };
        format!(
            "{what} needs {need} of memory, and a budget of {limit} MiB has {capacity} MiB for work; raise \
             `--max-memory` {remedy}, or ask for less"
        )
    }
}
