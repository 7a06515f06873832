//! Adds up what a plan does for the ends of one block's importance samples.

use super::live_paths::LivePaths;
use super::searcher::IMPORTANCE_SAMPLES_PER_BLOCK;
use crate::engine::question::{PERIODS, Scenario};
use crate::engine::worlds::played::Played;
use crate::graph::{Graph, Node};

/// Amounts are sums over the importance samples. Each pair is without and with the plan.
#[derive(Clone)]
pub struct Totals<'a> {
    graph: &'a Graph,
    /// By rank: the plan's last node is at 1. What the plan does not save is at 0.
    gains: Vec<f64>,
    periods: Vec<[f64; 2]>,
    nameless: [f64; 2],
    pub retimed: [f64; 2],
}

impl<'a> Totals<'a> {
    /// It opens with what importance samples leave out of the first step.
    pub fn new(scenario: &Scenario<'a>, live_paths: &LivePaths, ranks: &[u32], plan_size: usize) -> Self {
        let mut totals = Self {
            graph: scenario.graph,
            gains: vec![0.0; plan_size + 1],
            periods: vec![[0.0; 2]; if scenario.clock.is_some() { PERIODS } else { 0 }],
            nameless: [0.0; 2],
            retimed: [0.0; 2],
        };
        for &node in live_paths.first_nodes() {
            let value = live_paths.untraced(scenario, node);
            let is_savable = live_paths.surely_saved(scenario, node) > 0.0;
            if value > 0.0 {
                totals.enter(
                    node,
                    value * IMPORTANCE_SAMPLES_PER_BLOCK as f64,
                    [0; 2],
                    ranks[node as usize] * u32::from(is_savable),
                );
            }
        }
        totals
    }

    /// A node of some value turns in these `periods`, unless the pick of this `rank` saves it.
    #[inline(always)]
    pub fn enter(&mut self, node: Node, value: f64, periods: [usize; 2], rank: u32) {
        let amounts = [value, value * f64::from(rank == 0)];
        let last = periods[0].max(periods[1]);
        if self.periods.len() <= last {
            self.periods.resize(last + 1, [0.0; 2]);
        }
        self.gains[rank as usize] += value;
        (0..2).for_each(|side| self.periods[periods[side]][side] += amounts[side]);
        if !self.graph.is_named(node) {
            (0..2).for_each(|side| self.nameless[side] += amounts[side]);
        }
    }

    /// Also returns the value of the nodes without a name.
    pub fn close(self) -> (Played, [f64; 2]) {
        let Self { gains, periods, nameless, retimed, .. } = self;
        let gains: Vec<f64> = gains[1..].iter().rev().copied().collect();
        let unchecked = periods.iter().fold(0.0, |sum, period| sum + period[0]);
        let saved = vec![gains.iter().fold(0.0, |sum, gain| sum + gain)];
        (Played { worlds: IMPORTANCE_SAMPLES_PER_BLOCK as f64, unchecked, saved, gains, periods, retimed }, nameless)
    }
}
