//! A result as text for a terminal.

use super::hints::with_flags;
use super::terminal::{inert, table};
use crate::contract::{ExplainedSeed, Explanation, JobResult, Recommendation, Request, Sensitivity};
use crate::report::words::{self, amount, percent};
use crate::report::{settings, verdict};

pub fn summary(request: &Request, result: &JobResult, explanation: Option<&Explanation>) -> String {
    let situation = &request.situation;
    let spread = result.spread();
    let mut sentences = verdict::headline(request, result);
    if let JobResult::Recommendation(found) = result {
        sentences.extend(verdict::firmness(situation, found).map(|firmness| firmness.replace(". ", ".\n")));
    }
    sentences.extend(explanation.and_then(|it| verdict::obvious_rule(request, &it.largest_accounts)));
    let assumptions = spread.assumptions.iter().flatten().map(|it| format!("Assumed: {}", inert(&with_flags(it))));
    let estimates = [("unchecked", spread.unchecked), ("remaining", spread.remaining), ("saved", spread.saved)];
    let estimates = estimates.map(|(name, estimate)| [name.into(), amount(estimate.mean), words::range(estimate)]);
    let mut parts = vec![
        lines(situation.title.as_deref().map(inert)),
        lines(sentences),
        lines(assumptions),
        table(["", "mean", "95% interval"], estimates),
    ];
    if !spread.by_delay.is_empty() {
        let rows = spread.by_delay.iter();
        let rows = rows.map(|at| [words::delay(at.delay_seconds), amount(at.saved.mean), words::range(at.saved)]);
        parts.push(table(["if the plan takes effect", "it saves", "95% interval"], rows));
    }
    match result {
        JobResult::Recommendation(found) if !found.seeds.is_empty() => parts.extend([plan(found), sensitivity(found)]),
        JobResult::Evaluation(result) if !result.alternatives.is_empty() => {
            let rows = result.alternatives.iter();
            let rows = rows.map(|it| [inert(&it.name), amount(it.saved.mean), words::difference(it.difference)]);
            parts.push(table(["alternative", "saves", "against the plan"], rows));
        }
        _ => {}
    }
    parts.extend(explanation.filter(|it| !it.seeds.is_empty()).map(reasons));
    if situation.timing().is_clock() {
        parts.push(lines(settings::timing(situation, spread).iter().map(|(name, value)| format!("{name}: {value}"))));
    }
    parts.extend(situation.random_seed.map(|seed| format!("Repeat this with --random-seed {seed}\n")));
    parts.retain(|part| !part.is_empty());
    parts.join("\n")
}

fn lines(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().map(|line| line + "\n").collect()
}

fn plan(found: &Recommendation) -> String {
    let rows = found.seeds.iter().zip(1..).map(|(seed, rank)| [inert(&seed.id), format!("{rank}"), amount(seed.gain)]);
    let Some(firm) = verdict::firm_picks(found) else { return table(["account", "rank", "adds"], rows) };
    let rows =
        rows.zip(firm).map(|([id, rank, adds], is_firm)| [id, rank, adds, if is_firm { "yes" } else { "no" }.into()]);
    table(["account", "rank", "adds", "firm"], rows)
}

fn sensitivity(found: &Recommendation) -> String {
    let Some(rows) = &found.sensitivity else { return String::new() };
    let row = |(name, row): (&str, &Sensitivity)| {
        [name.into(), amount(row.unchecked.mean), amount(row.saved.mean), percent(row.share_of_best)]
    };
    let header = ["if the rumour is", "it reaches", "the plan saves", "of a plan made for that"];
    table(header, ["half as catchy", "twice as catchy"].into_iter().zip(rows).map(row))
}

fn reasons(explanation: &Explanation) -> String {
    let row = |seed: &ExplainedSeed| {
        let protects = seed.protects.iter().take(3).map(|it| format!("{} ({})", inert(&it.id), percent(it.chance)));
        [
            inert(&seed.id),
            percent(seed.reached),
            seed.hops_from_source.map_or("no path".into(), |hops| hops.to_string()),
            amount(seed.audience as f64),
            seed.lost_without.map(amount).unwrap_or_default(),
            protects.collect::<Vec<_>>().join(", "),
        ]
    };
    let header = ["account", "reached", "hops", "audience", "lost without", "chiefly protects"];
    table(header, explanation.seeds.iter().map(row))
}
