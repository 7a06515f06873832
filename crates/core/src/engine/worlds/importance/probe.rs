//! Tries a few importance samples before a job relies on them, and sizes its blocks. Where cascades swallow much of the
//! graph so do reverse searches, and one block of them could take minutes.

use super::live_paths::LivePaths;
use super::reverse_searches::Searcher;
use super::subgraphs::{Extent, Trails, Upstream};
use crate::engine::question::{Canceled, Control, Scenario, Stream};
use crate::engine::worlds::block::{Block, Interrupted};

/// Reverse searches are too large if this many importance samples take more than this much work each, as about a
/// thousand members do.
const PROBES: usize = 256;
const MOST_WORK: u64 = PROBES as u64 * 10_000;

/// A block has one to two times this much work, within these limits on its samples. Larger blocks are stratified more
/// finely, but an interval from few blocks is wide.
const WORK_PER_BLOCK: u64 = 500_000;
const FEWEST_PER_BLOCK: u64 = 512;
const MOST_PER_BLOCK: u64 = 8192;

/// One in so many subgraphs is drawn as far as the deadline allows, as are those that meet a plan.
const PROBES_PER_WHOLE: u64 = 8;

impl LivePaths {
    /// `None` if the scenario cannot be sampled by importance, or if its tables or reverse searches are too large.
    pub fn new(scenario: &Scenario, control: &Control) -> Result<Option<Self>, Canceled> {
        let Some(mut live_paths) = Self::of(scenario, control)? else { return Ok(None) };
        let block = Block::new(scenario, control, Stream::Choosing, 0);
        let outcome = if live_paths.need_only_reverse_search {
            Searcher::new(scenario, &live_paths).sample_some(&block, PROBES, MOST_WORK, |_, _| ())
        } else {
            live_paths.weigh_subgraphs(&block).map(|weight| {
                live_paths.usual_reach = Some(weight * live_paths.per_value / PROBES as f64);
            })
        };
        control.check()?;
        let affordable = WORK_PER_BLOCK * PROBES as u64 / block.work().max(1);
        live_paths.per_block = affordable.next_power_of_two().clamp(FEWEST_PER_BLOCK, MOST_PER_BLOCK) as usize;
        Ok((outcome.is_ok() && block.work() <= MOST_WORK).then_some(live_paths))
    }

    /// What the probes count for together.
    fn weigh_subgraphs(&self, block: &Block) -> Result<f64, Interrupted> {
        let mut upstream = Upstream::new(block.scenario, self);
        let mut weight = 0.0;
        Trails::default().draw(block, self, PROBES, |trail| {
            let is_whole = !upstream.rules.is_even_contest && trail.key % PROBES_PER_WHOLE == 0;
            let extent = if is_whole { Extent::Deadline } else { Extent::LivePath };
            if block.work() <= MOST_WORK && upstream.lay(trail) && upstream.grow(block, extent)? {
                weight += upstream.weight;
            }
            Ok(())
        })?;
        Ok(weight)
    }
}
