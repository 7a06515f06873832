//! Which totals a plan can cost.
//!
//! A search over budgets needs these. Between two of them every budget buys the same plans, and what no plan can
//! spend of a budget loosens its bound.

use crate::engine::question::{Allowance, Scenario};

/// A cost is cut into at most so many parts in the search for a common divisor.
const MOST_PARTS: u32 = 100;

/// A cost that is this near to a whole number of steps, as a share of one, is that number.
const ROUNDING: f64 = 1e-6;

/// Of the nodes that may be chosen.
pub struct Prices {
    pub has_free: bool,
    /// Of those that are not free: the cost nearest to their geometric mean, which a few odd ones hardly move.
    pub typical: f64,
    pub dearest: f64,
    pub total: f64,
    /// Budgets are told apart down to this.
    pub grain: f64,
    /// Every plan costs a whole number of `unit`s, and up to `oddments` more, which is less than one.
    unit: f64,
    oddments: f64,
}

impl Prices {
    pub fn of(scenario: &Scenario, cap: &Allowance) -> Self {
        let costs = || cap.admitted(scenario).map(|node| cap.costs.of(node)).filter(|&cost| cost > 0.0);
        let cheapest = costs().reduce(f64::min).unwrap_or(cap.budget.min(1.0));
        let dearest = costs().fold(0.0, f64::max);
        let typical = if cheapest < dearest { nearest_to_geometric_mean(costs) } else { cheapest };

        let parts_of = |cost: f64| (1..MOST_PARTS).map(move |parts| cost / f64::from(parts));
        let grain = parts_of(cheapest).find(|&grain| costs().all(|cost| remainder(cost, grain) == 0.0));
        let grain = grain.unwrap_or(cheapest / f64::from(MOST_PARTS));
        let with_oddments = |unit: f64| {
            let add = |sum: f64, cost| Some(sum + remainder(cost, unit)).filter(|&sum| sum < unit);
            costs().try_fold(0.0, add).map(|oddments| (unit, oddments))
        };
        let (unit, oddments) = parts_of(typical).find_map(with_oddments).unwrap_or((grain, 0.0));

        let has_free = cap.admitted(scenario).any(|node| cap.costs.of(node) == 0.0);
        Self { has_free, typical, dearest, total: costs().sum(), grain, unit, oddments }
    }

    /// The budget, less what no plan can spend of it.
    pub fn spendable(&self, budget: f64) -> f64 {
        let whole = whole_steps(budget, self.unit) * self.unit;
        budget.clamp(whole, whole + self.oddments)
    }

    /// No smaller budget buys a plan that this one does not.
    pub fn next_spendable(&self, budget: f64) -> f64 {
        let whole = whole_steps(budget, self.unit) * self.unit;
        if budget < whole + self.oddments && self.oddments > 0.0 { budget } else { whole + self.unit }
    }
}

fn whole_steps(amount: f64, step: f64) -> f64 {
    (amount / step + ROUNDING).floor()
}

fn remainder(cost: f64, step: f64) -> f64 {
    let whole = whole_steps(cost, step);
    let rest = cost - whole * step;
    if whole > 0.0 && rest < ROUNDING * step { 0.0 } else { rest }
}

fn nearest_to_geometric_mean<I: Iterator<Item = f64>>(costs: impl Fn() -> I) -> f64 {
    let mean = libm::exp(costs().map(libm::log).sum::<f64>() / costs().count() as f64);
    let distance = |cost: f64| f64::max(cost / mean, mean / cost);
    costs().min_by(|&a, &b| distance(a).total_cmp(&distance(b))).unwrap_or(mean)
}
