//! The sets of a correction: every node from which it could get to some node of a path before the rumour does.
//!
//! On the fastest paths, at full strength, these are the RR sets, and exact. Each node of a path starts a search
//! backwards, with as much time to spare as the rumour takes to get there after the delay. A path's set holds that of
//! the path without its end, so the forest is walked depth first, and each node adds only those that it gives more time
//! than the nodes before it did. A world then costs about its size, and not that times its depth.

use super::earliest_arrival::{EarliestArrival, NEVER, START};
use super::hops::{Hops, Way, World};
use super::paths::Paths;
use crate::engine::question::Scenario;
use crate::engine::worlds::forest::{END, Forest};

/// Times run backwards here, so a node is in time if it is below 0.
const IN_TIME: f64 = -f64::MIN_POSITIVE;

#[derive(Clone, Copy, Default)]
struct Branch {
    first_child: u32,
    sibling: u32,
    is_needed: bool,
    /// The set of the path that ends here.
    set: u32,
}

pub struct BlockerSets {
    earliest_arrival: EarliestArrival,
    pub hops: Hops,
    /// For each link of the paths.
    branches: Vec<Branch>,
    /// Links to visit, each with the mark of the search at the link before it.
    pending: Vec<(u32, usize)>,
    pub sets: Forest,
}

impl BlockerSets {
    pub fn new(scenario: &Scenario) -> Self {
        let earliest_arrival = EarliestArrival::new(scenario.graph.node_count());
        let hops = Hops::new(Way::CorrectionBackwards, scenario);
        Self { earliest_arrival, hops, branches: Vec::new(), pending: Vec::new(), sets: Forest::default() }
    }

    /// Replaces the sets by those of some of the paths, which are given with their weights.
    #[inline(always)]
    pub fn find(&mut self, world: &World, paths: &Paths, ends: &[(u32, f64)]) {
        let Self { earliest_arrival, hops, branches, pending, sets } = self;
        let links = &paths.forest.links;
        branches.clear();
        branches.resize(links.len(), Branch::default());
        for &(mut link, _) in ends {
            while link != END && !std::mem::replace(&mut branches[link as usize].is_needed, true) {
                let parent = links[link as usize].next;
                branches[link as usize].sibling = std::mem::replace(&mut branches[parent as usize].first_child, link);
                link = parent;
            }
        }

        sets.clear();
        earliest_arrival.undo(START);
        paths.early.iter().for_each(|&node| earliest_arrival.bar(node));
        pending.push((branches[END as usize].first_child, earliest_arrival.arrivals().len()));
        while let Some((number, mark)) = pending.pop() {
            if number == END {
                continue;
            }
            let link = links[number as usize];
            let branch = branches[number as usize];
            let start = world.clock.delay - paths.time_of(link.step);
            let mut set = branches[link.next as usize].set;
            earliest_arrival.undo(mark);
            if start < 0.0 {
                earliest_arrival.start(link.place, start);
                earliest_arrival.run(world, hops, |_, _| IN_TIME);
                for member in earliest_arrival.arrivals()[mark..].iter().filter(|arrival| arrival.before == NEVER) {
                    set = sets.link(member.node, 0, set);
                }
                // Unless the correction takes this node, it passes the rumour on and so no correction.
                earliest_arrival.bar(link.place);
            }
            branches[number as usize].set = set;
            pending.extend([(branch.sibling, mark), (branch.first_child, earliest_arrival.arrivals().len())]);
        }
        sets.sets.extend(ends.iter().map(|&(link, weight)| (branches[link as usize].set, weight)));
    }
}
