//! Faults among real replicas. Needs PostgreSQL's programs on the path, and a bucket on loopback: see `.ci/run`.

mod cluster;
mod feeds;
mod outages;
mod settings;
#[path = "../support/mod.rs"]
mod support;
mod upgrades;
mod workers;
