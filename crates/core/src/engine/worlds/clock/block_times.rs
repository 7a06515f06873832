//! Block times: how long after it takes effect a plan closes each node to the rumour.
//!
//! As in steps, the two sides need not be played together. Every arc that the correction can cross, the rumour can
//! cross in the same time. So wherever the correction would get by some time if nothing opposed it, one side or the
//! other has got by then, and a rumour that comes later finds the node taken. A suspension crosses no arc.

use super::earliest_arrival::{Arrival, EarliestArrival, START, STOP};
use super::hops::{Hops, World};
use crate::graph::Node;

pub struct BlockTimes {
    closings: EarliestArrival,
    /// Where each part of the plan starts among the closings.
    parts: Vec<usize>,
}

impl BlockTimes {
    pub fn new(node_count: usize) -> Self {
        Self { closings: EarliestArrival::new(node_count), parts: Vec::new() }
    }

    /// Replaces the plan, which is given in parts. Nodes that would close after the deadline, with this `delay`
    /// or any longer one, stay open. The correction goes on from a node only if `passes(node, time)` is true.
    #[inline(always)]
    pub fn close<'p>(
        &mut self,
        world: &World,
        hops: &mut Hops,
        parts: impl IntoIterator<Item = &'p [Node]>,
        delay: f64,
        passes: impl Fn(Node, f64) -> bool,
    ) {
        let until = if world.scenario().plan_spreads() { world.clock.deadline - delay } else { STOP };
        self.closings.undo(START);
        self.parts.clear();
        for part in parts {
            self.parts.push(self.closings.arrivals().len());
            part.iter().for_each(|&node| self.closings.start(node, 0.0));
            self.closings.run(world, hops, |node, time| if passes(node, time + delay) { until } else { STOP });
        }
    }

    /// For each part, the nodes that it closed, or closed sooner than the parts before it.
    pub fn by_part(&self) -> impl Iterator<Item = &[Arrival]> {
        let closings = self.closings.arrivals();
        let starts = self.parts.iter().copied();
        starts.clone().zip(starts.skip(1).chain([closings.len()])).map(|(start, end)| &closings[start..end])
    }

    #[inline(always)]
    pub fn closes_after(&self, node: Node) -> f64 {
        self.closings.time(node)
    }

    /// The nodes that have a block time. Some are listed more than once.
    pub fn nodes(&self) -> impl Iterator<Item = Node> {
        self.closings.arrivals()[START..].iter().map(|closing| closing.node)
    }

    /// Takes the last part out of the plan, and tells of each node that now closes later, and when.
    #[inline]
    pub fn take_back(&mut self, mut reopened: impl FnMut(Node, f64)) {
        let mark = self.parts.pop().unwrap_or(START);
        self.closings.arrivals()[mark..].iter().for_each(|&Arrival { node, before, .. }| reopened(node, before));
        self.closings.undo(mark);
    }
}
