//! A fast path for scoring: a full correction in steps, on all 64 worlds of a block at once.
//!
//! Every search carries a set of worlds along with each node, so one pass over a node's arcs serves all the worlds that
//! reach it in the same step. Unlike `wide`, it keeps when each world got there. So it can tell each pick's gain, and
//! settle fixed ties.

mod correction;
mod frontier;
mod player;
mod rumour;
mod senders;
#[cfg(test)]
mod tests;
mod timeline;

pub use correction::Correction;
pub use player::NarrowPlayer;
pub use rumour::Rumour;
