//! What happens in the worlds of one block: which arcs are live, what a plan saves, and who could save whom.

mod block;
mod coins;
mod steps;

pub use block::Block;
pub use coins::{Coins, LiveArcs, Worlds, each_bit};
pub use steps::{Correction, Player, Rumour, Sampler};
