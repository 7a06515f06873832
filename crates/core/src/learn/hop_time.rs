//! How long a hop takes, from the hops that a log was able to record.
//!
//! A share that was out for an hour when the log ended shows only hops of less than an hour, and one from before the
//! log began shows no quick ones. So each hop is judged against the others that could have been seen in its place. Times
//! go into narrow bins, which makes fitting cost nothing for each share.

use std::collections::BTreeMap;

use foldhash::HashMap;
use libm::log;

use super::history::{History, Item};
use super::hop_table::{bin, middle, start};
use super::likelihood::{Constant, likeliest};
use super::log::{Share, seconds};
use crate::graph::LogNormal;

/// A hop time that rests on fewer hops than this is mostly the default.
pub const FEW_HOPS: u64 = 10;

/// The seconds within which bots may be found to reshare.
const BOT_SECONDS: [f64; 6] = [2.0, 4.0, 8.0, 16.0, 32.0, 64.0];

/// Quick hops are put down to bots if there are so many times as many as the others explain, if that gains so much in
/// the log-likelihood, and if the median of the others is so many times as long.
const BOT_EXCESS: f64 = 3.0;
const BOT_EVIDENCE: f64 = 10.0;
const BOT_DISTANCE: f64 = 8.0;

/// With less than this share of the hops from posts before the start, the others tell the hop time.
const MANY_FROM_BEFORE: f64 = 0.05;

/// Two constants that are right lose more than this in the log-likelihood once in a hundred times.
const CREDIBLE_LOSS: f64 = 4.6;

/// Beyond so many ticks of the clock, its rounding does not matter.
const FEW_TICKS: f64 = 16.0;

/// Weighted hops.
pub struct Hops {
    /// By the bins of the shortest that each could have been, of the longest, and of its length.
    weights: HashMap<[u16; 3], f64>,
    /// The seconds to which times are rounded, or 0.
    tick: f64,
    timed: u64,
}

#[derive(Clone, Copy)]
pub struct FittedHops {
    pub hop_time: LogNormal,
    /// Reshares that come sooner than this are bots', and say nothing of those to come. It is 0 if none were found.
    pub bot_seconds: f64,
    /// The hops that took some time.
    pub timed: u64,
}

/// The hops from some length on, summed up in the two ways that the likelihood needs.
struct Sums {
    by_length: Vec<(f64, f64)>,
    by_limits: Vec<([f64; 2], f64)>,
    tick: f64,
}

impl FittedHops {
    pub const UNKNOWN: Self = Self { hop_time: LogNormal::USUAL, bot_seconds: 0.0, timed: 0 };

    /// For a history that names its parents.
    ///
    /// A log that began in mid-stream shows each old post for only a short while, which says little of the hop time.
    /// More is known if posts came at a steady pace, since the posts that are being reshared at any moment then have
    /// ages just like hops. That is assumed only where the hops do not speak against it.
    pub fn of(history: &History) -> Self {
        let hops = Hops::of(history, |item, parent, share| {
            (history.window_for(item.window, share.parent as usize).hops_from(parent), item.weight)
        });
        let fitted = hops.fit();
        if !history.collection.began_in_mid_stream() || hops.share_from_before_the_start() < MANY_FROM_BEFORE {
            return fitted;
        }
        let first = history.shares[0].time;
        let steady = Hops::of(history, |_, _, share| ([0.0, seconds(first, share.time)], 1.0)).fit().hop_time;
        let sums = hops.sums(&hops.sorted(), fitted.bot_seconds);
        let is_credible = sums.loss(steady) < sums.loss(fitted.hop_time) + CREDIBLE_LOSS;
        Self { hop_time: if is_credible { steady } else { fitted.hop_time }, ..fitted }
    }
}

impl Hops {
    pub fn new(history: &History) -> Self {
        Self { weights: HashMap::default(), tick: history.collection.tick, timed: 0 }
    }

