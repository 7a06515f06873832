//! Accepts connections. `axum::serve` has no limit on their number and no timeout for their headers.

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::body::HttpBody;
use axum::extract::Request;
use axum::http::{HeaderValue, header};
use axum::middleware::Next;
use axum::response::Response;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;

use super::state::ClientSettings;

const LINGER: Duration = Duration::from_secs(2);

/// Serves until `closing`, and then gives the requests in hand `grace` to finish.
pub async fn serve(
    listener: TcpListener,
    router: Router,
    settings: ClientSettings,
    closing: CancellationToken,
    grace: Duration,
) {
    let room = Arc::new(Semaphore::new(settings.max_connections as usize));
    let accept = || async { (room.clone().acquire_owned().await, listener.accept().await) };
    while let Some((permit, accepted)) = closing.run_until_cancelled(accept()).await {
        match accepted {
            Ok((stream, _)) => {
                let talk = converse(stream, router.clone(), settings.client_timeout, closing.clone());
                tokio::spawn(async move { (talk.await, permit) });
            }
            Err(error) => {
                tracing::warn!(cause = error.to_string(), "cannot accept a connection");
                sleep(Duration::from_millis(100)).await;
            }
        }
    }
    drop(listener);
    timeout(grace, room.acquire_many(settings.max_connections)).await.ok();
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

async fn converse(mut stream: TcpStream, router: Router, patience: Duration, closing: CancellationToken) {
    stream.set_nodelay(true).ok();
    // This drops a client that has stopped reading its answer.
    #[cfg(target_os = "linux")]
    socket2::SockRef::from(&stream).set_tcp_user_timeout(Some(patience)).ok();
    {
        let mut builder = http1::Builder::new();
        builder.timer(TokioTimer::new()).header_read_timeout(patience);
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
