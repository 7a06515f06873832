//! Paths and sets as linked lists that share their tails, so that a cascade costs its size and not its square.

use std::hint::select_unpredictable;

use super::sets::Budget;
use super::subgraph::Place;
use crate::engine::cover::Slot;
use crate::engine::worlds::drawing::Collector;
use crate::engine::worlds::subsampling::subsample;
use crate::graph::Node;

/// The end of every list.
pub const END: u32 = 0;

#[derive(Clone, Copy)]
pub struct Link {
    pub place: Place,
    pub next: u32,
    /// When the rumour gets there.
    pub time: f64,
}

/// Invariant: a link is younger than the rest of its list, and no list holds a place twice.
#[derive(Default)]
pub struct Forest {
    pub links: Vec<Link>,
    /// The lists that are sets, each by its first link, with its weight. Every weight is above 0.
    pub sets: Vec<(u32, f64)>,
    shortcuts: Vec<Shortcut>,
    /// For each link, the weight of the sets that hold it, and of those whose first shortlisted link it is.
    weights: Vec<[f64; 2]>,
    members: Vec<Slot>,
}

/// A list as the shortlist sees it.
#[derive(Clone, Copy, Default)]
struct Shortcut {
    /// 1 + the slot of the list's own first link, or 0.
    slot: u32,
    /// The first link that is shortlisted.
    first: u32,
    /// How many are.
    length: u32,
}

impl Forest {
    pub fn clear(&mut self) {
        self.links.clear();
        self.links.push(Link { place: 0, next: END, time: f64::INFINITY });
        self.sets.clear();
    }

    /// Puts a place in front of a list, and returns the longer list.
    #[inline]
    pub fn link(&mut self, link: Link) -> u32 {
        self.links.push(link);
        self.links.len() as u32 - 1
    }

    pub fn add_set(&mut self, list: u32, weight: f64) {
        self.sets.extend((weight > 0.0).then_some((list, weight)));
    }

    /// Adds the sets to a sample. `member` gives a link's node, unless it can be in no set.
    pub fn collect(&mut self, member: impl Fn(&Link) -> Option<Node>, budget: Budget, collector: &mut Collector) {
        let Collector { singles, shared, slots, .. } = collector;
        let Self { links, sets, shortcuts, weights, members } = self;
        let shortcut = |first: u32, link: &Link, rest: Shortcut| {
            let slot = member(link).map_or(0, |node| slots[node as usize]);
            // Which nodes are shortlisted is as good as random, so this is no branch.
            Shortcut {
                slot,
                first: select_unpredictable(slot == 0, rest.first, first),
                length: rest.length + u32::from(slot != 0),
            }
        };
        shortcuts.clear();
        shortcuts.resize(links.len(), Shortcut::default());
        for (index, link) in links.iter().enumerate().skip(1) {
            shortcuts[index] = shortcut(index as u32, link, shortcuts[link.next as usize]);
        }

        let memberships: usize = sets.iter().map(|&(list, _)| shortcuts[list as usize].length as usize).sum();
        let count = (sets.len().saturating_mul(budget.memberships) / memberships.max(1)).max(1);
        weights.clear();
        weights.resize(links.len(), [0.0; 2]);
        for (list, weight) in subsample(sets, count, budget.key) {
            weights[list as usize][0] += weight;
            weights[shortcuts[list as usize].first as usize][1] += weight;
        }
        for (index, link) in links.iter().enumerate().skip(1).rev() {
            weights[link.next as usize][0] += weights[index][0];
        }

        for (index, (link, &[through, own])) in links.iter().zip(weights.iter()).enumerate().skip(1) {
            if let Some(node) = member(link).filter(|_| through > 0.0) {
                singles.credit(node, through);
            }
            if (own > 0.0) & (shortcuts[index].length > 1) {
                let onward = |&at: &usize| Some(shortcuts[links[at].next as usize].first as usize);
                let listed = std::iter::successors(Some(index), onward).take(shortcuts[index].length as usize);
                members.clear();
                members.extend(listed.map(|at| shortcuts[at].slot - 1));
                shared.add(members, own);
            }
        }
    }
}
