//! The checks that need no loaded graph: ranges, limits, and which fields go together. It also fills in the defaults.

use std::collections::BTreeMap;
use std::ops::{Deref, RangeInclusive};

use counterseed_import::{ReadAs, excerpt};
use foldhash::HashSet;
use rand::RngExt;

use super::choices::{AlgorithmName, Kind, TieRule, name_of};
use super::request::{AccuracyRequest, Ask, EvaluationRequest, RecommendationRequest, Request, Situation};
use super::{Failure, HopTimeRequest, NegativeSeeds};
use crate::limits::{Exceeded, Limits};

/// Values and costs stay far from where their squares and sums would overflow or vanish.
const AMOUNTS: RangeInclusive<f64> = 1e-15..=1e15;

/// So do times, in seconds, through the widest spread of hop times.
const SECONDS: RangeInclusive<f64> = 1e-9..=1e12;
const WIDEST_SPREAD: f64 = 10.0;

const LONGEST_TITLE: usize = 200;

/// The default of both `target_ratio` and `confidence`.
pub const USUAL_TARGET: f64 = 0.95;

/// A request that has passed the checks, with its defaults filled in. Nothing else can be answered.
#[derive(Debug)]
pub struct ValidRequest(Request);

impl Request {
    /// `graph` is how the request's graph was read.
    pub fn validated(mut self, graph: &ReadAs, limits: &Limits) -> Result<ValidRequest, Failure> {
        self.fill_defaults(graph.is_learnt());
        let situation = &mut self.situation;
        check_situation(situation, limits)?;
        if graph.is_learnt() {
            check_new_labels(situation, limits)?;
        }
        check_clock(situation)?;
        check_actions(situation, graph, limits)?;
        only_seeds("shared_from", situation.shared_from.iter().flat_map(BTreeMap::keys), situation)?;
        // Below 2⁵³, so that a client which reads numbers as floats can send it back.
        situation.random_seed.get_or_insert_with(|| rand::rng().random_range(0..1 << 53));
        match &mut self.ask {
            Ask::Recommendation(asked) => {
                check_allowance(asked, limits)?;
                check_algorithm(situation, asked, limits)?;
            }
            Ask::Evaluation(asked) => check_evaluation(asked, limits)?,
        }
        Ok(ValidRequest(self))
    }
}

impl ValidRequest {
    /// It was validated before it was stored. A job that was accepted runs, even if the limits have fallen since.
    pub fn stored(kind: Kind, json: &[u8]) -> Result<Self, Failure> {
        let damaged = |failure: Failure| Failure::internal(format!("a stored request is damaged: {}", failure.detail));
        let mut request = Request::parse(kind, json).map_err(damaged)?;
        if request.situation.is_suspension() {
            // Releases up to 0.2.0 left this out where it was false.
            request.situation.suspend_sources.get_or_insert(false);
        }
        Ok(Self(request))
    }

    /// The same question about a more or less catchy rumour.
    pub fn at_scale(&self, scale: f64) -> Self {
        let mut request = self.0.clone();
        request.situation.probability_scale = Some(scale);
        Self(request)
    }
}

impl Deref for ValidRequest {
    type Target = Request;

    fn deref(&self) -> &Request {
        &self.0
    }
}

