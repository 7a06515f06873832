//! The model and the algorithms. Nothing here knows HTTP, async, JSON, SQL or files.

mod accuracy;
mod baselines;
mod bis;
mod bis_paper;
mod coins;
mod control;
mod cover;
mod estimate;
mod overlooked;
#[cfg(test)]
mod plain;
mod ranking;
mod recommendation;
mod reverse_sets;
mod scenario;
mod score;
mod sources;
mod suspend;
#[cfg(test)]
mod tests;
mod worlds;

pub use accuracy::{Accuracy, needed_samples};
pub use bis::Target;
pub use bis_paper::SampleCounts;
pub use coins::Kernel;
#[cfg(test)]
pub use control::Scratch;
pub use control::{Canceled, Control, Phase, Progress};
pub use estimate::Estimate;
pub use ranking::top;
pub use recommendation::{Algorithm, Guarantee, Recommendation, Stop, choose, recommend};
pub use scenario::{Action, Allowance, NO_DEADLINE, PerNode, Priority, Scenario, TieBreak};
pub use score::{Runs, Scorer, Scores};
pub use sources::{Centrality, most_central};
