//! The HTTP interface, tested against the real server. The same tests run on PostgreSQL and S3: see `TestApp`.

mod access;
mod answers;
mod clock;
mod constraints;
mod crowds;
mod defaults;
mod enumeration;
mod feed_actions;
mod feeds;
mod forecasts;
mod formats;
mod graphs;
mod jobs;
mod learning;
mod limits;
mod memory;
mod pages;
mod refusals;
mod results;
#[path = "../support/mod.rs"]
mod support;
mod understanding;
mod vicinity;
