//! The report's panels about the plan's accounts.

use std::ops::Range;

use maud::{Markup, html};

use super::chart::{LineChart, Series};
use super::labels::in_words;
use super::page::{ROWS_SHOWN, has_long_names};
use super::verdict::firm_picks;
use super::words::{about, accounts, amount, counted, percent};
use crate::contract::{ExplainedSeed, Explanation, Recommendation, Request, Seed, Sensitivity};

const MOST_FOLDED_ROWS: usize = 2000;

pub fn seeds(found: &Recommendation) -> Markup {
    let seeds = &found.seeds;
    let firm = firm_picks(found);
    let totals: Vec<f64> = running_totals(seeds).collect();
    let total_cost: Option<f64> = seeds.iter().map(|seed| seed.cost).sum();
    let table = |rows: Range<usize>| {
        html! {
            table.even.long[has_long_names(seeds.iter().map(|seed| &seed.id))] {
                thead {
                    tr {
                        th.rank { "#" }
                        th.account { "Account" }
                        @if seeds[0].cost.is_some() { th.number { "Cost" } }
                        th.number { "Adds" }
                        th.number { "Saved so far" }
                    }
                }
                tbody {
                    @for rank in rows {
                        tr {
                            td.rank { (rank + 1) }
                            td.account {
                                bdi { (seeds[rank].id) }
                                @if firm.as_ref().is_some_and(|firm| firm[rank]) { " " span.tag { "firm" } }
                            }
                            @if let Some(cost) = seeds[rank].cost { td.number { (amount(cost)) } }
                            td.number { (amount(seeds[rank].gain)) }
                            td.number { (amount(totals[rank])) }
                        }
                    }
                }
            }
        }
    };
    html! {
        section #plan {
            h2 { "The plan" }
            (folded(seeds.len(), table))
            @if let Some(cost) = total_cost { p #total-cost { "In all, it costs " strong { (amount(cost)) } "." } }
            p.aside {
                "The savings are averages."
                @if firm.is_some() { " A firm pick is also in the plans for a rumour half and twice as catchy." }
            }
        }
    }
}

/// The first rows, and the next ones behind a click.
fn folded(count: usize, draw: impl Fn(Range<usize>) -> Markup) -> Markup {
    let rest = ROWS_SHOWN..count.min(MOST_FOLDED_ROWS);
    html! {
        (draw(0..count.min(ROWS_SHOWN)))
        @if !rest.is_empty() { details { summary { "The next " (rest.len()) } (draw(rest)) } }
    }
}

pub fn reasons(Explanation { seeds, warnings, .. }: &Explanation, request: &Request) -> Markup {
    let list = |rows: Range<usize>| {
        html! {
            ol.reasons start=(rows.start + 1) {
                @for seed in &seeds[rows] { li { strong { bdi { (seed.id) } } " " (reason(seed)) } }
            }
        }
    };
    html! {
        section #reasons {
            h2 { "Why these accounts" }
            (folded(seeds.len(), list))
            p.aside { "Beside a protected account is the chance that this pick alone spares it." }
            @for warning in warnings { p.aside { "Note: " (in_words(warning, request)) } }
        }
    }
}

fn reason(seed: &ExplainedSeed) -> Markup {
    html! {
        @match seed.hops_from_source {
            Some(0) => "has the rumour already",
            Some(hops) => {
                "is " (counted(hops as usize, "hop")) " from a source, "
                "gets the rumour with a chance of " (percent(seed.reached)) ","
            },
            None => "is out of the rumour’s reach",
        }
        " and is heard by " @if seed.audience == 0 { "no known account" } @else { (accounts(seed.audience)) } "."
        @match seed.lost_without {
            Some(lost) if lost > 0.0 => { " Without it the plan would save " (about(lost)) " fewer." },
            Some(_) => " The plan would save as many without it.",
            None => {},
        }
        @for (place, protected) in seed.protects.iter().enumerate() {
            @if place == 0 { " It chiefly protects " } @else if place + 1 < seed.protects.len() { ", " } @else { " and " }
            bdi { (protected.id) } " (" (percent(protected.chance)) ")"
            @if place + 1 == seed.protects.len() { "." }
        }
    }
}

pub fn sensitivity(found: &Recommendation) -> Markup {
    let Some([half, twice]) = found.sensitivity.as_deref() else { return html! {} };
    let row = |name: &str, cell: &dyn Fn(&Sensitivity) -> String, as_asked: String| {
        html! { tr { th scope="row" { (name) } td.number { (cell(half)) } td.number { (as_asked) } td.number { (cell(twice)) } } }
    };
    let kept = |row: &Sensitivity| format!("{} of {}", row.seeds_kept.len(), found.seeds.len());
    html! {
        section #sensitivity {
            h2 { "If the rumour is more or less catchy" }
            table.even {
                thead { tr { td {} th.number { "Half" } th.number { "As asked" } th.number { "Twice" } } }
                tbody {
                    (row("It reaches", &|row| amount(row.unchecked.leading()), amount(found.spread.unchecked.leading())))
                    (row("The plan saves", &|row| amount(row.saved.leading()), amount(found.spread.saved.leading())))
                    (row("Of the best", &|row| percent(row.share_of_best), String::new()))
                    (row("Picks kept", &kept, String::new()))
                }
            }
            p.aside { "The last two rows compare the plan with one that is made for that rumour." }
        }
    }
}

fn running_totals(seeds: &[Seed]) -> impl Iterator<Item = f64> {
    seeds.iter().scan(0.0, |total, seed| {
        *total += seed.gain;
        Some(*total)
    })
}

pub fn saving_by_size(seeds: &[Seed]) -> Markup {
    let points: Vec<(f64, f64)> = (0..).map(f64::from).zip([0.0].into_iter().chain(running_totals(seeds))).collect();
    let enough = points.iter().position(|point| point.1 >= 0.8 * points[seeds.len()].1).unwrap_or(seeds.len());
    let chart = LineChart {
        x_label: "accounts in the plan",
        y_label: "saved on average",
        series: vec![Series::new("Saved", 0, points)],
        ..LineChart::default()
    };
    html! {
        section {
            h2 { "What each further account adds" }
            (chart.draw())
            @if (1..seeds.len()).contains(&enough) {
                p.aside {
                    "The first "
                    @if enough == 1 { "alone brings" } @else { (enough) " of " (seeds.len()) " bring" }
                    " four fifths of the saving."
                }
            }
        }
    }
}
