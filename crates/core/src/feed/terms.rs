//! What a survey says of each [`Flow`], as the terms of the regression that puts a factor on its closed form.
//!
//! Stored forecasters hold weights for these terms, in this order. A change to them needs a new version in `numbers`.

use libm::log;

use super::flows::{Flow, PRIOR_NEW_POSTS, telling_shares};
use super::survey::{Account, Index, Item, Post, Recent, Survey};
use crate::graph::Role;
use crate::learn::seconds;

pub const TERMS: usize = 23;

impl Survey<'_> {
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
        let usual = log(self.usual_of(post) / self.usual_reshares[role]);
        let count = log_1p(post.reshares.count.into());
        let weighted = log_1p(post.reshares.weighted.get());
        let recent = post.reshares.recent.logarithms();
        let by_others = |all: &Recent, span: usize| log_1p(all.0[span].get() - post.reshares.recent.0[span].get());
        let usual_in_item: f64 = (0..2).map(|role| self.usual_reshares[role] * item.exposure[role].get()).sum();
        let is_reshare = f64::from(post.role == Role::Reshare);
        padded([
            1.0,
            is_reshare,
            age,
            age * age / 3.0,
            usual,
            log_1p(account.exposure[role].get() - post.exposure),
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
            log((1.0 + f64::from(item.reshares.count - post.reshares.count)) / (1.0 + usual_in_item)),
            by_others(&account.recent_reshares, 3),
            log(self.audience(account)),
            log_1p(self.usual_of(post) * post.late_exposure),
        ])
    }

    fn terms_of_item(&self, item: &Item) -> [f64; TERMS] {
        let age = self.log_age(self.forest.item_tallies[item.node as usize].first);
        let count = log_1p(item.new_posts.count.into());
        let posts = item.new_posts.recent.logarithms();
        let reshares = item.reshares.recent.logarithms();
        padded([
            1.0,
            age,
            age * age / 3.0,
            count,
            log(item.new_posts.weighted.get() + PRIOR_NEW_POSTS),
            posts[0],
            posts[1],
            posts[2],
            posts[3],
            log_1p(item.reshares.count.into()),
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
            log_1p(posts),
            log_1p(others),
            f64::from(posts + others < 2.0),
            log(telling_shares(account)),
            log_1p(self.reshares_per_share(account)),
            log_1p(account.reshares.iter().map(|sum| sum.get()).sum()),
            recent[1],
            recent[3],
            reshares[1],
            reshares[3],
            log(self.audience(account)),
        ])
    }

    #[inline]
    fn log_age(&self, born: i64) -> f64 {
        log((seconds(born, self.now) / self.pace.hop_time.median).clamp(0.05, 1000.0))
    }
}

impl Recent {
    #[inline]
    fn logarithms(&self) -> [f64; 4] {
        self.0.map(|count| log_1p(count.get()))
    }
}

#[inline]
fn padded<const N: usize>(terms: [f64; N]) -> [f64; TERMS] {
    std::array::from_fn(|term| terms.get(term).copied().unwrap_or(0.0))
}

/// Most counts are 0.
#[inline]
fn log_1p(count: f64) -> f64 {
    if count > 0.0 { log(1.0 + count) } else { 0.0 }
}
