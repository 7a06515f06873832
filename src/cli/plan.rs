//! `counterseed recommend` and `counterseed evaluate`. They build the API's own request and run it here.

use std::path::PathBuf;
use std::sync::atomic::AtomicBool;

use anyhow::Context;
use clap::{ArgGroup, Args};

use super::clock::{Clock, steps};
use super::local::{GraphFile, Lists};
use super::processor::Processor;
use super::terminal;
use crate::answer::{Computed, compute};
use crate::contract::{
    AccuracyRequest, ActionName, AlgorithmName, Alternative, EvaluationRequest, GraphPreview, Id, NegativeSeeds,
    Progress, RecommendationRequest, Request, Situation, TieRule, Top, TopBy, name_of,
};
use crate::formats::ListKind;
use crate::report::Report;

#[derive(Args)]
#[command(group(ArgGroup::new("rumour").required(true).multiple(true).args(["negative", "negative_file", "top", "dry_run"])))]
struct Common {
    /// The accounts that started the rumour, with commas
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    negative: Option<Vec<String>>,
    /// The same, from a list or a table, which may say when each shared
    #[arg(long, value_name = "FILE")]
    negative_file: Option<PathBuf>,
    /// The column of `--negative-file` that has the accounts
    #[arg(long, value_name = "COLUMN", requires = "negative_file")]
    account_column: Option<String>,
    /// Or let the N most central accounts start it
    #[arg(long, conflicts_with_all = ["negative", "negative_file"], value_name = "N")]
    top: Option<u64>,
    /// What `--top` ranks by [default: degree]
    #[arg(long, conflicts_with_all = ["negative", "negative_file"])]
    by: Option<TopBy>,
    /// The last step that counts [default: until the spread ends]
    #[arg(long, value_parser = steps, value_name = "STEPS")]
    deadline: Option<u32>,
    /// Which side wins when both reach an account in the same step
    #[arg(long, default_value = "negative")]
    tie_break: TieRule,
    /// With `--tie-break fixed`: accounts, highest first
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    priority: Option<Vec<String>>,
    /// The same, from a list or a table
    #[arg(long, value_name = "FILE")]
    priority_file: Option<PathBuf>,
    /// Whether the plan's accounts spread a correction or are suspended
    #[arg(long, default_value = "counter")]
    action: ActionName,
    /// How catchy the correction is beside the rumour, from 0 to 1 [default: 1]
    #[arg(long, value_name = "SHARE")]
    correction_strength: Option<f64>,
    /// With `--action suspend`: the accounts that started the rumour may be suspended too
    #[arg(long)]
    suspend_sources: bool,
    /// The step at which the plan takes effect
    #[arg(long, default_value_t = 0, value_parser = steps, value_name = "STEPS")]
    delay: u32,
    /// What it costs us if an account turns, as id=number
    #[arg(long, value_delimiter = ',', value_name = "PAIRS")]
    node_values: Option<Vec<String>>,
    /// The same, from a table of ids and numbers
    #[arg(long, value_name = "FILE")]
    node_values_file: Option<PathBuf>,
    /// The value of all other accounts [default: 1]
    #[arg(long, value_name = "NUMBER")]
    default_value: Option<f64>,
    /// Skip ids that are not in the graph
    #[arg(long)]
    ignore_unknown: bool,
    /// The same seed gives the same result
    #[arg(long, value_name = "N")]
    random_seed: Option<u64>,
    /// Return the best answer so far after this long
    #[arg(long, value_name = "SECONDS")]
    time_limit_seconds: Option<f64>,
    /// Only read the graph and `--negative-file`, and say how they were understood
    #[arg(long)]
    dry_run: bool,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// Also write a report as one HTML page
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    clock: Clock,
    #[command(flatten)]
    processor: Processor,
    #[command(flatten)]
    graph: GraphFile,
}

