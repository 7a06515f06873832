//! The report's panels about time: how the rumour spreads, and what waiting costs.

use maud::{Markup, html};

use super::chart::{LineChart, Series};
use super::words::{self, amount};
use crate::contract::{Situation, Spread, Timing};

const HOUR: f64 = 3600.0;

pub fn spread(situation: &Situation, spread: &Spread) -> Markup {
    let steps = spread.by_step.iter().map(|at| (at.step.into(), [at.unchecked, at.remaining]));
    let hours = spread.by_time.iter().map(|at| (at.seconds / HOUR, [at.unchecked, at.remaining]));
    let points = [(0.0, [0.0; 2])].into_iter().chain(steps).chain(hours);
    let line = |side: usize| points.clone().map(|(x, reached)| (x, reached[side])).collect();
    let series = vec![Series::new("With no plan", 1, line(0)), Series::new("With the plan", 0, line(1))];
    let chart = LineChart { x_label: "step", y_label: "reached", series, ..LineChart::default() };
    let Timing::Clock { delay, .. } = situation.timing() else {
        return html! { section { h2 { "Spread by step" } (chart.draw()) } };
    };
    let event = (!spread.by_delay.is_empty()).then_some((delay / HOUR, "the plan takes effect"));
    let chart = LineChart { x_label: "hours", is_continuous: true, event, ..chart };
    html! { section { h2 { "Spread by the hour" } (chart.draw()) } }
}

pub fn cost_of_waiting(spread: &Spread) -> Markup {
    let Some(sentence) = super::verdict::cost_of_waiting(spread) else { return html! {} };
    html! {
        section #waiting {
            h2 { "What waiting costs" }
            table {
                thead { tr { th { "If the plan takes effect" } th.number { "It saves" } } }
                tbody {
                    @for (at, from_end) in spread.by_delay.iter().zip((0..spread.by_delay.len()).rev()) {
                        tr {
                            td { (words::delay(at.delay_seconds)) @if from_end == 1 { ", as planned" } }
                            td.number { (amount(at.saved.mean)) br; span.aside { (words::range(at.saved)) } }
                        }
                    }
                }
            }
            p { (sentence) }
            p.aside { "The accounts are the same each time. A plan made for another moment may save more there." }
        }
    }
}
