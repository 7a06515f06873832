//! Tries a few importance samples before a job relies on them. Where cascades swallow much of the graph so do reverse
//! searches, and one block of them could take minutes.

use super::live_paths::LivePaths;
use super::searcher::Searcher;
use super::subgraphs::SubgraphSampler;
use crate::engine::question::{Canceled, Control, Scenario, Stream};
use crate::engine::worlds::block::Block;

/// Reverse searches are too large if this many importance samples take more than this much work each, as about a
/// thousand members do.
const PROBES: usize = 256;
const MOST_WORK: u64 = PROBES as u64 * 10_000;

impl LivePaths {
    /// `None` if the scenario cannot be sampled by importance, or if its tables or reverse searches are too large.
    pub fn new(scenario: &Scenario, control: &Control) -> Result<Option<Self>, Canceled> {
        let Some(mut live_paths) = Self::of(scenario, control)? else { return Ok(None) };
        let block = Block::new(scenario, control, Stream::Choosing, 0);
        let mut weights = None;
        let work = if Self::need_only_reverse_search(scenario) {
            Searcher::new(scenario, &live_paths).sample_some(&block, PROBES, MOST_WORK, |_, _| ())
        } else {
            let weights = weights.insert(0.0);
            SubgraphSampler::new(scenario, &live_paths)
                .sample(&block, PROBES, MOST_WORK, |subgraph| *weights += subgraph.weight)
        };
        live_paths.usual_reach = weights.map(|weights| weights * live_paths.per_value / PROBES as f64);
        Ok((work <= MOST_WORK).then_some(live_paths))
    }
}
