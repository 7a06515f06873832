//! The rumour's spread round a plan that cannot follow it everywhere: a suspension or a weak correction.
//!
//! Putting a plan off, or taking a node out of it, only ever brings the rumour somewhere sooner. So one spread
//! serves for all that is asked of a plan: it starts against the whole plan at once, and goes on from where it was
//! turned away each time that the plan is weakened, until it is the unchecked spread.

use super::gates::Gates;
use super::hops::{Hops, Way, World};
use super::race::{NEVER, Race, START, STOP};
use crate::engine::question::Scenario;
use crate::graph::Node;

pub struct Detours {
    gates: Gates,
    /// The arcs that the plan can cross.
    pub plan_hops: Hops,
    /// When the rumour comes to each node, whether or not it is turned away.
    knocks: Race,
    is_negative: Vec<bool>,
    /// The nodes that have turned, the negative seeds aside. Weakening the plan only adds to the end.
    negatives: Vec<Node>,
    delay: f64,
}

impl Detours {
    pub fn new(scenario: &Scenario) -> Self {
        let node_count = scenario.graph.node_count();
        let mut is_negative = vec![false; node_count];
        scenario.negative_seeds.iter().for_each(|&seed| is_negative[seed as usize] = true);
        let gates = Gates::new(node_count);
        let knocks = Race::new(node_count);
        let plan_hops = Hops::new(Way::Correction, scenario);
        Self { gates, plan_hops, knocks, is_negative, negatives: Vec::new(), delay: 0.0 }
    }

    /// Forgets the rumour's spread, and spreads a plan alone.
    #[inline(always)]
    pub fn close<'p>(&mut self, world: &World, parts: impl IntoIterator<Item = &'p [Node]>, delay: f64) -> &Gates {
        self.undo(START, 0);
        self.gates.close(world, &mut self.plan_hops, parts, delay, |_, _| true);
        &self.gates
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
        hops.each_speaker(world, |seed| self.knocks.start(seed, 0.0));
        self.go_on(world, hops)
    }

    /// Puts the plan off until `delay`, and returns the further value that the rumour then reaches.
    #[inline(always)]
    pub fn postpone(&mut self, world: &World, hops: &mut Hops, delay: f64) -> f64 {
        let Self { gates, knocks, is_negative, .. } = &mut *self;
        let is_suspension = world.scenario().is_suspension();
        for node in gates.nodes() {
            knock_again(knocks, node, gates.closes_after(node) + delay, is_suspension || !is_negative[node as usize]);
        }
        self.delay = delay;
        self.go_on(world, hops)
    }

    /// What [`Self::postpone`] would return.
    #[inline(always)]
    pub fn cost_of_postponing(&mut self, world: &World, hops: &mut Hops, delay: f64) -> f64 {
        let knocks = self.knocks.arrivals().len();
        let negatives = self.negatives.len();
        let present = self.delay;
        let cost = self.postpone(world, hops, delay);
        self.undo(knocks, negatives);
        self.delay = present;
        cost
    }

    /// Takes the last part out of the plan, and returns the further value that the rumour then reaches.
    #[inline(always)]
    pub fn lift(&mut self, world: &World, hops: &mut Hops) -> f64 {
        let Self { gates, knocks, is_negative, delay, .. } = &mut *self;
        let is_suspension = world.scenario().is_suspension();
        gates.take_back(|node, closes_after| {
            knock_again(knocks, node, closes_after + *delay, is_suspension || !is_negative[node as usize]);
        });
        self.go_on(world, hops)
    }

    /// The nodes that have turned, each with its time.
    pub fn negatives(&self) -> impl ExactSizeIterator<Item = (Node, f64)> {
        self.negatives.iter().map(|&node| (node, self.knocks.time(node)))
    }

    pub fn reaches(&self, node: Node) -> bool {
        self.is_negative[node as usize]
    }

    /// Whether the plan itself gets to the node, and the rumour never does.
    pub fn holds(&self, node: Node) -> bool {
        self.gates.closes_after(node) < NEVER && !self.is_negative[node as usize]
    }

    fn undo(&mut self, knocks: usize, negatives: usize) {
        self.knocks.undo(knocks);
        self.negatives.drain(negatives..).for_each(|node| self.is_negative[node as usize] = false);
    }

    #[inline(always)]
    fn go_on(&mut self, world: &World, hops: &mut Hops) -> f64 {
        let Self { gates, knocks, is_negative, negatives, delay, .. } = self;
        let values = &world.scenario().values;
        let deadline = world.clock.deadline;
        let is_suspension = world.scenario().is_suspension();
        let mut reached = 0.0;
        knocks.run(
            world,
            hops,
            #[inline(always)]
            |node, time| {
                let closes = gates.closes_after(node) + *delay;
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

/// Gives another turn to a node that `was_hindered`, if the rumour came before its gate now closes.
#[inline(always)]
fn knock_again(knocks: &mut Race, node: Node, closes: f64, was_hindered: bool) {
    if was_hindered && knocks.time(node) <= closes.min(f64::MAX) {
        knocks.start(node, NEVER);
    }
}
