//! `counterseed recommend` and `counterseed evaluate`. They build the API's own request and run it here.

use std::path::PathBuf;

use clap::{Arg, Args};
use counterseed_import::ListKind;

use super::common::Common;
use crate::contract::{AccuracyRequest, AlgorithmName, Alternative, Ask, EvaluationRequest, Id, RecommendationRequest};

const RECOMMEND_EXAMPLES: &str = "\
Examples:
  counterseed recommend graph.csv --negative n1,n2 -k 5 --within 6h
  counterseed recommend log.csv --item story120 -k 3 --explain";

const EVALUATE_EXAMPLES: &str = "\
Examples:
  counterseed evaluate graph.csv --negative n1,n2 --positive n4,n5 --within 6h
  counterseed evaluate graph.csv --negative n1,n2 --positive n4,n5 \\
      --deadline 3 --alternative other=n6,n7";

const VARIABLES: &str = "Every flag has a variable: --random-seed is COUNTERSEED_RANDOM_SEED.";

/// The arguments that `-h` shows. `--help` shows all.
const EVERYDAY: [&str; 11] =
    ["path", "k", "positive", "negative", "negative_file", "item", "within", "action", "explain", "report", "dry_run"];

#[derive(Args)]
#[command(override_usage = "counterseed recommend [OPTIONS] <FILE>")]
#[command(before_help = RECOMMEND_EXAMPLES, after_long_help = VARIABLES, mut_args = hide_unless_everyday)]
pub struct Recommend {
    /// The most accounts in the plan
    #[arg(short, long, value_name = "N")]
    k: Option<u64>,
    /// In place of -k: the most that the plan's accounts may cost together, in the units of --costs
    #[arg(long, value_name = "NUMBER")]
    budget: Option<f64>,
    /// Find the smallest plan that saves this part of the spread on average, such as 50% or 0.5. -k or --budget is then
    /// an optional cap
    #[arg(long, value_parser = share, value_name = "SHARE")]
    target_saving: Option<f64>,
    /// With --budget or --target-saving: what it costs to have an account in the plan, as id=number with commas
    #[arg(long, value_delimiter = ',', value_name = "PAIRS")]
    costs: Option<Vec<String>>,
    /// The same, from a table of ids and numbers
    #[arg(long, value_name = "FILE")]
    costs_file: Option<PathBuf>,
    /// The cost of all other accounts [default: 1]
    #[arg(long, value_name = "NUMBER")]
    default_cost: Option<f64>,
    /// The plan may hold only these accounts, with commas [default: any account]
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    candidates: Option<Vec<String>>,
    /// The same, from a list or a table
    #[arg(long, value_name = "FILE")]
    candidates_file: Option<PathBuf>,
    /// The plan may not hold these accounts, with commas
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    exclude: Option<Vec<String>>,
    /// The same, from a list or a table
    #[arg(long, value_name = "FILE")]
    exclude_file: Option<PathBuf>,
    /// Also try a rumour half and twice as catchy, and say which accounts stay in the plan
    #[arg(long)]
    sensitivity: bool,
    /// How the plan is chosen. Only bis takes every flag, and the others are there for comparison
    #[arg(long, default_value = "bis")]
    algorithm: AlgorithmName,
    /// For bis: sample until the plan is certified to save this part of what the best plan would, from 0 to 1 [default:
    /// 0.95]
    #[arg(long, value_name = "SHARE")]
    target_ratio: Option<f64>,
    /// For bis: the probability with which the guarantee holds [default: 0.95]
    #[arg(long, value_name = "SHARE")]
    confidence: Option<f64>,
    /// For bis_paper: how often the rumour is simulated [default: 1000]
    #[arg(long, value_name = "N")]
    forward_samples: Option<u64>,
    /// For bis_paper: how many reverse sets are drawn for each account [default: 100]
    #[arg(long, value_name = "N")]
    reverse_samples: Option<u64>,
    /// For bis_paper: derive both counts from the paper's theorems. Each number lies between 0 and 1, and a smaller one
    /// needs more samples
    #[arg(long, value_parser = accuracy, value_name = "EPSILON,GAMMA,DELTA")]
    accuracy: Option<AccuracyRequest>,
    #[command(flatten)]
    common: Common,
}

#[derive(Args)]
#[command(override_usage = "counterseed evaluate [OPTIONS] <FILE>")]
#[command(before_help = EVALUATE_EXAMPLES, after_long_help = VARIABLES, mut_args = hide_unless_everyday)]
pub struct Evaluate {
    /// The plan, with commas
    ///
    /// These accounts spread the correction, or are suspended. With none, the answer is only a forecast of the spread.
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    positive: Option<Vec<String>>,
    /// The same, from a list or a table
    #[arg(long, value_name = "FILE")]
    positive_file: Option<PathBuf>,
    /// Another plan to score in the same simulations, such as other=n6,n7; may be repeated
    #[arg(long, value_parser = alternative, value_name = "NAME=IDS")]
    alternative: Option<Vec<Alternative>>,
    /// How many simulations to run [default: 10000]
    #[arg(long, value_name = "N")]
    runs: Option<u64>,
    #[command(flatten)]
    common: Common,
}

impl Recommend {
    pub fn run(self) -> anyhow::Result<()> {
        self.common.answer(self.algorithm, |lists| {
            Ok(Ask::from(RecommendationRequest {
                k: self.k,
                budget: self.budget,
                target_saving: self.target_saving,
                sensitivity: self.sensitivity,
                costs: lists.amounts(ListKind::Costs, &self.costs, &self.costs_file)?,
                default_cost: self.default_cost,
                candidates: lists.ids(&self.candidates, &self.candidates_file)?,
                exclude: lists.ids(&self.exclude, &self.exclude_file)?,
                algorithm: self.algorithm,
                target_ratio: self.target_ratio,
                confidence: self.confidence,
                forward_samples: self.forward_samples,
                reverse_samples: self.reverse_samples,
                accuracy: self.accuracy,
            }))
        })
    }
}

impl Evaluate {
    pub fn run(self) -> anyhow::Result<()> {
        self.common.answer(AlgorithmName::default(), |lists| {
            Ok(Ask::Evaluation(EvaluationRequest {
                positive_seeds: lists.ids(&self.positive, &self.positive_file)?.unwrap_or_default(),
                alternatives: self.alternative,
                runs: self.runs,
                for_job: None,
            }))
        })
    }
}

fn hide_unless_everyday(argument: Arg) -> Arg {
    let is_everyday = EVERYDAY.contains(&argument.get_id().as_str());
    argument.hide_short_help(!is_everyday).hide_env(true)
}

fn share(text: &str) -> Result<f64, &'static str> {
    let (number, whole) = text.strip_suffix('%').map_or((text, 1.0), |number| (number, 100.0));
    number.trim().parse::<f64>().map(|number| number / whole).or(Err("write a share, like 0.5 or 50%"))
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
