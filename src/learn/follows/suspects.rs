//! For each reshare, the followed accounts that may have caused it.

use std::ops::Range;

use crate::graph::{Adjacency, Graph, Node, Role};
use crate::learn::history::{History, role};
use crate::learn::hop_time::{Hops, Table};
use crate::learn::log::Share;

/// Only the latest so many are suspects, which bounds the memory for a log in which everybody follows everybody.
const MOST_SUSPECTS: usize = 16;

/// Two shares in the same second are taken to be this far apart.
const LEAST_WAIT: f64 = 0.5;

const ABSENT: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Suspect {
    /// The position of its share.
    pub sender: u32,
    /// The arc's position among the follow graph's incoming ones.
    pub arc: u32,
    pub credit: f32,
}

pub struct Suspects {
    suspects: Vec<Suspect>,
    /// For each share, where its suspects start; and where the last one's end.
    starts: Vec<usize>,
    /// All reshares, those with a suspect, and those by an account that an earlier sharer follows.
    pub explained: [u64; 3],
}

/// Finds, for each share of an item, the other shares by accounts that its own follows.
pub struct Followed<'a> {
    incoming: &'a Adjacency,
    /// For each node, the position of its share. All are absent between items.
    positions: Vec<u32>,
    found: Vec<Suspect>,
}

impl Suspects {
    pub fn find(history: &History, graph: &Graph) -> Self {
        let (mut followed, mut suspects, mut starts) = (Followed::new(graph), Vec::new(), vec![0]);
        let (mut reshares, mut along, mut is_against) = (0, 0, vec![false; history.shares.len()]);
        for (item, _) in history.items() {
            followed.each(history, item, |position, found| {
                let share = &history.shares[position];
                let (earlier, later) =
                    found.split_at(found.partition_point(|other| (other.sender as usize) < position));
                later.iter().for_each(|other| is_against[other.sender as usize] = true);
                // A log may name the first poster as the parent of all, so a parent counts only if it is followed.
                let kept = match earlier.iter().position(|other| other.sender == share.parent) {
                    _ if role(share) == Role::Post => &[],
                    Some(parent) => &earlier[parent..=parent],
                    None => &earlier[earlier.len().saturating_sub(MOST_SUSPECTS)..],
                };
                reshares += u64::from(role(share) == Role::Reshare);
                along += u64::from(!kept.is_empty());
                suspects.extend(kept);
                starts.push(suspects.len());
            });
        }
        let against = history.shares.iter().zip(is_against).filter(|(share, is)| *is && role(share) == Role::Reshare);
        Self { suspects, starts, explained: [reshares, along, against.count() as u64] }
    }

    pub fn all(&self) -> &[Suspect] {
        &self.suspects
    }

    pub fn of(&self, position: usize) -> &[Suspect] {
        &self.suspects[self.starts[position]..self.starts[position + 1]]
    }

    /// Shares each reshare's credit by the hazard of each suspect's arc at that moment, and returns the hops.
    pub fn share_credit(
        &mut self,
        history: &History,
        hop_time: &Table,
        chance: impl Fn(&Suspect, &Share) -> f32,
    ) -> Hops {
        let mut hops = Hops::new();
        for (position, weight) in history.items().flat_map(|(item, weight)| item.map(move |at| (at, weight))) {
            let (share, suspects) =
                (&history.shares[position], &mut self.suspects[self.starts[position]..self.starts[position + 1]]);
            for suspect in suspects.iter_mut() {
                let sender = &history.shares[suspect.sender as usize];
                let chance = chance(suspect, sender).max(1e-12);
                suspect.credit = wait(share, sender).map_or(chance, |seconds| {
                    chance * hop_time.likelihood(seconds) / (1.0 - chance * hop_time.share_within(seconds))
                });
            }
            let total: f32 = suspects.iter().map(|suspect| suspect.credit).sum();
            for suspect in suspects {
                suspect.credit /= total;
                let sender = &history.shares[suspect.sender as usize];
                if let Some(seconds) = share.seconds_after(sender) {
                    hops.add(seconds, history.age_of(sender), weight * f64::from(suspect.credit));
                }
            }
        }
        hops
    }
}

/// The seconds from one share to another, if both have a time.
pub fn wait(share: &Share, sender: &Share) -> Option<f64> {
    share.seconds_after(sender).map(|seconds| if seconds > 0.0 { seconds } else { LEAST_WAIT })
}

impl<'a> Followed<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self { incoming: graph.incoming(), positions: vec![ABSENT; graph.node_count()], found: Vec::new() }
    }

    /// Visits each share of an item with those that it follows, in their order.
    pub fn each(&mut self, history: &History, item: Range<usize>, mut visit: impl FnMut(usize, &[Suspect])) {
        let Self { incoming, positions, found } = self;
        let members = || {
            let accounts = item.clone().map(|position| (position as u32, history.shares[position].account));
            accounts.filter(|&(_, node)| (node as usize) < incoming.node_count())
        };
        members().for_each(|(position, node)| positions[node as usize] = position);
        for position in item.clone() {
            let node: Node = history.shares[position].account;
            let arcs = if (node as usize) < incoming.node_count() { incoming.span(node) } else { 0..0 };
            let (senders, suspect) = (&incoming.neighbours()[arcs.clone()], |sender, at: usize| Suspect {
                sender,
                arc: (arcs.start + at) as u32,
                credit: 0.0,
            });
            found.clear();
            // A search costs about as much as looking at eight arcs.
            if senders.len() > 8 * item.len() {
                found.extend(
                    members().filter_map(|(sender, node)| Some(suspect(sender, senders.binary_search(&node).ok()?))),
                );
            } else {
                let shared = senders.iter().map(|&sender| positions[sender as usize]).enumerate();
                found.extend(shared.filter(|&(_, sender)| sender != ABSENT).map(|(at, sender)| suspect(sender, at)));
                found.sort_unstable_by_key(|suspect| suspect.sender);
            }
            visit(position, found);
        }
        members().for_each(|(_, node)| positions[node as usize] = ABSENT);
    }
}
