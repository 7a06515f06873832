//! Tries a few traces before a job relies on them. Where cascades swallow much of the graph so do balls, and one block
//! of them could take minutes.

use super::chains::Chains;
use super::patches::Surveyor;
use super::tracer::Tracer;
use crate::engine::question::{Canceled, Control, Scenario, Stream};
use crate::engine::worlds::block::Block;

/// Balls are too large if this many traces take more than this much work each, as about a thousand members do.
const PROBES: usize = 256;
const MOST_WORK: u64 = PROBES as u64 * 10_000;

impl Chains {
    /// `None` if the scenario cannot be traced, or if its tables or balls are too large.
    pub fn new(scenario: &Scenario, control: &Control) -> Result<Option<Self>, Canceled> {
        let Some(mut chains) = Self::of(scenario, control)? else { return Ok(None) };
        let block = Block::new(scenario, control, Stream::Choosing, 0);
        let mut weights = None;
        let work = control.alone(|| {
            if Self::need_only_balls(scenario) {
                return Tracer::new(scenario, &chains).trace_some(&block, PROBES, MOST_WORK, |_, _| ());
            }
            let weights = weights.insert(0.0);
            Surveyor::new(scenario, &chains).survey(&block, PROBES, MOST_WORK, |patch| *weights += patch.weight)
        })?;
        chains.usual_reach = weights.map(|weights| weights * chains.per_value / PROBES as f64);
        Ok((work <= MOST_WORK).then_some(chains))
    }
}
