//! Puts the parts of a model together, for a whole log or for its earlier items.

use super::arcs::known_arcs;
use super::follows::{Following, Follows, credit};
use super::history::{History, Numbering, role};
use super::hop_time::Hops;
use super::log::{NOBODY, Period};
use super::rates::{Rates, posting};
use super::recency::priors;
use crate::graph::{AccountRates, Adjacency, Chance, Learnt, Node, Prior, Role};

/// An outside audience cannot run out of people as a real one does, so it must die out by itself.
pub const MOST_ONWARD: f64 = 0.95;

pub struct Model {
    pub numbering: Numbering,
    pub arcs: Adjacency,
    pub learnt: Learnt,
    pub timed_hops: u64,
    pub following: Option<Following>,
}

impl Model {
    /// `None` if there is no reshare to learn from.
    pub fn of(period: &Period, follows: Option<&Follows>) -> Option<Self> {
        let own_numbering = || Numbering::new(vec![NOBODY; period.log.accounts.len()], 0);
        let mut numbering = follows.map_or_else(own_numbering, Follows::numbering);
        let history = History::new(period, &mut numbering);
        match follows {
            _ if history.shares.iter().all(|share| role(share) == Role::Post) => None,
            None => Some(Self::of_parents(&history, numbering)),
            Some(follows) => Some(Self::of_follows(&history, numbering, follows, period.log.has_parents)),
        }
    }

    fn of_parents(history: &History, numbering: Numbering) -> Self {
        let hops = Hops::of(history);
        let hop_time = hops.fit();
        let rates = Rates::fit(history, &history.reshares(), &hops.exposures(history, hop_time));
        // For each sender, what turns a part of its reshares into a probability.
        let known = known_arcs(history);
        let mut scales = Vec::with_capacity(history.node_count + 1);
        let (rates_by_account, newcomer) = rates_by_account(history, |node| {
            let (pooled, shares) = known.shares(node);
            let rates = [Role::Post, Role::Reshare].map(|role| rates.of(node, role));
            let [post, reshare] =
                [0, 1].map(|role| rates[role] * if pooled > 0.0 { shares[role] / pooled } else { 1.0 });
            scales.push(reshare);
            ([0, 1].map(|role| rates[role] * (1.0 - shares[role])), post / reshare)
        });
        let arcs = known.parts.map(|sender, _, part| Chance::new(f64::from(part) * scales[sender as usize]));
        let priors = priors(history, hop_time, rates.shapes, rates.means);
        let learnt = Learnt { hop_time, rates_by_account, newcomer, priors, onward: onward(&rates), fit: None };
        Self { numbering, arcs, learnt, timed_hops: hops.timed, following: None }
    }

    fn of_follows(history: &History, numbering: Numbering, follows: &Follows, has_parents: bool) -> Self {
        let credited = credit(history, follows);
        let [all, outside] =
            [&credited.reshares, &credited.outside].map(|counts| Rates::fit(history, counts, &credited.exposures));
        let (rates_by_account, newcomer) = rates_by_account(history, |node| {
            ([Role::Post, Role::Reshare].map(|role| outside.of(node, role)), credited.post_scale)
        });
        let priors = match has_parents {
            true => priors(history, credited.hop_time, all.shapes, all.means),
            false => all.shapes.map(|shape| Prior { shape, recency: 0.0 }),
        };
        let learnt =
            Learnt { hop_time: credited.hop_time, rates_by_account, newcomer, priors, onward: onward(&all), fit: None };
        Self {
            numbering,
            arcs: credited.arcs,
            learnt,
            timed_hops: credited.timed_hops,
            following: Some(credited.following),
        }
    }
}

/// Each node's and a newcomer's, from its outside audiences and its scale for posts.
fn rates_by_account(
    history: &History,
    mut of: impl FnMut(Node) -> ([f64; 2], f64),
) -> (Vec<AccountRates>, AccountRates) {
    let mut account_rates = |(node, posting): (Node, f32)| {
        let (outside, post_scale) = of(node);
        AccountRates { outside: outside.map(|rate| rate as f32), post_scale: post_scale as f32, posting }
    };
    let (posting, usual) = posting(history);
    ((0..).zip(posting).map(&mut account_rates).collect(), account_rates((NOBODY, usual)))
}

fn onward(rates: &Rates) -> f64 {
    rates.means[Role::Reshare as usize].min(MOST_ONWARD)
}
