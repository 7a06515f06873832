//! Importance samples for any action and any kind of time, each as a subgraph that is drawn backward from its head.
//!
//! The subgraph is all of the sample's world that could matter to the live path's end. Most samples never meet a plan,
//! so it is first drawn only as far back as the live path is long, which tells what the sample counts for. Only where
//! the rumour needs another way is it drawn as far as the deadline allows.

mod sampler;
mod saving;
mod sets;
#[cfg(test)]
mod tests;
mod trails;
mod upstream;

pub use sampler::SubgraphSampler;
pub use trails::Trails;
pub use upstream::{Extent, Upstream};
