//! What happens in the worlds of one block: which arcs are live, what a plan saves, and who could save whom.

mod block;
mod clock;
mod coins;
mod drawing;
mod forest;
mod importance;
mod meets;
mod played;
mod player;
mod sampler;
mod steps;
mod subsampling;
mod wide;
mod work;

pub use block::Block;
pub use coins::{Coins, LiveArcs};
#[cfg(test)]
pub use drawing::Drawn;
pub use drawing::{Incumbent, SamplingParameters, SetKind};
pub use importance::{IMPORTANCE_SAMPLES_PER_BLOCK, ImportancePlayer, LivePaths};
pub use played::Played;
pub use player::{Player, Width};
pub use sampler::Sampler;
pub use steps::{Correction, Rumour};
