//! Keeps the plan that truly saves the most on a sample's worlds.

use super::local_search::{LocalSearch, Valued};
use super::sample::Sample;
use super::source_cut::source_cut;
use crate::engine::question::{Canceled, Control};
use crate::graph::Node;

/// Where the sample is of importance samples, the source cut is looked for in so many blocks of worlds.
const SOURCE_CUT_BLOCKS: usize = 4;

pub struct Search<'a, 'c> {
    pub best: Valued,
    /// Whether local search has found a better plan than it was given.
    pub was_improved: bool,
    /// A plan that saves this much leaves too little room to look further.
    enough: f64,
    local_search: LocalSearch<'a>,
    control: Control<'c>,
}

impl<'a, 'c> Search<'a, 'c> {
    pub fn new(sample: &Sample<'a>, enough: f64, control: &Control<'c>) -> Self {
        Self {
            best: Valued { plan: Vec::new(), saved: 0.0 },
            was_improved: false,
            enough,
            local_search: LocalSearch::new(sample),
            control: Control { memory: control.memory.saturating_sub(sample.bytes()), ..*control },
        }
    }

    /// Takes the first plan, and improves it if it leaves room or is `expected_to`.
    pub fn start_from(&mut self, plan: Vec<Node>, expected_to: bool) -> Result<(), Canceled> {
        if !(expected_to && self.improve(plan.clone())?) {
            self.best = self.local_search.play(plan.clone(), &self.control)?;
            self.improve(plan)?;
        }
        Ok(())
    }

    pub fn try_source_cut(&mut self, sample: &Sample) -> Result<(), Canceled> {
        if self.best.saved < self.enough {
            let blocks = if sample.live_paths.is_some() { SOURCE_CUT_BLOCKS } else { sample.blocks };
            let source_cut = source_cut(sample.scenario, sample.allowance, blocks, &self.control)?;
            if sample.allowance.affords(&source_cut) {
                self.offer(source_cut)?;
            }
        }
        Ok(())
    }

    /// Takes another plan if it saves more than the best so far, and improves it.
    pub fn offer(&mut self, plan: Vec<Node>) -> Result<(), Canceled> {
        let other = self.local_search.play(plan.clone(), &self.control)?;
        // A pass that the clock cut short gives only an estimate.
        if other.beats(&self.best) && !self.control.is_out_of_time() {
            self.best = other;
            self.improve(plan)?;
        }
        Ok(())
    }

    /// Replaces the best plan by what local search makes of this one. Returns whether it did.
    fn improve(&mut self, plan: Vec<Node>) -> Result<bool, Canceled> {
        if self.best.saved >= self.enough {
            return Ok(false);
        }
        let Some(improved) = self.local_search.improve(plan.clone(), self.enough, &self.control)? else {
            return Ok(false);
        };
        self.was_improved |= improved.plan.len() != plan.len() || improved.plan.iter().any(|node| !plan.contains(node));
        self.best = improved;
        Ok(true)
    }
}