fn check_situation(situation: &Situation, limits: &Limits) -> Result<(), Failure> {
    match &situation.negative_seeds {
        NegativeSeeds::Listed(ids) if ids.is_empty() => {
            return Err(Failure::field("negative_seeds", "name at least one account"));
        }
        NegativeSeeds::Listed(ids) => at_most("negative_seeds", ids.len() as u64, limits.max_seeds, "--max-seeds")?,
        NegativeSeeds::Top(rule) => count("negative_seeds.top", rule.top, limits.max_seeds, "--max-seeds")?,
    }
    require(situation.deadline != Some(0), "deadline", "must be 1 or more, or null for none")?;
    require(
        situation.priority.is_none() || situation.tie_break == TieRule::Fixed,
        "priority",
        "applies only with `tie_break: fixed`",
    )?;
    let strength = situation.correction_strength.unwrap_or(1.0);
    let is_suspension = situation.is_suspension();
    require((0.0..=1.0).contains(&strength), "correction_strength", "must be from 0 to 1")?;
    require(strength == 1.0 || !is_suspension, "correction_strength", "applies only with `action: counter`")?;
    require(
        !situation.may_suspend_sources() || is_suspension,
        "suspend_sources",
        "applies only with `action: suspend`",
    )?;
    require((0.001..=1000.0).contains(&situation.scale()), "probability_scale", "must be from 0.001 to 1000")?;
    let is_line = |title: &String| title.chars().count() <= LONGEST_TITLE && !title.contains(char::is_control);
    require(situation.title.as_ref().is_none_or(is_line), "title", "must be one line of at most 200 characters")?;
    amounts("node_values", &situation.node_values, "default_value", situation.default_value)?;
    if let Some(seconds) = situation.time_limit_seconds {
        require(seconds > 0.0, "time_limit_seconds", "must be above 0")?;
        let most = limits.max_job_time.as_secs_f64();
        if seconds > most {
            return Err(Failure::over_limit(Exceeded::new(
                format!("`time_limit_seconds`: {seconds:?}"),
                most,
                "--max-job-time",
            )));
        }
    }
    Ok(())
}

/// On a learnt graph, a negative seed that the log never saw becomes a node.
fn check_new_labels(situation: &Situation, limits: &Limits) -> Result<(), Failure> {
    let NegativeSeeds::Listed(ids) = &situation.negative_seeds else { return Ok(()) };
    let Some(too_long) = ids.iter().find(|id| id.0.len() as u64 > limits.max_label_bytes) else { return Ok(()) };
    let what = format!("`negative_seeds`: the length in bytes of {}", excerpt(&too_long.0));
    Err(Failure::over_limit(Exceeded::new(what, limits.max_label_bytes, "--max-label-bytes")))
}

fn check_actions(situation: &Situation, graph: &ReadAs, limits: &Limits) -> Result<(), Failure> {
    let Some(actions) = &situation.actions else { return Ok(()) };
    require(graph.is_learnt(), "actions", "applies only to a graph that was learnt from shares")?;
    let has_moment = situation.as_of.is_some() || situation.deadline_seconds.is_none();
    require(has_moment, "actions", "needs `as_of`, which says when they are in force")?;
    at_most("actions", actions.len() as u64, limits.max_seeds, "--max-seeds")?;
    actions.iter().enumerate().try_for_each(|(index, action)| {
        action.validated().map(drop).map_err(|failure| Failure::field(format!("actions[{index}]"), failure))
    })
}

fn check_clock(situation: &mut Situation) -> Result<(), Failure> {
    let Some(deadline) = situation.deadline_seconds else {
        let problem = "applies only with `deadline_seconds`, since a request counts either in steps or in seconds";
        return situation
            .clock_field()
            .map_or(Ok(()), |field| Err(Failure::field(field, problem).hint("deadline_seconds")));
    };
    if let Some(field) = situation.step_field() {
        return Err(Failure::field(field, "applies only in steps, but `deadline_seconds` asks for clock time"));
    }
    let problem = "must be above 0: from 1e-9 to 1e12";
    require(SECONDS.contains(&deadline), "deadline_seconds", problem)?;
    let delay = *situation.delay_seconds.get_or_insert(0.0);
    require((0.0..=*SECONDS.end()).contains(&delay), "delay_seconds", "must be from 0 to 1e12")?;
    let HopTimeRequest { median_seconds, spread } = situation.hop_time.unwrap_or_default();
    require(SECONDS.contains(&median_seconds), "hop_time.median_seconds", problem)?;
    require(0.0 < spread && spread <= WIDEST_SPREAD, "hop_time.spread", "must be above 0 and at most 10")?;
    check_shares(situation)
}

