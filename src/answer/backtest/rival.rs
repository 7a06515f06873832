//! The simple rival of a forecast: a straight line from the latest shares to those to come, both as logarithms.

use counterseed_core::engine::Likely;
use counterseed_core::learn::{Share, until};

/// It is fitted to the latest so many of the earlier items.
pub const MOST_ITEMS: usize = 800;

pub struct Line {
    slope: f64,
    intercept: f64,
    /// The quantiles of its errors on those items.
    errors: [f64; 2],
}

/// The shares in the later half of an item's life up to `now`.
pub fn latest_shares(item: &[Share], now: i64) -> f64 {
    (until(item, now).len() - until(item, item[0].time.midpoint(now)).len()) as f64
}

impl Line {
    /// Each point is an item's [`latest_shares`] and its outcome. `None` if there are too few for a line.
    pub fn through(points: impl Iterator<Item = [f64; 2]>) -> Option<Self> {
        let points = Vec::from_iter(points.map(|point| point.map(f64::ln_1p)));
        let count = Some(points.len() as f64).filter(|&count| count >= 3.0)?;
        let mean = |of: &dyn Fn(f64, f64) -> f64| points.iter().map(|&[x, y]| of(x, y)).sum::<f64>() / count;
        let mean_x = mean(&|x, _| x);
        let slope = mean(&|x, y| (x - mean_x) * y) / mean(&|x, _| (x - mean_x).powi(2)).max(1e-9);
        let intercept = mean(&|x, y| y - slope * x);
        let mut errors = Vec::from_iter(points.iter().map(|[x, y]| y - slope * x - intercept));
        errors.sort_unstable_by(f64::total_cmp);
        let [low, _, high] = Likely::LEVELS.map(|level| errors[(level * count) as usize]);
        Some(Self { slope, intercept, errors: [low, high] })
    }

    pub fn forecast(&self, latest_shares: f64) -> Likely {
        let centre = self.intercept + self.slope * latest_shares.ln_1p();
        let [low, high] = self.errors;
        Likely::new([low, 0.0, high].map(|error| (centre + error).exp_m1().max(0.0).round()))
    }
}
