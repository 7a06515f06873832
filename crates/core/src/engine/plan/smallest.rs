//! The cheapest plan that saves a given share of the unchecked spread.
//!
//! It searches over budgets, with a whole certified plan for each. Few are needed, since a plan's gains point to the
//! next: if it falls short they say how much more it takes at least, and if not, which start of it would have done.

use super::bis;
use super::prices::Prices;
use crate::engine::question::{Allowance, Canceled, Control, Scenario, StopReason, Target};
use crate::engine::score::Recommendation;

/// The first budget buys so many nodes of the typical cost.
const FIRST_NODES: f64 = 8.0;

/// The search ends once a plan that falls short costs no more than this share less than one that does not.
const CLOSE_ENOUGH: f64 = 0.01;

pub struct Smallest {
    pub found: Recommendation,
    /// If not, the plan is the best within the cap.
    pub is_enough: bool,
}

/// The budget of `cap` may be infinite.
pub fn smallest(
    scenario: &Scenario,
    cap: &Allowance,
    share: f64,
    target: Target,
    control: &Control,
) -> Result<Smallest, Canceled> {
    let prices = Prices::of(scenario, cap);
    let grains = |cost: f64| (cost / prices.grain * (1.0 - 1e-9)).ceil();
    let most = grains(cap.budget.min(prices.total)).max(1.0);
    // In grains: the largest budget that fell short, and the cost of the cheapest plan that did not.
    let mut too_few = if prices.has_free { -1.0 } else { 0.0 };
    let mut enough = f64::INFINITY;
    let mut budget = grains(FIRST_NODES * prices.typical).min(most);
    let mut best = None::<Smallest>;
    loop {
        // Half a grain buys only what is free.
        let spendable = prices.spendable(budget * prices.grain).max(prices.grain / 2.0);
        let allowance = Allowance { budget: cap.budget.min(spendable), ..cap.clone() };
        let found = bis(scenario, &allowance, target, &control.with_share_of_time(0.8))?;
        let is_limited = matches!(found.stop, StopReason::TimeLimit | StopReason::MemoryLimit).then_some(found.stop);
        let spent = allowance.cost_of(&found.plan);
        let saved = found.scores.saved(0).mean;
        // The factor forgives rounding, where a plan saves exactly that share.
        let needed = share * found.scores.unchecked().mean * (1.0 - 1e-9);
        let next = if saved >= needed {
            enough = grains(spent);
            let start = 1 + totals(&found).take_while(|&total| total < needed).count();
            let start = grains(allowance.cost_of(&found.plan[..start.min(found.plan.len())]));
            best = Some(Smallest { found, is_enough: true });
            start.min(enough - (enough * CLOSE_ENOUGH).floor().max(1.0))
        } else {
            // With room left for any node, it was not money that the plan lacked.
            let has_all_of_use = allowance.budget - spent >= prices.dearest && is_limited.is_none();
            let buys_no_more = budget.max(grains(prices.next_spendable(budget * prices.grain)) - 1.0);
            too_few = if has_all_of_use && enough.is_infinite() { most } else { buys_no_more };
            let at_least = budget + grains((needed - saved) / last_rate(&found, &allowance));
            let stands =
                |best: &Smallest| best.is_enough || is_limited.is_some() && best.found.scores.saved(0).mean > saved;
            if !best.as_ref().is_some_and(stands) {
                best = Some(Smallest { found, is_enough: false });
            }
            if enough.is_finite() { at_least } else { at_least.max(2.0 * budget).min(most) }
        };
        let is_settled = too_few >= most || enough - too_few <= (too_few * CLOSE_ENOUGH).max(1.0);
        if is_settled || is_limited == Some(StopReason::TimeLimit) || control.is_out_of_time() {
            let mut best = best.expect("every round leaves a plan");
            best.found.stop = is_limited.unwrap_or(if is_settled { best.found.stop } else { StopReason::TimeLimit });
            return Ok(best);
        }
        let next = if enough.is_finite() { next } else { next.max(too_few + 1.0) };
        budget = if too_few < next && next < enough { next } else { ((too_few + enough) / 2.0).ceil() };
    }
}

fn totals(found: &Recommendation) -> impl Iterator<Item = f64> {
    found.scores.gains.iter().scan(0.0, |total, gain| {
        *total += gain;
        Some(*total)
    })
}

/// What the last quarter of a plan saves for its cost. Further nodes will hardly do better. One node's gain would be
/// too noisy, and an empty plan says nothing.
fn last_rate(found: &Recommendation, allowance: &Allowance) -> f64 {
    let start = found.plan.len() * 3 / 4;
    let rate = found.scores.gains.iter().skip(start).sum::<f64>() / allowance.cost_of(&found.plan[start..]);
    if rate > 0.0 { rate } else { f64::INFINITY }
}
