//! One path for each node that the rumour reaches, as fast as the deadline needs and as clear of the plan as it can be.
//!
//! Any path gives a valid bound, and one that avoids the plan gives the plan no credit that it has not earned.
//! Arrivals are taken in order of time. A node is visited again only by a cheaper path, and its cheapest visit is its
//! avoiding path. A path starts at the last node that turned before the plan took effect, as none before that can stop
//! it.

use super::hops::{Hops, World};
use super::paths::{EventQueue, Paths};
use crate::engine::worlds::drawing::{PLAN_PENALTY, add_penalty};
use crate::engine::worlds::forest::END;
use crate::engine::worlds::work::WORK_PER_VISIT;
use crate::graph::Node;

const UNREACHED: u8 = u8::MAX;

pub struct AvoidingPaths {
    /// For each node, the cost that a path must beat.
    to_beat: Vec<u8>,
    /// The cost of each of the forest's lists.
    costs: Vec<u8>,
    reached: Vec<Node>,
    event_queue: EventQueue,
}

impl AvoidingPaths {
    pub fn new(node_count: usize) -> Self {
        Self {
            to_beat: vec![UNREACHED; node_count],
            costs: Vec::new(),
            reached: Vec::new(),
            event_queue: EventQueue::default(),
        }
    }

    /// Replaces the paths. `penalty` is for passing a node at a time. Returns the value of the nodes whose paths cannot
    /// avoid the plan, which is what the plan saves.
    #[inline(always)]
    pub fn find(
        &mut self,
        world: &World,
        hops: &mut Hops,
        penalty: impl Fn(Node, f64) -> u8,
        paths: &mut Paths,
    ) -> f64 {
        let Self { to_beat, costs, reached, event_queue } = self;
        let scenario = world.scenario();
        let clock = world.clock;
        let cost_of = |so_far: u8, node, time| add_penalty(so_far, penalty(node, time), !scenario.is_suspension());
        reached.drain(..).for_each(|node| to_beat[node as usize] = UNREACHED);
        paths.clear();
        costs.clear();
        costs.push(0);
        hops.each_speaker(world, |seed| event_queue.push(0.0, seed, END));
        while let Some((time, node, from)) = event_queue.pop() {
            let is_early = time <= clock.delay;
            let from = if is_early { END } else { from };
            let cost = cost_of(costs[from as usize], node, time);
            if cost >= to_beat[node as usize] {
                continue;
            }
            if std::mem::replace(&mut to_beat[node as usize], if is_early { 0 } else { cost }) == UNREACHED {
                reached.push(node);
            }
            let when = paths.note(time);
            let path = paths.forest.link(node, when, from);
            costs.push(cost);
            hops.work += WORK_PER_VISIT;
            if !hops.is_silent(world, node) {
                hops.each(world, node, time, |receiver, time| {
                    if time <= clock.deadline && (is_early || cost < to_beat[receiver as usize]) {
                        event_queue.push(time, receiver, path);
                    }
                });
            }
        }

        let mut saved = 0.0;
        for (path, (link, &cost)) in (0..).zip(paths.forest.links.iter().zip(costs.iter())).skip(1) {
            let value = scenario.values.of(link.place);
            if link.next == END {
                paths.early.push(link.place);
            } else if cost == to_beat[link.place as usize] && value > 0.0 {
                paths.forest.sets.push((path, value));
                saved += if cost >= PLAN_PENALTY { value } else { 0.0 };
            }
        }
        paths.size = reached.len();
        saved
    }
}
