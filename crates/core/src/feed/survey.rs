//! What a feed's latest shares say of each post, account and item at one moment.
//!
//! It goes through a bounded number of shares, so a queue costs the same however long the feed is. Reshares from before
//! those count as not seen, just like those that are still to come and those that an action stopped.

use foldhash::HashMap;

use super::forecaster::Pace;
use super::forest::{Basis, Entry, Forest, NO_SLOT, Slot};
use super::sum::Sum;
use crate::graph::{Node, Role};
use crate::learn::evidence::weight;
use crate::learn::{Openness, RECENCY, Restraints, Subject, is_account, late_share, seconds};

/// A survey covers so many of the latest shares, and any others of the same moment as the oldest.
pub const SURVEYED_SHARES: usize = 100_000;

/// Recent shares are counted over each of these numbers of median hops.
const SPANS: [f64; 4] = [1.0 / 16.0, 0.25, 1.0, 4.0];
pub const SPAN_OF_A_HOP: usize = 2;

/// A share that came through an action stands for those that were stopped, but for no more than so many.
const MOST_STOOD_FOR: f64 = 10.0;

/// The reshares that a post and a reshare are taken to get where little is known, and for how many shares that counts.
pub const USUAL_RESHARES: [f64; 2] = [0.5, 0.2];
const WEIGHT_OF_THE_USUAL: f64 = 3.0;

/// A position among a survey's posts, accounts or items.
pub type Index = u32;

pub struct Survey<'a> {
    pub forest: &'a Forest,
    pub pace: &'a Pace,
    pub restraints: &'a Restraints,
    pub now: i64,
    /// The time of the oldest share that it covers.
    pub start: i64,
    /// Whether there are older ones.
    is_cut: bool,
    pub posts: Vec<Post>,
    pub accounts: Vec<Account>,
    pub items: Vec<Item>,
    pub post_at: HashMap<Slot, Index>,
    pub account_at: HashMap<Node, Index>,
    pub item_at: HashMap<Node, Index>,
    /// For each [`Role`], the reshares of one share.
    pub usual_reshares: [f64; 2],
    pub usual_followers: f64,
}

/// A share that is in the survey, or has a reshare in it.
pub struct Post {
    pub slot: Slot,
    pub account: Index,
    pub item: Index,
    pub role: Role,
    /// Its time. If that is still to come, it is the time of its first reshare.
    pub born: i64,
    /// The share of hops that take no longer than its age.
    pub arrived: f64,
    /// The part of all its reshares that the survey could have seen, and the same weighted as evidence.
    pub exposure: f64,
    pub late_exposure: f64,
    pub reshares: Heard,
}

#[derive(Default)]
pub struct Account {
    pub node: Node,
    /// For each [`Role`], over all its posts in the survey.
    pub reshares: [Sum; 2],
    pub exposure: [Sum; 2],
    pub shares: [u32; 2],
    pub latest_share: Option<i64>,
    pub recent_reshares: Recent,
    pub recent_shares: Recent,
}

#[derive(Default)]
pub struct Item {
    pub node: Node,
    pub reshares: Heard,
    /// The shares that are credited to no other, but for the first.
    pub new_posts: Heard,
    /// Over its posts, for each [`Role`].
    pub exposure: [Sum; 2],
}

#[derive(Clone, Copy, Default)]
pub struct Heard {
    pub count: u32,
    /// A late one counts for more than an early one.
    pub weighted: Sum,
    pub recent: Recent,
}

/// For each of the [`SPANS`], a count in which older shares fade.
#[derive(Clone, Copy, Default)]
pub struct Recent(pub [Sum; SPANS.len()]);

impl Recent {
    #[inline]
    fn add(&mut self, parts: &[f64; SPANS.len()]) {
        self.0.iter_mut().zip(parts).for_each(|(sum, &part)| *sum += part);
    }
}

impl Heard {
    #[inline]
    fn add(&mut self, weight: f64, parts: &[f64; SPANS.len()]) {
        self.count += 1;
        self.weighted += weight;
        self.recent.add(parts);
    }
}

impl<'a> Survey<'a> {
    pub fn new(forest: &'a Forest, pace: &'a Pace, restraints: &'a Restraints, now: i64) -> Self {
        let mut older = forest.up_to(now).rev().peekable();
        let mut latest = Vec::from_iter(older.by_ref().take(SURVEYED_SHARES));
        let start = latest.last().map_or(now, |&(time, _)| time);
        latest.extend(std::iter::from_fn(|| older.next_if(|&(time, _)| time == start)));
        let mut survey = Self {
            forest,
            pace,
            restraints,
            now,
            start,
            is_cut: older.peek().is_some(),
            posts: Vec::with_capacity(latest.len() + latest.len() / 4),
            accounts: Vec::with_capacity(latest.len()),
            items: Vec::new(),
            post_at: HashMap::with_capacity_and_hasher(latest.len(), Default::default()),
            account_at: HashMap::with_capacity_and_hasher(latest.len(), Default::default()),
            item_at: HashMap::default(),
            usual_reshares: USUAL_RESHARES,
            usual_followers: 0.0,
        };
        let parents = Vec::from_iter(latest.iter().rev().map(|&(time, slot)| {
            survey.enter(slot, time);
            survey.enter(forest.entry(slot).parent, time)
        }));
        survey.expose();
        for (&(_, slot), parent) in latest.iter().rev().zip(parents) {
            survey.hear(forest.entry(slot), parent);
        }
        survey.sum_up();
        survey
    }

