//! Replays a log as a live feed, and sets what its queue prevents beside what simple rules do.

use counterseed_core::engine::{Control, Scratch};
use counterseed_core::feed::{Feed, Policy, Shift, ShiftOutcome, Target};
use counterseed_core::learn::seconds;
use serde::Serialize;

use crate::contract::{Code, Failure, Moment, TargetName};

/// Each rule acts on whatever brought the most shares in the last so many seconds.
pub const RULES: [f64; 3] = [3.0 * 86_400.0, 3600.0, 900.0];

const MOST_ACTIONS: usize = 1000;

#[derive(Serialize)]
pub struct ShiftBacktest {
    /// The shares before it are history.
    pub start: Moment,
    pub actions: usize,
    pub actions_per_hour: f64,
    pub targets: Vec<TargetFigures>,
}

#[derive(Serialize)]
pub struct TargetFigures {
    pub target: TargetName,
    /// The log's, from the first action up to a day after the last.
    pub shares: u64,
    /// Those of them that the queue prevents.
    pub prevented: u64,
    pub rules: Vec<RuleFigures>,
    /// Over the first day of each of the queue's actions: the sum of the means, and of what it really prevented.
    pub expected: f64,
    pub came: u64,
    /// The share of those outcomes that fell in their likely range. `None` if there was no action.
    pub in_range: Option<f64>,
}

#[derive(Serialize)]
pub struct RuleFigures {
    pub window_seconds: f64,
    pub prevented: u64,
}

/// A shift starts at a log's middle share, and goes on to its last or for a thousand actions.
pub struct ShiftPlan<'a> {
    feed: &'a Feed,
    start: i64,
    actions: usize,
    actions_per_hour: f64,
}

impl<'a> ShiftPlan<'a> {
    pub fn new(feed: &'a Feed, actions_per_hour: f64) -> Result<Self, Failure> {
        if !(0.001..=3600.0).contains(&actions_per_hour) {
            return Err(Failure::field("actions_per_hour", "must be from 0.001 to 3600"));
        }
        let times = feed.forest().times_up_to(Moment::now().nanoseconds());
        let (Some(&start), Some(&end)) = (times.get(times.len() / 2), times.last()) else {
            return Err(Code::InvalidGraph.because("the log has no share that is dated in the past"));
        };
        let actions = 1 + (seconds(start, end) / 3600.0 * actions_per_hour) as usize;
        Ok(Self { feed, start, actions: actions.min(MOST_ACTIONS), actions_per_hour })
    }

    /// How often [`Self::run`] calls back.
    pub fn steps(&self) -> u64 {
        (self.targets().len() * self.actions) as u64
    }

    pub fn run(&self, control: &Control, on_step: &(dyn Fn() + Sync)) -> Result<ShiftBacktest, Failure> {
        let figures = |(): &mut (), position: usize| self.figures(self.targets()[position], on_step);
        let targets = control.map(self.targets().len(), &Scratch::new(|| ()), figures)?;
        let Self { start, actions, actions_per_hour, .. } = *self;
        Ok(ShiftBacktest { start: Moment::of_nanoseconds(start), actions, actions_per_hour, targets })
    }

    fn targets(&self) -> &'static [Target] {
        if self.feed.forest().has_parents() || self.feed.follows().is_some() { &Target::ALL } else { &[Target::Item] }
    }

    fn figures(&self, target: Target, on_step: &dyn Fn()) -> TargetFigures {
        let Self { feed, start, actions, actions_per_hour } = *self;
        let shift = Shift { feed, target, start, seconds_between_actions: 3600.0 / actions_per_hour, actions };
        let ShiftOutcome { shares, prevented, forecasts } = shift.work(Policy::Queue, on_step);
        let rule = |window_seconds| RuleFigures {
            window_seconds,
            prevented: shift.work(Policy::MostShared(window_seconds), &|| ()).prevented,
        };
        let held = forecasts.iter().filter(|(expected, came)| expected.likely.holds(*came as f64)).count();
        TargetFigures {
            target: target.into(),
            shares,
            prevented,
            rules: RULES.map(rule).into(),
            expected: forecasts.iter().map(|(expected, _)| expected.mean).sum(),
            came: forecasts.iter().map(|(_, came)| came).sum(),
            in_range: (!forecasts.is_empty()).then(|| held as f64 / forecasts.len() as f64),
        }
    }
}
