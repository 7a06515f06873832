//! What exists for comparison: BIS as the paper prints it, its sample counts, and its six baselines.

mod accuracy;
mod bis_paper;
mod degree;
mod dpadv;
mod draw;
mod forward;
mod greedy;
mod pcmcc;
mod reverse;
mod reverse_sets;
mod ssr_pea;
#[cfg(test)]
mod tests;

pub use accuracy::{Accuracy, needed_samples};
pub use bis_paper::{SampleCounts, bis_paper};
pub use degree::degree;
pub use forward::forward;
pub use greedy::greedy;
pub use pcmcc::pcmcc;
pub use reverse::reverse;
pub use reverse_sets::ReverseSets;
pub use ssr_pea::ssr_pea;
