//! The defaults that depend on the graph and on the rest of the request.
//!
//! Each gives way where it cannot apply, so that no request is refused for a field that it never set.

use super::choices::{ActionName, AlgorithmName};
use super::request::Request;

/// How far ahead a request looks, in seconds, if it has times and no deadline.
const USUAL_DEADLINE: f64 = 24.0 * 3600.0;

impl Request {
    pub(super) fn fill_defaults(&mut self, is_learnt: bool) {
        // The other algorithms know neither suspensions nor the clock.
        let is_by_bis = self.recommendation().is_none_or(|asked| asked.algorithm == AlgorithmName::Bis);
        let situation = &mut self.situation;

        // A log shows no corrections, and most of its audience is out of any correction's reach.
        let suspends = is_learnt && is_by_bis && situation.correction_strength.is_none();
        situation.action.get_or_insert(if suspends { ActionName::Suspend } else { ActionName::Counter });
        if situation.is_suspension() {
            // In steps the sources have spoken before any delay is over.
            situation.suspend_sources.get_or_insert(situation.delay == 0);
        }
        if is_by_bis && situation.clock_field().is_some() && situation.step_field().is_none() {
            situation.deadline_seconds.get_or_insert(USUAL_DEADLINE);
        }
    }
}
