//! What a user should know about a result that its figures do not say.

use crate::engine::{Scenario, Scores, Stop};

pub fn why_nothing_is_saved(scenario: &Scenario, scores: &Scores, stop: Stop) -> String {
    let last_step = scores.steps.len() as u32;
    match () {
        () if stop == Stop::TimeLimit => "the time ran out before a node was chosen".into(),
        () if scores.exposure.is_empty() => "the rumour reached nobody in any world that was drawn".into(),
        () if scenario.first_savable_step() > last_step => {
            format!(
                "with a `delay` of {} it comes too late, since the deadline or the spread ends at step {last_step}",
                scenario.delay
            )
        }
        () if scores.unchecked().mean == 0.0 => "the rumour reaches only nodes whose value is 0".into(),
        () => "no node that `candidates`, `exclude` and `budget` allow can save anybody in time".into(),
    }
}

/// Files of "u follows v" are often uploaded as they are, which leaves the loudest accounts with nobody to reach.
pub fn direction_warning(scenario: &Scenario, scores: &Scores) -> Option<String> {
    let (graph, seeds) = (scenario.graph, &scenario.negative_seeds);
    let reached: f64 = scores.exposure.iter().fold(0.0, |sum, (_, chances)| sum + chances[0]);
    let [inward, outward] =
        [graph.incoming(), graph.outgoing()].map(|arcs| seeds.iter().map(|&seed| arcs.degree(seed)).sum::<usize>());
    let is_suspect =
        reached < 0.05 || (inward > 2 * outward && reached < seeds.len() as f64) || inward > 100.max(20 * outward);
    is_suspect.then(|| {
        let advice = match inward > outward {
    true => "if a row means \"u follows v\", the direction is reversed, so read the graph again with the opposite `direction`",
    false => "check the graph's `probability` and `direction`",
};
format!("the negative seeds reach almost nobody ({reached:.2} accounts on average; arcs out {outward}, in {inward}); {advice}")
    })
}
