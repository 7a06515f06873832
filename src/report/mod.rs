//! A result as words, charts and one self-contained page. The console shows the same page's `<main>`.

pub mod backtest;
pub mod chart;
mod course;
mod labels;
mod page;
mod picture;
mod plan;
mod plots;
pub mod settings;
pub mod verdict;
pub mod words;

use chrono::{DateTime, Utc};
use counterseed_import::Message;
use maud::{Markup, html};

pub use page::{STYLE, content_security_policy};

use crate::contract::{Detail, Estimate, JobResult, JobView, Likely, Request, ScoredAlternative, WholeItem};
use labels::in_words;
use page::{ROWS_SHOWN, has_long_names, page};
use words::{amount, percent};

/// In bytes of JSON.
const LONGEST_REQUEST_SHOWN: usize = 256 << 10;

pub struct Report<'a> {
    pub request: &'a Request,
    pub result: &'a JobResult,
    pub detail: &'a Detail,
    pub warnings: &'a [Message],
    /// Where the service ran it.
    pub job: Option<&'a JobView>,
    /// The other plans that have been scored beside this one since.
    pub comparisons: &'a [ScoredAlternative],
    /// Why `detail` has no explanation, if one was asked for.
    pub unexplained: Option<&'a str>,
}

impl Report<'_> {
    pub fn page(&self) -> String {
        let title = self.request.situation.title.as_deref().filter(|title| !title.trim().is_empty());
        page(title.unwrap_or("counterseed report"), self.body())
    }

    fn body(&self) -> Markup {
        let spread = self.result.spread();
        let found = match self.result {
            JobResult::Recommendation(found) if !found.seeds.is_empty() => Some(found),
            _ => None,
        };
        html! {
            (self.verdict())
            @for warning in self.warnings { p.warning { strong { "Note: " } (in_words(warning, self.request)) } }
            dl.figures {
                @for (name, estimate) in self.figures() { (figure(name, estimate.leading(), estimate.likely())) }
                @if let Some(whole) = spread.whole_item.filter(WholeItem::has_new_posts) {
                    (figure("Whole item, with new posts", whole.likely.typical, Some(whole.likely)))
                }
            }
            p.aside.caption {
                "Those who have shared already are not counted. "
                @if spread.unchecked.typical.is_some() {
                    "These are typical outcomes, so they need not add up. "
                    "A likely range holds the outcome four times in five."
                } @else {
                    "These are averages."
                }
            }
            div.panels {
                @if let Some(found) = found {
                    (plan::seeds(found))
                    @if found.seeds.len() > 1 { (plan::saving_by_size(&found.seeds)) }
                }
                @match (&self.detail.explanation, self.unexplained) {
                    (Some(explanation), _) if !explanation.seeds.is_empty() => (plan::reasons(explanation, self.request)),
                    (None, Some(why)) if found.is_some() => section #unexplained {
                        h2 { "Why these accounts" }
                        p { "Not known: " (in_words(why, self.request)) "." }
                    },
                    _ => {},
                }
            }
            div.panels {
                @match self.result {
                    JobResult::Recommendation(found) => (plan::sensitivity(found)),
                    JobResult::Evaluation(result) if !result.alternatives.is_empty() => section {
                        h2 { "Other plans, on the same worlds" }
                        (alternatives(&result.alternatives))
                    },
                    _ => {},
                }
                (course::spread(self.request, spread))
                (course::cost_of_waiting(spread))
                (self.at_risk())
            }
            @if !self.comparisons.is_empty() {
                section #compared { h2 { "Compared with other plans" } (alternatives(self.comparisons)) }
            }
            @if !self.detail.contest.nodes.is_empty() {
                section { h2 { "Where the contest happens" } (picture::draw(&self.detail.contest)) }
            }
            (self.record())
        }
    }

    /// With no plan, the last two say nothing.
    fn figures(&self) -> impl Iterator<Item = (&'static str, Estimate)> {
        let spread = self.result.spread();
        let figures = [
            ("Reached with no plan", spread.unchecked),
            ("Reached with the plan", spread.remaining),
            ("Saved", spread.saved),
        ];
        figures.into_iter().take(if self.request.has_plans() { 3 } else { 1 })
    }

    /// The headline, and beside it what it rests on.
    fn verdict(&self) -> Markup {
        let assumptions = self.result.spread().assumptions.as_deref().unwrap_or_default();
        let firmness = match self.result {
            JobResult::Recommendation(found) => verdict::firmness(&self.request.situation, found),
            JobResult::Evaluation(_) => None,
        };
        let rule =
            self.detail.explanation.as_ref().and_then(|it| verdict::obvious_rule(self.request, &it.largest_accounts));
        html! {
            section.verdict {
                p.headline { (verdict::headline(self.request, self.result).join(" ")) }
                @if let Some(nearness) = verdict::nearness(self.request, self.result) { p #guarantee { (nearness) } }
                @if let Some(firmness) = firmness { p #firmness { (firmness) } }
                @if let Some(rule) = rule { p #obvious-rule { (rule) } }
                @if !assumptions.is_empty() {
                    div #assumptions {
                        h2 { "What this assumes" }
                        ul { @for assumption in assumptions { li { (in_words(assumption, self.request)) } } }
                    }
                }
            }
        }
    }

    fn record(&self) -> Markup {
        let shown = |time: DateTime<Utc>| time.format("%Y-%m-%d %H:%M:%S UTC").to_string();
        let situation = &self.request.situation;
        let graph = situation.graph.clone();
        let mut facts = match self.job {
            _ if let Some((feed, item)) = situation.feed.clone().zip(situation.item.clone()) => {
                vec![("Feed", feed), ("Item", item.0)]
            }
            Some(job) if job.graph_id != graph => vec![("Graph", format!("{graph} ({})", job.graph_id))],
            _ => vec![("Graph", graph)],
        };
        facts.extend(self.detail.graph.iter().flat_map(settings::graph));
        facts.extend(settings::settings(self.request, self.result.spread()));
        facts.extend(self.job.iter().flat_map(|job| [("Job", job.id.clone()), ("Asked", shown(job.created_at))]));
        facts.extend(self.job.map_or(Some(Utc::now()), |job| job.finished_at).map(|time| ("Finished", shown(time))));
        facts.push(("Report by", concat!("counterseed ", env!("CARGO_PKG_VERSION")).into()));
        let json = serde_json::to_string(self.request).ok().filter(|json| json.len() <= LONGEST_REQUEST_SHOWN);
        html! {
            section #record {
                h2 { "What was asked" }
                dl.facts { @for (name, value) in facts { dt { (name) } dd { (value) } } }
                details #sampling-error {
                    summary { "Averages, and their sampling error" }
                    dl.facts {
                        @for (name, estimate) in self.figures() {
                            dt { (name) } dd { (amount(estimate.mean)) ", with a 95% interval of " (words::interval(estimate)) }
                        }
                    }
                    p.aside { "These intervals say only how well the averages were computed, and not what will happen." }
                }
                @match json {
                    Some(json) => details { summary { "The whole request" } pre { (json) } },
                    None => p.aside { "The request is too long to give in full." },
                }
                p.aside { "These figures come from the independent cascade model, and are only as good as the graph's probabilities." }
            }
        }
    }

    fn at_risk(&self) -> Markup {
        let nodes = self.detail.most_exposed(|node| node.remaining);
        let spread = self.result.spread();
        let is_learnt = spread.outside_audience.is_some() || spread.whole_item.is_some();
        let shown = || nodes.iter().filter(|node| node.remaining > 0.0).take(ROWS_SHOWN);
        html! {
            section {
                h2 { "Still most at risk" }
                @if nodes.iter().all(|node| node.remaining == 0.0) {
                    p { "The rumour reaches nobody" @if is_learnt { " whom the log can name" } "." }
                } @else {
                    table.even.long[has_long_names(shown().map(|node| &node.id))] {
                        thead { tr { th.account { "Account" } th.number { "With no plan" } th.number { "With the plan" } } }
                        tbody {
                            @for node in shown() {
                                tr {
                                    td.account { bdi { (node.id) } }
                                    td.number { (percent(node.unchecked)) }
                                    td.number { (percent(node.remaining)) }
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn figure(name: &str, figure: f64, likely: Option<Likely>) -> Markup {
    html! {
        div {
            dt { (name) }
            dd {
                strong { (amount(figure)) }
                @if let Some(likely) = likely { " " span.aside { "likely " (words::likely_range(likely)) } }
            }
        }
    }
}

fn alternatives(alternatives: &[ScoredAlternative]) -> Markup {
    html! {
        table {
            thead { tr { th { "Plan" } th.number { "Saves on average" } th.number { "Against the main plan" } } }
            tbody {
                @for other in alternatives {
                    tr {
                        td { bdi { (other.name) } }
                        td.number { (amount(other.saved.mean)) }
                        td.number { (words::difference(other.difference)) br; span.aside { (words::interval(other.difference)) } }
                    }
                }
            }
        }
    }
}
