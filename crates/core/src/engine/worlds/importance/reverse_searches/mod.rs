//! The fast path of importance samples, for a full correction with a near deadline in steps.
//!
//! There the nodes that are nearer to the live path's end than the rumour are its RR set, so no arc need be kept.
//! Hundreds of searches take each hop together, and two kinds of coin are averaged over instead of flipped: those of the
//! negative seeds' arcs, and with them the whole first step.

mod batch;
mod grower;
mod sampler;
mod searcher;
#[cfg(test)]
mod tests;

pub use sampler::ReverseSearchSampler;
pub use searcher::Searcher;
