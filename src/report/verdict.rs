//! What a result comes to, in sentences.

use foldhash::HashSet;

use super::words::{about, accounts, amount, delay, duration, exact_percent, likely_clause, percent, reach, weakness};
use crate::contract::{
    Ask, Estimate, Guarantee, JobResult, LargestAccounts, Recommendation, RecommendationRequest, Request, Situation,
    Spread, Timing, WholeItem,
};

/// How far the rumour gets, what the plan saves, and what it cannot touch.
pub fn headline(request: &Request, result: &JobResult) -> Vec<String> {
    let situation = &request.situation;
    let spread = result.spread();
    let when = match situation.timing() {
        Timing::Clock { deadline, .. } => format!(" within {}", duration(deadline)),
        Timing::Steps { deadline: Some(step), .. } => format!(" by step {step}"),
        Timing::Steps { .. } if spread.unchecked.mean > 0.0 => " in all".into(),
        Timing::Steps { .. } => String::new(),
    };
    let mut sentences = forecast(situation, spread, &when);
    match (&request.ask, result) {
        (_, JobResult::Recommendation(found)) if found.seeds.is_empty() => {
            sentences.extend((spread.unchecked.mean > 0.0).then(|| "No plan was found that saves any.".into()));
        }
        (Ask::Recommendation(request), JobResult::Recommendation(found)) => {
            let target = request.target_saving.map(exact_percent).zip(found.target_met);
            if let Some((target, false)) = &target {
                sentences.push(format!("No plan was found that saves {target}{}.", cap(request)));
            }
            sentences.push(saving(found.seeds.len(), situation, spread));
            if let Some((target, true)) = &target {
                let least = if request.has_costs() { "cheapest" } else { "smallest" };
                sentences.push(format!("That is the {least} plan found that saves {target}."));
            }
        }
        (Ask::Evaluation(request), _) if !request.positive_seeds.is_empty() => {
            sentences.push(saving(request.positive_seeds.len(), situation, spread));
        }
        _ => {}
    }
    sentences.extend(new_posts(spread));
    sentences
}

/// What happens with no plan. `when` is a clause that says by when.
fn forecast(situation: &Situation, spread: &Spread, when: &str) -> Vec<String> {
    // Where the log does not show who passes an item on, the two figures are one.
    if let (Some(whole), None) = (spread.whole_item, spread.outside_audience) {
        return vec![format!("The item gets {}{when}{}.", shares(whole), likely_clause(Some(whole.likely)))];
    }
    let unchecked = spread.unchecked;
    let range = likely_clause(unchecked.likely());
    let mut sentences =
        vec![format!("Unchecked, the rumour reaches {}{when}{range}.", typical_reach(unchecked, situation))];
    if unchecked.likely_high.is_some_and(|high| unchecked.mean > high.max(1.0) * (1.0 + 1e-9)) {
        sentences.push(format!("A rare, far larger spread brings the average to {}.", about(unchecked.mean)));
    }
    let outside = spread.outside_audience.filter(|outside| outside.share > 0.0);
    sentences.extend(outside.map(|it| {
        format!(
            "Of those, {} are outside audience: strangers, who are saved only by stopping those they hear.",
            percent(it.share)
        )
    }));
    sentences
}

/// What is coming besides, if anything is.
fn new_posts(spread: &Spread) -> Vec<String> {
    let Some(whole) = spread.whole_item.filter(WholeItem::has_new_posts) else { return Vec::new() };
    let share = percent(whole.from_new_posts.unwrap_or_default());
    vec![
        format!("With new posts, the whole item gets {}{}.", shares(whole), likely_clause(Some(whole.likely))),
        format!("On average {share} of those come from new posts, which no plan can touch."),
    ]
}

fn shares(whole: WholeItem) -> String {
    match whole.likely.typical {
        ..=0.0 => "typically no more shares".into(),
        typical => format!("{} more share{}", about(typical), if typical == 1.0 { "" } else { "s" }),
    }
}

fn typical_reach(unchecked: Estimate, situation: &Situation) -> String {
    let reach = reach(unchecked.leading(), situation);
    if unchecked.leading() <= 0.0 && unchecked.mean > 0.0 { format!("typically {reach}") } else { reach }
}

fn cap(request: &RecommendationRequest) -> String {
    match (request.k, request.budget) {
        (Some(k), _) => format!(" with at most {}", accounts(k as usize)),
        (None, Some(budget)) => format!(" within a budget of {}", amount(budget)),
        (None, None) => String::new(),
    }
}

