//! The sets of a correction: every node from which it could get to some place of a path before the rumour does.
//!
//! On the fastest paths, at full strength, these are the RR sets, and exact. Each place of a path starts a search
//! backwards, with as much *slack* as the rumour takes to get there after the plan's start. A path's set holds that of
//! the path without its end, so the forest is walked depth first, and each place adds only those that it gives more
//! slack than the places before it did. A cascade then costs about its size, and not that times its depth.

use super::cascade::Cascade;
use super::forest::{END, Forest, Link};
use super::per_place::PerPlace;
use super::rules::LEAD;
use super::subgraph::{Direction::Incoming, Place, Sampled};
use crate::engine::worlds::block::Interrupted;
use crate::engine::worlds::work::{WORK_PER_ARC, WORK_PER_VISIT};

/// As a slack: no search can improve on it, so none passes the place.
const BARRED: f64 = f64::INFINITY;

#[derive(Clone, Copy, Default)]
struct Branch {
    first_child: u32,
    sibling: u32,
    is_needed: bool,
    /// The set of the path that ends here.
    set: u32,
}

/// A rise in a place's slack.
#[derive(Clone, Copy)]
struct Change {
    place: Place,
    before: f64,
    after: f64,
}

#[derive(Default)]
pub struct BlockerSets {
    pub sets: Forest,
    /// Above 0 for the members of the set at hand.
    slacks: PerPlace<f64>,
    /// The search's queue, and a journal by which any part of it can be taken back.
    changes: Vec<Change>,
    /// For each link of the paths.
    branches: Vec<Branch>,
    /// Links to visit, each with the length of the journal at the link before it.
    pending: Vec<(u32, usize)>,
}

impl BlockerSets {
    /// Replaces the sets by those of some of the cascade's paths, which are given with their weights.
    pub fn find(&mut self, sampled: &mut Sampled, cascade: &Cascade, ends: &[(u32, f64)]) -> Result<(), Interrupted> {
        let links = &cascade.paths.links;
        self.branch_out(links, ends);
        self.sets.clear();
        self.slacks.clear();
        self.changes.clear();
        self.pending.clear();
        self.pending.push((self.branches[END as usize].first_child, 0));
        while let Some((number, mark)) = self.pending.pop() {
            if number == END {
                continue;
            }
            let link = links[number as usize];
            let mut set = self.branches[link.next as usize].set;
            self.changes.drain(mark..).rev().for_each(|change| *self.slacks.at(change.place) = change.before);
            if sampled.rules.is_savable(link.time) {
                self.search_from(sampled, cascade, link)?;
                for member in self.changes[mark..].iter().filter(|change| change.before == 0.0) {
                    set = self.sets.link(Link { place: member.place, next: set, time: link.time });
                }
                // Unless the correction takes this place, it passes the rumour on and so no correction.
                self.raise(link.place, BARRED);
            }
            let branch = &mut self.branches[number as usize];
            branch.set = set;
            self.pending.extend([(branch.sibling, mark), (branch.first_child, self.changes.len())]);
        }
        self.sets.sets.extend(ends.iter().map(|&(link, weight)| (self.branches[link as usize].set, weight)));
        Ok(())
    }

    /// Turns the paths that lead to the `ends` round, into a tree.
    fn branch_out(&mut self, links: &[Link], ends: &[(u32, f64)]) {
        let branches = &mut self.branches;
        branches.clear();
        branches.resize(links.len(), Branch::default());
        for &(mut link, _) in ends {
            while link != END && !std::mem::replace(&mut branches[link as usize].is_needed, true) {
                let parent = links[link as usize].next;
                branches[link as usize].sibling = std::mem::replace(&mut branches[parent as usize].first_child, link);
                link = parent;
            }
        }
    }

    fn search_from(&mut self, sampled: &mut Sampled, cascade: &Cascade, stop: Link) -> Result<(), Interrupted> {
        let rules = sampled.rules;
        let rumours_sender = cascade.paths.links[stop.next as usize].place;
        let mut done = self.changes.len();
        self.raise(stop.place, stop.time - rules.start);
        while let Some(&Change { place, after: slack, .. }) = self.changes.get(done) {
            done += 1;
            if slack != self.slacks.get(place) || slack <= rules.least_hop {
                continue;
            }
            sampled.draw(&[place], Incoming)?;
            let may_lose_tie = rules.priority.is_some() && place == stop.place;
            let arcs = sampled.subgraph.arcs_of(place, Incoming);
            // A place that turns before the plan starts passes no correction on.
            for arc in arcs.iter().filter(|arc| arc.is_shared && rules.is_savable(cascade.time(arc.far_end))) {
                let loses_tie = may_lose_tie && !sampled.outranks(place, [arc.far_end, rumours_sender]);
                self.raise(arc.far_end, slack - arc.takes - if loses_tie { LEAD } else { 0.0 });
            }
            sampled.block.spend(WORK_PER_VISIT + WORK_PER_ARC * arcs.len() as u64)?;
        }
        Ok(())
    }

    #[inline]
    fn raise(&mut self, place: Place, after: f64) {
        let slack = self.slacks.at(place);
        if after > *slack {
            self.changes.push(Change { place, before: std::mem::replace(slack, after), after });
        }
    }
}
