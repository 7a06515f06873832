//! A result as text for a terminal.

use super::hints::with_flags;
use super::terminal::{inert, table};
use crate::contract::{
    Estimate, ExplainedSeed, Explanation, JobResult, Likely, Recommendation, Request, Sensitivity, Spread, WholeItem,
};
use crate::report::words::{self, amount, percent};
use crate::report::{settings, verdict};

pub fn summary(request: &Request, result: &JobResult, explanation: Option<&Explanation>) -> String {
    let situation = &request.situation;
    let spread = result.spread();
    let mut sentences = verdict::headline(request, result);
    sentences.extend(verdict::nearness(request, result).map(|nearness| nearness.replace(". ", ".\n")));
    if let JobResult::Recommendation(found) = result {
        sentences.extend(verdict::firmness(situation, found).map(|firmness| firmness.replace(". ", ".\n")));
    }
    sentences.extend(explanation.and_then(|it| verdict::obvious_rule(request, &it.largest_accounts)));
    let assumptions = spread.assumptions.iter().flatten().map(|it| format!("Assumed: {}", inert(&with_flags(it))));
    let mut parts = vec![
        lines(situation.title.as_deref().map(inert)),
        lines(sentences),
        lines(assumptions),
        outcomes(request, spread),
    ];
    if !spread.by_delay.is_empty() {
        let rows = spread.by_delay.iter().map(|at| [words::delay(at.delay_seconds), amount(at.saved.mean)]);
        parts.push(table(["if the plan takes effect", "it saves on average"], rows));
    }
    match result {
        JobResult::Recommendation(found) if !found.seeds.is_empty() => parts.extend([plan(found), sensitivity(found)]),
        JobResult::Evaluation(result) if !result.alternatives.is_empty() => {
            let rows = result.alternatives.iter();
            let rows = rows.map(|it| [inert(&it.name), amount(it.saved.mean), words::difference(it.difference)]);
            parts.push(table(["alternative", "saves on average", "against the plan"], rows));
        }
        _ => {}
    }
    parts.extend(explanation.filter(|it| !it.seeds.is_empty()).map(reasons));
    let timing = situation.timing().is_clock().then(|| settings::timing(situation, spread)).into_iter().flatten();
    let errors = figures(request, spread).map(|(name, estimate)| format!("{name} {}", words::interval(estimate)));
    let details = timing.chain([("Sampling error of the averages (95%)", Vec::from_iter(errors).join(", "))]);
    parts.push(lines(details.map(|(name, value)| format!("{name}: {value}"))));
    parts.extend(situation.random_seed.map(|seed| format!("Repeat this with --random-seed {seed}\n")));
    parts.retain(|part| !part.is_empty());
    parts.join("\n")
}

fn lines(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().map(|line| line + "\n").collect()
}

/// With no plan, the other two say nothing.
fn figures(request: &Request, spread: &Spread) -> impl Iterator<Item = (&'static str, Estimate)> {
    let figures = [("unchecked", spread.unchecked), ("remaining", spread.remaining), ("saved", spread.saved)];
    figures.into_iter().take(if request.has_plans() { 3 } else { 1 })
}

fn outcomes(request: &Request, spread: &Spread) -> String {
    let figures = figures(request, spread).map(|(name, estimate)| (name, estimate.likely(), estimate.mean));
    let whole_item =
        spread.whole_item.filter(WholeItem::has_new_posts).map(|whole| ("whole item", Some(whole.likely), whole.mean));
    let row = |(name, likely, mean): (&str, Option<Likely>, f64)| {
        let typical = likely.map(|likely| amount(likely.typical)).unwrap_or_default();
        [name.into(), typical, likely.map(words::likely_range).unwrap_or_default(), amount(mean)]
    };
    table(["", "typical", "likely (4 in 5)", "average"], figures.chain(whole_item).map(row))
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
        [name.into(), amount(row.unchecked.leading()), amount(row.saved.leading()), percent(row.share_of_best)]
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
