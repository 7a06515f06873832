//! What plans save, over many blocks of worlds.

mod affordable;
mod overlooked;
mod reachable;
mod runs;
mod scorer;
mod scores;
#[cfg(test)]
mod tests;
mod traced;

pub use affordable::WorldCost;
pub use overlooked::overlooked;
pub use runs::Runs;
pub use scorer::Scorer;
pub use scores::{Recommendation, Scores, difference};
pub use traced::{exposure, score_traces};
