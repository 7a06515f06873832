//! The backtest's two charts.

use maud::html;

use super::chart::{Drawing, WIDTH, tenths, tick_label};
use super::words::amount;

/// Each point is a name, a forecast and an outcome. Both scales are of log(1 + x), which has a place for 0.
pub fn forecasts(points: &[(&str, f64, f64)]) -> Drawing {
    let left = 56.0;
    let right = WIDTH - 26.0;
    let top = 26.0;
    let bottom = 286.0;
    let most = points.iter().fold(10.0, |most: f64, point| most.max(point.1).max(point.2));
    let x = |value: f64| tenths(left + value.ln_1p() / (1.2 * most).ln_1p() * (right - left));
    let y = |value: f64| tenths(bottom - value.ln_1p() / (1.2 * most).ln_1p() * (bottom - top));
    let ticks = [0.0].into_iter().chain((1..).map(|power| 10f64.powi(power)).take_while(|&tick| tick <= 1.2 * most));
    let shapes = html! {
        text.label x="4" y="12" { "shares that came (logarithmic)" }
        @for tick in ticks {
            path.grid d={ "M" (left) " " (y(tick)) "H" (right) "M" (x(tick)) " " (top) "V" (bottom) } {}
            text x=(left - 8.0) y=(y(tick) + 4.0) text-anchor="end" { (tick_label(tick)) }
            text x=(x(tick)) y=(bottom + 18.0) text-anchor="middle" { (tick_label(tick)) }
        }
        text.label x=((left + right) / 2.0) y=(bottom + 36.0) text-anchor="middle" { "typical forecast (logarithmic)" }
        path.event d={ "M" (left) " " (bottom) "L" (right) " " (top) } {}
        g.look0 {
            @for &(name, forecast, outcome) in points {
                circle.dot cx=(x(forecast)) cy=(y(outcome)) r="3.5" {
                    title { (name) ": forecast " (amount(forecast)) ", came " (amount(outcome)) }
                }
            }
        }
    };
    Drawing {
        description: format!("Forecast against outcome for {} items", points.len()),
        height: bottom + 44.0,
        shapes,
    }
}

/// Each bar is a name, an amount, and that in words. The first is ours.
pub fn shares(bars: &[(&str, f64, String)]) -> Drawing {
    let left = 150.0;
    let length = WIDTH - 210.0;
    let most = bars.iter().fold(f64::MIN_POSITIVE, |most, bar| most.max(bar.1));
    let shapes = html! {
        @for ((name, share, label), row) in bars.iter().zip(0..) {
            g class=(if row == 0 { "look0" } else { "look2" }) transform={ "translate(0 " (4 + row * 26) ")" } {
                text x=(left - 8.0) y="14" text-anchor="end" { (name) }
                rect.marker x=(left) width=(tenths(share / most * length).max(1.0)) height="18" {}
                text.label x=(tenths(left + share / most * length + 6.0)) y="14" { (label) }
            }
        }
    };
    let described: Vec<String> = bars.iter().map(|(name, _, label)| format!("{name} {label}")).collect();
    Drawing {
        description: format!("Shares prevented: {}", described.join(", ")),
        height: 4.0 + bars.len() as f64 * 26.0,
        shapes,
    }
}
