//! The three flows of shares that a queue forecasts, each as a closed form.
//!
//! All that an action prevents is a sum of these, so an item never promises less than one of its posts.

use libm::log1p;

use super::forecaster::Pace;
use super::survey::{Account, Index, Item, Post, Recent, SPAN_OF_A_HOP, Survey};
use crate::graph::Role;
use crate::learn::closed_form::Ahead;
use crate::learn::evidence::updated;
use crate::learn::{Openness, RECENCY, Subject, late_share, seconds, seconds_on};

/// A newcomer's rate counts as so many shares of an account's.
const WEIGHT_OF_A_NEWCOMER: f64 = 1.0;

/// The new posts that an item is given before it has any.
pub(super) const PRIOR_NEW_POSTS: f64 = 0.1;

/// An account's first share is little sign that it will share again, nor are a few in a short time a sign of a pace.
const DISCOUNT_OF_A_FIRST_SHARE: f64 = 0.9;
const PRIOR_SECONDS: f64 = 86_400.0;

/// An account that has missed so many shares is taken to go on at half its pace.
const USUAL_PAUSE: f64 = 8.0;

/// So many recent shares are no burst.
const STRAY_SHARES: f64 = 2.0;

/// Each comes with all that descends from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flow {
    /// The further reshares of one post.
    Reshares,
    /// An item's further posts.
    NewPosts,
    /// An account's further shares.
    OwnShares,
}

/// How far ahead a forecast looks.
pub struct Horizon {
    pub seconds: f64,
    ahead: Ahead,
    /// What comes of a share with the rate 1 that is made at a random moment meanwhile.
    of_new_share: f64,
    /// The same for one that was made a median hop ago.
    of_recent_share: f64,
}

impl Flow {
    pub const ALL: [Self; 3] = [Self::Reshares, Self::NewPosts, Self::OwnShares];
}

impl Horizon {
    pub fn new(seconds: f64, pace: &Pace) -> Self {
        let within = |seconds| pace.within(seconds);
        let ahead = Ahead::new(seconds, pace.onward, within);
        Self {
            seconds,
            of_recent_share: ahead.brought(pace.hop_time.median, within),
            ahead,
            of_new_share: Ahead::new(seconds / 2.0, pace.onward, within).brought(0.0, within),
        }
    }

    /// By its age, an old post should be over. But a burst goes on for a while, whatever came before it.
    #[inline]
    fn of_revival(&self, recent: &Recent) -> f64 {
        (recent.0[SPAN_OF_A_HOP].get() - STRAY_SHARES).max(0.0) * self.of_recent_share
    }
}

