//! What every handler shares.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::time::Duration;

use clap::Args;
use metrics_exporter_prometheus::PrometheusHandle;
use tokio::sync::Semaphore;

use super::reply::Replier;
use crate::jobs::{Explainer, Jobs};
use crate::limits::duration;

const USUAL_CONNECTIONS: u64 = 900;

#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Clients")]
pub struct ClientSettings {
    /// Uploads that may be read at once
    #[arg(long, default_value_t = 4, value_parser = clap::value_parser!(u16).range(1..), value_name = "N")]
    pub max_uploads: u16,
    /// Open connections; further ones wait, except for probes [default: 900, or one for each MiB of --max-memory if fewer]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..=1_000_000), value_name = "N")]
    max_connections: Option<u32>,
    /// How long a client may be silent, or take over its headers
    #[arg(long, default_value = "30s", value_parser = duration, value_name = "TIME")]
    pub client_timeout: Duration,
}

impl ClientSettings {
    /// Their buffers reserve nothing, so a small budget has fewer.
    pub fn connections(&self, max_memory: u64) -> u32 {
        self.max_connections.unwrap_or((max_memory >> 20).min(USUAL_CONNECTIONS) as u32)
    }
}

pub struct Service {
    pub jobs: Arc<Jobs>,
    pub explainer: Explainer,
    pub clients: ClientSettings,
    pub metrics: PrometheusHandle,
    /// Otherwise it is a replica that only runs jobs.
    pub has_api: bool,
    /// Set when shutdown begins.
    pub draining: tokio_util::sync::CancellationToken,
}

pub struct AppState {
    service: Service,
    pub uploads: Arc<Semaphore>,
    /// Clients that wait for a job may have three quarters of the connections. Any more are answered at once.
    pub waits: Arc<Semaphore>,
    /// The bytes of the bodies that are on disk.
    pub spooled: Arc<AtomicU64>,
    pub replier: Replier,
}

impl AppState {
    pub fn new(service: Service) -> App {
        let connections = service.clients.connections(service.jobs.registry.budget.limit) as usize;
        Arc::new(Self {
            uploads: Semaphore::new(service.clients.max_uploads.into()).into(),
            waits: Semaphore::new(connections - connections / 4).into(),
            spooled: Arc::default(),
            replier: Replier(service.jobs.spool_dir.clone()),
            service,
        })
    }
}

impl std::ops::Deref for AppState {
    type Target = Service;

    fn deref(&self) -> &Service {
        &self.service
    }
}

pub type App = Arc<AppState>;
