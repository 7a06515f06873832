//! Chooses the accounts that best block a rumour before a deadline, and says how near to optimal the plan is.
//!
//! The product is the `counterseed` program: an HTTP service with a console, and a command line. Its routes, fields
//! and flags are the stable interface; this library exports only the program's entry point.

// These macros panic when nobody reads the stream.
#![cfg_attr(not(test), deny(clippy::print_stdout, clippy::print_stderr))]

mod answer;
mod blocking;
mod cli;
mod contract;
mod feeds;
mod http;
mod jobs;
mod limits;
mod memory;
mod registry;
mod report;
mod spool;
mod store;

pub use cli::main;
