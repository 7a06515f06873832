//! Statistics: intervals, allowances for long tails, and how large the next round should be. Nothing here knows a
//! graph.

mod estimate;
mod findings;
mod size_forecast;

pub use estimate::{Estimate, Moments, USUAL_RISK, difference, student_quantile, surprise};
pub use findings::{Findings, total_optimism_bias};
pub use size_forecast::{FEWEST_BLOCKS, MOST_BLOCKS, MOST_OPTIMISM_BIAS, SizeForecast};
