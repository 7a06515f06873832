//! Scores a plan on one block of importance samples.

use super::live_paths::LivePaths;
use super::searcher::Searcher;
use super::subgraphs::Evaluator;
use super::totals::Totals;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::played::Played;
use crate::graph::Node;

pub struct ImportancePlayer<'a> {
    total: f64,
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
        let method = match LivePaths::need_only_reverse_search(scenario) {
            true => Method::ReverseSearches(Box::new(Searcher::new(scenario, live_paths))),
            false => Method::Subgraphs(Box::new(Evaluator::new(scenario, live_paths))),
        };
        Self { total: live_paths.total, opening: Totals::new(scenario, live_paths, &ranks, plan.len()), ranks, method }
    }

    /// Also returns the value of the nodes without a name that turn, without and with the plan.
    #[inline(always)]
    pub fn play(&mut self, block: &Block) -> (Played, [f64; 2]) {
        let Self { total, ranks, opening, method } = self;
        let mut totals = opening.clone();
        match method {
            Method::Subgraphs(evaluator) => evaluator.judge(block, ranks, &mut totals),
            Method::ReverseSearches(searcher) => {
                _ = searcher.sample(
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
                            let value = *total * f64::from(reverse_search.weight);
                            totals.enter(end, value, [steps - 1; 2], rank.unwrap_or(0));
                        }
                    },
                );
            }
        }
        totals.close()
    }
}