impl Survey<'_> {
    /// How many posts, items or accounts have the flow.
    pub fn len(&self, flow: Flow) -> Index {
        [self.posts.len(), self.items.len(), self.accounts.len()][flow as usize] as Index
    }

    pub fn subject(&self, flow: Flow, index: Index) -> Subject {
        match flow {
            Flow::Reshares => {
                let post = &self.posts[index as usize];
                Subject::Post { item: self.item_of(post).node, account: self.account_of(post).node }
            }
            Flow::NewPosts => Subject::Item(self.items[index as usize].node),
            Flow::OwnShares => Subject::Account(self.accounts[index as usize].node),
        }
    }

    /// The closed form's mean, with no action.
    #[inline]
    pub fn expected(&self, flow: Flow, index: Index, horizon: &Horizon) -> f64 {
        match flow {
            Flow::Reshares => {
                let post = &self.posts[index as usize];
                let usual = self.usual_of(post);
                let shape = self.pace.shapes[post.role as usize];
                let rate = usual * updated(shape, post.reshares.weighted.get(), usual * post.late_exposure);
                let brought = horizon.ahead.brought(seconds(post.born, self.now), |seconds| self.pace.within(seconds));
                f64::max(rate * brought, horizon.of_revival(&post.reshares.recent))
            }
            Flow::NewPosts => {
                let item = &self.items[index as usize];
                let each = 1.0 + self.usual_reshares[Role::Post as usize] * horizon.of_new_share;
                let posts = self.posting_rate(item) * self.slowing_time(item, horizon.seconds);
                posts.max(horizon.of_revival(&item.new_posts.recent)) * each
            }
            Flow::OwnShares => {
                let account = &self.accounts[index as usize];
                self.sharing_rate(account)
                    * horizon.seconds
                    * (1.0 + self.reshares_per_share(account) * horizon.of_new_share)
            }
        }
    }

    /// The part of that which the actions in force let through.
    #[inline]
    pub fn open_ahead(&self, flow: Flow, index: Index, horizon: &Horizon) -> f64 {
        if self.restraints.is_empty() {
            return 1.0;
        }
        let times = [self.now, seconds_on(self.now, horizon.seconds)];
        match flow {
            Flow::Reshares => {
                let post = &self.posts[index as usize];
                self.openness(post).part(post.born, times, |seconds| self.pace.within(seconds))
            }
            Flow::NewPosts => {
                let item = &self.items[index as usize];
                self.own_openness(flow, index).part(self.now, times, |seconds| self.slowing_time(item, seconds))
            }
            Flow::OwnShares => self.own_openness(flow, index).part(self.now, times, |seconds| seconds),
        }
    }

    /// The shape of the Gamma distribution that says how well the flow's rate is known.
    pub fn shape(&self, flow: Flow, index: Index) -> f64 {
        let evidence = match flow {
            Flow::Reshares => self.posts[index as usize].reshares.count,
            Flow::NewPosts => self.items[index as usize].new_posts.count,
            Flow::OwnShares => self.accounts[index as usize].shares.iter().sum(),
        };
        self.pace.shapes[Role::Post as usize] + f64::from(evidence)
    }

    /// The reshares that a post's account gets for such a share, going by its other shares.
    #[inline]
    pub(super) fn usual_of(&self, post: &Post) -> f64 {
        self.usual_rate(self.account_of(post), post.role, [post.reshares.count.into(), post.exposure])
    }

    /// With some reshares and some exposure left out of the account's record.
    #[inline]
    fn usual_rate(&self, account: &Account, role: Role, [reshares, exposure]: [f64; 2]) -> f64 {
        let role = role as usize;
        let other = 1 - role;
        let audience = self.audience(account);
        let expected_in_other = self.usual_reshares[other] * audience * account.exposure[other].get();
        // The two roles' rates may lie a thousand times apart, so a record in the other is only a hint.
        let hint = updated(1.0, account.reshares[other].get(), expected_in_other).sqrt().sqrt();
        let newcomer = self.usual_reshares[role] * audience * hint;
        let reshares = account.reshares[role].get() - reshares;
        let exposure = account.exposure[role].get() - exposure;
        (reshares + WEIGHT_OF_A_NEWCOMER * newcomer) / (exposure + WEIGHT_OF_A_NEWCOMER)
    }

    /// Its followers over those of the usual sharer. It is 1 with no follow graph.
    #[inline]
    pub(super) fn audience(&self, account: &Account) -> f64 {
        if self.usual_followers == 0.0 {
            return 1.0;
        }
        (1.0 + f64::from(self.forest.account_tallies[account.node as usize].followers)) / (1.0 + self.usual_followers)
    }

    pub(super) fn reshares_per_share(&self, account: &Account) -> f64 {
        let [posts, others] = account.shares.map(f64::from);
        let [of_post, of_other] = [Role::Post, Role::Reshare].map(|role| self.usual_rate(account, role, [0.0; 2]));
        (posts * of_post + others * of_other) / (posts + others).max(1.0)
    }

    /// In shares a second. The more shares an account has missed since its latest, the likelier it has stopped.
    fn sharing_rate(&self, account: &Account) -> f64 {
        let openness = self.restraints.on(Subject::Account(account.node));
        let open_since = |start| openness.part(start, [start, self.now], |seconds| seconds) * seconds(start, self.now);
        let usual = telling_shares(account) / (open_since(self.start) + PRIOR_SECONDS);
        let missed = usual * open_since(account.latest_share.unwrap_or(self.start));
        usual / (1.0 + (missed / USUAL_PAUSE).powi(2))
    }

    /// In posts a second, as of now.
    fn posting_rate(&self, item: &Item) -> f64 {
        let start = self.start_of(item);
        let late = |seconds| late_share(seconds, RECENCY);
        let open = self.restraints.on(Subject::Item(item.node)).part(start, [start, self.now], late);
        (item.new_posts.weighted.get() + PRIOR_NEW_POSTS) / (open * seconds(start, self.now) + self.least_age())
    }

    /// New posts come ever more slowly, in inverse proportion to the item's age. This is the time that they would take
    /// at today's rate.
    fn slowing_time(&self, item: &Item, ahead: f64) -> f64 {
        let age = seconds(self.forest.item_tallies[item.node as usize].first, self.now) + self.least_age();
        age * log1p(ahead / age)
    }

    fn least_age(&self) -> f64 {
        self.pace.hop_time.median / 8.0
    }

    fn own_openness(&self, flow: Flow, index: Index) -> &Openness {
        self.restraints.on(self.subject(flow, index))
    }

    #[inline]
    pub(super) fn account_of(&self, post: &Post) -> &Account {
        &self.accounts[post.account as usize]
    }

    #[inline]
    pub(super) fn item_of(&self, post: &Post) -> &Item {
        &self.items[post.item as usize]
    }
}

pub(super) fn telling_shares(account: &Account) -> f64 {
    f64::from(account.shares.iter().sum::<u32>().max(1)) - DISCOUNT_OF_A_FIRST_SHARE
}
