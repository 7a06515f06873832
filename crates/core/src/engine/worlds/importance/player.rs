//! Scores a plan on one block of importance samples.

use super::live_paths::LivePaths;
use super::reverse_searches::Searcher;
use super::subgraphs::Evaluator;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::played::Played;
use crate::engine::worlds::totals::Totals;
use crate::graph::Node;

pub struct ImportancePlayer<'a> {
    live_paths: &'a LivePaths,
    /// For each node, its place in the plan counted from the end and from 1, or 0.
    ranks: Vec<u32>,
    opening: Totals<'a>,
    method: Method<'a>,
}

enum Method<'a> {
    ReverseSearches(Box<Searcher<'a>>),
    Subgraphs(Box<Evaluator<'a>>),
}

impl<'a> ImportancePlayer<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths, plan: &[Node]) -> Self {
        let mut ranks = vec![0; scenario.graph.node_count()];
        plan.iter().rev().zip(1..).for_each(|(&node, rank)| ranks[node as usize] = rank);
        let method = match live_paths.need_only_reverse_search {
            true => Method::ReverseSearches(Box::new(Searcher::new(scenario, live_paths))),
            false => Method::Subgraphs(Box::new(Evaluator::new(scenario, live_paths))),
        };
        // Importance samples may leave the first step out.
        let mut opening = Totals::new(scenario, plan.len());
        for &node in live_paths.first_nodes() {
            let value = live_paths.untraced(scenario, node) * live_paths.per_block as f64;
            let is_savable = live_paths.surely_saved(scenario, node) > 0.0;
            if value > 0.0 {
                opening.enter(node, value, [0; 2], if is_savable { ranks[node as usize] } else { 0 });
            }
        }
        Self { live_paths, opening, ranks, method }
    }

    #[inline(always)]
    pub fn play(&mut self, block: &Block) -> Played {
        let Self { live_paths, ranks, opening, method } = self;
        let mut totals = opening.clone();
        let outcome = match method {
            Method::Subgraphs(evaluator) => evaluator.play(block, ranks, &mut totals),
            Method::ReverseSearches(searcher) => searcher
                .sample(
                    block,
                    #[inline(always)]
                    |reverse_searches, steps| {
                        for reverse_search in &reverse_searches.list {
                            let rank = reverse_searches
                                .rr_set(reverse_search)
                                .iter()
                                .map(|member| ranks[member.node as usize])
                                .max();
                            let end = reverse_searches.members[reverse_search.start as usize].node;
                            let value = live_paths.total * f64::from(reverse_search.weight);
                            totals.enter(end, value, [steps - 1; 2], rank.unwrap_or(0));
                        }
                    },
                )
                .map(|()| live_paths.total),
        };
        outcome.map(|heaviest| Played { heaviest, ..totals.close(live_paths.per_block) }).unwrap_or_default()
    }
}
