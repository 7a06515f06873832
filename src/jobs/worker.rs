//! Computes a claimed job within its memory estimate, and starts it again if that falls short.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use counterseed_core::engine::{Control, Cores};
use counterseed_import::ReadAs;

use super::attempt::Attempt;
use super::memory_estimate::{JobCaps, MemoryEstimate, Meter};
use super::parsing::{need_for_stored, parse_stored};
use super::{Jobs, not_found};
use crate::answer::{Computed, Question, compute};
use crate::blocking::{on_blocking_thread, query};
use crate::contract::{Code, Failure};
use crate::memory::Purpose;
use crate::registry::Lease;
use crate::store::{Ending, GraphRecord, JobOutline};

type Compute = fn(Question, &Control) -> Result<Computed, Failure>;

pub struct Worker {
    jobs: Arc<Jobs>,
    pub cores: Arc<Cores>,
    /// Tests put a faulty one here.
    pub compute: Compute,
}

/// A job's graph, and its memory.
pub struct JobResources {
    graph: GraphRecord,
    estimate: MemoryEstimate,
    lease: Lease,
}

pub struct Done {
    pub ending: Ending,
    /// The result stays within the budget until it is recorded.
    pub _lease: Arc<Lease>,
}

/// One start of a job's computation.
struct Run {
    id: String,
    read_as: ReadAs,
    lease: Arc<Lease>,
    meter: Arc<Meter>,
    attempt: Arc<Attempt>,
}

impl Worker {
    pub fn new(jobs: Arc<Jobs>, cores: Arc<Cores>) -> Self {
        Self { jobs, cores, compute }
    }

    /// Waits for the job's memory.
    pub async fn acquire_resources(&self, job: &JobOutline, graph: GraphRecord) -> Result<JobResources, Failure> {
        let registry = &self.jobs.registry;
        let setting_up = need_for_stored(job.request_bytes);
        let most = registry.room_beside(Some(&graph), setting_up).map_err(|least| self.too_large(least))?;
        let caps = JobCaps { memory: most, threads: self.cores.threads(), samples: self.jobs.limits.max_job_memory };
        let estimate = MemoryEstimate::new(setting_up, &graph.facts, caps);
        Ok(JobResources { lease: registry.lease(Purpose::Job, Some(&graph), estimate.bytes).await, graph, estimate })
    }

    /// Dropping this stops the computation, which keeps its memory until it has noticed.
    pub async fn work(
        self: &Arc<Self>,
        id: &str,
        resources: JobResources,
        attempt: &Arc<Attempt>,
    ) -> Result<Done, Failure> {
        let JobResources { graph, mut estimate, mut lease } = resources;
        loop {
            lease.ready().await?;
            let held = Arc::new(lease);
            let meter = Arc::new(Meter::new(estimate));
            let _halts = HaltOnDrop(held.memory.halt().clone());
            let worker = self.clone();
            let run = Run {
                id: id.into(),
                read_as: graph.facts.read_as.clone(),
                lease: held.clone(),
                meter: meter.clone(),
                attempt: attempt.clone(),
            };
            let outcome = on_blocking_thread(move || worker.run(&run)).await?;
            let Some(shortfall) = held.memory.shortfall().filter(|_| outcome.is_err()) else {
                return outcome.map(|ending| Done { ending, _lease: held });
            };
            drop(held);
            estimate = meter.after(shortfall).map_err(|least| self.too_large(least))?;
            tracing::info!(bytes = estimate.bytes, threads = estimate.threads, "job waits for more memory");
            attempt.note(Default::default());
            lease = self.jobs.registry.lease(Purpose::Job, Some(&graph), estimate.bytes).await;
        }
    }

    fn run(&self, Run { id, read_as, lease, meter, attempt }: &Run) -> Result<Ending, Failure> {
        let limits = &self.jobs.limits;
        let memory = &lease.memory;
        let estimate = meter.estimate;
        let record = query(self.jobs.store.database.job(id))?.ok_or_else(|| not_found(id))?;
        let request = parse_stored(record.kind, &record.request, memory)?;
        let on_progress = |progress: counterseed_core::engine::Progress| attempt.note(progress.into());
        let control = Control {
            threads: estimate.threads,
            memory: estimate.samples as usize,
            on_growth: &|growth| meter.note(growth, memory),
            canceled: memory.halt(),
            on_progress: &on_progress,
            ..limits.control(&self.cores)
        };
        let outcome = (self.compute)(Question { request: &request, graph: lease.graph(), read_as, limits }, &control);
        let Computed { result, detail, warnings } = outcome?;
        Ok(Ending::success(&result, &detail, &warnings))
    }

    fn too_large(&self, least: u64) -> Failure {
        Code::OverLimit.because(self.jobs.registry.budget.too_small_for("this job", least))
    }
}

struct HaltOnDrop(Arc<AtomicBool>);

impl Drop for HaltOnDrop {
    fn drop(&mut self) {
        self.0.store(true, Relaxed);
    }
}
