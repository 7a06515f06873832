//! What was asked, setting by setting.

use super::words::{accounts, amount, delay, hop_time, weakness};
use crate::contract::{ActionName, JobResult, Moment, NegativeSeeds, Request, Situation, Spread, name_of};

pub fn settings(request: &Request, result: &JobResult) -> Vec<(&'static str, String)> {
    let (situation, spread) = (request.situation(), result.spread());
    let sources = match &situation.negative_seeds {
        NegativeSeeds::Listed(ids) if ids.len() <= 8 => ids.iter().map(|id| &id.0[..]).collect::<Vec<_>>().join(", "),
        NegativeSeeds::Listed(ids) => accounts(ids.len()),
        NegativeSeeds::Top(rule) => format!("the top {} by {}", rule.top, name_of(rule.by)),
    };
    let weakness = weakness(&situation);
    let mut settings = vec![("Graph", situation.graph.clone()), ("Rumour starts at", sources)];
    settings.extend(timing(&situation, spread));
    settings.extend(weakness.map(|weakness| ("Correction", weakness)));
    if situation.action == ActionName::Suspend {
        let may = if situation.suspend_sources { "may be suspended" } else { "may not be suspended" };
        settings.push(("Sources", may.into()));
    }
    if let Request::Recommendation(request) = request {
        settings.extend(request.k.map(|k| ("Most accounts", k.to_string())));
        settings.extend(request.budget.map(|budget| ("Budget", amount(budget))));
        settings.extend(request.candidates.as_ref().map(|ids| ("Candidates", accounts(ids.len()))));
        settings.extend(request.exclude.as_ref().map(|ids| ("Excluded", accounts(ids.len()))));
        settings.push(("Algorithm", name_of(request.algorithm)));
    }
    settings.push(("Scored on", format!("{} simulations", amount(spread.runs as f64))));
    settings.push(("Ended", name_of(spread.stopped_because).replace('_', " ")));
    settings.extend(situation.random_seed.map(|seed| ("Random seed", seed.to_string())));
    settings
}

pub fn timing(situation: &Situation, spread: &Spread) -> Vec<(&'static str, String)> {
    let Some(deadline) = situation.deadline_seconds else {
        let mut settings = vec![
            ("Deadline", situation.deadline.map_or("none".into(), |deadline| format!("step {deadline}"))),
            ("Tie rule", name_of(situation.tie_break)),
        ];
        settings.extend((situation.delay > 0).then(|| ("Plan starts at", format!("step {}", situation.delay))));
        return settings;
    };
    let shown = |time: Moment| time.0.format("%Y-%m-%d %H:%M:%S %:z").to_string().replace("+00:00", "UTC");
    let first_share = situation.shared_at.iter().flat_map(|times| times.values()).min();
    let (hop, origin) = match (situation.hop_time, spread.hop_time) {
        (Some(given), _) => (given, ""),
        (None, Some(learnt)) => (learnt, " (learnt)"),
        (None, None) => (Default::default(), " (assumed)"),
    };
    let mut settings = Vec::from_iter(first_share.map(|&time| ("First share", shown(time))));
    settings.extend(situation.as_of.map(|time| ("Counted from", shown(time))));
    settings.extend([
        ("Deadline", delay(deadline)),
        ("Plan takes effect", delay(situation.delay_seconds.unwrap_or_default())),
        ("Hop time", hop_time(hop) + origin),
    ]);
    settings
}
