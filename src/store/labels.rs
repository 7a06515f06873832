//! What lists find a job by.

use super::Database;
use crate::contract::Failure;

#[derive(Default)]
pub struct Labels {
    pub title: Option<String>,
    pub for_job: Option<String>,
}

impl Labels {
    pub(super) async fn put_on(&self, id: &str, transaction: &mut sqlx::AnyConnection) -> Result<(), Failure> {
        if self.title.is_some() || self.for_job.is_some() {
            let insert = sqlx::query("INSERT INTO job_labels VALUES ($1, $2, $3)").bind(id);
            insert.bind(self.title.as_deref().map(folded)).bind(&self.for_job).execute(transaction).await?;
        }
        Ok(())
    }
}

impl Database {
    pub(super) async fn labels_of_job(&self, id: &str) -> Result<Labels, Failure> {
        let query = sqlx::query_as("SELECT title, for_job FROM job_labels WHERE job_id = $1").bind(id);
        Ok(query
            .fetch_optional(&self.reader)
            .await?
            .map(|(title, for_job)| Labels { title, for_job })
            .unwrap_or_default())
    }
}

/// For a search in any letter case. A sigma is the same wherever in a word it stands.
pub fn folded(text: &str) -> String {
    text.to_lowercase().replace('ς', "σ")
}
