//! A batch of live paths of any length, each as a list from its end back, with what its hops take.

use super::rules::Rules;
use super::subgraph::NONE;
use crate::engine::worlds::coins::Skips;
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::graph::Node;

/// The last hop of a live path. The first, from a negative seed, is timed only once the live path has ended.
#[derive(Clone, Copy)]
pub struct Hop {
    pub node: Node,
    pub takes: f64,
    /// Of the whole live path so far.
    pub weight: f32,
    time: f64,
    before: u32,
    /// The live path's node at the last power of two. One that goes round in circles soon comes back to it (Brent).
    anchor: Node,
}

#[derive(Default)]
pub struct Trails {
    pub hops: Vec<Hop>,
}

impl Trails {
    #[inline(always)]
    pub fn begin(&mut self, node: Node) -> u32 {
        self.hops.push(Hop { node, takes: 0.0, weight: 1.0, time: 0.0, before: NONE, anchor: node });
        self.hops.len() as u32 - 1
    }

    /// Takes a `live_path` on to a node, which makes it so many `steps` long. Returns whether it could still count.
    #[inline(always)]
    pub fn extend(
        &mut self,
        (rules, live_paths): (&Rules, &LivePaths),
        live_path: &mut u32,
        (node, steps): (Node, usize),
        skips: &mut Skips,
    ) -> bool {
        let last = self.hops[*live_path as usize];
        let takes = rules.timely_hop(skips);
        let weight = last.weight * live_paths.correction(node);
        let time = last.time + takes;
        let anchor = if steps.is_power_of_two() { node } else { last.anchor };
        let before = std::mem::replace(live_path, self.hops.len() as u32);
        self.hops.push(Hop { node, takes, weight, time, before, anchor });
        (time < rules.deadline) & (node != last.anchor) & (weight > 0.0)
    }

    #[inline(always)]
    pub fn back_from(&self, live_path: u32) -> impl Iterator<Item = &Hop> {
        std::iter::successors(self.hops.get(live_path as usize), |hop| self.hops.get(hop.before as usize))
    }
}
