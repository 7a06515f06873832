//! `counterseed serve`.

use std::io::Write;
use std::net::{SocketAddr, ToSocketAddrs};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, ensure};
use clap::{Args, ValueEnum};
use tokio::net::TcpListener;
use tokio::task::JoinHandle;
use tokio::time::{Instant, sleep, timeout_at};
use tokio_util::sync::CancellationToken;

use super::logging::{LogFormat, start_logging};
use super::processor::Processor;
use super::signals::{Signal, stop_signal};
use crate::feeds;
use crate::http::{self, Access, ClientSettings, ConnectionLimits, Service};
use crate::jobs::{self, JobSettings, Jobs, Runner, Worker};
use crate::limits::{Limits, bytes, duration};
use crate::memory::{self, Budget};
use crate::registry::Registry;
use crate::store::Store;

pub const USUAL_ADDRESS: &str = "127.0.0.1:8080";
pub const USUAL_DATA_DIR: &str = "./counterseed-data";

const LEAST_BUDGET: u64 = 32 << 20;

/// After the drain, this long is left for giving jobs back and closing. With the default, that is within Docker's 10 s.
const CLOSING_TIME: Duration = Duration::from_secs(1);

#[derive(Args)]
pub struct Serve {
    /// Where to listen. Port 0 takes a free one
    #[arg(long, default_value = USUAL_ADDRESS, value_parser = address, value_name = "ADDRESS")]
    listen: SocketAddr,
    /// Where records and graphs are kept
    #[arg(long, default_value = USUAL_DATA_DIR, value_name = "DIR")]
    data_dir: PathBuf,
    /// A PostgreSQL database for the records, as postgres://…, which lets several replicas run [default: SQLite in the
    /// data directory]
    #[arg(long, value_name = "URL")]
    database_url: Option<String>,
    /// Where graphs are kept, as s3://… or file://… [default: a folder in the data directory]
    #[arg(long, value_name = "URL")]
    graph_store: Option<String>,
    /// Whether this replica answers requests (api), runs jobs (worker), or does both (all). The first two need
    /// --database-url
    #[arg(long, default_value = "all")]
    role: Role,
    /// All the memory that the process may use, such as 4GiB [default: 95% of the container's limit, or else of the
    /// machine's memory]
    #[arg(long, value_parser = budget, value_name = "SIZE")]
    max_memory: Option<u64>,
    /// Where large bodies and replies wait [default: the data directory; on a replica that has none, the system's
    /// temporary folder]
    #[arg(long, value_name = "DIR")]
    spool_dir: Option<PathBuf>,
    /// The least time for which the port stays open after SIGTERM, so that a load balancer sees /readyz fail. It is cut
    /// down to --drain-time
    #[arg(long, default_value = "3s", value_parser = duration, value_name = "TIME")]
    unready_time: Duration,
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

impl Serve {
    pub fn run(self) -> anyhow::Result<()> {
        ensure!(
            self.role == Role::All || self.database_url.is_some(),
            "`--role` splits replicas, so it needs `--database-url`"
        );
        self.access.check(self.listen.ip())?;
        let max_memory = self.max_memory.unwrap_or_else(memory::usual_budget);
        memory::tune_allocator(max_memory);
        start_logging(&self.log_level, self.log_format)?;
        // An idle thread holds memory that only its end gives back.
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .enable_all()
            .thread_keep_alive(Duration::from_secs(1))
            .build()?;
        let outcome = runtime.block_on(self.serve(Budget::new(max_memory)));
        // An upload that is still being read was never acknowledged, so it is not waited for.
        runtime.shutdown_background();
        outcome
    }

