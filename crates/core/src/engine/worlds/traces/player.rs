//! Scores a plan on one block of traces.

use super::chains::Chains;
use super::ledger::Ledger;
use super::patches::Referee;
use super::tracer::Tracer;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::played::Played;
use crate::graph::Node;

pub struct TracePlayer<'a> {
    total: f64,
    /// For each node, its place in the plan counted from the end and from 1, or 0.
    ranks: Vec<u32>,
    opening: Ledger<'a>,
    traces: Traces<'a>,
}

enum Traces<'a> {
    Balls(Box<Tracer<'a>>),
    Patches(Box<Referee<'a>>),
}

impl<'a> TracePlayer<'a> {
    pub fn new(scenario: &'a Scenario<'a>, chains: &'a Chains, plan: &[Node]) -> Self {
        let mut ranks = vec![0; scenario.graph.node_count()];
        plan.iter().rev().zip(1..).for_each(|(&node, rank)| ranks[node as usize] = rank);
        let traces = match Chains::need_only_balls(scenario) {
            true => Traces::Balls(Box::new(Tracer::new(scenario, chains))),
            false => Traces::Patches(Box::new(Referee::new(scenario, chains))),
        };
        Self { total: chains.total, opening: Ledger::new(scenario, chains, &ranks, plan.len()), ranks, traces }
    }

    /// Also returns the value of the nodes without a name that turn, without and with the plan.
    #[inline(always)]
    pub fn play(&mut self, block: &Block) -> (Played, [f64; 2]) {
        let Self { total, ranks, opening, traces } = self;
        let mut ledger = opening.clone();
        match traces {
            Traces::Patches(referee) => referee.judge(block, ranks, &mut ledger),
            Traces::Balls(tracer) => {
                _ = tracer.trace(
                    block,
                    #[inline(always)]
                    |balls, steps| {
                        for ball in &balls.list {
                            let rank = balls.rescuers(ball).iter().map(|member| ranks[member.node as usize]).max();
                            let end = balls.members[ball.start as usize].node;
                            let value = *total * f64::from(ball.weight);
                            ledger.enter(end, value, [steps - 1; 2], rank.unwrap_or(0));
                        }
                    },
                );
            }
        }
        ledger.close()
    }
}
