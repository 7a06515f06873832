//! What a user should know about a result that its figures do not say.

use crate::engine::{Allowance, Canceled, Control, Scenario, Scores, Stop, best_source};
use crate::formats::excerpt;

pub fn empty_plan_warning(scenario: &Scenario, scores: &Scores, stop: Stop) -> String {
    let (last_step, delay) = (scores.periods.len() as u32, scenario.delay);
    let why = if stop == Stop::TimeLimit {
        "the time ran out before a node was chosen"
    } else if scores.exposure.is_empty() {
        "the rumour reached nobody in any world that was drawn"
    } else if scenario.first_savable_step() > last_step {
        &format!(
            "with a `delay` of {delay} it comes too late, since the deadline or the spread ends at step {last_step}"
        )
    } else if scores.unchecked().mean == 0.0 {
        "the rumour reaches only nodes whose value is 0"
    } else {
        "no node that `candidates`, `exclude` and `budget` allow can save anybody in time"
    };
    format!("the plan is empty: {why}")
}

pub fn source_warning(
    scenario: &Scenario,
    allowance: &Allowance,
    control: &Control,
) -> Result<Option<String>, Canceled> {
    Ok(best_source(scenario, allowance, control)?.map(|source| {
        let id = excerpt(scenario.graph.labels().get(source));
        format!(
            "the best account to suspend would be the source {id}; set `suspend_sources` to let the plan hold sources"
        )
    }))
}

/// Files of "u follows v" are often uploaded as they are, which leaves the loudest accounts with nobody to reach.
pub fn direction_warning(scenario: &Scenario, scores: &Scores) -> Option<String> {
    let (graph, seeds) = (scenario.graph, &scenario.negative_seeds);
    let reached: f64 = scores.exposure.iter().fold(0.0, |sum, (_, chances)| sum + chances[0]);
    let [inward, outward] =
        [graph.incoming(), graph.outgoing()].map(|arcs| seeds.iter().map(|&seed| arcs.degree(seed)).sum::<usize>());
    let is_suspect =
        reached < 0.05 || (inward > 2 * outward && reached < seeds.len() as f64) || inward > 100.max(20 * outward);
    let advice = if inward > outward {
        "if a row means \"u follows v\", the direction is reversed, so read the graph again with the opposite \
         `direction`"
    } else {
        "check the graph's `probability` and `direction`"
    };
    let facts = format!("{reached:.2} accounts on average; arcs out {outward}, in {inward}");
    is_suspect.then(|| format!("the negative seeds reach almost nobody ({facts}); {advice}"))
}
