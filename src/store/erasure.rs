//! Leaves nothing of a deleted record in SQLite's files.
//!
//! SQLite overwrites what it frees, as its connections are set up to. But its log holds earlier states of each page,
//! and pages that were freed without overwriting keep their text until the file is rebuilt. So, now and then, does the
//! spare room of a page from which a record has moved. `user_version` is 0 while the file is due to be rebuilt, as it
//! is in one that a release up to 0.2.0 wrote.

use super::Database;
use crate::contract::Failure;

impl Database {
    /// Rebuilds the file, if it may hold text that was freed and not overwritten. That takes one copy in the log, and
    /// one in `SQLITE_TMPDIR` or else the system's temporary folder. Without room for both, it is left to the next time.
    pub async fn erase_leftovers(&self) -> Result<(), Failure> {
        if self.is_shared {
            return Ok(());
        }
        let version: i64 = sqlx::query_scalar("PRAGMA user_version").fetch_one(&self.writer).await?;
        if version == 0
            && let Err(error) = sqlx::raw_sql("PRAGMA auto_vacuum = INCREMENTAL; VACUUM; PRAGMA user_version = 1")
                .execute(&self.writer)
                .await
        {
            tracing::warn!(cause = error.to_string(), "deleted records could not be overwritten yet");
        }
        self.empty_log().await;
        Ok(())
    }

    /// Asks for that, after something was deleted of which no trace may stay.
    pub async fn note_leftovers(&self) -> Result<(), Failure> {
        if !self.is_shared {
            sqlx::raw_sql("PRAGMA user_version = 0").execute(&self.writer).await?;
        }
        Ok(())
    }

    /// If a reader or a full disk is in the way, housekeeping tries again.
    pub async fn empty_log(&self) {
        if !self.is_shared {
            sqlx::raw_sql("PRAGMA wal_checkpoint(TRUNCATE)").execute(&self.writer).await.ok();
        }
    }

    /// Gives the file's free pages back to the disk. On a full one, the log cannot be emptied until that is done.
    pub async fn shrink(&self) -> Result<(), Failure> {
        if self.is_shared {
            return Ok(());
        }
        let free_pages: i64 = sqlx::query_scalar("PRAGMA freelist_count").fetch_one(&self.writer).await?;
        // In steps that fit SQLite's cache, from which they would otherwise spill into the log.
        for _ in (0..free_pages).step_by(256) {
            sqlx::raw_sql("PRAGMA incremental_vacuum(256)").execute(&self.writer).await?;
        }
        Ok(())
    }

    /// Overwriting a record takes as much room in the log as the record does, which a full disk may not have.
    pub(super) async fn without_overwriting<T>(
        &self,
        change: impl Future<Output = Result<T, Failure>>,
    ) -> Result<T, Failure> {
        sqlx::raw_sql("PRAGMA user_version = 0; PRAGMA secure_delete = FAST").execute(&self.writer).await?;
        let outcome = change.await;
        sqlx::raw_sql("PRAGMA secure_delete = ON").execute(&self.writer).await?;
        outcome
    }
}
