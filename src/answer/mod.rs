//! From a request and a graph to a result. The service and the command line both come through here.

mod assumptions;
mod backtest;
mod compute;
mod contest;
mod explanation;
mod queue;
mod ranges;
mod sensitivity;
mod series;
mod setting;
#[cfg(test)]
mod tests;
mod warnings;

pub use backtest::shift::{RULES, ShiftBacktest, ShiftPlan, TargetFigures};
pub use backtest::{Backtest, Backtester, Errors, Forecasts, Prevented, Round};
pub use compute::{Computed, Question, compute};
pub use explanation::explain;
pub use queue::queue;
