//! Charts as SVG, for the console, the report and `compare`.
//!
//! Colours come from classes, so one drawing serves light and dark and needs no inline style. Every series also has
//! its own marker and dashes. A charting crate would fix the colours in the file.

use maud::{Markup, PreEscaped, html};

use super::words::amount;

pub(super) const WIDTH: f64 = 440.0;
const PLOT_HEIGHT: f64 = 200.0;
const LEFT: f64 = 56.0;
const RIGHT: f64 = WIDTH - 16.0;
const TOP: f64 = 26.0;
const MOST_MARKERS: usize = 25;
const MOST_POINTS: usize = 400;

/// Paths about the origin: a circle, a square, two triangles, a diamond, a plus, a cross and a bar.
const MARKERS: [&str; 8] = [
    "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
    "M-3.5-3.5h7v7h-7z",
    "M0-5l4.5 8h-9z",
    "M0 5l4.5-8h-9z",
    "M0-5l5 5-5 5-5-5z",
    "M-1.3-5h2.6v3.7h3.7v2.6h-3.7v3.7h-2.6v-3.7h-3.7v-2.6h3.7z",
    "M-4.5-2.7l1.8-1.8 2.7 2.7 2.7-2.7 1.8 1.8-2.7 2.7 2.7 2.7-1.8 1.8-2.7-2.7-2.7 2.7-1.8-1.8 2.7-2.7z",
    "M-1.8-5h3.6v10h-3.6z",
];

pub struct Series {
    pub name: String,
    /// Which of the eight looks it has.
    pub look: usize,
    pub points: Vec<(f64, f64)>,
    /// At some x, the lower and the upper edge of a shaded band.
    pub band: Vec<(f64, [f64; 2])>,
    /// The points at which a limit cut the work short.
    pub cut_short: Vec<(f64, f64)>,
}

impl Series {
    pub fn new(name: &str, look: usize, points: Vec<(f64, f64)>) -> Self {
        Self { name: name.into(), look, points, band: Vec::new(), cut_short: Vec::new() }
    }

    /// Along the band's lower edge, and back along the upper one.
    fn outline(&self) -> impl Iterator<Item = (f64, f64)> {
        let edge = |side: usize| self.band.iter().map(move |(x, edges)| (*x, edges[side]));
        edge(0).chain(edge(1).rev())
    }
}

/// Both axes start at 0.
#[derive(Default)]
pub struct LineChart<'a> {
    pub x_label: &'a str,
    pub y_label: &'a str,
    pub series: Vec<Series>,
    /// Otherwise x counts whole things.
    pub is_continuous: bool,
    /// An upright line at some x, with its name.
    pub event: Option<(f64, &'a str)>,
}

/// A chart's contents and its height.
pub struct Drawing {
    pub(super) description: String,
    pub(super) height: f64,
    pub(super) shapes: Markup,
}

impl LineChart<'_> {
    pub fn draw(&self) -> Drawing {
        let points = || self.series.iter().flat_map(|series| series.points.iter().copied().chain(series.outline()));
        let least_end = if self.is_continuous { f64::MIN_POSITIVE } else { 1.0 };
        let x_end = points().map(|point| point.0).fold(least_end, f64::max);
        let y_most = points().map(|point| point.1).fold(0.0, f64::max);
        let x_step = if self.is_continuous { time_step(x_end) } else { round_step(x_end).ceil() };
        let y_step = round_step(if y_most > 0.0 { y_most } else { 1.0 });
        let y_ticks = (y_most / y_step).ceil().max(1.0);
        let bottom = TOP + PLOT_HEIGHT;
        let x = |value: f64| tenths(LEFT + value / x_end * (RIGHT - LEFT));
        let y = |value: f64| tenths(bottom - value / (y_ticks * y_step) * PLOT_HEIGHT);
        let place = |point: (f64, f64)| format!("{},{} ", x(point.0), y(point.1));
        let has_cuts = self.series.iter().any(|series| !series.cut_short.is_empty());
        let entries = if self.series.len() > 1 { self.series.len() + usize::from(has_cuts) } else { 0 };
        let entry_at = |index: usize| {
            format!("translate({} {})", LEFT + (index % 3) as f64 * 128.0, bottom + 58.0 + (index / 3) as f64 * 20.0)
        };
        let shapes = html! {
            text.label x="4" y="12" { (self.y_label) }
            @for tick in (0..=y_ticks as u32).map(|tick| f64::from(tick) * y_step) {
                path.grid d={ "M" (LEFT) " " (y(tick)) "H" (RIGHT) } {}
                text x=(LEFT - 8.0) y=(y(tick) + 4.0) text-anchor="end" { (tick_label(tick)) }
            }
            @for tick in (0..=(x_end / x_step + 1e-9) as u32).map(|tick| f64::from(tick) * x_step) {
                text x=(x(tick)) y=(bottom + 18.0) text-anchor="middle" { (tick_label(tick)) }
            }
            text.label x=((LEFT + RIGHT) / 2.0) y=(bottom + 36.0) text-anchor="middle" { (self.x_label) }
            @if let Some((at, name)) = self.event.filter(|event| event.0 <= x_end) {
                @let (shift, anchor) = if at < x_end * 0.6 { (6.0, "start") } else { (-6.0, "end") };
                path.event d={ "M" (x(at)) " " (TOP - 10.0) "V" (bottom) } {}
                text.label x=(x(at) + shift) y=(TOP - 3.0) text-anchor=(anchor) { (name) }
            }
            @for series in self.series.iter().filter(|series| !series.band.is_empty()) {
                polygon class={ "band look" (series.look) } points=(series.outline().map(place).collect::<String>()) {}
            }
            @for (index, series) in self.series.iter().enumerate().rev() {
                @let count = series.points.len();
                @let stride = count.div_ceil(MOST_POINTS);
                @let shown = series.points.iter().enumerate().filter(|(at, _)| at % stride == 0 || at + 1 == count);
                g class={ "look" (series.look) } {
                    polyline.line points=(shown.map(|(_, &point)| place(point)).collect::<String>()) {}
                    @for point in series.points.iter().filter(|_| count <= MOST_MARKERS && !self.is_continuous) {
                        path.marker d=(MARKERS[series.look]) transform={ "translate(" (x(point.0)) " " (y(point.1)) ")" } {
                            title { (series.name) ": " (amount(point.1)) " at " (amount(point.0)) }
                        }
                    }
                    @for point in &series.cut_short { circle.cut cx=(x(point.0)) cy=(y(point.1)) r="8" {} }
                    @if entries > 0 {
                        g transform=(entry_at(index)) {
                            path.line d="M-14 0h28" {}
                            path.marker d=(MARKERS[series.look]) {}
                            text x="20" y="4" { (series.name) }
                        }
                    }
                }
            }
            @if has_cuts && entries > 0 {
                g transform=(entry_at(entries - 1)) {
                    circle.cut r="8" {}
                    text x="20" y="4" { "hit a limit" }
                }
            }
        };
        let ends = self
            .series
            .iter()
            .filter_map(|series| Some(format!("{} ends at {}", series.name, amount(series.points.last()?.1))));
        let description = format!("{} by {}: {}", self.y_label, self.x_label, ends.collect::<Vec<_>>().join("; "));
        Drawing { description, height: bottom + 46.0 + entries.div_ceil(3) as f64 * 20.0 + 4.0, shapes }
    }
}

