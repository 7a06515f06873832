//! One try at a job, as the rest of the process sees it while it runs.

use std::sync::{Mutex, PoisonError};

use tokio_util::sync::CancellationToken;

use crate::contract::Progress;

#[derive(Default)]
pub struct Attempt {
    /// The job was canceled, or is somebody else's now.
    pub(super) stopped: CancellationToken,
    progress: Mutex<Progress>,
}

impl Attempt {
    pub fn stop(&self) {
        self.stopped.cancel();
    }

    pub fn progress(&self) -> Progress {
        *self.progress.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn note(&self, progress: Progress) {
        *self.progress.lock().unwrap_or_else(PoisonError::into_inner) = progress;
    }
}
