//! The threads that answers are computed on.

use std::sync::atomic::AtomicBool;
use std::time::Instant;

use counterseed_core::engine::{self, Control, Kernel};
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::limits::Limits;

/// The one thread pool that all jobs share.
pub struct Cores {
    pool: ThreadPool,
    pub kernel: Kernel,
}

impl Cores {
    pub fn new(threads: usize, kernel: Kernel) -> anyhow::Result<Self> {
        Ok(Self {
            pool: ThreadPoolBuilder::new()
                .num_threads(threads)
                .thread_name(|index| format!("engine-{index}"))
                .build()?,
            kernel,
        })
    }

    pub fn threads(&self) -> usize {
        self.pool.current_num_threads()
    }

    /// Runs a small chore on each thread, as soon as that is between two turns.
    pub fn on_each(&self, chore: fn()) {
        self.pool.spawn_broadcast(move |_| chore());
    }

    /// A control whose clock starts now.
    pub fn control<'a>(
        &'a self,
        limits: &Limits,
        canceled: &'a AtomicBool,
        on_progress: &'a (dyn Fn(engine::Progress) + Sync),
    ) -> Control<'a> {
        let ends_at = Some(Instant::now() + limits.max_job_time);
        let memory = limits.max_job_memory as usize;
        let Self { pool, kernel } = self;
        Control {
            pool,
            threads: self.threads(),
            kernel: *kernel,
            canceled,
            ends_at,
            was_hurried: None,
            memory,
            on_progress,
            on_growth: &|_| {},
        }
    }
}
