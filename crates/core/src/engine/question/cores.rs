//! The cores that plans are computed on.

use std::sync::atomic::AtomicBool;

use super::control::Control;
use super::simd::Simd;
use super::turns::Turns;

/// The bytes of samples at which a computation returns its best answer so far, unless its [`Control`] allows others.
const USUAL_MEMORY: usize = 1 << 30;

/// Any number of computations may share these, and take turns.
pub struct Cores {
    pub(super) turns: Turns,
    threads: usize,
    simd: Simd,
}

impl Cores {
    /// So many threads may compute at once, or with 0 one for each core. No result depends on their number.
    pub fn new(threads: usize) -> Self {
        let threads = if threads > 0 { threads } else { std::thread::available_parallelism().map_or(1, usize::from) };
        Self { turns: Turns::new(threads), threads, simd: Simd::available()[0] }
    }

    /// Uses other vector instructions than the best that the processor has.
    pub fn with_simd(self, simd: Simd) -> Self {
        Self { simd, ..self }
    }

    pub fn simd(&self) -> Simd {
        self.simd
    }

    pub fn threads(&self) -> usize {
        self.threads
    }

    /// Uses all the threads, for as long as the work takes. Set its fields for a time limit, progress or canceling.
    pub fn control(&self) -> Control<'_> {
        static NEVER: AtomicBool = AtomicBool::new(false);
        Control {
            cores: self,
            threads: self.threads(),
            simd: self.simd,
            sampler: None,
            canceled: &NEVER,
            ends_at: None,
            was_hurried: None,
            memory: USUAL_MEMORY,
            on_progress: &|_| {},
            on_growth: &|_| {},
        }
    }
}
