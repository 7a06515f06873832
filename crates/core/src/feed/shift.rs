//! Replays a log as if it were live, and acts on it at a steady pace: by the queue, or by a rule that needs no model.
//!
//! A share that an action prevents is never seen, and nor is any that would have come from it.

use std::collections::VecDeque;

use foldhash::HashMap;

use super::actions::Action;
use super::batch::{Batch, Name, Row};
use super::forecaster::Prevents;
use super::forest::{Basis, Forest, Slot};
use super::intake::Feed;
use super::model::FeedModel;
use super::queue::{QueueQuestion, Target, View};
use crate::learn::{Restraint, Subject, seconds_on};

const DAY: f64 = 86_400.0;

/// Each action is on what is best now, and is judged by its first day. An account is suspended for that long.
pub struct Shift<'a> {
    /// All of the log.
    pub feed: &'a Feed,
    pub target: Target,
    /// The time of the first action. All before it is history.
    pub start: i64,
    pub seconds_between_actions: f64,
    pub actions: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Policy {
    Queue,
    /// Whatever brought the most shares in the last so many seconds.
    MostShared(f64),
}

#[derive(Clone, Debug, Default)]
pub struct ShiftOutcome {
    /// The log's, from the first action up to a day after the last.
    pub shares: u64,
    pub prevented: u64,
    /// For each of the queue's actions, what it was to prevent in its first day and what it did.
    pub forecasts: Vec<(Prevents, u64)>,
}

/// Chooses what to act on, from the shares that it is shown.
trait Moderator {
    fn see(&mut self, slots: &[Slot], now: i64);

    fn act(&mut self, now: i64, until: i64) -> Option<(Subject, Option<Prevents>)>;
}

struct Taken {
    restraint: Restraint,
    expected: Option<Prevents>,
    first_day: u64,
}

impl Shift<'_> {
    /// `on_action` is called once for each.
    pub fn work(&self, policy: Policy, on_action: &dyn Fn()) -> ShiftOutcome {
        let Self { feed, target, .. } = *self;
        let mut moderator: Box<dyn Moderator> = match policy {
            Policy::Queue => Box::new(ByQueue::new(feed, target)),
            Policy::MostShared(seconds) => Box::new(ByRule::new(&feed.forest, target, seconds)),
        };
        let time_of = |action: usize| seconds_on(self.start, action as f64 * self.seconds_between_actions);
        let end = seconds_on(time_of(self.actions.saturating_sub(1)), DAY);
        let mut course =
            Course { forest: &feed.forest, taken: Vec::new(), latest: HashMap::default(), causes: HashMap::default() };
        let mut waiting = feed.forest.up_to(end).peekable();
        for now in (0..self.actions).map(time_of) {
            let due = std::iter::from_fn(|| waiting.next_if(|&(time, _)| time <= now));
            moderator.see(&course.let_through(due.map(|(_, slot)| slot).collect()), now);
            let until = if target == Target::Account { seconds_on(now, DAY) } else { Restraint::NEVER };
            if let Some((subject, expected)) = moderator.act(now, until) {
                course.latest.insert(subject, course.taken.len());
                course.taken.push(Taken {
                    restraint: Restraint { time: now, until, strength: 1.0 },
                    expected,
                    first_day: 0,
                });
            }
            on_action();
        }
        course.let_through(waiting.map(|(_, slot)| slot).collect());
        ShiftOutcome {
            shares: feed.forest.between(self.start, end).count() as u64,
            prevented: course.causes.keys().filter(|&&slot| feed.forest.entry(slot).basis == Basis::Stated).count()
                as u64,
            forecasts: course.taken.iter().filter_map(|taken| Some((taken.expected?, taken.first_day))).collect(),
        }
    }
}

/// The actions so far, and the shares that they have prevented.
struct Course<'a> {
    forest: &'a Forest,
    taken: Vec<Taken>,
    /// These two give positions among those.
    latest: HashMap<Subject, usize>,
    causes: HashMap<Slot, usize>,
}

