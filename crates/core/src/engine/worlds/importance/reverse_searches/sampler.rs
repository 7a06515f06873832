//! Draws the RR sets of one block of importance samples.

use super::searcher::Searcher;
use crate::engine::cover::Slot;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Drawn, SamplingParameters, Singles};
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::graph::Node;

pub struct ReverseSearchSampler<'a> {
    live_paths: &'a LivePaths,
    searcher: Searcher<'a>,
    singles: Singles,
    /// The members of a batch's RR sets in a row, each with the weight of its set.
    credits: Vec<(Node, f32)>,
    /// Those of them that are shortlisted, and for each member how many such come before it.
    listed: Vec<Slot>,
    listed_before: Vec<usize>,
}

impl<'a> ReverseSearchSampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        Self {
            live_paths,
            searcher: Searcher::new(scenario, live_paths),
            singles: Singles::new(scenario.graph.node_count()),
            credits: Vec::new(),
            listed: Vec::new(),
            listed_before: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, parameters: SamplingParameters) -> Drawn {
        let Self { live_paths, searcher, singles, credits, listed, listed_before } = self;
        let mut shared = block.sets();
        let outcome = searcher.sample(
            block,
            #[inline(always)]
            |reverse_searches, _| {
                credits.clear();
                for reverse_search in &reverse_searches.list {
                    credits.extend(
                        reverse_searches
                            .rr_set(reverse_search)
                            .iter()
                            .map(|member| (member.node, reverse_search.weight)),
                    );
                }
                singles.credit_all(credits, live_paths.total);
                listed.clear();
                listed.extend(credits.iter().map(|&(node, _)| parameters.slots[node as usize]));
                squeeze(listed, listed_before);
                let mut start = 0;
                for reverse_search in &reverse_searches.list {
                    let end = start + reverse_search.rr_set as usize;
                    let set = &listed[listed_before[start]..listed_before[end]];
                    if set.len() > 1 {
                        shared.add(set, live_paths.total * f64::from(reverse_search.weight));
                    }
                    start = end;
                }
            },
        );
        let singles = singles.take();
        if outcome.is_err() {
            return Drawn::default();
        }
        let worlds = live_paths.per_block as f64;
        Drawn { worlds, heaviest: live_paths.total, singles, shared, work: block.work(), ..Drawn::default() }
    }
}

/// Takes entries of [`SamplingParameters::slots`], and moves the slots among them to the front.
#[inline(always)]
fn squeeze(entries: &mut [Slot], slots_before: &mut Vec<usize>) {
    let mut len = 0;
    slots_before.clear();
    slots_before.push(0);
    slots_before.extend((0..entries.len()).map(|at| {
        let entry = entries[at];
        entries[len] = entry.wrapping_sub(1);
        len += usize::from(entry != 0);
        len
    }));
}
