//! Works a succeeded job's explanation out when it is first asked for, and keeps it with the job.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use counterseed_core::engine::{Control, Cores};
use counterseed_core::memory::Need;
use tokio::sync::Semaphore;
use tokio_util::task::AbortOnDropHandle;

use super::memory_estimate::{JobCaps, MemoryEstimate, Meter};
use super::parsing::{need_for_stored, parse_stored};
use super::read::need_for_result;
use super::{Jobs, not_found};
use crate::answer::explain;
use crate::blocking::{BlockingTask, query};
use crate::contract::{Code, Detail, Explanation, Failure};
use crate::registry::Lease;

pub struct Explainer {
    jobs: Arc<Jobs>,
    cores: Arc<Cores>,
    /// One at a time, so that they never fill the blocking tasks' turns, and a crowd that asks for one job has it done
    /// once.
    turn: Arc<Semaphore>,
}

impl Explainer {
    pub fn new(jobs: Arc<Jobs>, cores: Arc<Cores>) -> Self {
        Self { jobs, cores, turn: Semaphore::new(1).into() }
    }

    /// Once the work has begun it goes on and is kept, even if this is dropped. Only the job's deletion ends it.
    pub async fn explain<T: Send + 'static>(
        &self,
        id: &str,
        present: impl Fn(Explanation, &Lease) -> T + Clone + Send + 'static,
    ) -> Result<T, Failure> {
        let kept = || {
            let present = present.clone();
            self.jobs.result(id, move |_, detail, lease| Ok(detail.explanation.map(|kept| present(kept, lease))))
        };
        if let Some(reply) = kept().await? {
            return Ok(reply);
        }
        let turn = self.turn.clone().acquire_owned().await;
        if let Some(reply) = kept().await? {
            return Ok(reply);
        }
        let job = self.jobs.outline(id).await?;
        let jobs = self.jobs.clone();
        let cores = self.cores.clone();
        let graph = jobs.registry.find(&job.graph_id).await.map_err(|failure| match failure.code {
            Code::GraphNotFound => failure.code.because("the job's graph was deleted before the job was explained"),
            _ => failure,
        })?;
        let setting_up = need_for_stored(job.request_bytes) + need_for_result(&job);
        let most = jobs.registry.room_beside(Some(&graph), Need::default()).unwrap_or_default();
        let estimate = MemoryEstimate::new(
            setting_up,
            &graph.facts,
            JobCaps { memory: most, threads: cores.threads(), samples: 0 },
        );
        let work = move |lease: &Lease| {
            let _turn = &turn;
            let meter = Meter::new(estimate);
            let memory = &lease.memory;
            let (result, detail) = jobs.fetch_result(&job.id)?;
            let request = parse_stored(job.kind, jobs.fetch(&job.id)?.request.get(), memory)?;
            let control = Control {
                threads: estimate.threads,
                on_growth: &|growth| meter.note(growth, memory),
                canceled: memory.halt(),
                ..jobs.limits.control(&cores)
            };
            let deleted = Arc::new(AtomicBool::new(false));
            let watch = halt_once_deleted(jobs.clone(), job.id.clone(), [deleted.clone(), memory.halt().clone()]);
            let _watch = AbortOnDropHandle::new(tokio::spawn(watch));
            let outcome = explain(&request, &result, lease.graph(), &jobs.limits, &control);
            if deleted.load(Relaxed) {
                // An error would be taken for a lack of memory, and tried again.
                return Ok(None);
            }
            let explanation = outcome?;
            // On a full disk it is merely worked out again the next time.
            let detail = Detail { explanation: Some(explanation.clone()), ..detail };
            query(jobs.store.database.replace_detail(&job.id, &detail)).ok();
            Ok(Some(present(explanation, lease)))
        };
        let task = BlockingTask::new("this explanation", Need { least: setting_up.least, likely: estimate.bytes });
        self.jobs.tasks.run(task.on(&graph), work).await?.ok_or_else(|| not_found(id))
    }
}

async fn halt_once_deleted(jobs: Arc<Jobs>, id: String, flags: [Arc<AtomicBool>; 2]) {
    jobs.wait_until_deleted(&id).await;
    flags.iter().for_each(|flag| flag.store(true, Relaxed));
}
