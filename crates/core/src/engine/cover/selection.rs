//! Choosing candidates: greedily, then by swaps.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Cover, Slot};

/// With unequal costs, greedy is also started from each of this many of the best single candidates.
const HEAD_STARTS: usize = 8;

/// What greedy ranks candidates by.
#[derive(Clone, Copy)]
pub enum Rule {
    Gain,
    GainPerCost,
}

impl Rule {
    pub fn merit(self, gain: f64, cost: f64) -> f64 {
        match self {
            Self::Gain => gain,
            Self::GainPerCost => gain / cost,
        }
    }
}

/// A choice of candidates, with every other candidate's gain kept up to date.
#[derive(Clone)]
pub struct Selection<'a> {
    cover: &'a Cover<'a>,
    chosen: Vec<Slot>,
    /// For each candidate, whether it is chosen or barred.
    is_taken: Vec<bool>,
    /// For each set, how many of its members are chosen.
    pub(super) hits: Vec<u32>,
    gains: Vec<f64>,
    spent: f64,
    value: f64,
}

impl<'a> Selection<'a> {
    pub fn empty(cover: &'a Cover<'a>) -> Self {
        let is_taken = vec![false; cover.singles.len()];
        let hits = vec![0; cover.sets.len()];
        Self { cover, chosen: Vec::new(), is_taken, hits, gains: cover.singles.clone(), spent: 0.0, value: 0.0 }
    }

    /// These candidates, whatever they cost.
    pub fn of(cover: &'a Cover<'a>, slots: &[Slot]) -> Self {
        let mut selection = Self::empty(cover);
        slots.iter().for_each(|&slot| selection.add(slot));
        selection
    }

    /// The best of several greedy runs. Gain per cost alone can spend a little on a trifle and then be unable to
    /// afford the one candidate that matters; trying the best singles first is what bounds that loss.
    pub fn greedy(cover: &'a Cover<'a>) -> Self {
        let run = |first: Option<Slot>, rule| {
            let mut selection = Self::empty(cover);
            first.into_iter().for_each(|slot| selection.add(slot));
            selection.fill(rule, cover.slots());
            selection
        };
        let mut best = run(None, Rule::GainPerCost);
        if cover.costs.iter().any(|&cost| cost != cover.costs[0]) {
            let empty = Self::empty(cover);
            let mut largest: Vec<Slot> = cover.slots().filter(|&slot| empty.can_add(slot)).collect();
            largest.sort_by(|&a, &b| cover.singles[b as usize].total_cmp(&cover.singles[a as usize]));
            let head_starts = largest.into_iter().take(HEAD_STARTS).map(|slot| (Some(slot), Rule::GainPerCost));
            for (first, rule) in head_starts.chain([(None, Rule::Gain)]) {
                let other = run(first, rule);
                if other.value > best.value {
                    best = other;
                }
            }
        }
        best
    }

    pub fn cover(&self) -> &'a Cover<'a> {
        self.cover
    }

    pub fn chosen(&self) -> &[Slot] {
        &self.chosen
    }

    /// The weight covered.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// What is left of the budget.
    pub fn unspent(&self) -> f64 {
        (self.cover.budget - self.spent).max(0.0)
    }

    /// The gain per cost that a further candidate would have to offer to be of use; 0 if all of use are chosen.
    pub fn price(&self) -> f64 {
        let outsiders = self.cover.slots().filter(|&slot| self.is_useful(slot));
        outsiders.map(|slot| self.merit(Rule::GainPerCost, slot)).fold(0.0, f64::max)
    }

    /// Adds the best affordable candidate of `among` until none is left that gains anything.
    pub fn fill(&mut self, rule: Rule, among: impl Iterator<Item = Slot>) {
        // Gains only fall, so a candidate that is still on top with a fresh gain is the best. The bits of
        // non-negative floats sort as the floats do.
        let entry = |selection: &Self, slot| (selection.merit(rule, slot).to_bits(), Reverse(slot));
        let mut heap: BinaryHeap<_> = among.filter(|&slot| self.can_add(slot)).map(|slot| entry(self, slot)).collect();
        let cheapest = self.cover.costs.iter().copied().fold(f64::MAX, f64::min);
        while self.spent + cheapest <= self.cover.budget
            && let Some(top @ (_, Reverse(slot))) = heap.pop()
        {
            if self.can_add(slot) {
                match entry(self, slot) {
                    fresh if fresh == top => self.add(slot),
                    fresh => heap.push(fresh),
                }
            }
        }
    }

    /// Takes out each chosen candidate in turn and keeps any better use of the money. Returns whether one was found.
    pub fn swap_pass(&mut self, should_stop: impl Fn() -> bool) -> bool {
        let started_at = self.value;
        for slot in self.chosen.clone().into_iter().rev().take_while(|_| !should_stop()) {
            self.swap(slot);
        }
        self.top_up();
        self.value > started_at * (1.0 + 1e-9)
    }

