//! `counterseed health`: a readiness check for containers that have no curl.

use std::io::{Read, Write};
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, TcpStream};
use std::time::Duration;

use anyhow::{Context, ensure};
use clap::Args;

use super::serve::{USUAL_ADDRESS, address};

const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Args)]
pub struct Health {
    /// Where the service listens
    #[arg(long, default_value = USUAL_ADDRESS, value_parser = address, value_name = "ADDRESS")]
    listen: SocketAddr,
}

impl Health {
    pub fn run(mut self) -> anyhow::Result<()> {
        if self.listen.ip().is_unspecified() {
            self.listen.set_ip(if self.listen.is_ipv4() {
                Ipv4Addr::LOCALHOST.into()
            } else {
                Ipv6Addr::LOCALHOST.into()
            });
        }
        let mut stream = TcpStream::connect_timeout(&self.listen, PATIENCE)
            .with_context(|| format!("nothing answers on {}", self.listen))?;
        stream.set_read_timeout(Some(PATIENCE))?;
        stream
            .write_all(b"GET /readyz HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
            .context("the service hung up")?;
        let mut reply = String::new();
        stream.take(1 << 16).read_to_string(&mut reply).context("the service did not answer")?;
        ensure!(
            reply.starts_with("HTTP/1.1 200"),
            "the service is not ready: {}",
            reply.lines().last().unwrap_or_default()
        );
        Ok(())
    }
}
