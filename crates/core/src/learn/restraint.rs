//! What moderators have done, and how much of the spread it left open at each moment.
//!
//! An action censors: a post that was removed got no more reshares, which says nothing of its author. So whatever
//! counts shares also counts only the time in which they could have come.

use std::collections::BinaryHeap;

use foldhash::HashMap;

use super::log::{UNDATED, seconds};
use crate::graph::Node;

/// What an action is on. Its names are labels or nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Subject<Name = Node> {
    /// One account's share of an item, be it a post or a reshare.
    Post {
        item: Name,
        account: Name,
    },
    Account(Name),
    Item(Name),
}

/// An action, as far as the spread feels it. It stops a part of the shares after `time`, up to `until`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Restraint {
    pub time: i64,
    pub until: i64,
    pub strength: f64,
}

/// The part of some shares that gets through, as a step function of time.
///
/// Invariant: the steps are in the order of time, and each holds after its time. All is open before the first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Openness(Vec<(i64, f64)>);

#[derive(Clone, Debug, Default)]
pub struct Restraints(HashMap<Subject, Openness>);

impl<Name> Subject<Name> {
    pub fn map<'a, Other>(
        &'a self,
        of_item: impl FnOnce(&'a Name) -> Other,
        of_account: impl FnOnce(&'a Name) -> Other,
    ) -> Subject<Other> {
        match self {
            Self::Post { item, account } => Subject::Post { item: of_item(item), account: of_account(account) },
            Self::Account(account) => Subject::Account(of_account(account)),
            Self::Item(item) => Subject::Item(of_item(item)),
        }
    }

    pub fn item(&self) -> Option<&Name> {
        match self {
            Self::Post { item, .. } | Self::Item(item) => Some(item),
            Self::Account(_) => None,
        }
    }

    pub fn account(&self) -> Option<&Name> {
        match self {
            Self::Post { account, .. } | Self::Account(account) => Some(account),
            Self::Item(_) => None,
        }
    }
}

impl Restraint {
    /// The `until` of one that never ends.
    pub const NEVER: i64 = UNDATED;

    pub fn is_in_force(&self, now: i64) -> bool {
        (self.time..self.until).contains(&now)
    }
}

impl Openness {
    /// Of the actions on one subject, the strongest that is in force counts.
    pub fn of(mut restraints: Vec<Restraint>) -> Self {
        restraints.retain(|restraint| restraint.strength > 0.0);
        restraints.sort_unstable_by_key(|restraint| restraint.time);
        let mut times = Vec::from_iter(restraints.iter().flat_map(|restraint| [restraint.time, restraint.until]));
        times.sort_unstable();
        times.dedup();
        let mut waiting = restraints.into_iter().peekable();
        // The bits of positive numbers are in the order of the numbers.
        let mut begun = BinaryHeap::new();
        let step = |time: i64| {
            while let Some(restraint) = waiting.next_if(|restraint| restraint.time <= time) {
                begun.push((restraint.strength.to_bits(), restraint.until));
            }
            while begun.peek().is_some_and(|&(_, until)| until <= time) {
                begun.pop();
            }
            (time, 1.0 - begun.peek().map_or(0.0, |&(strength, _)| f64::from_bits(strength)))
        };
        Self(times.into_iter().map(step).collect())
    }

    pub fn is_untouched(&self) -> bool {
        self.0.is_empty()
    }

    /// For a share that is made at this time.
    pub fn at(&self, time: i64) -> f64 {
        self.0[..self.0.partition_point(|step| step.0 < time)].last().map_or(1.0, |step| step.1)
    }

    /// What gets through both.
    pub fn times(&self, other: &Self) -> Self {
        let mut times = Vec::from_iter(self.0.iter().chain(&other.0).map(|step| step.0));
        times.sort_unstable();
        times.dedup();
        let step = |time: i64| (time, self.at(time.saturating_add(1)) * other.at(time.saturating_add(1)));
        Self(times.into_iter().map(step).collect())
    }

    /// The last moment, from this one on, up to which nothing is stopped.
    pub fn open_until(&self, from: i64) -> i64 {
        if self.at(from.saturating_add(1)) < 1.0 {
            return from;
        }
        self.after(from).iter().find(|step| step.1 < 1.0).map_or(Restraint::NEVER, |step| step.0)
    }

    /// The part that gets through between two times, of shares of which `arrived` have come so many seconds after
    /// `origin`. Where none would come, it is the part at the start.
    pub fn part(&self, origin: i64, [from, to]: [i64; 2], arrived: impl Fn(f64) -> f64) -> f64 {
        let mut open = self.at(from.saturating_add(1));
        let mut steps = self.after(from).iter().take_while(|step| step.0 < to).peekable();
        if steps.peek().is_none() {
            return open;
        }
        let at_first = open;
        let before = arrived(seconds(origin, from));
        let mut so_far = before;
        let mut through = 0.0;
        for &(time, next) in steps.chain(&[(to, 0.0)]) {
            let by_then = arrived(seconds(origin, time));
            through += open * (by_then - so_far);
            so_far = by_then;
            open = next;
        }
        if so_far > before { (through / (so_far - before)).clamp(0.0, 1.0) } else { at_first }
    }

    fn after(&self, time: i64) -> &[(i64, f64)] {
        &self.0[self.0.partition_point(|step| step.0 <= time)..]
    }
}

impl Restraints {
    pub fn new(actions: impl IntoIterator<Item = (Subject, Restraint)>) -> Self {
        let mut by_subject = HashMap::<Subject, Vec<Restraint>>::default();
        for (subject, restraint) in actions.into_iter().filter(|action| action.1.strength > 0.0) {
            by_subject.entry(subject).or_default().push(restraint);
        }
        Self(by_subject.into_iter().map(|(subject, restraints)| (subject, Openness::of(restraints))).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// By the actions on that subject alone.
    pub fn on(&self, subject: Subject) -> &Openness {
        static UNTOUCHED: Openness = Openness(Vec::new());
        self.0.get(&subject).unwrap_or(&UNTOUCHED)
    }

    /// For the reshares of one share, by the actions on it, on its account and on its item.
    pub fn on_reshares(&self, item: Node, account: Node) -> Openness {
        let subjects = [Subject::Post { item, account }, Subject::Account(account), Subject::Item(item)];
        subjects.iter().filter_map(|subject| self.0.get(subject)).fold(Openness::default(), |all, own| all.times(own))
    }
}
