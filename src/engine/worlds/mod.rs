//! What happens in the worlds of one block: which arcs are live, what a plan saves, and who could save whom.

mod block;
mod clock;
mod coins;
mod drawing;
mod forest;
mod meets;
mod played;
mod player;
mod sampler;
mod steps;
mod thinning;

pub use block::Block;
pub use coins::{Coins, LiveArcs, Worlds};
#[cfg(test)]
pub use drawing::Drawn;
pub use drawing::{Brief, Focus, SetKind};
pub use player::Player;
pub use sampler::Sampler;
pub use steps::{Correction, Rumour};
