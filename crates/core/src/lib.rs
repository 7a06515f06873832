//! Chooses the accounts that best block a rumour before a deadline, and says how near to optimal the plan is.

pub mod engine;
pub mod graph;
pub mod learn;
pub mod memory;
