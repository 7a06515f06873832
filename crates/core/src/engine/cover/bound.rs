//! An upper bound on what any choice can cover, by Lagrangian duality.
//!
//! Give each set a multiplier λ in [0, 1]. Concede the share 1 − λ of its weight outright, and credit the share λ
//! to every one of its members, as that member's *load*. A choice that meets the set is then paid at least its
//! weight, so no choice covers more than the conceded weight plus the largest load that the budget can buy. That
//! holds for any multipliers; subgradient steps only make it tighter. The usual bound from marginal gains is the
//! special case of λ = 0 on covered sets and 1 on the others.

use super::multipliers::Multipliers;
use super::{Selection, Slot};
use crate::graph::best_first;

const MOST_DESCENTS: usize = 80;

/// The descent ends early when so many steps have gained less than its tolerance.
const STEPS_TO_SHOW_PROGRESS: usize = 8;

/// Steps grow slowly while the bound falls, and shrink fast once it does not, until they are too small to matter.
const BOLDER: f64 = 1.1;
const WARIER: f64 = 0.7;
const LEAST_BOLDNESS: f64 = 0.02;

/// The best multipliers found, as what they concede and the loads that they leave.
pub struct Dual {
    pub bound: f64,
    pub conceded: f64,
    pub loads: Vec<f64>,
}

impl Dual {
    /// Descends from the multipliers that `selection` suggests, until the bound is within `tolerance` of its value.
    pub fn descend(selection: &Selection, tolerance: f64, should_stop: impl Fn() -> bool) -> Self {
        let cover = selection.cover();
        let sets = cover.sets;
        let whole: f64 = (0..sets.len() as u32).map(|set| sets.weight(set)).sum();
        let mut multipliers = Multipliers::suggested_by(selection, whole);
        // Conceding everything is already exact when the choice covers it all.
        let bound = whole + knapsack_bound(&cover.private, &cover.costs, cover.budget);
        let mut best = Self { bound, conceded: whole, loads: cover.private.clone() };

        let mut boldness = 1.0;
        let mut record = f64::MAX;
        let mut earlier_bound = f64::MAX;
        for step in 1..=MOST_DESCENTS {
            let Multipliers { conceded, loads, .. } = &multipliers;
            let bought = fractional_knapsack(loads, &cover.costs, cover.budget);
            let bound = conceded + worth(&bought, loads);
            if bound < best.bound {
                best = Self { bound, conceded: *conceded, loads: loads.clone() };
            }
            boldness *= if bound < record { BOLDER } else { WARIER };
            record = record.min(bound);
            if best.bound <= selection.value() * (1.0 + tolerance) || boldness < LEAST_BOLDNESS || should_stop() {
                break;
            }

            if step % STEPS_TO_SHOW_PROGRESS == 0
                && std::mem::replace(&mut earlier_bound, best.bound) < best.bound * (1.0 + tolerance)
            {
                break;
            }

            let steepness = multipliers.find_slopes(cover, &bought);
            if steepness == 0.0 {
                break;
            }
            let stride = boldness * (bound - selection.value()) / steepness;
            multipliers.step(cover, stride);
        }
        best.bound = best.conceded + knapsack_bound(&best.loads, &cover.costs, cover.budget);
        best
    }
}

/// At least the largest total load that the budget can buy.
pub fn knapsack_bound(loads: &[f64], costs: &[f64], budget: f64) -> f64 {
    let fractional = worth(&fractional_knapsack(loads, costs, budget), loads);
    if costs.iter().all(|&cost| cost == 1.0) && budget.fract() < 1e-6 {
        return fractional;
    }
    // Buying fractions flatters most when only a few items fit, and then a limit on their number is tighter.
    let ones = vec![1.0; costs.len()];
    let most_items = fractional_knapsack(&ones, costs, budget).iter().filter(|&&(_, share)| share == 1.0).count();
    fractional.min(worth(&fractional_knapsack(loads, &ones, most_items as f64), loads))
}

/// The best purchase when a fraction of an item may be bought, as items with their shares.
fn fractional_knapsack(loads: &[f64], costs: &[f64], budget: f64) -> Vec<(Slot, f64)> {
    let mut offers: Vec<(Slot, f64)> = (0..).zip(loads.iter().zip(costs).map(|(load, cost)| load / cost)).collect();
    let most_items = (budget / costs.iter().copied().fold(f64::MAX, f64::min)) as usize;
    if most_items < offers.len() {
        offers.select_nth_unstable_by(most_items, best_first);
        offers.truncate(most_items + 1);
    }
    offers.sort_unstable_by(best_first);
    let mut left = budget;
    let buy = |(slot, _): (Slot, f64)| {
        let share = (left / costs[slot as usize]).min(1.0);
        left -= costs[slot as usize];
        (share > 1e-9).then_some((slot, share))
    };
    offers.into_iter().map_while(buy).collect()
}

fn worth(bought: &[(Slot, f64)], loads: &[f64]) -> f64 {
    bought.iter().map(|&(slot, share)| loads[slot as usize] * share).sum()
}
