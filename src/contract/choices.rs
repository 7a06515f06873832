//! The values that a request's fields choose among.

use clap::ValueEnum;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// Which side a node takes when both reach it in the same step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[schema(as = TieBreak)]
pub enum TieRule {
    #[default]
    Negative,
    Positive,
    Fixed,
}

/// Whether the chosen nodes spread a correction, or are taken out of the spread.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[schema(as = Action)]
pub enum ActionName {
    #[default]
    Counter,
    Suspend,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[value(rename_all = "snake_case")]
#[schema(as = Algorithm)]
pub enum AlgorithmName {
    #[default]
    Bis,
    BisPaper,
    Degree,
    Forward,
    Reverse,
    Greedy,
    SsrPea,
    Pcmcc,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Recommendation,
    Evaluation,
}

/// The name that JSON gives to one of these enums' values.
pub fn name_of(value: impl Serialize) -> String {
    serde_json::to_value(value).ok().and_then(|name| name.as_str().map(String::from)).unwrap_or_default()
}
