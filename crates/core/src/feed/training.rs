//! Learns how the closed forms' forecasts come out, by surveying the feed at many past moments.
//!
//! A survey knows nothing of what came after its moment, so each forecast is one that could really have been made. An
//! outcome is counted only up to the next action on its subject.

use libm::log;

use super::actions::Action;
use super::flows::{Flow, Horizon};
use super::forecaster::{Forecaster, Pace, QUANTILE_TERMS, Ranges, quantile_terms};
use super::forest::Forest;
use super::queue::Target;
use super::survey::{Index, SURVEYED_SHARES, Survey};
use super::terms::TERMS;
use crate::engine::Likely;
use crate::graph::{Linear, Role, first_by, scramble, uniform};
use crate::learn::ranges::fit_quantiles;
use crate::learn::regression::{Loss, Regression, Row, bounds};
use crate::learn::{Restraint, Restraints, Subject, seconds, seconds_on};

/// Moments take these horizons in turn, in seconds.
const HORIZONS: [f64; 5] = [86_400.0, 21_600.0, 86_400.0, 21_600.0, 7200.0];

/// And they come so many median hops after a share.
const DELAYS: [f64; 3] = [0.0, 0.3, 3.0];

/// There is a moment for so many shares, up to so many moments. A long feed has fewer, so that all surveys together
/// go through about this many shares.
const SHARES_PER_MOMENT: usize = 6;
const MOST_MOMENTS: usize = 160;
const SURVEYED_IN_ALL: usize = 3_000_000;

/// An outcome is counted over no more shares than this.
const MOST_COMING: usize = 300_000;

/// Each flow is fitted to about so many cases.
const CASES: f64 = 24_000.0;

/// Moments that are closer than so many median hops say much the same, and share their weight.
const HOPS_BETWEEN_MOMENTS: f64 = 1.0;

const RIDGE: f64 = 10.0;

/// One quiet post that revives must not raise the forecasts of all quiet ones, so it counts as at most this many times
/// its own.
const LARGEST_BURST: f64 = 50.0;

/// While a platform is getting busier, all accounts exceed their pace so far. That does not go on, and a feed that is
/// so many days young cannot tell. So there an account's new shares are forecast at no more than so many times its pace.
const YOUNG_DAYS: f64 = 2.0;
const MOST_TIMES_ITS_PACE: f64 = 3.0;

/// Ranges are fitted to the head of each moment's queue, which is what is read. It takes so many subjects.
const HEAD_OF_QUEUE: usize = 12;
const FEWEST_SUBJECTS: usize = 20;

/// Ranges need only every so many moments. It has no factor in common with the cycles that moments go through.
const STEP_FOR_RANGES: usize = 2;

/// With fewer items than this, the closed forms stay as they are. So does that of a flow of which fewer shares
/// than this were expected or came.
const FEWEST_ITEMS: u64 = 10;
const LEAST_EVIDENCE: f64 = 10.0;

/// Ranges hold less on new subjects than on those that they were fitted to, so each tail is cut a little further out.
const TAIL: f64 = 0.85 * Likely::LEVELS[0];

#[derive(Clone, Copy)]
struct Moment {
    now: i64,
    end: i64,
    weight: f64,
}

/// A survey, with what came after it.
struct Hindsight<'a> {
    survey: Survey<'a>,
    moment: Moment,
    horizon: Horizon,
    /// For each [`Flow`], one for each of its subjects.
    outcomes: [Vec<Outcome>; 3],
}

#[derive(Clone, Copy)]
struct Outcome {
    shares: u32,
    /// They are counted up to this time.
    until: i64,
}

