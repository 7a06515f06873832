//! How a log was collected, as far as its shares show it.
//!
//! A collector starts and stops, may follow each item only for a time, and may get only some of an item's reshares.
//! Each of those narrows the [`Window`] in which an item's reshares were all recorded. Everything else is learnt from
//! what lies within the windows, and knows nothing of why they are as they are.

use std::collections::BTreeMap;

use super::log::{ORIGINAL, Period, Share, seconds, seconds_on, until};

/// The start and the clock are judged on about so many shares.
const SAMPLED_SHARES: usize = 100_000;

/// One in so many reshares may have a wrong date before the start.
const SHARES_PER_SLIP: usize = 200;

/// It takes so many items to show a habit of the collector's.
const FEWEST_ITEMS: usize = 4;

/// Small counts are often the same by chance.
const LEAST_CAP: usize = 10;

/// In seconds. A finer clock does no harm.
const TICKS: [i64; 8] = [86_400, 3600, 1800, 900, 600, 300, 120, 60];
const FEWEST_TICKS: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Collection {
    /// When it began, if that was while items were already spreading.
    start: Option<i64>,
    end: i64,
    /// The seconds for which each item was followed, if they all stop at one age.
    pub followed_for: Option<f64>,
    pub cap: Option<Cap>,
    /// The seconds to which times are rounded, or 0.
    pub tick: f64,
}

/// No item has more than some number of reshares, and many have just that.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cap {
    pub reshares: usize,
    pub items: usize,
    /// Some items have fewer. Otherwise the log may just be made of items of one size.
    is_sure: bool,
}

/// The time in which the log has every reshare of an item. Both ends are inside.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub from: i64,
    pub until: i64,
}

impl Collection {
    pub fn of(period: &Period) -> Self {
        let stride = period.shares().div_ceil(SAMPLED_SHARES).max(1);
        let shares = period.items.iter().flat_map(|item| until(item, period.end));
        let mut sample: Vec<&Share> = shares.step_by(stride).collect();
        sample.sort_unstable_by_key(|share| share.time);
        Self {
            start: start(period, &sample),
            end: period.end,
            followed_for: followed_for(period, &sample),
            cap: cap(period),
            tick: tick(&sample),
        }
    }

    pub fn began_in_mid_stream(&self) -> bool {
        self.start.is_some()
    }

    pub fn window_of(&self, item: &[Share]) -> Window {
        let mut window = Window { from: self.start.unwrap_or(i64::MIN), until: self.end };
        if let Some(followed_for) = self.followed_for {
            window.until = window.until.min(seconds_on(item[0].time, followed_for).saturating_add(1));
        }
        // It does not matter whether the first reshares were kept or the latest: none is missing in between. The
        // two at the ends set the window, and so are no sample of what falls in it.
        if self.cap.is_some_and(|cap| cap.is_sure && reshares(item).count() == cap.reshares) {
            let times = || reshares(item).filter(|share| share.is_dated()).map(|share| share.time);
            window.from = window.from.max(times().min().map_or(i64::MIN, |first| first + 1));
            window.until = window.until.min(times().max().map_or(i64::MAX, |last| last.saturating_sub(1)));
        }
        Window { from: seconds_on(window.from, -self.tick / 2.0), until: seconds_on(window.until, self.tick / 2.0) }
    }
}

impl Window {
    /// Nothing speaks against a share that has no time.
    pub fn holds(self, share: &Share) -> bool {
        !share.is_dated() || (self.from..=self.until).contains(&share.time)
    }

    /// The shortest and the longest hop from a share that could have been recorded. An undated one is taken to be old.
    pub fn hops_from(self, share: &Share) -> [f64; 2] {
        if !share.is_dated() {
            return [0.0, f64::MAX];
        }
        let shortest = seconds(share.time, self.from).max(0.0);
        [shortest, seconds(share.time, self.until).max(shortest)]
    }
}

fn reshares(item: &[Share]) -> impl Iterator<Item = &Share> + Clone {
    item.iter().filter(|share| share.parent != ORIGINAL)
}

/// A collector sees reshares only once it runs, but may learn of older posts from them.
fn start(period: &Period, sample: &[&Share]) -> Option<i64> {
    let mut reshares = sample.iter().filter(|share| share.parent != ORIGINAL);
    let slips = reshares.clone().count() / SHARES_PER_SLIP;
    let start = reshares.nth(slips)?.time;
    (period.items.partition_point(|item| item[0].time < start) >= FEWEST_ITEMS).then_some(start)
}

/// Items that die out by themselves end at very different ages. Those that are cut off are busy up to the same one.
fn followed_for(period: &Period, sample: &[&Share]) -> Option<f64> {
    let age = |item: &[Share], share: &Share| seconds(item[0].time, share.time);
    let last_age = |item: &&[Share]| until(item, period.end).last().map(|last| age(item, last));
    let mut last_ages: Vec<f64> = period.items.iter().filter_map(last_age).collect();
    last_ages.sort_unstable_by(|a, b| b.total_cmp(a));
    last_ages.dedup();
    let oldest = *last_ages.first()?;
    let is_sharp = *last_ages.get(FEWEST_ITEMS - 1)? > 0.75 * oldest;
    let had_more_time = seconds(sample.first()?.time, period.end) > 2.0 * oldest;
    // Reshares that all take about as long end at one age too.
    let has_quick_reshares = || {
        let ages = period.items.iter().flat_map(|item| reshares(until(item, period.end)).map(|share| age(item, share)));
        4 * ages.clone().filter(|&age| age < oldest / 3.0).count() >= ages.count()
    };
    (is_sharp && had_more_time && has_quick_reshares()).then_some(oldest)
}

fn cap(period: &Period) -> Option<Cap> {
    let mut items_by_size = BTreeMap::<usize, usize>::new();
    period.items.iter().for_each(|item| *items_by_size.entry(reshares(item).count()).or_default() += 1);
    let (reshares, items) = items_by_size.pop_last().filter(|&(most, _)| most >= LEAST_CAP)?;
    let smaller = |least: usize| items_by_size.range(least..).map(|size| size.1).sum::<usize>();
    // Five times as many have that size as have each of those a little below it.
    let stands_out = items >= FEWEST_ITEMS && items * (reshares / 2) >= 5 * smaller(reshares / 2);
    stands_out.then(|| Cap { reshares, items, is_sure: smaller(1) >= FEWEST_ITEMS })
}

/// The coarsest of which nearly all times are multiples, counted from any one of them, since zones differ.
fn tick(sample: &[&Share]) -> f64 {
    let mut times: Vec<i64> = sample.iter().map(|share| share.time).collect();
    times.dedup();
    let gaps = || times.windows(2).map(|pair| pair[1].saturating_sub(pair[0]));
    let fits = |&tick: &i64| 10 * gaps().filter(|gap| gap % (tick * 1_000_000_000) == 0).count() >= 8 * gaps().len();
    TICKS.into_iter().find(fits).filter(|_| times.len() >= FEWEST_TICKS).unwrap_or(0) as f64
}
