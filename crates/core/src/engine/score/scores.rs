//! What scoring found, as estimates with intervals.

use std::ops::ControlFlow;

use super::reachable::reachable;
use crate::engine::certify::{Estimate, Moments, USUAL_RISK, difference};
use crate::engine::question::{Guarantee, Scenario, StopReason};
use crate::engine::worlds::{NodeSet, Outcomes, Played};
use crate::graph::{Node, top};

/// A plan, scored on worlds that did not choose it.
pub struct Recommendation {
    /// The chosen nodes, the best buy first.
    pub plan: Vec<Node>,
    /// The spread with and without the plan. The plan's number in them is 0.
    pub scores: Scores,
    /// Only [`Algorithm::Bis`](crate::Algorithm::Bis) gives one.
    pub guarantee: Option<Guarantee>,
    pub stop: StopReason,
}

impl Recommendation {
    /// The expected value of the nodes that the plan keeps from the rumour.
    pub fn saved(&self) -> Estimate {
        self.scores.saved(0)
    }

    /// With no figure beyond what the rumour can reach.
    pub fn within_reach(self, scenario: &Scenario) -> Self {
        let saved = self.scores.saved(0).mean;
        let bounded = |it: Guarantee| Guarantee { upper_bound: reachable(scenario, it.upper_bound).max(saved), ..it };
        Self { guarantee: self.guarantee.map(bounded), scores: self.scores.within_reach(scenario), ..self }
    }
}

/// The totals of some plans over some worlds. The first plan is also described over time and node by node.
pub struct Scores {
    pub(super) blocks: Vec<BlockTotals>,
    /// The least size of an event that an interval allows for although no block showed it. It is 0 if nothing is random.
    pub(super) unit: f64,
    /// What cascades that no block showed might add to the upper end of an interval.
    pub(super) overlooked: f64,
    /// No interval ends above this.
    ceiling: f64,
    pub(super) is_empty: Vec<bool>,
    /// Of the first few thousand worlds, if ranges were asked for.
    pub(super) outcomes: Outcomes,
    /// What each seed of the first plan adds to those before it. Empty unless asked for.
    pub gains: Vec<f64>,
    /// The value that turns negative in each step from 1, or in each period of the clock, without and with the first
    /// plan.
    pub periods: Vec<[f64; 2]>,
    /// Each node that the rumour reached, with its chance of turning negative without and with the first plan.
    pub exposure: Vec<(Node, [f64; 2])>,
    /// The value of the nodes without a name that turn negative, likewise.
    pub nameless: [f64; 2],
}

pub(super) struct BlockTotals {
    pub(super) worlds: f64,
    pub(super) unchecked: f64,
    /// With the first plan.
    pub(super) remaining: f64,
    pub(super) saved: Vec<f64>,
    pub(super) retimed: [f64; 2],
}

impl Scores {
    /// Of no worlds yet.
    pub(super) fn of(plans: &[&[Node]]) -> Self {
        Self {
            blocks: Vec::new(),
            unit: 0.0,
            overlooked: 0.0,
            ceiling: f64::INFINITY,
            is_empty: plans.iter().map(|plan| plan.is_empty()).collect(),
            outcomes: Outcomes::default(),
            gains: Vec::new(),
            periods: Vec::new(),
            exposure: Vec::new(),
            nameless: [0.0; 2],
        }
    }

    /// Of one plan, and of no worlds yet.
    pub(in crate::engine) fn with_gains(plan: &[Node]) -> Self {
        Self { gains: vec![0.0; plan.len()], ..Self::of(&[plan]) }
    }

