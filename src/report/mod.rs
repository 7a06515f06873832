//! A result as words, charts and one self-contained page. The console shows the same page's `<main>`.

pub mod backtest;
pub mod chart;
mod course;
mod page;
mod picture;
mod plan;
mod plots;
pub mod settings;
pub mod verdict;
pub mod words;

use chrono::{DateTime, Utc};
use maud::{Markup, html};

pub use page::{STYLE, content_security_policy};

use crate::contract::{Detail, Estimate, JobResult, Request, ScoredAlternative};
use page::page;
use words::{amount, percent};

const ROWS_SHOWN: usize = 10;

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
            p.headline { (verdict::headline(self.request, self.result)) }
            @for warning in self.warnings { p.warning { strong { "Note: " } (warning) } }
            @for assumption in spread.assumptions.iter().flatten() { p.aside { strong { "Assumed: " } (assumption) } }
            dl.figures {
                (figure("Reached with no plan", spread.unchecked))
                (figure("Reached with the plan", spread.remaining))
                (figure("Saved", spread.saved))
            }
            div.panels {
                @match self.result {
                    JobResult::Recommendation(result) if !result.seeds.is_empty() => { (plan::seeds(&result.seeds)) (plan::saving_by_size(&result.seeds)) },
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
                    @for (name, value) in settings::settings(self.request, self.result) { dt { (name) } dd { (value) } }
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
