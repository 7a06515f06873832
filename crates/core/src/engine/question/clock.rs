//! Time in seconds, counted from the moment at which the question is asked.

use foldhash::HashMap;

use super::hop_time::{HopTime, LEAST_TAIL};
use crate::graph::{Chance, Node};

/// A result gives the spread at the end of each of this many equal periods.
pub const PERIODS: usize = 120;

/// What waiting costs is told by what the plan would save if it took effect now, and this much later than it does.
pub const WAIT: f64 = 3600.0;

#[derive(Clone)]
pub struct Clock {
    pub deadline: f64,
    /// When the plan takes effect.
    pub delay: f64,
    hop_time: HopTime,
    fresh: Window,
    /// The negative seeds that shared some time ago.
    aged: HashMap<Node, Window>,
}

/// Those of a sender's hops that are still to come, and could arrive by the deadline. No others are ever drawn.
#[derive(Clone, Copy)]
pub struct Window {
    age: f64,
    /// The share of all hops that would have arrived already.
    past: f64,
    /// The share that is in the window.
    width: f64,
    is_overdue: bool,
}

pub fn period_ends(deadline: f64) -> impl Iterator<Item = f64> {
    (1..PERIODS).map(move |period| deadline * period as f64 / PERIODS as f64).chain([deadline])
}

impl Clock {
    /// `ages` says how long ago each negative seed shared. The others have just done so.
    pub fn new(deadline: f64, delay: f64, hop_time: HopTime, ages: impl IntoIterator<Item = (Node, f64)>) -> Self {
        let window = |age| Window::new(age, deadline, &hop_time);
        let aged = ages.into_iter().filter(|&(_, age)| age > 0.0).map(|(seed, age)| (seed, window(age))).collect();
        Self { deadline, delay, fresh: window(0.0), aged, hop_time }
    }

    /// The same rumour, up to another deadline.
    pub fn until(&self, deadline: f64) -> Self {
        let ages = self.aged.iter().map(|(&seed, window)| (seed, window.age));
        Self::new(deadline, self.delay, self.hop_time.clone(), ages)
    }

    /// The window of a sender that has just turned.
    #[inline]
    pub fn fresh(&self) -> Window {
        self.fresh
    }

    /// The window of a negative seed that shared some time ago.
    #[inline]
    pub fn aged(&self, sender: Node) -> Option<Window> {
        self.aged.get(&sender).copied()
    }

    #[inline]
    pub fn window_of(&self, sender: Node) -> Window {
        self.aged(sender).unwrap_or(self.fresh)
    }

    /// The seconds until a hop arrives, from a uniform number. They are above 0.
    #[inline(always)]
    pub fn hop(&self, window: Window, uniform: f64) -> f64 {
        if window.is_overdue {
            return self.overdue_hop(window, uniform);
        }
        (self.hop_time.quantile(window.past + window.width * uniform) - window.age).max(f64::MIN_POSITIVE)
    }

    /// The same for any hop of a sender that has just turned, whether or not it is in time.
    #[inline(always)]
    pub fn any_hop(&self, uniform: f64) -> f64 {
        self.hop_time.quantile(uniform).max(f64::MIN_POSITIVE)
    }

    #[cold]
    fn overdue_hop(&self, window: Window, uniform: f64) -> f64 {
        let share = window.width / (1.0 - window.past) * uniform;
        self.hop_time.overdue(window.age).quantile(share).max(f64::MIN_POSITIVE).min(self.deadline)
    }

    /// No chain of more hops than this arrives by the deadline.
    pub fn most_hops(&self) -> u32 {
        ((self.deadline / self.hop_time.quantile(0.0)) as u32).saturating_add(u32::from(!self.aged.is_empty())).max(1)
    }

    /// The period in which a time up to the deadline lies.
    #[inline]
    pub fn period_of(&self, time: f64) -> usize {
        ((time * (PERIODS as f64 / self.deadline)) as i32 as usize).min(PERIODS - 1)
    }
}

impl Window {
    fn new(age: f64, deadline: f64, hop_time: &HopTime) -> Self {
        if hop_time.is_overdue(age) {
            // However few such hops are left, an arc that is certain to fire is one of them.
            let overdue = hop_time.overdue(age);
            let past = 1.0 - overdue.share().max(f64::EPSILON);
            return Self { age, past, width: (1.0 - past) * overdue.share_within(deadline), is_overdue: true };
        }
        let past = hop_time.share_within(age).min(1.0 - LEAST_TAIL);
        Self { age, past, width: (hop_time.share_within(age + deadline) - past).max(0.0), is_overdue: false }
    }

    /// The chance that an arc fires in the window, given that it has not fired before.
    #[inline]
    pub fn chance(self, arc: Chance) -> Chance {
        Chance::new(arc.probability() * self.width / (1.0 - arc.probability() * self.past))
    }
}
