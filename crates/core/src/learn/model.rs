//! Puts the parts of a model together, for a whole log or for its earlier items.

use super::arcs::{KnownArcs, known_arcs};
use super::calibrate::calibrate;
use super::cases::Cases;
use super::collection::Collection;
use super::follows::{Following, Follows, credit};
use super::history::{History, Numbering, role};
use super::hop_table::Table;
use super::hop_time::{FEW_HOPS, FittedHops};
use super::log::{NOBODY, Period};
use super::rates::{Rates, posting};
use crate::graph::{AccountRates, Adjacency, Calibrations, Chance, Learnt, Node, Prior, Role};

/// An outside audience cannot run out of people as a real one does, so it must die out by itself.
pub const MOST_ONWARD: f64 = 0.95;

/// Items differ in pace as well as in size, and a burst that is over would look like a large rate if all reshares
/// counted alike. So a late one weighs more. Real logs bear this power out, and one that is
/// fitted to each log forecasts worse, since a few bursts decide it. The calibration weighs both kinds of count.
pub const RECENCY: f64 = 2.0;

pub struct Model {
    pub numbering: Numbering,
    pub arcs: Adjacency,
    pub learnt: Learnt,
    pub timed_hops: u64,
    pub collection: Collection,
    pub following: Option<Following>,
}

impl Model {
    /// `None` if there is no reshare to learn from.
    pub fn of(period: &Period, follows: Option<&Follows>) -> Option<Self> {
        let own_numbering = || Numbering::new(vec![NOBODY; period.log.accounts.len()], 0);
        let mut numbering = follows.map_or_else(own_numbering, Follows::numbering);
        let mut history = History::new(period, &mut numbering);
        if follows.is_none() && !history.has_parents {
            history.credit_first_shares();
        }
        match follows {
            _ if history.shares.iter().all(|share| role(share) == Role::Post) => None,
            None => Some(Self::of_parents(&history, numbering)),
            Some(follows) => Some(Self::of_follows(&history, numbering, follows)),
        }
    }

    fn of_parents(history: &History, numbering: Numbering) -> Self {
        let hops = FittedHops::of(history);
        let (rates, constants) = {
            let [reshares, exposures] = recorded(history, hops);
            calibrated(history, hops, [&reshares, &exposures])
        };
        let known = match history.has_parents {
            true => known_arcs(history, hops.bot_seconds),
            false => KnownArcs::none(history.node_count),
        };
        // For each sender, what turns a part of its reshares into a probability.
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
        let learnt = Learnt { rates_by_account, newcomer, knows_senders: history.has_parents, ..constants };
        Self { numbering, arcs, learnt, timed_hops: hops.timed, collection: history.collection, following: None }
    }

    fn of_follows(history: &History, numbering: Numbering, follows: &Follows) -> Self {
        let credited = credit(history, follows);
        let (_, constants) = calibrated(history, credited.hops, [&credited.reshares, &credited.exposures]);
        let outside = Rates::fit(history, &credited.outside, &credited.exposures);
        let (rates_by_account, newcomer) = rates_by_account(history, |node| {
            ([Role::Post, Role::Reshare].map(|role| outside.of(node, role)), credited.post_scale)
        });
        Self {
            numbering,
            arcs: credited.arcs,
            learnt: Learnt { rates_by_account, newcomer, ..constants },
            timed_hops: credited.hops.timed,
            collection: history.collection,
            following: Some(credited.following),
        }
    }
}

/// For each share, its reshares and the part of all that it gets which the log was able to record.
fn recorded(history: &History, hops: FittedHops) -> [Vec<f32>; 2] {
    let mut reshares = history.reshares(hops.bot_seconds);
    // A hop time that is mostly a guess must not multiply the rates.
    let mut exposures = vec![1.0; reshares.len()];
    if hops.timed >= FEW_HOPS {
        let table = Table::new(hops.hop_time);
        for (position, [missed, exposure]) in history.exposures(&table).enumerate() {
            // A post from long before the log began is in it only because it was reshared, so it counts for little.
            reshares[position] *= 1.0 - missed;
            exposures[position] = exposure * (1.0 - missed);
        }
    }
    [reshares, exposures]
}

/// The rates, and all that is learnt but for those of single accounts. `counts` are as [`recorded`] gives them.
fn calibrated(history: &History, hops: FittedHops, counts: [&[f32]; 2]) -> (Rates, Learnt) {
    let mut rates = Rates::fit(history, counts[0], counts[1]);
    let mut learnt = Learnt {
        hop_time: hops.hop_time,
        bot_seconds: hops.bot_seconds,
        rates_by_account: Vec::new(),
        newcomer: AccountRates::default(),
        priors: rates.shapes.map(|shape| Prior { shape, recency: RECENCY }),
        onward: rates.means[Role::Reshare as usize].min(MOST_ONWARD),
        knows_senders: true,
        calibrations: Calibrations::default(),
        fit: None,
    };
    learnt.calibrations = calibrate(&Cases::of(history, &learnt, &mut rates, counts));
    (rates, learnt)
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
