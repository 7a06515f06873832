//! For each reshare, the followed accounts that may have caused it.

use super::ties::{Tie, Ties};
use crate::graph::Role;
use crate::learn::history::{History, role};
use crate::learn::hop_table::Table;
use crate::learn::hop_time::Hops;
use crate::learn::log::Share;

/// Only the latest so many are suspects, which bounds the memory for a log in which everybody follows everybody.
const MOST_SUSPECTS: usize = 16;

/// Two shares in the same second are taken to be this far apart.
const LEAST_WAIT: f64 = 0.5;

#[derive(Clone, Copy)]
pub struct Suspect {
    pub tie: Tie,
    /// Its part in the receiver's share.
    pub credit: f32,
}

pub struct Suspects {
    /// In the order of their receivers.
    pub all: Vec<Suspect>,
    /// For each share, whether it has any.
    pub is_explained: Vec<bool>,
    /// And whether it would have if the arcs were turned round.
    pub is_against: Vec<bool>,
}

impl Suspects {
    pub fn find(history: &History, ties: &Ties) -> Self {
        let mut all = Vec::new();
        let [mut is_explained, mut is_against] = [0; 2].map(|_| vec![false; history.shares.len()]);
        ties.each(history, |window, ties| {
            for ties in ties.chunk_by(|a, b| a.receiver == b.receiver) {
                let position = ties[0].receiver as usize;
                let share = &history.shares[ties[0].receiver as usize];
                let (earlier, later) = ties.split_at(ties.partition_point(|tie| tie.sender < tie.receiver));
                later.iter().for_each(|tie| is_against[tie.sender as usize] = true);
                // A log may name the first poster as the parent of all, so a parent counts only if it is followed.
                let kept = match earlier.iter().position(|tie| tie.sender == share.parent) {
                    _ if role(share) == Role::Post => &[],
                    Some(parent) => &earlier[parent..=parent],
                    None => &earlier[earlier.len().saturating_sub(MOST_SUSPECTS)..],
                };
                is_explained[position] = !kept.is_empty();
                let open = kept.iter().filter(|tie| history.window_for(window, tie.sender as usize).holds(share));
                let credit = 1.0 / open.clone().count() as f32;
                all.extend(open.map(|&tie| Suspect { tie, credit }));
            }
        });
        Self { all, is_explained, is_against }
    }

    /// Shares each reshare's credit by the hazard of each suspect's arc at that moment, and returns the hops.
    pub fn share_credit(&mut self, history: &History, hop_time: &Table, chance: impl Fn(u32, Role) -> f32) -> Hops {
        let mut hops = Hops::new(history);
        let mut items = history.items().peekable();
        for suspects in self.all.chunk_by_mut(|a, b| a.tie.receiver == b.tie.receiver) {
            let position = suspects[0].tie.receiver as usize;
            while items.next_if(|item| item.span.end <= position).is_some() {}
            let Some(item) = items.peek() else { break };
            let share = &history.shares[position];
            let sender = |suspect: &Suspect| &history.shares[suspect.tie.sender as usize];
            if suspects.len() > 1 {
                for suspect in suspects.iter_mut() {
                    let chance = chance(suspect.tie.arc, role(sender(suspect))).max(1e-12);
                    suspect.credit = wait(share, sender(suspect)).map_or(chance, |seconds| {
                        chance * hop_time.likelihood(seconds) / (1.0 - chance * hop_time.share_within(seconds) as f32)
                    });
                }
                let total: f32 = suspects.iter().map(|suspect| suspect.credit).sum();
                suspects.iter_mut().for_each(|suspect| suspect.credit /= total);
            }
            for suspect in suspects {
                if let Some(seconds) = share.seconds_after(sender(suspect)) {
                    let window = history.window_for(item.window, suspect.tie.sender as usize);
                    hops.add(seconds, window.hops_from(sender(suspect)), item.weight * f64::from(suspect.credit));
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
