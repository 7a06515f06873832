//! All that differs between steps and the clock, between the tie rules, and between the actions.

use crate::engine::question::{Priority, Scenario};
use crate::graph::Chance;

/// In steps, a plan that does not lose ties starts this much early.
pub const LEAD: f64 = 0.5;

#[derive(Clone, Copy)]
pub struct Rules<'a> {
    pub scenario: &'a Scenario<'a>,
    pub deadline: f64,
    /// The plan is in time for whatever comes after this.
    pub start: f64,
    /// No hop takes less.
    pub least_hop: f64,
    /// Set if ties are fixed and can arise. A correction then keeps its [`LEAD`] only over a sender that it outranks.
    pub priority: Option<&'a Priority>,
    pub is_suspension: bool,
    pub is_even_contest: bool,
    strength: Chance,
}

impl<'a> Rules<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        let clock = scenario.clock.as_ref();
        let lead = if scenario.plan_loses_ties() { 0.0 } else { LEAD };
        Self {
            scenario,
            deadline: clock.map_or(scenario.deadline.into(), |clock| clock.deadline),
            start: clock.map_or(f64::from(scenario.delay) - lead, |clock| clock.delay),
            least_hop: if clock.is_some() { 0.0 } else { 1.0 },
            priority: scenario.priority(),
            is_suspension: scenario.is_suspension(),
            is_even_contest: scenario.is_even_contest(),
            strength: scenario.strength(),
        }
    }

    /// Whether the correction can cross an arc that the rumour can.
    #[inline(always)]
    pub fn is_shared(&self, flip: impl FnOnce(Chance) -> bool) -> bool {
        self.is_even_contest || self.strength != Chance::NEVER && flip(self.strength)
    }

    /// Whether a node that the rumour gets to at this time can still take up the plan. The sources have the time 0.
    #[inline(always)]
    pub fn is_savable(&self, time: f64) -> bool {
        time > self.start.max(0.0)
    }

    /// Whether suspending a node that it is too late to save still stops those of its hops that arrive after the start.
    #[inline(always)]
    pub fn can_silence(&self, time: f64) -> bool {
        let is_source = time == 0.0;
        self.is_suspension
            && !self.is_savable(time)
            && match self.scenario.clock {
                Some(_) => !is_source || self.scenario.may_choose_sources(),
                None => is_source && self.scenario.can_stop_sources(),
            }
    }

    /// Whether suspending a node stops a path on which the next node can be saved.
    #[inline(always)]
    pub fn can_suspend(&self, time: f64) -> bool {
        self.is_savable(time) || self.can_silence(time)
    }

    /// Where a time counts in a result's series.
    #[inline]
    pub fn period_of(&self, time: f64) -> usize {
        self.scenario.clock.as_ref().map_or_else(|| time as usize - 1, |clock| clock.period_of(time))
    }
}
