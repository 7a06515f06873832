//! `counterseed serve`.

use std::io::{IsTerminal, Write};
use std::net::{SocketAddr, ToSocketAddrs};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, ensure};
use clap::{Args, ValueEnum};
use tokio::net::TcpListener;
use tokio::task::JoinHandle;
use tokio_util::sync::CancellationToken;
use tracing_subscriber::EnvFilter;

use super::processor::Processor;
use crate::http::{self, Access, ClientSettings, Service};
use crate::jobs::{self, JobSettings, Jobs, Runner};
use crate::limits::{Limits, bytes};
use crate::registry::Registry;
use crate::store::Store;

pub const USUAL_ADDRESS: &str = "127.0.0.1:8080";
pub const USUAL_DATA_DIR: &str = "./counterseed-data";

#[derive(Args)]
pub struct Serve {
    /// Where to listen. Port 0 takes a free one
    #[arg(long, default_value = USUAL_ADDRESS, value_parser = address, value_name = "ADDRESS")]
    listen: SocketAddr,
    /// Where records and graphs are kept
    #[arg(long, default_value = USUAL_DATA_DIR, value_name = "DIR")]
    data_dir: PathBuf,
    /// postgres://…, to run as one of several replicas [default: SQLite in the data directory]
    #[arg(long, value_name = "URL")]
    database_url: Option<String>,
    /// s3://… or file://… [default: a folder in the data directory]
    #[arg(long, value_name = "URL")]
    graph_store: Option<String>,
    /// Whether this replica answers requests, runs jobs, or both
    #[arg(long, default_value = "all")]
    role: Role,
    /// Memory for loaded graphs that no job is using
    #[arg(long, default_value = "4GiB", value_parser = bytes, value_name = "SIZE")]
    cache_bytes: u64,
    /// How logs are written to standard error
    #[arg(long, default_value = "text")]
    log_format: LogFormat,
    /// error, warn, info or debug; or a filter such as warn,counterseed=debug
    #[arg(long, default_value = "warn,counterseed=info", value_name = "FILTER")]
    log_level: String,
    #[command(flatten)]
    access: Access,
    #[command(flatten)]
    processor: Processor,
    #[command(flatten)]
    jobs: JobSettings,
    #[command(flatten)]
    clients: ClientSettings,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Role {
    All,
    Api,
    Worker,
}

#[derive(Clone, Copy, ValueEnum)]
enum LogFormat {
    Text,
    Json,
}

impl Serve {
    pub fn run(self) -> anyhow::Result<()> {
        ensure!(
            self.role == Role::All || self.database_url.is_some(),
            "`--role` splits replicas, so it needs `--database-url`"
        );
        self.access.check(self.listen.ip())?;
        self.start_logging()?;
        let runtime = tokio::runtime::Runtime::new()?;
        let outcome = runtime.block_on(self.serve());
        // An upload that is still being read was never acknowledged, so it is not waited for.
        runtime.shutdown_background();
        outcome
    }

    async fn serve(self) -> anyhow::Result<()> {
        let metrics = http::install_metrics()?;
        let store =
            Arc::new(Store::open(&self.data_dir, self.database_url.as_deref(), self.graph_store.as_deref()).await?);
        let listener = TcpListener::bind(self.listen)
            .await
            .with_context(|| format!("cannot listen on {}; `--listen` sets another address", self.listen))?;
        let (stop_signal, address, drain_time) = (stop_signal()?, listener.local_addr()?, self.jobs.drain_time);
        let (jobs, admitted) =
            Jobs::new(store.clone(), Registry::new(store.clone(), self.cache_bytes), self.limits, self.jobs);
        let cores = self.processor.cores()?;
        tracing::info!(%address, threads = cores.threads(), kernel = cores.kernel.name(), version = env!("CARGO_PKG_VERSION"), "started");
        let runner = Arc::new(Runner::new(jobs.clone(), cores));
        let replica: Option<JoinHandle<anyhow::Result<()>>> = match self.database_url {
            None => jobs::work_alone(runner.clone(), admitted).await.map(|()| None)?,
            #[cfg(feature = "replicas")]
            Some(url) if self.role != Role::Api => {
                drop(admitted);
                Some(tokio::spawn(jobs::work_as_replica(runner.clone(), url)))
            }
            Some(_) => {
                drop(admitted);
                None
            }
        };
        tokio::spawn(jobs::housekeep(jobs.clone()));

        let draining = CancellationToken::new();
        let service =
            Service { jobs: jobs.clone(), clients: self.clients.clone(), metrics, draining: draining.clone() };
        let router = http::router(service, self.access, self.role != Role::Worker);
        let server = tokio::spawn(http::serve(listener, router, self.clients, jobs.closing.clone(), drain_time));
        let pages = if self.role == Role::Worker { "probes only" } else { "console at /, API docs at /docs" };
        writeln!(std::io::stdout(), "counterseed is listening on http://{address} ({pages})").ok();

        // Requests are answered all through the drain, so clients that wait for a running job get their result.
        stop_signal.await;
        tracing::info!("draining");
        draining.cancel();
        runner.drain().await;
        jobs.closing.cancel();
        server.await?;
        let finish = async {
            if let Some(replica) = replica {
                replica.await.ok();
            }
            store.database.close().await;
        };
        tokio::time::timeout(Duration::from_secs(5), finish).await.ok();
        tracing::info!("stopped");
        Ok(())
    }

    fn start_logging(&self) -> anyhow::Result<()> {
        let filter = EnvFilter::try_new(&self.log_level).context("`--log-level` is not a level or a filter")?;
        let logs = tracing_subscriber::fmt()
            .with_env_filter(filter)
            .with_writer(std::io::stderr)
            .with_target(false)
            .log_internal_errors(false);
        match self.log_format {
            LogFormat::Text => logs.with_ansi(std::io::stderr().is_terminal()).init(),
            LogFormat::Json => logs.json().flatten_event(true).with_span_list(false).init(),
        }
        std::panic::set_hook(Box::new(|panic| tracing::error!(cause = panic.to_string(), "panic")));
        Ok(())
    }
}

/// Listens from now on, so that a signal during start-up is not missed.
#[cfg(unix)]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    Ok(async { _ = tokio::signal::ctrl_c().await })
}

pub fn address(text: &str) -> Result<SocketAddr, &'static str> {
    text.to_socket_addrs()
        .ok()
        .and_then(|found| found.min_by_key(SocketAddr::is_ipv6))
        .ok_or("write a host and a port, like 127.0.0.1:8080")
}
