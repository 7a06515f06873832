//! A backtest in words, and as one page.

use maud::{Markup, html};

use super::page::page;
use super::plots;
use super::words::{accounts, amount, duration, hop_time};
use crate::answer::{Backtest, Round};

/// A lead of less than this share of the rule's own figure is no lead.
const SLIGHT: f64 = 0.02;

pub fn opening(backtest: &Backtest) -> String {
    format!(
        "Learnt from the first {} items, and replayed {} of the later ones, the most shared when they were asked about. Each forecast and plan is for the {} after the moment of asking.",
        amount(backtest.learnt_items as f64),
        amount(backtest.replayed_items as f64),
        duration(backtest.horizon_seconds)
    )
}

pub fn title(round: &Round) -> String {
    format!("Asked {} into each item, suspending {}", duration(round.after_seconds), accounts(round.k as usize))
}

pub fn forecasts(round: &Round) -> String {
    format!(
        "The forecasts add up to {:.2} times what came, and are typically off by a factor of {:.2}.",
        round.forecast_ratio, round.typical_factor
    )
}

/// For each way to choose: its name, the shares that it prevented, and their share of all.
pub fn prevented(round: &Round) -> [(&'static str, usize, String); 3] {
    let ways = [
        ("the plan", round.prevented.plan),
        ("most reshared so far", round.prevented.most_reshared),
        ("highest degree", round.prevented.highest_degree),
    ];
    ways.map(|(name, count)| (name, count, format!("{:.1}%", count as f64 / round.coming.max(1) as f64 * 100.0)))
}

pub fn verdict(round: &Round) -> String {
    let [(_, ours, _), rules @ ..] = prevented(round);
    let (name, theirs, _) = &rules[usize::from(rules[1].1 > rules[0].1)];
    let how = match ours as f64 / (*theirs).max(1) as f64 {
        _ if round.coming == 0 => return "Nothing was shared in that time.".into(),
        lead if lead > 1.0 + SLIGHT => "more than",
        lead if lead < 1.0 - SLIGHT && *theirs > 0 => "fewer than",
        _ => "about as many as",
    };
    format!(
        "The plans prevent {1} of the {0} that came: {how} the better simple rule, {name}.",
        amount(round.coming as f64),
        amount(ours as f64)
    )
}

pub fn draw(backtest: &Backtest) -> String {
    let body = html! {
        p.headline { (opening(backtest)) }
        @for warning in &backtest.warnings { p.warning { strong { "Note: " } (warning) } }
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
    let points: Vec<_> = round.items.iter().map(|item| (&item.item[..], item.forecast, item.outcome as f64)).collect();
    html! {
        section {
            h2 { (title(round)) }
            (plots::forecasts(&points))
            p { (forecasts(round)) " Each dot is an item, and one on the dotted line was forecast exactly." }
            h2 { "Shares prevented" }
            (plots::shares(&prevented(round).map(|(name, count, share)| (name, count as f64, share))))
            p { (verdict(round)) }
        }
    }
}
