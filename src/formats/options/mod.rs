//! What a user can say about a file, and what we say about how it was read.

mod lists;

use std::borrow::Cow;
use std::str::FromStr;

use clap::{Args, ValueEnum};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use utoipa::openapi::schema::{AnyOfBuilder, ObjectBuilder, Type};
use utoipa::openapi::{RefOr, Schema};
use utoipa::{IntoParams, PartialSchema, ToSchema};

pub use lists::{DateOrder, ListKind, ListOptions};

use crate::graph::{Chance, Direction, Graph, Node, Probability};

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
    /// `verbatim` takes each id as it is written, even `12.0`, `[deleted]`, `a;b` or a date
    #[arg(long)]
    #[param(inline)]
    pub ids: Option<Ids>,
    /// Words that stand for no account, with commas, such as `None,unknown`. Their edges are skipped
    #[arg(long, value_name = "WORDS")]
    pub missing: Option<String>,
    /// The character between several accounts in one cell
    #[arg(long, value_name = "MARK")]
    #[param(value_type = Option<String>, min_length = 1, max_length = 1)]
    pub split: Option<char>,
    /// Only rows where this column is true are edges. `COLUMN=VALUE` asks for a value, and `none` keeps all rows
    #[arg(long, value_name = "COLUMN")]
    pub edge_if: Option<String>,
    /// The decimal mark, which settles what `1.800` and `1,800` mean
    #[arg(long)]
    #[param(inline)]
    pub decimal: Option<DecimalMark>,
    /// Whether quotes enclose cells, as in CSV, rather than being ordinary text
    #[arg(long)]
    pub quotes: Option<bool>,
}

impl ReadOptions {
    pub fn is_verbatim(&self) -> bool {
        self.ids == Some(Ids::Verbatim)
    }

    pub fn wants_weights(&self) -> bool {
        self.weight.as_deref() != Some("none")
    }

    /// Whether `missing` lists this id.
    pub fn is_missing(&self, id: &str) -> bool {
        self.missing.as_ref().is_some_and(|words| words.split(',').any(|word| word.trim() == id))
    }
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
    /// The columns or attributes that served: by name, or by position from 1 where they have none. A row
    /// `source target` is turned round if `direction` is `reverse`.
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

/// One arc: `source` passes a rumour to `target` with this probability.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = GraphArc)]
pub struct ArcView {
    pub source: String,
    pub target: String,
    pub probability: f64,
}

impl ArcView {
    pub fn of(graph: &Graph, (source, target, chance): (Node, Node, Chance)) -> Self {
        let [source, target] = [source, target].map(|node| graph.labels().get(node).into());
        Self { source, target, probability: chance.as_written() }
    }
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
    Xls,
    Ods,
    AdjacencyMatrix,
    AdjacencyList,
    Sif,
    Gdf,
    Dot,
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

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    Point,
    Comma,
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
