//! The signals that ask the program to end.

#[derive(PartialEq)]
pub enum Signal {
    /// From a supervisor, which may have a balancer to tell.
    Terminate,
    /// From a person.
    Interrupt,
}

/// Listens from now on, so that a signal during start-up is not missed.
#[cfg(unix)]
pub fn stop_signal() -> std::io::Result<impl Future<Output = Signal>> {
    use tokio::signal::unix::{SignalKind, signal};
    let mut terminate = signal(SignalKind::terminate())?;
    let mut interrupt = signal(SignalKind::interrupt())?;
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => Signal::Terminate,
            _ = interrupt.recv() => Signal::Interrupt,
        }
    })
}

#[cfg(not(unix))]
pub fn stop_signal() -> std::io::Result<impl Future<Output = Signal>> {
    Ok(async { (tokio::signal::ctrl_c().await, Signal::Interrupt).1 })
}

/// Process 1, as in a container, gets no signal that it has no handler for. So it gets one that ends it, with the
/// status that a shell reports for that signal.
pub fn end_on_signal_as_process_one() -> std::io::Result<()> {
    if std::process::id() != 1 {
        return Ok(());
    }
    let runtime = tokio::runtime::Builder::new_current_thread().enable_io().build()?;
    let signal = {
        let _context = runtime.enter();
        stop_signal()?
    };
    std::thread::spawn(move || match runtime.block_on(signal) {
        Signal::Terminate => std::process::exit(128 + 15),
        Signal::Interrupt => std::process::exit(128 + 2),
    });
    Ok(())
}
