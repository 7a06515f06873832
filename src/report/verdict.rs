//! What a result comes to, in sentences.

use super::words::{accounts, amount, delay, duration, percent, weakness};
use crate::contract::{ActionName, JobResult, Request, Spread};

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
