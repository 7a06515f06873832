//! Statistics: intervals, allowances for long tails, and when to look again. Nothing here knows a graph.

mod estimate;
mod findings;
mod outlook;

pub use estimate::{Estimate, Moments, USUAL_RISK, student_quantile, surprise};
pub use findings::{Findings, flattery};
pub use outlook::{FEWEST_BLOCKS, MOST_BLOCKS, MOST_LUCK, Outlook};
