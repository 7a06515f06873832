//! Whole worlds, one at a time, each as a subgraph that is drawn forward from the sources.
//!
//! This serves every question. Its cost follows the cascade, and one world gives a set for every node that it reaches.
//! So it wins where cascades are small, or so dense that paths overlap heavily.

mod flips;
mod player;
mod sampler;
#[cfg(test)]
mod tests;
mod world;

pub use player::WorldPlayer;
pub use sampler::WorldSampler;