fn saving(size: usize, situation: &Situation, spread: &Spread) -> String {
    let start = match situation.timing() {
        Timing::Clock { delay: seconds, .. } if seconds > 0.0 => format!(" {}", delay(seconds)),
        _ => String::new(),
    };
    let deed = match (situation.is_suspension(), weakness(situation)) {
        (true, _) => format!("Suspending {}{start}", accounts(size)),
        (false, None) => format!("A correction from {}{start}", accounts(size)),
        (false, Some(weakness)) => format!("A correction from {}{start}, {weakness},", accounts(size)),
    };
    let saved = spread.saved;
    let share = percent(saved.mean / spread.unchecked.mean);
    let range = likely_clause(saved.likely());
    match saved.leading() {
        _ if saved.mean <= 0.0 => format!("{deed} saves nobody."),
        ..=0.0 => format!("{deed} saves typically nobody{range} ({share} of the spread on average)."),
        typical => format!("{deed} saves {} of them{range} ({share} on average).", about(typical)),
    }
}

/// How near to the best possible a plan is. The ratio is rounded down, so that the words never claim more than the figure.
pub fn nearness(request: &Request, result: &JobResult) -> Option<String> {
    let JobResult::Recommendation(found) = result else { return None };
    let Guarantee { ratio, confidence, .. } = found.guarantee.filter(|_| !found.seeds.is_empty())?;
    let request = request.recommendation()?;
    let rival = match request.target_saving {
        None => "possible plan",
        Some(_) if request.has_costs() => "plan of that cost",
        Some(_) => "plan of that size",
    };
    let share =
        if ratio < 1.0 { format!("at least {}% of what", (ratio * 100.0).floor()) } else { "as much as".into() };
    Some(format!(
        "In the model, the plan saves on average {share} the best {rival} would, with {} confidence. That compares \
         plans, and promises no outcome.",
        exact_percent(confidence)
    ))
}

/// For each pick, whether the plans for a rumour half and twice as catchy both have it.
pub fn firm_picks(found: &Recommendation) -> Option<Vec<bool>> {
    let rows = found.sensitivity.as_ref()?.iter();
    let kept: Vec<HashSet<&String>> = rows.map(|row| row.seeds_kept.iter().collect()).collect();
    Some(found.seeds.iter().map(|seed| kept.iter().all(|kept| kept.contains(&seed.id))).collect())
}

/// How much the figures and the picks depend on how catchy the rumour is.
pub fn firmness(situation: &Situation, found: &Recommendation) -> Option<String> {
    let [half, twice] = found.sensitivity.as_deref()? else { return None };
    let [fewer, more] = [half, twice].map(|row| typical_reach(row.unchecked, situation));
    let picks = match (firm_picks(found)?.into_iter().filter(|&is_firm| is_firm).count(), found.seeds.len()) {
        (_, 0) => String::new(),
        (1, 1) => " The pick is the same either way.".into(),
        (0, 1) => " The pick would not stay the same.".into(),
        (0, _) => " No pick is the same both ways.".into(),
        (firm, all) if firm == all => " Every pick is the same either way.".into(),
        (1, all) => format!(" Only 1 of the {all} picks is the same either way."),
        (firm, all) => format!(" Of the {all} picks, {firm} are the same either way."),
    };
    Some(format!("Half as catchy, the rumour would reach {fewer}, and twice as catchy, {more}.{picks}"))
}

/// What the obvious rule would have saved.
pub fn obvious_rule(
    request: &Request,
    LargestAccounts { seeds, saved, difference }: &LargestAccounts,
) -> Option<String> {
    let rule = match seeds.len() {
        0 => return None,
        1 => "the largest account".into(),
        count => format!("the {} largest accounts", amount(count as f64)),
    };
    let is_held = |it: &RecommendationRequest| it.has_costs() || it.candidates.is_some() || it.exclude.is_some();
    let allowed = if request.recommendation().is_some_and(is_held) { " allowed" } else { "" };
    // The difference is from other worlds than the plan's own figure, so as an amount it would not quite add up.
    let plan = saved.mean - difference.mean;
    let beside = match (difference.low > 0.0, difference.high < 0.0) {
        (true, _) => ", which is more than the plan".into(),
        (_, true) if saved.mean > 0.0 => format!(", which is {} less than the plan", percent(-difference.mean / plan)),
        (_, true) => String::new(),
        _ => ", which is much the same as the plan".into(),
    };
    let saved = if saved.mean > 0.0 { about(saved.mean) + " on average" } else { "nobody".into() };
    Some(format!("Simply taking {rule}{allowed} would save {saved}{beside}."))
}

/// What the same plan would save if it took effect at once, and an hour later than asked.
pub fn cost_of_waiting(spread: &Spread) -> Option<String> {
    let (later, earlier) = spread.by_delay.split_last()?;
    let (asked, sooner) = earlier.split_last()?;
    let at_once = sooner.first().map_or(String::new(), |at_once| {
        format!("If it took effect at once, this plan would save {} on average. ", about(at_once.saved.mean))
    });
    let loss = Some(asked.saved.mean - later.saved.mean).filter(|&loss| loss > 1e-9 * asked.saved.mean).unwrap_or(0.0);
    let share = percent(loss / asked.saved.mean.max(f64::MIN_POSITIVE));
    let left = about(later.saved.mean);
    let loss = amount(loss);
    Some(format!(
        "{at_once}An hour later than planned, it would save {left} on average. That hour costs {loss}, or {share} of the saving."
    ))
}
