//! What a user can say about a file, and what we say about how it was read.

use std::borrow::Cow;
use std::str::FromStr;

use clap::{Args, ValueEnum};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use utoipa::openapi::schema::{AnyOfBuilder, ObjectBuilder, Type};
use utoipa::openapi::{RefOr, Schema};
use utoipa::{IntoParams, PartialSchema, ToSchema};

use crate::graph::{Direction, Probability};

/// Overrides for what is otherwise told from the file.
#[derive(Args, Clone, Debug, Default, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
#[command(next_help_heading = "Reading the file")]
pub struct ReadOptions {
    /// Which way influence runs along a row `u v`. Default: what the file declares, else forward
    #[arg(long)]
    #[param(inline)]
    pub direction: Option<DirectionName>,
    /// column, weighted_cascade, weight_share, trivalency, or one number for all arcs
    #[arg(long)]
    #[param(value_type = Option<String>)]
    pub probability: Option<ProbabilityRule>,
    /// The format, if it is not told correctly from the bytes
    #[arg(long)]
    #[param(inline)]
    pub format: Option<Format>,
    /// The column of the influencing node: its name, or its position from 1
    #[arg(long, value_name = "COLUMN")]
    pub source: Option<String>,
    /// The column of the influenced node
    #[arg(long, value_name = "COLUMN")]
    pub target: Option<String>,
    /// The column or edge attribute that holds weights or probabilities; `none` ignores all
    #[arg(long, value_name = "COLUMN")]
    pub weight: Option<String>,
    /// The text encoding, such as windows-1251 or shift_jis
    #[arg(long)]
    pub encoding: Option<String>,
    /// Whether the first row names the columns or counts the nodes and edges, rather than being an edge
    #[arg(long)]
    pub header: Option<bool>,
    /// Which file of an archive, or which sheet of a workbook, holds the edges
    #[arg(long, value_name = "NAME")]
    pub member: Option<String>,
    /// What to name nodes by when the file has both. Default: label for GML and Pajek, else id
    #[arg(long)]
    #[param(inline)]
    pub node_names: Option<NodeNames>,
    /// `verbatim` keeps ids like `12.0` and `1.2E+18` as they are written
    #[arg(long)]
    #[param(inline)]
    pub ids: Option<Ids>,
}

/// How a file was read.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
pub struct ReadAs {
    pub format: Format,
    pub direction: DirectionName,
    pub probability: ProbabilityRule,
    /// The compression and archives around the data, outermost first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub containers: Vec<String>,
    /// The file in the archive, or the sheet in the workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub member: Option<String>,
    /// Given unless it is UTF-8.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoding: Option<String>,
    /// The columns, where they have names.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weight: Option<String>,
    /// Given where the file has both ids and labels.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub node_names: Option<NodeNames>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[value(rename_all = "snake_case")]
pub enum Format {
    #[default]
    EdgeList,
    Snap,
    Konect,
    Networkx,
    Csv,
    Tsv,
    Xlsx,
    MatrixMarket,
    Graphml,
    Gexf,
    Gml,
    Pajek,
    Json,
    NodeLink,
    JsonLines,
    Parquet,
}

/// For a row `u v`: `forward` means that u influences v, and `reverse` that v influences u.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[schema(as = Direction)]
pub enum DirectionName {
    #[default]
    Forward,
    Reverse,
    Both,
}

impl From<DirectionName> for Direction {
    fn from(name: DirectionName) -> Self {
        match name {
            DirectionName::Forward => Self::Forward,
            DirectionName::Reverse => Self::Reverse,
            DirectionName::Both => Self::Both,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum NodeNames {
    Id,
    Label,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum Ids {
    Checked,
    Verbatim,
}

/// A [`Probability`] as users write it: a rule's name, or a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ProbabilityRule(pub Probability);

const RULES: [(&str, Probability); 4] = [
    ("column", Probability::Column),
    ("weighted_cascade", Probability::WeightedCascade),
    ("weight_share", Probability::WeightShare),
    ("trivalency", Probability::Trivalency),
];

impl Default for ProbabilityRule {
    fn default() -> Self {
        Self(Probability::WeightedCascade)
    }
}

impl FromStr for ProbabilityRule {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let named = RULES.iter().find(|rule| rule.0 == text).map(|rule| rule.1);
        let number = || text.parse().ok().filter(|number| (0.0..=1.0).contains(number)).map(Probability::Uniform);
        named
            .or_else(number)
            .map(Self)
            .ok_or("must be column, weighted_cascade, weight_share, trivalency, or a number from 0 to 1")
    }
}

impl Serialize for ProbabilityRule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Probability::Uniform(number) => number.serialize(serializer),
            rule => RULES.iter().find(|named| named.1 == rule).map(|named| named.0).serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for ProbabilityRule {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let written = serde_json::Value::deserialize(deserializer)?;
        written.as_str().map_or_else(|| written.to_string().parse(), str::parse).map_err(serde::de::Error::custom)
    }
}

impl PartialSchema for ProbabilityRule {
    fn schema() -> RefOr<Schema> {
        let names = ObjectBuilder::new().schema_type(Type::String).enum_values(Some(RULES.map(|rule| rule.0)));
        AnyOfBuilder::new().item(names).item(ObjectBuilder::new().schema_type(Type::Number)).into()
    }
}

impl ToSchema for ProbabilityRule {
    fn name() -> Cow<'static, str> {
        "Probability".into()
    }
}
