//! Chooses nodes to suspend: greedy on exact per-world savings, then swaps.
//!
//! This objective is not submodular. Suspending one node can make another the only way in, and so *raise* its
//! gain. Every pick therefore recomputes the worlds that hold it, and no guarantee is claimed.

mod cascade;
mod chokepoints;
mod plan;
mod sample;
#[cfg(test)]
mod tests;

use crate::engine::cover::Rule;
use crate::engine::question::{Allowance, Canceled, Choice, Control, Scenario, Scratch, Stop};
use chokepoints::Chokepoints;
use plan::Plan;
use sample::{Sample, draw_cascades};

const MOST_SWAP_PASSES: usize = 2;

pub fn suspend(scenario: &Scenario, allowance: &Allowance, control: &Control) -> Result<Choice, Canceled> {
    let (cascades, is_full) = draw_cascades(scenario, &control.with_share_of_time(0.3))?;
    let sample = control.alone(|| Sample::new(scenario, allowance, cascades))?;
    let scratch = Scratch::new(Chokepoints::default);
    let empty = Plan::empty(&sample, &scratch, control)?;

    let mut best = empty.clone().filled(Rule::GainPerCost)?;
    let mut costs = sample.costs.iter().filter(|cost| cost.is_finite());
    if costs.next().is_some_and(|first| costs.any(|cost| cost != first)) {
        best = best.or_better(empty.clone().filled(Rule::Gain)?);
    }
    // Greedy cannot see that several nodes together close every door, so that plan is tried outright.
    let doors = sample.doors();
    if doors.iter().map(|&slot| sample.costs[slot]).sum::<f64>() <= allowance.spendable() {
        let mut sealed = empty;
        doors.into_iter().try_for_each(|slot| sealed.add(slot))?;
        best = best.or_better(sealed.filled(Rule::GainPerCost)?);
    }
    for _ in 0..MOST_SWAP_PASSES {
        if !best.swap_pass()? {
            break;
        }
    }
    let stop = match () {
        () if control.is_out_of_time() => Stop::TimeLimit,
        () if is_full => Stop::MemoryLimit,
        () => Stop::Completed,
    };
    Ok(Choice { plan: best.chosen.iter().map(|&slot| sample.nodes[slot]).collect(), stop })
}
