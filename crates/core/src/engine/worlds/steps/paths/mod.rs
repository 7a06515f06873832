//! Sets for the plans that the rumour can go round: suspensions and weak corrections.
//!
//! Which path to take is a choice of each world's own, so the worlds of a block are taken one at a time here.

mod avoiding_paths;
mod blocker_sets;
mod cascade;
mod dominators;
mod sampler;
#[cfg(test)]
mod tests;

pub use sampler::PathSampler;
