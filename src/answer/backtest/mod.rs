//! Replays a log's later items against a graph that was learnt from its earlier ones.
//!
//! Each question is an ordinary request, made from a [`Replay`]'s known shares alone. What came after is looked at only
//! once the answer is in.

mod figures;
mod rival;
pub mod shift;

use counterseed_core::engine::{Control, Scratch};
use counterseed_core::graph::{Graph, Node, top};
use counterseed_core::learn::{Accuracy, Log, Period, Replay, Replayer, Share, Trial, seconds_on, until};
use counterseed_import::ReadAs;

pub use figures::{Backtest, Errors, Forecasts, Prevented, Round};

use super::compute::{Question, compute};
use crate::contract::{
    ActionName, Ask, EvaluationRequest, Failure, JobResult, Moment, RecommendationRequest, Request, Situation, SoFar,
};
use crate::limits::Limits;
use figures::{Forecast, Replayed};
use rival::{Line, latest_shares};

/// What is replayed, and against what.
pub struct Backtester<'a> {
    pub log: &'a Log,
    pub follows: Option<&'a Graph>,
    /// What the graph was learnt from.
    pub earlier: &'a Period<'a>,
    pub graph: &'a Graph,
    /// All that were held out, each with its label.
    pub items: Vec<(&'a str, &'a [Share])>,
    pub most_items: usize,
    pub horizon: f64,
    pub random_seed: u64,
    pub limits: Limits,
}