    /// Those from each share's parent to it. `judge` gets the item, the parent and the share, and gives the
    /// hop's limits and its weight.
    fn of(history: &History, judge: impl Fn(&Item, &Share, &Share) -> ([f64; 2], f64)) -> Self {
        let mut hops = Self::new(history);
        for item in history.items() {
            for share in
                history.shares[item.span.clone()].iter().filter(|share| history.is_recorded(item.window, share))
            {
                let Some(parent) = history.parent_of(share) else { continue };
                let Some(seconds) = share.seconds_after(parent) else { continue };
                let (limits, weight) = judge(&item, parent, share);
                hops.add(seconds, limits, weight);
            }
        }
        hops
    }

    /// Unless the clock is coarse, a hop of no time comes from a post that was dated by its first reshare, as many
    /// exports do, and says nothing.
    #[inline]
    pub fn add(&mut self, seconds: f64, [shortest, longest]: [f64; 2], weight: f64) {
        if seconds > 0.0 || seconds == 0.0 && self.tick > 0.0 {
            // The limits have bins of twice the width, which keeps the map small. Each is told by its middle.
            let shortest = if shortest > 0.0 { bin(shortest) | 1 } else { 0 };
            let longest = (bin(longest) | 1).max(shortest + 2);
            *self.weights.entry([shortest, longest, bin(seconds)]).or_default() += weight;
            self.timed += u64::from(seconds > 0.0);
        }
    }

    pub fn fit(&self) -> FittedHops {
        if self.timed == 0 {
            return FittedHops::UNKNOWN;
        }
        let hops = self.sorted();
        let bot_seconds = self.bot_seconds(&hops);
        let LogNormal { median, spread } = self.sums(&hops, bot_seconds).fit(0.002);
        FittedHops {
            hop_time: LogNormal { median: rounded(median), spread: rounded(spread) },
            bot_seconds,
            timed: self.timed,
        }
    }

    fn sorted(&self) -> Vec<([u16; 3], f64)> {
        let mut hops = Vec::from_iter(self.weights.iter().map(|(&bins, &weight)| (bins, weight)));
        hops.sort_unstable_by_key(|hop| hop.0);
        hops
    }

    fn share_from_before_the_start(&self) -> f64 {
        let hops = self.sorted();
        let from_before: f64 = hops.iter().filter(|([shortest, ..], _)| *shortest > 0).map(|hop| hop.1).sum();
        from_before / hops.iter().map(|hop| hop.1).sum::<f64>().max(f64::MIN_POSITIVE)
    }

    /// The time below which there are most clearly more hops than the slower ones lead one to expect.
    fn bot_seconds(&self, hops: &[([u16; 3], f64)]) -> f64 {
        let evidence = |seconds: f64| {
            let quick: f64 = hops.iter().filter(|hop| middle(hop.0[2]) < seconds).map(|hop| hop.1).sum();
            let sums = (quick >= BOT_EVIDENCE).then(|| self.sums(hops, seconds))?;
            let hop_time = sums.fit(0.05);
            let expected = sums.expected_below(seconds, hop_time);
            let is_apart = quick > BOT_EXCESS * expected && hop_time.median > BOT_DISTANCE * seconds;
            let gain = quick * log(quick / expected.max(1e-9)) - quick + expected;
            (is_apart && gain > BOT_EVIDENCE && sums.weight() > quick / 4.0).then_some((gain, seconds))
        };
        let candidates = BOT_SECONDS.into_iter().filter(|&seconds| 2.0 * seconds > self.tick);
        // Once the bots are all below it, a longer time adds as many hops as are expected, and so gains less.
        candidates.filter_map(evidence).max_by(|a, b| a.0.total_cmp(&b.0)).map_or(0.0, |best| best.1)
    }

