//! What plans save, over many blocks of worlds.

mod affordable;
mod importance;
mod likely;
mod overlooked;
mod reachable;
mod runs;
mod scorer;
mod scores;
#[cfg(test)]
mod tests;

pub use affordable::WorldCost;
pub use importance::{exposure_runs, score_by_importance};
pub use likely::{Likely, LikelyEffect, checkpoints};
pub use overlooked::overlooked;
pub use runs::{Runs, worlds_for_ranges};
pub use scorer::Scorer;
pub use scores::{Recommendation, Scores};
