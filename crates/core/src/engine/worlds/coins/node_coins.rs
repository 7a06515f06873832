//! The coins of one node's incoming arcs in one importance sample, which come out the same whenever they are asked for.
//!
//! A search takes one node at a time, and must wait for its coins. So where few arcs are live, no logarithm is taken: a
//! Poisson number of darts falls on the list, and an arc is live if one hits it. Each then is, independently, with the
//! list's highest chance. Any other list is skipped along, as in [`Skips`](super::Skips).

use super::skips::exponential;
use crate::graph::{Chance, Graph, Node, scramble, uniform};

/// Darts are thrown at a list that has a live arc with at most this chance. Fewer than one in 10¹⁵ then needs more.
const MOST_CHANCE_OF_ANY: f32 = 0.9;
const MOST_DARTS: usize = 24;

const WORK_PER_ARC: u64 = 8;

pub struct NodeCoins {
    counter: u64,
}

impl NodeCoins {
    #[inline(always)]
    pub fn new(key: u64, node: Node) -> Self {
        // Far apart, so that no node's numbers run on into another's.
        Self { counter: key.wrapping_add(u64::from(node) << 32) }
    }

    #[inline(always)]
    pub fn uniform(&mut self) -> f64 {
        uniform(self.bits())
    }

    /// Visits the senders of the live arcs into a node. Returns the work.
    #[inline(always)]
    pub fn each_live_sender(&mut self, graph: &Graph, node: Node, mut visit: impl FnMut(Node, &mut Self)) -> u64 {
        let ceiling = graph.ceilings()[node as usize];
        let (senders, chances) = graph.incoming().of(node);
        let mut work = 0;
        let mut hit = |arc: usize, coins: &mut Self| {
            work += WORK_PER_ARC;
            let highest = ceiling.if_mixed;
            if highest == Chance::NEVER || coins.uniform() * highest.probability() < chances[arc].probability() {
                visit(senders[arc], coins);
            }
        };
        if ceiling.of_any <= MOST_CHANCE_OF_ANY {
            let mean = senders.len() as f64 / f64::from(ceiling.gap);
            // The chances of exactly so many darts as have been thrown, and of more.
            let mut exactly = 1.0 - f64::from(ceiling.of_any);
            let mut more = f64::from(ceiling.of_any);
            let mut darts = [0; MOST_DARTS];
            let mut thrown = 0;
            let point = self.uniform();
            while point < more && thrown < MOST_DARTS {
                darts[thrown] = ((u128::from(self.bits()) * senders.len() as u128) >> 64) as u32;
                if darts[..thrown].iter().all(|&earlier| earlier != darts[thrown]) {
                    hit(darts[thrown] as usize, self);
                }
                thrown += 1;
                exactly *= mean / thrown as f64;
                more -= exactly;
            }
        } else {
            let mut arc = 0;
            while arc < senders.len() {
                if ceiling.gap > 0.0 {
                    arc += (exponential(self.bits() as u32) * ceiling.gap) as u32 as usize;
                }
                if arc < senders.len() {
                    hit(arc, self);
                }
                arc += 1;
            }
        }
        work
    }

    #[inline(always)]
    fn bits(&mut self) -> u64 {
        self.counter = self.counter.wrapping_add(1);
        scramble(self.counter)
    }
}
