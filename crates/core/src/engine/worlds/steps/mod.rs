//! Spreading in steps, within one block: the rumour, a plan's effect, and the sets that say who could save whom.
//!
//! Every search outside `paths` carries a set of worlds along with each node, so one pass over a node's arcs serves all
//! the worlds that reach it in the same step. Per-node arrays are cleared through lists of what was touched, so a block
//! costs what its cascades cost, whatever the size of the graph.

mod block_times;
mod blocked_spread;
mod correction;
mod frontier;
mod neighbours;
mod paths;
mod player;
mod rr_sampler;
mod rr_search;
mod rumour;
#[cfg(test)]
mod tests;
mod timeline;

pub use correction::Correction;
pub use paths::PathSampler;
pub use player::StepPlayer;
pub use rr_sampler::RrSampler;
pub use rumour::Rumour;
