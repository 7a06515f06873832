//! Plays a plan on a subgraph, event by event.
//!
//! A correction takes the places that it gets to first. A suspension is a penalty on the paths that it would stop, so
//! the same search finds whether the rumour gets through, and the path that keeps clearest of the plan and its rivals.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rules::Rules;
use super::subgraph::{END, NONE, PathNode, Subgraph};
use crate::engine::worlds::drawing::{PLAN_PENALTY, add_penalty};
use crate::graph::Node;

const WORK_PER_VISIT: u64 = 6;

#[derive(Clone, Copy)]
struct NodeArrival {
    stop: PathNode,
    cost: u8,
    before: u32,
}

#[derive(Default)]
pub struct EarliestArrival {
    visits: Vec<NodeArrival>,
    /// Visits by their time, the rumour's first. The bits sort as the times do, since only one time is below 0.
    soonest: BinaryHeap<Reverse<(i64, bool, u32)>>,
    /// For each place, the cost below which it is worth another visit.
    costs: Vec<u8>,
    /// The visit to the end that the last search found.
    winner: u32,
    pub work: u64,
}

impl EarliestArrival {
    /// When the rumour gets to the end against a plan, if it does.
    #[inline]
    pub fn arrival(&mut self, rules: &Rules, subgraph: &Subgraph, is_chosen: impl Fn(Node) -> bool) -> Option<f64> {
        self.cheapest(rules, subgraph, |node| PLAN_PENALTY * u8::from(is_chosen(node)), PLAN_PENALTY)?;
        Some(self.visits[self.winner as usize].stop.time)
    }

    /// The least cost of a path of the rumour that is in time, if there is one below `too_dear`.
    #[inline]
    pub fn cheapest(
        &mut self,
        rules: &Rules,
        subgraph: &Subgraph,
        penalty: impl Fn(Node) -> u8,
        too_dear: u8,
    ) -> Option<u8> {
        let is_suspension = rules.scenario.is_suspension();
        self.visits.clear();
        self.soonest.clear();
        self.costs.clear();
        self.costs.resize(subgraph.places.len(), too_dear);
        for &place in &subgraph.sources {
            self.send(subgraph, NodeArrival { stop: PathNode { place, time: 0.0 }, cost: 0, before: NONE }, false);
        }
        for (place, chosen) in (0..).zip(&subgraph.places).filter(|_| !is_suspension) {
            if penalty(chosen.node) == PLAN_PENALTY && !chosen.is_source {
                self.send(
                    subgraph,
                    NodeArrival { stop: PathNode { place, time: rules.start }, cost: 0, before: NONE },
                    true,
                );
            }
        }
        let mut least = too_dear;
        while let Some(Reverse((_, is_plan, at))) = self.soonest.pop().filter(|_| least > 0) {
            let NodeArrival { stop: PathNode { place, time }, cost, .. } = self.visits[at as usize];
            if cost >= self.costs[place as usize] {
                continue;
            }
            self.costs[place as usize] = cost;
            let here = &subgraph.places[place as usize];
            let penalty = if is_suspension { penalty(here.node) } else { 0 };
            let cost_by = |leaves| match penalty > 0 && rules.can_stop(here.is_source, time, leaves) {
                true => add_penalty(cost, penalty, false),
                false => cost,
            };
            if place != END {
                for arc in subgraph.arcs_from(place).filter(|arc| arc.is_shared || !is_plan) {
                    let stop = PathNode { place: arc.to, time: time + arc.takes };
                    self.send(subgraph, NodeArrival { stop, cost: cost_by(stop.time), before: at }, is_plan);
                }
            } else if is_plan {
                break;
            } else if cost_by(time) < least {
                least = cost_by(time);
                self.winner = at;
            }
        }
        self.work += WORK_PER_VISIT * self.visits.len() as u64 + subgraph.places.len() as u64;
        (least < too_dear).then_some(least)
    }

    /// Replaces `path` by the one that the last search found.
    pub fn path(&self, path: &mut Vec<PathNode>) {
        let visit = |at: u32| self.visits.get(at as usize);
        path.clear();
        path.extend(std::iter::successors(visit(self.winner), |later| visit(later.before)).map(|visit| visit.stop));
        path.reverse();
    }

    #[inline]
    fn send(&mut self, subgraph: &Subgraph, visit: NodeArrival, is_plan: bool) {
        let PathNode { place, time } = visit.stop;
        if visit.cost < self.costs[place as usize] && subgraph.is_in_time(place, time) {
            self.soonest.push(Reverse((time.to_bits() as i64, is_plan, self.visits.len() as u32)));
            self.visits.push(visit);
        }
    }
}
