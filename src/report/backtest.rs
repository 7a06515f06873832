//! A backtest in words, and as one page.

use maud::{Markup, html};

use super::labels::quoted;
use super::page::page;
use super::plots;
use super::words::{accounts, amount, duration, hop_time, percent};
use crate::answer::{Backtest, Errors, Forecasts, Prevented, Round};

/// A lead of less than this share of the rule's own figure is no lead.
const SLIGHT: f64 = 0.02;

pub fn opening(backtest: &Backtest) -> String {
    format!(
        "Learnt from the first {} items, and replayed {} of the later ones, the most shared when they were asked \
         about. Each forecast and plan is for the {} after the moment of asking.",
        amount(backtest.learnt_items as f64),
        amount(backtest.replayed_items as f64),
        duration(backtest.horizon_seconds)
    )
}

pub fn title(round: &Round) -> String {
    let plan = round.prevented.map(|_| format!(", suspending {}", accounts(round.k as usize)));
    format!("Asked {} into each item{}", duration(round.after_seconds), plan.unwrap_or_default())
}

/// One sentence for each figure that was forecast.
pub fn forecasts(round: &Round) -> Vec<String> {
    let has_new_posts = round.items.iter().any(|item| item.coming > item.outcome);
    let mut sentences = vec![accuracy("The forecasts", &round.descendants)];
    sentences
        .extend(has_new_posts.then(|| accuracy("Those of the whole item, with its new posts,", &round.whole_item)));
    sentences
}

fn accuracy(subject: &str, Forecasts { forecast_ratio, errors, rival }: &Forecasts) -> String {
    let Errors { typical_factor, in_range: Some(in_range), .. } = *errors else {
        return format!("{subject} cannot be judged, since nothing more came of these items.");
    };
    let rival = rival.map(|rival| format!(" A line through the latest shares is off by {:.2}.", rival.typical_factor));
    format!(
        "{subject} add up to {forecast_ratio:.2} times what came, and are typically off by a factor of \
         {typical_factor:.2}. Their likely ranges held {} of the outcomes.{}",
        percent(in_range),
        rival.unwrap_or_default()
    )
}

/// For each way to choose: its name, the shares that it prevented, and their share of all that were `coming`.
pub fn ways(prevented: Prevented, coming: usize) -> [(&'static str, usize, String); 3] {
    let ways = [
        ("the plan", prevented.plan),
        ("most reshared so far", prevented.most_reshared),
        ("highest degree", prevented.highest_degree),
    ];
    ways.map(|(name, count)| (name, count, format!("{:.1}%", count as f64 / coming.max(1) as f64 * 100.0)))
}

pub fn verdict(prevented: Prevented, coming: usize) -> String {
    let [(_, ours, _), rules @ ..] = ways(prevented, coming);
    let (name, theirs, _) = &rules[usize::from(rules[1].1 > rules[0].1)];
    let how = match ours as f64 / (*theirs).max(1) as f64 {
        _ if coming == 0 => return "Nothing was shared in that time.".into(),
        lead if lead > 1.0 + SLIGHT => "more than",
        lead if lead < 1.0 - SLIGHT && *theirs > 0 => "fewer than",
        _ => "about as many as",
    };
    format!(
        "The plans prevent {1} of the {0} that came: {how} the better simple rule, {name}.",
        amount(coming as f64),
        amount(ours as f64)
    )
}

pub fn draw(backtest: &Backtest) -> String {
    let body = html! {
        p.headline { (opening(backtest)) }
        @for warning in &backtest.warnings { p.warning { strong { "Note: " } (quoted(warning, |_| None)) } }
        div.panels { @for round in &backtest.rounds { (panel(round)) } }
        section {
            h2 { "How this was measured" }
            dl.facts { dt { "Log" } dd { bdi { (backtest.log) } } dt { "Hop time" } dd { (hop_time(backtest.hop_time)) } }
            p.aside {
                "The model saw nothing from after the first of the later items began, but for each item's own shares up to the \
                 moment of asking. A share counts as prevented if its account was suspended, or one that it came through. \
                 In truth it might have come another way. A forecast is held against the shares that descend from those known."
            }
        }
    };
    page("counterseed backtest", body)
}

fn panel(round: &Round) -> Markup {
    let points: Vec<_> =
        round.items.iter().map(|item| (&item.item[..], item.likely.typical, item.outcome as f64)).collect();
    html! {
        section {
            h2 { (title(round)) }
            (plots::forecasts(&points))
            p.aside { "Each dot is an item, and one on the dotted line was forecast exactly." }
            @for sentence in forecasts(round) { p { (sentence) } }
            @if let Some(prevented) = round.prevented {
                h2 { "Shares prevented" }
                (plots::shares(&ways(prevented, round.coming).map(|(name, count, share)| (name, count as f64, share))))
                p { (verdict(prevented, round.coming)) }
            }
        }
    }
}