/// Running times as bars on a logarithmic scale. Each series has one point, whose y is in seconds.
pub fn time_bars(series: &[Series]) -> Drawing {
    let powers = || series.iter().map(|series| series.points[0].1.max(1e-3).log10());
    let lowest = powers().fold(0.0, f64::min).floor();
    let highest = powers().fold(0.0, f64::max).ceil().max(1.0);
    let left = 80.0;
    let bottom = 8.0 + series.len() as f64 * 26.0;
    let x = |power: f64| tenths(left + (power - lowest) / (highest - lowest) * (WIDTH - 90.0 - left));
    let shapes = html! {
        @for power in (lowest as i32..=highest as i32).map(f64::from) {
            path.grid d={ "M" (x(power)) " 4V" (bottom) } {}
            text x=(x(power)) y=(bottom + 16.0) text-anchor="middle" { (10f64.powf(power)) }
        }
        text.label x=(WIDTH / 2.0) y=(bottom + 34.0) text-anchor="middle" { "seconds (logarithmic)" }
        @for ((series, power), row) in series.iter().zip(powers()).zip(0..) {
            g class={ "look" (series.look) } transform={ "translate(0 " (8 + row * 26) ")" } {
                text x=(left - 8.0) y="14" text-anchor="end" { (series.name) }
                rect.marker x=(left) width=(tenths(x(power) - left).max(1.0)) height="18" {}
                text x=(x(power) + 6.0) y="14" { (amount(series.points[0].1)) @if !series.cut_short.is_empty() { ", hit a limit" } }
            }
        }
    };
    Drawing { description: "Running time of each algorithm".into(), height: bottom + 42.0, shapes }
}

impl Drawing {
    /// An SVG file of its own, with a title and its styles.
    pub fn file(&self, title: &str) -> String {
        let height = self.height + 32.0;
        let file = html! {
            svg.chart xmlns="http://www.w3.org/2000/svg" viewBox={ "0 0 " (WIDTH) " " (height) } width=(WIDTH) height=(height) role="img" {
                title { (title) }
                desc { (self.description) }
                style { (PreEscaped(include_str!("chart.css"))) }
                rect.paper width="100%" height="100%" {}
                text.title x="4" y="18" { (title) }
                g transform="translate(0 30)" { (self.shapes) }
            }
        };
        file.into_string() + "\n"
    }
}

impl maud::Render for Drawing {
    fn render(&self) -> Markup {
        html! { svg.chart viewBox={ "0 0 " (WIDTH) " " (self.height) } role="img" aria-label=(self.description) { (self.shapes) } }
    }
}

/// 1, 2 or 5 times a power of ten, such that at most six steps reach `end`.
fn round_step(end: f64) -> f64 {
    let power = 10f64.powf((end / 6.0).log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|factor| factor * power).find(|step| step * 6.0 >= end).unwrap_or(10.0 * power)
}

/// The same, but a day is cut into quarters.
fn time_step(end: f64) -> f64 {
    [3.0, 6.0, 12.0, 24.0].into_iter().find(|step| end > 12.0 && step * 6.0 >= end).unwrap_or_else(|| round_step(end))
}

pub(super) fn tick_label(value: f64) -> String {
    match value {
        1e6..1e9 => format!("{}M", tenths(value / 1e6)),
        0.001..100.0 => ((value * 1e6).round() / 1e6).to_string(),
        1e9.. => format!("{value:.1e}"),
        _ => amount(value),
    }
}

pub(super) fn tenths(value: f64) -> f64 {
    (value * 10.0).round() / 10.0
}
