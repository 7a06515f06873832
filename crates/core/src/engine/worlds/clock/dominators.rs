//! What suspending one more node, or one fewer, would change in a cascade, exactly.
//!
//! Let D(v, t) be the nodes that lie on every path by which the rumour gets to v by time t. It starts as v's first
//! path, and each later arrival cuts it down to what the two share, which is then passed on from that time. The sets
//! are as in steps: D(v, deadline) for a node that the plan leaves to the rumour; the same with one suspension lifted
//! for a node that this exposes; and the fastest path for any other.

use super::earliest_arrival::{Arrival, EarliestArrival, NEVER};
use super::hops::{Hops, World};
use super::paths::{EventQueue, Paths};
use crate::engine::worlds::forest::{END, Link};
use crate::engine::worlds::meets::Meets;
use crate::engine::worlds::work::WORK_PER_VISIT;
use crate::graph::Node;

#[derive(Clone, Copy, Default)]
struct TimedVisit {
    /// When the node was first reached, or 0. It is also its position in the order of arrival.
    step: u32,
    /// D(v) without v.
    above: u32,
    /// D(v).
    head: u32,
}

pub struct Dominators {
    visits: Vec<TimedVisit>,
    /// The nodes that the present spread has reached.
    reached: Vec<Node>,
    /// For each node, when the rumour gets there with the whole plan in force.
    usual: Vec<f64>,
    has_set: Vec<bool>,
    /// The suspended nodes that it comes to then.
    blocked_arrivals: Vec<(Node, TimedVisit)>,
    meets: Meets,
    event_queue: EventQueue,
}

impl Dominators {
    pub fn new(node_count: usize) -> Self {
        Self {
            visits: vec![TimedVisit::default(); node_count],
            reached: Vec::new(),
            usual: vec![NEVER; node_count],
            has_set: vec![false; node_count],
            blocked_arrivals: Vec::new(),
            meets: Meets::default(),
            event_queue: EventQueue::default(),
        }
    }

    /// Replaces the paths by the sets. `rumour` is the unchecked spread. Returns what the plan saves.
    #[inline(always)]
    pub fn find(
        &mut self,
        world: &World,
        (rumour, hops): (&EarliestArrival, &mut Hops),
        is_suspended: impl Fn(Node) -> bool,
        paths: &mut Paths,
    ) -> f64 {
        let delay = world.clock.delay;
        let value = |node| if rumour.time(node) > delay { world.scenario().values.of(node) } else { 0.0 };
        paths.clear();
        self.meets.clear(&mut paths.forest);
        paths.size = rumour.soonest().count();
        for (_, arrival) in rumour.soonest().filter(|(_, arrival)| arrival.time <= delay) {
            paths.early.push(arrival.node);
            self.event_queue.push(arrival.time, arrival.node, END);
        }
        self.spread(world, hops, &is_suspended, paths);
        for node in self.reached.drain(..) {
            let visit = std::mem::take(&mut self.visits[node as usize]);
            if is_suspended(node) {
                self.blocked_arrivals.push((node, visit));
                continue;
            }
            self.usual[node as usize] = paths.time_of(visit.step);
            self.has_set[node as usize] = true;
            paths.forest.sets.extend(Some((visit.head, value(node))).filter(|set| set.1 > 0.0));
        }

        while let Some((lifted, blocked_arrival)) = self.blocked_arrivals.pop() {
            if !self.meets.is_overgrown(paths.size) {
                self.event_queue.push(paths.time_of(blocked_arrival.step), lifted, blocked_arrival.above);
                self.spread(world, hops, |node| node != lifted && is_suspended(node), paths);
            }
            for node in self.reached.drain(..) {
                let visit = std::mem::take(&mut self.visits[node as usize]);
                if self.usual[node as usize] == NEVER && visit.head != END && value(node) > 0.0 {
                    paths.forest.sets.push((visit.head, value(node)));
                    self.has_set[node as usize] = true;
                }
            }
        }

        let mut saved = 0.0;
        for (number, &Arrival { node, .. }) in rumour.soonest() {
            if std::mem::replace(&mut self.usual[node as usize], NEVER) == NEVER {
                saved += value(node);
            }
            if !std::mem::take(&mut self.has_set[node as usize]) && value(node) > 0.0 {
                paths.add_fastest(rumour, number, value(node), delay);
            }
        }
        saved
    }

    /// Works the event queue off. After a lift, only a path that is sooner than the plan allowed can expose anybody.
    #[inline(always)]
    fn spread(&mut self, world: &World, hops: &mut Hops, is_suspended: impl Fn(Node) -> bool, paths: &mut Paths) {
        let Self { visits, reached, usual, meets, event_queue, .. } = self;
        while let Some((time, node, list)) = event_queue.pop() {
            let visit = &mut visits[node as usize];
            if visit.step == 0 {
                visit.step = paths.note(time);
                visit.above = list;
                reached.push(node);
            } else if meets.is_overgrown(paths.size) {
                continue;
            } else {
                let above = meets.intersect(visit.above, list, &mut paths.forest);
                if std::mem::replace(&mut visit.above, above) == above {
                    continue;
                }
            }
            if is_suspended(node) {
                continue;
            }
            let head =
                meets.link(Link { place: node, step: visit.step, next: visit.above }, visit.step, &mut paths.forest);
            visit.head = head;
            hops.work += WORK_PER_VISIT;
            if !hops.is_silent(world, node) {
                hops.each(world, node, time, |receiver, time| {
                    let TimedVisit { step, above, .. } = visits[receiver as usize];
                    let is_settled = step != 0 && above == END;
                    if world.clock.delay < time
                        && time <= world.clock.deadline
                        && !is_settled
                        && time < usual[receiver as usize]
                    {
                        event_queue.push(time, receiver, head);
                    }
                });
            }
        }
    }
}
