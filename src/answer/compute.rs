//! Runs one request.

use std::cell::OnceCell;
use std::time::{Duration, Instant};

use super::assumptions::assumptions;
use super::contest::detail;
use super::series::{by_delay, by_step, by_time, outside_audience};
use super::warnings::{empty_plan_warning, reach_warning, source_warning, straggler_warning};
use crate::contract::{
    Detail, Evaluation, Failure, GraphNote, Guarantee, JobResult, Recommendation, Request, Resolver, ScoredAlternative,
    Seed, Spread, StoppedBecause, Task,
};
use crate::engine::{self, Arrays, Control, Growth, Runs, Scenario, Scorer, Scores, Stop, WORLDS_PER_BLOCK};
use crate::formats::ReadAs;
use crate::graph::{Graph, Node};
use crate::limits::Limits;

pub struct Computed {
    pub result: JobResult,
    pub detail: Detail,
    pub warnings: Vec<String>,
}

/// Runs a validated request. It must be called from outside the pool.
pub fn compute(
    request: &Request,
    (graph, read_as): (&Graph, &ReadAs),
    limits: &Limits,
    control: &Control,
) -> Result<Computed, Failure> {
    let situation = request.situation();
    let asked_end = situation.time_limit_seconds.map(|seconds| Instant::now() + Duration::from_secs_f64(seconds));
    let control = &Control { ends_at: asked_end.into_iter().chain(control.ends_at).min(), ..*control };
    let learnt_hop_time =
        graph.learnt().filter(|_| situation.deadline_seconds.is_some() && situation.hop_time.is_none());
    let copy = OnceCell::new();
    let mut resolver = Resolver::new(situation.clone(), (graph, &copy), limits);
    let scenario = resolver.scenario(Some(control))?;
    let task = resolver.task(request, &scenario)?;
    (control.on_growth)(Growth::Arrays(arrays(&scenario, &task, copy.get())));
    control.check()?;
    let Resolver { mut warnings, picked, assumptions: of_learning, .. } = resolver;
    let assumptions = assumptions(&situation, read_as.probability, of_learning);
    let label = |node: Node| scenario.graph.labels().get(node).to_owned();
    let spread = |plan: &[Node], scores: &Scores, stop: Stop| Spread {
        unchecked: scores.unchecked().into(),
        remaining: scores.remaining(0).into(),
        saved: scores.saved(0).into(),
        by_step: by_step(&scenario, scores),
        by_time: by_time(&scenario, scores),
        by_delay: if plan.is_empty() { Vec::new() } else { by_delay(&scenario, scores) },
        outside_audience: graph.learnt().map(|_| outside_audience(scores)),
        hop_time: learnt_hop_time.map(|learnt| learnt.hop_time.into()),
        assumptions: Some(assumptions.clone()),
        runs: scores.worlds(),
        stopped_because: stop.into(),
        negative_seeds: picked.as_ref().map(|nodes| nodes.iter().copied().map(label).collect()),
    };

    let (result, plan, scores) = match task {
        Task::Recommend { allowance, algorithm, samples } => {
            let engine::Recommendation { plan, scores, guarantee, stop } =
                engine::recommend(&scenario, &allowance, algorithm, control)?.within_reach(&scenario);
            let has_budget = matches!(request, Request::Recommendation(request) if request.budget.is_some());
            let seeds = plan
                .iter()
                .zip(&scores.gains)
                .map(|(&node, &gain)| Seed {
                    id: label(node),
                    gain,
                    cost: has_budget.then(|| allowance.costs.of(node)),
                })
                .collect();
            let guarantee = guarantee.map(|engine::Guarantee { ratio, upper_bound, confidence }| Guarantee {
                ratio,
                upper_bound,
                confidence,
            });
            if plan.is_empty() {
                warnings.push(empty_plan_warning(&scenario, &scores, stop));
            }
            warnings.extend(source_warning(&scenario, &allowance, control)?);
            (
                JobResult::Recommendation(Recommendation {
                    seeds,
                    spread: spread(&plan, &scores, stop),
                    guarantee,
                    samples,
                }),
                plan,
                scores,
            )
        }
        Task::Evaluate { mut plans, names, runs } => {
            let scores = Scorer::new(&scenario)
                .score(control, &plans.iter().map(Vec::as_slice).collect::<Vec<_>>(), &Runs::fastest(runs, &scenario))?
                .within_reach(&scenario);
            let scored = |(name, plan)| ScoredAlternative {
                name,
                remaining: scores.remaining(plan).into(),
                saved: scores.saved(plan).into(),
                difference: scores.difference(plan).into(),
            };
            if scenario.clock.is_some() && scenario.is_too_late() {
                warnings.push("the plan comes too late, since `delay_seconds` is not below `deadline_seconds`".into());
            }
            let stop = if scores.worlds() < runs as u64 { Stop::TimeLimit } else { Stop::Completed };
            let evaluation = Evaluation {
                alternatives: names.into_iter().zip(1..).map(scored).collect(),
                spread: spread(&plans[0], &scores, stop),
            };
            (JobResult::Evaluation(evaluation), plans.swap_remove(0), scores)
        }
    };
    warnings.extend(straggler_warning(&situation));
    warnings.extend(reach_warning(&scenario, &scores, graph));
    warnings.extend(match result.spread().stopped_because {
        StoppedBecause::TimeLimit if asked_end.is_some() => {
            Some("`time_limit_seconds` cut the job short; this is its best answer so far".into())
        }
        StoppedBecause::TimeLimit => {
            Some("the limit `--max-job-time` cut the job short; this is its best answer so far".into())
        }
        StoppedBecause::MemoryLimit => {
            let flag =
                if control.memory < limits.max_job_memory as usize { "--max-memory" } else { "--max-job-memory" };
            Some(format!("the limit `{flag}` cut the job short; this is its best answer so far"))
        }
        _ => None,
    });
    let note = GraphNote { nodes: graph.node_count(), arcs: graph.arc_count(), read_as: read_as.clone() };
    let detail = Detail { graph: Some(note), ..control.alone(|| detail(&scenario, &plan, &scores))? };
    Ok(Computed { result, detail, warnings })
}

fn arrays(scenario: &Scenario, task: &Task, copy: Option<&Graph>) -> Arrays {
    let (nodes, arcs) = (scenario.graph.node_count() as u64, scenario.graph.arc_count() as u64);
    let arrays = if scenario.clock.is_some() { Arrays::by_clock(nodes, arcs) } else { Arrays::in_steps(nodes, arcs) };
    // Each block of worlds leaves its totals for every plan.
    let totals = match task {
        Task::Evaluate { plans, runs, .. } => runs / WORLDS_PER_BLOCK * (128 + 8 * plans.len()),
        Task::Recommend { .. } => 0,
    };
    Arrays { shared: arrays.shared + (totals + copy.map_or(0, Graph::bytes)) as u64, ..arrays }
}
