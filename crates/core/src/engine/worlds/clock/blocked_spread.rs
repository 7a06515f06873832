//! The rumour's spread round a plan that cannot follow it everywhere: a suspension or a weak correction.
//!
//! Putting a plan off, or taking a node out of it, only ever brings the rumour somewhere sooner. So one spread
//! serves for all that is asked of a plan: it starts against the whole plan at once, and goes on from where it was
//! turned away each time that the plan is weakened, until it is the unchecked spread.

use super::block_times::BlockTimes;
use super::earliest_arrival::{EarliestArrival, NEVER, START, STOP};
use super::hops::{Hops, Way, World};
use crate::engine::question::Scenario;
use crate::graph::Node;

pub struct BlockedSpread {
    block_times: BlockTimes,
    /// The arcs that the plan can cross.
    pub plan_hops: Hops,
    /// When the rumour comes to each node, whether or not it is turned away.
    rumour: EarliestArrival,
    is_negative: Vec<bool>,
    /// The nodes that have turned, the negative seeds aside. Weakening the plan only adds to the end.
    negatives: Vec<Node>,
    delay: f64,
}

impl BlockedSpread {
    pub fn new(scenario: &Scenario) -> Self {
        let node_count = scenario.graph.node_count();
        let mut is_negative = vec![false; node_count];
        scenario.negative_seeds.iter().for_each(|&seed| is_negative[seed as usize] = true);
        let block_times = BlockTimes::new(node_count);
        let rumour = EarliestArrival::new(node_count);
        let plan_hops = Hops::new(Way::Correction, scenario);
        Self { block_times, plan_hops, rumour, is_negative, negatives: Vec::new(), delay: 0.0 }
    }

    /// Forgets the rumour's spread, and spreads a plan alone.
    #[inline(always)]
    pub fn close<'p>(&mut self, world: &World, parts: impl IntoIterator<Item = &'p [Node]>, delay: f64) -> &BlockTimes {
        self.undo(START, 0);
        self.block_times.close(world, &mut self.plan_hops, parts, delay, |_, _| true);
        &self.block_times
    }

    /// Spreads the rumour round a plan that takes effect at `delay`, and returns the value that it reaches.
    /// The plan is given in the parts that [`Self::lift`] takes out.
    #[inline(always)]
    pub fn spread<'p>(
        &mut self,
        world: &World,
        hops: &mut Hops,
        parts: impl IntoIterator<Item = &'p [Node]>,
        delay: f64,
    ) -> f64 {
        self.close(world, parts, delay);
        self.delay = delay;
        hops.each_speaker(world, |seed| self.rumour.start(seed, 0.0));
        self.go_on(world, hops)
    }

    /// Puts the plan off until `delay`, and returns the further value that the rumour then reaches.
    #[inline(always)]
    pub fn postpone(&mut self, world: &World, hops: &mut Hops, delay: f64) -> f64 {
        let Self { block_times, rumour, is_negative, .. } = &mut *self;
        let is_suspension = world.scenario().is_suspension();
        for node in block_times.nodes() {
            arrive_again(
                rumour,
                node,
                block_times.closes_after(node) + delay,
                is_suspension || !is_negative[node as usize],
            );
        }
        self.delay = delay;
        self.go_on(world, hops)
    }

    /// What [`Self::postpone`] would return.
    #[inline(always)]
    pub fn cost_of_postponing(&mut self, world: &World, hops: &mut Hops, delay: f64) -> f64 {
        let arrival_count = self.rumour.arrivals().len();
        let negative_count = self.negatives.len();
        let present = self.delay;
        let cost = self.postpone(world, hops, delay);
        self.undo(arrival_count, negative_count);
        self.delay = present;
        cost
    }

    /// Takes the last part out of the plan, and returns the further value that the rumour then reaches.
    #[inline(always)]
    pub fn lift(&mut self, world: &World, hops: &mut Hops) -> f64 {
        let Self { block_times, rumour, is_negative, delay, .. } = &mut *self;
        let is_suspension = world.scenario().is_suspension();
        block_times.take_back(|node, closes_after| {
            arrive_again(rumour, node, closes_after + *delay, is_suspension || !is_negative[node as usize]);
        });
        self.go_on(world, hops)
    }

    /// The nodes that have turned, each with its time.
    pub fn negatives(&self) -> impl ExactSizeIterator<Item = (Node, f64)> {
        self.negatives.iter().map(|&node| (node, self.rumour.time(node)))
    }

    pub fn reaches(&self, node: Node) -> bool {
        self.is_negative[node as usize]
    }

    /// Whether the plan itself gets to the node, and the rumour never does.
    pub fn holds(&self, node: Node) -> bool {
        self.block_times.closes_after(node) < NEVER && !self.is_negative[node as usize]
    }

    fn undo(&mut self, arrival_count: usize, negative_count: usize) {
        self.rumour.undo(arrival_count);
        self.negatives.drain(negative_count..).for_each(|node| self.is_negative[node as usize] = false);
    }

    #[inline(always)]
    fn go_on(&mut self, world: &World, hops: &mut Hops) -> f64 {
        let Self { block_times, rumour, is_negative, negatives, delay, .. } = self;
        let values = &world.scenario().values;
        let deadline = world.clock.deadline;
        let is_suspension = world.scenario().is_suspension();
        let mut reached = 0.0;
        rumour.run(
            world,
            hops,
            #[inline(always)]
            |node, time| {
                let closes = block_times.closes_after(node) + *delay;
                if time > closes {
                    return STOP;
                }
                if !std::mem::replace(&mut is_negative[node as usize], true) {
                    negatives.push(node);
                    reached += values.of(node);
                }
                if is_suspension { closes.min(deadline) } else { deadline }
            },
        );
        reached
    }
}

/// Gives another turn to a node that `was_hindered`, if the rumour came before its new block time.
#[inline(always)]
fn arrive_again(rumour: &mut EarliestArrival, node: Node, closes: f64, was_hindered: bool) {
    if was_hindered && rumour.time(node) <= closes.min(f64::MAX) {
        rumour.start(node, NEVER);
    }
}
