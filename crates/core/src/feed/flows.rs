//! The three flows of shares that a queue forecasts, each as a closed form and as the terms of its regression.
//!
//! All that an action prevents is a sum of these, so an item never promises less than one of its posts.

use std::f64::consts::LN_2;

use libm::log1p;

use super::forecaster::Pace;
use super::survey::{Account, Index, Item, Post, Recent, SPAN_OF_A_HOP, Survey};
use crate::graph::Role;
use crate::learn::closed_form::Ahead;
use crate::learn::evidence::updated;
use crate::learn::{Openness, RECENCY, Subject, late_share, seconds, seconds_on};

pub const TERMS: usize = 23;

/// A newcomer's rate counts as so many shares of an account's.
const WEIGHT_OF_A_NEWCOMER: f64 = 1.0;

/// The new posts that an item is given before it has any.
const PRIOR_NEW_POSTS: f64 = 0.1;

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

    /// The first is 1.
    #[inline]
    pub fn terms(&self, flow: Flow, index: Index) -> [f64; TERMS] {
        match flow {
            Flow::Reshares => self.terms_of_post(&self.posts[index as usize]),
            Flow::NewPosts => self.terms_of_item(&self.items[index as usize]),
            Flow::OwnShares => self.terms_of_account(&self.accounts[index as usize]),
        }
    }

    #[inline]
    fn terms_of_post(&self, post: &Post) -> [f64; TERMS] {
        let account = self.account_of(post);
        let item = self.item_of(post);
        let role = post.role as usize;
        let age = self.log_age(post.born);
        let usual = ln(self.usual_of(post) / self.usual_reshares[role]);
        let count = ln_1p(post.reshares.count.into());
        let weighted = ln_1p(post.reshares.weighted.get());
        let recent = post.reshares.recent.logarithms();
        let by_others = |all: &Recent, span: usize| ln_1p(all.0[span].get() - post.reshares.recent.0[span].get());
        let usual_in_item: f64 = (0..2).map(|role| self.usual_reshares[role] * item.exposure[role].get()).sum();
        let is_reshare = f64::from(post.role == Role::Reshare);
        padded([
            1.0,
            is_reshare,
            age,
            age * age / 3.0,
            usual,
            ln_1p(account.exposure[role].get() - post.exposure),
            f64::from(post.reshares.count == 0),
            count,
            weighted,
            recent[0],
            recent[1],
            recent[2],
            recent[3],
            age * usual / 3.0,
            age * count / 3.0,
            age * recent[1] / 3.0,
            age * is_reshare / 3.0,
            usual * count / 3.0,
            by_others(&item.reshares.recent, 1),
            ln((1.0 + f64::from(item.reshares.count - post.reshares.count)) / (1.0 + usual_in_item)),
            by_others(&account.recent_reshares, 3),
            ln(self.audience(account)),
            ln_1p(self.usual_of(post) * post.late_exposure),
        ])
    }

    fn terms_of_item(&self, item: &Item) -> [f64; TERMS] {
        let age = self.log_age(self.forest.item_tallies[item.node as usize].first);
        let count = ln_1p(item.new_posts.count.into());
        let posts = item.new_posts.recent.logarithms();
        let reshares = item.reshares.recent.logarithms();
        padded([
            1.0,
            age,
            age * age / 3.0,
            count,
            ln(item.new_posts.weighted.get() + PRIOR_NEW_POSTS),
            posts[0],
            posts[1],
            posts[2],
            posts[3],
            ln_1p(item.reshares.count.into()),
            reshares[1],
            reshares[3],
            age * count / 3.0,
            age * posts[2] / 3.0,
        ])
    }

    fn terms_of_account(&self, account: &Account) -> [f64; TERMS] {
        let [posts, others] = account.shares.map(f64::from);
        let recent = account.recent_shares.logarithms();
        let reshares = account.recent_reshares.logarithms();
        padded([
            1.0,
            ln_1p(posts),
            ln_1p(others),
            f64::from(posts + others < 2.0),
            ln(telling_shares(account)),
            ln_1p(self.reshares_per_share(account)),
            ln_1p(account.reshares.iter().map(|sum| sum.get()).sum()),
            recent[1],
            recent[3],
            reshares[1],
            reshares[3],
            ln(self.audience(account)),
        ])
    }

    /// The reshares that a post's account gets for such a share, going by its other shares.
    #[inline]
    fn usual_of(&self, post: &Post) -> f64 {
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
    fn audience(&self, account: &Account) -> f64 {
        if self.usual_followers == 0.0 {
            return 1.0;
        }
        (1.0 + f64::from(self.forest.account_tallies[account.node as usize].followers)) / (1.0 + self.usual_followers)
    }

    fn reshares_per_share(&self, account: &Account) -> f64 {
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

    #[inline]
    fn log_age(&self, born: i64) -> f64 {
        ln((seconds(born, self.now) / self.pace.hop_time.median).clamp(0.05, 1000.0))
    }

    fn own_openness(&self, flow: Flow, index: Index) -> &Openness {
        self.restraints.on(self.subject(flow, index))
    }

    #[inline]
    fn account_of(&self, post: &Post) -> &Account {
        &self.accounts[post.account as usize]
    }

    #[inline]
    fn item_of(&self, post: &Post) -> &Item {
        &self.items[post.item as usize]
    }
}

impl Recent {
    #[inline]
    fn logarithms(&self) -> [f64; 4] {
        self.0.map(|count| ln_1p(count.get()))
    }
}

fn telling_shares(account: &Account) -> f64 {
    f64::from(account.shares.iter().sum::<u32>().max(1)) - DISCOUNT_OF_A_FIRST_SHARE
}

#[inline]
fn padded<const N: usize>(terms: [f64; N]) -> [f64; TERMS] {
    std::array::from_fn(|term| terms.get(term).copied().unwrap_or(0.0))
}

/// A term needs only four digits, and a survey has millions. This is the binary exponent, and a short series for the rest.
#[inline]
fn ln(number: f64) -> f64 {
    let exponent = (number.to_bits() >> 52) as i64 - 1023;
    let mantissa = f64::from_bits(number.to_bits() & ((1 << 52) - 1) | 1023 << 52);
    let odd = (mantissa - 1.0) / (mantissa + 1.0);
    exponent as f64 * LN_2 + odd * (2.0 + odd * odd * (2.0 / 3.0 + odd * odd * 0.43))
}

/// Most counts are 0.
#[inline]
fn ln_1p(count: f64) -> f64 {
    if count > 0.0 { ln(1.0 + count) } else { 0.0 }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_quick_logarithm_has_four_digits() {
        let numbers = (-3000..3000).map(|step| 1.01f64.powi(step));
        assert!(numbers.into_iter().all(|number| (super::ln(number) - number.ln()).abs() < 1e-4));
    }
}
