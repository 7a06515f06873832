//! `counterseed compare`: several algorithms over a grid of settings, each setting's plans scored on the same worlds.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, ensure};
use clap::{Args, ValueEnum};
use counterseed_core::engine::{Control, Runs, Scenario, Scorer, choose};
use counterseed_core::graph::{Graph, Node};
use counterseed_import::ReadAs;
use indicatif::ProgressBar;
use serde::Serialize;

use super::local::{GraphFile, write_file};
use super::processor::Processor;
use super::progress::progress_bar;
use super::terminal;
use crate::contract::{
    ActionName, AlgorithmName, Estimate, Extent, Failure, NegativeSeeds, RecommendationRequest, Request, Resolver,
    Situation, StoppedBecause, Task, TieRule, Top, TopBy, ValidRequest, name_of,
};
use crate::limits::duration;
use crate::report::chart::{LineChart, Series, time_bars};
use crate::report::words::amount;

const USUAL_FOLDER: &str = "comparison";

#[derive(Args)]
pub struct Compare {
    /// The algorithms to run, with commas [default: all]
    #[arg(long, value_delimiter = ',', value_name = "NAMES")]
    algorithms: Vec<AlgorithmName>,
    /// The numbers of accounts in a plan, with commas
    #[arg(short, long, value_delimiter = ',', default_value = "10,20,30,40,50,60,70,80,90,100", value_name = "LIST")]
    k: Vec<u64>,
    /// The accounts that started the rumour, with commas
    #[arg(long, value_delimiter = ',', conflicts_with_all = ["top", "by"], value_name = "IDS")]
    negative: Option<Vec<String>>,
    /// The same, from a list or a table
    #[arg(long, conflicts_with_all = ["top", "by"], value_name = "FILE")]
    negative_file: Option<PathBuf>,
    /// Or let the most central accounts start it: how many, with commas between the numbers to try
    #[arg(long, value_delimiter = ',', default_value = "100", value_name = "LIST")]
    top: Vec<u64>,
    /// What --top ranks by, with commas
    #[arg(long, value_delimiter = ',', default_value = "degree", value_name = "LIST")]
    by: Vec<TopBy>,
    /// The deadlines to try, in steps, with commas
    #[arg(long, value_delimiter = ',', default_value = "3", value_name = "LIST")]
    deadline: Vec<u32>,
    /// Who wins an account that the rumour and the correction reach at once: the rules to try, with commas
    #[arg(long, value_delimiter = ',', default_value = "negative", value_name = "LIST")]
    tie_break: Vec<TieRule>,
    /// The time that an algorithm gets for one plan
    #[arg(long, default_value = "60s", value_parser = duration, value_name = "TIME")]
    time_limit: Duration,
    /// How many simulations each plan is scored in
    #[arg(long, default_value_t = 10_000, value_parser = clap::value_parser!(u32).range(1..), value_name = "N")]
    runs: u32,
    /// The same seed gives the same plans
    #[arg(long, default_value_t = 1, value_name = "N")]
    random_seed: u64,
    /// The folder for results.csv and the charts. They replace earlier ones only if this flag is given [default:
    /// comparison]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    processor: Processor,
    #[command(flatten)]
    graph: GraphFile,
}

/// One line of `results.csv`.
#[derive(Serialize)]
struct Row {
    negative_seeds: usize,
    picked_by: Option<TopBy>,
    deadline: u32,
    tie_break: TieRule,
    algorithm: AlgorithmName,
    k: u64,
    saved: f64,
    saved_low: f64,
    saved_high: f64,
    /// Empty where the plan is the start of a larger one.
    seconds: Option<f64>,
    stopped_because: StoppedBecause,
}

struct Trial {
    plan: Vec<Node>,
    seconds: Option<f64>,
    stopped_because: StoppedBecause,
}