    /// For the reshares of a post.
    pub fn openness(&self, post: &Post) -> Openness {
        if self.restraints.is_empty() {
            return Openness::default();
        }
        self.restraints.on_reshares(self.items[post.item as usize].node, self.accounts[post.account as usize].node)
    }

    /// From when on an item's shares are in the survey.
    pub fn start_of(&self, item: &Item) -> i64 {
        self.forest.item_tallies[item.node as usize].first.max(self.start)
    }

    /// Makes a share a post of the survey, unless it is by nobody. It was made by `time`.
    #[inline]
    fn enter(&mut self, slot: Slot, time: i64) -> Option<Index> {
        let entry = (slot != NO_SLOT).then(|| self.forest.entry(slot))?;
        let mut item = || {
            *self.item_at.entry(entry.item).or_insert_with(|| {
                self.items.push(Item { node: entry.item, ..Item::default() });
                self.items.len() as Index - 1
            })
        };
        if !is_account(entry.account) {
            item();
            return None;
        }
        // Shares come in the order of time, so the first mention of a post is its earliest.
        Some(*self.post_at.entry(slot).or_insert_with(|| {
            let account = *self.account_at.entry(entry.account).or_insert_with(|| {
                self.accounts.push(Account { node: entry.account, ..Account::default() });
                self.accounts.len() as Index - 1
            });
            self.posts.push(Post {
                slot,
                account,
                item: item(),
                role: self.forest.role(entry),
                born: if entry.time <= self.now { entry.time } else { time },
                arrived: 0.0,
                exposure: 0.0,
                late_exposure: 0.0,
                reshares: Heard::default(),
            });
            self.posts.len() as Index - 1
        }))
    }

    fn expose(&mut self) {
        let within = |seconds| self.pace.within(seconds);
        let late = |seconds| late_share(within(seconds), RECENCY);
        for index in 0..self.posts.len() {
            let openness = self.openness(&self.posts[index]);
            let post = &mut self.posts[index];
            post.arrived = within(seconds(post.born, self.now));
            post.exposure = post.arrived;
            post.late_exposure = post.arrived;
            let from = if self.is_cut { post.born.max(self.start) } else { post.born };
            if from > post.born && post.arrived > 1e-30 {
                let missed = within(seconds(post.born, from));
                post.exposure -= missed;
                post.late_exposure *= 1.0 - late_share(missed / post.arrived, RECENCY);
            }
            if !openness.is_untouched() {
                post.exposure *= openness.part(post.born, [from, self.now], within);
                post.late_exposure *= openness.part(post.born, [from, self.now], late);
            }
        }
    }

    #[inline]
    fn hear(&mut self, entry: &Entry, parent: Option<Index>) {
        if entry.basis != Basis::Stated {
            return;
        }
        let Some(parent) = parent else {
            let index = self.item_at[&entry.item] as usize;
            if entry.time > self.forest.item_tallies[entry.item as usize].first {
                let start = self.start_of(&self.items[index]);
                let weight = weight(seconds(start, entry.time), seconds(start, self.now), RECENCY);
                let parts = self.fading(entry.time, self.restraints.on(Subject::Item(entry.item)).at(entry.time));
                self.items[index].new_posts.add(weight, &parts);
            }
            return;
        };
        let post = &self.posts[parent as usize];
        let hop = seconds(post.born, entry.time);
        // A bot's reshare says nothing of those to come. Where the parent has no time of its own, nor has the hop.
        if (0.0..self.pace.bot_seconds).contains(&hop) && self.forest.entry(post.slot).basis != Basis::Inferred {
            return;
        }
        let weight = weight(self.pace.within(hop), post.arrived, RECENCY);
        let parts = self.fading(entry.time, self.openness(post).at(entry.time));
        self.items[post.item as usize].reshares.add(weight, &parts);
        self.accounts[post.account as usize].recent_reshares.add(&parts);
        self.posts[parent as usize].reshares.add(weight, &parts);
    }

    /// What a share counts for in each span, if this part of such shares got through.
    #[inline]
    fn fading(&self, time: i64, open: f64) -> [f64; SPANS.len()] {
        let stands_for = if open > 0.0 { MOST_STOOD_FOR.min(1.0 / open) } else { 1.0 };
        let hops = seconds(time, self.now) / self.pace.hop_time.median;
        SPANS.map(|span| stands_for * span * span / (span * span + hops * hops))
    }

    fn sum_up(&mut self) {
        let mut reshares = [0u64; 2];
        let mut exposure = [Sum::default(); 2];
        let mut followers = 0;
        for index in 0..self.posts.len() {
            let post = &self.posts[index];
            let parts = self.fading(post.born, 1.0);
            let role = post.role as usize;
            let account = &mut self.accounts[post.account as usize];
            account.reshares[role] += post.reshares.count.into();
            account.exposure[role] += post.exposure;
            account.shares[role] += u32::from(post.born >= self.start);
            account.latest_share = account.latest_share.max(Some(post.born));
            account.recent_shares.add(&parts);
            self.items[post.item as usize].exposure[role] += post.exposure;
            reshares[role] += u64::from(post.reshares.count);
            exposure[role] += post.exposure;
            followers += u64::from(self.forest.account_tallies[account.node as usize].followers);
        }
        self.usual_followers = followers as f64 / self.posts.len().max(1) as f64;
        self.usual_reshares = [0, 1].map(|role| {
            (reshares[role] as f64 + WEIGHT_OF_THE_USUAL * USUAL_RESHARES[role])
                / (exposure[role].get() + WEIGHT_OF_THE_USUAL)
        });
    }
}
