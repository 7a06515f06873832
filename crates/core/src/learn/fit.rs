//! Tests a model of a log's earlier items on its latest ones, and says what came of that.
//!
//! The forecast's mean is the closed form's, so every upload can afford it on all held-out items. A backtest asks the
//! engine itself.

use libm::{exp, log};

use super::collection::Collection;
use super::evidence::{Lookup, Sharer, UsualRates};
use super::follows::Follows;
use super::forecast::Forecast;
use super::hop_table::Table;
use super::log::{ORIGINAL, Period, Share, seconds, seconds_on};
use super::model::Model;
use super::replay::{HORIZON, Replayer, moments, round_hop, shorter_round_times};
use super::signals::Asked;
use crate::engine::Likely;
use crate::graph::{Fit, Learnt, Node};

const FEWEST_HELD_OUT: usize = 4;

/// The median of the factors is taken as the mean of up to so many in the middle.
const MIDDLE_TRIALS: usize = 8;

/// A fit is poor if the forecasts' sum is off by more than this factor, or one item's typically by more than that.
const POOR_RATIO: f64 = 2.0;
const POOR_FACTOR: f64 = 3.0;

/// A forecast, beside what came.
#[derive(Clone, Copy)]
pub struct Trial {
    pub mean: f64,
    pub likely: Likely,
    pub outcome: f64,
    /// Whether anybody had reshared the item when it was asked about.
    pub had_spread: bool,
}

/// How some forecasts did.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Accuracy {
    /// The sum of the means over that of the outcomes.
    pub forecast_ratio: f64,
    /// The median factor between a typical figure and its outcome, with 1 added to both.
    pub typical_factor: f64,
    /// The geometric mean of those factors, which large misses raise.
    pub mean_factor: f64,
    pub in_range: f64,
}

impl Accuracy {
    /// That nothing will happen is easy to forecast, and many such items would flatter any model. So an item that got no
    /// further share counts only in the sums, unless its range missed, or it had spread and was expected to go on.
    /// `None` if no trial is left.
    pub fn of(trials: &[Trial]) -> Option<Self> {
        let forecasts: f64 = trials.iter().map(|trial| trial.mean).sum();
        let outcomes: f64 = trials.iter().map(|trial| trial.outcome).sum();
        let judged = trials.iter().filter(|&&Trial { likely, outcome, had_spread, .. }| {
            outcome > 0.0 || likely.low > 0.0 || had_spread && likely.typical > 0.0
        });
        let factor = |&Trial { likely, outcome, .. }: &Trial| {
            (likely.typical.max(outcome) + 1.0) / (likely.typical.min(outcome) + 1.0)
        };
        let mut factors: Vec<f64> = judged.clone().map(factor).collect();
        factors.sort_unstable_by(f64::total_cmp);
        let geometric_mean =
            |factors: &[f64]| exp(factors.iter().copied().map(log).sum::<f64>() / factors.len() as f64);
        let count = Some(factors.len()).filter(|&count| count > 0)?;
        // Small counts give few different factors, and the median of a few would jump between them.
        let beside_the_middle = count.saturating_sub(MIDDLE_TRIALS).max(count / 4) / 2;
        Some(Self {
            forecast_ratio: if outcomes > 0.0 { forecasts / outcomes } else { forecasts + 1.0 },
            typical_factor: geometric_mean(&factors[beside_the_middle..count - beside_the_middle]),
            mean_factor: geometric_mean(&factors),
            in_range: judged.filter(|trial| trial.likely.holds(trial.outcome)).count() as f64 / count as f64,
        })
    }
}