fn check_shares(situation: &mut Situation) -> Result<(), Failure> {
    let Some(shares) = &situation.shared_at else { return Ok(()) };
    let Some((last, &latest)) = shares.iter().max_by_key(|share| share.1) else { return Ok(()) };
    only_seeds("shared_at", shares.keys(), situation)?;
    let as_of = *situation.as_of.get_or_insert(latest);
    let problem = format!("{} shared at {latest}, which is after `as_of` ({as_of})", excerpt(last));
    require(latest <= as_of, "shared_at", &problem)
}

fn only_seeds<'a>(field: &str, ids: impl Iterator<Item = &'a String>, situation: &Situation) -> Result<(), Failure> {
    let mut ids = ids.peekable();
    let seeds: HashSet<&String> = match &situation.negative_seeds {
        _ if ids.peek().is_none() => return Ok(()),
        NegativeSeeds::Listed(seeds) => seeds.iter().map(|seed| &seed.0).collect(),
        NegativeSeeds::Top(_) => {
            return Err(Failure::field(field, "applies only where `negative_seeds` lists the accounts"));
        }
    };
    let stranger = ids.find(|id| !seeds.contains(id));
    stranger
        .map_or(Ok(()), |id| Err(Failure::field(field, format!("{} is not one of the `negative_seeds`", excerpt(id)))))
}

fn check_allowance(request: &mut RecommendationRequest, limits: &Limits) -> Result<(), Failure> {
    let k = request.k;
    let budget = request.budget;
    let share = request.target_saving;
    require(k.is_none() || budget.is_none(), "budget", "takes the place of `k`; give only one")?;
    let has_aim = k.is_some() || budget.is_some() || share.is_some();
    require(has_aim, "k", "is required, unless `budget` or `target_saving` is given")?;
    let problem = "must be above 0 and at most 1; 0.5 halves the spread";
    require(share.is_none_or(|share| 0.0 < share && share <= 1.0), "target_saving", problem)?;
    if let Some(k) = k {
        let problem = "applies only with `budget`, or with `target_saving` and no `k`";
        require(request.costs.is_none(), "costs", problem)?;
        require(request.default_cost.is_none(), "default_cost", problem)?;
        return count("k", k, limits.max_seeds, "--max-seeds");
    }
    require(budget.is_none_or(|budget| AMOUNTS.contains(&budget)), "budget", "must be above 0 and at most 1e15")?;
    if request.has_costs() {
        request.default_cost.get_or_insert(1.0);
    }
    amounts("costs", &request.costs, "default_cost", request.default_cost)
}

fn check_algorithm(situation: &Situation, request: &mut RecommendationRequest, limits: &Limits) -> Result<(), Failure> {
    use AlgorithmName::{Bis, BisPaper, Greedy};
    if situation.deadline_seconds.is_some() && request.algorithm != Bis {
        let chosen = name_of(request.algorithm);
        return Err(Failure::field(
            "deadline_seconds",
            format!("the algorithm `{chosen}` works in steps only; give it a `deadline`, or use `bis`"),
        ));
    }
    let takers: [(&str, bool, &[AlgorithmName]); 13] = [
        ("action", situation.is_suspension(), &[Bis]),
        ("correction_strength", situation.correction_strength.is_some_and(|strength| strength < 1.0), &[Bis]),
        ("delay", situation.delay > 0, &[Bis, Greedy]),
        ("node_values", situation.node_values.is_some(), &[Bis, Greedy]),
        ("default_value", situation.default_value.is_some(), &[Bis, Greedy]),
        ("budget", request.budget.is_some(), &[Bis]),
        ("target_saving", request.target_saving.is_some(), &[Bis]),
        ("sensitivity", request.sensitivity, &[Bis]),
        ("target_ratio", request.target_ratio.is_some(), &[Bis]),
        ("confidence", request.confidence.is_some(), &[Bis]),
        ("forward_samples", request.forward_samples.is_some(), &[BisPaper]),
        ("reverse_samples", request.reverse_samples.is_some(), &[BisPaper]),
        ("accuracy", request.accuracy.is_some(), &[BisPaper]),
    ];
    if let Some((field, _, takers)) =
        takers.iter().find(|(_, is_set, takers)| *is_set && !takers.contains(&request.algorithm))
    {
        let chosen = name_of(request.algorithm);
        let other = name_of(takers[0]);
        return Err(Failure::field(
            field,
            format!("the algorithm `{chosen}` cannot honour this; leave it out or use `{other}`"),
        ));
    }
    match (request.algorithm, request.accuracy) {
        (Bis, _) => {
            let ratio = *request.target_ratio.get_or_insert(USUAL_TARGET);
            let confidence = *request.confidence.get_or_insert(USUAL_TARGET);
            require(0.0 < ratio && ratio <= 1.0, "target_ratio", "must be above 0 and at most 1")?;
            require(0.0 < confidence && confidence <= 0.999_999, "confidence", "must be above 0 and at most 0.999999")
        }
        (BisPaper, Some(AccuracyRequest { epsilon, gamma, delta })) => {
            let has_counts = request.forward_samples.is_some() || request.reverse_samples.is_some();
            require(
                !has_counts,
                "accuracy",
                "takes the place of `forward_samples` and `reverse_samples`; give only one",
            )?;
            let shares = [("accuracy.epsilon", epsilon), ("accuracy.gamma", gamma), ("accuracy.delta", delta)];
            shares
                .into_iter()
                .try_for_each(|(field, share)| require(0.0 < share && share < 1.0, field, "must lie between 0 and 1"))
        }
        (BisPaper, None) => {
            count(
                "forward_samples",
                *request.forward_samples.get_or_insert(1000),
                limits.max_runs.into(),
                "--max-runs",
            )?;
            count("reverse_samples", *request.reverse_samples.get_or_insert(100), limits.max_runs.into(), "--max-runs")
        }
        _ => Ok(()),
    }
}