    /// Takes out one chosen candidate if its money can be put to better use. Returns whether it did.
    pub fn swap(&mut self, slot: Slot) -> bool {
        let before = self.value;
        self.remove(slot);
        let kept = self.chosen.len();
        while let Some(best) = self.best_replacement(slot, before - self.value) {
            self.add(best);
        }
        if self.value <= before * (1.0 + 1e-9) {
            while let Some(&added) = self.chosen.get(kept) {
                self.remove(added);
            }
            self.add(slot);
        }
        !self.is_taken[slot as usize]
    }

    /// Keeps a candidate that is not chosen from ever being so.
    pub fn bar(&mut self, slot: Slot) {
        self.is_taken[slot as usize] = true;
    }

    /// Spends what is left of the budget.
    pub fn top_up(&mut self) {
        self.fill(Rule::GainPerCost, self.cover.slots());
    }

    /// Takes out the candidates that are needed least for their cost, until the others fit into the budget.
    pub fn shed(&mut self) {
        // Losses only rise, so a candidate that is still at the bottom with a fresh loss is the least needed.
        let entry = |selection: &Self, slot| {
            Reverse(((selection.loss(slot) / selection.cover.costs[slot as usize]).to_bits(), slot))
        };
        let mut heap: BinaryHeap<_> = self.chosen.iter().map(|&slot| entry(self, slot)).collect();
        while self.spent > self.cover.budget
            && let Some(least @ Reverse((_, slot))) = heap.pop()
        {
            match entry(self, slot) {
                fresh if fresh == least => self.remove(slot),
                fresh => heap.push(fresh),
            }
        }
    }

    /// The chosen candidates with the best buy first, less any that the others make useless.
    pub fn ranked(&self) -> Vec<Slot> {
        // A cheap pick comes first by gain per cost, even where a dear one that is needed anyway covers all that it
        // does.
        let mut needed = self.clone();
        let costs = &self.cover.costs;
        let dearest = self.chosen.iter().map(|&slot| costs[slot as usize]).fold(0.0, f64::max);
        for &slot in self.chosen.iter().filter(|&&slot| costs[slot as usize] < dearest) {
            needed.remove(slot);
            if needed.is_useful(slot) {
                needed.add(slot);
            }
        }
        let mut again = Self::empty(self.cover);
        again.fill(Rule::GainPerCost, needed.chosen.into_iter());
        again.chosen
    }

    /// The affordable candidate that gains the most, unless even it could not make up the `shortfall`.
    fn best_replacement(&self, removed: Slot, shortfall: f64) -> Option<Slot> {
        let mut best = None;
        let mut most = 0.0;
        let mut best_rate = 0.0;
        for slot in self.cover.slots().filter(|&slot| slot != removed && self.can_add(slot)) {
            best_rate = f64::max(best_rate, self.merit(Rule::GainPerCost, slot));
            if self.gains[slot as usize] > most {
                best = Some(slot);
                most = self.gains[slot as usize];
            }
        }
        best.filter(|_| best_rate * self.unspent() > shortfall)
    }

    /// The weight that only this chosen candidate covers.
    fn loss(&self, slot: Slot) -> f64 {
        let alone = self.cover.sets_of(slot).iter().filter(|&&set| self.hits[set as usize] == 1);
        alone.fold(self.cover.private[slot as usize], |loss, &set| loss + self.cover.sets.weight(set))
    }

    fn merit(&self, rule: Rule, slot: Slot) -> f64 {
        rule.merit(self.gains[slot as usize], self.cover.costs[slot as usize])
    }

    /// A gain is a running difference, so rounding leaves a trace of it after all its sets are covered.
    fn is_useful(&self, slot: Slot) -> bool {
        !self.is_taken[slot as usize] && self.gains[slot as usize] > self.cover.singles[slot as usize] * 1e-9
    }

    fn can_add(&self, slot: Slot) -> bool {
        self.is_useful(slot) && self.spent + self.cover.costs[slot as usize] <= self.cover.budget
    }

    fn add(&mut self, slot: Slot) {
        self.value += self.gains[slot as usize];
        self.spent += self.cover.costs[slot as usize];
        self.is_taken[slot as usize] = true;
        self.chosen.push(slot);
        for &set in self.cover.sets_of(slot) {
            self.hits[set as usize] += 1;
            if self.hits[set as usize] == 1 {
                self.offer(set, -self.cover.sets.weight(set));
            }
        }
    }

    fn remove(&mut self, slot: Slot) {
        for &set in self.cover.sets_of(slot) {
            self.hits[set as usize] -= 1;
            if self.hits[set as usize] == 0 {
                self.offer(set, self.cover.sets.weight(set));
            }
        }
        self.chosen.retain(|&other| other != slot);
        self.is_taken[slot as usize] = false;
        self.spent -= self.cover.costs[slot as usize];
        self.value -= self.gains[slot as usize];
    }

    #[inline]
    fn offer(&mut self, set: u32, weight: f64) {
        for &member in self.cover.sets.members(set) {
            self.gains[member as usize] += weight;
        }
    }
}
