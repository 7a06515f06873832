//! The report's panels about the plan's accounts.

use maud::{Markup, html};

use super::ROWS_SHOWN;
use super::chart::{LineChart, Series};
use super::words::amount;
use crate::contract::Seed;

const MOST_FOLDED_ROWS: usize = 2000;

pub fn seeds(seeds: &[Seed]) -> Markup {
    let totals: Vec<f64> = running_totals(seeds).collect();
    let table = |rows: std::ops::Range<usize>| {
        html! {
            table.seeds {
                thead { tr { th.rank { "#" } th { "Account" } @if seeds[0].cost.is_some() { th.number { "Cost" } } th.number { "Adds" } th.number { "Saved so far" } } }
                tbody {
                    @for rank in rows {
                        tr {
                            td.rank { (rank + 1) }
                            td { bdi { (seeds[rank].id) } }
                            @if let Some(cost) = seeds[rank].cost { td.number { (amount(cost)) } }
                            td.number { (amount(seeds[rank].gain)) }
                            td.number { (amount(totals[rank])) }
                        }
                    }
                }
            }
        }
    };
    let folded = ROWS_SHOWN..seeds.len().min(MOST_FOLDED_ROWS);
    html! {
        section {
            h2 { "The plan" }
            (table(0..seeds.len().min(ROWS_SHOWN)))
            @if !folded.is_empty() { details { summary { "The next " (folded.len()) } (table(folded)) } }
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
        y_label: "saved",
        series: vec![Series::new("Saved", 0, points)],
        ..LineChart::default()
    };
    html! {
        section {
            h2 { "What each further account adds" }
            (chart.draw())
            @if (1..seeds.len()).contains(&enough) { p.aside { "The first " (enough) " of " (seeds.len()) " bring four fifths of the saving." } }
        }
    }
}
