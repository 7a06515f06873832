//! The right to run a job, and what its holder may write. Each of those writes can be repeated if its answer is lost.

use counterseed_import::Message;
use serde_json::json;

use super::{Database, JobOutline, new_id, now, to_json};
use crate::contract::{Detail, Failure, JobResult, Progress};

/// It lapses when the job is canceled or claimed again.
#[derive(Clone)]
pub struct Claim {
    job: String,
    token: String,
    /// The claim that this one replaces, or nothing.
    former: String,
}

/// An outcome, as it is stored.
pub struct Ending {
    pub status: &'static str,
    error: Option<String>,
    /// With none, those of the job's admission stay.
    warnings: Option<String>,
    result: Option<String>,
    detail: Option<String>,
}

impl Claim {
    /// It holds only once [`Database::claim_job`] has granted it.
    pub fn on(job: &JobOutline) -> Self {
        Self { job: job.id.clone(), token: new_id(), former: job.claim.clone().unwrap_or_default() }
    }
}

impl Ending {
    pub fn success(result: &JobResult, detail: &Detail, warnings: &[Message]) -> Self {
        Self {
            status: "succeeded",
            error: None,
            warnings: Some(to_json(&warnings)),
            result: Some(to_json(result)),
            detail: Some(to_json(detail)),
        }
    }

    pub fn failure(failure: &Failure) -> Self {
        Self { status: "failed", error: Some(to_json(failure)), warnings: None, result: None, detail: None }
    }
}

impl Database {
    /// Starts an attempt. Returns false if the job has ended or is gone, or if somebody else has claimed it meanwhile.
    pub async fn claim_job(&self, claim: &Claim) -> Result<bool, Failure> {
        let update = sqlx::query(
            "UPDATE jobs SET status = 'running', claim = $2, started_at = $4, progress = NULL,
             attempts = attempts + CASE WHEN claim = $2 THEN 0 ELSE 1 END
             WHERE id = $1 AND status IN ('queued', 'running') AND COALESCE(claim, '') IN ('', $2, $3)",
        );
        let update = update.bind(&claim.job).bind(&claim.token).bind(&claim.former).bind(now().timestamp_micros());
        Ok(update.execute(&self.writer).await?.rows_affected() == 1)
    }

    /// Returns whether the claim still holds.
    pub async fn note_progress(&self, claim: &Claim, progress: Progress) -> Result<bool, Failure> {
        let mut pulse = json!(progress);
        pulse["at"] = now().timestamp_micros().into();
        let update = sqlx::query("UPDATE jobs SET progress = $3 WHERE id = $1 AND claim = $2");
        let update = update.bind(&claim.job).bind(&claim.token).bind(pulse.to_string());
        Ok(update.execute(&self.writer).await?.rows_affected() == 1)
    }

    /// Returns whether the claim still held, and so whether this is the job's outcome.
    pub async fn end_job(&self, claim: &Claim, ending: &Ending) -> Result<bool, Failure> {
        let update = sqlx::query(
            "UPDATE jobs SET status = $3, claim = NULL, progress = NULL, finished_at = $4, error = $5,
             warnings = COALESCE($6, warnings), result = $7, detail = $8 WHERE id = $1 AND claim = $2",
        );
        let update = update.bind(&claim.job).bind(&claim.token).bind(ending.status).bind(now().timestamp_micros());
        let update = update.bind(&ending.error).bind(&ending.warnings).bind(&ending.result).bind(&ending.detail);
        Ok(update.execute(&self.writer).await?.rows_affected() == 1)
    }

    /// Gives a job back in an orderly way, which does not count against it.
    pub async fn release_job(&self, claim: &Claim) -> Result<(), Failure> {
        let update = sqlx::query(
            "UPDATE jobs SET status = 'queued', claim = NULL, progress = NULL, started_at = NULL, attempts = attempts - 1
             WHERE id = $1 AND claim = $2",
        );
        Ok(update.bind(&claim.job).bind(&claim.token).execute(&self.writer).await.map(drop)?)
    }

    /// For a holder that was taken for dead and was only cut off: its attempt was no crash. This one is not repeated.
    pub async fn uncount_attempt(&self, claim: &Claim) -> Result<(), Failure> {
        let update = sqlx::query(
            "UPDATE jobs SET attempts = attempts - 1 WHERE id = $1 AND attempts > 0 AND finished_at IS NULL",
        );
        Ok(update.bind(&claim.job).execute(&self.writer).await.map(drop)?)
    }
}