    /// After a block that had no time for one world, no other would have.
    pub(in crate::engine) fn add(&mut self, played: Played) -> ControlFlow<()> {
        let Played { worlds, unchecked, mut saved, gains, periods, retimed, nameless, heaviest, outcomes } = played;
        if worlds == 0.0 {
            return ControlFlow::Break(());
        }
        self.outcomes.append(outcomes);
        self.unit = self.unit.max(heaviest);
        self.nameless = [self.nameless[0] + nameless[0], self.nameless[1] + nameless[1]];
        let remaining = periods.iter().fold(0.0, |sum, period| sum + period[1]);
        // A plan that saves everybody saves just that, in whatever order the two were summed.
        for (plan, saved) in saved.iter_mut().enumerate() {
            if difference(unchecked, *saved) <= 0.0 || plan == 0 && remaining == 0.0 {
                *saved = unchecked;
            }
        }
        self.blocks.push(BlockTotals { worlds, unchecked, remaining, saved, retimed });
        self.gains.iter_mut().zip(gains).for_each(|(sum, gain)| *sum += gain);
        self.periods.resize(self.periods.len().max(periods.len()), [0.0; 2]);
        for (sum, period) in self.periods.iter_mut().zip(periods) {
            *sum = [sum[0] + period[0], sum[1] + period[1]];
        }
        ControlFlow::Continue(())
    }

    /// Turns the sums into means, once all blocks are added.
    pub(in crate::engine) fn average(&mut self, scenario: &Scenario) {
        if self.blocks.is_empty() {
            // The time ran out before one world was played, so nothing is known.
            self.ceiling = scenario.graph.nodes().map(|node| scenario.values.of(node)).sum();
            self.overlooked = self.ceiling;
        }
        let worlds = self.worlds().max(1) as f64;
        let sums = self.gains.iter_mut().chain(self.periods.as_flattened_mut()).chain(&mut self.nameless);
        sums.for_each(|sum| *sum /= worlds);
    }

    /// Takes what only whole worlds can tell, for scores that come from importance samples.
    pub(in crate::engine) fn complete_with(&mut self, whole_worlds: Self) {
        self.exposure = whole_worlds.exposure;
        self.outcomes = whole_worlds.outcomes;
    }

    /// Caps every interval at what the rumour can reach, or at the upper end of the unchecked spread if that is less.
    pub fn within_reach(self, scenario: &Scenario) -> Self {
        Self { ceiling: reachable(scenario, self.unchecked().high), ..self }
    }

    pub fn worlds(&self) -> u64 {
        self.blocks.iter().map(|block| block.worlds as u64).sum()
    }

    /// The named nodes with the largest expected loss, without the first plan (side 0) or with it (side 1).
    pub fn most_exposed(&self, scenario: &Scenario, side: usize, count: usize) -> Vec<Node> {
        let named = self.exposure.iter().filter(|(node, _)| scenario.graph.is_named(*node));
        top(named.map(|&(node, chances)| (node, chances[side] * scenario.values.of(node))), count)
    }

    /// The part of the [`Self::exposure`] that is about these nodes.
    pub fn exposure_of(&self, nodes: &[Node]) -> Vec<(Node, [f64; 2])> {
        let wanted: NodeSet = nodes.iter().copied().collect();
        self.exposure.iter().copied().filter(|&(node, _)| wanted.contains(node)).collect()
    }

    pub fn unchecked(&self) -> Estimate {
        self.amount(|block| block.unchecked)
    }

    pub fn remaining(&self, plan: usize) -> Estimate {
        self.amount(|block| if plan == 0 { block.remaining } else { difference(block.unchecked, block.saved[plan]) })
    }

    pub fn saved(&self, plan: usize) -> Estimate {
        if self.is_empty[plan] { Estimate::default() } else { self.amount(|block| block.saved[plan]) }
    }

    /// By the clock: what the first plan would save if it took effect now, and after a further wait.
    pub fn retimed(&self) -> [Estimate; 2] {
        [0, 1].map(|when| self.amount(|block| block.retimed[when]))
    }

    pub fn saved_moments(&self, plan: usize) -> Moments {
        self.moments(|block| block.saved[plan])
    }

    /// How much more a plan saves than the first.
    pub fn difference(&self, plan: usize) -> Estimate {
        let total = |block: &BlockTotals| difference(block.saved[plan], block.saved[0]);
        self.moments(total).interval(USUAL_RISK).within(self.ceiling)
    }

    fn amount(&self, total: impl Fn(&BlockTotals) -> f64 + Copy) -> Estimate {
        self.moments(total).interval(USUAL_RISK).of_amount(self.overlooked).within(self.ceiling)
    }

    fn moments(&self, total: impl Fn(&BlockTotals) -> f64 + Copy) -> Moments {
        Moments::of(self.blocks.iter().map(|block| (block.worlds, total(block))), self.unit)
    }
}
