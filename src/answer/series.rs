//! A result's series: the spread over time, the saving against the delay, and the part that has no names.

use crate::contract::{OutsideAudience, SavedAtDelay, SpreadAtTime, Step};
use crate::engine::{NO_DEADLINE, Scenario, Scores, WAIT};

/// `by_step` goes on to the deadline after the spread has ended, but only this far.
const MOST_IDLE_STEPS: u32 = 100;
const MOST_STEPS: usize = 1000;

pub fn by_step(scenario: &Scenario, scores: &Scores) -> Vec<Step> {
    if scenario.clock.is_some() {
        return Vec::new();
    }
    let idle_until = if scenario.deadline == NO_DEADLINE { 1 } else { scenario.deadline.min(MOST_IDLE_STEPS) };
    let count = scores.periods.len().max(idle_until as usize);
    let stride = count.div_ceil(MOST_STEPS);
    let steps = (1..=count).zip(totals(scores)).filter(|(step, _)| (count - step).is_multiple_of(stride));
    steps.map(|(step, [unchecked, remaining])| Step { step: step as u32, unchecked, remaining }).collect()
}

pub fn by_time(scenario: &Scenario, scores: &Scores) -> Vec<SpreadAtTime> {
    let times = scenario.clock.iter().flat_map(|clock| clock.period_ends()).zip(totals(scores));
    times.map(|(seconds, [unchecked, remaining])| SpreadAtTime { seconds, unchecked, remaining }).collect()
}

pub fn by_delay(scenario: &Scenario, scores: &Scores) -> Vec<SavedAtDelay> {
    let Some(clock) = &scenario.clock else { return Vec::new() };
    let [at_once, later] = scores.retimed();
    let sooner = (clock.delay > 0.0).then_some((0.0, at_once));
    let savings = sooner.into_iter().chain([(clock.delay, scores.saved(0)), (clock.delay + WAIT, later)]);
    savings.map(|(delay_seconds, saved)| SavedAtDelay { delay_seconds, saved: saved.into() }).collect()
}

pub fn outside_audience(scores: &Scores) -> OutsideAudience {
    let [unchecked, remaining] = scores.nameless;
    OutsideAudience {
        unchecked,
        remaining,
        share: (unchecked / scores.unchecked().mean.max(f64::MIN_POSITIVE)).min(1.0),
    }
}

/// What has turned negative by the end of each period, without and with the plan. It goes on for ever.
fn totals(scores: &Scores) -> impl Iterator<Item = [f64; 2]> {
    scores.periods.iter().copied().chain(std::iter::repeat([0.0; 2])).scan(
        [0.0; 2],
        |totals, [unchecked, remaining]| {
            *totals = [totals[0] + unchecked, totals[1] + remaining];
            Some(*totals)
        },
    )
}
