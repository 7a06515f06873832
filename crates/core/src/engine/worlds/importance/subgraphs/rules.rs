//! What differs between steps and the clock.

use crate::engine::question::Scenario;
use crate::engine::worlds::coins::Skips;
use crate::graph::{Chance, Node};

#[derive(Clone, Copy)]
pub struct Rules<'a> {
    pub scenario: &'a Scenario<'a>,
    pub deadline: f64,
    /// The plan is in time for whatever comes after this. Where it wins ties, it starts half a step early.
    pub start: f64,
    /// The share of hops that are not slower than the deadline.
    in_time: f64,
    strength: f64,
}

impl<'a> Rules<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        let lead = if scenario.plan_loses_ties() { 0.0 } else { 0.5 };
        let in_steps = (scenario.deadline.into(), f64::from(scenario.delay) - lead);
        let (deadline, start) = scenario.clock.as_ref().map_or(in_steps, |clock| (clock.deadline, clock.delay));
        let in_time = scenario.fresh_chance(Chance::ALWAYS).probability();
        Self { scenario, deadline, start, in_time, strength: scenario.strength().probability() }
    }

    /// The same with the plan taking effect at another time.
    pub fn starting_at(&self, start: f64) -> Self {
        Self { start, ..*self }
    }

    /// No hop takes less.
    #[inline]
    pub fn least_hop(&self) -> f64 {
        if self.scenario.clock.is_some() { 0.0 } else { 1.0 }
    }

    /// What a hop takes that is known to be in time.
    #[inline]
    pub fn timely_hop(&self, skips: &mut Skips) -> f64 {
        self.scenario.clock.as_ref().map_or(1.0, |clock| clock.hop(clock.fresh(), skips.uniform()))
    }

    /// The same for a negative seed's.
    #[inline]
    pub fn first_hop(&self, seed: Node, skips: &mut Skips) -> f64 {
        self.scenario.clock.as_ref().map_or(1.0, |clock| clock.hop(clock.window_of(seed), skips.uniform()))
    }

    /// What any other hop takes. One that is not in time takes for ever.
    #[inline]
    pub fn hop(&self, skips: &mut Skips) -> f64 {
        self.scenario.clock.as_ref().map_or(1.0, |clock| match skips.uniform() / self.in_time {
            uniform if uniform < 1.0 => clock.hop(clock.fresh(), uniform),
            _ => f64::INFINITY,
        })
    }

    /// Whether the correction can cross an arc that the rumour can.
    #[inline]
    pub fn is_shared(&self, skips: &mut Skips) -> bool {
        self.strength == 1.0 || self.strength > 0.0 && skips.uniform() < self.strength
    }

    /// Whether suspending a node stops a rumour that `arrives` there, and that `leaves` for the next by then.
    #[inline]
    pub fn can_stop(&self, is_source: bool, arrives: f64, leaves: f64) -> bool {
        match self.scenario.clock {
            Some(_) => leaves > self.start && (!is_source || self.scenario.may_choose_sources()),
            None if is_source => self.scenario.can_stop_sources(),
            None => arrives > self.start,
        }
    }
}
