//! Scores a plan on one block of traces. It saves a chain's end if it has a node in the rescue set.

use super::chains::Chains;
use super::tracer::{TRACES_PER_BLOCK, Tracer};
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::played::Played;
use crate::graph::Node;

pub struct TracePlayer<'a> {
    chains: &'a Chains,
    plan: &'a [Node],
    /// For each node, its place in the plan counted from the end and from 1, or 0.
    ranks: Vec<u32>,
    /// The value that turns in the first step, as far as traces leave that out.
    untraced: f64,
    tracer: Tracer<'a>,
}

impl<'a> TracePlayer<'a> {
    pub fn new(scenario: &'a Scenario<'a>, chains: &'a Chains, plan: &'a [Node]) -> Self {
        let mut ranks = vec![0; scenario.graph.node_count()];
        plan.iter().rev().zip(1..).for_each(|(&node, rank)| ranks[node as usize] = rank);
        let untraced = chains.first_nodes().iter().map(|&node| chains.untraced(scenario, node)).sum();
        Self { chains, plan, ranks, untraced, tracer: Tracer::new(scenario, chains) }
    }

    #[inline(always)]
    pub fn play(&mut self, block: &Block) -> Played {
        let Self { chains, plan, ranks, untraced, tracer } = self;
        let (scenario, worlds) = (block.scenario, TRACES_PER_BLOCK as f64);
        // One more entry gathers what the plan does not save.
        let mut gains: Vec<f64> =
            plan.iter().map(|&node| chains.surely_saved(scenario, node) * worlds).chain([0.0]).collect();
        let mut periods = vec![[0.0; 2]; scenario.deadline as usize];
        periods[0] = [*untraced * worlds, (*untraced * worlds - gains.iter().sum::<f64>()).max(0.0)];
        tracer.trace(
            block,
            #[inline(always)]
            |balls, steps| {
                let [unchecked, remaining] = &mut periods[steps - 1];
                for ball in &balls.list {
                    let rank =
                        balls.rescuers(ball).iter().fold(0, |best, member| best.max(ranks[member.node as usize]));
                    let value = chains.total * f64::from(ball.weight);
                    gains[plan.len() - rank as usize] += value;
                    *unchecked += value;
                    *remaining += value * f64::from(rank == 0);
                }
            },
        );
        gains.pop();
        while periods.pop_if(|period| period[0] == 0.0).is_some() {}
        let unchecked = periods.iter().fold(0.0, |sum, period| sum + period[0]);
        let saved = vec![gains.iter().fold(0.0, |sum, gain| sum + gain)];
        Played { worlds, unchecked, saved, gains, periods, retimed: [0.0; 2] }
    }
}
