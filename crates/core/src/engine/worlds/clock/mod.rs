//! Spreading by the clock, within one block: a plan's effect, and the sets that say who could save whom.
//!
//! Worlds no longer move in step, so they are taken one at a time. A node's coins are still flipped once for the
//! whole block, and only the arcs that are live in a world are timed. All times are seconds from now.

mod avoiding_paths;
mod block_times;
mod blocked_spread;
mod blocker_sets;
mod dominators;
mod earliest_arrival;
mod finder;
mod hops;
mod paths;
mod player;
mod sampler;
mod seeds;
#[cfg(test)]
mod tests;

pub use player::ClockPlayer;
pub use sampler::ClockSampler;
