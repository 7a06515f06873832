//! Keeps the plan that truly saves the most on a sample's worlds.

use super::doors::doors;
use super::polish::{Polisher, Valued};
use super::sample::Sample;
use crate::engine::question::{Canceled, Control};
use crate::engine::score::{Runs, Scorer, score_traces};
use crate::graph::Node;

/// Where the sample is of traces, doors are looked for in so many blocks of worlds.
const DOOR_BLOCKS: usize = 4;

pub struct Search<'a, 'c> {
    pub best: Valued,
    pub was_polished: bool,
    /// A plan that saves this much leaves too little room to look further.
    enough: f64,
    polisher: Polisher<'a>,
    control: Control<'c>,
}

impl<'a, 'c> Search<'a, 'c> {
    pub fn new(sample: &Sample<'a>, enough: f64, control: &Control<'c>) -> Self {
        Self {
            best: Valued { plan: Vec::new(), saved: 0.0 },
            was_polished: false,
            enough,
            polisher: Polisher::new(sample),
            control: Control { memory: control.memory.saturating_sub(sample.bytes()), ..*control },
        }
    }

    /// Takes the first plan, and polishes it if it leaves room or is `expected_to`.
    pub fn start_from(&mut self, sample: &Sample, plan: Vec<Node>, expected_to: bool) -> Result<(), Canceled> {
        if !(expected_to && self.polish(plan.clone())?) {
            self.best = self.play(sample, plan.clone())?;
            self.polish(plan)?;
        }
        Ok(())
    }

    pub fn try_doors(&mut self, sample: &Sample) -> Result<(), Canceled> {
        if self.best.saved < self.enough {
            let blocks = if sample.chains.is_some() { DOOR_BLOCKS } else { sample.blocks };
            let doors = doors(sample.scenario, sample.allowance, blocks, &self.control)?;
            if sample.allowance.affords(&doors) {
                self.offer(sample, doors)?;
            }
        }
        Ok(())
    }

    /// Takes another plan if it saves more than the best so far, and polishes it.
    pub fn offer(&mut self, sample: &Sample, plan: Vec<Node>) -> Result<(), Canceled> {
        let other = self.play(sample, plan.clone())?;
        // A pass that the clock cut short gives only an estimate.
        if other.beats(&self.best) && !self.control.is_out_of_time() {
            self.best = other;
            self.polish(plan)?;
        }
        Ok(())
    }

    fn play(&self, sample: &Sample, plan: Vec<Node>) -> Result<Valued, Canceled> {
        let runs = Runs::blocks(0..sample.blocks).for_choosing();
        let scores = match sample.chains {
            Some(chains) => score_traces(sample.scenario, chains, &self.control, &plan, &runs)?,
            None => Scorer::new(sample.scenario).score(&self.control, &[&plan], &runs)?,
        };
        Ok(Valued { plan, saved: scores.saved_moments(0).mean * sample.worlds() })
    }

    /// Replaces the best plan by what polishing makes of this one. Returns whether it did.
    fn polish(&mut self, plan: Vec<Node>) -> Result<bool, Canceled> {
        if self.best.saved >= self.enough {
            return Ok(false);
        }
        let Some(polished) = self.polisher.polish(plan, self.enough, &self.control)? else { return Ok(false) };
        self.best = polished;
        self.was_polished = true;
        Ok(true)
    }
}
