//! The threads that plans are computed on.

use std::sync::atomic::AtomicBool;

use rayon::{ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};

use super::control::Control;
use super::simd::Simd;

/// The bytes of samples at which a computation returns its best answer so far, unless its [`Control`] allows others.
const USUAL_MEMORY: usize = 1 << 30;

/// A pool of threads. Any number of computations may share it, and take turns.
pub struct Cores {
    pool: ThreadPool,
    simd: Simd,
}

impl Cores {
    /// Starts so many threads, or with 0 one for each core. No result depends on their number.
    pub fn new(threads: usize) -> Result<Self, ThreadPoolBuildError> {
        let pool = ThreadPoolBuilder::new().num_threads(threads).thread_name(|index| format!("engine-{index}"));
        Ok(Self { pool: pool.build()?, simd: Simd::available()[0] })
    }

    /// Uses other vector instructions than the best that the processor has.
    pub fn with_simd(self, simd: Simd) -> Self {
        Self { simd, ..self }
    }

    pub fn simd(&self) -> Simd {
        self.simd
    }

    pub fn threads(&self) -> usize {
        self.pool.current_num_threads()
    }

    /// Runs a small chore on each thread, as soon as that is between two turns.
    pub fn on_each(&self, chore: fn()) {
        self.pool.spawn_broadcast(move |_| chore());
    }

    /// Uses all the threads, for as long as the work takes. Set its fields for a time limit, progress or canceling.
    pub fn control(&self) -> Control<'_> {
        static NEVER: AtomicBool = AtomicBool::new(false);
        Control {
            pool: &self.pool,
            threads: self.threads(),
            simd: self.simd,
            canceled: &NEVER,
            ends_at: None,
            was_hurried: None,
            memory: USUAL_MEMORY,
            on_progress: &|_| {},
            on_growth: &|_| {},
        }
    }
}
