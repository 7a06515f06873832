//! `counterseed backtest --actions-per-hour`.

use counterseed_core::engine::Cores;

use super::local::GraphFile;
use super::progress::progress_bar;
use super::terminal::{self, table};
use crate::answer::{RULES, ShiftBacktest, ShiftPlan, TargetFigures};
use crate::contract::name_of;
use crate::report::words::{amount, counted, duration, percent};

pub fn run(log: &GraphFile, actions_per_hour: f64, cores: &Cores, as_json: bool) -> anyhow::Result<()> {
    let feed = log.read_feed()?;
    let plan = ShiftPlan::new(&feed, actions_per_hour)?;
    let bar = progress_bar(plan.steps()).with_message("replaying the log as a feed");
    let backtest = plan.run(&cores.control(), &|| bar.inc(1))?;
    bar.finish_and_clear();
    if as_json { terminal::print_json(&backtest) } else { terminal::print(&summary(&backtest)) }
}

fn summary(ShiftBacktest { start, actions, actions_per_hour, targets }: &ShiftBacktest) -> String {
    let row = |figures: &TargetFigures| {
        let part = |prevented: u64| percent(prevented as f64 / figures.shares.max(1) as f64);
        let [slow, hourly, quick] = std::array::from_fn(|rule| part(figures.rules[rule].prevented));
        let in_range = figures.in_range.map_or("-".into(), percent);
        let outcomes = format!("{} of {}", amount(figures.came as f64), amount(figures.expected.round()));
        [name_of(figures.target), part(figures.prevented), slow, hourly, quick, outcomes, in_range]
    };
    let [slow, hourly, quick] = RULES.map(duration);
    let header = ["acting on", "queue", &slow, &hourly, &quick, "came of expected", "in range"];
    let shares = targets.first().map_or(0, |figures| figures.shares as usize);
    format!(
        "From {start} on, the log was replayed as a live feed with {}, {} an hour.\n\
         This is the part of {} that the queue prevented, beside acting on whatever was shared most in\n\
         the last {slow}, {hourly} or {quick}. The last two columns are about the first day of the queue's actions.\n\n{}",
        counted(*actions, "action"),
        amount(*actions_per_hour),
        counted(shares, "share"),
        table(header, targets.iter().map(row)),
    )
}