/// The feed is complete up to `end`.
pub fn train(forest: &Forest, actions: &[Action], pace: Pace, end: i64) -> Forecaster {
    let mut forecaster = Forecaster { pace, ..Forecaster::default() };
    if forest.counts(0).items < FEWEST_ITEMS {
        return forecaster;
    }
    let moments = moments(forest, &forecaster.pace, end);
    let all_restraints = forest.restraints(actions, Restraint::NEVER);
    let each_hindsight = |pace: &Pace, step: usize, visit: &mut dyn FnMut(&Hindsight)| {
        for &moment in moments.iter().step_by(step) {
            let restraints = forest.restraints(actions, moment.now);
            visit(&Hindsight::new(Survey::new(forest, pace, &restraints, moment.now), moment, &all_restraints));
        }
    };

    let mut cases = Flow::ALL.map(|_| Vec::new());
    each_hindsight(&forecaster.pace, 1, &mut |hindsight| {
        for (flow, cases) in Flow::ALL.into_iter().zip(&mut cases) {
            cases.extend(hindsight.cases(flow, CASES / moments.len() as f64));
        }
    });
    let loss = Loss::Mean { most_times: LARGEST_BURST };
    forecaster.factors = cases.map(|rows| {
        let evidence: f64 = rows.iter().map(|row| row.weight * (libm::exp(row.offset) + row.outcome)).sum();
        if evidence < LEAST_EVIDENCE { Linear::default() } else { Regression::fit(&rows, loss, RIDGE).linear(&rows) }
    });

    let bounds = &mut forecaster.factors[Flow::OwnShares as usize].bounds;
    let days = moments.first().map_or(0.0, |first| seconds(first.now, end)) / 86_400.0;
    *bounds = bounds.map(|bound| bound.min(log(MOST_TIMES_ITS_PACE * (days / YOUNG_DAYS).max(1.0))));

    let mut heads = Target::ALL.map(|_| Vec::new());
    each_hindsight(&forecaster.pace, if moments.len() > 40 { STEP_FOR_RANGES } else { 1 }, &mut |hindsight| {
        for (target, heads) in Target::ALL.into_iter().zip(&mut heads) {
            heads.extend(hindsight.head(&forecaster, target));
        }
    });
    forecaster.ranges = heads.map(ranges);
    forecaster
}

/// Spread evenly over the shares.
fn moments(forest: &Forest, pace: &Pace, end: i64) -> Vec<Moment> {
    let shares = forest.times_up_to(end);
    let times = |rank: usize| shares.get(rank).copied().unwrap_or(end);
    let surveyed = (shares.len() / 2).clamp(1, SURVEYED_SHARES);
    let count = (shares.len() / SHARES_PER_MOMENT).min(MOST_MOMENTS).min(SURVEYED_IN_ALL / surveyed);
    let rank = |moment: usize| shares.len() * moment / (count + 1);
    let moment = |(moment, &horizon): (usize, &f64)| {
        let [before, at] = [rank(moment - 1), rank(moment)];
        // A queue is asked for at any time, but posts that it has only just heard of are the rarest cases. No moment is
        // chosen by a share that comes after it, or it would be sure of one.
        let since = seconds(times(before), times(at));
        let next = times(rank(moment + 1));
        let coming = forest.between(times(at) - 1, next).map(|slot| forest.entry(slot));
        let mut posts = coming.filter(|entry| forest.role(entry) == Role::Post);
        let now = match DELAYS[moment % DELAYS.len()] {
            0.0 => posts.next().map_or(next, |post| post.time),
            hops => seconds_on(times(at), since.min(hops * pace.hop_time.median)),
        };
        let end = seconds_on(now, horizon).min(times(at + MOST_COMING));
        let gap = since / (HOPS_BETWEEN_MOMENTS * pace.hop_time.median);
        (end > now && gap > 0.0).then_some(Moment { now, end, weight: gap.min(1.0) })
    };
    (1..=count).zip(HORIZONS.iter().cycle()).filter_map(moment).collect()
}

fn ranges(head: Vec<(u64, Row<QUANTILE_TERMS>)>) -> Option<Ranges> {
    let (mut subjects, rows): (Vec<u64>, Vec<_>) = head.into_iter().unzip();
    subjects.sort_unstable();
    subjects.dedup();
    (subjects.len() >= FEWEST_SUBJECTS).then(|| Ranges {
        quantiles: fit_quantiles(&rows, TAIL),
        means: bounds(rows.iter().map(|row| libm::exp(row.offset))),
    })
}

impl<'a> Hindsight<'a> {
    /// The `restraints` are also those that came later.
    fn new(survey: Survey<'a>, moment: Moment, restraints: &Restraints) -> Self {
        let forest = survey.forest;
        let nothing_yet = |flow: Flow, index: Index| {
            let open_until = match survey.subject(flow, index) {
                _ if restraints.is_empty() => Restraint::NEVER,
                Subject::Post { item, account } => restraints.on_reshares(item, account).open_until(moment.now),
                subject => restraints.on(subject).open_until(moment.now),
            };
            Outcome { shares: 0, until: open_until.min(moment.end) }
        };
        let mut outcomes =
            Flow::ALL.map(|flow| Vec::from_iter((0..survey.len(flow)).map(|index| nothing_yet(flow, index))));
        let mut chain = Vec::new();
        for slot in forest.between(moment.now, moment.end) {
            let entry = forest.entry(slot);
            let mut count = |flow: Flow, index: Option<&Index>| {
                let outcome = index.map(|&index| &mut outcomes[flow as usize][index as usize]);
                outcome.into_iter().for_each(|outcome| outcome.shares += u32::from(entry.time <= outcome.until));
            };
            forest.trace(slot, moment.now, &mut chain);
            match chain.pop_if(|&mut root| forest.entry(root).time <= moment.now) {
                Some(root) => count(Flow::Reshares, survey.post_at.get(&root)),
                None => count(Flow::NewPosts, survey.item_at.get(&entry.item)),
            }
            chain.iter().for_each(|&link| count(Flow::OwnShares, survey.account_at.get(&forest.entry(link).account)));
        }
        let horizon = Horizon::new(seconds(moment.now, moment.end), survey.pace);
        Self { survey, moment, horizon, outcomes }
    }