pub fn measure(period: &Period, follows: Option<&Follows>) -> Option<Fit> {
    let (earlier, later) = period.split().filter(|(_, later)| later.len() >= FEWEST_HELD_OUT)?;
    let Model { numbering, arcs, learnt, .. } = Model::of(&earlier, follows)?;
    let collection = Collection::of(period);
    let open_until = period.log.open_until();
    // For how many seconds the log shows an item with no action on it, if it does from the start.
    let seen_for = |item: &[Share]| {
        let window = collection.window_of(item);
        let until = item.iter().fold(window.until, |first, share| first.min(open_until(item, share)));
        if window.holds(&item[0]) { seconds(item[0].time, until) } else { 0.0 }
    };
    // The latest items of a busy log may all be young, and must then be asked about sooner.
    let leaves_enough = |&after: &f64| {
        later.iter().filter(|item| seen_for(item) >= 2.0 * after).count() >= FEWEST_HELD_OUT.max(later.len() / 4)
    };
    let asked_after = shorter_round_times(moments(learnt.hop_time)[0]).find(leaves_enough)?;

    let table = Table::new(learnt.hop_time);
    let along_arcs =
        Vec::from_iter((0..arcs.node_count() as Node).map(|node| UsualRates::on(&arcs, &learnt, node).along_arcs));
    let lookup = Lookup {
        learnt: &learnt,
        within: |seconds| table.share_within(seconds),
        rates_of: |node: Node| UsualRates {
            account: learnt.account_rates(node),
            along_arcs: along_arcs.get(node as usize).copied().unwrap_or(0.0),
        },
    };
    let mut replayer = Replayer::new(period.log, follows.map(|follows| follows.graph));
    let mut trials = Vec::new();
    let mut reshares = 0u64;
    let mut known_senders = 0u64;
    let mut known_arcs = 0u64;
    for item in later {
        let horizon = (seen_for(item) - asked_after).min(f64::from(HORIZON) * asked_after);
        let item = replayer.with_parents(item);
        for &Share { account, parent, .. } in item.iter().filter(|it| it.parent != ORIGINAL) {
            let sender: Node = numbering.node(parent);
            let audience = if (sender as usize) < arcs.node_count() { arcs.of(sender).0 } else { &[] };
            reshares += 1;
            known_senders += u64::from(!audience.is_empty());
            known_arcs += u64::from(audience.binary_search(&numbering.node(account)).is_ok());
        }
        if horizon < asked_after {
            continue;
        }
        let now = seconds_on(item[0].time, asked_after);
        let replay = replayer.cut(&item, now, horizon);
        let on_graph = |(sharer, _): (Sharer, _)| Sharer { node: numbering.node(sharer.node), ..sharer };
        let sharers: Vec<Sharer> = replay.sharers().into_iter().map(on_graph).collect();
        let forecast = Forecast::with(&lookup, &Asked { sharers: &sharers, now: Some(now), horizon: Some(horizon) });
        trials.push(Trial {
            mean: forecast.expected,
            likely: forecast.range(forecast.expected, None),
            outcome: replay.outcome() as f64,
            had_spread: replay.has_spread(),
        });
    }
    let accuracy = Accuracy::of(&trials)?;
    let rounded = |number: f64| (number * 1000.0).round() / 1000.0;
    Some(Fit {
        items: period.items.len() as u64,
        shares: period.shares() as u64,
        held_out_items: later.len() as u64,
        known_arc_share: rounded(known_arcs as f64 / reshares.max(1) as f64),
        known_sender_share: rounded(known_senders as f64 / reshares.max(1) as f64),
        forecast_ratio: rounded(accuracy.forecast_ratio),
        typical_factor: rounded(accuracy.typical_factor),
        in_range: Some(rounded(accuracy.in_range)),
        asked_after,
    })
}

/// The figures in words.
pub fn summary(fit: &Fit, knows_senders: bool) -> String {
    let held = fit.in_range.map(|share| format!(" {:.0}% of the outcomes fell in their likely range.", share * 100.0));
    let senders = knows_senders.then(|| {
        format!(
            " {:.0}% of those items' reshares came from a known sender, and {:.0}% ran along a known arc.",
            fit.known_sender_share * 100.0,
            fit.known_arc_share * 100.0,
        )
    });
    format!(
        "Learnt from the earlier items and asked {} into each of the latest {}, the model's forecasts added up to \
         {:.2} times what came, and were typically off by a factor of {:.1}.{}{}",
        round_hop(fit.asked_after).1,
        fit.held_out_items,
        fit.forecast_ratio,
        fit.typical_factor,
        held.unwrap_or_default(),
        senders.unwrap_or_default(),
    )
}

/// Why a learnt graph's forecasts should not be trusted, if there is a reason.
pub fn doubt(learnt: &Learnt) -> Option<String> {
    let Some(Fit { forecast_ratio, typical_factor, .. }) = learnt.fit else {
        let need = "that takes about 20 items which do not all start at once, and reshares of the latest";
        return Some(format!("the log is too short to measure the model's fit, so its forecasts are untested; {need}"));
    };
    let is_poor = !(1.0 / POOR_RATIO..=POOR_RATIO).contains(&forecast_ratio) || typical_factor > POOR_FACTOR;
    is_poor.then(|| {
        format!(
            "the model is a poor fit to its log: on the latest items its forecasts added up to {forecast_ratio:.2} \
             times what came, and were typically off by a factor of {typical_factor:.1}; trust its figures no \
             further than that"
        )
    })
}