impl Course<'_> {
    /// Returns the shares that no action stops.
    fn let_through(&mut self, mut slots: Vec<Slot>) -> Vec<Slot> {
        let mut chain = Vec::new();
        slots.retain(|&slot| {
            let time = self.forest.entry(slot).time;
            // A parent of the same moment, or one with no row, has not been judged yet.
            self.forest.trace(slot, time.saturating_sub(1), &mut chain);
            let Some(cause) = chain.iter().rev().find_map(|&link| self.cause_of(link, time)) else { return true };
            let taken = &mut self.taken[cause];
            taken.first_day += u64::from(time <= taken.restraint.first_day()[1]);
            self.causes.insert(slot, cause);
            false
        });
        slots
    }

    /// A share that was made before `time` has been judged already.
    fn cause_of(&self, slot: Slot, time: i64) -> Option<usize> {
        let entry = self.forest.entry(slot);
        if entry.time < time && entry.basis != Basis::Inferred {
            return self.causes.get(&slot).copied();
        }
        let stops = |&action: &usize| self.taken[action].restraint.is_in_force(entry.time.saturating_sub(1));
        self.forest.stoppers(entry).filter_map(|subject| self.latest.get(&subject).copied()).find(stops)
    }
}

struct ByQueue<'a> {
    whole: &'a Forest,
    target: Target,
    live: Feed,
    actions: Vec<Action>,
    model: FeedModel,
}

impl<'a> ByQueue<'a> {
    fn new(whole: &'a Feed, target: Target) -> Self {
        let live = Feed::new(whole.follows().cloned());
        Self { whole: &whole.forest, target, live, actions: Vec::new(), model: FeedModel::default() }
    }
}

impl Moderator for ByQueue<'_> {
    fn see(&mut self, slots: &[Slot], now: i64) {
        let row = |&slot: &Slot| {
            let entry = self.whole.entry(slot);
            let share = self.whole.share(entry);
            Row {
                is_implied: entry.basis != Basis::Stated,
                ..Row::new(entry.item, share.account, share.time, share.parent)
            }
        };
        let label = |name, node| match name {
            Name::Item => self.whole.items.get(node),
            _ => self.whole.accounts.get(node),
        };
        self.live.add(&Batch::of_rows(slots.iter().map(row), label));
        if self.model.is_outgrown_by(self.live.forest.shares()) {
            self.model = self.live.snapshot(&self.actions).learn(now);
        }
    }

    fn act(&mut self, now: i64, until: i64) -> Option<(Subject, Option<Prevents>)> {
        let view = View { feed: &self.live, actions: &self.actions, model: &self.model };
        let question = QueueQuestion {
            target: self.target,
            now,
            horizon: DAY,
            strength: 1.0,
            least_mean: 0.0,
            limit: 1,
            with_courses: false,
        };
        let head = view.queue(&question).pop()?;
        let subject = self.whole.find(&head.subject)?;
        let restraint = Restraint { time: now, until, strength: 1.0 };
        self.actions.push(Action { subject: head.subject, restraint, shares: head.shares });
        Some((subject, Some(head.prevents)))
    }
}

struct ByRule<'a> {
    forest: &'a Forest,
    target: Target,
    seconds: f64,
    recent: VecDeque<(i64, Subject)>,
    counts: HashMap<Subject, u64>,
    acted_until: HashMap<Subject, i64>,
}

impl<'a> ByRule<'a> {
    fn new(forest: &'a Forest, target: Target, seconds: f64) -> Self {
        Self {
            forest,
            target,
            seconds,
            recent: VecDeque::new(),
            counts: HashMap::default(),
            acted_until: HashMap::default(),
        }
    }
}

impl Moderator for ByRule<'_> {
    fn see(&mut self, slots: &[Slot], now: i64) {
        for entry in slots.iter().map(|&slot| self.forest.entry(slot)) {
            let item = entry.item;
            let parent = self.forest.parent_of(entry).map(|parent| parent.account);
            let source = match self.target {
                Target::Post => parent.map(|account| Subject::Post { item, account }),
                Target::Account => parent.map(Subject::Account),
                Target::Item => Some(Subject::Item(item)),
            };
            self.recent.extend(source.map(|source| (entry.time, source)));
            source.inspect(|&source| *self.counts.entry(source).or_default() += 1);
        }
        let oldest = seconds_on(now, -self.seconds);
        while let Some((_, source)) = self.recent.pop_front_if(|&mut (time, _)| time <= oldest) {
            self.counts.entry(source).and_modify(|count| *count -= 1);
        }
        self.counts.retain(|_, count| *count > 0);
    }

    fn act(&mut self, now: i64, until: i64) -> Option<(Subject, Option<Prevents>)> {
        let free =
            self.counts.iter().filter(|(subject, _)| self.acted_until.get(subject).is_none_or(|&end| end <= now));
        let (&best, _) = free.max_by_key(|&(subject, count)| (count, self.forest.labels_of(subject)))?;
        self.acted_until.insert(best, until);
        Some((best, None))
    }
}
