//! Puts the parts of a model together, for a whole log or for its earlier items.

use super::arcs::known_arcs;
use super::follows::{Follows, credit};
use super::history::{History, Numbering, role};
use super::hop_time::{Hops, Table};
use super::log::{NOBODY, Period};
use super::rates::{Rates, posting};
use super::recency::priors;
use crate::graph::{Adjacency, Chance, Habit, Learnt, Node, Prior, Role};

/// An outside audience cannot run out of people as a real one does, so it must die out by itself.
const MOST_ONWARD: f64 = 0.95;

pub struct Model {
    pub numbering: Numbering,
    pub arcs: Adjacency,
    pub learnt: Learnt,
    pub timed_hops: u64,
    /// With a follow graph: all reshares, those along its arcs, and those that would be if it were turned round.
    pub explained: Option<[u64; 3]>,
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
        let rates = Rates::fit(history, &history.reshares(), &history.exposures(&Table::new(hop_time)));
        let arcs =
            known_arcs(history).map(|sender, _, share| Chance::new(f64::from(share) * rates.of(sender, Role::Reshare)));
        let (habits, newcomer) = habits(history, |node| {
            let [post, reshare] = [Role::Post, Role::Reshare].map(|role| rates.of(node, role));
            let chances = if node == NOBODY { &[] } else { arcs.of(node).1 };
            let outside = (1.0 - chances.iter().map(|chance| chance.probability()).sum::<f64>() / reshare).max(0.0);
            ([post * outside, reshare * outside], post / reshare)
        });
        let priors = priors(history, hop_time, rates.shapes, rates.means);
        let learnt = Learnt { hop_time, habits, newcomer, priors, onward: onward(&rates), fit: None };
        Self { numbering, arcs, learnt, timed_hops: hops.timed, explained: None }
    }

    fn of_follows(history: &History, numbering: Numbering, follows: &Follows, has_parents: bool) -> Self {
        let credited = credit(history, follows.graph);
        let [all, outside] =
            [&credited.reshares, &credited.outside].map(|counts| Rates::fit(history, counts, &credited.exposures));
        let (habits, newcomer) = habits(history, |node| {
            ([Role::Post, Role::Reshare].map(|role| outside.of(node, role)), credited.post_scale)
        });
        let priors = match has_parents {
            true => priors(history, credited.hop_time, all.shapes, all.means),
            false => all.shapes.map(|shape| Prior { shape, recency: 0.0 }),
        };
        let learnt = Learnt { hop_time: credited.hop_time, habits, newcomer, priors, onward: onward(&all), fit: None };
        Self {
            numbering,
            arcs: credited.arcs,
            learnt,
            timed_hops: credited.timed_hops,
            explained: Some(credited.explained),
        }
    }
}

/// Each node's and a newcomer's, from its outside audiences and its scale for posts.
fn habits(history: &History, of: impl Fn(Node) -> ([f64; 2], f64)) -> (Vec<Habit>, Habit) {
    let habit = |(node, posting): (Node, f32)| {
        let (outside, post_scale) = of(node);
        Habit { outside: outside.map(|rate| rate as f32), post_scale: post_scale as f32, posting }
    };
    let (posting, usual) = posting(history);
    ((0..).zip(posting).map(habit).collect(), habit((NOBODY, usual)))
}

fn onward(rates: &Rates) -> f64 {
    rates.means[Role::Reshare as usize].min(MOST_ONWARD)
}
