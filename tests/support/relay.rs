//! A relay on loopback that can be cut, slowed or silenced, to stage faults of the server behind it.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

pub struct Relay {
    pub address: String,
    state: Arc<State>,
}

#[derive(Default)]
struct State {
    /// The open connections, or `None` while it is cut.
    open: Mutex<Option<Vec<TcpStream>>>,
    /// Connections are numbered, and those below this pass nothing on.
    silent_below: AtomicU64,
    count: AtomicU64,
    /// For each connection and direction, or 0 for no limit.
    bytes_per_second: AtomicU64,
    /// A connection ends as soon as it carries this text.
    refused: OnceLock<&'static str>,
}

impl Relay {
    pub fn to(server: &str) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server = server.to_owned();
        let relay = Self { address: listener.local_addr().unwrap().to_string(), state: Arc::default() };
        relay.mend();
        let state = relay.state.clone();
        std::thread::spawn(move || {
            for near in listener.incoming().flatten() {
                let Some(open) = &mut *state.open.lock().unwrap() else { continue };
                let number = state.count.fetch_add(1, Relaxed);
                let Ok(far) = TcpStream::connect(&server) else {
                    continue;
                };
                for (from, to) in [(&near, &far), (&far, &near)] {
                    let from = from.try_clone().unwrap();
                    let to = to.try_clone().unwrap();
                    let state = state.clone();
                    to.set_nodelay(true).unwrap();
                    std::thread::spawn(move || (state.pass_on(&from, &to, number), to.shutdown(Shutdown::Both)));
                }
                open.push(near);
            }
        });
        relay
    }

    pub fn cut(&self) {
        self.state
            .open
            .lock()
            .unwrap()
            .take()
            .into_iter()
            .flatten()
            .for_each(|stream| _ = stream.shutdown(Shutdown::Both));
    }

    /// As when a machine vanishes: connections stay open and nothing comes. Those from before the mending never recover.
    pub fn silence(&self) {
        self.state.silent_below.store(u64::MAX, Relaxed);
    }

    pub fn slow_to(&self, bytes_per_second: u64) {
        self.state.bytes_per_second.store(bytes_per_second, Relaxed);
    }

    pub fn refuse(&self, text: &'static str) {
        self.state.refused.set(text).unwrap();
    }

    pub fn mend(&self) {
        self.state.open.lock().unwrap().get_or_insert_default();
        self.state.silent_below.fetch_min(self.state.count.load(Relaxed), Relaxed);
    }
}

impl State {
    fn pass_on(&self, mut from: &TcpStream, mut to: &TcpStream, number: u64) -> std::io::Result<()> {
        let mut buffer = [0; 8192];
        while let count @ 1.. = from.read(&mut buffer)? {
            if self.refused.get().is_some_and(|text| String::from_utf8_lossy(&buffer[..count]).contains(text)) {
                break;
            }
            if number >= self.silent_below.load(Relaxed) {
                to.write_all(&buffer[..count])?;
            }
            let pause = (1_000_000 * count as u64).checked_div(self.bytes_per_second.load(Relaxed));
            pause.into_iter().for_each(|micros| std::thread::sleep(Duration::from_micros(micros)));
        }
        Ok(())
    }
}
