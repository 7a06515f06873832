//! Runs one request.

use std::time::Duration;

use counterseed_core::engine::{self, Algorithm, Control, Runs, Scenario, Scorer, Scores, Smallest, StopReason};
use counterseed_core::graph::{Graph, Node};
use counterseed_import::{Message, ReadAs};

use super::assumptions::assumptions;
use super::contest::detail;
use super::ranges::Ranges;
use super::sensitivity::{TIME_FOR_THE_PLAN, sensitivity};
use super::series::{by_delay, by_step, by_time, outside_audience};
use super::setting::{Setting, ids};
use super::warnings::{
    empty_plan_warning, late_warning, limit_warning, reach_warning, size_warning, source_warning, straggler_warning,
};
use crate::contract::{
    Detail, Evaluation, Extent, Failure, GraphNote, Guarantee, JobResult, Recommendation, Resolver, ScoredAlternative,
    Seed, Spread, StoppedBecause, Task, ValidRequest,
};
use crate::limits::Limits;

pub struct Computed {
    pub result: JobResult,
    pub detail: Detail,
    pub warnings: Vec<Message>,
}

/// A request, with all that answering it takes.
#[derive(Clone, Copy)]
pub struct Question<'a> {
    pub request: &'a ValidRequest,
    pub graph: &'a Graph,
    /// How the graph was read, which says what its probabilities rest on.
    pub read_as: &'a ReadAs,
    pub limits: &'a Limits,
}

/// Plans or evaluates, as the request asks. It blocks.
pub fn compute(question: Question, control: &Control) -> Result<Computed, Failure> {
    let asked_time = question.request.situation.time_limit_seconds.map(Duration::from_secs_f64);
    let control = &asked_time.map_or(*control, |time| control.within(time));
    let Question { request, graph, read_as, limits } = question;
    let setting = Setting { request, graph, limits, extent: Extent::Vicinity, picked: None };
    let wants_sensitivity = request.recommendation().is_some_and(|asked| asked.sensitivity);
    let own_time = if wants_sensitivity { control.with_share_of_time(TIME_FOR_THE_PLAN) } else { *control };
    let (mut computed, arcs) = answer(&setting, read_as, &own_time)?;
    computed.warnings.extend(limit_warning(computed.result.spread().stopped_because, &setting, control));
    if wants_sensitivity && let JobResult::Recommendation(found) = &mut computed.result {
        let (rows, warnings) = sensitivity(&setting, found, arcs, control)?;
        found.sensitivity = rows;
        computed.warnings.extend(warnings);
    }
    Ok(computed)
}

