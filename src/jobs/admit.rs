//! Takes a job in: checks it against its graph, and stores it.

use std::cell::OnceCell;
use std::sync::Arc;
use std::time::Duration;

use counterseed_core::graph::Graph;
use counterseed_core::memory::Need;
use counterseed_import::Message;

use super::fingerprint::Fingerprint;
use super::memory_estimate::need_to_check;
use super::parsing::{need_for_stored, need_to_parse};
use super::{Jobs, not_found};
use crate::blocking::{BlockingTask, query};
use crate::contract::{Ask, Code, Extent, Failure, JobView, Kind, Request, Resolver, ValidRequest, name_of};
use crate::feeds::FeedJob;
use crate::limits::Exceeded;
use crate::registry::{self, Lease};
use crate::spool::Spool;
use crate::store::{Admission, GraphRecord, NewJob, to_json};

/// If there is no room for the graph within this time, the job is accepted unchecked, since jobs wait and are not
/// refused.
const TIME_TO_CHECK: Duration = Duration::from_secs(3);

const UNCHECKED: &str = "there was no memory to load the graph just now, so the job's ids have not been looked up; \
    one that the graph lacks will fail the job when it runs";

pub struct Submission {
    pub kind: Kind,
    pub body: Spool,
    /// In the body. They bound the number of its ids.
    pub commas: u64,
    pub colons: u64,
    pub idempotency_key: Option<String>,
}

pub enum Submitted<T> {
    /// With what was made of the job as it was stored.
    New(String, T),
    Repeated(String),
}

enum Parsed {
    New(Arc<Pending>),
    Repeated(String),
}

/// A valid request that waits to be stored.
struct Pending {
    kind: Kind,
    graph: GraphRecord,
    title: Option<String>,
    for_job: Option<String>,
    needs_whole_graph: bool,
    /// If it was made from a feed, the place up to which that had been read.
    feed_seen: Option<i64>,
    json: Spool,
    idempotency_key: Option<String>,
    fingerprint: Fingerprint,
}

