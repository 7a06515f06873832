//! Adds up what a plan does for one node after another.

use super::kernel::{Fate, Sampled};
use super::played::Played;
use crate::engine::question::{PERIODS, Scenario};
use crate::graph::{Graph, Node};

/// Amounts are sums over a block. Each pair is without and with the plan.
#[derive(Clone)]
pub struct Totals<'a> {
    graph: &'a Graph,
    /// By rank: the plan's last node is at 1. What the plan does not save is at 0.
    gains: Vec<f64>,
    periods: Vec<[f64; 2]>,
    nameless: [f64; 2],
    retimed: [f64; 2],
}

impl<'a> Totals<'a> {
    pub fn new(scenario: &Scenario<'a>, plan_size: usize) -> Self {
        Self {
            graph: scenario.graph,
            gains: vec![0.0; plan_size + 1],
            periods: vec![[0.0; 2]; if scenario.clock.is_some() { PERIODS } else { 0 }],
            nameless: [0.0; 2],
            retimed: [0.0; 2],
        }
    }

    #[inline]
    pub fn enter_fate(&mut self, sampled: &Sampled, Fate { place, times, rank }: Fate) {
        let periods = times.map(|time| sampled.rules.period_of(time));
        self.enter(sampled.subgraph.node(place), sampled.weight(place), periods, rank);
    }

    pub fn enter_retimed(&mut self, saved: [f64; 2]) {
        self.retimed = [self.retimed[0] + saved[0], self.retimed[1] + saved[1]];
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

    pub fn close(self, worlds: usize) -> Played {
        let Self { gains, periods, nameless, retimed, .. } = self;
        let gains: Vec<f64> = gains[1..].iter().rev().copied().collect();
        let unchecked = periods.iter().fold(0.0, |sum, period| sum + period[0]);
        let saved = vec![gains.iter().fold(0.0, |sum, gain| sum + gain)];
        Played { worlds: worlds as f64, unchecked, saved, gains, periods, retimed, nameless, ..Played::default() }
    }
}
