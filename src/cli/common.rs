//! What `recommend` and `evaluate` share: the flags of a situation, and running a request here.

use std::path::PathBuf;

use clap::builder::BoolishValueParser;
use clap::{ArgGroup, Args};
use counterseed_core::engine::{Control, NO_DEADLINE};
use counterseed_import::ListKind;
use serde::Serialize;

use super::clock::{Clock, last_step, steps};
use super::local::{GraphFile, Lists, write_file};
use super::processor::Processor;
use super::progress::progress_bar;
use super::rumour::Rumour;
use super::summary::summary;
use super::terminal;
use crate::answer::{Computed, Question, compute, explain};
use crate::contract::{
    ActionName, AlgorithmName, Ask, Explanation, GraphPreview, JobResult, Progress, Request, Situation, TieRule,
    name_of,
};
use crate::report::Report;

/// The flags that name those who have shared, and the one that needs none.
const ONE_IS_REQUIRED: [&str; 5] = ["negative", "negative_file", "item", "top", "dry_run"];

#[derive(Args)]
#[command(group(ArgGroup::new("sharers").required(true).multiple(true).args(ONE_IS_REQUIRED)))]
pub struct Common {
    #[command(flatten)]
    rumour: Rumour,
    /// Count in steps, up to this one; `none` lets the spread run to its end
    ///
    /// In each step the rumour crosses one arc, and the times of shares are not used. The default is `none`, unless the
    /// spread is counted in clock time: see --within.
    #[arg(long, value_parser = last_step, value_name = "STEPS")]
    deadline: Option<u32>,
    /// In steps: who wins an account that the rumour and the correction reach at once
    #[arg(long, default_value = "negative")]
    tie_break: TieRule,
    /// With `--tie-break fixed`: accounts with commas, the highest first. All others rank below them
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    priority: Option<Vec<String>>,
    /// The same, from a list or a table
    #[arg(long, value_name = "FILE")]
    priority_file: Option<PathBuf>,
    /// suspend, or counter for a correction
    ///
    /// The default is suspend on a share log, and counter on a graph. With --correction-strength, or an algorithm other
    /// than bis, it is always counter.
    #[arg(long, hide_possible_values = true)]
    action: Option<ActionName>,
    /// How catchy the correction is beside the rumour, from 0 to 1 [default: 1]
    #[arg(long, value_name = "SHARE")]
    correction_strength: Option<f64>,
    /// Whether those who have shared may be suspended too. With no value it says yes [default: true, but false with
    /// --delay]
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[arg(value_parser = BoolishValueParser::new(), value_name = "BOOL", hide_possible_values = true)]
    suspend_sources: Option<bool>,
    /// In steps: the step at which the plan takes effect; 0 is at once
    #[arg(long, default_value_t = 0, value_parser = steps, value_name = "STEPS")]
    delay: u32,
    /// Make the rumour more or less catchy, from 0.001 to 1000: 2 is as if it had two tries at each arc [default: 1]
    #[arg(long, value_name = "NUMBER")]
    probability_scale: Option<f64>,
    /// The harm if an account takes the rumour, as id=number with commas. The result then counts in these units, and
    /// not in accounts
    #[arg(long, value_delimiter = ',', value_name = "PAIRS")]
    node_values: Option<Vec<String>>,
    /// The same, from a table of ids and numbers
    #[arg(long, value_name = "FILE")]
    node_values_file: Option<PathBuf>,
    /// The value of all other accounts [default: 1]
    #[arg(long, value_name = "NUMBER")]
    default_value: Option<f64>,
    /// Skip ids that are not in the graph with a warning, rather than stop
    #[arg(long)]
    ignore_unknown: bool,
    /// The same seed gives the same result [default: one is drawn]
    #[arg(long, value_name = "N")]
    random_seed: Option<u64>,
    /// Return the best answer so far after about this many seconds [default: --max-job-time]
    #[arg(long, value_name = "SECONDS")]
    time_limit_seconds: Option<f64>,
    /// Your name for this question, which heads the report
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Only say how the files are understood
    #[arg(long)]
    dry_run: bool,
    /// Say why each account is in the plan
    ///
    /// Also say what the largest accounts would save.
    #[arg(long)]
    explain: bool,
    /// Print the result as JSON, with the fields of a job's `result` in the API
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

impl Common {
    fn situation(&self, rumour: Situation, lists: &Lists) -> anyhow::Result<Situation> {
        Ok(Situation {
            deadline: self.deadline.filter(|&step| step != NO_DEADLINE),
            tie_break: self.tie_break,
            priority: lists.ids(&self.priority, &self.priority_file)?,
            action: self.action,
            correction_strength: self.correction_strength,
            suspend_sources: self.suspend_sources,
            delay: self.delay,
            deadline_seconds: self.clock.deadline(),
            delay_seconds: self.clock.delay(),
            hop_time: self.clock.hop_time,
            probability_scale: self.probability_scale,
            node_values: lists.amounts(ListKind::Values, &self.node_values, &self.node_values_file)?,
            default_value: self.default_value,
            ignore_unknown: self.ignore_unknown,
            random_seed: self.random_seed,
            time_limit_seconds: self.time_limit_seconds,
            title: self.title.clone(),
            ..rumour
        })
    }

