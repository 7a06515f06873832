//! A result's series: the spread over time, the saving against the delay, and the part that has no names.

use counterseed_core::engine::{NO_DEADLINE, Scores, WAIT, period_ends};

use crate::contract::{OutsideAudience, SavedAtDelay, SpreadAtTime, Step, Timing};

/// `by_step` goes on to the deadline after the spread has ended, but only this far.
const MOST_IDLE_STEPS: u32 = 100;
const MOST_STEPS: usize = 1000;

pub fn by_step(timing: Timing, scores: &Scores) -> Vec<Step> {
    let count = step_count(timing, scores);
    let stride = count.div_ceil(MOST_STEPS);
    let steps = (1..=count).zip(totals(scores)).filter(|(step, _)| (count - step).is_multiple_of(stride));
    steps.map(|(step, [unchecked, remaining])| Step { step: step as u32, unchecked, remaining }).collect()
}

/// How many steps a result tells of. By the clock there are none.
pub fn step_count(timing: Timing, scores: &Scores) -> usize {
    let Timing::Steps { deadline, .. } = timing else { return 0 };
    let idle_until = deadline.filter(|&step| step != NO_DEADLINE).map_or(1, |deadline| deadline.min(MOST_IDLE_STEPS));
    scores.periods.len().max(idle_until as usize)
}

pub fn by_time(timing: Timing, scores: &Scores) -> Vec<SpreadAtTime> {
    let Timing::Clock { deadline, .. } = timing else { return Vec::new() };
    let times = period_ends(deadline).zip(totals(scores));
    times.map(|(seconds, [unchecked, remaining])| SpreadAtTime { seconds, unchecked, remaining }).collect()
}

pub fn by_delay(timing: Timing, scores: &Scores) -> Vec<SavedAtDelay> {
    let Timing::Clock { delay, .. } = timing else { return Vec::new() };
    let [at_once, later] = scores.retimed();
    let sooner = (delay > 0.0).then_some((0.0, at_once));
    let savings = sooner.into_iter().chain([(delay, scores.saved(0)), (delay + WAIT, later)]);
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
pub fn totals(scores: &Scores) -> impl Iterator<Item = [f64; 2]> {
    scores.periods.iter().copied().chain(std::iter::repeat([0.0; 2])).scan(
        [0.0; 2],
        |totals, [unchecked, remaining]| {
            *totals = [totals[0] + unchecked, totals[1] + remaining];
            Some(*totals)
        },
    )
}