    fn sums(&self, hops: &[([u16; 3], f64)], least: f64) -> Sums {
        let mut by_length = BTreeMap::<u16, f64>::new();
        let mut by_limits = Vec::new();
        for same_limits in hops.chunk_by(|a, b| a.0[..2] == b.0[..2]) {
            let mut total = 0.0;
            for &([.., length], weight) in same_limits.iter().filter(|hop| middle(hop.0[2]) >= least) {
                *by_length.entry(length).or_default() += weight;
                total += weight;
            }
            let [shortest, longest, _] = same_limits[0].0.map(start);
            by_limits.extend((total > 0.0).then_some(([shortest.max(least), longest], total)));
        }
        let by_length = Vec::from_iter(by_length.into_iter().map(|(length, weight)| (middle(length), weight)));
        // Where hops of no time were left out, so were those that the clock rounded to none.
        let too_quick = by_length.first().filter(|_| self.tick == 0.0).map_or(0.0, |first| first.0.min(1.0) / 2.0);
        by_limits.iter_mut().for_each(|(limits, _)| limits[0] = limits[0].max(too_quick));
        Sums { by_length, by_limits, tick: self.tick }
    }
}

impl Sums {
    fn fit(&self, precision: f64) -> LogNormal {
        let constants = [
            Constant { usual: LogNormal::USUAL.median, leeway: 3.0, least: 1e-3, most: 1e9 },
            Constant { usual: LogNormal::USUAL.spread, leeway: 1.0, least: 0.05, most: 10.0 },
        ];
        let [median, spread] =
            likeliest(constants, precision, |[median, spread]| self.loss(LogNormal { median, spread }));
        LogNormal { median, spread }
    }

    fn loss(&self, hop_time: LogNormal) -> f64 {
        let lengths = self.by_length.iter().map(|&(seconds, weight)| weight * self.surprise(seconds, hop_time));
        let limits = self.by_limits.iter().map(|&(limits, weight)| weight * log(share_between(limits, hop_time)));
        lengths.chain(limits).sum()
    }

    /// The negative log-likelihood of a hop's length, up to a constant.
    fn surprise(&self, seconds: f64, hop_time: LogNormal) -> f64 {
        if seconds >= FEW_TICKS * self.tick {
            return hop_time.deviations(seconds).powi(2) / 2.0 + log(hop_time.spread);
        }
        // The parent shared at some point of its own tick, which decides what is rounded to this many ticks.
        const POINTS: u32 = 8;
        let ticks = (seconds / self.tick).round();
        let share_from = |point: u32| {
            let least = ticks - (f64::from(point) + 0.5) / f64::from(POINTS);
            hop_time.share_within((least + 1.0) * self.tick) - hop_time.share_within(least * self.tick)
        };
        let share = (0..POINTS).map(share_from).sum::<f64>() / f64::from(POINTS);
        // Far out in a tail that share is lost to rounding, and must still grow less likely.
        if share > 1e-12 { -log(share) } else { 28.0 + hop_time.deviations(seconds.max(self.tick)).powi(2) / 2.0 }
    }

    fn weight(&self) -> f64 {
        self.by_length.iter().map(|length| length.1).sum()
    }

    /// How many hops of less than so many seconds would come with these, where such could have been recorded.
    fn expected_below(&self, seconds: f64, hop_time: LogNormal) -> f64 {
        let recorded = self.by_limits.iter().filter(|(limits, _)| limits[0] <= seconds);
        let all_hops: f64 = recorded.map(|&(limits, weight)| weight / share_between(limits, hop_time)).sum();
        all_hops * hop_time.share_within(seconds)
    }
}

fn share_between([shortest, longest]: [f64; 2], hop_time: LogNormal) -> f64 {
    (hop_time.share_within(longest) - hop_time.share_within(shortest)).max(1e-12)
}

/// To three digits, which is more than any log can tell.
fn rounded(number: f64) -> f64 {
    format!("{number:.2e}").parse().unwrap_or(number)
}
