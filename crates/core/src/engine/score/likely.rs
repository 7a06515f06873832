//! The range of what will happen, as quantiles over single worlds.

use super::scores::Scores;
use crate::engine::certify::difference;
use crate::engine::worlds::periods_by;

/// The median of an outcome, and the range that holds it four times in five.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Likely {
    pub typical: f64,
    pub low: f64,
    pub high: f64,
}

impl Likely {
    /// The shares of outcomes up to `low`, `typical` and `high`.
    pub const LEVELS: [f64; 3] = [0.1, 0.5, 0.9];

    /// From the quantiles at the [`Self::LEVELS`].
    pub fn new([low, typical, high]: [f64; 3]) -> Self {
        Self { typical, low: low.min(typical), high: high.max(typical) }
    }

    pub fn quantiles(self) -> [f64; 3] {
        [self.low, self.typical, self.high]
    }

    /// For a part of what `whole` is about.
    pub fn at_most(self, whole: Self) -> Self {
        Self { typical: self.typical.min(whole.typical), low: self.low.min(whole.low), high: self.high.min(whole.high) }
    }

    pub fn holds(self, outcome: f64) -> bool {
        (self.low..=self.high).contains(&outcome)
    }

    /// `None` if there are no outcomes.
    fn of(mut outcomes: Vec<f64>) -> Option<Self> {
        let count = outcomes.len() as f64;
        let mut quantile = |level: f64| {
            let rank = ((level * count).ceil() as usize).saturating_sub(1);
            *outcomes.select_nth_unstable_by(rank, f64::total_cmp).1
        };
        (count > 0.0).then(|| Self::new(Self::LEVELS.map(&mut quantile)))
    }
}

/// What one plan leaves to the rumour, and what it keeps from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LikelyEffect {
    pub remaining: Likely,
    pub saved: Likely,
}

/// These are `None` unless the [scorer](super::Scorer::with_ranges) was asked for them, and had the time for a world.
impl Scores {
    pub fn likely_unchecked(&self) -> Option<Likely> {
        let [unchecked, _] = self.outcomes.ends();
        Likely::of(unchecked)
    }

    pub fn likely_effect(&self, plan: usize) -> Option<LikelyEffect> {
        let [unchecked, remaining] = self.outcomes.ends();
        let rest = |part: &[f64]| unchecked.iter().zip(part).map(|(&all, &part)| difference(all, part)).collect();
        let (remaining, saved) = if plan == 0 {
            let saved = rest(&remaining);
            (remaining, saved)
        } else {
            let saved = self.outcomes.others_saved.get(plan - 1)?;
            (rest(saved), saved.clone())
        };
        Some(LikelyEffect { remaining: Likely::of(remaining)?, saved: Likely::of(saved)? })
    }

    /// What has turned negative after so many steps or periods of the clock, without and with the first plan. The
    /// number is one of the [`checkpoints`].
    pub fn likely_after(&self, periods: usize) -> Option<[Likely; 2]> {
        let course = &self.outcomes.course;
        let reached = (0..course.len()).find(|&checkpoint| periods_by(checkpoint) >= periods);
        let [unchecked, remaining] = reached.map_or_else(|| self.outcomes.ends(), |reached| course[reached].clone());
        Some([Likely::of(unchecked)?, Likely::of(remaining)?])
    }
}

/// The numbers of periods after which the range is known, in a spread that has so many.
pub fn checkpoints(periods: usize) -> impl Iterator<Item = usize> {
    (0..).map(periods_by).take_while(move |&checkpoint| checkpoint < periods).chain([periods])
}
