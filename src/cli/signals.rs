//! The signals that ask the program to end.

#[derive(PartialEq)]
pub enum Stop {
    /// From a supervisor, which may have a balancer to tell.
    Terminate,
    /// From a person.
    Interrupt,
}

/// Listens from now on, so that a signal during start-up is not missed.
#[cfg(unix)]
pub fn stop_signal() -> std::io::Result<impl Future<Output = Stop>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => Stop::Terminate,
            _ = interrupt.recv() => Stop::Interrupt,
        }
    })
}

#[cfg(not(unix))]
pub fn stop_signal() -> std::io::Result<impl Future<Output = Stop>> {
    Ok(async { (tokio::signal::ctrl_c().await, Stop::Interrupt).1 })
}
