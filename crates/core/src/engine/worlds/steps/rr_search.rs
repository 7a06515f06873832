//! Reverse-reachable (RR) sets, pruned to the nodes any one of which, if chosen, would save a node that the rumour
//! reaches.
//!
//! The rumour reaches a node at step d. Search backwards from it over the same worlds' live arcs. Whatever lies
//! fewer than d − delay arcs away gets the correction there first. What lies exactly that far away ties: it is left
//! out under negative ties and kept under positive ones. Under fixed ties the search visits senders in order of
//! priority, and the last level ends with the node that the rumour's winning path runs through.

use super::neighbours::Neighbours;
use super::rumour::Rumour;
use super::timeline::Arrival;
use crate::engine::question::TieBreak;
use crate::engine::worlds::block::{BATCH, Block, LOOKAHEAD};
use crate::engine::worlds::coins::{LiveArcs, Worlds};
use crate::engine::worlds::work::work_of_list;
use crate::graph::Node;

pub struct RrSearch {
    senders: Neighbours,
    seen: Vec<Worlds>,
    members: Vec<(Node, Worlds)>,
    level: LiveArcs,
    /// Arcs and members looked at so far.
    pub work: u64,
}

impl RrSearch {
    pub fn new(node_count: usize) -> Self {
        let senders = Neighbours::senders(node_count);
        Self { senders, seen: vec![0; node_count], members: Vec::new(), level: LiveArcs::default(), work: 0 }
    }

    /// Readies the search for another block.
    pub fn clear(&mut self) {
        self.senders.clear();
        self.work = 0;
    }

    /// How many arcs back from a node reached at `step` its RR set reaches; `None` if it cannot be saved.
    #[inline]
    pub fn depth(block: &Block, step: u32) -> Option<u32> {
        let loses_ties = block.scenario.plan_loses_ties();
        step.checked_sub(block.scenario.delay)?.checked_sub(loses_ties.into())
    }

    /// Starts to fetch the arcs that a search from this arrival will read first.
    #[inline]
    pub fn expect(&self, block: &Block, arrival: &Arrival) {
        self.senders.expect(block, arrival.node);
    }

    /// The arrival's RR sets in all of its worlds, as members with the worlds in whose set they are.
    ///
    /// A node may be listed more than once, with different worlds. Negative seeds can appear in the last level,
    /// and are for the caller to ignore like any other node that may not be chosen.
    #[inline]
    pub fn members(&mut self, block: &Block, rumour: &Rumour, arrival: &Arrival) -> &[(Node, Worlds)] {
        self.members.clear();
        if let Some(depth) = Self::depth(block, arrival.step) {
            self.members.push((arrival.node, arrival.worlds));
            if depth > 0 {
                self.search(block, rumour, depth);
            }
        }
        &self.members
    }

    fn search(&mut self, block: &Block, rumour: &Rumour, depth: u32) {
        let Self { senders, seen, members, level, work } = self;
        seen[members[0].0 as usize] = members[0].1;
        let mut level_start = 0;
        for _ in 0..depth {
            let level_end = members.len();
            members[level_start..].iter().take(LOOKAHEAD).for_each(|&(node, _)| senders.expect(block, node));
            for index in level_start..level_end {
                if index + LOOKAHEAD < level_end {
                    senders.expect(block, members[index + LOOKAHEAD].0);
                }
                let (node, worlds) = members[index];
                let arcs = senders.of(block, node);
                *work += work_of_list(arcs.0.len());
                block.coins.simd.select(arcs, worlds, level);
                if index + 1 == level_end || level.len() > BATCH {
                    *work += 4 * level.len() as u64;
                    admit(level, seen, members);
                }
            }
            level_start = level_end;
        }
        members.iter().for_each(|&(node, _)| seen[node as usize] = 0);

        if matches!(block.scenario.tie_break, TieBreak::Fixed(_)) {
            let mut undecided = Worlds::MAX;
            for (node, worlds) in &mut members[level_start..] {
                *worlds &= undecided;
                undecided &= !(*worlds & rumour.at(block, *node, block.scenario.delay));
            }
            members.retain(|&(_, worlds)| worlds != 0);
        }
    }
}

/// Moves the senders to `members`, in the worlds where they are new. That is as good as random, so it is no branch.
#[inline]
fn admit(senders: &mut LiveArcs, seen: &mut [Worlds], members: &mut Vec<(Node, Worlds)>) {
    let mut count = members.len();
    members.resize(count + senders.len(), (0, 0));
    for (sender, live) in senders.iter() {
        let new = live & !seen[sender as usize];
        seen[sender as usize] |= new;
        members[count] = (sender, new);
        count += usize::from(new != 0);
    }
    members.truncate(count);
    senders.truncate(0);
}
