//! The report's panels about time: how the rumour spreads, and what waiting costs.

use maud::{Markup, html};

use super::chart::{LineChart, Series};
use super::words::{self, amount};
use crate::contract::{Band, Likely, Request, Spread, Timing};

const HOUR: f64 = 3600.0;
const NAMES: [&str; 2] = ["With no plan", "With the plan"];

pub fn spread(request: &Request, spread: &Spread) -> Markup {
    let timing = request.situation.timing();
    let mut series = match spread.bands.is_empty() {
        true => means(spread),
        false => ranges(&spread.bands, if timing.is_clock() { HOUR } else { 1.0 }),
    };
    series.truncate(if request.has_plans() { 2 } else { 1 });
    let chart = LineChart { x_label: "step", y_label: "reached", series, ..LineChart::default() };
    let (title, chart) = match timing {
        Timing::Steps { .. } => ("Spread by step", chart),
        Timing::Clock { delay, .. } => {
            let event = (!spread.by_delay.is_empty()).then_some((delay / HOUR, "the plan takes effect"));
            ("Spread by the hour", LineChart { x_label: "hours", is_continuous: true, event, ..chart })
        }
    };
    html! {
        section #course {
            h2 { (title) }
            (chart.draw())
            @if !spread.bands.is_empty() { p.aside { "Each line is the typical spread, and its band holds the spread four times in five." } }
        }
    }
}

/// Results that were stored before there were ranges have only these.
fn means(spread: &Spread) -> Vec<Series> {
    let steps = spread.by_step.iter().map(|at| (at.step.into(), [at.unchecked, at.remaining]));
    let hours = spread.by_time.iter().map(|at| (at.seconds / HOUR, [at.unchecked, at.remaining]));
    let points = [(0.0, [0.0; 2])].into_iter().chain(steps).chain(hours);
    let line = |side: usize| points.clone().map(|(x, reached)| (x, reached[side])).collect();
    vec![Series::new(NAMES[0], 1, line(0)), Series::new(NAMES[1], 0, line(1))]
}

fn ranges(bands: &[Band], unit: f64) -> Vec<Series> {
    let series = |side: usize| {
        let later = bands.iter().map(|band| (band.at / unit, [band.unchecked, band.remaining][side]));
        let points = [(0.0, Likely::default())].into_iter().chain(later);
        Series {
            band: points.clone().map(|(x, likely)| (x, [likely.likely_low, likely.likely_high])).collect(),
            ..Series::new(NAMES[side], 1 - side, points.map(|(x, likely)| (x, likely.typical)).collect())
        }
    };
    vec![series(0), series(1)]
}

pub fn cost_of_waiting(spread: &Spread) -> Markup {
    let Some(sentence) = super::verdict::cost_of_waiting(spread) else { return html! {} };
    html! {
        section #waiting {
            h2 { "What waiting costs" }
            table {
                thead { tr { th { "If the plan takes effect" } th.number { "It saves on average" } } }
                tbody {
                    @for (at, from_end) in spread.by_delay.iter().zip((0..spread.by_delay.len()).rev()) {
                        tr {
                            td { (words::delay(at.delay_seconds)) @if from_end == 1 { ", as planned" } }
                            td.number { (amount(at.saved.mean)) }
                        }
                    }
                }
            }
            p { (sentence) }
            p.aside { "The accounts are the same each time. A plan made for another moment may save more there." }
        }
    }
}
