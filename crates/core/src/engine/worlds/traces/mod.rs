//! Draws only the part of a world that decides one node's fate, and never plays the cascade.
//!
//! The rumour gets to a node along a *chain* of live arcs. How likely each chain is to be live is a product, so tables
//! give the sum over all chains, and draw one in proportion to its chance times the value of its last node. A *trace*
//! takes that chain as live, and draws the rest of the world upstream of the last node, as far as the chain is long:
//! its *ball*. If the ball holds a shorter way from the rumour, the trace counts for nothing. If it holds n ways as
//! short, it counts 1/n, since any of them could have been drawn. This is Karp and Luby's estimator for a union.
//!
//! The nodes of the ball that are nearer than the rumour are the node's rescue set. So every trace yields a set,
//! however rarely the rumour comes that way, and a rare large cascade is no harder to measure than a common small one.
//!
//! Balls average over two kinds of coin instead of flipping them: those of the negative seeds' arcs, and with them the
//! whole first step. They serve an even contest with a near deadline, and `patches` serve the rest. Traces are slow
//! where chains overlap heavily or a plan touches few of them, and `plan` then draws whole worlds.

mod balls;
mod chains;
mod drawer;
mod grower;
mod ledger;
mod patches;
mod player;
mod probe;
mod reach;
mod sampler;
mod table;
#[cfg(test)]
mod tests;
mod tracer;

pub use chains::Chains;
pub use patches::PatchSampler;
pub use player::TracePlayer;
pub use sampler::TraceSampler;
pub use tracer::TRACES_PER_BLOCK;
