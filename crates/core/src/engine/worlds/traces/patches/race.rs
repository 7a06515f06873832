//! Plays a plan on a patch, event by event.
//!
//! A correction takes the places that it gets to first. A suspension is a toll on the paths that it would stop, so the
//! same search finds whether the rumour gets through, and the path that keeps clearest of the plan and its rivals.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::patch::{END, NONE, Patch, Stop};
use super::rules::Rules;
use crate::engine::worlds::drawing::{PLAN_TOLL, add_toll};
use crate::graph::Node;

const WORK_PER_VISIT: u64 = 6;

#[derive(Clone, Copy)]
struct Visit {
    stop: Stop,
    cost: u8,
    before: u32,
}

#[derive(Default)]
pub struct Race {
    visits: Vec<Visit>,
    /// Visits by their time, the rumour's first. The bits sort as the times do, since only one time is below 0.
    soonest: BinaryHeap<Reverse<(i64, bool, u32)>>,
    /// For each place, the cost below which it is worth another visit.
    costs: Vec<u8>,
    /// The visit to the end that the last race found.
    winner: u32,
    pub work: u64,
}

impl Race {
    /// When the rumour gets to the end against a plan, if it does.
    #[inline]
    pub fn arrival(&mut self, rules: &Rules, patch: &Patch, is_chosen: impl Fn(Node) -> bool) -> Option<f64> {
        self.cheapest(rules, patch, |node| PLAN_TOLL * u8::from(is_chosen(node)), PLAN_TOLL)?;
        Some(self.visits[self.winner as usize].stop.time)
    }

    /// The least cost of a path of the rumour that is in time, if there is one below `too_dear`.
    #[inline]
    pub fn cheapest(&mut self, rules: &Rules, patch: &Patch, toll: impl Fn(Node) -> u8, too_dear: u8) -> Option<u8> {
        let is_suspension = rules.scenario.is_suspension();
        self.visits.clear();
        self.soonest.clear();
        self.costs.clear();
        self.costs.resize(patch.places.len(), too_dear);
        for &place in &patch.sources {
            self.send(patch, Visit { stop: Stop { place, time: 0.0 }, cost: 0, before: NONE }, false);
        }
        for (place, chosen) in (0..).zip(&patch.places).filter(|_| !is_suspension) {
            if toll(chosen.node) == PLAN_TOLL && !chosen.is_source {
                self.send(patch, Visit { stop: Stop { place, time: rules.start }, cost: 0, before: NONE }, true);
            }
        }
        let mut least = too_dear;
        while let Some(Reverse((_, is_plan, at))) = self.soonest.pop().filter(|_| least > 0) {
            let Visit { stop: Stop { place, time }, cost, .. } = self.visits[at as usize];
            if cost >= self.costs[place as usize] {
                continue;
            }
            self.costs[place as usize] = cost;
            let here = &patch.places[place as usize];
            let toll = if is_suspension { toll(here.node) } else { 0 };
            let cost_by = |leaves| match toll > 0 && rules.can_stop(here.is_source, time, leaves) {
                true => add_toll(cost, toll, false),
                false => cost,
            };
            if place != END {
                for arc in patch.arcs_from(place).filter(|arc| arc.is_shared || !is_plan) {
                    let stop = Stop { place: arc.to, time: time + arc.takes };
                    self.send(patch, Visit { stop, cost: cost_by(stop.time), before: at }, is_plan);
                }
            } else if is_plan {
                break;
            } else if cost_by(time) < least {
                least = cost_by(time);
                self.winner = at;
            }
        }
        self.work += WORK_PER_VISIT * self.visits.len() as u64 + patch.places.len() as u64;
        (least < too_dear).then_some(least)
    }

    /// Replaces `path` by the one that the last race found.
    pub fn path(&self, path: &mut Vec<Stop>) {
        let visit = |at: u32| self.visits.get(at as usize);
        path.clear();
        path.extend(std::iter::successors(visit(self.winner), |later| visit(later.before)).map(|visit| visit.stop));
        path.reverse();
    }

    #[inline]
    fn send(&mut self, patch: &Patch, visit: Visit, is_plan: bool) {
        let Stop { place, time } = visit.stop;
        if visit.cost < self.costs[place as usize] && patch.is_in_time(place, time) {
            self.soonest.push(Reverse((time.to_bits() as i64, is_plan, self.visits.len() as u32)));
            self.visits.push(visit);
        }
    }
}
