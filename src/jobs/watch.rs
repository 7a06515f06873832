//! Waiting for a job, whichever process runs it.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::broadcast::Receiver;
use tokio::time::{Instant, timeout_at};

use super::{Jobs, not_found};
use crate::contract::{Failure, Progress, Status};

/// Other replicas tell us nothing, so their jobs are asked after: soon at first, and then less often.
const FIRST_PAUSE: Duration = Duration::from_millis(10);
const LONGEST_PAUSE: Duration = Duration::from_millis(250);

pub struct Watch {
    jobs: Arc<Jobs>,
    id: String,
    endings: Receiver<Arc<str>>,
    pause: Duration,
    last: Option<(Status, Option<Progress>)>,
}

impl Jobs {
    pub fn watch(self: &Arc<Self>, id: &str) -> Watch {
        let pause = if self.store.database.is_shared { FIRST_PAUSE } else { LONGEST_PAUSE };
        Watch { jobs: self.clone(), id: id.into(), endings: self.endings.subscribe(), pause, last: None }
    }

    /// Until the job has ended, or the time is up.
    pub async fn wait(self: &Arc<Self>, id: &str, time: Duration) -> Result<(), Failure> {
        let mut watch = self.watch(id);
        let end = Instant::now() + time;
        while !time.is_zero() && watch.next_change(Some(end)).await?.is_some_and(|(status, _)| !status.is_finished()) {}
        Ok(())
    }

    /// It may also have expired, or have been deleted through another replica.
    pub(super) async fn wait_until_deleted(&self, id: &str) {
        while !matches!(self.store.database.job_state(id).await, Ok(None)) {
            tokio::time::sleep(LONGEST_PAUSE).await;
        }
    }

    pub(super) fn progress(&self, id: &str, status: Status, stored: Option<Progress>) -> Option<Progress> {
        let own = || self.attempts.get(id).map(|attempt| attempt.progress());
        (status == Status::Running).then(|| own().or(stored).unwrap_or_default())
    }
}

impl Watch {
    /// The job's state as soon as it differs from the last one returned; `None` at `end` or at shutdown.
    pub async fn next_change(&mut self, end: Option<Instant>) -> Result<Option<(Status, Option<Progress>)>, Failure> {
        let Self { jobs, id, endings, pause, last } = self;
        loop {
            if last.is_some() {
                let ended = async { while endings.recv().await.is_ok_and(|ended| *ended != **id) {} };
                let next_look = Instant::now() + *pause;
                let next_look = end.map_or(next_look, |end| end.min(next_look));
                let paused = jobs.closing.run_until_cancelled(timeout_at(next_look, ended)).await;
                if paused.is_none() || end.is_some_and(|end| Instant::now() >= end) {
                    return Ok(None);
                }
                *pause = LONGEST_PAUSE.min(pause.mul_f64(1.3));
            }
            let (status, stored) = jobs.store.database.job_state(id).await?.ok_or_else(|| not_found(id))?;
            let state = Some((status, jobs.progress(id, status, stored)));
            if std::mem::replace(last, state) != state {
                return Ok(state);
            }
        }
    }
}
