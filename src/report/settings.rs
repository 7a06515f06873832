//! What was asked, setting by setting.

use std::collections::BTreeMap;

use counterseed_import::{ProbabilityRule, ReadAs};

use super::words::{accounts, amount, counted, delay, duration, exact_percent, hop_time, weakness};
use crate::contract::{
    Ask, EvaluationRequest, GraphNote, Id, Moment, NegativeSeeds, RecommendationRequest, Request, Situation, Spread,
    Timing, name_of,
};

const IDS_NAMED: usize = 8;

pub type Settings = Vec<(&'static str, String)>;

pub fn graph(GraphNote { nodes, arcs, read_as }: &GraphNote) -> Settings {
    let ReadAs { format, direction, probability, source, target, weight, item, account, time, parent, follows, .. } =
        read_as;
    let columns = [
        ("source", source),
        ("target", target),
        ("weight", weight),
        ("item", item),
        ("account", account),
        ("time", time),
        ("parent", parent),
        ("follow graph", follows),
        ("without the item", &read_as.left_out),
    ];
    let mut reading = vec![name_of(format)];
    reading.extend((*probability != ProbabilityRule::Learned).then(|| format!("direction {}", name_of(direction))));
    reading.extend(columns.iter().filter_map(|(meaning, name)| Some(format!("{meaning} “{}”", name.as_ref()?))));
    vec![
        ("Size", format!("{} and {}", accounts(*nodes), counted(*arcs, "arc"))),
        ("Read as", reading.join(", ")),
        ("Probabilities", probability.to_string().replace('_', " ")),
    ]
}

/// Every field that bears on the result, with long lists cut short.
pub fn settings(Request { situation, ask }: &Request, spread: &Spread) -> Settings {
    let sources = match &situation.negative_seeds {
        NegativeSeeds::Listed(ids) => listed(ids),
        NegativeSeeds::Top(rule) => {
            let picked = first_few(spread.negative_seeds.as_deref().unwrap_or_default().iter().cloned());
            format!("the top {} by {}: {picked}", rule.top, name_of(rule.by))
        }
    };
    let mut settings = vec![("Rumour starts at", sources)];
    let parent = |(id, parent): (&String, &Id)| format!("{id} from {}", parent.0);
    settings
        .extend(situation.shared_from.as_ref().map(|parents| ("Had it from", first_few(parents.iter().map(parent)))));
    settings.extend(timing(situation, spread));
    settings.extend(situation.priority.as_deref().map(|ids| ("Priority", listed(ids))));
    settings.push(("Probability scale", situation.scale().to_string()));
    settings.push(match situation.is_suspension() {
        false => ("Correction", weakness(situation).unwrap_or("as catchy as the rumour".into())),
        true if situation.may_suspend_sources() => ("Suspension", "of any account, sources too".into()),
        true => ("Suspension", "of any account but the sources".into()),
    });
    settings.extend(amounts(&situation.node_values, situation.default_value).map(|values| ("Values", values)));
    settings.extend(situation.ignore_unknown.then(|| ("Unknown accounts", "skipped".into())));
    settings.extend(match ask {
        Ask::Recommendation(request) => of_recommendation(request),
        Ask::Evaluation(request) => of_evaluation(request),
    });
    settings.extend(situation.time_limit_seconds.map(|seconds| ("Time limit", duration(seconds))));
    settings.push(("Scored on", counted(spread.runs as usize, "simulation")));
    settings.push(("Ended", name_of(spread.stopped_because).replace("target", "guarantee").replace('_', " ")));
    settings.extend(situation.random_seed.map(|seed| ("Random seed", seed.to_string())));
    settings
}

fn of_recommendation(request: &RecommendationRequest) -> Settings {
    let accuracy = request.accuracy.map(|it| format!("ε {}, γ {}, δ {}", it.epsilon, it.gamma, it.delta));
    let settings = [
        ("Target saving", request.target_saving.map(exact_percent)),
        ("Most accounts", request.k.map(|k| amount(k as f64))),
        ("Budget", request.budget.map(|budget| budget.to_string())),
        ("Costs", amounts(&request.costs, request.default_cost)),
        ("Candidates", request.candidates.as_deref().map(listed)),
        ("Excluded", request.exclude.as_deref().map(listed)),
        ("Algorithm", Some(name_of(request.algorithm))),
        ("Asked to certify", request.target_ratio.map(exact_percent)),
        ("Confidence", request.confidence.map(exact_percent)),
        ("Sensitivity", request.sensitivity.then(|| "at half and twice the scale".into())),
        ("Forward samples", request.forward_samples.map(|count| amount(count as f64))),
        ("Reverse samples", request.reverse_samples.map(|count| amount(count as f64))),
        ("Accuracy", accuracy),
    ];
    settings.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}

fn of_evaluation(request: &EvaluationRequest) -> Settings {
    let others = request.alternatives.iter().flatten();
    let others = others.map(|other| ("Other plan", format!("{}: {}", other.name, listed(&other.seeds))));
    [("Plan", listed(&request.positive_seeds))].into_iter().chain(others).collect()
}

fn listed(ids: &[Id]) -> String {
    first_few(ids.iter().map(|id| id.0.clone()))
}

fn amounts(listed: &Option<BTreeMap<String, f64>>, default: Option<f64>) -> Option<String> {
    let Some(listed) = listed else { return default.map(|default| format!("{default} each")) };
    let pairs = first_few(listed.iter().map(|(id, number)| format!("{id}: {number}")));
    Some(format!("{pairs}; all others {}", default.unwrap_or(1.0)))
}

fn first_few(items: impl ExactSizeIterator<Item = String>) -> String {
    let count = items.len();
    let named = items.take(IDS_NAMED).collect::<Vec<_>>().join(", ");
    match count {
        0 => "none".into(),
        1..=IDS_NAMED => named,
        _ => format!("{named} and {} more", amount((count - IDS_NAMED) as f64)),
    }
}

pub fn timing(situation: &Situation, spread: &Spread) -> Settings {
    let (deadline, start) = match situation.timing() {
        Timing::Clock { deadline, delay } => (deadline, delay),
        Timing::Steps { deadline, delay } => {
            let mut settings = vec![
                ("Deadline", deadline.map_or("none".into(), |deadline| format!("step {deadline}"))),
                ("Tie rule", name_of(situation.tie_break)),
            ];
            settings.extend((delay > 0).then(|| ("Plan starts at", format!("step {delay}"))));
            return settings;
        }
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
        ("Plan takes effect", delay(start)),
        ("Hop time", hop_time(hop) + origin),
    ]);
    settings
}
