//! How the shares through a queue's entries have come so far, and how they are forecast to go on.

use super::flows::Horizon;
use super::forecaster::Forecaster;
use super::queue::{Listed, Target};
use super::survey::Survey;
use crate::engine::Likely;
use crate::learn::{Subject, seconds, seconds_on};

const STEPS_BACK: u32 = 24;
const STEPS_AHEAD: u32 = 6;

/// A course looks back at least so many seconds, if its horizon is as long.
const SHORTEST_PAST: f64 = 3600.0;

/// Times are in seconds from the moment of asking.
#[derive(Clone, Debug, PartialEq)]
pub struct Course {
    /// The entry's shares up to each time. The last time is 0.
    pub so_far: Vec<(f64, u64)>,
    /// All that comes through it up to each time, with no further action. The last time is the horizon.
    pub ahead: Vec<(f64, Likely)>,
}

impl Forecaster {
    pub(super) fn courses(&self, survey: &Survey, target: Target, listed: &[Listed], horizon: f64) -> Vec<Course> {
        let aheads = self.aheads(survey, target, listed, horizon);
        let course = |(so_far, ahead)| Course { so_far, ahead };
        pasts(survey, listed, horizon).into_iter().zip(aheads).map(course).collect()
    }

    fn aheads(&self, survey: &Survey, target: Target, listed: &[Listed], horizon: f64) -> Vec<Vec<(f64, Likely)>> {
        let mut aheads = vec![Vec::<(f64, Likely)>::new(); listed.len()];
        let mut is_listed = vec![false; survey.len(target.flow()) as usize];
        listed.iter().for_each(|entry| is_listed[entry.index as usize] = true);
        // Most comes early, so the steps are shortest there.
        for step in (1..=STEPS_AHEAD).rev() {
            let part = Horizon::new(horizon * (f64::from(step) / f64::from(STEPS_AHEAD)).powi(2), &self.pace);
            let outlooks = self.outlooks_where(survey, target, &part, |index| is_listed[index as usize]);
            for (entry, ahead) in listed.iter().zip(&mut aheads) {
                let likely = self.prevents(target, outlooks[entry.index as usize], &part).likely;
                // Each range is fitted by itself, and so could end above a later one.
                let likely = ahead.first().map_or(likely, |&(_, later)| likely.at_most(later));
                ahead.insert(0, (part.seconds, likely));
            }
        }
        aheads
    }
}

/// Each starts at its entry's first share, but no further back than the horizon and the survey reach.
fn pasts(survey: &Survey, listed: &[Listed], horizon: f64) -> Vec<Vec<(f64, u64)>> {
    let now = survey.now;
    let from = seconds_on(now, -horizon).max(survey.start.saturating_sub(1));
    let subjects: Vec<Subject> = listed.iter().map(|entry| entry.subject).collect();
    let mut ages = vec![Vec::new(); listed.len()];
    survey.forest.visit_shares(&subjects, [from, now], |position, time| ages[position].push(seconds(time, now)));
    let past = |(entry, ages): (&Listed, Vec<f64>)| {
        let span = match ages.first() {
            _ if entry.shares > ages.len() as u64 => seconds(from, now),
            oldest => oldest.map_or(0.0, |oldest| oldest * 1.05).max(SHORTEST_PAST).min(horizon),
        };
        let point = |step: u32| {
            let age = span * f64::from(step) / f64::from(STEPS_BACK);
            let later = ages.len() - ages.partition_point(|&other| other >= age);
            (0.0 - age, entry.shares - later as u64)
        };
        (0..=STEPS_BACK).rev().map(point).collect()
    };
    listed.iter().zip(ages).map(past).collect()
}
