//! From a request and a graph to a result. The service and the command line both come through here.

mod contest;
mod cores;
mod warnings;

use std::time::{Duration, Instant};

pub use cores::Cores;

use crate::contract::{
    Detail, Evaluation, Failure, Guarantee, JobResult, Recommendation, Request, Resolver, ScoredAlternative, Seed,
    Spread, Step, StoppedBecause, Task,
};
use crate::engine::{self, Control, NO_DEADLINE, Runs, Scorer, Scores, Stop};
use crate::graph::{Graph, Node};
use crate::limits::Limits;
use contest::detail;
use warnings::{direction_warning, empty_plan_warning, source_warning};

/// `by_step` goes on to the deadline after the spread has ended, but only this far.
const MOST_IDLE_STEPS: u32 = 100;
const MOST_STEPS: usize = 1000;

pub struct Computed {
    pub result: JobResult,
    pub detail: Detail,
    pub warnings: Vec<String>,
}

/// Runs a validated request. It must be called from outside the pool.
pub fn compute(request: &Request, graph: &Graph, limits: &Limits, control: &Control) -> Result<Computed, Failure> {
    let situation = request.situation();
    let asked_end = situation.time_limit_seconds.map(|seconds| Instant::now() + Duration::from_secs_f64(seconds));
    let control = &Control { ends_at: asked_end.into_iter().chain(control.ends_at).min(), ..*control };
    let mut resolver = Resolver::new(situation, graph, limits);
    let scenario = resolver.scenario(Some(control))?;
    let task = resolver.task(request, &scenario)?;
    let Resolver { mut warnings, picked, .. } = resolver;
    let label = |node: Node| graph.labels().get(node).to_owned();
    let spread = |scores: &Scores, stop: Stop| Spread {
        unchecked: scores.unchecked().into(),
        remaining: scores.remaining(0).into(),
        saved: scores.saved(0).into(),
        by_step: by_step(scores, scenario.deadline),
        runs: scores.worlds(),
        stopped_because: stop.into(),
        negative_seeds: picked.as_ref().map(|nodes| nodes.iter().copied().map(label).collect()),
    };

    let (result, plan, scores) = match task {
        Task::Recommend { allowance, algorithm, samples } => {
            let engine::Recommendation { plan, scores, guarantee, stop } =
                engine::recommend(&scenario, &allowance, algorithm, control)?;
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
                JobResult::Recommendation(Recommendation { seeds, spread: spread(&scores, stop), guarantee, samples }),
                plan,
                scores,
            )
        }
        Task::Evaluate { mut plans, names, runs } => {
            let scores = Scorer::new(&scenario).score(
                control,
                &plans.iter().map(Vec::as_slice).collect::<Vec<_>>(),
                &Runs::exactly(runs),
            )?;
            let scored = |(name, plan)| ScoredAlternative {
                name,
                remaining: scores.remaining(plan).into(),
                saved: scores.saved(plan).into(),
                difference: scores.difference(plan).into(),
            };
            let stop = if scores.worlds() < runs as u64 { Stop::TimeLimit } else { Stop::Completed };
            let evaluation = Evaluation {
                alternatives: names.into_iter().zip(1..).map(scored).collect(),
                spread: spread(&scores, stop),
            };
            (JobResult::Evaluation(evaluation), plans.swap_remove(0), scores)
        }
    };
    warnings.extend(direction_warning(&scenario, &scores));
    warnings.extend(match result.spread().stopped_because {
        StoppedBecause::TimeLimit if asked_end.is_some() => {
            Some("`time_limit_seconds` cut the job short; this is its best answer so far".into())
        }
        StoppedBecause::TimeLimit => {
            Some("the limit `--max-job-time` cut the job short; this is its best answer so far".into())
        }
        StoppedBecause::MemoryLimit => {
            Some("the limit `--max-job-memory` cut the job short; this is its best answer so far".into())
        }
        _ => None,
    });
    Ok(Computed { result, detail: control.alone(|| detail(&scenario, &plan, &scores))?, warnings })
}

fn by_step(scores: &Scores, deadline: u32) -> Vec<Step> {
    let idle_until = if deadline == NO_DEADLINE { 1 } else { deadline.min(MOST_IDLE_STEPS) };
    let count = scores.periods.len().max(idle_until as usize);
    let (stride, mut totals) = (count.div_ceil(MOST_STEPS), [0.0; 2]);
    let step = |index: usize| {
        let [unchecked, remaining] = scores.periods.get(index).copied().unwrap_or_default();
        totals = [totals[0] + unchecked, totals[1] + remaining];
        Step { step: index as u32 + 1, unchecked: totals[0], remaining: totals[1] }
    };
    (0..count).map(step).filter(|step| (count - step.step as usize).is_multiple_of(stride)).collect()
}
