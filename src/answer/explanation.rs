//! Explains a result that was found earlier.

use std::time::Duration;

use counterseed_core::engine::{self, Allowance, Control, Explained, MOST_PICKS_TRIED, Pick};
use counterseed_core::graph::Graph;

use super::setting::{Setting, ids, nodes};
use crate::contract::{
    ExplainedSeed, Explanation, Extent, Failure, JobResult, LargestAccounts, Protected, Task, ValidRequest,
};
use crate::limits::Limits;

/// Somebody is waiting, so on a giant cascade fewer picks are tried.
const MOST_TIME: Duration = Duration::from_secs(30);

pub fn explain(
    request: &ValidRequest,
    result: &JobResult,
    graph: &Graph,
    limits: &Limits,
    control: &Control,
) -> Result<Explanation, Failure> {
    let control = &control.within(MOST_TIME);
    let picked = result.spread().negative_seeds.as_deref();
    // The largest accounts may be anywhere.
    Setting { request, graph, limits, extent: Extent::Whole, picked }.resolve(control, |scenario, task, _| {
        let (plan, allowance) = match (task, result) {
            (Task::Recommend { allowance, target_saving, .. }, JobResult::Recommendation(found)) => {
                let plan = nodes(scenario.graph, found.seeds.iter().map(|seed| &seed.id));
                let allowance = if target_saving.is_some() { allowance.cut_down_to(&plan) } else { allowance };
                (plan, allowance)
            }
            (Task::Evaluate { mut plans, .. }, _) => {
                let allowance = Allowance::at_most(plans[0].len());
                (plans.swap_remove(0), allowance)
            }
            _ => return Err(Failure::internal("a recommendation has the result of an evaluation")),
        };
        let Explained { picks, largest, scores } = engine::explain(scenario, &plan, &allowance, control)?;
        let tried = picks.iter().filter(|pick| pick.absence.is_some()).count();
        let why = if tried < MOST_PICKS_TRIED { ", for lack of time" } else { "" };
        let warning = format!("whom a pick protects was worked out for only {tried} of the {}{why}", plan.len());
        Ok(Explanation {
            seeds: picks.into_iter().map(|pick| seed(scenario.graph, pick)).collect(),
            largest_accounts: LargestAccounts {
                seeds: ids(scenario.graph, &largest),
                saved: scores.saved(1).into(),
                difference: scores.difference(1).into(),
            },
            warnings: Vec::from_iter((tried < plan.len()).then_some(warning)),
        })
    })
}

fn seed(graph: &Graph, Pick { node, reached, hops, audience, absence }: Pick) -> ExplainedSeed {
    let (lost_without, exposed) = absence.map(|absence| (absence.lost, absence.exposed)).unzip();
    let protected = |(node, chance)| Protected { id: graph.labels().get(node).into(), chance };
    ExplainedSeed {
        id: graph.labels().get(node).into(),
        reached,
        hops_from_source: hops,
        audience,
        lost_without,
        protects: exposed.into_iter().flatten().map(protected).collect(),
    }
}