#[derive(Args)]
pub struct Recommend {
    /// The most accounts in the plan
    #[arg(short, long, value_name = "N")]
    k: Option<u64>,
    /// Or the most that they may cost together
    #[arg(long, value_name = "NUMBER")]
    budget: Option<f64>,
    /// What it costs to recruit an account, as id=number
    #[arg(long, value_delimiter = ',', value_name = "PAIRS")]
    costs: Option<Vec<String>>,
    /// The same, from a table of ids and numbers
    #[arg(long, value_name = "FILE")]
    costs_file: Option<PathBuf>,
    /// The cost of all other accounts [default: 1]
    #[arg(long, value_name = "NUMBER")]
    default_cost: Option<f64>,
    /// Choose only among these
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    candidates: Option<Vec<String>>,
    /// The same, from a list or a table
    #[arg(long, value_name = "FILE")]
    candidates_file: Option<PathBuf>,
    /// Never choose these
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    exclude: Option<Vec<String>>,
    /// The same, from a list or a table
    #[arg(long, value_name = "FILE")]
    exclude_file: Option<PathBuf>,
    /// How to choose
    #[arg(long, default_value = "bis")]
    algorithm: AlgorithmName,
    /// For bis: the share of the best possible saving to certify [default: 0.95]
    #[arg(long, value_name = "SHARE")]
    target_ratio: Option<f64>,
    /// For bis: the probability with which the guarantee holds [default: 0.95]
    #[arg(long, value_name = "SHARE")]
    confidence: Option<f64>,
    /// For bis_paper: runs of the rumour [default: 1000]
    #[arg(long, value_name = "N")]
    forward_samples: Option<u64>,
    /// For bis_paper: reverse sets for each node [default: 100]
    #[arg(long, value_name = "N")]
    reverse_samples: Option<u64>,
    /// For bis_paper: derive both counts from the paper's theorems
    #[arg(long, value_parser = accuracy, value_name = "EPSILON,GAMMA,DELTA")]
    accuracy: Option<AccuracyRequest>,
    #[command(flatten)]
    common: Common,
}

#[derive(Args)]
#[command(group(ArgGroup::new("plan").required(true).multiple(true).args(["positive", "positive_file", "dry_run"])))]
pub struct Evaluate {
    /// The plan, with commas. An empty one asks for the unchecked spread alone
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    positive: Option<Vec<String>>,
    /// The same, from a list or a table
    #[arg(long, value_name = "FILE")]
    positive_file: Option<PathBuf>,
    /// Another plan to score on the same worlds; may be repeated
    #[arg(long, value_parser = alternative, value_name = "NAME=IDS")]
    alternative: Option<Vec<Alternative>>,
    /// The number of worlds [default: 10000]
    #[arg(long, value_name = "N")]
    runs: Option<u64>,
    #[command(flatten)]
    common: Common,
}

impl Recommend {
    pub fn run(self) -> anyhow::Result<()> {
        let Self {
            k,
            budget,
            default_cost,
            algorithm,
            target_ratio,
            confidence,
            forward_samples,
            reverse_samples,
            accuracy,
            ..
        } = self;
        self.common.answer(|lists| {
            Ok(Request::Recommendation(Box::new(RecommendationRequest {
                k,
                budget,
                costs: lists.amounts(ListKind::Costs, &self.costs, &self.costs_file)?,
                default_cost,
                candidates: lists.ids(&self.candidates, &self.candidates_file)?,
                exclude: lists.ids(&self.exclude, &self.exclude_file)?,
                algorithm,
                target_ratio,
                confidence,
                forward_samples,
                reverse_samples,
                accuracy,
                ..RecommendationRequest::new(self.common.situation(lists)?)
            })))
        })
    }
}

impl Evaluate {
    pub fn run(self) -> anyhow::Result<()> {
        self.common.answer(|lists| {
            Ok(Request::Evaluation(Box::new(EvaluationRequest {
                positive_seeds: lists.ids(&self.positive, &self.positive_file)?.unwrap_or_default(),
                alternatives: self.alternative,
                runs: self.runs,
                ..EvaluationRequest::new(self.common.situation(lists)?)
            })))
        })
    }
}

