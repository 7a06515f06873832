//! A suspension plan in the making.

use super::chokepoints::{Chokepoints, Savings};
use super::sample::Sample;
use crate::engine::cover::Rule;
use crate::engine::question::{Canceled, Control, Phase, Scratch};

/// Worlds are recomputed in tasks of this many.
const BATCH: usize = 32;

/// A pick is reconsidered only if it gained less than this many times what the best outsider now would.
const CLOSE: f64 = 1.5;

/// Some suspensions, with what each further one would save.
#[derive(Clone)]
pub struct Plan<'a> {
    sample: &'a Sample,
    scratch: &'a Scratch<'a, Chokepoints>,
    control: &'a Control<'a>,
    pub chosen: Vec<usize>,
    is_chosen: Vec<bool>,
    worlds: Vec<Savings>,
    gains: Vec<f64>,
    gains_when_chosen: Vec<f64>,
    reached: f64,
    /// Gains are running differences, and anything below this is rounding.
    trace: f64,
}

impl<'a> Plan<'a> {
    pub fn empty(
        sample: &'a Sample,
        scratch: &'a Scratch<'a, Chokepoints>,
        control: &'a Control<'a>,
    ) -> Result<Self, Canceled> {
        let (is_chosen, gains) = (vec![false; sample.nodes.len()], vec![0.0; sample.nodes.len()]);
        let worlds = vec![Savings::default(); sample.cascades.len()];
        let mut plan = Self {
            sample,
            scratch,
            control,
            chosen: Vec::new(),
            is_chosen,
            worlds,
            gains_when_chosen: gains.clone(),
            gains,
            reached: 0.0,
            trace: 0.0,
        };
        let all: Vec<u32> = (0..sample.cascades.len() as u32).collect();
        plan.recompute(&all)?;
        plan.trace = plan.reached * 1e-11;
        Ok(plan)
    }

    pub fn or_better(self, other: Self) -> Self {
        if other.reached < self.reached - self.trace { other } else { self }
    }

    pub fn filled(mut self, rule: Rule) -> Result<Self, Canceled> {
        self.fill(rule)?;
        Ok(self)
    }

    fn fill(&mut self, rule: Rule) -> Result<(), Canceled> {
        while let Some(slot) = self.best(rule) {
            self.control.report(Phase::Choosing, (100.0 * self.spent() / self.sample.budget) as usize, 100);
            self.add(slot)?;
            if self.control.is_out_of_time() {
                break;
            }
        }
        Ok(())
    }

    /// Lifts each suspension in turn and replaces it if another saves more. Returns whether the plan changed.
    pub fn swap_pass(&mut self) -> Result<bool, Canceled> {
        let mut has_changed = false;
        // The first picks are in most worlds, which makes them the costliest to lift, and they are far ahead of any rival.
        let rival = self.gains.iter().zip(&self.sample.costs).map(|(gain, cost)| gain / cost).fold(0.0, f64::max);
        // A cheap one may also have been made useless by a dearer one after it.
        let dearest = self.chosen.iter().map(|&slot| self.sample.costs[slot]).fold(0.0, f64::max);
        let is_close = |&slot: &usize| {
            let cost = self.sample.costs[slot];
            self.chosen.len() <= 4 || cost < dearest || self.gains_when_chosen[slot] / cost < CLOSE * rival
        };
        let doubtful: Vec<usize> = self.chosen.iter().copied().filter(is_close).collect();
        for slot in doubtful.into_iter().rev().take_while(|_| !self.control.is_out_of_time()) {
            let position =
                self.chosen.iter().position(|&other| other == slot).expect("only its own turn removes a slot");
            self.chosen.remove(position);
            self.is_chosen[slot] = false;
            let worlds = self.sample.appearances.of(slot as u32).0;
            let before = self.recompute(worlds)?;
            match self.best(Rule::Gain) {
                Some(best) if self.gains[best] > self.gains[slot] + self.trace => self.add(best)?,
                _ if self.gains[slot] <= self.trace => {}
                _ => {
                    self.install(worlds, before);
                    self.chosen.insert(position, slot);
                    self.is_chosen[slot] = true;
                    continue;
                }
            }
            has_changed = true;
        }
        if !self.control.is_out_of_time() {
            self.fill(Rule::GainPerCost)?;
        }
        Ok(has_changed)
    }

    fn spent(&self) -> f64 {
        self.chosen.iter().map(|&slot| self.sample.costs[slot]).sum()
    }

    fn best(&self, rule: Rule) -> Option<usize> {
        let (left, costs) = (self.sample.budget - self.spent(), &self.sample.costs);
        let merit = |slot: usize| rule.merit(self.gains[slot], costs[slot]);
        let useful = (0..costs.len())
            .filter(|&slot| self.gains[slot] > self.trace && costs[slot] <= left && !self.is_chosen[slot]);
        useful.max_by(|&a, &b| merit(a).total_cmp(&merit(b)).then(b.cmp(&a)))
    }

    pub fn add(&mut self, slot: usize) -> Result<(), Canceled> {
        self.chosen.push(slot);
        self.gains_when_chosen[slot] = self.gains[slot];
        self.is_chosen[slot] = true;
        self.recompute(self.sample.appearances.of(slot as u32).0).map(drop)
    }

    /// Brings some worlds up to date, and returns their savings as they were.
    fn recompute(&mut self, worlds: &[u32]) -> Result<Vec<Savings>, Canceled> {
        let Self { sample, is_chosen, control, .. } = &*self;
        let batches = control.map(worlds.len().div_ceil(BATCH), self.scratch, |chokepoints, batch| {
            let worlds = worlds.iter().skip(batch * BATCH).take(BATCH).take_while(|_| !control.is_canceled());
            let savings = |&world: &u32| {
                chokepoints.savings(&sample.cascades[world as usize], is_chosen, &sample.values, sample.deadline)
            };
            worlds.map(savings).collect::<Vec<_>>()
        })?;
        Ok(self.install(worlds, batches.into_iter().flatten().collect()))
    }

    fn install(&mut self, worlds: &[u32], mut savings: Vec<Savings>) -> Vec<Savings> {
        for (&world, new) in worlds.iter().zip(&mut savings) {
            let old = &mut self.worlds[world as usize];
            self.reached += new.reached - old.reached;
            for (place, (&slot, gain)) in
                self.sample.cascades[world as usize].suspendable().iter().zip(&new.gains).enumerate()
            {
                self.gains[slot as usize] += gain - old.gains.get(place).unwrap_or(&0.0);
            }
            std::mem::swap(old, new);
        }
        savings
    }
}
