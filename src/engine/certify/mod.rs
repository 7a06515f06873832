//! Statistics: intervals, allowances for long tails, and when to look again. Nothing here knows a graph.

mod estimate;

pub use estimate::{Estimate, Moments, USUAL_RISK, student_quantile, surprise};