impl Compare {
    pub fn run(mut self) -> anyhow::Result<()> {
        ensure!(
            self.out.is_some() || !self.out().join("results.csv").exists(),
            "the folder `{USUAL_FOLDER}` holds earlier results; name another with `--out`, or that one to replace them"
        );
        if self.algorithms.is_empty() {
            self.algorithms = AlgorithmName::value_variants().to_vec();
        }
        self.k.sort_unstable();
        self.k.dedup();
        let graph = self.graph.read()?.graph;
        let cores = self.processor.cores();
        let grid = self.grid(&graph)?;
        let limits = &self.graph.limits;
        std::fs::create_dir_all(self.out()).with_context(|| format!("cannot make {}", self.out().display()))?;
        // The file is made with its first row, so that a run which is stopped before that leaves none.
        let mut table = None;
        let mut write = |row: &Row| {
            let table = match &mut table {
                Some(table) => table,
                None => table.insert(csv::Writer::from_path(self.out().join("results.csv"))?),
            };
            table.serialize(row)?;
            Ok(table.flush()?)
        };
        let bar = progress_bar((grid.len() * self.algorithms.len() * self.k.len()) as u64);
        for situation in grid {
            let control = Control { ends_at: None, ..limits.control(&cores) };
            let rows = self.run_setting(&situation, &graph, &control, &bar, &mut write)?;
            let summary = self.draw(&rows)?;
            bar.suspend(|| terminal::print(&summary))?;
        }
        bar.finish_and_clear();
        terminal::print(&format!("Wrote results.csv and the charts to {}\n", self.out().display()))
    }

    fn out(&self) -> &Path {
        self.out.as_deref().unwrap_or(USUAL_FOLDER.as_ref())
    }

    /// Every setting, checked before the first is run.
    fn grid(&self, graph: &Graph) -> anyhow::Result<Vec<Situation>> {
        let rules = self.top.iter().flat_map(|&top| self.by.iter().map(move |&by| NegativeSeeds::Top(Top { top, by })));
        let listed = self.graph.lists(graph).ids(&self.negative, &self.negative_file)?;
        let rumours = listed.map_or_else(|| rules.collect(), |ids| vec![NegativeSeeds::Listed(ids)]);
        let mut grid = Vec::new();
        for negative_seeds in rumours {
            for &deadline in &self.deadline {
                for &tie_break in &self.tie_break {
                    let situation = Situation {
                        deadline: Some(deadline),
                        tie_break,
                        action: Some(ActionName::Counter),
                        random_seed: Some(self.random_seed),
                        graph: self.graph.name(),
                        negative_seeds: negative_seeds.clone(),
                        ..Situation::default()
                    };
                    self.k.iter().try_for_each(|&k| self.request(&situation, AlgorithmName::Bis, k).map(drop))?;
                    grid.push(situation);
                }
            }
        }
        Ok(grid)
    }

    /// The situation leaves nothing to the defaults that depend on the graph.
    fn request(&self, situation: &Situation, algorithm: AlgorithmName, k: u64) -> Result<ValidRequest, Failure> {
        let ask = RecommendationRequest { k: Some(k), algorithm, ..RecommendationRequest::default() }.into();
        Request { situation: situation.clone(), ask }.validated(&ReadAs::default(), &self.graph.limits)
    }

    fn run_setting(
        &self,
        situation: &Situation,
        graph: &Graph,
        control: &Control,
        bar: &ProgressBar,
        write: &mut dyn FnMut(&Row) -> anyhow::Result<()>,
    ) -> anyhow::Result<Vec<Row>> {
        let request = self.request(situation, AlgorithmName::Bis, 1)?;
        let copy = OnceCell::new();
        let mut resolver = Resolver::new(&request, graph, &copy, &self.graph.limits);
        let scenario = resolver.scenario(Extent::Whole, Some(control))?;
        let mut run = |algorithm, k| {
            bar.set_message(format!("{} with k = {k}", name_of(algorithm)));
            self.run_trial(resolver.task(&self.request(situation, algorithm, k)?, &scenario)?, &scenario, control)
        };
        let largest_k = self.k.last().copied().unwrap_or_default();
        let mut rows = Vec::new();
        for &algorithm in &self.algorithms {
            // Greedy is by far the slowest, and its smaller plans are the starts of its largest.
            let largest = (algorithm == AlgorithmName::Greedy).then(|| run(algorithm, largest_k)).transpose()?;
            for &k in &self.k {
                let trial = match &largest {
                    Some(largest) => Trial {
                        plan: largest.plan.iter().copied().take(k as usize).collect(),
                        seconds: largest.seconds.filter(|_| k == largest_k),
                        ..*largest
                    },
                    None => run(algorithm, k)?,
                };
                let saved = self.score(&trial.plan, &scenario, control)?;
                let row = Row {
                    negative_seeds: scenario.negative_seeds.len(),
                    picked_by: if let NegativeSeeds::Top(rule) = situation.negative_seeds {
                        Some(rule.by)
                    } else {
                        None
                    },
                    deadline: scenario.deadline,
                    tie_break: situation.tie_break,
                    algorithm,
                    k,
                    saved: saved.mean,
                    saved_low: saved.low,
                    saved_high: saved.high,
                    seconds: trial.seconds,
                    stopped_because: trial.stopped_because,
                };
                write(&row)?;
                rows.push(row);
                bar.inc(1);
            }
        }
        Ok(rows)
    }

