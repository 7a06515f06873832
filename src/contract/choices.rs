//! The values that a request's fields choose among.

use clap::ValueEnum;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

/// Who wins a node that the rumour and the correction reach in the same step: the rumour (`negative`), the correction
/// (`positive`), or the side of the sender that ranks higher in `priority` (`fixed`).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[schema(as = TieBreak)]
pub enum TieRule {
    /// The rumour wins
    #[default]
    Negative,
    /// The correction wins
    Positive,
    /// The sender with the higher priority wins
    Fixed,
}

/// What the plan's nodes do: they spread a correction (`counter`), or neither take the rumour nor pass it on
/// (`suspend`).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[schema(as = Action)]
pub enum ActionName {
    #[default]
    Counter,
    Suspend,
}

/// How a plan is chosen. Only `bis` takes every field of a request, and the others are there for comparison.
///
/// - `bis`: samples until it can certify that its plan is near the best.
/// - `bis_paper`: BIS as its paper has it, with fixed numbers of samples.
/// - `degree`: the nodes with the most outgoing arcs.
/// - `forward`: the nodes that the rumour reaches most often.
/// - `reverse`: the nodes that reach the most others, wherever the rumour is.
/// - `greedy`: adds one node at a time, by simulation. It is slow.
/// - `ssr_pea`, `pcmcc`: two evolutionary searches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[value(rename_all = "snake_case")]
#[schema(as = Algorithm)]
pub enum AlgorithmName {
    /// Samples until it can certify that its plan is near the best
    #[default]
    Bis,
    /// BIS as its paper has it, with fixed numbers of samples
    BisPaper,
    /// The accounts with the most outgoing arcs
    Degree,
    /// The accounts that the rumour reaches most often
    Forward,
    /// The accounts that reach the most others, wherever the rumour is
    Reverse,
    /// Adds one account at a time, by simulation; slow
    Greedy,
    /// An evolutionary search
    SsrPea,
    /// An evolutionary search within communities
    Pcmcc,
}

/// Whether a job finds a plan (`recommendation`) or scores given ones (`evaluation`).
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
