//! Budgeted maximum coverage: choose candidates, within a budget, so that the sets they meet weigh the most.

mod bound;
mod multipliers;
mod selection;
mod sets;
#[cfg(test)]
mod tests;

pub use bound::{Dual, knapsack_bound};
pub use selection::{Rule, Selection};
pub use sets::{Sets, Slot};

use crate::graph::Adjacency;

/// A coverage problem, indexed both ways.
pub struct Cover<'a> {
    sets: &'a Sets,
    /// For each candidate, the sets that it is in.
    containing: Adjacency<()>,
    /// For each candidate, the weight that it covers alone, in or outside `sets`.
    singles: Vec<f64>,
    /// For each candidate, the part of that weight which is in no set, so that nobody else can cover it.
    private: Vec<f64>,
    costs: Vec<f64>,
    budget: f64,
}

impl<'a> Cover<'a> {
    /// `singles[slot]` is all that the candidate covers alone; where its sets weigh more, they count.
    pub fn new(sets: &'a Sets, mut singles: Vec<f64>, costs: Vec<f64>, budget: f64) -> Self {
        let memberships =
            (0..sets.len() as u32).flat_map(|set| sets.members(set).iter().map(move |&slot| (slot, set, ())));
        let containing = Adjacency::group(singles.len(), memberships);
        let mut private = singles.clone();
        for (slot, (single, private)) in singles.iter_mut().zip(&mut private).enumerate() {
            let shared: f64 = containing.of(slot as Slot).0.iter().map(|&set| sets.weight(set)).sum();
            *single = single.max(shared);
            *private = *single - shared;
        }
        Self { sets, containing, singles, private, costs, budget }
    }

    /// The problem of choosing `k` of `candidates` when `sets` is all that there is to cover.
    pub fn of_size(sets: &'a Sets, candidates: usize, k: usize) -> Self {
        Self::new(sets, vec![0.0; candidates], vec![1.0; candidates], k as f64)
    }

    fn slots(&self) -> std::ops::Range<Slot> {
        0..self.singles.len() as Slot
    }

    fn sets_of(&self, slot: Slot) -> &[u32] {
        self.containing.of(slot).0
    }
}
