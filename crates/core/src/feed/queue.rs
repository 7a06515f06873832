//! What is most worth acting on at one moment.

use foldhash::HashSet;

use super::actions::Action;
use super::flows::{Flow, Horizon};
use super::forecaster::{Outlook, Prevents};
use super::intake::Feed;
use super::model::FeedModel;
use super::survey::Survey;
use crate::learn::{Restraint, Subject, seconds, seconds_on};

const HOUR: f64 = 3600.0;

/// An action's forecast is for so many seconds from its time on.
const FIRST_DAY: f64 = 24.0 * HOUR;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Post,
    Account,
    Item,
}

#[derive(Clone, Copy, Debug)]
pub struct QueueQuestion {
    pub target: Target,
    /// Later shares do not count.
    pub now: i64,
    /// In seconds.
    pub horizon: f64,
    /// The part of the shares that the action would stop.
    pub strength: f64,
    pub least_mean: f64,
    pub limit: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct QueueEntry {
    pub subject: Subject<String>,
    /// Those so far that an action would have stopped directly, and those of them in the last hour.
    pub shares: u64,
    pub last_hour: u64,
    pub prevents: Prevents,
}

/// A feed, with what was done to it and learnt from it.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub feed: &'a Feed,
    pub actions: &'a [Action],
    pub model: &'a FeedModel,
}

impl Target {
    pub const ALL: [Self; 3] = [Self::Post, Self::Account, Self::Item];

    pub fn of<Name>(subject: &Subject<Name>) -> Self {
        match subject {
            Subject::Post { .. } => Self::Post,
            Subject::Account(_) => Self::Account,
            Subject::Item(_) => Self::Item,
        }
    }

    /// The flow of which each such subject has one.
    pub(super) fn flow(self) -> Flow {
        match self {
            Self::Post => Flow::Reshares,
            Self::Account => Flow::OwnShares,
            Self::Item => Flow::NewPosts,
        }
    }
}

impl Restraint {
    /// The span of time for which an action's effect is forecast and counted.
    pub fn first_day(&self) -> [i64; 2] {
        [self.time, self.until.min(seconds_on(self.time, FIRST_DAY))]
    }
}

impl View<'_> {
    /// The largest mean first.
    pub fn queue(&self, question: &QueueQuestion) -> Vec<QueueEntry> {
        let QueueQuestion { target, now, strength, least_mean, limit, .. } = *question;
        let forest = &self.feed.forest;
        if target != Target::Item && !self.knows_senders() {
            return Vec::new();
        }
        let horizon = Horizon::new(question.horizon, &self.model.forecaster.pace);
        let mut outlooks = self.outlooks(target, now, &horizon, strength);
        outlooks.retain(|(_, outlook)| outlook.is_open && outlook.mean >= least_mean);
        let hidden = self.hidden(question);
        let stand_ins = Vec::from_iter(self.model.stand_ins.iter().filter_map(|label| forest.accounts.find(label)));
        outlooks.retain(|(subject, _)| {
            !hidden.contains(subject) && subject.account().is_none_or(|account| !stand_ins.contains(account))
        });

        let order = |a: &(Subject, Outlook), b: &(Subject, Outlook)| {
            b.1.mean.total_cmp(&a.1.mean).then_with(|| forest.labels_of(&a.0).cmp(&forest.labels_of(&b.0)))
        };
        if limit < outlooks.len() {
            outlooks.select_nth_unstable_by(limit, order);
            outlooks.truncate(limit);
        }
        outlooks.sort_unstable_by(order);

        let subjects = Vec::from_iter(outlooks.iter().map(|&(subject, _)| subject));
        let shares = self.feed.shares_by(&subjects, now);
        let last_hour = forest.shares_between(&subjects, seconds_on(now, -HOUR), now);
        let entry = |(((subject, outlook), shares), last_hour): (((Subject, Outlook), u64), u64)| QueueEntry {
            subject: forest.labels_of(&subject).map(|&item| item.into(), |&account| account.into()),
            shares,
            last_hour,
            prevents: self.model.forecaster.prevents(target, outlook, &horizon),
        };
        outlooks.into_iter().zip(shares).zip(last_hour).map(entry).collect()
    }

    /// An action that is about to be recorded, with what it should prevent in its first day.
    pub fn appraise(&self, subject: Subject<String>, restraint: Restraint) -> (Action, Prevents) {
        let [now, end] = restraint.first_day();
        let target = Target::of(&subject);
        let forecaster = &self.model.forecaster;
        let horizon = Horizon::new(seconds(now, end), &forecaster.pace);
        let found = self.feed.forest.find(&subject);
        let outlook = found.and_then(|found| {
            self.outlooks(target, now, &horizon, restraint.strength).into_iter().find(|it| it.0 == found)
        });
        let expected = outlook.map(|(_, outlook)| forecaster.prevents(target, outlook, &horizon));
        let shares = found.map_or(0, |found| self.feed.shares_by(&[found], now)[0]);
        (Action { subject, restraint, shares }, expected.unwrap_or_default())
    }

    /// Whether shares can be credited to those that they came from, or may yet be.
    pub fn knows_senders(&self) -> bool {
        let forest = &self.feed.forest;
        forest.has_parents || self.feed.following.is_some() || forest.shares() <= self.feed.counts().items
    }

    fn outlooks(&self, target: Target, now: i64, horizon: &Horizon, strength: f64) -> Vec<(Subject, Outlook)> {
        let forecaster = &self.model.forecaster;
        let restraints = self.feed.forest.restraints(self.actions, now);
        let survey = Survey::new(&self.feed.forest, &forecaster.pace, &restraints, now);
        let subjects = (0..).map(|index| survey.subject(target.flow(), index));
        let outlooks = forecaster.outlooks(&survey, target, horizon);
        // An action takes the place of a weaker one on the same subject, and prevents only what that leaves.
        let at_strength = |(outlook, subject): (Outlook, Subject)| {
            let open = restraints.on(subject).at(now.saturating_add(1));
            let further = if open < 1.0 { 1.0 - (1.0 - strength) / open } else { strength };
            (subject, outlook.times(further.max(0.0)))
        };
        outlooks.into_iter().zip(subjects).map(at_strength).collect()
    }

    /// The subjects that an action keeps out of the queue.
    fn hidden(&self, &QueueQuestion { target, now, strength, .. }: &QueueQuestion) -> HashSet<Subject> {
        let applies = |action: &&Action| action.restraint.is_in_force(now) && Target::of(&action.subject) == target;
        let (actions, subjects): (Vec<&Action>, Vec<Subject>) = self
            .actions
            .iter()
            .filter(applies)
            .filter_map(|action| Some((action, self.feed.forest.find(&action.subject)?)))
            .unzip();
        let shares = self.feed.shares_by(&subjects, now);
        let hides =
            |((action, subject), shares): ((&Action, Subject), u64)| action.hides(shares, strength).then_some(subject);
        actions.into_iter().zip(subjects).zip(shares).filter_map(hides).collect()
    }
}
