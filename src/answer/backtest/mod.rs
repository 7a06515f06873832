//! Replays a log's later items against a graph that was learnt from its earlier ones.
//!
//! Each question is an ordinary request, made from a [`Replay`]'s known shares alone. What came after is looked at only
//! once the answer is in.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use counterseed_core::engine::Control;
use counterseed_core::graph::{Graph, Node, top};
use counterseed_core::learn::{Log, Replay, Replayer, Share, errors, seconds_on, until};
use counterseed_import::ReadAs;
use serde::Serialize;

use super::compute::{Question, compute};
use crate::contract::{
    ActionName, Failure, HopTimeRequest, JobResult, Moment, RecommendationRequest, Request, Situation, SoFar,
};
use crate::limits::Limits;

/// What is replayed, and against what.
pub struct Backtester<'a> {
    pub log: &'a Log,
    pub follows: Option<&'a Graph>,
    pub graph: &'a Graph,
    /// All that were held out, each with its label.
    pub items: Vec<(&'a str, &'a [Share])>,
    pub most_items: usize,
    pub horizon: f64,
    pub random_seed: u64,
    pub limits: Limits,
}

#[derive(Serialize)]
pub struct Backtest {
    pub log: String,
    pub learnt_items: usize,
    pub replayed_items: usize,
    pub hop_time: HopTimeRequest,
    pub horizon_seconds: f64,
    pub warnings: Vec<String>,
    pub rounds: Vec<Round>,
}

/// Some items, each asked about so long after its first share, for a plan of one size.
#[derive(Serialize)]
pub struct Round {
    pub after_seconds: f64,
    pub k: u64,
    /// All shares within the horizon.
    pub coming: usize,
    pub prevented: Prevented,
    pub forecast_ratio: f64,
    pub typical_factor: f64,
    pub items: Vec<Replayed>,
}

#[derive(Serialize)]
pub struct Replayed {
    pub item: String,
    pub sharers: usize,
    pub plan: Vec<String>,
    pub forecast: f64,
    /// The coming shares that descend from those known.
    pub outcome: usize,
    pub coming: usize,
    pub prevented: Prevented,
}

/// The coming shares that suspending k of the sharers would have prevented, if they were chosen in each way.
#[derive(Clone, Copy, Serialize)]
pub struct Prevented {
    pub plan: usize,
    pub most_reshared: usize,
    pub highest_degree: usize,
}

impl<'a> Backtester<'a> {
    /// The items to ask about so long after their start, in their order. They are those with the most shares by
    /// then, where there is most to decide. What comes later has no say, or the choice would flatter the outcomes.
    pub fn chosen(&self, after_seconds: f64) -> Vec<(&'a str, &'a [Share])> {
        let so_far = |item: &[Share]| until(item, seconds_on(item[0].time, after_seconds)).len() as f64;
        let mut positions = top((0..).zip(self.items.iter().map(|(_, item)| so_far(item))), self.most_items);
        positions.sort_unstable();
        positions.into_iter().map(|position| self.items[position as usize]).collect()
    }

    /// `control` is made anew for each request, and `on_item` is called after each.
    pub fn round<'c>(
        &self,
        after_seconds: f64,
        k: u64,
        control: &(dyn Fn() -> Control<'c> + Sync),
        on_item: &(dyn Fn() + Sync),
    ) -> Result<Round, Failure> {
        let chosen = self.chosen(after_seconds);
        let next = AtomicUsize::new(0);
        // Much of a small request is one thread's work, so there are as many at once as there are threads.
        let work = || {
            let mut replayer = Replayer::new(self.log, self.follows);
            let mut done = Vec::new();
            for position in std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&at| at < chosen.len()) {
                let (label, item) = chosen[position];
                let replay = replayer.at(item, seconds_on(item[0].time, after_seconds), self.horizon);
                done.push((position, self.replay(label, &replay, k, &control())));
                on_item();
            }
            done
        };
        let mut done: Vec<_> = std::thread::scope(|scope| {
            let threads: Vec<_> = (0..control().threads).map(|_| scope.spawn(work)).collect();
            threads
                .into_iter()
                .flat_map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
                .collect()
        });
        done.sort_unstable_by_key(|(position, _)| *position);
        let items: Vec<Replayed> = done.into_iter().map(|(_, replayed)| replayed).collect::<Result<_, _>>()?;
        let sum = |of: fn(&Replayed) -> usize| items.iter().map(of).sum();
        let pairs: Vec<_> = items.iter().map(|item| [item.forecast, item.outcome as f64]).collect();
        let (forecast_ratio, typical_factor) = errors(&pairs).unwrap_or((1.0, 1.0));
        let prevented = Prevented {
            plan: sum(|item| item.prevented.plan),
            most_reshared: sum(|item| item.prevented.most_reshared),
            highest_degree: sum(|item| item.prevented.highest_degree),
        };
        Ok(Round {
            after_seconds,
            k,
            coming: sum(|item| item.coming),
            prevented,
            forecast_ratio,
            typical_factor,
            items,
        })
    }

    fn replay(&self, label: &str, replay: &Replay, k: u64, control: &Control) -> Result<Replayed, Failure> {
        let accounts = &self.log.accounts;
        let reshared = replay.reshared();
        let (plan, forecast) = if reshared.is_empty() { Default::default() } else { self.ask(replay, k, control)? };
        // Of equals, a rule takes the one that shared first.
        let by_rule = |score: &dyn Fn(Node, usize) -> usize| {
            let scored =
                (0..).zip(&reshared).map(|(position, &(account, count))| (position, score(account, count) as f64));
            replay.prevented_by(top(scored, k as usize).into_iter().map(|position| reshared[position as usize].0))
        };
        let degree = |account| {
            self.graph.labels().find(accounts.get(account)).map_or(0, |node| self.graph.outgoing().degree(node))
        };
        let prevented = Prevented {
            plan: replay.prevented_by(plan.iter().filter_map(|id| accounts.find(id))),
            most_reshared: by_rule(&|_, count| count),
            highest_degree: by_rule(&|account, _| degree(account)),
        };
        let sharers = reshared.len();
        let outcome = replay.outcome();
        let coming = replay.coming();
        Ok(Replayed { item: label.into(), sharers, plan, forecast, outcome, coming, prevented })
    }

    /// The plan and the forecast.
    fn ask(&self, replay: &Replay, k: u64, control: &Control) -> Result<(Vec<String>, f64), Failure> {
        let situation = Situation {
            as_of: Some(Moment::of_nanoseconds(replay.now)),
            deadline_seconds: Some(self.horizon),
            action: Some(ActionName::Suspend),
            random_seed: Some(self.random_seed),
            ..SoFar::of(replay, &self.log.accounts).situation(String::new())
        };
        let ask = RecommendationRequest { k: Some(k), ..RecommendationRequest::default() }.into();
        let read_as = ReadAs::of_log();
        let request = Request { situation, ask }.validated(&read_as, &self.limits)?;
        let result = compute(
            Question { request: &request, graph: self.graph, read_as: &read_as, limits: &self.limits },
            control,
        )?
        .result;
        let forecast = result.spread().unchecked.mean;
        let seeds = if let JobResult::Recommendation(result) = result { result.seeds } else { Vec::new() };
        Ok((seeds.into_iter().map(|seed| seed.id).collect(), forecast))
    }
}
