//! Draws one block of reverse searches. A plan saves a node just if it meets its RR set.

use super::batch::ReverseSearches;
use super::searcher::Searcher;
use crate::engine::cover::Slot;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::drawing::{Drawn, SamplingParameters, Singles};
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::engine::worlds::importance::scoring::Scoring;
use crate::engine::worlds::played::Played;
use crate::engine::worlds::totals::Totals;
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
    pub fn draw(&mut self, block: &Block, parameters: SamplingParameters) -> Result<Drawn, Interrupted> {
        let Self { live_paths, searcher, singles, credits, listed, listed_before } = self;
        let mut shared = block.sets();
        let mut scored = parameters.scoring.map(|scoring| (scoring, scoring.opening.clone()));
        let outcome = searcher.sample(
            block,
            #[inline(always)]
            |reverse_searches, steps| {
                if let Some((scoring, totals)) = &mut scored {
                    play(live_paths, reverse_searches, steps, &scoring.ranks, totals);
                }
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
        let drawn = Drawn {
            worlds: live_paths.per_block as f64,
            heaviest: live_paths.total,
            singles: singles.take(),
            shared,
            scored: scored.map(|(_, totals)| close(live_paths, totals)),
            work: block.work(),
            ..Drawn::default()
        };
        outcome.map(|()| drawn)
    }

    #[inline(always)]
    pub fn score(&mut self, block: &Block, scoring: &Scoring) -> Result<Played, Interrupted> {
        let mut totals = scoring.opening.clone();
        self.searcher.sample(
            block,
            #[inline(always)]
            |reverse_searches, steps| play(self.live_paths, reverse_searches, steps, &scoring.ranks, &mut totals),
        )?;
        Ok(close(self.live_paths, totals))
    }
}

#[inline(always)]
fn play(live_paths: &LivePaths, reverse_searches: &ReverseSearches, steps: usize, ranks: &[u32], totals: &mut Totals) {
    for reverse_search in &reverse_searches.list {
        let rank = reverse_searches.rr_set(reverse_search).iter().map(|member| ranks[member.node as usize]).max();
        let end = reverse_searches.members[reverse_search.start as usize].node;
        let value = live_paths.total * f64::from(reverse_search.weight);
        totals.enter(end, value, [steps - 1; 2], rank.unwrap_or(0));
    }
}

fn close(live_paths: &LivePaths, totals: Totals) -> Played {
    Played { heaviest: live_paths.total, ..totals.close(live_paths.per_block) }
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
