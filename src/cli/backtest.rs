//! `counterseed backtest`.

use std::path::PathBuf;

use anyhow::{Context, ensure};
use clap::Args;
use counterseed_core::graph::LogNormal;
use counterseed_core::learn::{HORIZON, Share, moments, seconds_on};

use super::clock::length_of_time;
use super::local::{GraphFile, described_as_log, write_file};
use super::processor::Processor;
use super::progress::progress_bar;
use super::terminal;
use crate::answer::{self, Backtester};
use crate::limits::Limits;
use crate::report::backtest::draw;
use crate::report::words::duration;

#[derive(Args)]
#[command(mut_arg("path", described_as_log))]
pub struct Backtest {
    /// The moments at which to ask about each item, as times after its first share, with commas [default: about 1 and 6
    /// times the median hop, such as 1h,6h]
    #[arg(long, value_delimiter = ',', value_parser = length_of_time, value_name = "TIMES")]
    after: Vec<f64>,
    /// How many accounts to suspend: one number, or one for each moment in --after [default: 10 at the first moment,
    /// and 3 at later ones]
    #[arg(short, long, value_delimiter = ',', value_name = "LIST")]
    k: Vec<u64>,
    /// How far ahead of each moment to forecast and to count [default: about 24 times the median hop, such as 24h]
    #[arg(long, value_parser = length_of_time, value_name = "TIME")]
    within: Option<f64>,
    /// The most items to replay. They come from the log's latest fifth, and are those with the most shares at the
    /// moment of asking
    #[arg(long, default_value_t = 200, value_parser = clap::value_parser!(u32).range(1..), value_name = "N")]
    most_items: u32,
    /// Test the queue instead of plans: replay the log's later half as a live feed, and act on the head of its queue
    /// this many times an hour
    #[arg(long, value_name = "N", conflicts_with_all = ["after", "k", "within", "most_items", "report"])]
    actions_per_hour: Option<f64>,
    /// The same seed gives the same plans
    #[arg(long, default_value_t = 1, value_name = "N")]
    random_seed: u64,
    /// Print the figures as JSON, with those of each item
    #[arg(long)]
    json: bool,
    /// Also write the figures and their charts as one HTML page
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    processor: Processor,
    #[command(flatten)]
    log: GraphFile,
}

impl Backtest {
    pub fn run(self) -> anyhow::Result<()> {
        let cores = self.processor.cores();
        if let Some(actions_per_hour) = self.actions_per_hour {
            return super::shift::run(&self.log, actions_per_hour, &cores, self.json);
        }
        ensure!(!self.report.as_ref().is_some_and(|path| self.log.is_at(path)), "`--report` would overwrite the log");
        ensure!(self.after.iter().all(|after| (0.0..1e9).contains(after)), "`--after` must be from 0 to 30 years");
        ensure!(
            self.within.is_none_or(|within| (1e-3..1e9).contains(&within)),
            "`--within` must be above 0 and at most 30 years"
        );
        let opened = self.log.read_log()?;
        let log = &opened.read.log;
        let whole = opened.read.log.whole();
        let (earlier, later) = whole
            .split()
            .filter(|(earlier, _)| !earlier.items.is_empty())
            .context("the log is too short to backtest: it needs some items that start before the latest fifth do")?;
        let fitted = self.log.fit(&opened, &earlier)?;
        let hop_time = fitted.graph.learnt().map_or(LogNormal::USUAL, |learnt| learnt.hop_time);
        let rounds = self.rounds(hop_time)?;
        let horizon = self.within.unwrap_or(f64::from(HORIZON) * moments(hop_time)[0]);
        let items = log.items().skip_while(|item| !std::ptr::eq(item.1, later[0]));
        let backtester = Backtester {
            log,
            follows: opened.follows.as_ref(),
            earlier: &earlier,
            graph: &fitted.graph,
            items: items.take(later.len()).collect(),
            most_items: self.most_items as usize,
            horizon,
            random_seed: self.random_seed,
            limits: Limits { max_seeds: u64::MAX, ..self.log.limits.clone() },
        };

        let count = later.len().min(backtester.most_items);
        let bar = progress_bar((rounds.len() * count) as u64);
        let run = |&(after, k): &(f64, u64)| {
            bar.set_message(format!("replaying {count} items, {} into each", duration(after)));
            backtester.round(after, k, &|| self.log.limits.control(&cores), &|| bar.inc(1))
        };
        let results = rounds.iter().map(run).collect::<Result<_, _>>();
        bar.finish_and_clear();

        let cut_off_in = |&(after, _): &(f64, u64)| {
            let is_cut_off = |item: &[Share]| seconds_on(item[0].time, after + horizon) > whole.end;
            backtester.chosen(after).into_iter().filter(|(_, item)| is_cut_off(item)).count()
        };
        let cut_off = rounds.iter().map(cut_off_in).max().unwrap_or(0);
        let warnings = [
            (cut_off > 0).then(|| {
                format!(
                    "the log ends before the time counted for {cut_off} of the items does, so their outcomes are \
                     too low; a shorter `--within` avoids that"
                )
            }),
            (!log.has_parents && opened.follows.is_some()).then(|| {
                "the log names no parents, so each share is put down to the last earlier sharer that it follows".into()
            }),
        ];
        let backtest = answer::Backtest {
            log: self.log.name(),
            learnt_items: earlier.items.len(),
            replayed_items: count,
            hop_time: hop_time.into(),
            horizon_seconds: horizon,
            warnings: warnings.into_iter().flatten().collect(),
            rounds: results?,
        };
        backtest.warnings.iter().cloned().for_each(terminal::warn);
        if self.json {
            terminal::print_json(&backtest)?;
        } else {
            terminal::print(&terminal::backtest(&backtest))?;
        }
        if let Some(path) = &self.report {
            write_file(path, &draw(&backtest))?;
            terminal::remark(&format!("wrote {}\n", path.display()));
        }
        Ok(())
    }

    /// Each moment, with its size of plan.
    fn rounds(&self, hop_time: LogNormal) -> anyhow::Result<Vec<(f64, u64)>> {
        let after = if self.after.is_empty() { moments(hop_time).into() } else { self.after.clone() };
        ensure!(
            self.k.len() <= 1 || self.k.len() == after.len(),
            "give one `-k`, or one for each of the {} moments",
            after.len()
        );
        let k = |round: usize| self.k.get(round).or(self.k.first()).copied().unwrap_or(if round == 0 { 10 } else { 3 });
        Ok(after.into_iter().enumerate().map(|(round, after)| (after, k(round))).collect())
    }
}