impl Common {
    fn situation(&self, lists: &Lists) -> anyhow::Result<Situation> {
        let (listed, shared_at) = self.clock.shares(lists, &self.negative_file, &self.account_column)?;
        let negative_seeds = match self.top {
            Some(top) => NegativeSeeds::Top(Top { top, by: self.by.unwrap_or_default() }),
            None => NegativeSeeds::Listed([lists.ids(&self.negative, &None)?.unwrap_or_default(), listed].concat()),
        };
        Ok(Situation {
            graph: self.graph.name(),
            negative_seeds,
            deadline: self.deadline,
            tie_break: self.tie_break,
            priority: lists.ids(&self.priority, &self.priority_file)?,
            action: self.action,
            correction_strength: self.correction_strength,
            suspend_sources: self.suspend_sources,
            delay: self.delay,
            deadline_seconds: self.clock.within,
            delay_seconds: self.clock.act_in,
            hop_time: self.clock.hop_time,
            shared_at,
            as_of: self.clock.as_of()?,
            node_values: lists.amounts(ListKind::Values, &self.node_values, &self.node_values_file)?,
            default_value: self.default_value,
            ignore_unknown: self.ignore_unknown,
            random_seed: self.random_seed,
            time_limit_seconds: self.time_limit_seconds,
        })
    }

    /// The request is made once the graph is read, since the graph shows which cells of a list are accounts.
    fn answer(&self, request: impl FnOnce(&Lists) -> anyhow::Result<Request>) -> anyhow::Result<()> {
        anyhow::ensure!(
            !self.report.as_ref().is_some_and(|path| self.graph.is_at(path)),
            "`--report` would overwrite the graph"
        );
        let (limits, read) = (&self.graph.limits, self.graph.read()?);
        if self.dry_run {
            self.clock.shares(&self.graph.lists(&read.graph), &self.negative_file, &self.account_column)?;
            let preview = GraphPreview::of(Some(self.graph.name()), read);
            return if self.json { terminal::print(&(serde_json::to_string_pretty(&preview)? + "\n")) } else { Ok(()) };
        }
        let (graph, cores) = (read.graph, self.processor.cores()?);
        let request = request(&self.graph.lists(&graph))?.validated(limits)?;
        let (bar, never) = (terminal::progress_bar(1), AtomicBool::new(false));
        let show = |progress| {
            let Progress { phase, done, total } = Progress::from(progress);
            bar.set_message(name_of(phase));
            bar.set_length(total);
            bar.set_position(done);
        };
        let computed = compute(&request, &graph, limits, &cores.control(limits, &never, &show));
        bar.finish_and_clear();
        let Computed { result, detail, warnings } = computed?;
        terminal::warn(&warnings);
        terminal::print(&if self.json {
            serde_json::to_string_pretty(&result)? + "\n"
        } else {
            terminal::summary(&request, &result)
        })?;
        if let Some(path) = &self.report {
            let report = Report {
                request: &request,
                result: &result,
                detail: &detail,
                warnings: &warnings,
                finished_at: Some(chrono::Utc::now()),
            };
            std::fs::write(path, report.page()).with_context(|| format!("cannot write {}", path.display()))?;
        }
        Ok(())
    }
}

fn accuracy(text: &str) -> Result<AccuracyRequest, &'static str> {
    match text.split(',').map(|number| number.trim().parse().ok()).collect::<Option<Vec<f64>>>().as_deref() {
        Some(&[epsilon, gamma, delta]) => Ok(AccuracyRequest { epsilon, gamma, delta }),
        _ => Err("write three numbers, like 0.1,0.1,0.05"),
    }
}

fn alternative(text: &str) -> Result<Alternative, &'static str> {
    let (name, seeds) = text.split_once('=').ok_or("write a name and ids, like biggest=a,b")?;
    Ok(Alternative {
        name: name.into(),
        seeds: seeds.split(',').map(str::trim).filter(|id| !id.is_empty()).map(|id| Id(id.into())).collect(),
    })
}
