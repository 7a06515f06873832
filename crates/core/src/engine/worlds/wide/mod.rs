//! A fast path for scoring in steps: wide blocks, of 256 worlds each.
//!
//! In most cascades the worlds of a block together reach most of the nodes that any world could. A pass over their
//! arcs then costs about the same for 256 worlds as for 64. The price is memory, so a node keeps only the worlds that
//! have reached it, and not when each did. That is enough for what a whole plan saves. It is not enough for each pick's
//! gain, or for a correction under `fixed` ties.

mod game;
mod side;
#[cfg(test)]
mod tests;

pub use game::Game;
