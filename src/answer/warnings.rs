//! What a user should know about a result that its figures do not say.

use crate::contract::Situation;
use crate::engine::{Allowance, Canceled, Control, Scenario, Scores, Stop, best_source};
use crate::formats::excerpt;

const ALMOST_NOBODY: f64 = 0.05;

/// In days. A share this long after all others is more likely a slip than news.
const LONG_SILENCE: i64 = 30;

pub fn empty_plan_warning(scenario: &Scenario, scores: &Scores, stop: Stop) -> String {
    let (last_step, delay) = (scores.periods.len() as u32, scenario.delay);
    let why = if stop == Stop::TimeLimit {
        "the time ran out before a node was chosen"
    } else if scores.exposure.is_empty() {
        "the rumour reached nobody in any world that was drawn"
    } else if scenario.clock.is_some() && scenario.is_too_late() {
        "it comes too late, since `delay_seconds` is not below `deadline_seconds`"
    } else if scenario.clock.is_none() && scenario.first_savable_step() > last_step {
        &format!(
            "with a `delay` of {delay} it comes too late, since the deadline or the spread ends at step {last_step}"
        )
    } else if scores.unchecked().mean == 0.0 {
        "the rumour reaches only nodes whose value is 0"
    } else if !scenario.may_choose_sources() && scores.exposure.iter().all(|(node, _)| !scenario.graph.is_named(*node))
    {
        "the rumour reaches only its outside audience, whom no plan can name; only `action: suspend` with \
         `suspend_sources` can shrink that"
    } else if scenario.clock.as_ref().is_some_and(|clock| clock.delay > 0.0) {
        "after `delay_seconds`, no node that `candidates`, `exclude` and `budget` allow can save anybody"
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

/// By default all is counted from the latest share, so one wrong date can make every other seed old.
pub fn straggler_warning(situation: &Situation) -> Option<String> {
    let shares = situation.shared_at.as_ref()?;
    let (last, &latest) = shares.iter().max_by_key(|share| share.1)?;
    let before = shares.iter().filter(|share| share.0 != last).map(|share| share.1).max()?;
    let days = (latest.0 - before.0).num_days();
    (days >= LONG_SILENCE).then(|| {
        format!(
            "{} shared at {latest}, {days} days after all others, which leaves them little reach; check that time",
            excerpt(last)
        )
    })
}

/// Why the rumour gets nowhere, if it does.
pub fn reach_warning(scenario: &Scenario, scores: &Scores, is_learnt: bool) -> Option<String> {
    if is_learnt {
        let is_spent = scenario.clock.is_some() && scores.unchecked().mean < ALMOST_NOBODY * scenario.values.usual();
        return is_spent.then(|| spent_warning(scores.unchecked().mean / scenario.values.usual()));
    }
    let reached: f64 = scores.exposure.iter().fold(0.0, |sum, (_, chances)| sum + chances[0]);
    if scenario.clock.is_none() {
        return direction_warning(scenario, reached);
    }
    // Old shares and a near deadline leave little reach on any graph, so it is judged by first hops with no limit.
    let arcs = scenario.negative_seeds.iter().flat_map(|&seed| scenario.graph.outgoing().arcs_of(seed));
    let first_hops: f64 = arcs.filter(|arc| !scenario.is_negative_seed(arc.0)).map(|arc| arc.1.probability()).sum();
    direction_warning(scenario, reached.max(first_hops))
        .or_else(|| (reached < ALMOST_NOBODY).then(|| spent_warning(reached)))
}

fn spent_warning(reached: f64) -> String {
    format!(
        "the negative seeds reach almost nobody before the deadline ({reached:.2} accounts on average); check \
         `deadline_seconds`, `hop_time`, and how long before `as_of` they shared"
    )
}

/// Files of "u follows v" are often uploaded as they are, which leaves the loudest accounts with nobody to reach.
fn direction_warning(scenario: &Scenario, reached: f64) -> Option<String> {
    let (graph, seeds) = (scenario.graph, &scenario.negative_seeds);
    let [inward, outward] =
        [graph.incoming(), graph.outgoing()].map(|arcs| seeds.iter().map(|&seed| arcs.degree(seed)).sum::<usize>());
    let is_suspect = reached < ALMOST_NOBODY
        || (inward > 2 * outward && reached < seeds.len() as f64)
        || inward > 100.max(20 * outward);
    let advice = if inward > outward {
        "if a row means \"u follows v\", the direction is reversed, so read the graph again with the opposite \
         `direction`"
    } else {
        "check the graph's `probability` and `direction`"
    };
    let facts = format!("{reached:.2} accounts on average; arcs out {outward}, in {inward}");
    is_suspect.then(|| format!("the negative seeds reach almost nobody ({facts}); {advice}"))
}