/// Also returns the number of arcs that it was worked out on.
fn answer(setting: &Setting, read_as: &ReadAs, control: &Control) -> Result<(Computed, usize), Failure> {
    let request = setting.request;
    let situation = &setting.request.situation;
    let graph = setting.graph;
    let timing = situation.timing();
    let learnt_hop_time = graph.learnt().filter(|_| timing.is_clock() && situation.hop_time.is_none());
    setting.resolve(
        control,
        |scenario, task, Resolver { mut warnings, picked, assumptions: of_learning, forecast, .. }| {
            let spread = |plan: &[Node], scores: &Scores, stop: StopReason| {
                let ranges = Ranges::new(scenario, scores, forecast.as_ref());
                let [remaining, saved] = ranges.remaining_and_saved(0);
                Spread {
                    unchecked: ranges.unchecked(),
                    remaining,
                    saved,
                    whole_item: ranges.whole_item(situation),
                    bands: ranges.bands(timing),
                    by_step: by_step(timing, scores),
                    by_time: by_time(timing, scores),
                    by_delay: if plan.is_empty() { Vec::new() } else { by_delay(timing, scores) },
                    outside_audience: graph
                        .learnt()
                        .filter(|learnt| learnt.knows_senders)
                        .map(|_| outside_audience(scores)),
                    hop_time: learnt_hop_time.map(|learnt| learnt.hop_time.into()),
                    assumptions: Some(assumptions(situation, read_as.probability, of_learning)),
                    runs: scores.worlds(),
                    stopped_because: stop.into(),
                    negative_seeds: picked.map(|nodes| ids(graph, &nodes)),
                }
            };
            let (result, plan, scores) = match task {
                Task::Recommend { mut allowance, algorithm, samples, target_saving } => {
                    let (found, target_met) = match (target_saving, algorithm) {
                        (Some(share), Algorithm::Bis(target)) => {
                            let Smallest { found, is_enough } =
                                engine::smallest(scenario, &allowance, share, target, control)?;
                            allowance = allowance.cut_down_to(&found.plan);
                            (found, Some(is_enough))
                        }
                        _ => (engine::recommend(scenario, &allowance, algorithm, control)?, None),
                    };
                    let engine::Recommendation { plan, scores, guarantee, stop } = found.within_reach(scenario);
                    let has_costs = request.recommendation().is_some_and(|asked| asked.has_costs());
                    let seed = |(&node, &gain)| Seed {
                        id: scenario.graph.labels().get(node).into(),
                        gain,
                        cost: has_costs.then(|| allowance.costs.of(node)),
                    };
                    warnings.extend(plan.is_empty().then(|| empty_plan_warning(scenario, timing, &scores, stop)));
                    warnings.extend(size_warning(plan.len(), stop, target_met, setting));
                    warnings.extend(source_warning(scenario, &allowance, control)?);
                    let result = Recommendation {
                        seeds: plan.iter().zip(&scores.gains).map(seed).collect(),
                        spread: spread(&plan, &scores, stop),
                        guarantee: guarantee.map(Guarantee::from),
                        target_met,
                        sensitivity: None,
                        samples,
                    };
                    (JobResult::Recommendation(result), plan, scores)
                }
                Task::Evaluate { mut plans, names, runs } => {
                    let scores = evaluate(scenario, &plans, runs, control)?;
                    let alternatives = alternatives(names, &scores, &Ranges::new(scenario, &scores, forecast.as_ref()));
                    warnings.extend(late_warning(scenario, timing));
                    let stop =
                        if scores.worlds() < runs as u64 { StopReason::TimeLimit } else { StopReason::Completed };
                    let result = Evaluation { alternatives, spread: spread(&plans[0], &scores, stop) };
                    (JobResult::Evaluation(result), plans.swap_remove(0), scores)
                }
            };
            warnings.extend(straggler_warning(situation));
            // A job that was cut short may have seen too little to tell.
            if result.spread().stopped_because != StoppedBecause::TimeLimit {
                warnings.extend(reach_warning(scenario, timing, &scores, graph));
            }
            let note = GraphNote { nodes: graph.node_count(), arcs: graph.arc_count(), read_as: read_as.clone() };
            let detail = Detail { graph: Some(note), ..detail(scenario, &plan, &scores) };
            Ok((Computed { result, detail, warnings }, scenario.graph.arc_count()))
        },
    )
}

fn evaluate(scenario: &Scenario, plans: &[Vec<Node>], runs: usize, control: &Control) -> Result<Scores, Failure> {
    let plans = Vec::from_iter(plans.iter().map(Vec::as_slice));
    let runs = Runs::fastest(runs, scenario);
    Ok(Scorer::new(scenario).with_ranges().score(control, &plans, &runs)?.within_reach(scenario))
}

/// The `names` are those of all plans but the first.
fn alternatives(names: Vec<String>, scores: &Scores, ranges: &Ranges) -> Vec<ScoredAlternative> {
    let scored = |(name, plan)| {
        let [remaining, saved] = ranges.remaining_and_saved(plan);
        ScoredAlternative { name, remaining, saved, difference: scores.difference(plan).into() }
    };
    names.into_iter().zip(1..).map(scored).collect()
}
