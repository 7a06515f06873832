//! What happens in the worlds of one block: which arcs are live, what a plan saves, and who could save whom.

mod block;
mod coins;
mod drawing;
mod forest;
mod meets;
mod neighbours;
mod played;
mod steps;
mod thinning;

pub use block::Block;
pub use coins::{Coins, LiveArcs, Worlds};
pub use drawing::{Brief, Focus, SetKind};
pub use steps::{Correction, Player, Rumour, Sampler};