    async fn serve(self, budget: Arc<Budget>) -> anyhow::Result<()> {
        let mut stop_signal = std::pin::pin!(stop_signal()?);
        let metrics = http::install_metrics()?;
        let opening = Store::open(&self.data_dir, self.database_url.as_deref(), self.graph_store.as_deref());
        let store = tokio::select! {
            store = opening => Arc::new(store?),
            _ = &mut stop_signal => return Ok(()),
        };
        let listener = TcpListener::bind(self.listen)
            .await
            .with_context(|| format!("cannot listen on {}; `--listen` sets another address", self.listen))?;
        let address = listener.local_addr()?;
        let drain_time = self.jobs.drain_time;
        let spool_dir = self.spool_dir()?;
        memory::start_watchdog(budget.clone())?;
        let registry = Registry::new(store.clone(), budget.clone());
        let (jobs, admitted) = Jobs::new(store.clone(), &spool_dir, registry, self.limits, self.jobs);
        let cores = Arc::new(self.processor.cores());
        tracing::info!(
            %address,
            threads = cores.threads(),
            kernel = cores.simd().name(),
            max_memory = budget.limit,
            version = env!("CARGO_PKG_VERSION"),
            "started"
        );
        let runner = Arc::new(Runner::new(jobs.clone(), Worker::new(jobs.clone(), cores.clone())));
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

        let has_api = self.role != Role::Worker;
        if has_api {
            feeds::keep_up(jobs.feeds.clone(), jobs.closing.clone());
        }

        let draining = CancellationToken::new();
        let explainer = jobs::Explainer::new(jobs.clone(), cores);
        let service = Service {
            jobs: jobs.clone(),
            explainer,
            clients: self.clients.clone(),
            metrics,
            has_api,
            draining: draining.clone(),
        };
        let router = http::router(service, self.access);
        let limits =
            ConnectionLimits { most: self.clients.connections(budget.limit), patience: self.clients.client_timeout };
        let server = tokio::spawn(http::serve(listener, router, limits, jobs.closing.clone()));
        let pages = if has_api { "console at /, API docs at /docs" } else { "probes only" };
        writeln!(std::io::stdout(), "counterseed is listening on http://{address} ({pages})").ok();

        // Requests are answered all through the drain, so clients that wait for a running job get their result.
        let notice =
            if stop_signal.await == Signal::Terminate { self.unready_time.min(drain_time) } else { Duration::ZERO };
        tracing::info!("draining");
        draining.cancel();
        let end = Instant::now() + drain_time + CLOSING_TIME;
        let finish = async {
            // This has the whole drain for its time, and is repeated for any account that is erased meanwhile.
            let erase_leftovers = || async { _ = store.database.erase_leftovers().await };
            tokio::join!(runner.drain(), sleep(notice), erase_leftovers());
            jobs.closing.cancel();
            timeout_at(end - CLOSING_TIME / 2, server).await.ok();
            if let Some(replica) = replica {
                replica.await.ok();
            }
            erase_leftovers().await;
            store.database.close().await;
        };
        timeout_at(end, finish).await.ok();
        tracing::info!("stopped");
        Ok(())
    }

    fn spool_dir(&self) -> anyhow::Result<PathBuf> {
        let Some(folder) = &self.spool_dir else {
            let has_data_dir = self.database_url.is_none() || tempfile::tempfile_in(&self.data_dir).is_ok();
            return Ok(if has_data_dir { self.data_dir.clone() } else { std::env::temp_dir() });
        };
        let tried = std::fs::create_dir_all(folder).and_then(|()| tempfile::tempfile_in(folder));
        tried.map(|_| folder.clone()).with_context(|| format!("cannot write in the `--spool-dir` {}", folder.display()))
    }
}

fn budget(text: &str) -> Result<u64, String> {
    Some(bytes(text)?.min(memory::UNLIMITED))
        .filter(|&size| size >= LEAST_BUDGET)
        .ok_or("the service needs 32MiB or more".into())
}

pub fn address(text: &str) -> Result<SocketAddr, &'static str> {
    text.to_socket_addrs()
        .ok()
        .and_then(|found| found.min_by_key(SocketAddr::is_ipv6))
        .ok_or("write a host and a port, like 127.0.0.1:8080")
}
