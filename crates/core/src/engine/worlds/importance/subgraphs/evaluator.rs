//! Says what a plan does for the end of each subgraph.

use super::earliest_arrival::EarliestArrival;
use super::rules::Rules;
use super::subgraph::{END, Subgraph};
use super::subgraph_sampler::SubgraphSampler;
use crate::engine::question::{Scenario, WAIT};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::engine::worlds::importance::searcher::IMPORTANCE_SAMPLES_PER_BLOCK;
use crate::engine::worlds::importance::totals::Totals;

pub struct Evaluator<'a> {
    subgraph_sampler: SubgraphSampler<'a>,
    rules: Rules<'a>,
    earliest_arrival: EarliestArrival,
    /// The ranks of the plan's nodes in the subgraph at hand.
    present: Vec<u32>,
}

impl<'a> Evaluator<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        let subgraph_sampler = SubgraphSampler::new(scenario, live_paths);
        let rules = Rules::new(scenario);
        Self { subgraph_sampler, rules, earliest_arrival: EarliestArrival::default(), present: Vec::new() }
    }

    /// `ranks` has each node's place in the plan, counted from the end and from 1, or 0.
    #[inline(always)]
    pub fn judge(&mut self, block: &Block, ranks: &[u32], totals: &mut Totals) {
        let Self { subgraph_sampler, rules, earliest_arrival, present } = self;
        let clock = block.scenario.clock.as_ref();
        let period = |time: f64| clock.map_or_else(|| time as usize - 1, |clock| clock.period_of(time));
        subgraph_sampler.sample(block, IMPORTANCE_SAMPLES_PER_BLOCK, u64::MAX, |subgraph: &Subgraph| {
            let node = subgraph.places[END as usize].node;
            let unchecked = period(subgraph.arrival());
            present.clear();
            present.extend(subgraph.places.iter().map(|place| ranks[place.node as usize]).filter(|&rank| rank > 0));
            if present.is_empty() {
                return totals.enter(node, subgraph.weight, [unchecked; 2], 0);
            }
            let mut arrival = |rules: &Rules, lowest: u32| {
                earliest_arrival.arrival(rules, subgraph, |node| ranks[node as usize] >= lowest)
            };
            if let Some(time) = arrival(rules, 1) {
                totals.enter(node, subgraph.weight, [unchecked, period(time)], 0);
            } else {
                // The gain is that of the first pick with which the plan saves the end.
                present.sort_unstable();
                let decisive = present[1..].partition_point(|&rank| arrival(rules, rank).is_none());
                totals.enter(node, subgraph.weight, [unchecked; 2], present[decisive]);
            }
            for (saved, start) in totals.retimed.iter_mut().zip([0.0, rules.start + WAIT]).filter(|_| clock.is_some()) {
                *saved += subgraph.weight * f64::from(arrival(&rules.starting_at(start), 1).is_none());
            }
        });
    }
}