    /// Whether the times in a file count. They do unless something asks for steps.
    fn keeps_times(&self, algorithm: AlgorithmName) -> bool {
        let asks_for_steps = self.deadline.is_some()
            || self.delay > 0
            || self.priority.is_some()
            || self.priority_file.is_some()
            || self.tie_break != TieRule::default()
            || algorithm != AlgorithmName::Bis;
        self.clock.deadline().is_some() || !asks_for_steps
    }

    /// The request is made once the graph is read, since the graph shows which cells of a list are accounts.
    pub fn answer(
        &self,
        algorithm: AlgorithmName,
        ask: impl FnOnce(&Lists) -> anyhow::Result<Ask>,
    ) -> anyhow::Result<()> {
        anyhow::ensure!(
            !self.report.as_ref().is_some_and(|path| self.graph.is_at(path)),
            "`--report` would overwrite the graph"
        );
        let limits = &self.graph.limits;
        let (read, rumour) = self.rumour.read(&self.graph, &self.clock, self.keeps_times(algorithm))?;
        if self.dry_run {
            let preview = GraphPreview::of(Some(self.graph.name()), read);
            return if self.json { terminal::print_json(&preview) } else { Ok(()) };
        }
        let graph = read.graph;
        let cores = self.processor.cores();
        let lists = self.graph.lists(&graph);
        let request = Request { situation: self.situation(rumour, &lists)?, ask: ask(&lists)? }
            .validated(&read.read_as, limits)?;
        let bar = progress_bar(1).with_message("starting");
        let show = |progress| {
            let Progress { phase, done, total } = Progress::from(progress);
            bar.set_message(name_of(phase));
            bar.set_length(total);
            bar.set_position(done);
        };
        let control = || Control { on_progress: &show, ..limits.control(&cores) };
        let Computed { result, mut detail, warnings } =
            compute(Question { request: &request, graph: &graph, read_as: &read.read_as, limits }, &control())?;
        if self.explain || self.report.is_some() {
            detail.explanation = Some(explain(&request, &result, &graph, limits, &control())?);
        }
        bar.finish_and_clear();
        let explanation = detail.explanation.as_ref().filter(|_| self.explain);
        warnings.iter().filter(|&warning| !read.warnings.contains(warning)).cloned().for_each(terminal::warn);
        explanation.iter().flat_map(|it| &it.warnings).cloned().for_each(terminal::warn);
        if self.json {
            terminal::print_json(&Answer { result: &result, explanation })?;
        } else {
            terminal::print(&summary(&request, &result, explanation))?;
        }
        if let Some(path) = &self.report {
            let report = Report {
                request: &request,
                result: &result,
                detail: &detail,
                warnings: &warnings,
                job: None,
                comparisons: &[],
                unexplained: None,
            };
            write_file(path, &report.page())?;
        }
        Ok(())
    }
}

/// What `--json` prints.
#[derive(Serialize)]
struct Answer<'a> {
    #[serde(flatten)]
    result: &'a JobResult,
    #[serde(skip_serializing_if = "Option::is_none")]
    explanation: Option<&'a Explanation>,
}
