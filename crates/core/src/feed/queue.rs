//! What is most worth acting on at one moment.

use foldhash::{HashMap, HashSet};

use super::actions::Action;
use super::course::Course;
use super::flows::{Flow, Horizon};
use super::forecaster::{Outlook, Prevents};
use super::intake::Feed;
use super::model::FeedModel;
use super::survey::{Index, Survey};
use crate::graph::first_by;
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
    /// Whether each entry is to have its course.
    pub with_courses: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct QueueEntry {
    pub subject: Subject<String>,
    /// For an account: the item in which its share has the most reshares to come.
    pub main_item: Option<String>,
    /// Those so far that an action would have stopped directly, and those of them in the last hour.
    pub shares: u64,
    pub last_hour: u64,
    pub prevents: Prevents,
    pub course: Option<Course>,
}

/// An entry of a queue, as its survey knows it.
pub(super) struct Listed {
    pub subject: Subject,
    pub index: Index,
    pub shares: u64,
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
        let QueueQuestion { target, now, strength, with_courses, .. } = *question;
        let forest = &self.feed.forest;
        if target != Target::Item && !self.knows_senders() {
            return Vec::new();
        }
        let forecaster = &self.model.forecaster;
        let horizon = Horizon::new(question.horizon, &forecaster.pace);
        let restraints = forest.restraints(self.actions, now);
        let survey = Survey::new(forest, &forecaster.pace, &restraints, now);
        let outlooks = (0..).zip(forecaster.outlooks(&survey, target, &horizon));
        let outlooks = Vec::from_iter(outlooks.map(|(index, it)| it.times(stopped(&survey, target, index, strength))));
        let head = self.head(&survey, &outlooks, question);

        let subjects = Vec::from_iter(head.iter().map(|&index| survey.subject(target.flow(), index)));
        let shares = self.feed.shares_by(&subjects, now);
        let last_hour = forest.shares_between(&subjects, seconds_on(now, -HOUR), now);
        let listed = |rank: usize| Listed { subject: subjects[rank], index: head[rank], shares: shares[rank] };
        let listed = Vec::from_iter((0..head.len()).map(listed));
        let courses = with_courses.then(|| forecaster.courses(&survey, target, &listed, horizon.seconds));
        let mut courses = courses.into_iter().flatten();
        let mut main_items =
            (target == Target::Account).then(|| self.main_items(&survey, &head, &horizon)).into_iter().flatten();
        let entry = |(Listed { subject, index, shares }, last_hour)| QueueEntry {
            subject: forest.labels_of(&subject).map(|&item| item.into(), |&account| account.into()),
            main_item: main_items.next().flatten().map(String::from),
            shares,
            last_hour,
            prevents: forecaster.prevents(target, outlooks[index as usize], &horizon),
            course: courses.next(),
        };
        listed.into_iter().zip(last_hour).map(entry).collect()
    }

    /// An action that is about to be recorded, with what it should prevent in its first day.
    pub fn appraise(&self, subject: Subject<String>, restraint: Restraint) -> (Action, Prevents) {
        let [now, end] = restraint.first_day();
        let target = Target::of(&subject);
        let forecaster = &self.model.forecaster;
        let horizon = Horizon::new(seconds(now, end), &forecaster.pace);
        let found = self.feed.forest.find(&subject);
        let expected = found.and_then(|found| {
            let restraints = self.feed.forest.restraints(self.actions, now);
            let survey = Survey::new(&self.feed.forest, &forecaster.pace, &restraints, now);
            let index = (0..survey.len(target.flow())).find(|&index| survey.subject(target.flow(), index) == found)?;
            let outlook = forecaster.outlooks_where(&survey, target, &horizon, |other| other == index)[index as usize];
            let outlook = outlook.times(stopped(&survey, target, index, restraint.strength));
            Some(forecaster.prevents(target, outlook, &horizon))
        });
        let shares = found.map_or(0, |found| self.feed.shares_by(&[found], now)[0]);
        (Action { subject, restraint, shares }, expected.unwrap_or_default())
    }

    /// Whether shares can be credited to those that they came from, or may yet be.
    pub fn knows_senders(&self) -> bool {
        let forest = &self.feed.forest;
        forest.has_parents || self.feed.following.is_some() || forest.shares() <= self.feed.counts().items
    }

    /// The subjects that are listed, in order.
    fn head(&self, survey: &Survey, outlooks: &[Outlook], question: &QueueQuestion) -> Vec<Index> {
        let forest = &self.feed.forest;
        let subject = |index: Index| survey.subject(question.target.flow(), index);
        let outlook = |index: Index| outlooks[index as usize];
        let hidden = self.hidden(question);
        let stand_ins = Vec::from_iter(self.model.stand_ins.iter().filter_map(|label| forest.accounts.find(label)));
        let is_worth_it = |&index: &Index| outlook(index).is_open && outlook(index).mean >= question.least_mean;
        let is_shown = |&index: &Index| {
            let subject = subject(index);
            !hidden.contains(&subject) && subject.account().is_none_or(|account| !stand_ins.contains(account))
        };
        let candidates = (0..outlooks.len() as Index).filter(is_worth_it).filter(is_shown);
        first_by(candidates.collect(), question.limit, |&a, &b| {
            let by_labels = || forest.labels_of(&subject(a)).cmp(&forest.labels_of(&subject(b)));
            outlook(b).mean.total_cmp(&outlook(a).mean).then_with(by_labels)
        })
    }

    /// One for each of some accounts of the survey.
    fn main_items(&self, survey: &Survey, accounts: &[Index], horizon: &Horizon) -> Vec<Option<&str>> {
        let mut shares: HashMap<Index, Vec<(f64, &str)>> = accounts.iter().map(|&it| (it, Vec::new())).collect();
        for (index, post) in (0..).zip(&survey.posts) {
            if let Some(shares) = shares.get_mut(&post.account) {
                let mean = self.model.forecaster.outlook(survey, Flow::Reshares, index, horizon).mean;
                shares.push((mean, self.feed.forest.items.get(survey.items[post.item as usize].node)));
            }
        }
        let largest = |account| shares[account].iter().max_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(a.1)));
        accounts.iter().map(|account| largest(account).map(|&(_, item)| item)).collect()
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

/// The part of a subject's outlook that an action of some strength stops. It takes the place of a weaker one on the
/// same subject, and prevents only what that leaves.
fn stopped(survey: &Survey, target: Target, index: Index, strength: f64) -> f64 {
    let open = survey.restraints.on(survey.subject(target.flow(), index)).at(survey.now.saturating_add(1));
    let further = if open < 1.0 { 1.0 - (1.0 - strength) / open } else { strength };
    further.max(0.0)
}
