//! Accepts connections. `axum::serve` has no limit on their number and no timeout for their headers.
//!
//! A connection over the limit waits in a *backlog*, where it costs next to nothing. A probe is answered even there.
//! The others are admitted in the order that they came.

use std::collections::VecDeque;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::body::HttpBody;
use axum::extract::Request;
use axum::http::{HeaderValue, header};
use axum::middleware::Next;
use axum::response::Response;
use futures_util::FutureExt;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::task::AbortHandle;
use tokio::task::coop::unconstrained;
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

use super::observe::PROBES;

const LINGER: Duration = Duration::from_secs(2);

/// As far as the limit on open files allows. With one more, the connection that has waited longest is closed.
const BACKLOG_SIZE: std::ops::RangeInclusive<u64> = 16..=4096;
const OTHER_FILES: u64 = 128;

/// What a connection may buffer each way. The longest URL fits, with its headers.
const BUFFER_BYTES: usize = 80 << 10;
const PROBE_BUFFER_BYTES: usize = 8 << 10;

#[derive(Clone)]
struct Server {
    router: Router,
    patience: Duration,
    closing: CancellationToken,
    connections: TaskTracker,
}

pub struct ConnectionLimits {
    /// How many are served at once.
    pub most: u32,
    /// How long a client may be silent.
    pub patience: Duration,
}

/// Serves until `closing`, and then until the requests in hand are finished.
pub async fn serve(
    listener: TcpListener,
    router: Router,
    ConnectionLimits { most, patience }: ConnectionLimits,
    closing: CancellationToken,
) {
    // Each connection may have a spooled file beside its socket.
    let backlog_size = allow_more_files()
        .saturating_sub(2 * u64::from(most) + OTHER_FILES)
        .clamp(*BACKLOG_SIZE.start(), *BACKLOG_SIZE.end());
    let places = Arc::new(Semaphore::new(most as usize));
    let mut backlog = VecDeque::<AbortHandle>::new();
    let server = Server { router, patience, closing, connections: TaskTracker::new() };
    while let Some(accepted) = server.closing.run_until_cancelled(listener.accept()).await {
        backlog.retain(|waiting| !waiting.is_finished());
        if accepted.is_err() || backlog.len() as u64 >= backlog_size {
            backlog.pop_front().inspect(AbortHandle::abort);
        }
        match accepted {
            Ok((stream, _)) => {
                // The first poll is what joins the queue. It is made here because tasks start in any order, and
                // unconstrained because a task that has used up its turn would yield without joining.
                let mut turn = Box::pin(unconstrained(wait_for_place(places.clone())));
                match turn.as_mut().now_or_never() {
                    Some(place) => server.admit(stream, place),
                    None => backlog.push_back(tokio::spawn(server.clone().keep_waiting(stream, turn)).abort_handle()),
                }
            }
            Err(error) => {
                tracing::warn!(cause = error.to_string(), "cannot accept a connection");
                sleep(Duration::from_millis(if backlog.is_empty() { 100 } else { 1 })).await;
            }
        }
    }
    drop(listener);
    backlog.iter().for_each(AbortHandle::abort);
    server.connections.close();
    server.connections.wait().await;
}

/// A refusal may come before the body has, and then the connection is closed. A client that is not told would send
/// its next request into it.
pub async fn close_after_refusal(request: Request, next: Next) -> Response {
    let has_body = !request.body().is_end_stream();
    let mut response = next.run(request).await;
    if has_body && response.status().as_u16() >= 400 {
        response.headers_mut().insert(header::CONNECTION, HeaderValue::from_static("close"));
    }
    response
}

async fn wait_for_place(places: Arc<Semaphore>) -> OwnedSemaphorePermit {
    places.acquire_owned().await.expect("the semaphore is never closed")
}

impl Server {
    fn admit(&self, stream: TcpStream, place: OwnedSemaphorePermit) {
        let server = self.clone();
        self.connections.spawn(async move { (server.serve_connection(stream, true).await, place) });
    }

    async fn keep_waiting(self, stream: TcpStream, turn: impl Future<Output = OwnedSemaphorePermit>) {
        let is_probe = async {
            let mut start = [0; 16];
            let count = stream.peek(&mut start).await.ok().filter(|&count| count > 0)?;
            let path =
                start[..count].strip_prefix(b"GET ").or(start[..count].strip_prefix(b"HEAD ")).unwrap_or_default();
            match PROBES.iter().any(|probe| path.starts_with(probe.as_bytes())) {
                true => Some(()),
                false => std::future::pending().await,
            }
        };
        tokio::select! {
            place = turn => self.admit(stream, place),
            probe = is_probe => if probe.is_some() { self.serve_connection(stream, false).await },
        }
    }

    async fn serve_connection(self, mut stream: TcpStream, is_admitted: bool) {
        let Self { router, patience, closing, .. } = self;
        stream.set_nodelay(true).ok();
        // This drops a client that has stopped reading its answer.
        #[cfg(target_os = "linux")]
        socket2::SockRef::from(&stream).set_tcp_user_timeout(Some(patience)).ok();
        {
            let mut builder = http1::Builder::new();
            builder
                .timer(TokioTimer::new())
                .header_read_timeout(patience)
                .max_buf_size(if is_admitted { BUFFER_BYTES } else { PROBE_BUFFER_BYTES })
                .keep_alive(is_admitted);
            let mut connection =
                pin!(builder.serve_connection(TokioIo::new(&mut stream), TowerToHyperService::new(router)));
            if closing.run_until_cancelled(connection.as_mut()).await.is_none() {
                connection.as_mut().graceful_shutdown();
                connection.await.ok();
            }
        }
        // Closing a socket that has unread data resets it, and a client that is still sending would never see why.
        stream.shutdown().await.ok();
        closing.run_until_cancelled(timeout(LINGER, tokio::io::copy(&mut stream, &mut tokio::io::sink()))).await;
    }
}

/// Returns how many may be open. The usual soft limit is only 1024.
#[cfg(unix)]
fn allow_more_files() -> u64 {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
    let maximum = getrlimit(Resource::Nofile).maximum;
    setrlimit(Resource::Nofile, Rlimit { current: maximum, maximum }).ok();
    getrlimit(Resource::Nofile).current.unwrap_or(u64::MAX)
}

#[cfg(not(unix))]
fn allow_more_files() -> u64 {
    u64::MAX
}