impl Jobs {
    /// Once this has returned the job's id, the job survives any crash.
    pub async fn submit<T: Send + 'static>(
        self: &Arc<Self>,
        submission: Submission,
        present: impl Fn(&JobView, &Lease) -> T + Clone + Send + 'static,
    ) -> Result<Submitted<T>, Failure> {
        let parsed = need_to_parse(submission.body.len(), submission.commas, submission.colons);
        let jobs = self.clone();
        let parse = move |lease: &Lease| jobs.parse(&submission, lease);
        let pending = match self.tasks.run(BlockingTask::new("this request", parsed), parse).await? {
            Parsed::New(pending) => pending,
            Parsed::Repeated(id) => return Ok(Submitted::Repeated(id)),
        };
        let record = &pending.graph;
        let store = |is_checked: bool| {
            let jobs = self.clone();
            let pending = pending.clone();
            let present = present.clone();
            move |lease: &Lease| {
                let job = jobs.store(&pending, is_checked.then(|| &**lease.graph()))?;
                Ok(job.map(|job| Submitted::New(job.id.clone(), present(&job, lease))))
            }
        };
        let checked = BlockingTask {
            patience: TIME_TO_CHECK,
            ..BlockingTask::new("this job", parsed + need_to_check(&record.facts, pending.needs_whole_graph))
        };
        let stored = match self.tasks.run(checked.on(record), store(true)).await {
            Err(failure) if failure.code == Code::MemoryBusy => {
                let need = Need::exactly(need_for_stored(pending.json.len()).least);
                self.tasks.run(BlockingTask::new("this request", need), store(false)).await
            }
            outcome => outcome,
        };
        if pending.feed_seen.is_some() && !matches!(stored, Ok(Ok(_))) {
            self.registry.release(&record.id).await;
        }
        match stored? {
            Ok(submitted) => Ok(submitted),
            Err(refusal) => {
                let first = self.repeated(pending.idempotency_key.as_deref(), &pending.fingerprint).await?;
                first.map(Submitted::Repeated).ok_or(refusal)
            }
        }
    }

    fn parse(
        &self,
        Submission { kind, body, idempotency_key, .. }: &Submission,
        lease: &Lease,
    ) -> Result<Parsed, Failure> {
        let mut request = Request::parse(*kind, &body.read().map_err(Failure::storage)?)?;
        let fingerprint = Fingerprint::of(&mut request);
        // A repeat gets its job even if the graph has gone or the queue has filled since.
        if let Some(id) = query(self.repeated(idempotency_key.as_deref(), &fingerprint))? {
            return Ok(Parsed::Repeated(id));
        }
        let (request, graph, feed_seen) = if request.situation.feed.is_some() && request.situation.graph.is_empty() {
            let FeedJob { request, graph, seen } = self.feeds.job(request, &self.limits, &lease.memory)?;
            (request, graph, Some(seen))
        } else {
            let graph = query(self.registry.find(&request.situation.graph))?;
            // A job's own request has both, and may be sent again.
            if request.situation.feed.is_some() && request.situation.feed != graph.feed {
                return Err(Failure::field("graph", "comes from the feed; give `graph` or `feed`, not both"));
            }
            (request.validated(&graph.facts.read_as, &self.limits)?, graph, None)
        };
        let json = Spool::of(to_json(&*request).as_bytes(), &self.spool_dir).map_err(Failure::storage)?;
        let for_job = if let Ask::Evaluation(asked) = &request.ask { asked.for_job.clone() } else { None };
        Ok(Parsed::New(Arc::new(Pending {
            kind: *kind,
            graph,
            title: request.situation.title.clone(),
            for_job,
            needs_whole_graph: request.needs_whole_graph(),
            feed_seen,
            json,
            idempotency_key: idempotency_key.clone(),
            fingerprint,
        })))
    }

    /// The inner error is a refusal that a repeated request is spared.
    fn store(&self, pending: &Pending, graph: Option<&Graph>) -> Result<Result<JobView, Failure>, Failure> {
        let record = &pending.graph;
        let kind = pending.kind;
        let json = pending.json.read().map_err(Failure::storage)?;
        let warnings = match graph {
            Some(graph) => self.check(&ValidRequest::stored(kind, &json)?, graph)?,
            None => vec![UNCHECKED.into()],
        };
        let request = String::from_utf8(json.into()).map_err(Failure::internal)?;
        let job = NewJob {
            graph: record,
            kind,
            request,
            warnings,
            idempotency_key: pending.idempotency_key.as_deref(),
            fingerprint: &pending.fingerprint.stored(),
            title: pending.title.as_deref(),
            for_job: pending.for_job.as_deref(),
            feed_seen: pending.feed_seen,
        };
        let most_queued = self.settings.max_queued_jobs;
        Ok(Err(match query(self.store.database.admit_job(job, most_queued))? {
            Admission::Admitted(job) => {
                tracing::info!(job_id = job.id, graph_id = record.id, kind = name_of(kind), "job admitted");
                self.admitted.send(job.id.clone()).ok();
                return self.view(*job).map(Ok);
            }
            Admission::GraphGone => registry::not_found(&record.id),
            Admission::OwnerGone => not_found(pending.for_job.as_deref().unwrap_or_default()),
            Admission::QueueFull => {
                Code::QueueFull.because(Exceeded::new("one more queued job", most_queued, "--max-queued-jobs"))
            }
            Admission::Overtaken => {
                Code::Unavailable.because("an account was erased from the feed just now; try again")
            }
            Admission::KeyTaken => {
                Code::Unavailable.because("the job with this `Idempotency-Key` was deleted just now; try again")
            }
        }))
    }

    /// Looks the request's ids up, and returns the warnings.
    fn check(&self, request: &ValidRequest, graph: &Graph) -> Result<Vec<Message>, Failure> {
        let copy = OnceCell::new();
        let mut resolver = Resolver::new(request, graph, &copy, &self.limits);
        let scenario = resolver.scenario(Extent::Names, None)?;
        resolver.task(request, &scenario).map(|_| resolver.warnings)
    }

    async fn repeated(&self, key: Option<&str>, fingerprint: &Fingerprint) -> Result<Option<String>, Failure> {
        let Some(key) = key else { return Ok(None) };
        match self.store.database.job_with_key(key).await? {
            Some((id, stored)) if !fingerprint.matches(&stored) => Err(Code::IdempotencyKeyReused
                .because(format!("this `Idempotency-Key` made the job `{id}` from another body; use a new key"))),
            job => Ok(job.map(|(id, _)| id)),
        }
    }
}
