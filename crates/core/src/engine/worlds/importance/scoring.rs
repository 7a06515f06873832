//! A plan, made ready to be scored on importance samples.

use super::live_paths::LivePaths;
use crate::engine::question::Scenario;
use crate::engine::worlds::totals::Totals;
use crate::graph::Node;

pub struct Scoring<'a> {
    /// For each node, its position in the plan counted from the end and from 1, or 0.
    pub(super) ranks: Vec<u32>,
    /// What importance samples leave out of the first step. Each block's totals start with it.
    pub(super) opening: Totals<'a>,
}

impl<'a> Scoring<'a> {
    pub fn new(scenario: &Scenario<'a>, live_paths: &LivePaths, plan: &[Node]) -> Self {
        let mut ranks = vec![0; scenario.graph.node_count()];
        plan.iter().rev().zip(1..).for_each(|(&node, rank)| ranks[node as usize] = rank);
        let mut opening = Totals::new(scenario, plan.len());
        for &node in live_paths.first_nodes() {
            let value = live_paths.untraced(scenario, node) * live_paths.per_block as f64;
            let is_savable = live_paths.surely_saved(scenario, node) > 0.0;
            if value > 0.0 {
                opening.enter(node, value, [0; 2], if is_savable { ranks[node as usize] } else { 0 });
            }
        }
        Self { ranks, opening }
    }
}
