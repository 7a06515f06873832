//! What a user should know about a result that its figures do not say.

use counterseed_core::engine::{Allowance, Canceled, Control, Scenario, Scores, StopReason, best_source};
use counterseed_core::graph::Graph;
use counterseed_core::learn::LONG_SILENCE;
use counterseed_import::{FEWEST_ARCS_TO_JUDGE, Message, TURN_ROUND, direction_warning, excerpt};

use super::setting::Setting;
use crate::contract::{Situation, StoppedBecause, Timing};

const ALMOST_NOBODY: f64 = 0.05;

const TOO_LATE: &str = "comes too late, since `delay_seconds` is not below `deadline_seconds`";

pub fn late_warning(scenario: &Scenario, timing: Timing) -> Option<Message> {
    (timing.is_clock() && scenario.is_too_late())
        .then(|| Message::new(format!("the plan {TOO_LATE}")).hint("delay_seconds").hint("deadline_seconds"))
}

pub fn empty_plan_warning(scenario: &Scenario, timing: Timing, scores: &Scores, stop: StopReason) -> Message {
    let last_step = scores.periods.len() as u32;
    let delay = scenario.delay;
    let why = if stop == StopReason::TimeLimit {
        "the time ran out before a node was chosen"
    } else if stop == StopReason::MemoryLimit {
        "the memory ran out before a node was chosen"
    } else if scores.exposure.is_empty() {
        "the rumour reached nobody in any world that was drawn"
    } else if timing.is_clock() && scenario.is_too_late() {
        &format!("it {TOO_LATE}")
    } else if !timing.is_clock() && scenario.first_savable_step() > last_step {
        &format!(
            "with a `delay` of {delay} it comes too late, since the deadline or the spread ends at step {last_step}"
        )
    } else if scores.unchecked().mean == 0.0 {
        "the rumour reaches only nodes whose value is 0"
    } else if !scenario.may_choose_sources() && scores.exposure.iter().all(|(node, _)| !scenario.graph.is_named(*node))
    {
        "the rumour reaches only its outside audience, whom no plan can name; only `action: suspend` with \
         `suspend_sources` can shrink that"
    } else if matches!(timing, Timing::Clock { delay, .. } if delay > 0.0) {
        "after `delay_seconds`, no node that `candidates`, `exclude` and `budget` allow can save anybody"
    } else {
        "no node that `candidates`, `exclude` and `budget` allow can save anybody in time"
    };
    format!("the plan is empty: {why}").into()
}

pub fn limit_warning(stop: StoppedBecause, setting: &Setting, control: &Control) -> Option<Message> {
    let limit = match stop {
        StoppedBecause::TimeLimit if setting.request.situation.time_limit_seconds.is_some() => "`time_limit_seconds`",
        StoppedBecause::TimeLimit => "the limit `--max-job-time`",
        StoppedBecause::MemoryLimit if control.memory < setting.limits.max_job_memory as usize => {
            "the limit `--max-memory`"
        }
        StoppedBecause::MemoryLimit => "the limit `--max-job-memory`",
        _ => return None,
    };
    Some(format!("{limit} cut the job short; this is its best answer so far").into())
}

pub fn size_warning(size: usize, stop: StopReason, target_met: Option<bool>, setting: &Setting) -> Option<Message> {
    let most = setting.limits.max_seeds;
    let is_uncapped = setting.request.recommendation().is_some_and(|asked| asked.k.is_none() && !asked.has_costs());
    let loss = match stop {
        StopReason::SizeLimit => "would save more, and the guarantee is measured against that",
        _ if is_uncapped && size as u64 == most && target_met == Some(false) => "might meet `target_saving`",
        _ => return None,
    };
    Some(format!("the limit `--max-seeds` holds the plan to {most}; a larger one {loss}").into())
}

pub fn source_warning(
    scenario: &Scenario,
    allowance: &Allowance,
    control: &Control,
) -> Result<Option<Message>, Canceled> {
    Ok(best_source(scenario, allowance, control)?.map(|source| {
        let id = excerpt(scenario.graph.labels().get(source));
        Message::new(format!(
            "the best account to suspend would be the source {id}, which `suspend_sources: false` rules out"
        ))
        .hint_value("suspend_sources", true)
    }))
}

/// By default all is counted from the latest share, so one wrong date can make every other seed old.
pub fn straggler_warning(situation: &Situation) -> Option<Message> {
    let shares = situation.shared_at.as_ref()?;
    let (last, &latest) = shares.iter().max_by_key(|share| share.1)?;
    let before = shares.iter().filter(|share| share.0 != last).map(|share| share.1).max()?;
    let days = (latest.0 - before.0).num_days();
    (latest.seconds_since(*before) >= LONG_SILENCE).then(|| {
        format!(
            "{} shared at {latest}, {days} days after all others, which leaves them little reach; check that time",
            excerpt(last)
        )
        .into()
    })
}

/// Why the rumour gets nowhere, or the wrong way, if it does. `stored` is the graph as it was read.
pub fn reach_warning(scenario: &Scenario, timing: Timing, scores: &Scores, stored: &Graph) -> Option<Message> {
    if stored.learnt().is_some() {
        let is_spent = timing.is_clock() && scores.unchecked().mean < ALMOST_NOBODY * scenario.values.usual();
        return is_spent.then(|| spent_warning(scores.unchecked().mean / scenario.values.usual()));
    }
    direction_warning(stored).or_else(|| {
        let reached: f64 = scores.exposure.iter().fold(0.0, |sum, (_, chances)| sum + chances[0]);
        // Old shares and a near deadline leave little reach on any graph, so it is judged by first hops with no limit.
        let arcs = scenario.negative_seeds.iter().flat_map(|&seed| scenario.graph.outgoing().arcs_of(seed));
        let first_hops = arcs.filter(|arc| !scenario.is_negative_seed(arc.0)).map(|arc| arc.1.probability());
        let is_spent = || timing.is_clock() && first_hops.sum::<f64>() >= ALMOST_NOBODY;
        (reached < ALMOST_NOBODY)
            .then(|| if is_spent() { spent_warning(reached) } else { quiet_warning(scenario, stored, reached) })
    })
}

fn spent_warning(reached: f64) -> Message {
    Message::new(format!(
        "the negative seeds reach almost nobody before the deadline ({reached:.2} accounts on average); check \
         `deadline_seconds`, `hop_time`, and how long before `as_of` they shared"
    ))
    .hint("deadline_seconds")
    .hint("hop_time")
    .hint("as_of")
}

/// Most accounts of a real graph only listen, so quiet seeds say nothing of its direction, unless it is too small to
/// have a shape.
fn quiet_warning(scenario: &Scenario, graph: &Graph, reached: f64) -> Message {
    let labels = scenario.negative_seeds.iter().map(|&seed| scenario.graph.labels().get(seed));
    let seeds = Vec::from_iter(labels.filter_map(|label| graph.labels().find(label)));
    let [inward, outward] =
        [graph.incoming(), graph.outgoing()].map(|arcs| seeds.iter().map(|&seed| arcs.degree(seed)).sum::<usize>());
    let advice = match outward {
        0 if inward > 0 && graph.arc_count() < FEWEST_ARCS_TO_JUDGE => TURN_ROUND,
        0 => "in this graph nobody hears from them, so check that it holds their audience",
        _ => "check the graph's `probability`, and that it holds their audience",
    };
    format!(
        "the negative seeds reach almost nobody ({reached:.2} accounts on average; arcs out {outward}, in \
         {inward}); {advice}"
    )
    .into()
}
