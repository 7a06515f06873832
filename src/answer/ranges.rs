//! A result's figures with the range of what will really happen.
//!
//! With given probabilities that range is read from single worlds. On a learnt graph the model's own error is larger
//! than all that chance does within it, so there the forecast says how outcomes lie around each mean.

use counterseed_core::engine::{Likely, Scenario, Scores, checkpoints, period_ends};
use counterseed_core::learn::Forecast;

use super::series::{step_count, totals};
use crate::contract::{Band, Estimate, Situation, Timing, WholeItem};

pub struct Ranges<'a> {
    scores: &'a Scores,
    /// `None` on a graph that was not learnt, and where no world was played.
    forecast: Option<&'a Forecast>,
    /// The value of one account of those that the rumour reaches.
    unit: f64,
}

impl<'a> Ranges<'a> {
    pub fn new(scenario: &Scenario, scores: &'a Scores, forecast: Option<&'a Forecast>) -> Self {
        let forecast = forecast.filter(|_| scores.worlds() > 0);
        Self { scores, forecast, unit: forecast.map_or(1.0, |_| unit(scenario, scores)) }
    }

    pub fn unchecked(&self) -> Estimate {
        let estimate = self.scores.unchecked();
        let likely = self.around(estimate.mean, None).or_else(|| self.scores.likely_unchecked());
        Estimate::new(estimate, likely)
    }

    /// What a plan leaves to the rumour, and what it saves.
    pub fn remaining_and_saved(&self, plan: usize) -> [Estimate; 2] {
        let estimates = [self.scores.remaining(plan), self.scores.saved(plan)];
        let likely = match self.around(self.scores.unchecked().mean, None) {
            Some(all) => estimates.map(|part| self.around(part.mean, None).map(|part| part.at_most(all))),
            None => self.scores.likely_effect(plan).map_or([None; 2], |it| [Some(it.remaining), Some(it.saved)]),
        };
        [0, 1].map(|side| Estimate::new(estimates[side], likely[side]))
    }

    pub fn bands(&self, timing: Timing) -> Vec<Band> {
        let moments: Vec<f64> = match timing {
            Timing::Clock { deadline, .. } => period_ends(deadline).collect(),
            Timing::Steps { .. } => (1..=step_count(timing, self.scores)).map(|step| step as f64).collect(),
        };
        let means = Vec::from_iter(totals(self.scores).take(moments.len()));
        let range_after = |periods: usize| {
            let at = moments[periods - 1];
            let horizon = timing.is_clock().then_some(at);
            let calibrated = match means[periods - 1].map(|mean| self.around(mean, horizon)) {
                [Some(unchecked), Some(remaining)] => Some([unchecked, remaining.at_most(unchecked)]),
                _ => None,
            };
            Some((at, calibrated.or_else(|| self.scores.likely_after(periods))?))
        };
        let mut ranges = Vec::from_iter(checkpoints(moments.len()).filter_map(range_after));
        // Calibrated ranges are fitted for each horizon by itself, and no spread shrinks.
        for later in (1..ranges.len()).rev() {
            ranges[later - 1].1 = [0, 1].map(|side| ranges[later - 1].1[side].at_most(ranges[later].1[side]));
        }
        let band = |(at, [unchecked, remaining]): (f64, [Likely; 2])| Band {
            at,
            unchecked: unchecked.into(),
            remaining: remaining.into(),
        };
        ranges.into_iter().map(band).collect()
    }

    pub fn whole_item(&self, situation: &Situation) -> Option<WholeItem> {
        let forecast = self.forecast.filter(|_| situation.timing().is_clock())?;
        // It counts shares, whatever they are worth.
        let descendants = match situation.node_values.is_none() && self.unit > 0.0 {
            true => self.scores.unchecked().mean / self.unit,
            false => forecast.expected * situation.scale(),
        };
        let from_new_posts = forecast.from_new_posts? * situation.scale();
        let mean = descendants + from_new_posts;
        Some(WholeItem {
            likely: forecast.range_of_item(descendants, from_new_posts).into(),
            mean,
            from_new_posts: forecast.tells_posts_apart.then(|| from_new_posts / mean.max(f64::MIN_POSITIVE)),
        })
    }

    /// `None` if there is no forecast.
    fn around(&self, mean: f64, horizon: Option<f64>) -> Option<Likely> {
        let accounts = if self.unit > 0.0 { mean / self.unit } else { 0.0 };
        let likely = self.forecast?.range(accounts, horizon);
        Some(Likely::new(likely.quantiles().map(|accounts| accounts * self.unit)))
    }
}

/// Each account's value is weighted by its part in the whole, which makes a count of units vary as the values do.
fn unit(scenario: &Scenario, scores: &Scores) -> f64 {
    let usual = scenario.values.usual();
    let named = scores.exposure.iter().filter(|(node, _)| scenario.graph.is_named(*node));
    let mut unusual = Vec::from_iter(named.filter(|(node, _)| scenario.values.of(*node) != usual));
    // In order, since a sum depends on it.
    unusual.sort_unstable_by_key(|(node, _)| node);
    let mut total = 0.0;
    let mut weighted = 0.0;
    for &&(node, [chance, _]) in &unusual {
        let value = scenario.values.of(node);
        total += chance * value;
        weighted += chance * value * value;
    }
    let others = (scores.unchecked().mean - total).max(0.0);
    if total > 0.0 { (weighted + others * usual) / (total + others) } else { usual }
}