/// A plan, with the forecasts that came with it.
#[derive(Default)]
struct Answer {
    plan: Vec<String>,
    descendants: Forecast,
    whole_item: Forecast,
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
        let replayers = Scratch::new(|| Replayer::new(self.log, self.follows));
        // Much of a small request is one thread's work, so there are as many at once as there are threads.
        let outcomes = control().map(chosen.len(), &replayers, |replayer, position| {
            let (label, item) = chosen[position];
            let replay = replayer.at(item, seconds_on(item[0].time, after_seconds), self.horizon);
            let replayed = self.replay((label, item), &replay, k, &control());
            on_item();
            replayed
        })?;
        let items: Vec<Replayed> = outcomes.into_iter().collect::<Result<_, _>>()?;
        let sum = |a: Prevented, b: Prevented| Prevented {
            plan: a.plan + b.plan,
            most_reshared: a.most_reshared + b.most_reshared,
            highest_degree: a.highest_degree + b.highest_degree,
        };
        let [line, line_of_item] = self.rivals(after_seconds);
        let descendants = |item: &Replayed| (Forecast { mean: item.forecast, likely: item.likely }, item.outcome);
        Ok(Round {
            after_seconds,
            k,
            coming: items.iter().map(|item| item.coming).sum(),
            prevented: items.iter().filter_map(|item| item.prevented).reduce(sum),
            descendants: judge(&items, descendants, line),
            whole_item: judge(&items, |item| (item.whole_item, item.coming), line_of_item),
            items,
        })
    }

    /// For the descendants and for the whole item, through the earlier items whose outcomes were known in full.
    fn rivals(&self, after_seconds: f64) -> [Option<Line>; 2] {
        let mut replayer = Replayer::new(self.log, self.follows);
        let has_ended = |item: &&&[Share]| seconds_on(item[0].time, after_seconds + self.horizon) <= self.earlier.end;
        let point = |item: &&[Share]| {
            let now = seconds_on(item[0].time, after_seconds);
            let replay = replayer.at(item, now, self.horizon);
            (latest_shares(item, now), [replay.outcome(), replay.coming()])
        };
        let points =
            Vec::from_iter(self.earlier.items.iter().rev().filter(has_ended).take(rival::MOST_ITEMS).map(point));
        [0, 1].map(|figure| Line::through(points.iter().map(|(latest, outcomes)| [*latest, outcomes[figure] as f64])))
    }

    fn can_plan(&self) -> bool {
        self.graph.learnt().is_some_and(|learnt| learnt.knows_senders)
    }

    fn replay(
        &self,
        (label, item): (&str, &[Share]),
        replay: &Replay,
        k: u64,
        control: &Control,
    ) -> Result<Replayed, Failure> {
        let accounts = &self.log.accounts;
        let reshared = replay.reshared();
        let Answer { plan, descendants, whole_item } =
            if reshared.is_empty() { Answer::default() } else { self.ask(replay, k, control)? };
        // Of equals, a rule takes the one that shared first.
        let by_rule = |score: &dyn Fn(Node, usize) -> usize| {
            let scored =
                (0..).zip(&reshared).map(|(position, &(account, count))| (position, score(account, count) as f64));
            replay.prevented_by(top(scored, k as usize).into_iter().map(|position| reshared[position as usize].0))
        };
        let degree = |account| {
            self.graph.labels().find(accounts.get(account)).map_or(0, |node| self.graph.outgoing().degree(node))
        };
        let prevented = self.can_plan().then(|| Prevented {
            plan: replay.prevented_by(plan.iter().filter_map(|id| accounts.find(id))),
            most_reshared: by_rule(&|_, count| count),
            highest_degree: by_rule(&|account, _| degree(account)),
        });
        Ok(Replayed {
            item: label.into(),
            sharers: reshared.len(),
            plan,
            forecast: descendants.mean,
            likely: descendants.likely,
            outcome: replay.outcome(),
            whole_item,
            coming: replay.coming(),
            prevented,
            had_spread: replay.has_spread(),
            latest_shares: latest_shares(item, replay.now),
        })
    }

    fn ask(&self, replay: &Replay, k: u64, control: &Control) -> Result<Answer, Failure> {
        let situation = Situation {
            as_of: Some(Moment::of_nanoseconds(replay.now)),
            deadline_seconds: Some(self.horizon),
            action: Some(ActionName::Suspend),
            random_seed: Some(self.random_seed),
            ..SoFar::of(&replay.sharers(), &self.log.accounts).situation(String::new())
        };
        let ask = match self.can_plan() {
            true => RecommendationRequest { k: Some(k), ..RecommendationRequest::default() }.into(),
            false => Ask::Evaluation(EvaluationRequest::default()),
        };
        let read_as = ReadAs::of_log();
        let request = Request { situation, ask }.validated(&read_as, &self.limits)?;
        let result = compute(
            Question { request: &request, graph: self.graph, read_as: &read_as, limits: &self.limits },
            control,
        )?
        .result;
        let unchecked = result.spread().unchecked;
        let descendants = Forecast { mean: unchecked.mean, likely: unchecked.likely().unwrap_or_default() };
        let whole_item =
            result.spread().whole_item.map_or(descendants, |it| Forecast { mean: it.mean, likely: it.likely });
        let seeds = if let JobResult::Recommendation(result) = result { result.seeds } else { Vec::new() };
        Ok(Answer { plan: seeds.into_iter().map(|seed| seed.id).collect(), descendants, whole_item })
    }
}

/// `figure` gives an item's forecast and its outcome.
fn judge(items: &[Replayed], figure: impl Fn(&Replayed) -> (Forecast, usize), rival: Option<Line>) -> Forecasts {
    let trial = |item: &Replayed| {
        let (Forecast { mean, likely }, outcome) = figure(item);
        Trial { mean, likely: likely.into(), outcome: outcome as f64, had_spread: item.had_spread }
    };
    let accuracy = Accuracy::of(&Vec::from_iter(items.iter().map(trial)));
    let rival = rival.map(|line| {
        let trial = |item: &Replayed| Trial { likely: line.forecast(item.latest_shares), ..trial(item) };
        Errors::of(Accuracy::of(&Vec::from_iter(items.iter().map(trial))))
    });
    Forecasts { forecast_ratio: accuracy.map_or(1.0, |it| it.forecast_ratio), errors: Errors::of(accuracy), rival }
}
