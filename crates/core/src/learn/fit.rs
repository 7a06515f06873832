//! Tests a model of a log's earlier items on its latest ones, and says what came of that.
//!
//! The forecast is a closed form, which takes every resharer to have the usual rate. It costs next to nothing, so every
//! upload can afford it on all held-out items. A backtest asks the engine itself.

use super::evidence::{Sharer, along, reaches};
use super::follows::Follows;
use super::hop_time::Table;
use super::log::{ORIGINAL, Period, Share, seconds, seconds_on};
use super::model::Model;
use super::replay::{HORIZON, Replayer, moments, round_hop};
use crate::graph::{Fit, Learnt, Node};

const FEWEST_HELD_OUT: usize = 4;

/// A fit is poor if the forecasts' sum is off by more than this factor, or one item's typically by more than that.
const POOR_RATIO: f64 = 2.0;
const POOR_FACTOR: f64 = 3.0;

pub fn measure(period: &Period, follows: Option<&Follows>) -> Option<Fit> {
    let (earlier, later) = period.split().filter(|(_, later)| later.len() >= FEWEST_HELD_OUT)?;
    let Model { numbering, arcs, learnt, .. } = Model::of(&earlier, follows)?;
    let [asked_after, _] = moments(learnt.hop_time);
    let table = Table::new(learnt.hop_time);
    let mut replayer = Replayer::new(period.log, follows.map(|follows| follows.graph));
    let lineage = lineage(&learnt, asked_after);
    let sums: Vec<f64> = (0..arcs.node_count() as Node).map(|node| along(arcs.of(node).1.iter().copied())).collect();
    let along_arcs = |node: Node| sums.get(node as usize).copied().unwrap_or(0.0);
    let mut pairs = Vec::new();
    let mut reshares = 0u64;
    let mut known_senders = 0u64;
    let mut known_arcs = 0u64;
    for item in later {
        let item = replayer.with_parents(item);
        for &Share { account, parent, .. } in item.iter().filter(|it| it.parent != ORIGINAL) {
            let sender: Node = numbering.node(parent);
            let audience = if (sender as usize) < arcs.node_count() { arcs.of(sender).0 } else { &[] };
            reshares += 1;
            known_senders += u64::from(!audience.is_empty());
            known_arcs += u64::from(audience.binary_search(&numbering.node(account)).is_ok());
        }
        let now = seconds_on(item[0].time, asked_after);
        let cells @ 1.. = ((seconds(now, period.end) / asked_after) as usize).min(lineage.len()) else { continue };
        let replay = replayer.cut(&item, now, cells as f64 * asked_after);
        let on_graph = |(sharer, _): (Sharer, _)| Sharer { node: numbering.node(sharer.node), ..sharer };
        let sharers: Vec<Sharer> = replay.sharers().into_iter().map(on_graph).collect();
        let mut forecast = 0.0;
        for (sharer, reach) in sharers.iter().zip(reaches(&learnt, along_arcs, learnt.hop_time, &sharers)) {
            let by = |cell: usize| f64::from(table.share_within(sharer.age.unwrap_or(0.0) + cell as f64 * asked_after));
            let brought: f64 = (0..cells).map(|cell| (by(cell + 1) - by(cell)) * lineage[cells - 1 - cell]).sum();
            forecast += reach.reshares * brought;
        }
        pairs.push([forecast, replay.outcome() as f64]);
    }
    let (forecast_ratio, typical_factor) = errors(&pairs).filter(|_| pairs.len() >= FEWEST_HELD_OUT)?;
    let rounded = |number: f64| (number * 1000.0).round() / 1000.0;
    Some(Fit {
        items: period.items.len() as u64,
        shares: period.shares() as u64,
        held_out_items: later.len() as u64,
        known_arc_share: rounded(known_arcs as f64 / reshares.max(1) as f64),
        known_sender_share: rounded(known_senders as f64 / reshares.max(1) as f64),
        forecast_ratio: rounded(forecast_ratio),
        typical_factor: rounded(typical_factor),
        asked_after,
    })
}

/// Of forecasts and their outcomes: the ratio of their sums, and the median factor between the two. One is added to
/// both sides of each factor, since many outcomes are 0.
pub fn errors(pairs: &[[f64; 2]]) -> Option<(f64, f64)> {
    let [forecasts, outcomes] = [0, 1].map(|side| pairs.iter().map(|pair| pair[side]).sum::<f64>());
    let mut factors: Vec<f64> = pairs.iter().map(|&[a, b]| (a.max(b) + 1.0) / (a.min(b) + 1.0)).collect();
    factors.sort_unstable_by(f64::total_cmp);
    let median = (factors.get(factors.len() / 2)? * factors[(factors.len() - 1) / 2]).sqrt();
    Some((if outcomes > 0.0 { forecasts / outcomes } else { forecasts + 1.0 }, median))
}

/// For each k, a resharer together with the descendants that it gets in k and a half cells of time.
fn lineage(learnt: &Learnt, cell: f64) -> Vec<f64> {
    let within = |cells: usize| learnt.hop_time.share_within((cells as f64 + 0.5) * cell);
    let mut sizes = Vec::<f64>::new();
    for left in 0..HORIZON as usize {
        let later: f64 = (1..=left).map(|hop| (within(hop) - within(hop - 1)) * sizes[left - hop]).sum();
        sizes.push((1.0 + learnt.onward * later) / (1.0 - learnt.onward * within(0)));
    }
    sizes
}

/// The figures in words.
pub fn summary(fit: &Fit) -> String {
    format!(
        "Learnt from the earlier items and asked {} into each of the latest {}, the model's forecasts added up to \
         {:.2} times what came, and were typically off by a factor of {:.1}; {:.0}% of those items' reshares came \
         from a known sender, and {:.0}% ran along a known arc.",
        round_hop(fit.asked_after).1,
        fit.held_out_items,
        fit.forecast_ratio,
        fit.typical_factor,
        fit.known_sender_share * 100.0,
        fit.known_arc_share * 100.0,
    )
}

/// Why a learnt graph's forecasts should not be trusted, if there is a reason.
pub fn doubt(learnt: &Learnt) -> Option<String> {
    let Some(Fit { forecast_ratio, typical_factor, .. }) = learnt.fit else {
        let need = "that takes about 20 items which do not all start at once";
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
