//! A result as words, charts and one self-contained page. The console shows the same page's `<main>`.

pub mod backtest;
pub mod chart;
mod course;
mod page;
mod picture;
mod plots;
pub mod words;

use chrono::{DateTime, Utc};
use maud::{Markup, html};

pub use page::{STYLE, content_security_policy};

use crate::contract::{Detail, Estimate, JobResult, Request, ScoredAlternative, Seed};
use chart::{LineChart, Series};
use page::page;
use words::{amount, percent};

const ROWS_SHOWN: usize = 10;
const MOST_FOLDED_ROWS: usize = 2000;

pub struct Report<'a> {
    pub request: &'a Request,
    pub result: &'a JobResult,
    pub detail: &'a Detail,
    pub warnings: &'a [String],
    pub finished_at: Option<DateTime<Utc>>,
}

impl Report<'_> {
    pub fn page(&self) -> String {
        page("counterseed report", self.body())
    }

    fn body(&self) -> Markup {
        let spread = self.result.spread();
        html! {
            p.headline { (words::headline(self.request, self.result)) }
            @for warning in self.warnings { p.warning { strong { "Note: " } (warning) } }
            @for assumption in spread.assumptions.iter().flatten() { p.aside { strong { "Assumed: " } (assumption) } }
            dl.figures {
                (figure("Reached with no plan", spread.unchecked))
                (figure("Reached with the plan", spread.remaining))
                (figure("Saved", spread.saved))
            }
            div.panels {
                @match self.result {
                    JobResult::Recommendation(result) if !result.seeds.is_empty() => { (seeds(&result.seeds)) (saving_by_size(&result.seeds)) },
                    JobResult::Evaluation(result) if !result.alternatives.is_empty() => (alternatives(&result.alternatives)),
                    _ => {},
                }
                (course::spread(&self.request.situation(), spread))
                (course::cost_of_waiting(spread))
                (self.at_risk())
            }
            @if !self.detail.contest.nodes.is_empty() {
                section { h2 { "Where the contest happens" } (picture::draw(&self.detail.contest)) }
            }
            section {
                h2 { "What was asked" }
                dl.facts {
                    @for (name, value) in words::settings(self.request, self.result) { dt { (name) } dd { (value) } }
                    @if let Some(time) = self.finished_at { dt { "Finished" } dd { (time.format("%Y-%m-%d %H:%M UTC")) } }
                }
                p.aside { "These are expectations under the independent cascade model, and only as good as the graph's probabilities. Ranges are 95% intervals." }
            }
        }
    }

    fn at_risk(&self) -> Markup {
        let nodes = self.detail.most_exposed(|node| node.remaining);
        html! {
            section {
                h2 { "Still most at risk" }
                @if nodes.iter().all(|node| node.remaining == 0.0) { p { "The rumour reaches nobody" @if self.result.spread().outside_audience.is_some() { " whom the log can name" } "." } } @else {
                    table {
                        thead { tr { th { "Account" } th.number { "With no plan" } th.number { "With the plan" } } }
                        tbody {
                            @for node in nodes.iter().filter(|node| node.remaining > 0.0).take(ROWS_SHOWN) {
                                tr { td { bdi { (node.id) } } td.number { (percent(node.unchecked)) } td.number { (percent(node.remaining)) } }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn figure(name: &str, estimate: Estimate) -> Markup {
    html! { div { dt { (name) } dd { strong { (amount(estimate.mean)) } " " span.aside { (words::range(estimate)) } } } }
}

fn seeds(seeds: &[Seed]) -> Markup {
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

fn saving_by_size(seeds: &[Seed]) -> Markup {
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

fn alternatives(alternatives: &[ScoredAlternative]) -> Markup {
    html! {
        section #alternatives {
            h2 { "Other plans, on the same worlds" }
            table {
                thead { tr { th { "Plan" } th.number { "Saves" } th.number { "Against the main plan" } } }
                tbody {
                    @for other in alternatives {
                        tr {
                            td { bdi { (other.name) } }
                            td.number { (amount(other.saved.mean)) }
                            td.number { (words::difference(other.difference)) br; span.aside { (words::range(other.difference)) } }
                        }
                    }
                }
            }
        }
    }
}
