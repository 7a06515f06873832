//! Asks the model about a log's own items, at many ages and for many horizons, and notes what came.
//!
//! Each item is asked about with the rates that the items before it give, so no sender's rate has seen the outcome.

use libm::{exp, exp2, log};

use super::evidence::{Lookup, Sharer, UsualRates, without_parents};
use super::history::{History, Item};
use super::hop_table::Table;
use super::likelihood::Sample;
use super::log::{ORIGINAL, Share, seconds, seconds_on};
use super::rates::Rates;
use super::replay::sharers;
use super::signals::{Asked, Signals};
use crate::graph::Learnt;

const HOUR: f64 = 3600.0;

/// An item counts half as much as one that is this share of all items later, or this many.
const HALF_LIFE: f64 = 0.25;
const LEAST_HALF_LIFE: f64 = 40.0;

/// Only the latest so many items are asked about, each at up to so many moments. About so many moments are kept.
const MOST_ITEMS: usize = 100_000;
const MOST_MOMENTS: usize = 40;
const MOMENTS: f64 = 12_000.0;

/// A large item gets fewer moments, so that it is gone through for about this many shares. All together get this many,
/// or else this many moments.
const SHARES_FOR_AN_ITEM: usize = 20_000;
const SHARES_FOR_ALL: usize = 4_000_000;
const MOMENTS_ANYWAY: usize = 200;

/// An item's moments overlap. Together they weigh as much as this many that are independent.
const WEIGHT_OF_AN_ITEM: f64 = 3.5;

/// An item that has fewer shares so far counts for less, so that posts which nobody reshares do not fill the sample.
const FEW_SHARES: usize = 5;

/// Steps of these two lengths fill a square evenly, however many are taken.
const EVEN_STEPS: [f64; 2] = [0.754_877_666_246_692_7, 0.569_840_290_998_053_2];

/// One item at one moment.
pub struct Case {
    pub signals: Signals,
    /// The shares within the horizon that descend from those known, and all of them.
    pub descendants: f64,
    pub whole_item: f64,
    /// The item's number.
    pub item: usize,
    pub weight: f64,
}

/// The same moments, as two kinds of question see them.
#[derive(Default)]
pub struct Cases {
    /// Empty if the log names no parents.
    pub with_parents: Vec<Case>,
    pub without_parents: Vec<Case>,
    /// How many of the items were reshared at all.
    pub reshared_items: usize,
}

#[derive(Clone, Copy)]
struct Moment {
    item: usize,
    item_shares: usize,
    now: i64,
    horizon: f64,
    weight: f64,
}

impl Cases {
    /// `counts` are each share's reshares and exposure, to which the `rates` were fitted.
    pub fn of(history: &History, learnt: &Learnt, rates: &mut Rates, counts: [&[f32]; 2]) -> Self {
        let table = Table::new(learnt.hop_time);
        let mut moments = moments(history, learnt.hop_time.median);
        let mut items = history.items();
        let mut cases = Self::default();
        rates.replay(history, counts, |number, rates_of| {
            let Some(Item { span, .. }) = items.next() else { return };
            let lookup = Lookup {
                learnt,
                within: |seconds| table.share_within(seconds),
                rates_of: |node| UsualRates { account: rates_of(node), along_arcs: 0.0 },
            };
            let shares = &history.shares[span.clone()];
            let is_asked = moments.last().is_some_and(|moment| moment.item == number);
            cases.reshared_items += usize::from(is_asked && shares.iter().any(|share| share.parent != ORIGINAL));
            while let Some(Moment { now, horizon, weight, .. }) = moments.pop_if(|moment| moment.item == number) {
                let by = |time: i64| shares.partition_point(|share| share.time <= time);
                let known = by(now);
                let shares = &shares[..by(seconds_on(now, horizon))];
                let whole_item = (shares.len() - known) as f64;
                let descendants = if history.has_parents { descendants(shares, span.start, known) } else { whole_item };
                let case = |sharers: &[Sharer]| {
                    let signals = Signals::of(&lookup, &Asked { sharers, now: Some(now), horizon: Some(horizon) });
                    Case { signals, descendants, whole_item, item: number, weight }
                };
                let sharers = Vec::from_iter(sharers(&shares[..known], span.start, now).map(|(sharer, _)| sharer));
                cases.with_parents.extend(history.has_parents.then(|| case(&sharers)));
                cases.without_parents.push(case(&without_parents(&sharers)));
            }
        });
        cases
    }
}

/// The latest item's come first. Ages and horizons are spread evenly in their logarithms, around the median hop and far
/// enough for questions in hours.
fn moments(history: &History, median: f64) -> Vec<Moment> {
    let ages = [median / 60.0, f64::max(100.0 * median, 24.0 * HOUR)];
    let horizons = [f64::min(median / 4.0, HOUR), f64::max(30.0 * median, 48.0 * HOUR)];
    let item_count = history.items().len();
    let half_life = LEAST_HALF_LIFE.max(HALF_LIFE * item_count.min(MOST_ITEMS) as f64);
    let most_moments = (MOST_ITEMS / item_count.max(1)).clamp(2, MOST_MOMENTS);
    // They are dealt from the oldest item on, so that a further item leaves the others' moments as they were.
    let mut point = [0.5; 2];
    let mut candidates = Vec::new();
    for (number, item) in history.items().enumerate().skip(item_count.saturating_sub(MOST_ITEMS)) {
        if !history.is_seen_from_start(&item) {
            continue;
        }
        let until = history.untouched_until(&item);
        let shares = &history.shares[item.span];
        let count = (SHARES_FOR_AN_ITEM / shares.len()).clamp(2, most_moments);
        let weight = WEIGHT_OF_AN_ITEM * exp2(((number + 1) as f64 - item_count as f64) / half_life) / count as f64;
        for _ in 0..count {
            point = [0, 1].map(|axis| (point[axis] + EVEN_STEPS[axis]).fract());
            let between = |[least, most]: [f64; 2], part: f64| least * exp(part * log(most / least));
            let now = seconds_on(shares[0].time, between(ages, point[0]));
            let horizon = between(horizons, point[1]).min(seconds(now, until));
            let so_far = shares.partition_point(|share| share.time <= now);
            let weight = weight * so_far.min(FEW_SHARES) as f64 / FEW_SHARES as f64;
            let moment = Moment { item: number, item_shares: shares.len(), now, horizon, weight };
            candidates.extend((horizon >= horizons[0]).then_some(moment));
        }
    }

    let mut sample = Sample::of_size(candidates.iter().map(|moment| moment.weight).sum(), MOMENTS);
    candidates.into_iter().for_each(|moment| sample.offer(moment.weight, || moment));
    let mut work = 0;
    let is_affordable = |(count, (moment, _)): &(usize, (Moment, f64))| {
        work += moment.item_shares;
        work < SHARES_FOR_ALL || *count < MOMENTS_ANYWAY
    };
    // A moment that stands for many is still only one piece of evidence.
    let weighted = |(_, (moment, stands_for)): (usize, (Moment, f64))| Moment {
        weight: (moment.weight * stands_for).min(1.0),
        ..moment
    };
    sample.cases.into_iter().rev().enumerate().take_while(is_affordable).map(weighted).collect()
}

/// How many of the shares after the `known` ones descend from those.
fn descendants(shares: &[Share], first: usize, known: usize) -> f64 {
    let mut descends = vec![true; known];
    for share in &shares[known..] {
        descends.push(descends.get((share.parent as usize).wrapping_sub(first)) == Some(&true));
    }
    descends[known..].iter().filter(|&&descends| descends).count() as f64
}