    fn run_trial(&self, task: Task, scenario: &Scenario, control: &Control) -> Result<Trial, Failure> {
        let Task::Recommend { allowance, algorithm, .. } = task else {
            unreachable!("the request is a recommendation")
        };
        let started = Instant::now();
        let choice = choose(scenario, &allowance, algorithm, &control.within(self.time_limit))?;
        Ok(Trial {
            plan: choice.plan,
            seconds: Some(started.elapsed().as_secs_f64()),
            stopped_because: choice.stop.into(),
        })
    }

    /// The worlds depend on the scenario alone, so all its plans meet the same.
    fn score(&self, plan: &[Node], scenario: &Scenario, control: &Control) -> Result<Estimate, Failure> {
        // Another seed, since `bis` has used the first scoring worlds of its own to decide when to stop.
        let mut fresh = scenario.clone();
        fresh.random_seed = !scenario.random_seed;
        let scores = Scorer::new(&fresh).score(control, &[plan], &Runs::fastest(self.runs as usize, &fresh))?;
        Ok(scores.saved(0).into())
    }

    /// Writes one setting's two charts, and returns its results at the largest k as text.
    fn draw(&self, rows: &[Row]) -> anyhow::Result<String> {
        let Row { negative_seeds, picked_by, deadline, tie_break, .. } = rows[0];
        let picked_by = picked_by.map_or("name".into(), name_of);
        let ties = name_of(tie_break);
        let setting = format!("{negative_seeds} sources by {picked_by}, deadline {deadline}, {ties} ties");
        let is_cut_short =
            |row: &&Row| matches!(row.stopped_because, StoppedBecause::TimeLimit | StoppedBecause::MemoryLimit);
        let series = |rows: &[Row], measure: fn(&Row) -> f64| {
            let point = |row: &Row| (row.k as f64, measure(row));
            let cut_short = rows.iter().filter(is_cut_short).map(point).collect();
            Series {
                cut_short,
                ..Series::new(&name_of(rows[0].algorithm), rows[0].algorithm as usize, rows.iter().map(point).collect())
            }
        };
        let by_algorithm = || rows.chunks(self.k.len());
        let largest = || by_algorithm().map(|rows| &rows[rows.len() - 1..]);
        let savings = LineChart {
            x_label: "k",
            y_label: "saved",
            series: by_algorithm().map(|rows| series(rows, |row| row.saved)).collect(),
            ..LineChart::default()
        };
        let times: Vec<Series> = largest().map(|row| series(row, |row| row.seconds.unwrap_or_default())).collect();
        for (name, drawing) in [("saved", savings.draw()), ("seconds", time_bars(&times))] {
            let path = self.out().join(format!("{name}-{negative_seeds}-{picked_by}-deadline{deadline}-{ties}.svg"));
            write_file(&path, &drawing.file(&setting))?;
        }
        let line = |row: &Row| {
            let name = name_of(row.algorithm);
            let seconds = amount(row.seconds.unwrap_or_default());
            format!(
                "  {name:9} saves {:>7} in {seconds:>6} s{}\n",
                amount(row.saved),
                if is_cut_short(&row) { ", and hit a limit" } else { "" }
            )
        };
        Ok(format!(
            "{setting}, k = {}\n{}",
            rows[rows.len() - 1].k,
            largest().map(|row| line(&row[0])).collect::<String>()
        ))
    }
}
