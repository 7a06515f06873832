//! What every handler shares.

use std::sync::Arc;
use std::time::Duration;

use clap::Args;
use metrics_exporter_prometheus::PrometheusHandle;
use tokio::sync::Semaphore;

use crate::jobs::Jobs;
use crate::limits::duration;

/// How many large JSON bodies, node searches, lists and reports may be in hand at once.
const HEAVY_REQUESTS: usize = 8;

#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Clients")]
pub struct ClientSettings {
    /// Uploads that may be received or read at once
    #[arg(long, default_value_t = 4, value_parser = clap::value_parser!(u16).range(1..), value_name = "N")]
    pub max_uploads: u16,
    /// Open connections; further ones wait
    #[arg(long, default_value_t = 900, value_parser = clap::value_parser!(u32).range(1..=1_000_000), value_name = "N")]
    pub max_connections: u32,
    /// How long a client may be silent, or take over its headers
    #[arg(long, default_value = "30s", value_parser = duration, value_name = "TIME")]
    pub client_timeout: Duration,
}

pub struct Service {
    pub jobs: Arc<Jobs>,
    pub clients: ClientSettings,
    pub metrics: PrometheusHandle,
    /// Set when shutdown begins.
    pub draining: tokio_util::sync::CancellationToken,
}

pub struct AppState {
    service: Service,
    pub uploads: Arc<Semaphore>,
    pub heavy_requests: Semaphore,
}

impl AppState {
    pub fn new(service: Service) -> App {
        let uploads = Arc::new(Semaphore::new(service.clients.max_uploads.into()));
        Arc::new(Self { service, uploads, heavy_requests: Semaphore::new(HEAVY_REQUESTS) })
    }
}

impl std::ops::Deref for AppState {
    type Target = Service;

    fn deref(&self) -> &Service {
        &self.service
    }
}

pub type App = Arc<AppState>;
