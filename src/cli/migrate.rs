//! `counterseed migrate`.

use std::path::PathBuf;

use anyhow::ensure;
use clap::Args;

use super::logging::{LogFormat, start_logging};
use super::serve::USUAL_DATA_DIR;
use super::terminal;
use crate::store::{Store, copy};

#[derive(Args)]
pub struct Migrate {
    /// The data directory to copy from. Stop its service first
    #[arg(long, default_value = USUAL_DATA_DIR, value_name = "DIR")]
    data_dir: PathBuf,
    /// The PostgreSQL database to copy the records into, as postgres://…
    #[arg(long, value_name = "URL")]
    database_url: String,
    /// The store to copy the graphs into, as s3://… or file://…
    #[arg(long, value_name = "URL")]
    graph_store: String,
}

impl Migrate {
    pub fn run(self) -> anyhow::Result<()> {
        ensure!(
            self.data_dir.join("format-version").exists(),
            "{} is not a data directory; `--data-dir` names one",
            self.data_dir.display()
        );
        // Storage errors give their causes to the log.
        start_logging("warn", LogFormat::Text)?;
        tokio::runtime::Runtime::new()?.block_on(async {
            let from = Store::open(&self.data_dir, None, None).await?;
            let to = Store::open(&self.data_dir, Some(&self.database_url), Some(&self.graph_store)).await?;
            let copied = copy(&from, &to).await?;
            from.database.close().await;
            terminal::print(&format!(
                "copied {} graphs, {} feeds and {} jobs\n",
                copied.graphs, copied.feeds, copied.jobs
            ))
        })
    }
}
