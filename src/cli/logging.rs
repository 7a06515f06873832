//! The log on standard error.

use std::io::IsTerminal;

use anyhow::Context;
use clap::ValueEnum;
use tracing_subscriber::EnvFilter;

/// This part of sqlx logs a parameter that it does not know with its value, and a bad line of `.pgpass` whole.
const NO_SECRETS: &str = "sqlx_postgres::options=off";

#[derive(Clone, Copy, ValueEnum)]
pub enum LogFormat {
    Text,
    Json,
}

pub fn start_logging(level: &str, format: LogFormat) -> anyhow::Result<()> {
    let filter = EnvFilter::try_new(level).context("`--log-level` is not a level or a filter")?;
    let logs = tracing_subscriber::fmt()
        .with_env_filter(filter.add_directive(NO_SECRETS.parse()?))
        .with_writer(std::io::stderr)
        .with_target(false)
        .log_internal_errors(false);
    match format {
        LogFormat::Text => logs.with_ansi(std::io::stderr().is_terminal()).init(),
        LogFormat::Json => logs.json().flatten_event(true).with_span_list(false).init(),
    }
    std::panic::set_hook(Box::new(|panic| tracing::error!(cause = panic.to_string(), "panic")));
    Ok(())
}
