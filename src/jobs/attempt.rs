//! One try at a job, as the rest of the process sees it while it runs.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use crate::contract::Progress;

#[derive(Default)]
pub struct Attempt {
    pub(super) is_stopped: AtomicBool,
    pub(super) progress: Mutex<Progress>,
}

impl Attempt {
    pub fn stop(&self) {
        self.is_stopped.store(true, Relaxed);
    }

    pub fn progress(&self) -> Progress {
        *self.progress.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