    /// About so many, in an order that does not depend on that of the shares. Those with a large forecast or a large
    /// outcome are likelier to be kept, and stand for fewer.
    fn cases(&self, flow: Flow, count: f64) -> Vec<Row<TERMS>> {
        let Self { survey, moment, .. } = self;
        let expected = |(index, outcome): (Index, &Outcome)| match outcome.until {
            until if until == moment.end => survey.expected(flow, index, &self.horizon),
            until => survey.expected(flow, index, &Horizon::new(seconds(moment.now, until), survey.pace)),
        };
        let outcomes = &self.outcomes[flow as usize];
        let expected = Vec::from_iter((0..).zip(outcomes).map(expected));
        // In 1024ths, so that they add up exactly.
        let mass =
            |(expected, outcome): (&f64, &Outcome)| (1024.0 * (expected + f64::from(outcome.shares)).sqrt()).ceil();
        let masses = Vec::from_iter(expected.iter().zip(outcomes).map(mass));
        let sure_mass = masses.iter().sum::<f64>() / count;
        let case = |index: Index| {
            let expected = Some(expected[index as usize]).filter(|&expected| expected > 1e-12)?;
            let chance = (masses[index as usize] / sure_mass).min(1.0);
            let lot = scramble(self.fingerprint(flow, index) ^ moment.now as u64);
            let outcome = outcomes[index as usize].shares.into();
            let weight = moment.weight / chance;
            let row = || Row { terms: survey.terms(flow, index), offset: log(expected), outcome, weight };
            (uniform(lot) < chance).then(|| (lot, row()))
        };
        let mut cases = Vec::from_iter((0..survey.len(flow)).filter_map(case));
        cases.sort_unstable_by_key(|&(lot, _)| lot);
        cases.into_iter().map(|(_, row)| row).collect()
    }

    /// The head of the queue, with each subject's fingerprint. A subject that an action touched meanwhile is left out.
    fn head(&self, forecaster: &Forecaster, target: Target) -> Vec<(u64, Row<QUANTILE_TERMS>)> {
        let Self { survey, moment, horizon, .. } = self;
        let flow = target.flow();
        let mut outcomes = self.outcomes[flow as usize].clone();
        for (post, own) in survey.posts.iter().zip(&self.outcomes[Flow::Reshares as usize]) {
            match target {
                Target::Post => break,
                Target::Account => outcomes[post.account as usize].shares += own.shares,
                Target::Item => outcomes[post.item as usize].shares += own.shares,
            }
        }
        let outlooks = forecaster.outlooks(survey, target, horizon);
        let is_untouched = |&index: &Index| outcomes[index as usize].until == moment.end;
        let mean = |index: Index| outlooks[index as usize].mean;
        let order = |&a: &Index, &b: &Index| {
            mean(b).total_cmp(&mean(a)).then_with(|| self.fingerprint(flow, a).cmp(&self.fingerprint(flow, b)))
        };
        let head = first_by((0..survey.len(flow)).filter(is_untouched).collect(), HEAD_OF_QUEUE, order);
        let row = |index: Index| Row {
            terms: quantile_terms(mean(index), outlooks[index as usize].doubt(), horizon.seconds),
            offset: log(mean(index)),
            outcome: outcomes[index as usize].shares.into(),
            weight: moment.weight,
        };
        head.into_iter()
            .filter(|&index| mean(index) > 0.01)
            .map(|index| (self.fingerprint(flow, index), row(index)))
            .collect()
    }

    fn fingerprint(&self, flow: Flow, index: Index) -> u64 {
        let forest = self.survey.forest;
        let subject = self.survey.subject(flow, index);
        let item = subject.item().map_or(0, |&item| forest.items.fingerprint(item));
        scramble(item) ^ subject.account().map_or(0, |&account| forest.accounts.fingerprint(account))
    }
}
