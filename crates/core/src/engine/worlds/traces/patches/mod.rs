//! Traces for suspensions, weak corrections, the clock and far deadlines, where a ball does not say who is saved.
//!
//! A trace's *patch* is all of its world that could matter to the chain's end: the live arcs upstream of it, as far as
//! the deadline allows, each with the time that it takes. That is a graph of a few nodes, on which a plan is simply
//! played. A step is a hop that takes the time 1, so the same code serves steps and the clock.

mod patch;
mod path_sets;
mod race;
mod referee;
mod rules;
mod sampler;
mod surveyor;
#[cfg(test)]
mod tests;
mod trails;

pub use referee::Referee;
pub use sampler::PatchSampler;
pub use surveyor::Surveyor;
