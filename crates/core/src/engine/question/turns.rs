//! Shares a fixed number of cores among any number of threads, first come, first served.
//!
//! A thread computes only while it holds a turn. Inner loops often call [`Turns::share`], which hands the core on if
//! somebody has been waiting. The thread then simply sleeps where it is, so work can be cut anywhere, however large one
//! cascade may be, and no algorithm has to be written in resumable pieces.

use std::cell::Cell;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// How long a thread may keep a core that another is waiting for.
const TURN: Duration = Duration::from_millis(5);

/// Some work cannot stop to share, such as a long sort. When no turn has ended for this long, the first in line starts
/// anyway, and the next turn to end pays for that.
const PATIENCE: Duration = Duration::from_millis(12);

thread_local! {
    /// Since when this thread has had its turn, if it has one.
    static HELD_SINCE: Cell<Option<Instant>> = const { Cell::new(None) };
}

pub struct Turns {
    line: Mutex<Line>,
    has_moved: Condvar,
}

/// Invariant: a ticket below `admitted` has had its turn, or may have it now.
struct Line {
    next_ticket: u64,
    admitted: u64,
    /// How many more turns are held than there are cores.
    borrowed: u64,
}

/// A turn that no thread has begun yet. Dropping it ends it.
pub struct Turn<'a>(&'a Turns);

impl Turns {
    pub fn new(cores: usize) -> Self {
        Self {
            line: Mutex::new(Line { next_ticket: 0, admitted: cores as u64, borrowed: 0 }),
            has_moved: Condvar::new(),
        }
    }

    /// Does the work in this thread's turn, for which it waits unless it has one.
    pub fn hold<T>(&self, work: impl FnOnce() -> T) -> T {
        if HELD_SINCE.get().is_some() {
            return work();
        }
        self.wait();
        Turn(self).run(work)
    }

    /// A turn for a further thread, if a core is idle.
    pub fn spare(&self) -> Option<Turn<'_>> {
        let mut line = self.line();
        (line.next_ticket < line.admitted).then(|| {
            line.next_ticket += 1;
            Turn(self)
        })
    }

    /// Whether this thread has had its share of a core that another wants.
    pub fn is_up(&self) -> bool {
        HELD_SINCE.get().is_some_and(|since| since.elapsed() > TURN) && {
            let line = self.line();
            line.next_ticket > line.admitted || line.borrowed > 0
        }
    }

    /// Goes to the back of the line if this thread's turn is up.
    pub fn share(&self) {
        if self.is_up() {
            self.step_aside(|| ());
        }
    }

    /// Leaves the core to others during `idling`, which must not panic. This thread must hold a turn.
    pub fn step_aside<T>(&self, idling: impl FnOnce() -> T) -> T {
        self.end();
        let result = idling();
        self.wait();
        HELD_SINCE.set(Some(Instant::now()));
        result
    }

    fn wait(&self) {
        let mut line = self.line();
        let ticket = line.next_ticket;
        line.next_ticket += 1;
        while ticket >= line.admitted {
            let was_first = ticket == line.admitted;
            let (woken, waited) = self.has_moved.wait_timeout(line, PATIENCE).unwrap_or_else(PoisonError::into_inner);
            line = woken;
            if was_first && waited.timed_out() && ticket == line.admitted {
                line.admitted += 1;
                line.borrowed += 1;
            }
        }
    }

    fn end(&self) {
        let mut line = self.line();
        match line.borrowed {
            0 => line.admitted += 1,
            _ => line.borrowed -= 1,
        }
        self.has_moved.notify_all();
    }

    fn line(&self) -> MutexGuard<'_, Line> {
        self.line.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Turn<'_> {
    pub fn run<T>(self, work: impl FnOnce() -> T) -> T {
        struct Held;
        impl Drop for Held {
            fn drop(&mut self) {
                HELD_SINCE.set(None);
            }
        }
        HELD_SINCE.set(Some(Instant::now()));
        let _held = Held;
        work()
    }
}

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        self.0.end();
    }
}

#[cfg(test)]
mod tests {
    use std::panic::catch_unwind;
    use std::sync::mpsc;
    use std::thread;

    use super::*;

    fn idle_cores(turns: &Turns) -> usize {
        Vec::from_iter(std::iter::from_fn(|| turns.spare())).len()
    }

    #[test]
    fn a_turn_takes_one_core_however_it_is_nested_or_ends() {
        let turns = Turns::new(3);
        assert_eq!(turns.hold(|| turns.hold(|| idle_cores(&turns))), 2);
        assert_eq!(turns.hold(|| turns.step_aside(|| idle_cores(&turns))), 3);
        assert!(catch_unwind(|| turns.hold(|| panic!("on purpose"))).is_err());
        assert_eq!(idle_cores(&turns), 3);
    }

    #[test]
    fn endless_work_lets_another_thread_by_whether_or_not_it_shares() {
        for does_share in [true, false] {
            let turns = &Turns::new(1);
            let (done, is_done) = mpsc::channel();
            thread::scope(|scope| {
                turns.hold(|| {
                    scope.spawn(move || turns.hold(|| done.send(())));
                    while is_done.try_recv().is_err() {
                        if does_share { turns.share() } else { thread::yield_now() }
                    }
                });
            });
            assert_eq!(idle_cores(turns), 1);
        }
    }
}