fn check_evaluation(request: &mut EvaluationRequest, limits: &Limits) -> Result<(), Failure> {
    count("runs", *request.runs.get_or_insert(10_000), limits.max_runs.into(), "--max-runs")?;
    at_most("positive_seeds", request.positive_seeds.len() as u64, limits.max_seeds, "--max-seeds")?;
    let is_id = |id: &String| uuid::Uuid::try_parse(id).is_ok();
    require(request.for_job.as_ref().is_none_or(is_id), "for_job", "must be a job's id")?;
    let alternatives = request.alternatives.as_deref().unwrap_or_default();
    at_most("alternatives", alternatives.len() as u64, limits.max_alternatives, "--max-alternatives")?;
    alternatives.iter().enumerate().try_for_each(|(index, alternative)| {
        let is_new = alternatives[..index].iter().all(|earlier| earlier.name != alternative.name);
        require(
            is_new && alternative.name.len() <= 200,
            &format!("alternatives[{index}].name"),
            "must be unique and at most 200 bytes",
        )?;
        at_most(
            &format!("alternatives[{index}].seeds"),
            alternative.seeds.len() as u64,
            limits.max_seeds,
            "--max-seeds",
        )
    })
}

pub(super) fn require(holds: bool, field: &str, problem: &str) -> Result<(), Failure> {
    if holds { Ok(()) } else { Err(Failure::field(field, problem)) }
}

fn count(field: &str, value: u64, most: u64, flag: &'static str) -> Result<(), Failure> {
    require(value > 0, field, "must be 1 or more").and(at_most(field, value, most, flag))
}

fn at_most(field: &str, value: u64, most: u64, flag: &'static str) -> Result<(), Failure> {
    if value <= most {
        Ok(())
    } else {
        Err(Failure::over_limit(Exceeded::new(format!("`{field}`: {value}"), most, flag)))
    }
}

fn amounts(
    field: &str,
    listed: &Option<BTreeMap<String, f64>>,
    default_field: &str,
    default: Option<f64>,
) -> Result<(), Failure> {
    let is_fit = |amount: f64| amount == 0.0 || AMOUNTS.contains(&amount);
    let problem = "must be 0, or from 1e-15 to 1e15";
    match listed.iter().flatten().find(|(_, amount)| !is_fit(**amount)) {
        Some((id, _)) => Err(Failure::field(format!("{field}.{id}"), problem)),
        None => require(default.is_none_or(is_fit), default_field, problem),
    }
}
