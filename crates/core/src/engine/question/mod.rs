//! What is asked and what is answered, and how the work is run and stopped.

mod allowance;
mod arrays;
mod clock;
mod control;
mod cores;
mod helpers;
mod hop_time;
mod outcome;
mod per_node;
mod scenario;
mod simd;
mod sweep;
mod turns;

pub use allowance::Allowance;
pub use arrays::{Arrays, MOST_REMEMBERED_ARCS};
pub use clock::{Clock, PERIODS, WAIT, period_ends};
pub use control::{Canceled, Control, Growth, Phase, Progress, SamplerKind};
pub use cores::Cores;
pub use hop_time::HopTime;
pub use outcome::{Choice, Guarantee, StopReason, Target};
pub use per_node::PerNode;
pub use scenario::{Action, NO_DEADLINE, Priority, Scenario, Stream, TieBreak, WORLDS_PER_BLOCK};
pub use simd::Simd;
#[cfg(target_arch = "x86_64")]
pub use simd::Vectors;
pub use sweep::{Scratch, Sweep};
