//! The sets of one world as linked lists that share their tails, so that a world costs its size and not its square.

use std::hint::select_unpredictable;

use super::drawing::{SetKind, Singles};
use super::subsampling::subsample;
use crate::engine::cover::{Sets, Slot};
use crate::graph::Node;

/// The end of every list.
pub const END: u32 = 0;

/// Sets that have more shortlisted members than `most_members` in all are subsampled, by the random bits of `key`.
#[derive(Clone, Copy)]
pub struct Subsampling {
    pub most_members: usize,
    pub key: u64,
}

impl Subsampling {
    /// For a world with a cascade of so many nodes, which stands for a `group` of worlds. Long paths are slow to
    /// cover, and subsampling them costs little. Dominators decide close swaps.
    pub fn of(kind: SetKind, nodes: usize, group: usize, key: u64) -> Self {
        const SPARE_NODES: usize = 200;
        let members_per_node = match kind {
            SetKind::Paths => 2,
            SetKind::Dominators => 32,
        };
        Self { most_members: group * members_per_node * (nodes + SPARE_NODES), key }
    }
}

#[derive(Clone, Copy)]
pub struct Link {
    /// A position in the world's list of nodes.
    pub place: u32,
    /// When the rumour gets there: a step or, by the clock, a position in a list of times.
    pub step: u32,
    pub next: u32,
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
        self.links.push(Link { place: 0, step: 0, next: END });
        self.sets.clear();
    }

    /// Puts a place in front of a list, and returns the longer list.
    #[inline]
    pub fn link(&mut self, place: u32, step: u32, next: u32) -> u32 {
        self.links.push(Link { place, step, next });
        self.links.len() as u32 - 1
    }

    pub fn list(&self, list: u32) -> impl Iterator<Item = Link> {
        let lists = std::iter::successors(Some(list), |&list| Some(self.links[list as usize].next));
        lists.take_while(|&list| list != END).map(|list| self.links[list as usize])
    }

    /// Adds the sets to a sample. `member` gives the node in a place, unless it can be in no set.
    pub fn collect(
        &mut self,
        member: impl Fn(u32) -> Option<Node>,
        slots: &[u32],
        subsampling: Subsampling,
        (singles, shared): (&mut Singles, &mut Sets),
    ) {
        let Self { links, sets, shortcuts, weights, members } = self;
        let shortcut = |first: u32, link: &Link, rest: Shortcut| {
            let slot = member(link.place).map_or(0, |node| slots[node as usize]);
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
        let stride = memberships.div_ceil(subsampling.most_members).max(1);
        weights.clear();
        weights.resize(links.len(), [0.0; 2]);
        let mut weigh = |&(list, weight): &(u32, f64), stands_for: f64| {
            weights[list as usize][0] += weight * stands_for;
            weights[shortcuts[list as usize].first as usize][1] += weight * stands_for;
        };
        match stride {
            1 => sets.iter().for_each(|set| weigh(set, 1.0)),
            _ => subsample(sets, |set| set.1, stride, subsampling.key)
                .for_each(|(set, stands_for)| weigh(set, stands_for)),
        }
        for (index, link) in links.iter().enumerate().skip(1).rev() {
            weights[link.next as usize][0] += weights[index][0];
        }

        for (index, (link, &[through, own])) in links.iter().zip(weights.iter()).enumerate().skip(1) {
            if let Some(node) = member(link.place).filter(|_| through > 0.0) {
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
