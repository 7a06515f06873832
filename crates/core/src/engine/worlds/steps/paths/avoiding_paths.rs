//! One path for each node of a cascade, as short as the deadline needs and as clear of the plan as it can be.
//!
//! Any path gives a valid bound. One that avoids the plan gives the plan no credit that it has not earned, so the
//! bound is exact for that plan and tight for those like it. Paths are found a step at a time, as in Bellman–Ford:
//! a place is visited again only by a cheaper path, and its cheapest visit is its avoiding path.

use super::cascade::Cascade;
use crate::engine::question::{Scenario, TieBreak};
use crate::engine::worlds::drawing::{PLAN_PENALTY, add_penalty};
use crate::engine::worlds::forest::{END, Forest};
use crate::graph::Node;

const UNREACHED: u8 = u8::MAX;

#[derive(Clone, Copy)]
struct PathEnd {
    /// The cheapest path so far, and its cost.
    path: u32,
    cost: u8,
    penalty: u8,
}

#[derive(Default)]
pub struct AvoidingPaths {
    visits: Vec<PathEnd>,
    /// The cost of each of the forest's lists.
    costs: Vec<u8>,
}

impl AvoidingPaths {
    /// Fills the forest with the paths, each weighing `stands_for` times its end's value. Returns the weight of
    /// those that cannot avoid the plan, which is what the plan saves.
    pub fn find(
        &mut self,
        scenario: &Scenario,
        cascade: &Cascade,
        penalty: impl Fn(Node) -> u8,
        stands_for: f64,
        forest: &mut Forest,
    ) -> f64 {
        let Self { visits, costs } = self;
        let is_correction = scenario.plan_spreads();
        // The sender that a node heeds first leaves the correction the fewest ties to win.
        let priority = if let (TieBreak::Fixed(priority), true) = (&scenario.tie_break, is_correction) {
            Some(priority)
        } else {
            None
        };

        forest.clear();
        visits.clear();
        let unvisited =
            |place| PathEnd { path: END, cost: UNREACHED, penalty: cascade.savable(place).map_or(0, &penalty) };
        visits.extend((0..cascade.nodes.len() as u32).map(unvisited));
        costs.clear();
        costs.push(0);
        for (visit, place) in visits[..cascade.seed_count].iter_mut().zip(0..) {
            visit.path = forest.link(place, 0, END);
            visit.cost = visit.penalty;
            costs.push(visit.cost);
        }
        let mut step = 0;
        let mut front = 1..forest.links.len() as u32;
        while step < scenario.deadline && !front.is_empty() {
            step += 1;
            for path in front.clone() {
                let sender = forest.links[path as usize].place;
                let so_far = costs[path as usize];
                for &place in cascade.arcs_of(sender).iter().filter(|&&place| place as usize >= cascade.seed_count) {
                    let visit = &mut visits[place as usize];
                    let cost = add_penalty(so_far, visit.penalty, is_correction);
                    let is_of_this_step = visit.path >= front.end;
                    let is_heeded_first = || {
                        priority.is_some_and(|priority| {
                            let other = forest.links[forest.links[visit.path as usize].next as usize].place;
                            let rank = |sender: u32| {
                                priority.rank(
                                    scenario.graph,
                                    cascade.nodes[place as usize],
                                    cascade.nodes[sender as usize],
                                )
                            };
                            rank(sender) < rank(other)
                        })
                    };
                    if is_of_this_step && (cost < visit.cost || cost == visit.cost && is_heeded_first()) {
                        forest.links[visit.path as usize].next = path;
                        visit.cost = cost;
                        costs[visit.path as usize] = cost;
                    } else if cost < visit.cost {
                        visit.path = forest.link(place, step, path);
                        visit.cost = cost;
                        costs.push(cost);
                    }
                }
            }
            front = front.end..forest.links.len() as u32;
        }

        let mut saved = 0.0;
        for (visit, value) in visits.iter().zip(&cascade.values) {
            let weight = value * stands_for;
            if weight > 0.0 {
                forest.sets.push((visit.path, weight));
                saved += if visit.cost >= PLAN_PENALTY { weight } else { 0.0 };
            }
        }
        saved
    }
}
