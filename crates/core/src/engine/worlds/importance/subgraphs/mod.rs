//! Importance samples for suspensions, weak corrections, the clock and far deadlines, where a reverse search does not
//! say who is saved.
//!
//! An importance sample's *subgraph* is all of its world that could matter to the live path's end: the live arcs
//! upstream of it, as far as the deadline allows, each with the time that it takes. That is a graph of a few nodes, on
//! which a plan is simply played. A step is a hop that takes the time 1, so the same code serves steps and the clock.

mod earliest_arrival;
mod evaluator;
mod path_sets;
mod rules;
mod sampler;
mod subgraph;
mod subgraph_sampler;
#[cfg(test)]
mod tests;
mod trails;

pub use evaluator::Evaluator;
pub use sampler::SubgraphSetSampler;
pub use subgraph_sampler::SubgraphSampler;
