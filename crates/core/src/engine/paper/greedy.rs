//! The paper's Greedy-B: lazy greedy (CELF) on the Monte Carlo estimate of the saving.
//!
//! Every estimate uses the same worlds. The estimate is then submodular itself, so an old gain bounds the present
//! one and laziness changes nothing. Stale gains are refreshed a batch at a time, since a pass over the worlds
//! must first replay the rumour and the plan.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::ControlFlow;

use crate::engine::question::{Allowance, Canceled, Choice, Control, Phase, Scenario, Scratch, Stream, Sweep};
use crate::engine::score::Runs;
use crate::engine::worlds::{Block, Correction, Rumour};
use crate::graph::Node;

pub(super) const RUNS: usize = 10_000;
const FIRST_BATCH: usize = 16;

/// The bits of a gain, which sort as it does; the node; and the size of the plan that it was measured against.
type Entry = (u64, Reverse<Node>, usize);

pub fn greedy(scenario: &Scenario, allowance: &Allowance, control: &Control) -> Result<Choice, Canceled> {
    let node_count = scenario.graph.node_count();
    let scratch = Scratch::new(|| (Rumour::new(node_count), Correction::new(node_count)));
    let mut plan = Vec::new();
    let mut queue = BinaryHeap::<Entry>::new();
    let mut batch = FIRST_BATCH;
    let mut stale: Vec<Node> = allowance.admitted(scenario).collect();
    while !stale.is_empty() {
        control.report(Phase::Choosing, plan.len(), allowance.k());
        let (gains, is_complete) = gains(scenario, control, &scratch, &plan, &stale)?;
        let fresh = stale.drain(..).zip(gains).filter(|&(_, gain)| gain > 0.0);
        queue.extend(fresh.map(|(node, gain)| (gain.to_bits(), Reverse(node), plan.len())));
        // With no time left, the latest estimates stand in for fresh ones.
        while plan.len() < allowance.k()
            && let Some(&(_, Reverse(node), measured_at)) = queue.peek()
            && (measured_at == plan.len() || !is_complete)
        {
            queue.pop();
            plan.push(node);
            batch = FIRST_BATCH;
        }
        if plan.len() == allowance.k() || !is_complete {
            return Ok(Choice::new(plan, is_complete));
        }
        stale.extend(std::iter::from_fn(|| queue.pop()).take(batch).map(|(_, Reverse(node), _)| node));
        batch *= 2;
    }
    Ok(Choice::new(plan, true))
}

/// What each node adds to the plan in an average block, and whether there was time for all the worlds.
fn gains(
    scenario: &Scenario,
    control: &Control,
    scratch: &Scratch<(Rumour, Correction)>,
    plan: &[Node],
    nodes: &[Node],
) -> Result<(Vec<f64>, bool), Canceled> {
    let runs = Runs::exactly(RUNS);
    let mut sums = vec![0.0; nodes.len()];
    let done = control.sweep(
        Sweep { phase: None, items: runs.blocks.clone(), at_least: 1 },
        scratch,
        |(rumour, correction), index| {
            let block = Block::new(scenario, control, Stream::Choosing, index).first(runs.worlds_in(index));
            rumour.spread(&block);
            correction.clear();
            correction.add(&block, rumour, plan);
            // The first block always starts, and on a large graph it alone could outlast the time limit.
            let in_time = nodes.iter().enumerate().take_while(|(tried, _)| tried % 16 != 15 || !control.should_stop());
            in_time.map(|(_, &node)| correction.try_adding(&block, rumour, node)).collect::<Vec<f64>>()
        },
        |gains| {
            sums.iter_mut().zip(gains).for_each(|(sum, gain)| *sum += gain);
            ControlFlow::Continue(())
        },
    )?;
    let is_complete = done == runs.blocks.len() && !control.is_out_of_time();
    Ok((sums.into_iter().map(|sum| sum / done as f64).collect(), is_complete))
}
