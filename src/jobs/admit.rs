//! Takes a job in: checks it against its graph, and stores it.

use std::cell::OnceCell;
use std::sync::Arc;

use bytes::Bytes;
use sha2::{Digest, Sha256};
use tokio::task::spawn_blocking;

use super::{Jobs, whatever_the_client_does};
use crate::contract::{Code, Failure, Kind, Request, Resolver, name_of};
use crate::limits::Exceeded;
use crate::registry;
use crate::store::{Admission, NewJob};

pub struct Submission {
    pub kind: Kind,
    pub body: Bytes,
    pub idempotency_key: Option<String>,
}

impl Jobs {
    /// Returns the job's id. Once it has, the job survives any crash.
    pub async fn submit(self: &Arc<Self>, submission: Submission) -> Result<String, Failure> {
        whatever_the_client_does(self.clone().admit(submission)).await
    }

    async fn admit(self: Arc<Self>, Submission { kind, body, idempotency_key }: Submission) -> Result<String, Failure> {
        let (jobs, key) = (self.clone(), idempotency_key.as_deref());
        let (request, fingerprint) = spawn_blocking(move || {
            let request = Request::parse(kind, &body)?;
            let fingerprint = fingerprint(&request);
            Ok::<_, Failure>((request.validated(&jobs.limits)?, fingerprint))
        })
        .await??;
        // A repeat gets its job even if the graph has gone or the queue has filled since.
        if let Some(id) = self.repeated(key, &fingerprint).await? {
            return Ok(id);
        }

        let situation = request.situation();
        let record = self.registry.find(&situation.graph).await?;
        let (graph, jobs) = (self.registry.load(&record.id).await?, self.clone());
        let (request, warnings) = spawn_blocking(move || {
            let unfolded = OnceCell::new();
            let mut resolver = Resolver::new(situation, (&graph, &unfolded), &jobs.limits);
            let scenario = resolver.scenario(None)?;
            resolver.task(&request, &scenario).map(|_| (request, resolver.warnings))
        })
        .await??;

        let job = NewJob {
            graph: &record,
            request: &request,
            warnings: &warnings,
            idempotency_key: key,
            fingerprint: &fingerprint,
        };
        let most_queued = self.settings.max_queued_jobs;
        let refusal = match self.store.database.admit_job(&job, most_queued).await? {
            Admission::Admitted(id) => {
                tracing::info!(job_id = id, graph_id = record.id, kind = name_of(kind), "job admitted");
                self.admitted.send(id.clone()).ok();
                return Ok(id);
            }
            Admission::GraphGone => registry::not_found(&record.id),
            Admission::QueueFull => {
                Code::QueueFull.because(Exceeded::new("one more queued job", most_queued, "--max-queued-jobs"))
            }
            Admission::KeyTaken => {
                Code::Unavailable.because("the job with this `Idempotency-Key` was deleted just now; try again")
            }
        };
        self.repeated(key, &fingerprint).await?.ok_or(refusal)
    }

    async fn repeated(&self, key: Option<&str>, fingerprint: &str) -> Result<Option<String>, Failure> {
        let Some(key) = key else { return Ok(None) };
        match self.store.database.job_with_key(key).await? {
            Some(job) if job.fingerprint != fingerprint => Err(Code::IdempotencyKeyReused
                .because(format!("this `Idempotency-Key` made the job `{}` from another body; use a new key", job.id))),
            job => Ok(job.map(|job| job.id)),
        }
    }
}

/// A hash of what was asked, whatever its spacing and order. It is stored, so a field that is added to a request
/// later must be left out of the JSON while it is unset.
fn fingerprint(request: &Request) -> String {
    let json = serde_json::to_vec(request).expect("requests have only string keys");
    Sha256::digest(json).iter().map(|byte| format!("{byte:02x}")).collect()
}
