//! Results in plain words, for the report and the terminal.

use crate::contract::{
    ActionName, Estimate, HopTimeRequest, JobResult, Moment, NegativeSeeds, Request, Situation, Spread, name_of,
};

/// How far the rumour gets, what the plan saves, and how near to the best possible that is.
pub fn headline(request: &Request, result: &JobResult) -> String {
    let (situation, spread) = (request.situation(), result.spread());
    let unit = if situation.node_values.is_some() || situation.default_value.is_some() {
        "units of value"
    } else {
        "accounts"
    };
    let when = match (situation.deadline_seconds, situation.deadline) {
        (Some(seconds), _) => format!("within {}", duration(seconds)),
        (None, Some(step)) => format!("by step {step}"),
        (None, None) => "in all".into(),
    };
    let outside = spread.outside_audience.map_or(String::new(), |outside| {
        format!(" Of those, {} are outside audience, whom no plan can name.", percent(outside.share))
    });
    let opening =
        format!("Unchecked, the rumour reaches about {} {unit} {when}.{outside}", amount(spread.unchecked.mean));
    let (size, guarantee) = match (request, result) {
        (_, JobResult::Recommendation(result)) if result.seeds.is_empty() => {
            return format!("{opening} No plan was found that saves any.");
        }
        (_, JobResult::Recommendation(result)) => (result.seeds.len(), result.guarantee),
        (Request::Evaluation(request), _) if !request.positive_seeds.is_empty() => (request.positive_seeds.len(), None),
        _ => return opening,
    };
    let start = situation.delay_seconds.filter(|&seconds| seconds > 0.0);
    let start = start.map_or(String::new(), |seconds| format!(" {}", delay(seconds)));
    let deed = match (situation.action, weakness(&situation)) {
        (ActionName::Suspend, _) => format!("Suspending {}{start}", accounts(size)),
        (ActionName::Counter, None) => format!("A correction from {}{start}", accounts(size)),
        (ActionName::Counter, Some(weakness)) => format!("A correction from {}{start}, {weakness},", accounts(size)),
    };
    let share = percent(spread.saved.mean / spread.unchecked.mean.max(f64::MIN_POSITIVE));
    // A guarantee is rounded down, so that the words never claim more than the figure.
    let nearness = guarantee.map_or(String::new(), |guarantee| {
        let (ratio, confidence) = ((guarantee.ratio * 100.0).floor(), (guarantee.confidence * 1e6).round() / 1e4);
        format!(" With {confidence}% confidence, that is at least {ratio}% of what the best possible plan would save.")
    });
    format!("{opening} {deed} saves about {} of them ({share}).{nearness}", amount(spread.saved.mean))
}

/// What the same plan would save if it took effect at once, and an hour later than asked.
pub fn cost_of_waiting(spread: &Spread) -> Option<String> {
    let (later, earlier) = spread.by_delay.split_last()?;
    let (asked, sooner) = earlier.split_last()?;
    let at_once = sooner.first().map_or(String::new(), |at_once| {
        format!("If it took effect at once, this plan would save about {}. ", amount(at_once.saved.mean))
    });
    let loss = (asked.saved.mean - later.saved.mean).max(0.0);
    let share = percent(loss / asked.saved.mean.max(f64::MIN_POSITIVE));
    let (left, loss) = (amount(later.saved.mean), amount(loss));
    Some(format!(
        "{at_once}An hour later than planned, it would save about {left}. That hour costs {loss}, or {share} of the saving."
    ))
}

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

pub fn hop_time(HopTimeRequest { median_seconds, spread }: HopTimeRequest) -> String {
    format!("median {}, spread {spread}", duration(median_seconds))
}

/// "at once", or such as "in 30 minutes".
pub fn delay(seconds: f64) -> String {
    if seconds > 0.0 { format!("in {}", duration(seconds)) } else { "at once".into() }
}

/// In the largest unit that needs no long fraction, such as "90 minutes" or "6.5 hours".
pub fn duration(seconds: f64) -> String {
    let units = [(86_400.0, "day"), (3600.0, "hour"), (60.0, "minute"), (1.0, "second")];
    let fits = |&(length, _): &(f64, &str)| {
        seconds >= 2.0 * length && (seconds / length * 4.0).fract() == 0.0 || seconds >= 10.0 * length
    };
    let (length, unit) =
        units.into_iter().find(|unit| fits(unit) || seconds == unit.0 && unit.1 != "day").unwrap_or(units[3]);
    let count = amount(seconds / length);
    let count = if count.contains('.') && !count.contains('e') {
        count.trim_end_matches('0').trim_end_matches('.')
    } else {
        &count
    };
    format!("{count} {unit}{}", if count == "1" { "" } else { "s" })
}

fn weakness(situation: &Situation) -> Option<String> {
    let strength = situation.correction_strength.filter(|&strength| strength < 1.0)?;
    Some(format!("{}% as catchy as the rumour", (strength.abs() * 1e6).round() / 1e4))
}

/// About three significant digits, with commas between thousands.
pub fn amount(number: f64) -> String {
    with_more_decimals(number, 0)
}

fn with_more_decimals(number: f64, more: usize) -> String {
    let size = number.abs();
    if size != 0.0 && !(0.001..1e12).contains(&size) {
        return format!("{number:.*e}", 1 + more);
    }
    let usual = [100.0, 10.0, 0.1].iter().filter(|&&bound| size < bound).count();
    let decimals = if size.fract() == 0.0 { 0 } else { usual + more };
    let mut text = format!("{size:.decimals$}");
    let whole_digits = text.find('.').unwrap_or(text.len());
    (1..whole_digits).rev().skip(2).step_by(3).for_each(|position| text.insert(position, ','));
    if number < 0.0 { format!("−{text}") } else { text }
}

pub fn percent(share: f64) -> String {
    format!("{:.*}%", usize::from(share > 0.0 && share < 0.095), share * 100.0)
}

pub fn range(estimate: Estimate) -> String {
    let ends = |more| [estimate.low, estimate.high].map(|end| with_more_decimals(end, more));
    (0..3).map(ends).find(|[low, high]| low != high).unwrap_or_else(|| ends(0)).join(" to ")
}

pub fn difference(estimate: Estimate) -> String {
    match (estimate.low > 0.0, estimate.high < 0.0) {
        (true, _) => format!("{} more", amount(estimate.mean)),
        (_, true) => format!("{} fewer", amount(-estimate.mean)),
        _ => "no clear difference".into(),
    }
}

pub fn accounts(count: usize) -> String {
    format!("{} account{}", amount(count as f64), if count == 1 { "" } else { "s" })
}
